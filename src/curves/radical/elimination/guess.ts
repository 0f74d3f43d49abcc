import { Polynomial } from "../../../algebra/field/polynomial.js";
import {
  gcdInPlace,
  modularDerivative,
  modularProduct,
  modularQuotient,
} from "../../../algebra/modular/modular-polynomial.js";
import { abs, bitBound, lcm } from "../../../arithmetic/integer.js";
import { chineseRemainders, type PrimeField, primeField } from "../../../arithmetic/modular.js";
import { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { integral, suitsPrimes } from "./eliminate.js";
import { fibreSystem, type PlaneMap, partnerEquations } from "./fibre-system.js";
import { eliminantModulo } from "./modular.js";
import { isPlainlyBirational } from "./partners.js";

/**
 * The few points where strands really meet in space lie under crossings of every shadow, so their parameters are common
 * roots of two eliminants. That common factor is short, and a few primes find it. It is only a guess: it proposes
 * places, and exact tests at those places decide.
 */

const [MAX_DEGREE, MAX_PRIMES] = [16, 48];

/** The short fraction with a given residue, if there is one (Wang). */
function shortFraction(residue: bigint, modulus: bigint): Rational | undefined {
  let [earlier, rest, earlierFactor, factor] = [modulus, abs(residue), 0n, residue < 0n ? -1n : 1n];
  while (bitBound(rest) + bitBound(factor) + 10 > bitBound(modulus)) {
    if (rest === 0n) return undefined;
    const quotient = earlier / rest;
    [earlier, rest, earlierFactor, factor] = [
      rest,
      earlier - quotient * rest,
      factor,
      earlierFactor - quotient * factor,
    ];
  }
  return Rational.of(rest, factor);
}

function lifted(fields: readonly PrimeField[], images: readonly Float64Array[]): Polynomial | undefined {
  const modulus = fields.reduce((product, field) => product * field.big, 1n);
  const fractions = chineseRemainders(fields, images).map((residue) => shortFraction(residue, modulus));
  if (!fractions.every((fraction) => fraction !== undefined)) return undefined;
  const common = fractions.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
  return Polynomial.ofIntegers(mapped(fractions, ({ numerator, denominator }) => numerator * (common / denominator)));
}

function withoutRootsOf(field: PrimeField, f: Float64Array, other: Float64Array): Float64Array {
  return modularQuotient(field, f, gcdInPlace(field, f.slice(), other));
}

/** A polynomial that probably vanishes at the t of each point where `source` meets `target`, both maps to space. */
export function guessMeetings(source: PlaneMap, target: PlaneMap): Polynomial | undefined {
  const { p } = source;
  const shadow = (map: PlaneMap, keys: number[]): PlaneMap => ({
    p: map.p,
    coordinates: mapped(keys, (key) => map.coordinates[key]),
  });
  const isRational = ({ p, coordinates }: PlaneMap): boolean =>
    !p?.field && coordinates.every(({ a, b, d }) => !(a.field ?? b.field ?? d.field));
  if (![source, target].every((map) => isRational(map) && !map.coordinates[2].isConstant())) return undefined;
  const isGood = (keys: number[]): boolean => source !== target || isPlainlyBirational(shadow(source, keys));
  const systems = mapped([[0, 1], isGood([2, 1]) ? [2, 1] : [2, 0]], (keys) =>
    mapped(
      partnerEquations(shadow(source, keys), fibreSystem(shadow(target, keys)), source === target).equations,
      integral,
    ),
  );
  if (!systems.every(([f, g]) => suitsPrimes(f, g, p))) return undefined;
  const known = source.coordinates.reduce((product, { d }) => product.mul(d), p ?? Polynomial.ONE).integerMultiple();
  let [fields, images]: [PrimeField[], Float64Array[]] = [[], []];
  for (let k = 0; k < MAX_PRIMES; k++) {
    const field = primeField(k);
    const norms: Float64Array[] = [];
    for (const [f, g] of systems) {
      const image = eliminantModulo(field, f, g, p);
      if (image === undefined || image.index > 0) return undefined;
      const square = modularProduct(field, image.a, image.a);
      const other = modularProduct(field, modularProduct(field, image.b, image.b), field.residues(p?.layers[0] ?? []));
      norms.push(
        Float64Array.from({ length: Math.max(square.length, other.length) }, (_, i) =>
          field.reduce((square[i] ?? 0) - (other[i] ?? 0)),
        ),
      );
    }
    const common = gcdInPlace(field, norms[0], norms[1]);
    const image = withoutRootsOf(
      field,
      withoutRootsOf(field, common, modularDerivative(field, common)),
      field.residues(known),
    );
    if (image.length - 1 > MAX_DEGREE) return undefined;
    if (images.length > 0 && image.length !== images[0].length) [fields, images] = [[], []];
    fields.push(field);
    images.push(image);
    const guess = lifted(fields, images);
    if (guess !== undefined) return guess;
  }
  return undefined;
}
