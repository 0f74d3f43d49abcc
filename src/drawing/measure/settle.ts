/**
 * Doubles that depend on a number alone, and not on how well it happened to be known. The number is enclosed until all
 * of the enclosure rounds to one point of a grid. The numbers of a curve are algebraic and the thresholds of the
 * rounding are not, so that always ends.
 */
import { shifted } from "../../arithmetic/dyadic-range.js";
import { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";

/** The bits by which a first enclosure is meant to be finer than its grid. */
const GUARD = 12;

/** About 0.408: half of Σ 2^(−2^k), which Kempner proved transcendental. The terms left out add less than a unit. */
function threshold(bits: number): Interval {
  let sum = 0n;
  for (let power = 1; power <= bits; power *= 2) sum += 1n << BigInt(bits - power);
  return Interval.ofRange({ lo: sum, hi: sum + 1n, exponent: -bits - 1, precision: bits });
}

function rounded(value: Interval, exponent: number, guard: number): Interval | undefined {
  if (!value.isBounded()) return undefined;
  const precision = Math.max(value.sizeExponent() - exponent, 0) + guard + 64;
  const steps = value
    .withPrecision(precision)
    .shift(-exponent)
    .add(threshold(guard + 16));
  const { lo, hi, exponent: unit } = steps.range();
  return shifted(lo, unit) === shifted(hi, unit) ? Interval.dyadic(shifted(lo, unit), exponent) : undefined;
}

function untilSettled<T>(attempt: (guard: number) => T | undefined): T {
  for (let guard = GUARD; ; guard *= 2) {
    const answer = attempt(guard);
    if (answer !== undefined) return answer;
    checkDeadline();
  }
}

/** Some numbers as multiples of 2^exponent. `enclose` aims at an error of 2^error, and must close in as that falls. */
export function settled(enclose: (error: number) => readonly Interval[], exponent: number): Interval[] {
  return untilSettled((guard) => {
    const points = mapped(enclose(exponent - guard), (value) => rounded(value, exponent, guard));
    return points.every((point) => point !== undefined) ? points : undefined;
  });
}

/**
 * An e with 0.6·2^e < |x| < 1.3·2^e, or `least` if that is greater; one of them must be finite. `enclose` aims at so
 * many right bits of the greater of |x| and 2^least.
 */
export function settledExponent(enclose: (bits: number) => Interval, least = Number.NEGATIVE_INFINITY): number {
  return untilSettled((guard) => {
    const value = enclose(guard);
    if (!value.isBounded()) return undefined;
    const product = value.withPrecision(guard + 64).mul(threshold(guard + 16));
    const isWithin = (exponent: number): boolean => {
      const bound = Interval.dyadic(1n, exponent - 1);
      return product.isBelow(bound) && bound.neg().isBelow(product);
    };
    if (Number.isFinite(least) && isWithin(least)) return least;
    if (product.sign() === undefined) return undefined;
    let exponent = product.sizeExponent() + 2;
    while (isWithin(exponent - 1)) exponent--;
    return Interval.dyadic(1n, exponent - 2).isBelow(product.signed(product.sign() as number)) ? exponent : undefined;
  });
}
