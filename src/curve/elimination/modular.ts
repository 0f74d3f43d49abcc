import { bitBound, floorSqrt } from "../../arithmetic/integer.js";
import { chineseRemainders, PRIME_BITS, type PrimeField, primeField } from "../../arithmetic/modular.js";
import { checkDeadline } from "../../deadline.js";
import { type IntegerPolynomial, length } from "../../polynomial/integer-polynomial.js";
import { firstSubresultant, interpolateInPlace, valueAt } from "../../polynomial/modular-polynomial.js";
import { Polynomial } from "../../polynomial/polynomial.js";
import { Form } from "../form.js";
import type { Eliminant, FormPolynomial } from "./subresultants.js";

/**
 * Bounds for every principal subresultant of f and g, which is a determinant with at most deg g rows from f and
 * deg f rows from g. Give a + b·s the size ‖a‖ + σ·‖b‖, with ‖·‖ the sum of the coefficients' sizes and σ² ≥ ‖p‖, and
 * the degree max(deg a, deg b + deg p/2). Sizes are submultiplicative, so a determinant's size is at most the product
 * of its rows' total sizes; degrees add likewise.
 */
function bounds(f: FormPolynomial, g: FormPolynomial, p: IntegerPolynomial): { bits: number; degree: number } {
  const sigma = floorSqrt(length(p)) + 1n;
  const size = (row: FormPolynomial): bigint =>
    row.reduce((sum, { a, b }) => sum + length(a.layers[0]) + sigma * length(b.layers[0]), 0n);
  const degree = (row: FormPolynomial): number =>
    Math.max(...row.map(({ a, b }) => Math.max(a.degree, b.isZero() ? 0 : b.degree + (p.length - 1) / 2)));
  const [m, n] = [f.length - 1, g.length - 1];
  return { bits: n * bitBound(size(f)) + m * bitBound(size(g)), degree: Math.floor(n * degree(f) + m * degree(g)) };
}

/** A polynomial in u modulo a prime, with room for its values at (t, s) and (t, −s). */
class Reduced {
  readonly sheets: readonly [Float64Array, Float64Array];
  private readonly a: Float64Array[];
  private readonly b: Float64Array[];

  constructor(
    private readonly field: PrimeField,
    f: FormPolynomial,
  ) {
    this.a = f.map((form) => field.residues(form.a.layers[0]));
    this.b = f.map((form) => field.residues(form.b.layers[0]));
    this.sheets = [new Float64Array(f.length), new Float64Array(f.length)];
  }

  /** Fills `sheets`, and tells whether the degree is kept on both. */
  specialise(t: number, s: number): boolean {
    const { field, a, b } = this;
    const [upper, lower] = this.sheets;
    for (let i = 0; i < a.length; i++) {
      const first = valueAt(field, a[i], t);
      const second = valueAt(field, b[i], t) * s;
      upper[i] = field.reduce(first + second);
      lower[i] = field.reduce(first - second);
    }
    return upper[a.length - 1] !== 0 && lower[a.length - 1] !== 0;
  }
}

interface Image {
  /** The least degree of a gcd at any point. */
  readonly index: number;
  /** The coefficients of a, then those of b, of that principal subresultant. */
  readonly coefficients: Float64Array;
}

/** Undefined for a prime with too few good points. An empty p stands for a rational curve. */
function imageModulo(
  field: PrimeField,
  [f, g]: readonly FormPolynomial[],
  p: IntegerPolynomial,
  count: number,
): Image | undefined {
  const [left, right, radicand] = [new Reduced(field, f), new Reduced(field, g), field.residues(p)];
  const [points, upper, lower, roots] = Array.from({ length: 4 }, () => new Float64Array(count));
  const half = field.inverse(2);
  let index = Number.POSITIVE_INFINITY;
  for (let [t, filled] = [0, 0]; filled < count; t++) {
    if (t > 8 * count + 200) return undefined;
    checkDeadline();
    const s = p.length === 0 ? 1 : field.sqrt(valueAt(field, radicand, t));
    if (!s || !left.specialise(t, s) || !right.specialise(t, s)) continue;
    const plus = firstSubresultant(field, left.sheets[0], right.sheets[0]);
    const minus = p.length === 0 ? plus : firstSubresultant(field, left.sheets[1], right.sheets[1]);
    if (Math.min(plus.index, minus.index) < index) {
      // At the earlier points the gcd was larger, so this subresultant was zero.
      index = Math.min(plus.index, minus.index);
      upper.fill(0);
      lower.fill(0);
    }
    [points[filled], roots[filled]] = [t, s];
    upper[filled] = plus.index === index ? plus.value : 0;
    lower[filled] = minus.index === index ? minus.value : 0;
    filled++;
  }
  const coefficients = new Float64Array(p.length === 0 ? count : 2 * count);
  const [a, b] = [coefficients.subarray(0, count), coefficients.subarray(count)];
  for (let i = 0; i < count; i++) a[i] = field.reduce((upper[i] + lower[i]) * half);
  for (let i = 0; i < b.length; i++) {
    b[i] = field.reduce((upper[i] - lower[i]) * field.inverse(field.reduce(2 * roots[i])));
  }
  interpolateInPlace(field, points, p.length === 0 ? [a] : [a, b]);
  return { index, coefficients };
}

/**
 * By evaluation and interpolation modulo primes. Needs integer coefficients, degrees of at least 1 in u, and a p that
 * is not constant. There are enough points and primes for every principal subresultant, so those that vanish at all of
 * them are zero.
 */
export function eliminateModularly(f: FormPolynomial, g: FormPolynomial, p: Polynomial | undefined): Eliminant {
  const radicand = p?.layers[0] ?? [];
  const { bits, degree } = bounds(f, g, radicand);
  const fields: PrimeField[] = [];
  const images: Image[] = [];
  for (let k = 0; fields.length * PRIME_BITS <= bits + 1; k++) {
    const image = imageModulo(primeField(k), [f, g], radicand, degree + 1);
    if (image === undefined) continue;
    fields.push(primeField(k));
    images.push(image);
  }
  const index = Math.min(...images.map((image) => image.index));
  const residues = images.map((image) => (image.index === index ? image.coefficients : image.coefficients.fill(0)));
  const lifted = chineseRemainders(fields, residues);
  const [a, b] = [lifted.slice(0, degree + 1), lifted.slice(degree + 1)].map(Polynomial.ofIntegers);
  return { index, form: new Form(a, b, p) };
}
