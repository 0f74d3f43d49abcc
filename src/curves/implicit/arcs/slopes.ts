import { Interval } from "../../../arithmetic/interval.js";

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
