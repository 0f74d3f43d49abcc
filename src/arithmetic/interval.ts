import { checkDeadline } from "../support/deadline.js";
import type { DyadicRange } from "./dyadic-range.js";
import * as dyadic from "./dyadic-range.js";
import { bitBound, exponentOf, greater, lesser, type Sign } from "./integer.js";

/** The precision, in bits, that stands for plain doubles. */
export const DOUBLE = 53;

export function nextPrecision(precision: number): number {
  return precision === DOUBLE ? 112 : 2 * precision;
}

/** Covers any underflow, and is large enough to keep slow subnormal numbers out of the arithmetic. */
export const TINY = dyadic.powerOfTwo(-960);
const INFINITY = Number.POSITIVE_INFINITY;

/**
 * A correctly rounded result x is within half a unit in the last place of the truth, and |x|·2^-52 is at least
 * one such unit. So `down` and `up` pass the neighbours of x. Overflow gives NaN, which becomes "no bound".
 */
export function down(x: number): number {
  const bound = x - (Math.abs(x) * Number.EPSILON + TINY);
  return Number.isNaN(bound) ? -INFINITY : bound;
}

export function up(x: number): number {
  const bound = x + (Math.abs(x) * Number.EPSILON + TINY);
  return Number.isNaN(bound) ? INFINITY : bound;
}

/**
 * A closed interval that is sure to contain some real number; every operation keeps that promise.
 * It always has bounds in doubles. A fine interval also has tighter dyadic bounds, and makes every result fine.
 * An interval of one point serves as an exact dyadic number, and [∞, ∞] as an infinite limit.
 */
export class Interval {
  static readonly ZERO = Interval.point(0);
  static readonly ONE = Interval.point(1);
  static readonly WHOLE = new Interval(-INFINITY, INFINITY, undefined);

  constructor(
    readonly lo: number,
    readonly hi: number,
    readonly fine: DyadicRange | undefined,
  ) {}

  static point(x: number): Interval {
    return new Interval(x, x, undefined);
  }

  static ball(centre: number, radius: number): Interval {
    return new Interval(down(centre - radius), up(centre + radius), undefined);
  }

  static ofRange(range: DyadicRange): Interval {
    const lo = range.lo === 0n ? 0 : down(Math.min(dyadic.toDouble(range.lo, range.exponent), Number.MAX_VALUE));
    const hi = range.hi === 0n ? 0 : up(Math.max(dyadic.toDouble(range.hi, range.exponent), -Number.MAX_VALUE));
    return new Interval(lo, hi, range);
  }

  /** Exactly mantissa·2^exponent, as a plain double where one holds it. */
  static dyadic(mantissa: bigint, exponent: number): Interval {
    const small = Number(mantissa);
    if (
      Math.abs(exponent) < 900 &&
      (Math.abs(small) < 2 ** 53 || (Math.abs(small) < 1e30 && BigInt(small) === mantissa))
    ) {
      return Interval.point(small * dyadic.powerOfTwo(exponent));
    }
    return Interval.ofRange({ lo: mantissa, hi: mantissa, exponent, precision: bitBound(mantissa) + DOUBLE });
  }

  static fraction(numerator: bigint, denominator: bigint, precision: number): Interval {
    const bits = Math.max(precision, 64);
    const top = dyadic.rounded(numerator, numerator, 0, bits);
    const quotient = Interval.ofRange(dyadic.divide(top, dyadic.rounded(denominator, denominator, 0, bits)));
    return precision === DOUBLE ? quotient.coarse() : quotient;
  }

  get precision(): number {
    return this.fine === undefined ? DOUBLE : this.fine.precision;
  }

  isBounded(): boolean {
    return this.fine !== undefined || (this.lo > -INFINITY && this.hi < INFINITY);
  }

  isInfinite(): boolean {
    return this.lo === INFINITY || this.hi === -INFINITY;
  }

  isPoint(): boolean {
    return this.fine === undefined ? this.lo === this.hi : this.fine.lo === this.fine.hi;
  }

  /** Needs a bounded interval. */
  range(): DyadicRange {
    return this.fine ?? dyadic.fromDoubles(this.lo, this.hi, DOUBLE);
  }

  coarse(): Interval {
    return this.fine === undefined ? this : new Interval(this.lo, this.hi, undefined);
  }

  /** The same numbers, to be computed with at `precision`. With Infinity, sums and products are exact. */
  withPrecision(precision: number): Interval {
    if (precision === DOUBLE) return this.coarse();
    if (precision === this.precision || !this.isBounded()) return this;
    const { lo, hi, exponent } = this.range();
    return new Interval(this.lo, this.hi, { lo, hi, exponent, precision });
  }

