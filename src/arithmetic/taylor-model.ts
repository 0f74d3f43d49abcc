import { powerOfTwo } from "./dyadic-range.js";
import { Interval, TINY } from "./interval.js";

/** Terms beyond this go into the error. Measured on offsets and quadric pairs, 8 to 12 are about equally quick. */
export const DEGREE = 9;

/** Covers the rounding of an error's own sums and products of positive numbers. */
const SLACK = 1 + 1e-8;

/** It bounds a series whose basis functions stay between −1 and 1. */
export function sumOfSizes(terms: readonly number[]): number {
  let size = 0;
  for (let i = 0; i < terms.length; i++) size += Math.abs(terms[i]);
  return size;
}

/** A list that is stored as doubles from the start. */
function zeros(count: number): number[] {
  return NO_TERMS.slice(1, count + 1);
}

const NO_TERMS = [0.5, ...new Array<number>(DEGREE + 1).fill(0)];

/**
 * A function of τ on [−1, 1], known to lie within `error` of a polynomial in doubles; every operation keeps that promise.
 * With ‖f‖ for the sum of the sizes of the terms, a sum of n rounded products is off by less than n·2^-52 times the sum
 * of their sizes, and TINY covers underflow. Overflow makes the error Infinity or NaN, and neither is below any bound.
 */
export class TaylorModel {
  /** ‖f‖, which bounds the polynomial. */
  readonly size: number;
  readonly error: number;

  /** `terms` rise, and there is at least one. */
  constructor(
    readonly terms: readonly number[],
    error: number,
  ) {
    this.size = sumOfSizes(terms);
    this.error = this.size < Number.POSITIVE_INFINITY ? error * SLACK + TINY : Number.POSITIVE_INFINITY;
  }

  static constant({ lo, hi }: Interval): TaylorModel {
    return TaylorModel.near(lo, hi - lo);
  }

  static near(value: number, error: number): TaylorModel {
    const terms = zeros(1);
    terms[0] = value;
    return new TaylorModel(terms, error);
  }

  /** It runs evenly from one number at τ = −1 to another at τ = 1. */
  static line(from: Interval, to: Interval): TaylorModel {
    const terms = zeros(2);
    terms[0] = (from.lo + to.lo) / 2;
    terms[1] = (to.lo - from.lo) / 2;
    return new TaylorModel(terms, Math.max(from.hi - from.lo, to.hi - to.lo) + sumOfSizes(terms) * Number.EPSILON);
  }

  /** At most the size of the function anywhere; 0 if it may vanish. */
  get least(): number {
    return Math.max(0, 2 * Math.abs(this.terms[0]) - this.size * SLACK - this.error) / SLACK;
  }

  /** At least its size everywhere. */
  get greatest(): number {
    return this.size * SLACK + this.error;
  }

  /** Encloses its values. */
  range(): Interval {
    return Interval.ball(this.terms[0], this.greatest - Math.abs(this.terms[0]));
  }

  /** Encloses its value at τ = −1. */
  start(): Interval {
    const value = this.terms.reduceRight((sum, term) => term - sum);
    return Interval.ball(value, this.error + DEGREE * Number.EPSILON * this.size);
  }

  /** For any function that is within `error` of this one. */
  widened(error: number): TaylorModel {
    return new TaylorModel(this.terms, this.error + error);
  }

  /** Plus `factor` times the other. The factor is exact. */
  add(other: TaylorModel, factor = 1): TaylorModel {
    const terms = zeros(Math.max(this.terms.length, other.terms.length));
    for (let i = 0; i < this.terms.length; i++) terms[i] = this.terms[i];
    for (let i = 0; i < other.terms.length; i++) terms[i] += factor * other.terms[i];
    const weight = Math.abs(factor);
    return new TaylorModel(
      terms,
      this.error + weight * other.error + (this.size + weight * other.size) * Number.EPSILON,
    );
  }

