import { bitBound, lcm, type Sign, signOf } from "../../arithmetic/integer.js";
import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { mapped } from "../../support/lists.js";
import * as integers from "../integer/integer-polynomial.js";
import { commonField } from "./compositum.js";
import { Enclosure } from "./enclosure.js";
import { leadingOf, type NumberField } from "./number-field.js";

type IntegerPolynomial = integers.IntegerPolynomial;

/** A real algebraic number: a polynomial of degree at most 0. */
export type Scalar = Polynomial;

/**
 * An immutable polynomial in t with real algebraic coefficients: Σ layers[k](t)·α^k / denominator, where α generates
 * `field`. Without a field it is rational and has one layer. Operands from different fields meet in a common one.
 */
export class Polynomial {
  static readonly ZERO = Polynomial.ofIntegers([]);
  static readonly ONE = Polynomial.ofIntegers([1n]);
  static readonly T = Polynomial.ofIntegers([0n, 1n]);

  /** −1 for zero. */
  readonly degree: number;
  private knownEnclosure: Enclosure | undefined = undefined;
  private knownPrimitive: IntegerPolynomial | undefined = undefined;
  private knownDerivative: Polynomial | undefined = undefined;
  private knownNorm: { norm: Polynomial; cofactor: Polynomial } | undefined = undefined;

  private constructor(
    readonly layers: readonly IntegerPolynomial[],
    readonly denominator: bigint,
    readonly field: NumberField | undefined,
  ) {
    let count = 0;
    for (const layer of layers) count = Math.max(count, layer.length);
    this.degree = count - 1;
  }

  /** From the constant term up. */
  static ofIntegers(coefficients: readonly bigint[]): Polynomial {
    const isTrimmed = coefficients[coefficients.length - 1] !== 0n;
    return new Polynomial([isTrimmed ? coefficients : integers.trimmed(coefficients.slice())], 1n, undefined);
  }

  /** For coprime coefficients with a positive leading one. */
  static ofPrimitive(coefficients: IntegerPolynomial): Polynomial {
    const f = Polynomial.ofIntegers(coefficients);
    f.knownPrimitive = coefficients;
    return f;
  }

  static constant(value: Rational | bigint): Scalar {
    if (typeof value === "bigint") return Polynomial.ofIntegers([value]);
    return value.sign() === 0 ? Polynomial.ZERO : new Polynomial([[value.numerator]], value.denominator, undefined);
  }

  /** Σ coefficients[i]·tⁱ. */
  static ofScalars(coefficients: readonly Scalar[]): Polynomial {
    return coefficients.reduceRight((sum, coefficient) => sum.mul(Polynomial.T).add(coefficient), Polynomial.ZERO);
  }

  /** Needs trimmed layers and a positive denominator. */
  static ofLayers(layers: readonly IntegerPolynomial[], denominator: bigint, field?: NumberField): Polynomial {
    if (field === undefined && denominator === 1n && layers.length === 1) return new Polynomial(layers, 1n, undefined);
    let reduced = field === undefined ? layers : field.reduce(layers);
    if (reduced.length === 0) return Polynomial.ZERO;
    let common = denominator;
    for (const layer of reduced) common = integers.content(layer, common);
    if (common !== 1n) reduced = mapped(reduced, (layer) => integers.divideByInteger(layer, common));
    return new Polynomial(reduced, common === 1n ? denominator : denominator / common, reduced[1] && field);
  }

  isZero(): boolean {
    return this.degree < 0;
  }

  /** True for zero too. */
  isConstant(): boolean {
    return this.degree <= 0;
  }

  equals(other: Polynomial): boolean {
    if (other === this) return true;
    if (this.degree !== other.degree) return false;
    if (this.field !== undefined || other.field !== undefined) return this.sub(other).isZero();
    return this.denominator === other.denominator && this.layers[0].every((c, i) => c === other.layers[0][i]);
  }

  coefficient(index: number): Scalar {
    const layers = mapped(this.layers, (layer) => (layer[index] ? [layer[index]] : []));
    return Polynomial.ofLayers(layers, this.denominator, this.field);
  }

  coefficients(): Scalar[] {
    return Array.from({ length: this.degree + 1 }, (_, index) => this.coefficient(index));
  }

  leading(): Scalar {
    return this.coefficient(this.degree);
  }

  /** The exact sign of the leading coefficient; so, of a scalar. */
  sign(): Sign {
    if (this.field === undefined) return signOf(this.layers[0][this.degree] ?? 0n);
    const { enclosure } = this.leading();
    return untilDecided((precision) => enclosure.scaledAt(Interval.ZERO.withPrecision(precision)).sign());
  }

  /** A scalar that has no field, as a fraction. */
  toRational(): Rational | undefined {
    return this.field === undefined ? Rational.of(this.layers[0][0] ?? 0n, this.denominator) : undefined;
  }

