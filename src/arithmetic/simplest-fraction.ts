import { checkDeadline } from "../support/deadline.js";
import { shifted } from "./dyadic-range.js";
import { bitBound } from "./integer.js";
import type { Interval } from "./interval.js";
import { Rational } from "./rational.js";

/** A numerator and a denominator. */
type Ratio = readonly [bigint, bigint];

/** The continued fraction that all numbers from `low` to `high` start with, as x = (p·y + q)/(r·y + s) for the rest y. */
interface Digits {
  readonly matrix: readonly [bigint, bigint, bigint, bigint];
  readonly count: number;
  /** The least integer among the rests. */
  readonly ceiling: bigint;
}

/** Ends longer than this first yield the digits that their leading bits agree on, which is far quicker (Lehmer). */
const LONG_BITS = 256;

/** A shorter ratio that is no greater for side −1, and no less for side 1. */
function shortened([top, bottom]: Ratio, side: number): Ratio {
  const excess = BigInt(bitBound(bottom) - LONG_BITS / 2);
  if (excess <= 0n) return [top, bottom];
  return side < 0 ? [top >> excess, (bottom >> excess) + 1n] : [(top >> excess) + 1n, bottom >> excess];
}

/** Follows the continued fractions of two ends that are not negative until an integer lies between them. */
function commonDigits(first: Ratio, last: Ratio): Digits {
  let [low, high] = [first, last];
  let [p, q, r, s] = [1n, 0n, 0n, 1n];
  let count = 0;
  for (;;) {
    const ceiling = (low[0] + low[1] - 1n) / low[1];
    if (ceiling * high[1] <= high[0]) return { matrix: [p, q, r, s], count, ceiling };
    const isLong = bitBound(low[1]) > LONG_BITS;
    if (isLong) checkDeadline();
    const run = isLong ? commonDigits(shortened(low, -1), shortened(high, 1)) : undefined;
    const steps = run?.count || 1;
    const [a, b, c, d] = run?.count ? run.matrix : [ceiling - 1n, 1n, 1n, 0n];
    const rest = ([top, bottom]: Ratio): Ratio => [d * top - b * bottom, a * bottom - c * top];
    const negated = ([top, bottom]: Ratio): Ratio => [-top, -bottom];
    // Each digit reverses the order, and the sign of the determinant.
    [low, high] = steps % 2 === 0 ? [rest(low), rest(high)] : [negated(rest(high)), negated(rest(low))];
    [p, q, r, s] = [p * a + q * c, p * b + q * d, r * a + s * c, r * b + s * d];
    count += steps;
  }
}

/** The fraction with the least denominator in a bounded interval. */
export function simplestFraction(interval: Interval): Rational {
  if (interval.sign() === undefined) return Rational.ZERO;
  if (interval.sign() === -1) return simplestFraction(interval.neg()).neg();
  const { lo, hi, exponent } = interval.range();
  const unit = shifted(1n, Math.max(0, -exponent));
  const ratio = (end: bigint): Ratio => [shifted(end, Math.max(0, exponent)), unit];
  const { matrix, ceiling } = commonDigits(ratio(lo), ratio(hi));
  return Rational.of(matrix[0] * ceiling + matrix[1], matrix[2] * ceiling + matrix[3]);
}
