import type { PrimeField } from "../../arithmetic/modular.js";

/** Polynomials over a prime field, as typed arrays from the constant term up. The kernels work in place. */

export function degreeOf(f: Float64Array, bound = f.length - 1): number {
  let degree = bound;
  while (degree >= 0 && f[degree] === 0) degree--;
  return degree;
}

export function valueAt(field: PrimeField, f: Float64Array, point: number): number {
  let value = 0;
  for (let i = f.length - 1; i >= 0; i--) value = field.reduce(value * point + f[i]);
  return value;
}

/** The value of f, given the powers of the point. Unlike Horner's rule, no step waits for the one before. */
export function valueFromPowers(field: PrimeField, f: Float64Array, powers: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < f.length; i++) sum += field.nearlyReduce(f[i] * powers[i]);
  return field.reduce(sum);
}

export function modularProduct(field: PrimeField, f: Float64Array, g: Float64Array): Float64Array {
  const product = new Float64Array(Math.max(0, f.length + g.length - 1));
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) product[i + j] = field.reduce(product[i + j] + f[i] * g[j]);
  }
  return product;
}

export function modularDerivative(field: PrimeField, f: Float64Array): Float64Array {
  return f.slice(1).map((coefficient, i) => field.reduce(coefficient * (i + 1)));
}

/** With as many coefficients as g has degree. */
export function modularRemainder(field: PrimeField, f: Float64Array, g: Float64Array): Float64Array {
  const rest = new Float64Array(Math.max(f.length, g.length));
  rest.set(f);
  remainderInPlace(field, rest, f.length - 1, g, g.length - 1);
  return rest.subarray(0, g.length - 1);
}

/** Needs a monic g. */
export function modularQuotient(field: PrimeField, f: Float64Array, g: Float64Array): Float64Array {
  const rest = f.slice();
  // The remainder kernel leaves each digit of the quotient where it found it.
  remainderInPlace(field, rest, f.length - 1, g, g.length - 1);
  return rest.slice(g.length - 1);
}

/** Overwrites f, of degree m, with its remainder by g, of degree n, and returns the remainder's degree. */
function remainderInPlace(field: PrimeField, f: Float64Array, m: number, g: Float64Array, n: number): number {
  const inverse = field.inverse(g[n]);
  for (let top = m; top >= n; top--) {
    const factor = field.reduce(f[top] * inverse);
    const offset = top - n;
    for (let i = 0; i < n; i++) f[offset + i] = field.reduce(f[offset + i] - factor * g[i]);
  }
  return degreeOf(f, Math.min(m, n - 1));
}

/** The monic gcd of two polynomials that are not both zero. Both are overwritten. */
export function gcdInPlace(
  field: PrimeField,
  first: Float64Array,
  second: Float64Array,
  firstLength = first.length,
  secondLength = second.length,
): Float64Array {
  let f = first;
  let g = second;
  let m = degreeOf(f, firstLength - 1);
  let n = degreeOf(g, secondLength - 1);
  while (n >= 0) {
    const rest = pseudoRemainderInPlace(field, f, m, g, n);
    const divisor = g;
    g = f;
    f = divisor;
    m = n;
    n = rest;
  }
  if (m === 0) return new Float64Array(1).fill(1);
  const inverse = field.inverse(f[m]);
  const monic = new Float64Array(m + 1);
  for (let i = 0; i <= m; i++) monic[i] = field.reduce(f[i] * inverse);
  return monic;
}

export interface Subresultant {
  /** The degree of the gcd, which is the index of the first principal subresultant that is not zero. */
  readonly index: number;
  /** That principal subresultant. At index 0 it is the resultant. */
  readonly value: number;
}

/** Overwrites f, of degree m, with lc(g)^(m−n+1)·f modulo g, and returns the degree of that. It needs no inverse. */
function pseudoRemainderInPlace(field: PrimeField, f: Float64Array, m: number, g: Float64Array, n: number): number {
  const leading = g[n];
  // The coefficients below the window of g still owe this factor.
  let owed = 1;
  for (let top = m; top >= n; top--) {
    const factor = f[top];
    const offset = top - n;
    f[offset] = field.reduce(f[offset] * owed);
    owed = field.reduce(owed * leading);
    for (let i = 0; i < n; i++) f[offset + i] = field.reduce(leading * f[offset + i] - factor * g[i]);
  }
  return degreeOf(f, Math.min(m, n - 1));
}

/**
 * Needs leading coefficients that are not zero. Both polynomials are overwritten. For r = f mod g of degree d ≥ k,
 * psc_k(f, g) = (−1)^((m−k)(n−k)) · lc(g)^(m−d) · psc_k(g, r); psc_k(g, c·r) = c^(n−k) · psc_k(g, r); and
 * psc_n(f, g) = lc(g)^(m−n).
 */
export function firstSubresultant(field: PrimeField, first: Float64Array, second: Float64Array): Subresultant {
  let [f, g] = [first, second];
  let [m, n] = [f.length - 1, g.length - 1];
  let value = 1;
  // k is known only at the end. So `excess` takes the product of all c so far each time the degree drops by one.
  let [scales, excess] = [1, 1];
  let [evenFlips, oddFlips] = [0, 0];
  for (;;) {
    const rest = n === 0 ? -1 : pseudoRemainderInPlace(field, f, m, g, n);
    if (rest < 0) break;
    value = field.reduce(value * field.power(g[n], m - rest));
    scales = field.reduce(scales * field.power(g[n], Math.max(m - n + 1, 0)));
    for (let degree = rest; degree < n; degree++) excess = field.reduce(excess * scales);
    evenFlips ^= m & n & 1;
    oddFlips ^= ~m & ~n & 1;
    const divisor = g;
    g = f;
    f = divisor;
    m = n;
    n = rest;
  }
  value = field.reduce(field.reduce(value * field.power(g[n], m - n)) * field.inverse(excess));
  return { index: n, value: (n & 1 ? oddFlips : evenFlips) ? field.prime - value : value };
}

/** Overwrites each of `columns`, the values at the rising `points`, with its polynomial's coefficients (Newton). */
export function interpolateInPlace(field: PrimeField, points: Float64Array, columns: readonly Float64Array[]): void {
  const count = points.length;
  const inverses = new Float64Array(points[count - 1] - points[0] + 1);
  for (let gap = 1; gap < inverses.length; gap++) inverses[gap] = field.inverse(gap);
  for (const values of columns) {
    for (let order = 1; order < count; order++) {
      for (let i = count - 1; i >= order; i--) {
        values[i] = field.reduce((values[i] - values[i - 1]) * inverses[points[i] - points[i - order]]);
      }
    }
    for (let k = count - 2; k >= 0; k--) {
      for (let i = k; i < count - 1; i++) values[i] = field.reduce(values[i] - points[k] * values[i + 1]);
    }
  }
}