  private isFineWith(other: Interval): boolean {
    if (this.fine === undefined && other.fine === undefined) return false;
    return this.isBounded() && other.isBounded();
  }

  neg(): Interval {
    return new Interval(-this.hi, -this.lo, this.fine && dyadic.negate(this.fine));
  }

  /** Times `sign`, which is 1 or −1. */
  signed(sign: number): Interval {
    return sign < 0 ? this.neg() : this;
  }

  add(other: Interval): Interval {
    if (this.isFineWith(other)) return Interval.ofRange(dyadic.add(this.range(), other.range()));
    return new Interval(down(this.lo + other.lo), up(this.hi + other.hi), undefined);
  }

  sub(other: Interval): Interval {
    if (this.isFineWith(other)) return this.add(other.neg());
    return new Interval(down(this.lo - other.hi), up(this.hi - other.lo), undefined);
  }

  mul(other: Interval): Interval {
    if (this.isFineWith(other)) return Interval.ofRange(dyadic.multiply(this.range(), other.range()));
    return spanning(this.lo * other.lo, this.lo * other.hi, this.hi * other.lo, this.hi * other.hi);
  }

  /** The whole line if the divisor may be zero. */
  div(other: Interval): Interval {
    if (other.sign() === undefined) return Interval.WHOLE;
    if (this.isFineWith(other)) return Interval.ofRange(dyadic.divide(this.range(), other.range()));
    if (other.lo <= 0 && other.hi >= 0) return Interval.WHOLE;
    return spanning(this.lo / other.lo, this.lo / other.hi, this.hi / other.lo, this.hi / other.hi);
  }

  /** For a number that is known not to be negative. Each bound is verified by squaring. */
  sqrt(): Interval {
    if (this.fine !== undefined) return Interval.ofRange(dyadic.squareRoot(this.fine));
    const lo = Math.sqrt(this.lo) * (1 - 2 * Number.EPSILON);
    const hi = Math.sqrt(this.hi) * (1 + 2 * Number.EPSILON);
    // Rounding is monotone, so a strict inequality after it held before it.
    return new Interval(lo * lo < this.lo ? lo : 0, hi * hi > this.hi ? hi : INFINITY, undefined);
  }

  /** Times 2^bits. */
  shift(bits: number): Interval {
    if (bits === 0) return this;
    if (this.fine !== undefined) return Interval.ofRange({ ...this.fine, exponent: this.fine.exponent + bits });
    if (bits < -1000) return this.shift(-1000).shift(bits + 1000);
    const factor = dyadic.powerOfTwo(bits);
    return new Interval(down(this.lo * factor), up(this.hi * factor), undefined);
  }

  /** The sign of all its numbers. Undefined, never 0, if it contains zero. */
  sign(): Sign | undefined {
    if (this.lo > 0) return 1;
    if (this.hi < 0) return -1;
    if (this.fine === undefined) return undefined;
    if (this.fine.lo > 0n) return 1;
    return this.fine.hi < 0n ? -1 : undefined;
  }

  /** Whether all its numbers are less than all of the other's. */
  isBelow(other: Interval): boolean {
    if (this.hi < other.lo) return true;
    if (this.fine === undefined && other.fine === undefined) return false;
    if (this.lo > other.hi) return false;
    if (!this.isFineWith(other)) return other.lo === INFINITY || this.hi === -INFINITY;
    const [a, b] = dyadic.aligned(this.range(), other.range());
    return a.hi < b.lo;
  }

  overlaps(other: Interval): boolean {
    return !this.isBelow(other) && !other.isBelow(this);
  }

  hull(other: Interval): Interval {
    const lo = Math.min(this.lo, other.lo);
    const hi = Math.max(this.hi, other.hi);
    if (!this.isFineWith(other)) return new Interval(lo, hi, undefined);
    const [a, b] = dyadic.aligned(this.range(), other.range());
    const precision = Math.max(a.precision, b.precision);
    const range = { lo: lesser(a.lo, b.lo), hi: greater(a.hi, b.hi), exponent: a.exponent, precision };
    return new Interval(lo, hi, range);
  }

  /** For two enclosures of one number. */
  intersect(other: Interval): Interval {
    const lo = Math.max(this.lo, other.lo);
    const hi = Math.min(this.hi, other.hi);
    if (this.fine === undefined && other.fine === undefined) return new Interval(lo, hi, undefined);
    if (!this.isFineWith(other)) return this.fine === undefined ? other : this;
    const [a, b] = dyadic.aligned(this.range(), other.range());
    const precision = Math.max(a.precision, b.precision);
    const range = { lo: greater(a.lo, b.lo), hi: lesser(a.hi, b.hi), exponent: a.exponent, precision };
    return new Interval(lo, hi, range);
  }

