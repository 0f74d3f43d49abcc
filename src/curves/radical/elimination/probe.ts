import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { gcdInPlace, valueAt } from "../../../algebra/modular/modular-polynomial.js";
import { generatorImages, imageOf, MAX_MODULAR_DEGREE } from "../../../algebra/univariate/modular-field.js";
import { type PrimeField, primeField } from "../../../arithmetic/modular.js";
import { mapped } from "../../../support/lists.js";
import { degreeInU, type FibreSystem, type PlaneMap } from "./fibre-system.js";

/** The degree of the system's gcd at the image of one point modulo one prime, or undefined if that point is bad. */
function fibreSize(field: PrimeField, generator: number, map: PlaneMap, system: FibreSystem): number | undefined {
  const image = (f: Polynomial): Float64Array => imageOf(field, f, generator);
  let t = 123457;
  let s: number | undefined = 0;
  if (map.p !== undefined) {
    const p = image(map.p);
    for (s = undefined; s === undefined && t < 123477; ) s = field.sqrt(valueAt(field, p, ++t));
    if (s === undefined) return undefined;
  }
  const values: number[] = [];
  for (const f of [map.coordinates[system.primary], map.coordinates[1 - system.primary]]) {
    const [a, b, d] = mapped([f.a, f.b, f.d], (g) => valueAt(field, image(g), t));
    if (d === 0) return undefined;
    values.push(field.reduce(field.reduce(a + b * s) * field.inverse(d)));
  }
  function combined(equation: readonly Polynomial[], monomials: readonly number[]): Float64Array {
    const sum = new Float64Array(degreeInU(equation) + 1);
    equation.forEach((f, k) => {
      const term = image(f);
      for (let i = 0; i < term.length; i++) sum[i] = field.reduce(sum[i] + term[i] * monomials[k]);
    });
    return sum;
  }
  const [x, y] = values;
  const first = combined(system.first, [1, x, field.reduce(x * x)]);
  if (first[first.length - 1] === 0) return undefined;
  return gcdInPlace(field, first, combined(system.second, [1, x, y])).length - 1;
}

/**
 * An upper bound on how many times `map` covers its image. Subresultants that vanish identically vanish at every point
 * modulo every prime, so a gcd there is at least as large as the true one. A bound of 1 proves the map birational.
 */
export function coveringBound(map: PlaneMap, system: FibreSystem): number {
  let bound = degreeInU(system.first);
  const polynomials = [...system.first, ...system.second, ...map.coordinates.flatMap(({ a, b, d }) => [a, b, d])];
  if (map.p !== undefined) polynomials.push(map.p);
  const numbers = polynomials.find((f) => f.field !== undefined)?.field;
  const suitsPrimes = polynomials.every(
    ({ field }) => field === undefined || (field === numbers && field.degree <= MAX_MODULAR_DEGREE),
  );
  for (let [k, tries] = [0, 0]; suitsPrimes && bound > 1 && tries < 2 && k < 100; k++) {
    const field = primeField(k);
    if (polynomials.some(({ denominator }) => denominator !== 1n && denominator % field.big === 0n)) continue;
    // A reducible modulus has roots that are not ours, so take the worst of them all.
    const sizes = generatorImages(field, numbers)?.map((generator) => fibreSize(field, generator, map, system));
    if (sizes?.every((size) => size !== undefined)) [bound, tries] = [Math.min(bound, Math.max(...sizes)), tries + 1];
  }
  return bound * system.sheets;
}
