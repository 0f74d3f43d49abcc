import { mapped } from "../support/lists.js";
import { shifted } from "./dyadic-range.js";
import { Interval } from "./interval.js";
import { Rational } from "./rational.js";

/** Exact work with intervals of one point. */

/** Σ factors[i]·points[i], without rounding. The factors are dyadic too. */
export function exactCombination(factors: readonly number[], points: readonly Interval[]): Interval {
  let sum = Interval.ZERO.withPrecision(Number.POSITIVE_INFINITY);
  factors.forEach((factor, i) => {
    if (factor === 0) return;
    sum = sum.add(points[i].withPrecision(Number.POSITIVE_INFINITY).mul(Interval.point(factor)));
  });
  return sum.simplest();
}

/** A short dyadic point from start + near·step to start + far·step, for points and 0 < near < far. */
export function pointBeyond(start: Interval, step: Interval, near: number, far: number): Interval {
  if (start.fine === undefined && step.fine === undefined) {
    const [first, last] = mapped([near, far], (factor) => start.add(step.mul(Interval.point(factor))));
    if (first.isBounded() && last.isBounded() && !first.overlaps(last)) {
      return new Interval(Math.min(first.hi, last.hi), Math.max(first.lo, last.lo), undefined).simplest();
    }
  }
  const [first, last] = mapped([near, far], (factor) => exactCombination([1, factor], [start, step]));
  return first.hull(last).simplest();
}

export function toRational(point: Interval): Rational {
  const { lo, exponent } = point.range();
  return exponent >= 0 ? Rational.of(shifted(lo, exponent)) : Rational.of(lo, shifted(1n, -exponent));
}

/** Where `between` looks: just off the middle, because the curves that people type are special at round numbers. */
export const [NEAR, FAR] = [0.4711, 0.4737];

/**
 * A short dyadic point strictly between two intervals, the first below the second. Either may be infinite.
 * Across many orders of magnitude it halves the exponent, not the distance.
 */
export function between(below: Interval, above: Interval): Interval {
  const [lo, hi] = [below.upper(), above.lower()];
  if (lo.isInfinite()) return hi.isInfinite() ? Interval.point(NEAR) : beyond(hi.neg()).neg();
  if (hi.isInfinite()) return beyond(lo);
  const small = Math.min(lo.sizeExponent(), hi.sizeExponent());
  const large = Math.max(lo.sizeExponent(), hi.sizeExponent());
  const floor = lo.sign() === hi.sign() ? small : Math.max(small, 0);
  if (large - floor > 8) {
    const side = hi.sizeExponent() === large ? 1 : -1;
    return Interval.dyadic(483n, ((floor + large) >> 1) - 9).signed(side);
  }
  return midway(lo, hi);
}

/** A short dyadic point near the middle of the gap between two bounded intervals, the first below the second. */
export function midway(below: Interval, above: Interval): Interval {
  const [lo, hi] = [below.upper(), above.lower()];
  if (lo.fine === undefined && hi.fine === undefined) {
    const width = hi.lo - lo.lo;
    const [near, far] = [lo.lo + NEAR * width, lo.lo + FAR * width];
    if (lo.lo < near && far < hi.lo) return new Interval(near, far, undefined).simplest();
  }
  const window = mapped([NEAR, FAR], (fraction) => exactCombination([1, -fraction, fraction], [lo, lo, hi]));
  return window[0].hull(window[1]).simplest();
}

/** A point above `point`: some times larger at first, and about its square when it is large. */
function beyond(point: Interval): Interval {
  const size = point.sizeExponent();
  if (point.sign() !== 1 || size < 0) return Interval.point(1.21875);
  return Interval.dyadic(39n, Math.max(size, 2 * size - 6) - 4);
}
