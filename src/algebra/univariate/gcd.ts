import { primeField } from "../../arithmetic/modular.js";
import { mapped } from "../../support/lists.js";
import type { NumberField } from "../field/number-field.js";
import { clearingFactor, Polynomial } from "../field/polynomial.js";
import { integerGcd } from "../integer/integer-gcd.js";
import { gcdInPlace } from "../modular/modular-polynomial.js";
import { generatorImages, imageOf } from "./modular-field.js";

function tidy(f: Polynomial): Polynomial {
  const monic = f.monic();
  return monic.scale(clearingFactor([monic]));
}

/** Primes to try for one at which a field's modulus splits. */
const PROBES = 12;

/**
 * True proves that two non-zero polynomials over one field are coprime. A common factor would stay one under a
 * homomorphism to a prime field that keeps a leading coefficient. One of those at a splitting prime belongs to our root.
 */
function arePlainlyCoprime(f: Polynomial, g: Polynomial): boolean {
  const numbers = (f.field ?? g.field) as NumberField;
  if (numbers.degree > 2 || (g.field ?? numbers) !== numbers) return false;
  for (let k = 0; k < PROBES; k++) {
    const field = primeField(k);
    const generators = generatorImages(field, numbers);
    if (generators === undefined || field.residue(f.denominator * g.denominator) === 0) continue;
    return generators.slice(0, numbers.isKnownIrreducible ? 1 : undefined).every((generator) => {
      const image = imageOf(field, f, generator);
      return image[f.degree] !== 0 && gcdInPlace(field, image, imageOf(field, g, generator)).length === 1;
    });
  }
  return false;
}

/** The gcd, with a positive rational leading coefficient and coprime integer layers. Coprime polynomials give 1. */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  if (f.degree === 0 || g.degree === 0) return Polynomial.ONE;
  if (f.field === undefined && g.field === undefined)
    return Polynomial.ofIntegers(integerGcd(f.layers[0], g.layers[0]));
  if (f.isZero() || g.isZero()) return tidy(f.add(g));
  if (arePlainlyCoprime(f, g)) return Polynomial.ONE;
  const rational = Polynomial.ofIntegers([...f.layers, ...g.layers].reduce(integerGcd));
  if (!rational.isConstant()) return rational.mul(polynomialGcd(f.div(rational), g.div(rational)));
  if (integerGcd(f.integerMultiple(), g.integerMultiple()).length === 1) return Polynomial.ONE;
  let [a, b] = [f, g];
  while (!b.isZero()) [a, b] = [b, a.remainder(b).monic()];
  return tidy(a);
}

export function gcdOfAll(polynomials: readonly Polynomial[]): Polynomial {
  const [first, ...others] = polynomials.filter((f) => !f.isZero()).sort((f, g) => f.degree - g.degree);
  if (others.length === 0) return polynomialGcd(first ?? Polynomial.ZERO, Polynomial.ZERO);
  return others.reduce(polynomialGcd, first);
}

export function withoutCommonFactor(polynomials: Polynomial[]): Polynomial[] {
  const common = gcdOfAll(polynomials);
  return common.isConstant() ? polynomials : mapped(polynomials, (f) => f.div(common));
}

/** Writes f ≠ 0 as root²·rest, where `rest` has no repeated root. */
export function splitOffSquare(f: Polynomial): { root: Polynomial; rest: Polynomial } {
  const repeated = polynomialGcd(f, f.derivative());
  if (repeated.isConstant()) return { root: Polynomial.ONE, rest: f };
  const twice = polynomialGcd(repeated, f.div(repeated));
  const { root, rest } = splitOffSquare(f.div(twice.mul(twice)));
  return { root: root.mul(twice), rest };
}
