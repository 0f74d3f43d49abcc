import type { PrimeField } from "../../arithmetic/modular.js";
import { checkDeadline } from "../../support/deadline.js";

/**
 * One subresultant of two polynomials in s, whose coefficients are polynomials in t, modulo one prime: by evaluation
 * at consecutive integers, Euclid's algorithm at each, and interpolation.
 *
 * Residues are balanced here, at most about 2^25 in size, so a sum of three products is an exact double.
 */

/** Adding and taking away this rounds a double below 2^51 to a whole number. */
const ROUNDER = 2 ** 52 + 2 ** 51;

/** For an integer below 2^52. The quotient is off by less than 1/2 + 2^-24, which bounds the residue. */
function balanced(value: number, prime: number, reciprocal: number): number {
  return value - (value * reciprocal + ROUNDER - ROUNDER) * prime;
}

/** A residue that has only been subtracted from its like this many times is still below 2^52. */
const FREE_SUBTRACTIONS = 24;

/** The square of a point below this, times a residue, is below 2^51. */
const SMALL_POINT = 8000;

/** Residues of the rows of a polynomial in two variables. */
export type ModularRows = readonly Float64Array[];

export class SubresultantKernel {
  private readonly first: Float64Array;
  private readonly second: Float64Array;
  /** `values[j·count + i]` is row j at point i: the rows of f, then those of g. */
  private readonly values: Float64Array;
  private readonly divisors: Float64Array;
  private readonly products: Float64Array;
  private prime = 0.5;
  private reciprocal = 0.5;

  /** Needs degrees m ≥ n > `index` in s. The subresultant's degree in t is below `count`. */
  constructor(
    private readonly m: number,
    private readonly n: number,
    private readonly index: number,
    private readonly count: number,
  ) {
    this.first = new Float64Array(m + 1);
    this.second = new Float64Array(m + 1);
    this.values = new Float64Array((m + n + 2) * count);
    this.divisors = new Float64Array(count);
    this.products = new Float64Array(count);
  }

  /**
   * Its coefficients of s^lowest up to s^index, one after another, each with `count` residues from 0 up.
   * Needs leading rows that are not zero. Without g, that is the derivative of f by s.
   */
  run(field: PrimeField, f: ModularRows, g: ModularRows | undefined, lowest: number): Float64Array {
    const { count, index } = this;
    this.prime = field.prime;
    this.reciprocal = 1 / field.prime;
    let start = 0;
    while (!this.evaluate(f, g, start)) start += count;
    const result = new Float64Array((index - lowest + 1) * count);
    for (let point = 0; point < count; point++) {
      if (point % 64 === 0) checkDeadline();
      this.eliminateAt(point, lowest, result);
    }
    this.invertDivisors(field);
    for (let offset = 0; offset < result.length; offset += count) {
      this.interpolate(field, result.subarray(offset, offset + count), start);
    }
    return result;
  }

  /** False if a leading row vanishes at one of the points from `start` on. */
  private evaluate(f: ModularRows, g: ModularRows | undefined, start: number): boolean {
    const { values, count, prime, reciprocal, m, n } = this;
    for (let j = 0; j < m + n + 2; j++) {
      if (j <= m || g !== undefined) {
        this.evaluateRow(j <= m ? f[j] : (g as ModularRows)[j - m - 1], j * count, start);
        continue;
      }
      for (let i = 0; i < count; i++)
        values[j * count + i] = balanced(values[(j - m) * count + i] * (j - m), prime, reciprocal);
    }
    for (let i = 0; i < count; i++) {
      if (values[m * count + i] === 0 || values[(m + n + 1) * count + i] === 0) return false;
    }
    return true;
  }

  /** Horner's rule, two coefficients at a step. */
  private evaluateRow(row: Float64Array, offset: number, start: number): void {
    const { values, count, prime, reciprocal } = this;
    values.fill(row.length % 2 === 0 ? 0 : balanced(row[row.length - 1], prime, reciprocal), offset, offset + count);
    for (let k = (row.length & ~1) - 2; k >= 0; k -= 2) {
      const low = row[k];
      const high = row[k + 1];
      for (let i = 0; i < count; i++) {
        const point = start + i;
        const inner = values[offset + i] * point + high;
        values[offset + i] = balanced(
          (point < SMALL_POINT ? inner : balanced(inner, prime, reciprocal)) * point + low,
          prime,
          reciprocal,
        );
      }
    }
  }

  private times(a: number, b: number): number {
    return balanced(a * b, this.prime, this.reciprocal);
  }

  private timesPower(start: number, base: number, exponent: number): number {
    let product = start;
    for (let k = 0; k < exponent; k++) product = this.times(product, base);
    return product;
  }

