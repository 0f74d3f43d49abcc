import type { NumberField } from "../../../algebra/field/number-field.js";
import { Polynomial } from "../../../algebra/field/polynomial.js";
import { trimmed } from "../../../algebra/integer/integer-polynomial.js";
import {
  firstSubresultant,
  interpolateInPlace,
  valueAt,
  valueFromPowers,
} from "../../../algebra/modular/modular-polynomial.js";
import { generatorImages, imageOf, layersFrom, sizeOf } from "../../../algebra/univariate/modular-field.js";
import { bitBound, floorSqrt } from "../../../arithmetic/integer.js";
import { chineseRemainders, PRIME_BITS, type PrimeField, primeField } from "../../../arithmetic/modular.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { Form } from "../functions/form.js";
import type { Eliminant, FormPolynomial } from "./subresultants.js";

/**
 * Bounds for every principal subresultant of f and g, which is a determinant with at most deg g rows from f and
 * deg f rows from g. Give a + b·s the size ‖a‖ + σ·‖b‖, with ‖·‖ as in `sizeOf` and σ² ≥ ‖p‖, and
 * the degree max(deg a, deg b + deg p/2). Sizes are submultiplicative, so a determinant's size is at most the product
 * of its rows' total sizes; degrees add likewise.
 */
function bitsBound(f: FormPolynomial, g: FormPolynomial, p: Polynomial): number {
  const sigma = floorSqrt(sizeOf(p)) + 1n;
  const size = (row: FormPolynomial): bigint => row.reduce((sum, { a, b }) => sum + sizeOf(a) + sigma * sizeOf(b), 0n);
  return (g.length - 1) * bitBound(size(f)) + (f.length - 1) * bitBound(size(g));
}

function degreeBound(f: FormPolynomial, g: FormPolynomial, p: Polynomial): number {
  const degree = (row: FormPolynomial): number =>
    Math.max(...mapped(row, ({ a, b }) => Math.max(a.degree, b.isZero() ? 0 : b.degree + p.degree / 2)));
  return Math.floor((g.length - 1) * degree(f) + (f.length - 1) * degree(g));
}

/** A polynomial in u modulo a prime, with room for its values at (t, s) and (t, −s). */
class Reduced {
  readonly sheets: readonly [Float64Array, Float64Array];
  private readonly a: Float64Array[];
  private readonly b: Float64Array[];
  private readonly powers: Float64Array;

  constructor(
    private readonly field: PrimeField,
    f: FormPolynomial,
    generator: number,
  ) {
    this.a = mapped(f, (form) => imageOf(field, form.a, generator));
    this.b = mapped(f, (form) => imageOf(field, form.b, generator));
    this.powers = new Float64Array(Math.max(...mapped([...this.a, ...this.b], (part) => part.length))).fill(1);
    this.sheets = [new Float64Array(f.length), new Float64Array(f.length)];
  }

  /** Fills `sheets`, and tells whether the degree is kept on both. */
  specialise(t: number, s: number): boolean {
    const { field, a, b, powers } = this;
    for (let k = 1; k < powers.length; k++) powers[k] = field.reduce(powers[k - 1] * t);
    const [upper, lower] = this.sheets;
    for (let i = 0; i < a.length; i++) {
      const first = valueFromPowers(field, a[i], powers);
      const second = valueFromPowers(field, b[i], powers) * s;
      upper[i] = field.reduce(first + second);
      lower[i] = field.reduce(first - second);
    }
    return upper[a.length - 1] !== 0 && lower[a.length - 1] !== 0;
  }
}

interface Image {
  /** The least degree of a gcd at any point. */
  readonly index: number;
  /** That principal subresultant is a + b·s. */
  readonly a: Float64Array;
  readonly b: Float64Array;
}

/** Undefined for a prime with too few good points. */
export function eliminantModulo(
  field: PrimeField,
  f: FormPolynomial,
  g: FormPolynomial,
  p: Polynomial | undefined,
  generator = 0,
): Image | undefined {
  const count = degreeBound(f, g, p ?? Polynomial.ONE) + 1;
  const [left, right] = mapped([f, g], (h) => new Reduced(field, h, generator));
  const radicand = imageOf(field, p ?? Polynomial.ONE, generator);
  const [points, upper, lower, roots] = Array.from({ length: 4 }, () => new Float64Array(count));
  if (p?.isConstant() && !field.sqrt(radicand[0])) return undefined;
  const half = field.inverse(2);
  let index = Number.POSITIVE_INFINITY;
  for (let [t, filled] = [0, 0]; filled < count; t++) {
    if (t > 8 * count + 200) return undefined;
    checkDeadline();
    const s = p === undefined ? 1 : field.sqrt(valueAt(field, radicand, t));
    if (!s || !left.specialise(t, s) || !right.specialise(t, s)) continue;
    const plus = firstSubresultant(field, left.sheets[0], right.sheets[0]);
    const minus = p === undefined ? plus : firstSubresultant(field, left.sheets[1], right.sheets[1]);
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
  const [a, b] = [new Float64Array(count), new Float64Array(p === undefined ? 0 : count)];
  for (let i = 0; i < count; i++) a[i] = field.reduce((upper[i] + lower[i]) * half);
  for (let i = 0; i < b.length; i++) {
    b[i] = field.reduce((upper[i] - lower[i]) * field.inverse(field.reduce(2 * roots[i])));
  }
  interpolateInPlace(field, points, p === undefined ? [a] : [a, b]);
  return { index, a, b };
}

/**
 * By evaluation and interpolation modulo primes. Needs integral coefficients in `numbers`, and degrees of at least 1 in u.
 * There are enough points and primes for every principal subresultant, so those that vanish at all of
 * them are zero.
 */
export function eliminateModularly(
  f: FormPolynomial,
  g: FormPolynomial,
  p: Polynomial | undefined,
  numbers?: NumberField,
): Eliminant {
  const bits = bitsBound(f, g, p ?? Polynomial.ONE);
  const found: { field: PrimeField; generators: number[]; images: Image[] }[] = [];
  for (let k = 0; found.length * PRIME_BITS <= bits + 1; k++) {
    checkDeadline();
    const field = primeField(k);
    const generators = generatorImages(field, numbers);
    const images = generators?.map((generator) => eliminantModulo(field, f, g, p, generator));
    if (generators && images?.every((image) => image !== undefined)) found.push({ field, generators, images });
  }
  const index = Math.min(...found.flatMap(({ images }) => images.map((image) => image.index)));
  const fields = mapped(found, ({ field }) => field);
  function lifted(part: "a" | "b"): Polynomial {
    const residues = mapped(found, ({ field, generators, images }) =>
      layersFrom(
        field,
        generators,
        images.map((image) => (image.index === index ? image[part] : image[part].fill(0))),
      ),
    );
    const layers = mapped(residues[0], (_, k) =>
      trimmed(
        chineseRemainders(
          fields,
          mapped(residues, (layer) => layer[k]),
        ),
      ),
    );
    return Polynomial.ofLayers(layers, 1n, numbers);
  }
  return { index, form: new Form(lifted("a"), lifted("b"), p) };
}
