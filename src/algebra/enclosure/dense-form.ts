import { shifted, toDouble } from "../../arithmetic/dyadic-range.js";
import { bitBound } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, TINY } from "../../arithmetic/interval.js";
import { TaylorModel } from "../../arithmetic/taylor-model.js";
import { mapped } from "../../support/lists.js";
import type { MultiPolynomial } from "../multivariate/multivariate.js";

/** A polynomial in up to three variables, divided by 2^magnitude, as a full table of doubles. */
export class DenseForm {
  /** The number of coefficients along each variable. The first varies fastest. */
  readonly sizes: readonly number[];
  readonly doubles: Float64Array;
  private readonly scratch: Float64Array;
  private readonly derivatives: DenseForm[] = [];
  private readonly fine = new Map<number, bigint[]>();

  constructor(
    readonly polynomial: MultiPolynomial,
    readonly magnitude = bitBound(polynomial.height()),
  ) {
    this.sizes = mapped([0, 1, 2], (axis) => Math.max(polynomial.degreeIn(axis), 0) + 1);
    this.doubles = new Float64Array(this.sizes[0] * this.sizes[1] * this.sizes[2]);
    this.scratch = new Float64Array(this.doubles.length);
    for (const { exponents, coefficient } of polynomial.terms()) {
      this.doubles[this.indexOf(exponents)] = toDouble(coefficient, -magnitude);
    }
  }

  /** On the same scale. */
  derivative(axis: number): DenseForm {
    this.derivatives[axis] ??= new DenseForm(this.polynomial.derivative(axis), this.magnitude);
    return this.derivatives[axis];
  }

  /** It proves nothing. */
  estimateAt(point: readonly number[]): number {
    const { doubles } = this;
    const [first, second, third] = this.sizes;
    const [x, y, z] = [point[0], point[1], point[2] ?? 0];
    let index = doubles.length;
    let total = 0;
    for (let k = 0; k < third; k++) {
      let plane = 0;
      for (let j = 0; j < second; j++) {
        let line = 0;
        for (let i = 0; i < first; i++) line = line * x + doubles[--index];
        plane = plane * y + line;
      }
      total = total * z + plane;
    }
    return total;
  }

  /** Over a bounded box, at the precision of its first range if that can matter. */
  enclose(box: readonly Interval[]): Interval {
    const isWide = box.some(({ lo, hi }) => !(hi - lo <= 2 ** -40));
    if (box[0].precision !== DOUBLE && !isWide) return this.encloseFinely(box);
    if (!isWide) {
      const value = this.encloseNarrowly(box);
      if (value.hi - value.lo < 2 ** -24 * Math.abs(value.lo) || box.every(({ lo, hi }) => lo === hi)) return value;
    }
    const { value, spread, rounding } = this.expandOver(box);
    return Interval.ball(value, (spread + rounding) * (1 + 1e-8));
  }

  /** With a function for each variable. A coefficient is within 2^-52 of its double, but for underflow. */
  along(variables: readonly TaylorModel[]): TaylorModel {
    const { sizes, doubles } = this;
    /** The part of the table from `start` on that has the variables up to `axis`. Undefined if its doubles are all 0. */
    function partAlong(axis: number, start: number, length: number): TaylorModel | undefined {
      if (axis < 0)
        return doubles[start] === 0
          ? undefined
          : TaylorModel.near(doubles[start], Math.abs(doubles[start]) * Number.EPSILON);
      const stride = length / sizes[axis];
      let sum: TaylorModel | undefined;
      for (let at = start + length - stride; at >= start; at -= stride) {
        const [raised, term] = [sum?.mul(variables[axis]), partAlong(axis - 1, at, stride)];
        sum = raised && term ? raised.add(term) : (raised ?? term);
      }
      return sum;
    }
    const underflow = this.sumOfSizes(
      this.scratch.fill(0),
      mapped(variables, ({ greatest }) => greatest),
      TINY,
    );
    return (partAlong(2, 0, doubles.length) ?? TaylorModel.near(0, 0)).widened(underflow);
  }

  /**
   * Expands about the centre, so that terms which cancel do no harm. Over the box the value is within `spread` of the
   * centre's, but for rounding. Each term of a shifted coefficient has been rounded at most twice for each degree, and
   * once at the start, by 2^-53 of its size; the bound takes twice that of the sum of all sizes.
   */
  expandOver(box: readonly Interval[]): { value: number; spread: number; rounding: number } {
    const { sizes, scratch, doubles } = this;
    const centre = mapped(box, (range) => range.coarse().approximate());
    const radii = mapped(box, ({ lo, hi }, axis) => Math.max(hi - centre[axis], centre[axis] - lo));
    const size = this.sumOfSizes(
      doubles,
      mapped(radii, (radius, axis) => Math.abs(centre[axis]) + radius),
      TINY / Number.EPSILON,
    );
    const rounding = size * (2 * (sizes[0] + sizes[1] + sizes[2]) + 2) * Number.EPSILON;

    scratch.set(doubles);
    for (let axis = 0, stride = 1; axis < box.length; stride *= sizes[axis++]) {
      const block = stride * sizes[axis];
      const shift = centre[axis];
      for (let start = 0; start < scratch.length; start += block) {
        for (let low = start; low < start + block - stride; low += stride) {
          for (let i = start + block - stride - 1; i >= low; i--) scratch[i] += shift * scratch[i + stride];
        }
      }
    }
    const value = scratch[0];
    scratch[0] = 0;
    return { value, spread: this.sumOfSizes(scratch, radii, 0), rounding };
  }

