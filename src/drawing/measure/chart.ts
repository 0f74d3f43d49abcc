/**
 * A span as a function of one parameter, at any precision and for any family of curves. The parameter is the distance
 * gone along the axes of the frame, added up, so the curve moves at a speed between 1/√3 and 1. It starts slowly at a
 * singular end, which makes an ordinary cusp a smooth function of it.
 */
import { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { areBounded, rangesOf } from "../dots.js";
import { type Side, type Span, valuesOf } from "../geometry/span.js";

/** A point of the curve with two derivatives by the distance, in the job's coordinates. They prove nothing. */
export interface Jet {
  /** From the left end of the span. */
  readonly offset: Interval[];
  readonly velocity: Interval[];
  readonly acceleration: Interval[];
  /** The piece that they are interpolated on. */
  readonly piece: Piece;
}

const middles = (ranges: readonly Interval[], precision: number): Interval[] =>
  mapped(ranges, (range) => range.middle().withPrecision(precision));

/** The coefficients of Newton's form of the polynomial through some values. */
function dividedDifferences(places: readonly Interval[], values: readonly Interval[]): Interval[] {
  const table = [...values];
  for (let order = 1; order < table.length; order++) {
    for (let i = table.length - 1; i >= order; i--)
      table[i] = table[i].sub(table[i - 1]).div(places[i].sub(places[i - order]));
  }
  return table;
}

/** Its value and first two derivatives at 0. */
function derivativesOf(places: readonly Interval[], coefficients: readonly Interval[]): Interval[] {
  let [value, first, second] = [coefficients[coefficients.length - 1], Interval.ZERO, Interval.ZERO];
  for (let i = coefficients.length - 2; i >= 0; i--) {
    second = first.shift(1).sub(second.mul(places[i]));
    first = value.sub(first.mul(places[i]));
    value = coefficients[i].sub(value.mul(places[i]));
  }
  return [value, first, second];
}

export class Chart {
  /** The whole distance is about 2^scale. */
  readonly scale: number;
  /** The sign with which each axis of the frame counts. A height that is not monotone does not. */
  private readonly signs: number[];

  constructor(
    readonly span: Span,
    private readonly isSingular: Readonly<Record<Side, boolean>>,
  ) {
    const { arc, frame } = span;
    this.signs = mapped(frame.rows, (_, axis) => (axis > 1 && arc.rangeOver ? 0 : arc.direction(axis)));
    const exponent = span.extent(4).sizeExponent() - 64;
    const whole = this.distanceOf(this.endAt("right", exponent)).sub(this.distanceOf(this.endAt("left", exponent)));
    this.scale = Math.ceil(Math.log2(whole.approximate() * 1.0137));
  }

  /** One end in the frame, within 2^exponent. */
  endAt(side: Side, exponent: number): Interval[] {
    const [vertex, level] = [this.span[side], this.span.levelAt(side)];
    for (; ; vertex.refine()) {
      const ranges = rangesOf(vertex, level, this.signs.length);
      if (areBounded(ranges) && ranges.every((range) => range.widthExponent() <= exponent))
        return middles(ranges, this.precisionFor(ranges, exponent));
    }
  }

  /** The jet at a parameter that is `share` > 0 from one end. Its point is right to about 80 bits of the scale. */
  jetAt(side: Side, share: Interval, needsDerivatives: boolean): Jet {
    const [near, far] = mapped([side, side === "left" ? "right" : "left"] as const, (end) =>
      this.isSingular[end] ? 0 : 1,
    );
    const terms = mapped([near + far - 2, 3 - 2 * near - far, near, 0], Interval.point);
    const gone = terms.reduce((sum, term) => sum.mul(share.withPrecision(112)).add(term), Interval.ZERO);
    const reach = this.scale + gone.sizeExponent();
    const [left, right] = mapped(["left", "right"] as const, (end) =>
      this.endAt(end, Math.min(reach - 72, this.scale - 92)),
    );
    const [from, to] = [this.distanceOf(left), this.distanceOf(right)];
    const step = to.sub(from).mul(gone);
    const target = (side === "left" ? from.add(step) : to.sub(step)).middle();
    const { arc } = this.span;
    let piece = new Piece(arc, arc.whole.left, arc.whole.right);
    for (let width = reach - (needsDerivatives ? 26 : 17); ; width -= 6) {
      piece = this.narrowed(piece, target, width);
      const jet = this.interpolated(piece, target, left, needsDerivatives ? reach : undefined);
      if (jet !== undefined) return jet;
    }
  }

  private precisionFor(ranges: readonly Interval[], exponent: number): number {
    return Math.max(112, ...mapped(ranges, (range) => range.sizeExponent() - exponent + 8));
  }

  private distanceOf(point: readonly Interval[]): Interval {
    return this.signs.reduce(
      (sum, sign, axis) => (sign === 0 ? sum : sum.add(point[axis].signed(sign))),
      Interval.ZERO,
    );
  }

  private distanceAt(sample: Sample): Interval {
    return this.distanceOf(mapped(this.signs, (sign, axis) => (sign === 0 ? Interval.ZERO : sample.value(axis))));
  }

  /** A piece shorter than 2^width that holds the target, or all but holds it. */
  private narrowed(start: Piece, target: Interval, width: number): Piece {
    let { left, right } = start;
    for (let length = Number.POSITIVE_INFINITY; length > width || left.point || right.point; ) {
      checkDeadline();
      const middle = start.arc.middleOf(new Piece(start.arc, left, right));
      let gap = this.distanceAt(middle).sub(target);
      while (gap.sign() === undefined && !(gap.widthExponent() < width - 4)) {
        middle.sharpen();
        gap = this.distanceAt(middle).sub(target);
      }
      if (gap.sign() === 1) right = middle;
      else left = middle;
      if (left.point || right.point) continue;
      const span = this.distanceAt(right).sub(this.distanceAt(left));
      length = span.sizeExponent();
      if (span.widthExponent() > length - 4) (left.precision < right.precision ? left : right).sharpen();
    }
    return new Piece(start.arc, left, right);
  }

  /** Through five samples. Undefined unless the last term shows that the piece is short enough. */
  private interpolated(
    piece: Piece,
    target: Interval,
    origin: readonly Interval[],
    reach: number | undefined,
  ): Jet | undefined {
    const { arc, left, right } = piece;
    const { frame } = this.span;
    const middle = arc.middleOf(piece);
    const samples = [
      left,
      arc.middleOf(new Piece(arc, left, middle)),
      middle,
      arc.middleOf(new Piece(arc, middle, right)),
      right,
    ];
    const width = this.distanceAt(right).sub(this.distanceAt(left)).sizeExponent();
    const error = Math.min(this.scale - 92, reach === undefined ? width - 16 : 2 * width - this.scale - 96);
    const points = mapped(samples, (sample) => {
      const values = valuesOf(sample, frame, error);
      return middles(values, this.precisionFor([...values, ...origin], error));
    });
    const places = mapped(points, (point) => this.distanceOf(point).sub(target));
    const forms = mapped(origin, (start, axis) =>
      dividedDifferences(
        places,
        mapped(points, (point) => point[axis].sub(start)),
      ),
    );
    if (!forms.every(areBounded)) return undefined;
    const sizeOf = (order: number): number => Math.max(...mapped(forms, (form) => form[order].sizeExponent()));
    if (sizeOf(4) + 4 * width > this.scale - 64) return undefined;
    if (reach !== undefined && sizeOf(4) + 2 * width > Math.max(sizeOf(2) - 46, -this.scale - 70)) return undefined;
    const derivatives = mapped(forms, (form) => derivativesOf(places, form));
    const [offset, velocity, acceleration] = mapped([0, 1, 2], (order) =>
      frame.boxToJob(mapped(derivatives, (own) => own[order])),
    );
    return { offset, velocity, acceleration, piece };
  }
}

/**
 * The double of a value, on a grid of 2^exponent. The last bits of a value depend on how far its curve had been refined
 * before, and this drops them. The bias keeps round numbers from falling between two points of the grid.
 */
export function settled(value: Interval, exponent: number): number {
  const biased = value.withPrecision(Math.max(value.precision, 112)).shift(-exponent).add(Interval.point(0.4713));
  const { lo, exponent: unit } = biased.middle().range();
  return Interval.dyadic(unit < 0 ? lo >> BigInt(-unit) : lo << BigInt(unit), exponent).approximate();
}
