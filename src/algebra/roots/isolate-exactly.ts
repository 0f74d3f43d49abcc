import { toDouble } from "../../arithmetic/dyadic-range.js";
import { exactCombination } from "../../arithmetic/exact.js";
import { bitBound, trailingZeros } from "../../arithmetic/integer.js";
import { Interval } from "../../arithmetic/interval.js";
import { mapped } from "../../support/lists.js";
import type { Evaluator } from "../enclosure/evaluator.js";
import { dilate, type IntegerPolynomial, translate } from "../integer/integer-polynomial.js";

/** An e such that every complex root is below 2^e in size (Fujiwara's bound). */
export function rootBoundExponent(f: IntegerPolynomial): number {
  const degree = f.length - 1;
  const leading = bitBound(f[degree]) - 2;
  let exponent = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < degree; i++) {
    if (f[i] !== 0n) exponent = Math.max(exponent, Math.ceil((bitBound(f[i]) - leading) / (degree - i)));
  }
  return exponent + 1;
}

/** A positive multiple of f(lo + (hi − lo)·u). */
function onUnitInterval(f: IntegerPolynomial, lo: Interval, hi: Interval): IntegerPolynomial {
  let { lo: start, hi: end, exponent } = lo.hull(hi).range();
  const zeros = trailingZeros(start | end);
  [start, end, exponent] = [start >> BigInt(zeros), end >> BigInt(zeros), exponent + zeros];
  const result = translate(dilate(f, exponent), start).slice();
  let power = 1n;
  for (let i = 1; i < result.length; i++) {
    power *= end - start;
    result[i] *= power;
  }
  return result;
}

/** Descartes' bound on the roots in 0 < u < 1. It is exact when it is 0 or 1, and subadditive. */
function signChanges(f: IntegerPolynomial): number {
  const signs = translate(f.toReversed(), 1n).filter((coefficient) => coefficient !== 0n);
  return signs.filter((coefficient, i) => i > 0 && coefficient < 0n !== signs[i - 1] < 0n).length;
}

/** Where a cluster of `count` roots in the unit interval would lie, in steps of 2^-bits: a Newton step from 0. */
function clusterPosition(f: IntegerPolynomial, count: number, bits: number): bigint | undefined {
  if (f[1] === 0n) return undefined;
  const position = ((-BigInt(count) * f[0]) << BigInt(bits)) / f[1];
  const fraction = toDouble(position, -bits);
  return fraction > 0 && fraction < 1 ? position : undefined;
}

/**
 * Brackets for the real roots of a square-free f, among them all in `interval`. Each holds one root, and no end is a
 * root. Needs f(0) ≠ 0, and a bounded interval without 0.
 */
export function isolateExactly(f: Evaluator, interval: Interval): Interval[] {
  const brackets: Interval[] = [];
  const isRoot = (point: Interval): boolean => f.signAt(point) === 0;

  /** A point that is no root: halfway in exponent if the ends differ much in size, else near the middle. */
  function cut(lo: Interval, hi: Interval): Interval {
    const [first, second] = [lo.sizeExponent(), hi.sizeExponent()];
    let point = exactCombination([0.5, 0.5], [lo, hi]);
    if (Math.abs(first - second) > 4) point = Interval.dyadic(1n, (first + second) >> 1).signed(lo.sign() ?? 1);
    while (isRoot(point)) point = exactCombination([0.875, 0.125], [point, hi]);
    return point;
  }

  /** Jumps to a window 2^bits times narrower if that keeps all `count` sign changes; then none are outside it. */
  function jump(lo: Interval, hi: Interval, unit: IntegerPolynomial, count: number, bits: number): Interval[] {
    const position = clusterPosition(unit, count, bits);
    if (position === undefined) return [];
    const width = exactCombination([1, -1], [hi, lo]).withPrecision(Number.POSITIVE_INFINITY);
    const ends = mapped([position - 1n, position + 2n], (steps) =>
      exactCombination([1, 1], [lo, width.mul(Interval.dyadic(steps, -bits))]),
    );
    if (!lo.isBelow(ends[0]) || !ends[1].isBelow(hi) || ends.some(isRoot)) return [];
    return signChanges(onUnitInterval(f.coefficients, ends[0], ends[1])) === count ? ends : [];
  }

  const largest = Interval.dyadic(1n, rootBoundExponent(f.coefficients));
  const least = Interval.dyadic(1n, -rootBoundExponent(f.coefficients.toReversed()));
  const side = interval.sign() ?? 1;
  const [inner, outer] = [interval.signed(side).lower(), interval.signed(side).upper()];
  const near = least.isBelow(inner) && !isRoot(inner.signed(side)) ? inner : least;
  const far = outer.isBelow(largest) && !isRoot(outer.signed(side)) ? outer : largest;
  const [first, last] = side > 0 ? [near, far] : [far.neg(), near.neg()];
  const pending = near.isBelow(far) ? [{ lo: first, hi: last, before: 0, bits: 0 }] : [];
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    const { lo, hi, before } = task;
    if (hi.isBelow(interval) || interval.isBelow(lo)) continue;
    const unit = onUnitInterval(f.coefficients, lo, hi);
    const count = signChanges(unit);
    if (count === 1) brackets.push(lo.hull(hi));
    if (count <= 1) continue;
    // While halving loses no root, they form a cluster: bolder and bolder jumps close in on it quadratically.
    const bits = count === before ? task.bits + 1 : 0;
    const ends = bits >= 4 ? jump(lo, hi, unit, count, bits) : [];
    if (ends.length > 0) {
      pending.push({ lo: ends[0], hi: ends[1], before: count, bits: 2 * bits - 4 });
    } else {
      const middle = cut(lo, hi);
      const next = { before: count, bits: bits >= 4 ? bits >> 1 : bits };
      pending.push({ lo, hi: middle, ...next }, { lo: middle, hi, ...next });
    }
  }
  return brackets;
}
