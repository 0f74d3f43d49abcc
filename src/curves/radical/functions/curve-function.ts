import { clearingFactor, Polynomial } from "../../../algebra/field/polynomial.js";
import { gcdOfAll, polynomialGcd, splitOffSquare, withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { squareRootOf } from "../../../algebra/univariate/roots.js";
import { exactSqrt } from "../../../arithmetic/integer.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { Form } from "./form.js";
import { Quotient } from "./quotient.js";

/**
 * A function (a + b·s)/d on a Weierstrass or rational curve, in lowest terms with integral layers.
 * Every operation takes a gcd unless d is constant, so sums of many terms are quicker as forms.
 */
export class CurveFunction {
  static readonly ZERO = CurveFunction.of(Polynomial.ZERO);
  static readonly ONE = CurveFunction.of(Polynomial.ONE);
  static readonly T = CurveFunction.of(Polynomial.T);

  private knownFactors: Quotient | undefined = undefined;
  private knownProduct: { value: Polynomial | undefined } | undefined = undefined;
  private knownEquation: Polynomial[] | undefined = undefined;

  private constructor(
    readonly numerator: Form,
    readonly d: Polynomial,
  ) {}

  /** Needs d ≠ 0. */
  static of(numerator: Form | Polynomial, d = Polynomial.ONE): CurveFunction {
    let top = numerator instanceof Form ? numerator : Form.of(numerator);
    let bottom = d;
    const common = d.isConstant() ? d : gcdOfAll([d, top.a, top.b]);
    if (!common.isConstant()) [top, bottom] = [top.over(common), d.div(common)];
    if (bottom.field !== undefined) [top, bottom] = [top.over(bottom.leading()), bottom.monic()];
    const factor = clearingFactor([bottom, top.b, top.a]);
    if (factor.numerator === factor.denominator) return new CurveFunction(top, bottom);
    return new CurveFunction(top.scale(factor), bottom.scale(factor));
  }

  /** Needs a denominator that is not zero. */
  static quotient(numerator: Form, denominator: Form): CurveFunction {
    const { a, b, p } = denominator;
    if (b.isZero()) return CurveFunction.of(numerator, a);
    if (!a.isZero()) return CurveFunction.of(numerator.mul(denominator.conjugate()), denominator.norm());
    return CurveFunction.of(numerator.mul(new Form(a, Polynomial.ONE, p)), b.mul(p as Polynomial));
  }

  /** The coordinate s of the curve s² = p. */
  static s(p: Polynomial): CurveFunction {
    return new CurveFunction(new Form(Polynomial.ZERO, Polynomial.ONE, p), Polynomial.ONE);
  }

  static constant(value: Rational | bigint): CurveFunction {
    return CurveFunction.of(Polynomial.constant(value));
  }

  get a(): Polynomial {
    return this.numerator.a;
  }

  get b(): Polynomial {
    return this.numerator.b;
  }

  get factors(): Quotient {
    this.knownFactors ??= new Quotient([this.numerator], [Form.of(this.d)]);
    return this.knownFactors;
  }

  /** Coprime polynomials in t with Σ equation[k]·fᵏ = 0: the paper's (d·f − a)² − b²·p, or d·f − a if b is zero. */
  get equation(): readonly Polynomial[] {
    if (this.b.isZero()) return [this.a.neg(), this.d];
    const { a, d, reducedNorm } = this;
    this.knownEquation ??= withoutCommonFactor(
      reducedNorm ? [reducedNorm, a.scale(-2n), d] : [this.numerator.norm(), a.mul(d).scale(-2n), d.pow(2)],
    );
    return this.knownEquation;
  }

  /** The norm of the numerator over d, if d is rational and divides it. So it does if each pole lies on one sheet only. */
  get reducedNorm(): Polynomial | undefined {
    const { d } = this;
    this.knownProduct ??= { value: d.field || d.isConstant() ? undefined : this.numerator.norm().divIfExact(d) };
    return this.knownProduct.value;
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  /** Whether it is one real number. */
  isConstant(): boolean {
    return this.b.isZero() && this.a.isConstant() && this.d.isConstant();
  }

  add(other: CurveFunction): CurveFunction {
    if (this.d.equals(other.d)) return CurveFunction.of(this.numerator.add(other.numerator), this.d);
    const common = polynomialGcd(this.d, other.d);
    const [mine, theirs] = [this.d.div(common), other.d.div(common)];
    return CurveFunction.of(this.numerator.times(theirs).add(other.numerator.times(mine)), this.d.mul(theirs));
  }

  sub(other: CurveFunction): CurveFunction {
    return this.add(other.neg());
  }

  neg(): CurveFunction {
    return new CurveFunction(this.numerator.scale(-1n), this.d);
  }

  scale(factor: Rational | bigint): CurveFunction {
    return factor === 1n ? this : CurveFunction.of(this.numerator.scale(factor), this.d);
  }

  mul(other: CurveFunction): CurveFunction {
    return CurveFunction.of(this.numerator.mul(other.numerator), this.d.mul(other.d));
  }

  /** Needs a divisor that is not zero. */
  div(other: CurveFunction): CurveFunction {
    return CurveFunction.quotient(this.numerator.times(other.d), other.numerator.times(this.d));
  }

  /** d/dt. */
  derivative(): CurveFunction {
    const p = this.b.isZero() ? undefined : this.numerator.p;
    const denominator = Form.of(this.d);
    const top = this.numerator
      .derive(p)
      .times(this.d)
      .sub(this.numerator.mul(denominator.derive(p)));
    const square = this.d.mul(this.d);
    return p === undefined
      ? CurveFunction.of(top, square)
      : CurveFunction.quotient(top, new Form(Polynomial.ZERO, square.scale(2n), p));
  }
}

/** A curve on which some polynomial has a square root. */
export interface RootCurve {
  readonly p: Polynomial | undefined;
  readonly root: CurveFunction;
}

/**
 * The irreducible real curves that make up w² = radicand, each with w as a function on it. That is one Weierstrass
 * curve, or two rational curves if the radicand is a real square, or one if it is zero. A negative constant p stands
 * for two complex conjugate curves, which have only isolated real points.
 */
export function curvesOfSquareRoot(radicand: Polynomial): RootCurve[] {
  if (radicand.isZero()) return [{ p: undefined, root: CurveFunction.ZERO }];
  const { root, rest } = splitOffSquare(radicand);
  if (rest.isConstant() && rest.sign() > 0) {
    const positive = CurveFunction.of(root.mul(squareRootOf(rest)));
    return mapped([positive, positive.neg()], (branch) => ({ p: undefined, root: branch }));
  }
  const { numerator, denominator } = rest.content();
  // √(n/m·q) = √(n·m·q)/m. Take out of n·m what is easily seen to be a square.
  const outside = squareDivisorRoot(numerator * denominator);
  const p = rest.scale(denominator * denominator).div(Polynomial.constant(outside * outside));
  const multiple = new Form(Polynomial.ZERO, root.scale(outside), p);
  return [{ p, root: CurveFunction.of(multiple, Polynomial.constant(denominator)) }];
}

/** Some r with r² dividing n > 0: all of a square, and else the powers of 2, 3 and 5. */
function squareDivisorRoot(n: bigint): bigint {
  let [root, rest] = [1n, n];
  for (const prime of [2n, 3n, 5n]) {
    while (rest % (prime * prime) === 0n) [root, rest] = [root * prime, rest / (prime * prime)];
  }
  return root * (exactSqrt(rest) ?? 1n);
}
