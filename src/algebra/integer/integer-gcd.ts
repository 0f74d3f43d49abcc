import { bitBound, gcd } from "../../arithmetic/integer.js";
import { chineseRemainders, PRIME_BITS, type PrimeField, primeField } from "../../arithmetic/modular.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { gcdInPlace } from "../modular/modular-polynomial.js";
import type { IntegerPolynomial } from "./integer-polynomial.js";
import { derivative, exactQuotient, primitive, quotient, subtract } from "./integer-polynomial.js";

const ONE: IntegerPolynomial = [1n];

/** Typed arrays are slow to allocate, and most gcds are of short polynomials. */
const SCRATCH = [new Float64Array(256), new Float64Array(256)];

function residuesOf(field: PrimeField, f: IntegerPolynomial, scratch: Float64Array): Float64Array {
  if (f.length > scratch.length) return field.residues(f);
  for (let i = 0; i < f.length; i++) scratch[i] = field.residue(f[i]);
  return scratch;
}

/** The gcd modulo a prime. If the prime misses a leading coefficient, its degree is at least the true one. */
function modularImage(field: PrimeField, f: IntegerPolynomial, g: IntegerPolynomial): Float64Array | undefined {
  const left = residuesOf(field, f, SCRATCH[0]);
  const right = residuesOf(field, g, SCRATCH[1]);
  if (left[f.length - 1] === 0 && right[g.length - 1] === 0) return undefined;
  return gcdInPlace(field, left, right, f.length, g.length);
}

/** Long coefficients are reduced modulo the product of this many primes first, which is some ten times quicker. */
const PRIMES_AT_ONCE = 24;

function moduloPrimesFrom(index: number, f: IntegerPolynomial): IntegerPolynomial {
  let product = 1n;
  for (let k = 0; k < PRIMES_AT_ONCE; k++) product *= primeField(index + k).big;
  return mapped(f, (coefficient) => coefficient % product);
}

/** Whether a few coefficients have come out shorter than the product of the primes, as they do once there are enough. */
function seemsLifted(fields: readonly PrimeField[], images: readonly Float64Array[], leading: bigint): boolean {
  const last = images[0].length - 1;
  const some = mapped(images, (image) => Float64Array.of(image[0], image[last >> 1], image[last]));
  const [constant, middle, top] = chineseRemainders(fields, some);
  return top === leading && Math.max(bitBound(constant), bitBound(middle)) < PRIME_BITS * fields.length - 3;
}

/** The primitive gcd. A candidate of the least degree seen is accepted only when it divides both. */
export function integerGcd(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  if (f.length < g.length) return integerGcd(g, f);
  if (g.length === 0) return primitive(f);
  if (g.length === 1) return ONE;
  let fields: PrimeField[] = [];
  let images: Float64Array[] = [];
  let leading: bigint | undefined;
  let nextTrial = 1;
  let [shortF, shortG] = [f, g];
  for (let index = 0; ; index++) {
    checkDeadline();
    const field = primeField(index);
    if (index % PRIMES_AT_ONCE === 4) [shortF, shortG] = [moduloPrimesFrom(index, f), moduloPrimesFrom(index, g)];
    const image = modularImage(field, shortF, shortG);
    if (image === undefined || image.length > (images[0]?.length ?? g.length)) continue;
    if (image.length === 1) return ONE;
    if (image.length === g.length) {
      const whole = primitive(g);
      if (exactQuotient(f, whole) !== undefined) return whole;
      continue;
    }
    if (images.length > 0 && image.length < images[0].length) [fields, images, nextTrial] = [[], [], 1];
    leading ??= gcd(f[f.length - 1], g[g.length - 1]);
    const factor = field.residue(leading);
    fields.push(field);
    images.push(image.map((coefficient) => field.reduce(coefficient * factor)));
    if (fields.length < nextTrial) continue;
    nextTrial += Math.ceil(nextTrial / 2);
    if (!seemsLifted(fields, images, leading)) continue;
    const candidate = primitive(chineseRemainders(fields, images));
    if (exactQuotient(g, candidate) !== undefined && exactQuotient(f, candidate) !== undefined) return candidate;
  }
}

/** f ≠ 0 without the roots that it shares with g. It is f itself if there are none. */
export function withoutRootsOf(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  let rest = f;
  for (let factor = primitive(g); factor.length > 1; factor = integerGcd(rest, factor)) {
    for (let next = exactQuotient(rest, factor); next !== undefined; next = exactQuotient(rest, factor)) rest = next;
  }
  return rest;
}

export function squareFreePart(f: IntegerPolynomial): IntegerPolynomial {
  return quotient(f, integerGcd(f, derivative(f)));
}

/** Coprime square-free factors, with f a constant times the product of factors[i]^(i+1) (Yun). */
export function squareFreeFactors(f: IntegerPolynomial): IntegerPolynomial[] {
  const slope = derivative(f);
  const repeated = integerGcd(f, slope);
  if (repeated.length <= 1) return [f];
  const factors: IntegerPolynomial[] = [];
  let [rest, weighted] = [quotient(f, repeated), quotient(slope, repeated)];
  while (rest.length > 1) {
    const others = subtract(weighted, derivative(rest));
    const factor = integerGcd(rest, others);
    factors.push(factor);
    [rest, weighted] = [quotient(rest, factor), quotient(others, factor)];
  }
  return factors;
}
