/** Enclosures of π and of elementary functions. Each takes a precision above that of doubles. */
import { bitBound } from "../../arithmetic/integer.js";
import { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";

function integer(n: number | bigint, precision: number): Interval {
  return Interval.fraction(BigInt(n), 1n, precision);
}

/** Σ term(k), where each term is at most half the one before. The first that is left out, doubled, bounds the rest. */
function series(first: Interval, next: (term: Interval, k: number) => Interval, precision: number): Interval {
  let [sum, term] = [first, next(first, 1)];
  for (let k = 2; term.sizeExponent() > first.sizeExponent() - precision; k++) {
    checkDeadline();
    [sum, term] = [sum.add(term), next(term, k)];
  }
  return sum.add(term.hull(term.neg()).shift(1));
}

/** By Machin's formula, 16·arctan(1/5) − 4·arctan(1/239). */
export function enclosePi(precision: number): Interval {
  const arctanOfInverse = (n: number): Interval =>
    series(
      Interval.fraction(1n, BigInt(n), precision),
      (term, k) => term.mul(integer(1 - 2 * k, precision)).div(integer((2 * k + 1) * n * n, precision)),
      precision,
    );
  return arctanOfInverse(5).shift(4).sub(arctanOfInverse(239).shift(2));
}

/** x/2^halvings, which is at most 1/2 in size, with the bits to spare that undoing the halvings takes. */
function halved(x: Interval, precision: number): { small: Interval; halvings: number; bits: number } {
  const halvings = Math.max(0, x.sizeExponent() + 1);
  const bits = precision + 2 * halvings;
  return { small: x.withPrecision(bits).shift(-halvings), halvings, bits };
}

export function encloseExp(x: Interval, precision: number): Interval {
  const { small, halvings, bits } = halved(x, precision);
  let value = series(integer(1, bits), (term, k) => term.mul(small).div(integer(k, bits)), bits);
  for (let i = 0; i < halvings; i++) value = value.mul(value);
  return value;
}

export function encloseCosAndSin(x: Interval, precision: number): [Interval, Interval] {
  const { small, halvings, bits } = halved(x, precision);
  const step = small.mul(small).neg();
  let cos = series(integer(1, bits), (term, k) => term.mul(step).div(integer(2 * k * (2 * k - 1), bits)), bits);
  let sin = series(small, (term, k) => term.mul(step).div(integer(2 * k * (2 * k + 1), bits)), bits);
  for (let i = 0; i < halvings; i++) [cos, sin] = [cos.mul(cos).sub(sin.mul(sin)), cos.mul(sin).shift(1)];
  return [cos, sin];
}

/** ⌊n^(1/order)⌋ for n > 0, by Newton's method from above. */
function floorRoot(n: bigint, order: number): bigint {
  const k = BigInt(order);
  for (let root = 1n << BigInt(Math.ceil(bitBound(n) / order)); ; ) {
    checkDeadline();
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** Needs x > 0. */
export function encloseRoot(x: Interval, order: number, precision: number): Interval {
  const { lo, hi, exponent } = x.range();
  const rootExponent = Math.floor(exponent / order) - precision;
  const shift = BigInt(exponent - rootExponent * order);
  return Interval.ofRange({
    lo: floorRoot(lo << shift, order),
    hi: floorRoot(hi << shift, order) + 1n,
    exponent: rootExponent,
    precision,
  });
}