  /**
   * For r = f mod g, taken to have a degree d ≥ k: S_k(f, g) = (−1)^((m−k)(n−k))·lc(g)^(m−d)·S_k(g, r), and
   * S_k(g, c·r) = c^(n−k)·S_k(g, r), and at d = k that is lc(r)^(n−k−1)·r. The powers of the factors c, which the
   * pseudo-remainders bring, are gathered in a divisor, and one of each cancels against the power of lc(g).
   */
  private eliminateAt(point: number, lowest: number, result: Float64Array): void {
    const { values, count, index } = this;
    let { first: f, second: g, m, n } = this;
    for (let j = 0; j <= m; j++) f[j] = values[j * count + point];
    for (let j = 0; j <= n; j++) g[j] = values[(m + 1 + j) * count + point];
    let factor = 1;
    let scales = 1;
    let divisor = 1;
    for (;;) {
      this.pseudoRemainder(f, m, g, n);
      let degree = n - 1;
      while (degree > index && f[degree] === 0) degree--;
      if (degree < n - 1) factor = this.timesPower(factor, g[n], n - 1 - degree);
      if ((m - index) & (n - index) & 1) factor = -factor;
      if (degree < n - 1) divisor = this.timesPower(divisor, this.timesPower(scales, g[n], m - n + 1), n - 1 - degree);
      divisor = this.times(divisor, scales);
      scales = this.timesPower(scales, g[n], m - n + 1);
      if (degree === index) break;
      const remainder = f;
      f = g;
      g = remainder;
      m = n;
      n = degree;
    }
    factor = this.timesPower(factor, f[index], n - index - 1);
    for (let j = lowest; j <= index; j++) result[(j - lowest) * count + point] = this.times(factor, f[j]);
    this.divisors[point] = divisor;
  }

  /** Overwrites f with lc(g)^(m−n+1)·f modulo g. */
  private pseudoRemainder(f: Float64Array, m: number, g: Float64Array, n: number): void {
    const { prime, reciprocal } = this;
    const leading = g[n];
    if (m === n + 1) {
      const square = this.times(leading, leading);
      const high = this.times(leading, f[m]);
      const low = balanced(leading * f[n] - f[m] * g[n - 1], prime, reciprocal);
      f[0] = balanced(square * f[0] - low * g[0], prime, reciprocal);
      for (let i = 1; i < n; i++) f[i] = balanced(square * f[i] - low * g[i] - high * g[i - 1], prime, reciprocal);
      return;
    }
    for (let top = m; top >= n; top--) {
      const offset = top - n;
      for (let i = 0; i < offset; i++) f[i] = balanced(leading * f[i], prime, reciprocal);
      for (let i = 0; i < n; i++) f[offset + i] = balanced(leading * f[offset + i] - f[top] * g[i], prime, reciprocal);
    }
  }

  /** With one inversion for all (Montgomery). */
  private invertDivisors(field: PrimeField): void {
    const { divisors, products, count } = this;
    let product = 1;
    for (let i = 0; i < count; i++) {
      products[i] = product;
      product = this.times(product, divisors[i]);
    }
    let inverse = field.inverse(field.reduce(product));
    for (let i = count - 1; i >= 0; i--) {
      const divisor = divisors[i];
      divisors[i] = this.times(inverse, products[i]);
      inverse = this.times(inverse, divisor);
    }
  }

  /** Newton's forward differences, each divided by its factorial, and then Horner's rule on that form. */
  private interpolate(field: PrimeField, column: Float64Array, start: number): void {
    const { count, prime, reciprocal, divisors } = this;
    if (column.every((value) => value === 0)) return;
    for (let i = 0; i < count; i++) column[i] = this.times(column[i], divisors[i]);
    let factorial = 1;
    for (let order = 1; order < count; order += 2) {
      // Two differences in one pass, each value loaded once.
      let previous = column[order];
      let rise = previous - column[order - 1];
      column[order] = rise;
      for (let i = order + 1; i < count; i++) {
        const next = column[i] - previous;
        previous = column[i];
        column[i] = next - rise;
        rise = next;
      }
      factorial = this.times(factorial, order + 1 < count ? balanced(order * (order + 1), prime, reciprocal) : order);
      if (order % FREE_SUBTRACTIONS !== FREE_SUBTRACTIONS - 1) continue;
      checkDeadline();
      for (let i = order; i < count; i++) column[i] = balanced(column[i], prime, reciprocal);
    }
    let weight = field.inverse(field.reduce(factorial));
    for (let k = count - 1; k >= 0; k--) {
      column[k] = this.times(balanced(column[k], prime, reciprocal), weight);
      weight = this.times(weight, k);
      const node = start + k;
      // A small node leaves room to skip every second reduction.
      if (node < SMALL_POINT && k % 2 === 1) for (let i = k; i < count - 1; i++) column[i] -= node * column[i + 1];
      else
        for (let i = k; i < count - 1; i++) column[i] = balanced(column[i] - node * column[i + 1], prime, reciprocal);
    }
    for (let i = 0; i < count; i++) if (column[i] < 0) column[i] += prime;
  }
}
