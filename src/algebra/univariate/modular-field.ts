import { shifted } from "../../arithmetic/dyadic-range.js";
import type { PrimeField } from "../../arithmetic/modular.js";
import { mapped } from "../../support/lists.js";
import type { NumberField } from "../field/number-field.js";
import type { Polynomial } from "../field/polynomial.js";
import { length } from "../integer/integer-polynomial.js";
import {
  gcdInPlace,
  modularProduct,
  modularQuotient,
  modularRemainder,
  valueAt,
} from "../modular/modular-polynomial.js";
import { rootBoundExponent } from "../roots/isolate-exactly.js";

/** Number fields modulo primes at which their modulus splits: each of its roots there gives a homomorphism. */

/** In larger fields such primes are too rare. */
export const MAX_MODULAR_DEGREE = 4;

/** The roots of f, by Cantor and Zassenhaus's splitting, if it has as many distinct ones as its degree. */
function distinctRoots(field: PrimeField, f: Float64Array): number[] | undefined {
  if (f.length <= 2) return f.length === 2 ? [field.reduce(-f[0])] : [];
  const times = (a: Float64Array, b: Float64Array): Float64Array =>
    modularRemainder(field, modularProduct(field, a, b), f);
  for (let shift = 0; shift < 32; shift++) {
    let power: Float64Array = Float64Array.of(1);
    for (const bit of ((field.prime - 1) / 2).toString(2)) {
      power = times(power, power);
      if (bit === "1") power = times(power, Float64Array.of(shift, 1));
    }
    // At every root the power is ±1, or else f does not split; or the root is −shift, and we do without this prime.
    if (!times(power, power).every((coefficient, i) => coefficient === (i === 0 ? 1 : 0))) return undefined;
    power[0] = field.reduce(power[0] - 1);
    const factor = gcdInPlace(field, f.slice(), power);
    if (factor.length === 1 || factor.length === f.length) continue;
    const [first, second] = mapped([factor, modularQuotient(field, f, factor)], (g) => distinctRoots(field, g));
    return first && second && [...first, ...second];
  }
  return undefined;
}

/** The images of the generator under all homomorphisms, or undefined if there are too few. The rationals have one. */
export function generatorImages(field: PrimeField, numbers: NumberField | undefined): number[] | undefined {
  if (numbers === undefined) return [0];
  const modulus = field.residues(numbers.modulus);
  if (modulus.length === 3 && modulus[1] === 0) {
    const root = field.sqrt(field.reduce(-modulus[0]));
    return root ? [root, field.prime - root] : undefined;
  }
  const roots = distinctRoots(field, modulus);
  return new Set(roots).size === numbers.degree ? roots : undefined;
}

/** Needs a denominator that the prime does not divide. */
export function imageOf(field: PrimeField, f: Polynomial, generator: number): Float64Array {
  if (f.field === undefined && f.denominator === 1n) return field.residues(f.layers[0]);
  const image = new Float64Array(f.degree + 1);
  let weight = field.inverse(field.residue(f.denominator));
  for (const layer of f.layers) {
    for (let i = 0; i < layer.length; i++) image[i] = field.reduce(image[i] + weight * field.residue(layer[i]));
    weight = field.reduce(weight * generator);
  }
  return image;
}

/** The layers of the polynomial that has `images[k]` when the generator goes to `generators[k]` (Lagrange). */
export function layersFrom(
  field: PrimeField,
  generators: readonly number[],
  images: readonly Float64Array[],
): Float64Array[] {
  const layers = mapped(generators, () => new Float64Array(images[0].length));
  generators.forEach((generator, k) => {
    const others = generators.filter((other) => other !== generator);
    const basis = others.reduce<Float64Array>(
      (f, other) => modularProduct(field, f, Float64Array.of(-other, 1)),
      Float64Array.of(1),
    );
    const scale = field.inverse(valueAt(field, basis, generator));
    layers.forEach((layer, j) => {
      const weight = field.reduce(basis[j] * scale);
      for (let i = 0; i < layer.length; i++) layer[i] = field.reduce(layer[i] + weight * images[k][i]);
    });
  });
  return layers;
}

/**
 * A submultiplicative size for integral polynomials: the sum of the coefficients' sizes, where the generator counts as
 * M. Fujiwara's bound is an M with Mⁿ ≥ Σ |mₖ|·Mᵏ, so reducing by the modulus makes nothing larger.
 */
export function sizeOf({ layers, field }: Polynomial): bigint {
  const bits = field === undefined ? 0 : Math.max(0, rootBoundExponent(field.modulus));
  return layers.reduce((sum, layer, k) => sum + shifted(length(layer), k * bits), 0n);
}