  add(other: Polynomial): Polynomial {
    return this.isZero() ? other : this.combine(other, integers.add);
  }

  sub(other: Polynomial): Polynomial {
    return this.combine(other, integers.subtract);
  }

  neg(): Polynomial {
    return this.scale(-1n);
  }

  scale(factor: Rational | bigint): Polynomial {
    if (factor === 1n) return this;
    const [top, bottom] = typeof factor === "bigint" ? [factor, 1n] : [factor.numerator, factor.denominator];
    const layers = mapped(this.layers, (layer) => integers.scale(layer, top));
    return Polynomial.ofLayers(layers, this.denominator * bottom, this.field);
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero() || other.isZero()) return Polynomial.ZERO;
    if (other === Polynomial.ONE || this === Polynomial.ONE) return other === Polynomial.ONE ? this : other;
    const denominator = this.denominator * other.denominator;
    if (this.field === undefined && other.field === undefined) {
      return Polynomial.ofLayers([integers.multiply(this.layers[0], other.layers[0])], denominator);
    }
    const [f, g] = inCommonField(this, other);
    const layers = new Array<IntegerPolynomial>(f.layers.length + g.layers.length - 1).fill([]);
    f.layers.forEach((left, i) => {
      g.layers.forEach((right, j) => {
        layers[i + j] = integers.add(layers[i + j], integers.multiply(left, right));
      });
    });
    return Polynomial.ofLayers(layers, f.denominator * g.denominator, f.field ?? g.field);
  }

  pow(exponent: number): Polynomial {
    if (exponent <= 1) return exponent === 0 ? Polynomial.ONE : this;
    const half = this.pow(exponent >> 1);
    return exponent % 2 === 0 ? half.mul(half) : half.mul(half).mul(this);
  }

  /** The quotient by a non-zero scalar, or by a polynomial that is known to divide this one. */
  div(divisor: Polynomial): Polynomial {
    if (divisor.isZero()) throw new RangeError("a division by the zero polynomial");
    if (divisor.field !== undefined) return this.mul(divisor.cofactor()).div(divisor.norm());
    const quotient = this.divIfExact(divisor);
    if (quotient === undefined) throw new RangeError("a division of polynomials is not exact");
    return quotient;
  }

  /** For rational coefficients: the multiple with coprime integer ones and a positive leading one. */
  primitivePart(): IntegerPolynomial {
    this.knownPrimitive ??= integers.primitive(this.layers[0]);
    return this.knownPrimitive;
  }

  /** The quotient by a non-zero polynomial with rational coefficients, if that divides this one. */
  divIfExact(divisor: Polynomial): Polynomial | undefined {
    const unit = divisor.primitivePart();
    const layers: IntegerPolynomial[] = [];
    for (const layer of this.layers) {
      const quotient = integers.exactQuotient(layer, unit);
      if (quotient === undefined) return undefined;
      layers.push(quotient);
    }
    const content = divisor.layers[0][divisor.degree] / unit[divisor.degree];
    const quotient = Polynomial.ofLayers(layers, this.denominator, this.field);
    return content === divisor.denominator ? quotient : quotient.scale(Rational.of(divisor.denominator, content));
  }

  remainder(divisor: Polynomial): Polynomial {
    const monic = divisor.monic();
    let rest: Polynomial = this;
    while (rest.degree >= monic.degree) {
      rest = rest.sub(monic.mul(rest.leading().mul(Polynomial.T.pow(rest.degree - monic.degree))));
    }
    return rest;
  }

  monic(): Polynomial {
    return this.isZero() ? this : this.div(this.leading());
  }

  /** The positive rational number by which this must be divided to have coprime integer layers. */
  content(): Rational {
    const common = this.layers.reduce((sum, layer) => integers.content(layer, sum), 0n);
    return Rational.of(common, this.denominator);
  }

  derivative(): Polynomial {
    this.knownDerivative ??= Polynomial.ofLayers(
      mapped(this.layers, integers.derivative),
      this.denominator,
      this.field,
    );
    return this.knownDerivative;
  }

  /** t^degree·f(1/t). */
  reversed(): Polynomial {
    const flip = (layer: IntegerPolynomial): IntegerPolynomial =>
      integers.trimmed(Array.from({ length: this.degree + 1 }, (_, i) => layer[this.degree - i] ?? 0n));
    return Polynomial.ofLayers(mapped(this.layers, flip), this.denominator, this.field);
  }

  /** This polynomial of `inner`. For a scalar, its value there. */
  compose(inner: Polynomial): Polynomial {
    return this.coefficients().reduceRight((sum, coefficient) => sum.mul(inner).add(coefficient), Polynomial.ZERO);
  }

  /** A rational multiple, this·cofactor(), that is zero only if this is. */
  norm(): Polynomial {
    return this.field === undefined ? this : this.normAndCofactor(this.field).norm;
  }

  cofactor(): Polynomial {
    return this.field === undefined ? Polynomial.ONE : this.normAndCofactor(this.field).cofactor;
  }

  /** The sum of the conjugates over `field`, which must be this polynomial's if it has one. */
  traceIn(field: NumberField): Polynomial {
    const traces = field.traces();
    const terms = mapped(field.reduce(this.layers), (layer, k) => integers.scale(layer, traces[k]));
    return Polynomial.ofLayers([terms.reduce(integers.add, [])], this.denominator);
  }

  /** An integer polynomial among whose roots are all of this one's. */
  integerMultiple(): IntegerPolynomial {
    return this.norm().layers[0];
  }

  get enclosure(): Enclosure {
    this.knownEnclosure ??= new Enclosure(this.layers, this.denominator, this.field?.generator);
    return this.knownEnclosure;
  }

  /** About the number of bits that a coefficient takes to write. */
  get bits(): number {
    return Math.max(...mapped(this.layers, integers.height)) + bitBound(this.denominator);
  }

  /** Whether its coefficients are integers. */
  private isPlain(): boolean {
    return this.field === undefined && this.denominator === 1n;
  }

  private combine(other: Polynomial, operation: typeof integers.add): Polynomial {
    if (other.isZero()) return this;
    if (this.isPlain() && other.isPlain()) return Polynomial.ofLayers([operation(this.layers[0], other.layers[0])], 1n);
    const [f, g] = inCommonField(this, other);
    const denominator = f.denominator === g.denominator ? f.denominator : lcm(f.denominator, g.denominator);
    const [left, right] = denominator === 1n ? [1n, 1n] : [denominator / f.denominator, denominator / g.denominator];
    const layers: IntegerPolynomial[] = [];
    for (let k = 0; k < Math.max(f.layers.length, g.layers.length); k++) {
      layers.push(operation(integers.scale(f.layers[k] ?? [], left), integers.scale(g.layers[k] ?? [], right)));
    }
    return Polynomial.ofLayers(layers, denominator, f.field ?? g.field);
  }

  /** Faddeev and LeVerrier's recurrence for the determinant and adjugate of multiplication by this. */
  private normAndCofactor(field: NumberField): { norm: Polynomial; cofactor: Polynomial } {
    if (this.knownNorm === undefined && field.isKnownIrreducible && field.modulus[1] === 0n) {
      // For α² = −m, the norm of A + B·α is A² + m·B².
      const [first, second] = mapped(this.layers, (layer) => integers.multiply(layer, layer));
      const norm = integers.add(first, integers.scale(second, field.modulus[0]));
      const cofactor = new Polynomial([this.layers[0], integers.scale(this.layers[1], -1n)], this.denominator, field);
      this.knownNorm = { norm: Polynomial.ofLayers([norm], this.denominator ** 2n), cofactor };
    }
    while (this.knownNorm === undefined) {
      field.makeInvertible(leadingOf(this.layers));
      const { degree } = field;
      let cofactor = Polynomial.ONE;
      let product = this.mul(cofactor);
      for (let k = 1; k < degree && field.degree === degree; k++) {
        cofactor = product.sub(product.traceIn(field).scale(Rational.of(1n, BigInt(k))));
        product = this.mul(cofactor);
      }
      // If the modulus dropped on the way, the traces were out of date.
      if (field.degree === degree) this.knownNorm = { norm: product, cofactor };
    }
    return this.knownNorm;
  }
}

function inCommonField(f: Polynomial, g: Polynomial): [Polynomial, Polynomial] {
  if (f.field === g.field || f.field === undefined || g.field === undefined) return [f, g];
  const field = commonField(f.field, g.field);
  return [liftedTo(field, f), liftedTo(field, g)];
}

/** The same polynomial, written in a field of which its own is a known subfield. */
export function liftedTo(field: NumberField, f: Polynomial): Polynomial {
  if (f.field === undefined || f.field === field) return f;
  const generator = field.subfields.get(f.field) as Scalar;
  const layers = mapped(f.layers, (layer) => Polynomial.ofLayers([layer], f.denominator));
  return layers.reduceRight((sum, layer) => sum.mul(generator).add(layer));
}

/** The positive rational number that makes all of `polynomials` integral and coprime when it multiplies them. */
export function clearingFactor(polynomials: readonly Polynomial[]): Rational {
  let [top, bottom] = [1n, 0n];
  for (const f of polynomials) top = f.denominator === 1n ? top : lcm(top, f.denominator);
  for (const f of polynomials) {
    for (const layer of f.layers) bottom = integers.content(layer, bottom);
  }
  return bottom === 0n ? Rational.ONE : Rational.of(top, bottom);
}
