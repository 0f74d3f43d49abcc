import { shifted } from "../../arithmetic/dyadic-range.js";
import { abs, bitBound, exponentOf, gcd, toBigInt } from "../../arithmetic/integer.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import { multiplyByPacking } from "./kronecker.js";

/** Coefficients from the constant term up, without trailing zeros. Zero is the empty list. */
export type IntegerPolynomial = readonly bigint[];

/** Below this, a product of integers and its difference with another are exact in doubles. */
const HALF_SAFE = 2 ** 52;

export function trimmed(f: bigint[]): bigint[] {
  while (f.length > 0 && f[f.length - 1] === 0n) f.pop();
  return f;
}

export function add(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  if (f.length < g.length) return add(g, f);
  if (g.length === 0) return f;
  const sum = f.slice();
  for (let i = 0; i < g.length; i++) sum[i] += g[i];
  return trimmed(sum);
}

export function subtract(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  if (g.length === 0) return f;
  const difference = f.slice();
  for (let i = 0; i < g.length; i++) difference[i] = i < f.length ? f[i] - g[i] : -g[i];
  return trimmed(difference);
}

export function scale(f: IntegerPolynomial, factor: bigint): IntegerPolynomial {
  if (factor === 1n) return f;
  const product: bigint[] = [];
  if (factor !== 0n) for (let i = 0; i < f.length; i++) product.push(f[i] * factor);
  return product;
}

/** Each coefficient's nearest double. */
export function toDoubles(f: IntegerPolynomial): number[] {
  return mappedToDoubles(f, Number);
}

/** An upper bound on the bits of every coefficient. */
export function height(f: IntegerPolynomial): number {
  let least = 0n;
  let greatest = 0n;
  for (const coefficient of f) {
    if (coefficient > greatest) greatest = coefficient;
    else if (coefficient < least) least = coefficient;
  }
  return bitBound(greatest > -least ? greatest : least);
}

function largestOf(doubles: readonly number[]): number {
  let largest = 0;
  for (let i = 0; i < doubles.length; i++) largest = Math.max(largest, Math.abs(doubles[i]));
  return largest;
}

/** The sum of the coefficients' sizes. */
export function length(f: IntegerPolynomial): bigint {
  return f.reduce((sum, coefficient) => sum + abs(coefficient), 0n);
}

function multiplyPlainly(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    if (f[i] === 0n) continue;
    for (let j = 0; j < g.length; j++) product[i + j] += f[i] * g[j];
  }
  return product;
}

function squarePlainly(f: IntegerPolynomial): IntegerPolynomial {
  const square: bigint[] = [];
  for (let k = 0; k < 2 * f.length - 1; k++) {
    let sum = 0n;
    for (let i = Math.max(0, k - f.length + 1); 2 * i < k; i++) sum += f[i] * f[k - i];
    square.push(k % 2 === 0 ? (sum << 1n) + f[k / 2] * f[k / 2] : sum << 1n);
  }
  return square;
}

/** Needs every partial sum to stay below 2^53. */
function multiplyInDoubles(left: readonly number[], right: readonly number[]): IntegerPolynomial {
  const product: bigint[] = [];
  for (let k = 0; k < left.length + right.length - 1; k++) {
    let sum = 0;
    const last = Math.min(k, left.length - 1);
    for (let i = Math.max(0, k - right.length + 1); i <= last; i++) sum += left[i] * right[k - i];
    product.push(toBigInt(sum));
  }
  return product;
}

/** Below this length of the shorter factor, packing costs more than it saves; and below the second, for long coefficients. */
const [PACKING_LENGTH, PACKING_LENGTH_IF_LONG] = [8, 40];

export function multiply(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  if (f.length > g.length) return multiply(g, f);
  if (f.length <= 1) return f.length === 0 ? f : scale(g, f[0]);
  const first = toDoubles(f);
  const second = f === g ? first : toDoubles(g);
  // This bounds every partial sum, and its own rounding is far below the factor 2 that is to spare.
  const bound = largestOf(first) * largestOf(second) * f.length;
  if (bound < HALF_SAFE) return multiplyInDoubles(first, second);
  checkDeadline();
  if (f.length < (bound < 1e200 ? PACKING_LENGTH : PACKING_LENGTH_IF_LONG)) {
    return f === g ? squarePlainly(f) : multiplyPlainly(f, g);
  }
  const bits = Number.isFinite(bound) ? exponentOf(bound) + 2 : height(f) + height(g) + (32 - Math.clz32(f.length));
  return multiplyByPacking(f, g, bits);
}

