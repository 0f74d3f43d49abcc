import { exactSqrt } from "../arithmetic/integer.js";
import { Interval, untilDecided } from "../arithmetic/interval.js";
import { Rational } from "../arithmetic/rational.js";
import { polynomialGcd } from "./gcd.js";
import { squareFreePart } from "./integer-gcd.js";
import { type IntegerPolynomial, primitive } from "./integer-polynomial.js";
import { NumberField } from "./number-field.js";
import { liftedTo, Polynomial, type Scalar } from "./polynomial.js";
import { RealRoot } from "./real-root.js";

export function generatorOf(field: NumberField): Scalar {
  return Polynomial.ofLayers([[], [1n]], 1n, field);
}

/** The real root of f that `enclose` encloses at every precision. */
export function rootEnclosedBy(f: IntegerPolynomial, enclose: (precision: number) => Interval): RealRoot {
  let candidates = RealRoot.allOf(f);
  return untilDecided((precision) => {
    const value = enclose(precision);
    candidates = candidates.filter((root) => root.enclose(precision).overlaps(value));
    if (candidates.length === 0) throw new RangeError("an enclosure holds no root of its polynomial");
    return candidates.length === 1 ? candidates[0] : undefined;
  });
}

function contains(field: NumberField, subfield: NumberField): boolean {
  return field === subfield || field.subfields.has(subfield);
}

function embed(field: NumberField, subfield: NumberField, generator: Scalar): void {
  field.subfields.set(subfield, generator);
  for (const [smaller, image] of subfield.subfields) {
    if (!contains(field, smaller)) field.subfields.set(smaller, liftedTo(field, image));
  }
  for (const known of field.subfields.keys()) known.extensions.push(field);
}

/** The generator of `second` in `first`, if both are quadratic and their discriminants differ by a square. */
function quadraticImage(first: NumberField, second: NumberField): Scalar | undefined {
  if (first.degree !== 2 || second.degree !== 2) return undefined;
  const [[c1, b1], [c2, b2]] = [first.modulus, second.modulus];
  const [d1, d2] = [b1 * b1 - 4n * c1, b2 * b2 - 4n * c2];
  const root = exactSqrt(d1 * d2);
  if (root === undefined) return undefined;
  // 2α + b is a square root of the discriminant.
  const radical = (field: NumberField, b: bigint): Scalar => generatorOf(field).scale(2n).add(Polynomial.constant(b));
  const sign = BigInt(radical(first, b1).sign() * radical(second, b2).sign());
  const image = radical(first, b1).scale(Rational.of(sign * root, d1));
  return image.sub(Polynomial.constant(b2)).scale(Rational.of(1n, 2n));
}

/** Q(α + cβ), for the first c at which the sums of conjugates are distinct; then it contains α and β. */
function compositum(first: NumberField, second: NumberField): NumberField {
  for (let c = 1n; ; c++) {
    const [alpha, beta] = [first.modulus, second.modulus].map(Polynomial.ofIntegers);
    const sums = alpha.compose(Polynomial.T.sub(generatorOf(second).scale(c))).integerMultiple();
    if (sums.length - 1 !== alpha.degree * beta.degree || squareFreePart(sums).length < sums.length) continue;
    const factor = Interval.point(Number(c));
    const field = new NumberField(
      rootEnclosedBy(primitive(sums), (bits) =>
        first.generator.enclose(bits).add(second.generator.enclose(bits).mul(factor)),
      ),
    );
    const gamma = generatorOf(field);
    const linear = polynomialGcd(beta, alpha.compose(gamma.sub(Polynomial.T.scale(c))));
    const betaImage = linear.monic().coefficient(0).neg();
    embed(field, second, betaImage);
    embed(field, first, gamma.sub(betaImage.scale(c)));
    return field;
  }
}

/** A field that is each of the two, or knows it as a subfield. */
export function commonField(first: NumberField, second: NumberField): NumberField {
  const candidates = [first, second, ...first.extensions];
  const known = candidates.find((field) => contains(field, first) && contains(field, second));
  if (known !== undefined) return known;
  const image = second.degree === 1 ? generatorOf(second) : quadraticImage(first, second);
  if (image === undefined) return first.degree === 1 ? commonField(second, first) : compositum(first, second);
  embed(first, second, image);
  return first;
}