  sub(other: TaylorModel): TaylorModel {
    return this.add(other, -1);
  }

  /** Times `sign`·2^bits, for a sign of 1 or −1. */
  shift(bits: number, sign = 1): TaylorModel {
    if (bits === 0 && sign === 1) return this;
    if (bits < -1000) return this.shift(-1000).shift(bits + 1000, sign);
    const factor = powerOfTwo(bits);
    const terms = zeros(this.terms.length);
    for (let i = 0; i < terms.length; i++) terms[i] = sign * factor * this.terms[i];
    return new TaylorModel(terms, factor * this.error);
  }

  mul(other: TaylorModel): TaylorModel {
    const [mine, theirs] = [this.terms, other.terms];
    const terms = zeros(Math.min(mine.length + theirs.length - 1, DEGREE + 1));
    let dropped = 0;
    for (let i = 0; i < mine.length; i++) {
      const kept = Math.min(theirs.length, terms.length - i);
      for (let j = 0; j < kept; j++) terms[i + j] += mine[i] * theirs[j];
      for (let j = kept; j < theirs.length; j++) dropped += Math.abs(mine[i] * theirs[j]);
    }
    const rounding = Math.min(mine.length, theirs.length) * Number.EPSILON * this.size * other.size;
    return new TaylorModel(
      terms,
      dropped + rounding + this.size * other.error + this.error * (other.size + other.error),
    );
  }

  /** The series q of the quotient is a guess. Its error is that of f − q·g, over g. */
  div(other: TaylorModel): TaylorModel {
    const divisor = other.terms;
    const terms = zeros(divisor.length === 1 ? this.terms.length : DEGREE + 1);
    for (let i = 0; i < terms.length; i++) {
      let rest = i < this.terms.length ? this.terms[i] : 0;
      for (let j = Math.min(i, divisor.length - 1); j > 0; j--) rest -= divisor[j] * terms[i - j];
      terms[i] = rest / divisor[0];
    }
    return new TaylorModel(terms, this.sub(new TaylorModel(terms, 0).mul(other)).greatest / other.least);
  }

  /** For a function that is known not to be negative. The series r is a guess, and √f − r = (f − r²)/(√f + r). */
  sqrt(): TaylorModel {
    const terms = zeros(DEGREE + 1);
    terms[0] = Math.sqrt(this.terms[0]);
    for (let i = 1; i <= DEGREE; i++) {
      let rest = i < this.terms.length ? this.terms[i] : 0;
      for (let j = 1; j < i; j++) rest -= terms[j] * terms[i - j];
      terms[i] = rest / (2 * terms[0]);
    }
    const guess = new TaylorModel(terms, 0);
    return new TaylorModel(terms, this.sub(guess.mul(guess)).greatest / guess.least);
  }

  /**
   * Σ cᵢ·fⁱ for a line f, where each cᵢ is within 2^-51·|cᵢ| + TINY of its double. It is Horner's rule, in place: each
   * new term is two products and at most two sums.
   */
  inPolynomial(coefficients: readonly number[]): TaylorModel {
    const [centre, radius] = [this.terms[0], this.terms[1]];
    const terms = zeros(Math.min(Math.max(coefficients.length, 1), DEGREE + 1));
    let size = 0;
    let error = 0;
    for (let k = coefficients.length - 1, count = 1; k >= 0; k--, count++) {
      const dropped = count > terms.length ? Math.abs(terms[DEGREE] * radius) : 0;
      const rounding = Number.EPSILON * (2 * size * this.size + 3 * Math.abs(coefficients[k])) + 2 * TINY;
      error = error * (this.size + this.error) + size * this.error + dropped + rounding;
      size = 0;
      for (let i = Math.min(count, terms.length) - 1; i >= 0; i--) {
        terms[i] = terms[i] * centre + (i === 0 ? coefficients[k] : terms[i - 1] * radius);
        size += Math.abs(terms[i]);
      }
    }
    return new TaylorModel(terms, error);
  }
}
