/** Reads SVG path data, exactly. */
import { Real } from "../../algebra/real/real.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { PathSegment, Subpath } from "../../curves/bezier/geometry/segments.js";
import { Spot, Vector } from "../../curves/bezier/geometry/vector.js";
import { codePointName, quote, Source } from "../../input/source.js";
import { checkDeadline } from "../../support/deadline.js";
import type { ErrorCode, HypertopoError } from "../../support/errors.js";
import { decimalOf, NUMBER, PATH_LIMITS } from "./decimal.js";

/** The segments that a job has used so far. */
export interface Tally {
  segments: number;
}

const ARGUMENTS: Readonly<Record<string, string>> = {
  M: "x y",
  L: "x y",
  H: "x",
  V: "y",
  C: "x1 y1 x2 y2 x y",
  S: "x2 y2 x y",
  Q: "x1 y1 x y",
  T: "x y",
  A: "rx ry rotation large-arc sweep x y",
  Z: "",
};

/** A sum of long numbers is worked out at once, or a long relative path would be one deep expression. */
function settled(number: Real): Real {
  return number.isSmallFraction() ? number : Real.of(number.exact() as Rational);
}

class Reader {
  private readonly subpaths: Subpath[] = [];
  private offset = 0;
  private letter = "";
  private isRelative = false;
  private here = new Spot(Real.ZERO, Real.ZERO);
  private open: { start: Spot; segments: PathSegment[]; isClosed: boolean } | undefined = undefined;
  /** The controls of the last segment, which a smooth one reflects. */
  private controls: readonly Vector[] = [];

  constructor(
    private readonly text: string,
    private readonly field: string,
    private readonly tally: Tally,
  ) {}

  read(): Subpath[] {
    const { text } = this;
    for (this.skipSpace(); this.offset < text.length; this.skipSpace()) {
      const letter = text[this.offset].toUpperCase();
      if (Object.hasOwn(ARGUMENTS, letter) && text.charCodeAt(this.offset) < 128) {
        if (this.letter === "" && letter !== "M")
          throw this.error(`path data starts with a move, M or m, but found ${this.found()}`);
        this.isRelative = text[this.offset++] !== letter;
        this.letter = letter;
        this.skipSpace();
      } else {
        this.repeat();
      }
      this.command();
    }
    return this.subpaths;
  }

  /** More numbers repeat the command, and after a move they are lines. */
  private repeat(): void {
    if (this.letter === "") throw this.error(`path data starts with a move, M or m, but found ${this.found()}`);
    this.skipComma();
    if (this.letter === "Z" || !/[\d.+-]/.test(this.text[this.offset] ?? "")) {
      throw this.error(`expected one of the commands ${Object.keys(ARGUMENTS).join(" ")}, but found ${this.found()}`);
    }
    if (this.letter === "M") this.letter = "L";
  }

  private command(): void {
    const { letter, here } = this;
    if (letter === "M") this.begin(this.point(true));
    else if (letter === "Z") this.close();
    else if (letter === "L") this.addBezier([], this.point(true));
    else if (letter === "H") this.addBezier([], new Spot(this.coordinate(here.x, true), here.y));
    else if (letter === "V") this.addBezier([], new Spot(here.x, this.coordinate(here.y, true)));
    else if (letter === "C") this.addBezier([this.point(true), this.point()], this.point());
    else if (letter === "S") this.addBezier([this.reflected(2), this.point(true)], this.point());
    else if (letter === "Q") this.addBezier([this.point(true)], this.point());
    else if (letter === "T") this.addBezier([this.reflected(1)], this.point(true));
    else this.addArc();
  }

  private begin(start: Spot): void {
    this.count();
    this.open = { start, segments: [], isClosed: false };
    this.subpaths.push(this.open);
    this.here = start;
    this.controls = [];
  }

  private close(): void {
    if (this.open === undefined) return;
    this.open.isClosed = true;
    this.here = this.open.start;
    this.open = undefined;
    this.controls = [];
  }

  private count(): void {
    if (++this.tally.segments % 1024 === 0) checkDeadline();
    if (this.tally.segments > PATH_LIMITS.segments)
      throw this.error(`a job may have at most ${PATH_LIMITS.segments} segments`, "limit");
  }

  private add(segment: PathSegment): void {
    if (this.open === undefined) this.begin(this.here);
    this.count();
    this.open?.segments.push(segment);
    this.here = segment.to;
    this.controls = segment.kind === "bezier" ? segment.controls : [];
  }

  private addBezier(controls: readonly Vector[], to: Spot): void {
    this.add({ kind: "bezier", controls, to });
  }

  private addArc(): void {
    const rx = this.number(true);
    const ry = this.number();
    const degrees = this.number().approximate();
    const isLarge = this.flag();
    const isCounterClockwise = this.flag();
    const to = this.point();
    const radii = [settled(rx.times(rx.sign())), settled(ry.times(ry.sign()))] as const;
    if (rx.sign() === 0 || ry.sign() === 0) this.addBezier([], to);
    else this.add({ kind: "ellipse", radii, degrees, isLarge, isCounterClockwise, to });
  }

  private reflected(count: number): Vector {
    if (this.controls.length !== count) return this.here;
    const { x, y } = this.here.scaled(Real.TWO).minus(this.controls[count - 1]);
    return new Vector(settled(x), settled(y));
  }

  private point(isFirst = false): Spot {
    return new Spot(this.coordinate(this.here.x, isFirst), this.coordinate(this.here.y));
  }

  private coordinate(base: Real, isFirst = false): Real {
    const number = this.number(isFirst);
    return this.isRelative ? settled(base.add(number)) : number;
  }

  private number(isFirst = false): Real {
    if (!isFirst) this.skipComma();
    NUMBER.lastIndex = this.offset;
    if (!NUMBER.test(this.text)) throw this.missing("a number");
    const end = NUMBER.lastIndex;
    const value = decimalOf(this.text.slice(this.offset, end));
    if (typeof value === "string") throw this.error(value, "limit");
    this.offset = end;
    return value;
  }

  private flag(): boolean {
    this.skipComma();
    const digit = this.text[this.offset];
    if (digit !== "0" && digit !== "1") throw this.missing("a flag, 0 or 1");
    this.offset++;
    return digit === "1";
  }

  private skipSpace(): void {
    for (; this.offset < this.text.length; this.offset++) {
      const code = this.text.charCodeAt(this.offset);
      if (code !== 32 && ((code > 32 && code < 128) || !/\s/.test(this.text[this.offset]))) return;
    }
  }

  private skipComma(): void {
    this.skipSpace();
    if (this.text[this.offset] !== ",") return;
    this.offset++;
    this.skipSpace();
  }

  private found(): string {
    if (this.offset >= this.text.length) return "the end";
    const [word] = /^(?:-?(?:NaN|Infinity|undefined|null)|.)/su.exec(
      this.text.slice(this.offset, this.offset + 12),
    ) as RegExpExecArray;
    return word.charCodeAt(0) < 128 ? quote(word) : `${quote(word)} (${codePointName(word)})`;
  }

  private missing(what: string): HypertopoError {
    return this.error(`expected ${what}, but found ${this.found()}; ${this.letter} takes ${ARGUMENTS[this.letter]}`);
  }

  private error(cause: string, code: ErrorCode = "syntax"): HypertopoError {
    return new Source(this.text, this.field).error(code, cause, this.offset);
  }
}

export function readPathData(text: string, field: string, tally: Tally = { segments: 0 }): Subpath[] {
  return new Reader(text, field, tally).read();
}
