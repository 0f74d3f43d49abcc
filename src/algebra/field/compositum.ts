import { exactSqrt } from "../../arithmetic/integer.js";
import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { mapped } from "../../support/lists.js";
import { squareFreePart } from "../integer/integer-gcd.js";
import { type IntegerPolynomial, primitive } from "../integer/integer-polynomial.js";
import { RealRoot, sortedDistinct } from "../roots/real-root.js";
import { NumberField } from "./number-field.js";
import { liftedTo, Polynomial, type Scalar } from "./polynomial.js";

export function generatorOf(field: NumberField): Scalar {
  return Polynomial.ofLayers([[], [1n]], 1n, field);
}

/** The real root of f that `enclose` encloses at every precision. */
export function rootEnclosedBy(f: IntegerPolynomial, enclose: (precision: number) => Interval): RealRoot {
  let candidates = sortedDistinct(RealRoot.allOf(f));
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

/** A factor over `first` of the modulus of `second` that has its generator as a root: known roots are divided out. */
function relativeModulus(first: NumberField, second: NumberField): Polynomial {
  let modulus = Polynomial.ofIntegers(second.modulus);
  for (const [subfield, image] of [[first, generatorOf(first)] as const, ...first.subfields]) {
    const factor = Polynomial.T.sub(image);
    if (subfield.generator.compare(second.generator) === 0) return factor;
    if (modulus.compose(image).isZero()) modulus = modulus.div(factor);
  }
  return modulus;
}

/**
 * Q(γ) for γ = β + cα, where β is a root of g over Q(α), at the first c for which the norm N of h = g(t − cα) is
 * square-free. Differentiating N by c gives α = Trace(α·h′·N/h)(γ) / N′(γ).
 */
function compositum(first: NumberField, second: NumberField, g: Polynomial): NumberField {
  const alpha = generatorOf(first);
  for (let c = 1n; ; c++) {
    const h = g.compose(Polynomial.T.sub(alpha.scale(c)));
    const norm = h.norm();
    const sums = primitive(norm.layers[0]);
    if (first.degree === 1) return commonField(second, first);
    if (h.field === undefined || squareFreePart(sums).length < sums.length) continue;
    const trace = alpha.mul(h.derivative()).mul(h.cofactor()).traceIn(first);
    if (norm.degree !== h.degree * first.degree) continue;
    const factor = Interval.point(Number(c));
    const enclose = (bits: number): Interval =>
      first.generator.enclose(bits).mul(factor).add(second.generator.enclose(bits));
    const field = new NumberField(rootEnclosedBy(sums, enclose));
    const at = (f: Polynomial): Scalar =>
      Polynomial.ofLayers(
        mapped(f.layers[0], (n) => (n ? [n] : [])),
        f.denominator,
        field,
      );
    const alphaImage = at(trace).div(at(norm.derivative()));
    embed(field, first, alphaImage);
    embed(field, second, generatorOf(field).sub(alphaImage.scale(c)));
    return field;
  }
}

/** A field that is each of the two, or knows it as a subfield. */
export function commonField(first: NumberField, second: NumberField): NumberField {
  const candidates = [first, second, ...first.extensions];
  const known = candidates.find((field) => contains(field, first) && contains(field, second));
  if (known !== undefined) return known;
  if (first.degree < second.degree) return commonField(second, first);
  let image = second.degree === 1 ? generatorOf(second) : quadraticImage(first, second);
  if (image === undefined) {
    const modulus = relativeModulus(first, second);
    if (modulus.degree > 1) return compositum(first, second, modulus);
    image = modulus.monic().coefficient(0).neg();
  }
  embed(first, second, image);
  return first;
}

/** A field that holds all of `polynomials`; undefined if they are rational. */
export function fieldOf(polynomials: readonly Polynomial[]): NumberField | undefined {
  let common: NumberField | undefined;
  for (const { field } of polynomials) common = field && common ? commonField(common, field) : (common ?? field);
  return common;
}