  /** With R at least 1 and at least each coordinate, no partial derivative exceeds its degree times the sizes at R. */
  private encloseNarrowly(box: readonly Interval[]): Interval {
    const value = this.encloseAt(box);
    const width = box.reduce((sum, { lo, hi }, axis) => sum + (hi - lo) * (this.sizes[axis] - 1), 0);
    if (width === 0) return value;
    const reach = mapped(box, ({ lo, hi }) => Math.max(1, -lo, hi));
    return value.add(Interval.ball(0, width * this.sumOfSizes(this.doubles, reach, TINY) * (1 + 1e-8)));
  }

  private indexOf([i, j, k]: readonly number[]): number {
    return i + this.sizes[0] * (j + this.sizes[1] * k);
  }

  private sumOfSizes(terms: Float64Array, reach: readonly number[], padding: number): number {
    const [first, second, third] = this.sizes;
    const [x, y, z] = [reach[0], reach[1], reach[2] ?? 0];
    let index = terms.length;
    let total = 0;
    for (let k = 0; k < third; k++) {
      let plane = 0;
      for (let j = 0; j < second; j++) {
        let line = 0;
        for (let i = 0; i < first; i++) line = line * x + Math.abs(terms[--index]) + padding;
        plane = plane * y + line;
      }
      total = total * z + plane;
    }
    return total;
  }

  /**
   * Horner's rule at the lower corner, with a running bound. A step rounds a product and a sum, and inherits the error of its coefficient;
   * with u = 2^-53 that is at most 2u·(|sum| + |coefficient|) in all, times the power of the variable still to come.
   */
  private encloseAt(point: readonly Interval[]): Interval {
    const { doubles } = this;
    const [first, second, third] = this.sizes;
    const [x, y, z] = [point[0].lo, point[1].lo, point[2]?.lo ?? 0];
    const padding = TINY / Number.EPSILON;
    let index = doubles.length;
    let [total, totalError] = [0, 0];
    for (let k = 0; k < third; k++) {
      let [plane, planeError] = [0, 0];
      for (let j = 0; j < second; j++) {
        let [line, lineError] = [0, 0];
        for (let i = 0; i < first; i++) {
          line = line * x + doubles[--index];
          lineError = lineError * Math.abs(x) + Math.abs(line) + 1.01 * Math.abs(doubles[index]) + padding;
        }
        plane = plane * y + line;
        planeError = planeError * Math.abs(y) + Math.abs(plane) + Math.abs(line) + lineError;
      }
      total = total * z + plane;
      totalError = totalError * Math.abs(z) + Math.abs(total) + Math.abs(plane) + planeError;
    }
    return Interval.ball(total, totalError * Number.EPSILON * (1 + 1e-8));
  }

  /**
   * Horner's rule in fixed point, at a corner of the box. Each coefficient is truncated once and each step once more,
   * and later steps enlarge that by at most the sum of all monomials. The gradient covers the rest of the box, and the
   * truncation of the corner.
   */
  private encloseFinely(box: readonly Interval[]): Interval {
    const { precision } = box[0];
    const places = precision + 16;
    const fraction = BigInt(places);
    const corner = mapped(box, (range) => shifted(range.range().lo, range.range().exponent + places));
    let values = this.fixedPoint(places);
    for (const [axis, x] of corner.entries()) {
      const next: bigint[] = [];
      for (let start = 0; start < values.length; start += this.sizes[axis]) {
        let sum = 0n;
        for (let i = start + this.sizes[axis] - 1; i >= start; i--)
          sum = sum === 0n ? values[i] : ((sum * x) >> fraction) + values[i];
        next.push(sum);
      }
      values = next;
    }
    const reach = mapped(box, ({ lo, hi }) => Math.max(-lo, hi) + 1e-9);
    const exactly = (n: bigint): Interval => Interval.ofRange({ lo: n, hi: n, exponent: -places, precision: places });
    const within = (size: number): Interval => Interval.ball(0, size * (1 + 1e-8)).withPrecision(64);
    let value = exactly(values[0]).add(within(4 * this.sumOfSizes(this.doubles, reach, 1)).shift(-places));
    for (const [axis, range] of box.entries()) {
      const slope = this.derivative(axis);
      value = value.add(range.sub(exactly(corner[axis])).mul(within(slope.sumOfSizes(slope.doubles, reach, TINY))));
    }
    return value;
  }

  private fixedPoint(places: number): readonly bigint[] {
    let values = this.fine.get(places);
    if (values === undefined) {
      values = new Array<bigint>(this.doubles.length).fill(0n);
      for (const { exponents, coefficient } of this.polynomial.terms()) {
        values[this.indexOf(exponents)] = shifted(coefficient, places - this.magnitude);
      }
      this.fine.set(places, values);
    }
    return values;
  }
}
