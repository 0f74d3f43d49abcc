import type { Interval } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { AlgebraicNumbers } from "./algebraic.js";
import { encloseCosAndSin, encloseExp, enclosePi, encloseRoot } from "./elementary.js";
import { type Arithmetic, type Ratio, whole } from "./ratio.js";
import { Symbolic } from "./symbolic.js";
import type { Symbols } from "./symbols.js";

/** Arithmetic in larger fields is slower than the proof for an enclosure. */
export const MAX_FIELD_DEGREE = 16;
const HALF = Rational.of(1n, 2n);

/** The cosine and the sine of an angle. */
export type Direction = readonly [Symbolic, Symbolic];

/** Functions of constants: exact where they are algebraic of a low degree, and otherwise symbols with enclosures. */
export class Constants {
  private readonly algebraic: AlgebraicNumbers;
  private readonly known: { name: string; argument: Ratio; value: Symbolic }[] = [];
  private piSymbol: Symbolic | undefined;

  constructor(
    readonly symbols: Symbols,
    private readonly arithmetic: Arithmetic,
    maxFieldDegree: number,
  ) {
    this.algebraic = new AlgebraicNumbers(maxFieldDegree);
  }

  get pi(): Symbolic {
    this.piSymbol ??= this.symbols.addConstant({ text: "pi", enclose: enclosePi });
    return this.piSymbol;
  }

  /** Of a positive constant. `text` is the root as it was typed. */
  root(radicand: Ratio, order: number, text: string): Symbolic {
    const scalar = radicand.below.length === 0 ? radicand.top.toScalar() : undefined;
    this.arithmetic.budget.spend(200 * order + (scalar?.bits ?? 0) * order);
    const exact = scalar && this.algebraic.root(scalar, order);
    if (exact) return Symbolic.of(exact);
    return this.enclosed(`root ${order}`, radicand, text, (_, precision) => {
      const positive = this.symbols.encloseUntil(radicand, (value) => value.sign() === 1, precision);
      return encloseRoot(positive, order, precision);
    });
  }

  exp(exponent: Ratio): Ratio {
    const sign = this.symbols.sign(exponent);
    if (sign === 0) return whole(Symbolic.ONE);
    const size = { ...exponent, top: exponent.top.scale(BigInt(sign)) };
    this.arithmetic.budget.requireBits(this.symbols.encloseUntil(size, () => true).hi * Math.LOG2E);
    return this.arithmetic.pow(whole(this.enclosed("exp", size, `exp(${this.textOf(size)})`, encloseExp)), sign);
  }

  /** Splits a constant into a rational multiple of π and the rest. */
  splitOffPi(angle: Ratio): { multiple: Rational; rest: Ratio } {
    if (this.piSymbol === undefined || angle.below.length > 0) return { multiple: Rational.ZERO, rest: angle };
    const [index] = this.piSymbol.variables();
    const multiple = angle.top.coefficientsIn(index)[1]?.toScalar()?.toRational() ?? Rational.ZERO;
    return { multiple, rest: whole(angle.top.sub(this.piSymbol.scale(multiple))) };
  }

  direction(angle: Ratio): Direction {
    const { multiple, rest } = this.splitOffPi(angle);
    const exact: Direction = [this.cosOfPiTimes(multiple), this.cosOfPiTimes(HALF.sub(multiple))];
    const sign = BigInt(this.symbols.sign(rest));
    if (sign === 0n) return exact;
    const size = { ...rest, top: rest.top.scale(sign) };
    const [cos, sin] = ["cos", "sin"].map((name, i) =>
      this.enclosed(
        name,
        size,
        `${name}(${this.textOf(size)})`,
        (value, precision) => encloseCosAndSin(value, precision)[i],
      ),
    );
    return this.turned(exact, [cos, sin.scale(sign)]);
  }

  /** The direction of the sum of two angles. */
  turned([cosA, sinA]: Direction, [cosB, sinB]: Direction): Direction {
    const times = (f: Symbolic, g: Symbolic): Symbolic => this.arithmetic.times(f, g);
    return [times(cosA, cosB).sub(times(sinA, sinB)), times(sinA, cosB).add(times(cosA, sinB))];
  }

  /** Only to name a constant, so 12 digits do. */
  private textOf(argument: Ratio): string {
    return String(
      Number(
        this.symbols
          .encloseUntil(argument, () => true)
          .approximate()
          .toPrecision(12),
      ),
    );
  }

  private cosOfPiTimes(multiple: Rational): Symbolic {
    const exact = this.algebraic.cos(multiple);
    if (exact) return Symbolic.of(exact);
    return this.enclosed(
      "cos",
      whole(this.pi.scale(multiple)),
      `cos(${multiple}*pi)`,
      (value, precision) => encloseCosAndSin(value, precision)[0],
    );
  }

  /** The same symbol for the same function of the same argument. */
  private enclosed(
    name: string,
    argument: Ratio,
    text: string,
    apply: (value: Interval, precision: number) => Interval,
  ): Symbolic {
    const { arithmetic, symbols } = this;
    const known = this.known.find(
      (one) => one.name === name && arithmetic.difference(one.argument, argument).top.isZero(),
    );
    if (known !== undefined) return known.value;
    arithmetic.budget.spend(5000);
    const size = Math.max(0, symbols.encloseUntil(argument, () => true).sizeExponent());
    // A huge angle takes that many doublings, at that many more bits.
    arithmetic.budget.spend(size * size);
    const enclose = (precision: number): Interval => {
      const bits = precision + 2 * size;
      return apply(
        symbols.encloseUntil(argument, () => true, bits),
        bits,
      );
    };
    const value = symbols.addConstant({ text, enclose });
    this.known.push({ name, argument, value });
    return value;
  }
}