  lower(): Interval {
    return this.fine === undefined ? Interval.point(this.lo) : Interval.dyadic(this.fine.lo, this.fine.exponent);
  }

  upper(): Interval {
    return this.fine === undefined ? Interval.point(this.hi) : Interval.dyadic(this.fine.hi, this.fine.exponent);
  }

  /** A point of a bounded interval, at or next to its middle. */
  middle(): Interval {
    if (this.fine === undefined) return Interval.point(this.approximate());
    return Interval.dyadic(this.fine.lo + this.fine.hi, this.fine.exponent - 1);
  }

  /** The point of a bounded interval with the fewest binary digits. */
  simplest(): Interval {
    if (this.fine === undefined && this.lo <= 0 && this.hi >= 0) return Interval.ZERO;
    if (this.fine === undefined && this.lo === this.hi) return this;
    const [least, size] = [Math.max(this.lo, -this.hi), Math.max(-this.lo, this.hi)];
    if (this.fine !== undefined || size > 1e140 || least < 1e-140) {
      const { lo, exponent } = dyadic.simplest(this.range());
      return Interval.dyadic(lo, exponent);
    }
    // Scaling by powers of two and `ceil` are exact. A grid no wider than the interval meets it.
    let unit = dyadic.powerOfTwo(exponentOf(this.hi - this.lo) - 1);
    while (Math.ceil(this.lo / (2 * unit)) * 2 * unit <= this.hi) unit *= 2;
    return Interval.point(Math.ceil(this.lo / unit) * unit);
  }

  /** A double at or next to the middle. It proves nothing. */
  approximate(): number {
    if (this.fine !== undefined) return dyadic.toDouble(this.fine.lo + this.fine.hi, this.fine.exponent - 1);
    return this.lo === this.hi ? this.lo : Math.min(Math.max(this.lo / 2 + this.hi / 2, this.lo), this.hi);
  }

  /** Like `approximate`, but a short decimal if the bounds in doubles hold one, so that 1 is not shown as 0.999…. */
  plainest(): number {
    const middle = this.approximate();
    const short = Math.round(middle * 1e6) / 1e6 + 0;
    return this.lo <= short && short <= this.hi ? short : middle;
  }

  /** Encloses the width. */
  width(): Interval {
    return this.upper().sub(this.lower());
  }

  /** Needs an integer `exponent` ≥ 0. */
  pow(exponent: number): Interval {
    if (exponent <= 1) return exponent === 0 ? Interval.ONE : this;
    const half = this.pow(exponent >> 1);
    return exponent % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }

  /** An e with width ≤ 2^e, too large by at most 2. */
  widthExponent(): number {
    if (this.fine === undefined) {
      const width = this.hi - this.lo;
      // The width of a bounded interval can overflow, but it is below twice the largest double.
      return width === INFINITY && this.isBounded() ? 1025 : exponentAbove(width);
    }
    const width = this.fine.hi - this.fine.lo;
    return width === 0n ? -INFINITY : bitBound(width) + this.fine.exponent;
  }

  /** An e with |x| ≤ 2^e for all its x, too large by at most 2. */
  sizeExponent(): number {
    if (this.fine === undefined) return exponentAbove(Math.max(-this.lo, this.hi));
    const bits = dyadic.bitsOf(this.fine);
    return bits === 0 ? -INFINITY : bits + this.fine.exponent;
  }
}

function exponentAbove(size: number): number {
  if (size === 0) return -INFINITY;
  return size < INFINITY ? exponentOf(size) + 1 : INFINITY;
}

/** `Math.min` and `Math.max` pass NaN on, so an undefined corner gives the whole line. */
function spanning(a: number, b: number, c: number, d: number): Interval {
  return new Interval(down(Math.min(a, b, c, d)), up(Math.max(a, b, c, d)), undefined);
}

/** Repeats `attempt` at rising precision until it gives an answer. The caller must know that it will. */
export function untilDecided<T>(attempt: (precision: number) => T | undefined): T {
  for (let precision = DOUBLE; ; precision = nextPrecision(precision)) {
    const answer = attempt(precision);
    if (answer !== undefined) return answer;
    checkDeadline();
  }
}

/** The greatest `widthExponent` of some intervals. */
export function widestExponent(ranges: readonly Interval[]): number {
  return ranges.reduce((widest, range) => Math.max(widest, range.widthExponent()), -INFINITY);
}

/** For sorting. */
export function byLowerEnd(a: Interval, b: Interval): number {
  if (a.fine === undefined && b.fine === undefined) return a.lo === b.lo ? 0 : a.lo - b.lo;
  if (a.lower().isBelow(b.lower())) return -1;
  return b.lower().isBelow(a.lower()) ? 1 : 0;
}