export function derivative(f: IntegerPolynomial): IntegerPolynomial {
  const result: bigint[] = [];
  for (let i = 1; i < f.length; i++) result.push(f[i] * toBigInt(i));
  return result;
}

/** The gcd of `start` and all coefficients. */
export function content(f: IntegerPolynomial, start = 0n): bigint {
  let common = start;
  for (let i = f.length - 1; i >= 0 && common !== 1n; i--) common = gcd(common, f[i]);
  return common;
}

/** Needs a divisor of the content. */
export function divideByInteger(f: IntegerPolynomial, divisor: bigint): IntegerPolynomial {
  return divisor === 1n ? f : mapped(f, (coefficient) => coefficient / divisor);
}

/** With content 1 and a positive leading coefficient. */
export function primitive(f: IntegerPolynomial): IntegerPolynomial {
  if (f.length === 0) return f;
  return divideByInteger(f, f[f.length - 1] < 0n ? -content(f) : content(f));
}

/** As `exactQuotient`, but null as soon as a number is too large for doubles. */
function quotientInDoubles(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial | undefined | null {
  const [rest, divisor] = [toDoubles(f), toDoubles(g)];
  const degree = g.length - 1;
  if (largestOf(rest) >= HALF_SAFE || largestOf(divisor) >= HALF_SAFE) return null;
  for (let top = rest.length - 1; top >= degree; top--) {
    // A product below 2^53 is exact, and a larger one rounds to no number as small as the dividend.
    const digit = Math.round(rest[top] / divisor[degree]);
    if (digit * divisor[degree] !== rest[top]) return undefined;
    rest[top] = digit;
    for (let i = 0; i < degree; i++) {
      const product = rest[top] * divisor[i];
      rest[top - degree + i] -= product;
      if (Math.abs(product) >= HALF_SAFE || Math.abs(rest[top - degree + i]) >= HALF_SAFE) return null;
    }
  }
  for (let i = 0; i < degree; i++) if (rest[i] !== 0) return undefined;
  return mapped(rest.slice(degree), toBigInt);
}

/** f/g, if that is a polynomial over the integers. */
export function exactQuotient(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial | undefined {
  if (f.length < g.length) return f.length === 0 ? f : undefined;
  const small = g.length > 2 && Math.abs(Number(f[f.length >> 1])) < HALF_SAFE ? quotientInDoubles(f, g) : null;
  if (small !== null) return small;
  const rest = f.slice();
  const degree = g.length - 1;
  const quotient = new Array<bigint>(f.length - degree);
  for (let k = quotient.length - 1; k >= 0; k--) {
    const digit = rest[k + degree] / g[degree];
    if (digit * g[degree] !== rest[k + degree]) return undefined;
    quotient[k] = digit;
    if (digit === 0n) continue;
    checkDeadline();
    for (let i = 0; i < degree; i++) rest[k + i] -= digit * g[i];
  }
  for (let i = 0; i < degree; i++) if (rest[i] !== 0n) return undefined;
  return quotient;
}

/** f/g for a primitive g that is known to divide f. */
export function quotient(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial {
  const result = g.length === 1 && g[0] === 1n ? f : exactQuotient(f, g);
  if (result === undefined) throw new RangeError("a division of polynomials is not exact");
  return result;
}

/** f(numerator/denominator) · denominator^degree. */
export function homogeneousValue(f: IntegerPolynomial, numerator: bigint, denominator: bigint): bigint {
  let [value, power] = [0n, 1n];
  for (let i = f.length - 1; i >= 0; i--) {
    value = value * numerator + f[i] * power;
    power *= denominator;
  }
  return value;
}

/** f(t + shift), or its first `count` coefficients. */
export function translate(f: IntegerPolynomial, shift: bigint, count = f.length): IntegerPolynomial {
  if (shift === 0n) return f.slice(0, count);
  const result = f.slice();
  for (let k = 0; k < Math.min(count, f.length - 1); k++) {
    checkDeadline();
    if (shift === 1n) for (let i = f.length - 2; i >= k; i--) result[i] += result[i + 1];
    else for (let i = f.length - 2; i >= k; i--) result[i] += shift * result[i + 1];
  }
  return count < f.length ? result.slice(0, count) : result;
}

/** A positive multiple of f(2^bits·t). */
export function dilate(f: IntegerPolynomial, bits: number): IntegerPolynomial {
  const start = bits < 0 ? f.length - 1 : 0;
  return mapped(f, (coefficient, i) => shifted(coefficient, bits * (i - start)));
}
