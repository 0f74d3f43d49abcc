import { gcd } from "../arithmetic/integer.js";
import { chineseRemainders, type PrimeField, primeField } from "../arithmetic/modular.js";
import { checkDeadline } from "../deadline.js";
import type { IntegerPolynomial } from "./integer-polynomial.js";
import { derivative, exactQuotient, primitive, quotient, subtract } from "./integer-polynomial.js";
import { gcdInPlace } from "./modular-polynomial.js";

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

/** The primitive gcd. A candidate of the least degree seen is accepted only when it divides both. */
export function integerGcd(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  if (f.length < g.length) return integerGcd(g, f);
  if (g.length === 0) return primitive(f);
  if (g.length === 1) return ONE;
  let fields: PrimeField[] = [];
  let images: Float64Array[] = [];
  let leading: bigint | undefined;
  let nextTrial = 1;
  for (let index = 0; ; index++) {
    checkDeadline();
    const field = primeField(index);
    const image = modularImage(field, f, g);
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
    nextTrial *= 2;
    const lifted = chineseRemainders(fields, images);
    if (lifted[lifted.length - 1] !== leading) continue;
    const candidate = primitive(lifted);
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
