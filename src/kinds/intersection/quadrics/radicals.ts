import { generatorOf } from "../../../algebra/field/compositum.js";
import type { NumberField } from "../../../algebra/field/number-field.js";
import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { squareRootOf } from "../../../algebra/univariate/roots.js";
import { exactSqrt } from "../../../arithmetic/integer.js";
import { Rational } from "../../../arithmetic/rational.js";

/** Square roots, each in as small a field as is easily found. */

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n];

/** The square root of `value`, if both are rational. */
export function rationalSquareRoot(value: Scalar): Scalar | undefined {
  const fraction = value.toRational();
  if (fraction === undefined) return undefined;
  const root = exactSqrt(fraction.numerator * fraction.denominator);
  return root === undefined ? undefined : Polynomial.constant(Rational.of(root, fraction.denominator));
}

/** One of the two square roots of a positive number. */
export function squareRoot(value: Scalar): Scalar {
  // Write it as outside²·inside, where `inside` has integer layers and no small square factor.
  const { denominator } = value;
  const integral = value.scale(denominator * denominator);
  let [outside, content] = [1n, integral.content().numerator];
  for (const prime of SMALL_PRIMES) {
    while (content % (prime * prime) === 0n) [outside, content] = [outside * prime, content / (prime * prime)];
  }
  outside *= exactSqrt(content) ?? 1n;
  const inside = integral.scale(Rational.of(1n, outside * outside));
  const root = inside.field === undefined ? squareRootOf(inside) : nestedRoot(inside, inside.field);
  return root.scale(Rational.of(outside, denominator));
}

/** √(u + v·α) for integers u and v ≠ 0, where α = √d generates `field`. */
function nestedRoot(value: Scalar, field: NumberField): Scalar {
  if (field.degree !== 2 || field.modulus[1] !== 0n) return squareRootOf(value);
  const [u, v] = value.layers.map((layer) => layer[0] ?? 0n);
  const d = -field.modulus[0];
  // If it is (x + y·α)², then its norm is a square n², and x² = (u ± n)/2.
  const n = exactSqrt(u * u - v * v * d);
  for (const twice of n === undefined ? [] : [u + n, u - n]) {
    const x = rationalSquareRoot(Polynomial.constant(Rational.of(twice, 2n)));
    if (x !== undefined) return x.add(generatorOf(field).scale(v).div(x.scale(2n)));
  }
  // The new field holds α = (root² − u)/v. Saying so spares a compositum of twice the degree.
  const root = squareRootOf(value);
  root.field?.subfields.set(field, root.mul(root).sub(Polynomial.constant(u)).scale(Rational.of(1n, v)));
  return root;
}

/** The distinct real ratios (u : v) with a·u² + b·u·v + c·v² = 0. Needs a form that is not zero. */
export function binaryRoots(a: Scalar, b: Scalar, c: Scalar): [Scalar, Scalar][] {
  if (a.isZero()) {
    const first: [Scalar, Scalar] = [Polynomial.ONE, Polynomial.ZERO];
    return b.isZero() ? [first] : [first, [c.neg(), b]];
  }
  const discriminant = b.mul(b).sub(a.mul(c).scale(4n));
  if (discriminant.isZero()) return [[b.neg(), a.scale(2n)]];
  if (discriminant.sign() < 0) return [];
  const root = squareRoot(discriminant);
  return [root, root.neg()].map((signed) => [signed.sub(b), a.scale(2n)]);
}
