import { Evaluator } from "../../../algebra/enclosure/evaluator.js";
import { Polynomial } from "../../../algebra/field/polynomial.js";
import { integerGcd, squareFreePart } from "../../../algebra/integer/integer-gcd.js";
import {
  derivative,
  type IntegerPolynomial,
  multiply,
  primitive,
  quotient,
} from "../../../algebra/integer/integer-polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { toScalar } from "../../../algebra/univariate/roots.js";
import { bitBound } from "../../../arithmetic/integer.js";
import { DOUBLE, type Interval, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { Rational } from "../../../arithmetic/rational.js";
import { simplestFraction } from "../../../arithmetic/simplest-fraction.js";
import { mapped } from "../../../support/lists.js";
import { eliminate } from "../elimination/eliminate.js";
import { degreeInU } from "../elimination/fibre-system.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { Form } from "../functions/form.js";
import type { HalfBranch } from "../functions/half-branch.js";
import { Limit } from "../functions/limit.js";

/** A real algebraic number, known through enclosures and, at a price, through a polynomial. */
export interface Value {
  enclose(precision: number): Interval;
  /** A square-free polynomial with this number as a root. */
  polynomial(): IntegerPolynomial;
  /** The number if it is a fraction that stands out at `precision`, or at its own. Undefined proves nothing. */
  fraction(precision?: number): Rational | undefined;
  /** A precision that follows the length of the coefficients behind it. */
  readonly guessingPrecision: number;
}

/** A fraction in `enclosure` that is too short to lie there by chance. The odds are 2^-margin. It is only a guess. */
export function guessFraction(enclosure: Interval, margin = 8): Rational | undefined {
  if (!enclosure.isBounded()) return undefined;
  const guess = simplestFraction(enclosure);
  return 2 * bitBound(guess.denominator) + enclosure.widthExponent() < -margin ? guess : undefined;
}

/** A precision at which a fraction that is made of a few coefficients of these functions stands out. */
export function guessingPrecision(functions: readonly CurveFunction[]): number {
  const bits = Math.max(...functions.flatMap(({ a, b, d }) => [a.bits, b.bits, d.bits]));
  return Math.min(96 + 8 * bits, 8192);
}

/** Roots of one polynomial share their work. An entry lives only as long as that polynomial, so no longer than its job. */
const VALUES_OVER_ROOTS = new WeakMap<IntegerPolynomial, Map<CurveFunction, IntegerPolynomial>>();

/** A square-free polynomial whose roots include the finite values of f over all complex roots of g. */
export function valuesOverRoots(f: CurveFunction, g: IntegerPolynomial): IntegerPolynomial {
  const known = VALUES_OVER_ROOTS.get(g) ?? new Map<CurveFunction, IntegerPolynomial>();
  const values = known.get(f) ?? eliminateParameter(f, g);
  VALUES_OVER_ROOTS.set(g, known.set(f, values));
  return values;
}

function eliminateParameter(f: CurveFunction, g: IntegerPolynomial): IntegerPolynomial {
  if (f.isConstant()) return squareFreePart(Polynomial.T.mul(f.d).sub(f.a).integerMultiple());
  const degree = degreeInU(f.equation);
  const equation = Array.from({ length: degree + 1 }, (_, i) => Form.of(equationAt(f, (c) => c.coefficient(i))));
  const { form } = eliminate(mapped(Polynomial.ofIntegers(g).coefficients(), Form.of), equation, undefined);
  return squareFreePart(primitive(form.a.integerMultiple()));
}

/** The equation of f as a polynomial in f, after `specialise` has made each coefficient a number. */
function equationAt(f: CurveFunction, specialise: (coefficient: Polynomial) => Polynomial): Polynomial {
  return Polynomial.ofScalars(mapped(f.equation, specialise));
}

function valuePolynomial(f: CurveFunction, t: RealRoot | undefined): IntegerPolynomial {
  if (t === undefined) {
    const degree = degreeInU(f.equation);
    return squareFreePart(primitive(equationAt(f, (c) => c.coefficient(degree)).integerMultiple()));
  }
  if (t.knownFraction() === undefined) return valuesOverRoots(f, t.polynomial);
  const point = toScalar(t);
  return squareFreePart(primitive(equationAt(f, (c) => c.compose(point)).integerMultiple()));
}

/** The limit of a function at a point of the parameter curve. */
export class FunctionValue extends Limit implements Value {
  private knownPolynomial: IntegerPolynomial | undefined = undefined;
  private knownFraction: Rational | undefined = undefined;
  private guessedAt = 0;

  constructor(
    readonly f: CurveFunction,
    half: HalfBranch,
  ) {
    super(f.factors, half);
  }

  polynomial(): IntegerPolynomial {
    const fraction = this.fraction();
    if (fraction !== undefined) return [-fraction.numerator, fraction.denominator];
    this.knownPolynomial ??= valuePolynomial(this.f, this.half.start);
    return this.knownPolynomial;
  }

  get guessingPrecision(): number {
    return guessingPrecision([this.f]);
  }

  fraction(greatest = this.guessingPrecision): Rational | undefined {
    for (const precision of [DOUBLE, greatest]) {
      if (this.knownFraction !== undefined || precision <= this.guessedAt) continue;
      this.guessedAt = precision;
      const enclosure = this.enclose(precision);
      const guess = enclosure.isPoint() && enclosure.lo === 0 ? Rational.ZERO : guessFraction(enclosure);
      if (guess !== undefined && this.equals(guess)) this.knownFraction = guess;
    }
    return this.knownFraction;
  }

  /** Whether f − g tends to zero, for a g whose numerator over f's denominator is `numerator`. */
  private tendsTo(numerator: Form, scale: bigint): boolean {
    const difference = this.f.numerator.scale(scale).sub(numerator);
    if (difference.isZero()) return true;
    return this.half.germOfForm(difference).order > this.half.germOfForm(Form.of(this.f.d)).order;
  }

  private equals({ numerator, denominator }: Rational): boolean {
    return this.tendsTo(Form.of(this.f.d.scale(numerator)), denominator);
  }

  /** Whether the other is the same function at the same point, or over the same t with one value on both sheets. */
  isPlainly(other: Value): boolean {
    if (!(other instanceof FunctionValue) || other.f !== this.f) return false;
    if (this.f.isConstant()) return true;
    if (other.half.start !== this.half.start || other.half.p !== this.half.p) return false;
    return other.half.label === this.half.label || this.tendsTo(this.f.numerator.conjugate(), 1n);
  }
}

/** Whether enclosures up to `precision` show that two numbers differ. */
export function plainlyDiffer(first: Value, second: Value, precision: number): boolean {
  return !first.enclose(precision).overlaps(second.enclose(precision));
}

/** Exact. */
export function sameValue(first: Value, second: Value): boolean {
  if (plainlyDiffer(first, second, DOUBLE)) return false;
  if (first instanceof FunctionValue && first.isPlainly(second)) return true;
  const [one, other] = [first.fraction(DOUBLE), second.fraction(DOUBLE)];
  if (one !== undefined && other !== undefined) return one.compare(other) === 0;
  // Long coefficients can bring two values very close, and enclosures are still far cheaper than algebra.
  const enough = Math.max(first.guessingPrecision, second.guessingPrecision);
  for (let precision = nextPrecision(DOUBLE); 2 * precision <= enough; precision = nextPrecision(precision)) {
    if (plainlyDiffer(first, second, precision)) return false;
  }
  return sameByAlgebra(first, second, Math.max(enough, 448));
}

function sameByAlgebra(first: Value, second: Value, lastPrecision: number): boolean {
  const [one, other] = [first.fraction(), second.fraction()];
  if (one !== undefined && other !== undefined) return one.compare(other) === 0;
  if (plainlyDiffer(first, second, lastPrecision)) return false;
  const [f, g] = [first.polynomial(), second.polynomial()];
  const slope = new Evaluator(derivative(multiply(f, quotient(g, integerGcd(f, g)))));
  // Both are roots of one square-free polynomial. Where that is monotone, it has one root.
  return untilDecided((precision) => {
    if (plainlyDiffer(first, second, precision)) return false;
    const both = first.enclose(precision).hull(second.enclose(precision));
    return slope.enclose(both).sign() === undefined ? undefined : true;
  });
}

/** An enclosure at `precision`, or at a higher one if doubles overflow. It is bounded unless it is an infinite limit. */
export function bounded(value: Pick<Value, "enclose">, precision: number): Interval {
  const enclosure = value.enclose(precision);
  return enclosure.isBounded() || enclosure.isInfinite() ? enclosure : bounded(value, nextPrecision(precision));
}

/** An enclosure for showing a value: no wider than 2^-40 of its size or of 1, or else an infinite limit. */
export function tightly(value: Pick<Value, "enclose">): Interval {
  return untilDecided((precision) => {
    const enclosure = value.enclose(precision);
    if (enclosure.isInfinite()) return enclosure;
    const isTight = enclosure.widthExponent() <= Math.max(enclosure.sizeExponent() - 1, 0) - 40;
    return isTight && enclosure.isBounded() ? enclosure : undefined;
  });
}

export function approximately(value: Pick<Value, "enclose">): number {
  const enclosure = tightly(value);
  return enclosure.isInfinite() ? enclosure.lo : enclosure.plainest();
}
