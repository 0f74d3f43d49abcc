import { DenseForm } from "../../../algebra/enclosure/dense-form.js";
import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { bitBound } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Sample } from "../../../arrangement/arc/arc.js";
import type { Piece } from "../../../arrangement/arc/piece.js";
import { mapped } from "../../../support/lists.js";

export type Box = readonly Interval[];

export const NOT_NEGATIVE = new Interval(0, Infinity, undefined);

/** Encloses the sizes of the numbers of an interval. */
export function sizesOf(range: Interval): Interval {
  const sign = range.sign();
  return sign === undefined ? range.hull(range.neg()).intersect(NOT_NEGATIVE) : range.signed(sign);
}

/** Encloses 2^exponent·rise/run for two sizes. Where the run may be zero, the lower bound is still of use. */
export function slopesOfSizes(rise: Interval, run: Interval, exponent: number): Interval {
  if (run.sign() !== undefined) return rise.div(run).shift(exponent);
  const least = rise.isBounded() && run.isBounded() ? rise.lower().div(run.upper()).shift(exponent).lo : 0;
  return new Interval(Math.max(least, 0), Infinity, undefined);
}

/** The direction of a curve as a function of the variables that its equations are in. */
export interface Field {
  /** Encloses the derivative of `axis` by x at the curve's points in a box. `sign` is its sign, if that is known. */
  slopesIn(box: Box, axis: number, sign: number | undefined, isWide: boolean): Interval;
  /** True proves that this derivative is monotone along the curve within the box. */
  isConvexIn(box: Box, axis: number): boolean;
}

/** The cross product of the gradients of two surfaces. */
export class TangentField implements Field {
  /** On one scale. */
  readonly forms: readonly DenseForm[];
  readonly surfaces: readonly DenseForm[];

  constructor(f: MultiPolynomial, g: MultiPolynomial) {
    this.surfaces = [new DenseForm(f), new DenseForm(g)];
    const magnitude = bitBound(f.height()) + bitBound(g.height());
    this.forms = mapped([0, 1, 2], (axis) => {
      const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
      return new DenseForm(
        f
          .derivative(a)
          .mul(g.derivative(b))
          .sub(f.derivative(b).mul(g.derivative(a))),
        magnitude,
      );
    });
  }

  slopesIn(box: Box, axis: number, sign: number | undefined): Interval {
    const [run, rise] = [this.forms[0].enclose(box), this.forms[axis].enclose(box)];
    return sign === undefined ? rise.div(run) : slopesOfSizes(sizesOf(rise), sizesOf(run), 0).signed(sign);
  }

  isConvexIn(box: Box, axis: number): boolean {
    const tangent = mapped(this.forms, (form) => form.enclose(box));
    const change = (form: DenseForm): Interval =>
      tangent.reduce((sum, speed, k) => sum.add(form.derivative(k).enclose(box).mul(speed)), Interval.ZERO);
    return change(this.forms[axis]).mul(tangent[0]).sub(change(this.forms[0]).mul(tangent[axis])).sign() !== undefined;
  }
}

/** An arc that is asked for no more slopes than this is not worth testing for convexity. */
const FEW_QUESTIONS = 10;

function holds(outer: Box, inner: Box): boolean {
  const isWithin = (range: Interval, k: number): boolean =>
    !range.lower().isBelow(outer[k].lower()) && !outer[k].upper().isBelow(range.upper());
  return inner.every((range, k) => range.overlaps(outer[k])) && inner.every(isWithin);
}

/**
 * The slopes along the pieces of one arc. A box around a piece gives them loosely. Where the arc is proved convex,
 * the piece's two ends give them tightly, and a drawing needs several times fewer points.
 */
export class ArcSlopes<S extends Sample> {
  private readonly convexBoxes: Box[][] = [[], [], []];
  private questions = 0;

  /** `boxAt` encloses a sample in the field's variables, at the given precision or more. */
  constructor(
    private readonly field: Field,
    private readonly boxAt: (sample: S, precision: number) => Box,
  ) {}

  /** `box` holds the piece. */
  over({ left, right }: Piece<S>, box: Box, axis: number, sign: number | undefined): Interval {
    if (!this.isConvex(box, axis)) return this.field.slopesIn(box, axis, sign, true);
    for (let precision = DOUBLE; ; precision = nextPrecision(precision)) {
      const [first, last] = mapped([left, right], (end) =>
        this.field.slopesIn(this.boxAt(end, precision), axis, sign, false),
      );
      const slopes = first.hull(last);
      const noise = Math.max(first.widthExponent(), last.widthExponent());
      const isSharp = noise < slopes.widthExponent() - 2 || noise < slopes.sizeExponent() - 36;
      const isAtEnd = left.point !== undefined || right.point !== undefined;
      if (isSharp || (isAtEnd && !slopes.isBounded()) || precision > 2000) return slopes;
    }
  }

  private isConvex(box: Box, axis: number): boolean {
    const known = this.convexBoxes[axis];
    if (++this.questions <= FEW_QUESTIONS) return false;
    if (known.findLast((outer) => holds(outer, box)) !== undefined) return true;
    if (!this.field.isConvexIn(box, axis)) return false;
    // Pieces are asked about in runs, so the latest boxes are all that is worth searching.
    if (known.push(box) > 16) known.shift();
    return true;
  }
}
