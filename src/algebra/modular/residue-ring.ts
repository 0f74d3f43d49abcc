import type { PrimeField } from "../../arithmetic/modular.js";
import { degreeOf, modularRemainder } from "./modular-polynomial.js";

/** A residue is split into halves below this, so that a sum of 2^13 products of a half and a residue is below 2^52. */
const HALF = 2 ** 13;

/** Polynomials in t modulo a prime and a polynomial g. An element has as many coefficients as g has degree. */
export class ResidueRing {
  static readonly MAX_DEGREE = HALF;

  readonly degree: number;
  private readonly monic: Float64Array;
  private readonly low: Float64Array;
  private readonly high: Float64Array;

  /** The last coefficient of g is not zero. */
  constructor(
    readonly field: PrimeField,
    g: Float64Array,
  ) {
    this.degree = g.length - 1;
    const inverse = field.inverse(g[this.degree]);
    this.monic = g.map((coefficient) => field.reduce(coefficient * inverse));
    this.low = new Float64Array(this.degree);
    this.high = new Float64Array(this.degree);
  }

  of(f: Float64Array): Float64Array {
    return modularRemainder(this.field, f, this.monic);
  }

  /** a·b + c. */
  multiplyAdd(a: Float64Array, b: Float64Array, c?: Float64Array): Float64Array {
    const { field, degree, low, high } = this;
    const product = new Float64Array(2 * degree - 1);
    this.split(a);
    for (let k = 0; k < product.length; k++) {
      let lowSum = c !== undefined && k < degree ? c[k] : 0;
      let highSum = 0;
      for (let i = Math.max(0, k - degree + 1), last = Math.min(k, degree - 1); i <= last; i++) {
        lowSum += low[i] * b[k - i];
        highSum += high[i] * b[k - i];
      }
      product[k] = field.reduce(field.reduce(highSum) * HALF + lowSum);
    }
    return this.of(product);
  }

  /** By Euclid's algorithm. Undefined if the element shares a factor with g. */
  inverse(element: Float64Array): Float64Array | undefined {
    const { field, degree } = this;
    // Each remainder is its cofactor times the element.
    let [remainder, divisor] = [this.monic.slice(), element.slice()];
    let [cofactor, other] = [new Float64Array(degree), new Float64Array(degree)];
    other[0] = 1;
    for (let top = degree, bottom = degreeOf(divisor); bottom >= 0; ) {
      const unit = field.inverse(divisor[bottom]);
      if (bottom === 0) return other.map((coefficient) => field.reduce(coefficient * unit));
      const otherDegree = degree - top;
      for (let shift = top - bottom; shift >= 0; shift--) {
        const digit = field.reduce(remainder[bottom + shift] * unit);
        for (let i = 0; i < bottom; i++) remainder[i + shift] = field.reduce(remainder[i + shift] - digit * divisor[i]);
        for (let i = 0; i <= otherDegree; i++)
          cofactor[i + shift] = field.reduce(cofactor[i + shift] - digit * other[i]);
      }
      [top, bottom] = [bottom, degreeOf(remainder, bottom - 1)];
      [remainder, divisor, cofactor, other] = [divisor, remainder, other, cofactor];
    }
    return undefined;
  }

  /** The monic polynomial whose roots are the element's values at the roots of g, by Newton's identities. */
  characteristicPolynomial(element: Float64Array): Float64Array {
    const { field, degree } = this;
    const traces = this.tracesOfPowers(element);
    const polynomial = new Float64Array(degree + 1);
    polynomial[degree] = 1;
    for (let k = 1; k <= degree; k++) {
      let sum = 0;
      for (let i = 0; i < k; i++) sum += field.nearlyReduce(polynomial[degree - i] * traces[k - i]);
      polynomial[degree - k] = field.reduce(field.reduce(-sum) * field.inverse(k));
    }
    return polynomial;
  }

  /**
   * By baby steps and giant steps (Shoup). After j giant steps, `weights[i]` is the trace of tⁱ times the j-th power
   * of the stride, and the trace is linear.
   */
  private tracesOfPowers(element: Float64Array): Float64Array {
    const { degree } = this;
    const count = Math.ceil(Math.sqrt(degree));
    const multiples = this.multiplesOf(element);
    const babies = new Float64Array((count + 1) * degree);
    babies[0] = 1;
    for (let k = 0; k < count; k++) {
      this.split(babies, k * degree);
      for (let i = 0; i < degree; i++) babies[(k + 1) * degree + i] = this.dot(multiples, i, degree);
    }
    const strides = this.multiplesOf(babies.subarray(count * degree), multiples);
    const weights = this.tracesOfT();
    const traces = new Float64Array(degree + count);
    for (let power = 0; power <= degree; power += count) {
      this.split(weights);
      for (let k = 0; k < count; k++) traces[power + k] = this.dot(babies, k * degree, 1);
      for (let i = 0; i < degree && power + count <= degree; i++) weights[i] = this.dot(strides, i * degree, 1);
    }
    return traces;
  }

  /** The product of the vector that was last split and the entries of `table` from `start` on. */
  private dot(table: Float64Array, start: number, step: number): number {
    const { field, degree, low, high } = this;
    let lowSum = 0;
    let highSum = 0;
    for (let i = 0, at = start; i < degree; i++, at += step) {
      lowSum += low[i] * table[at];
      highSum += high[i] * table[at];
    }
    return field.reduce(field.reduce(highSum) * HALF + lowSum);
  }

  /** The element times 1, t, t², …, one after the other. */
  private multiplesOf(
    element: Float64Array,
    multiples: Float64Array = new Float64Array(this.degree ** 2),
  ): Float64Array {
    const { field, degree, monic } = this;
    multiples.set(element);
    for (let start = degree; start < multiples.length; start += degree) {
      const top = multiples[start - 1];
      for (let i = 0; i < degree; i++) {
        multiples[start + i] = field.reduce((i === 0 ? 0 : multiples[start - degree + i - 1]) - top * monic[i]);
      }
    }
    return multiples;
  }

  private tracesOfT(): Float64Array {
    const { field, degree, monic } = this;
    const traces = new Float64Array(degree);
    traces[0] = degree;
    for (let k = 1; k < degree; k++) {
      let sum = k * monic[degree - k];
      for (let i = 1; i < k; i++) sum += field.nearlyReduce(monic[degree - i] * traces[k - i]);
      traces[k] = field.reduce(-sum);
    }
    return traces;
  }

  private split(table: Float64Array, start = 0): void {
    for (let i = 0; i < this.degree; i++) {
      this.high[i] = Math.floor(table[start + i] / HALF);
      this.low[i] = table[start + i] - this.high[i] * HALF;
    }
  }
}
