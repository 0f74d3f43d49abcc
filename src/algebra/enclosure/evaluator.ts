import { Ball } from "../../arithmetic/ball.js";
import {
  bitsOf,
  type DyadicRange,
  fromDoubles,
  powerOfTwo,
  rounded,
  shifted,
  toDouble,
} from "../../arithmetic/dyadic-range.js";
import { bitBound, type Sign, signOf } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, TINY } from "../../arithmetic/interval.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import {
  derivative,
  height,
  homogeneousValue,
  type IntegerPolynomial,
  length,
  toDoubles,
} from "../integer/integer-polynomial.js";
import { type Compensated, compensatedValue } from "./compensated.js";

/** The power of two by which values are scaled down so that long coefficients fit doubles. Even, and mostly 0. */
export function magnitudeFor(bits: number): number {
  return Math.abs(bits) <= 100 ? 0 : 2 * Math.round(bits / 2);
}

const SCRATCH = new Ball();

export function encloseInDoubles(coefficients: readonly number[], t: Interval): Interval {
  return SCRATCH.setToValue(coefficients, t).toInterval();
}

/** The terms cᵢ·2^(scale·i), rounded down to multiples of 2^unit. They are below 2^working units. */
export interface FixedPoint {
  readonly scale: number;
  readonly working: number;
  readonly unit: number;
  readonly terms: readonly bigint[];
  /** Bounds the derivative by τ for |τ| ≤ 1, in units. */
  readonly slope: bigint;
}

export function fixedPointOf(f: IntegerPolynomial, scale: number, working: number): FixedPoint {
  let top = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < f.length; i++) if (f[i] !== 0n) top = Math.max(top, bitBound(f[i]) + scale * i);
  const unit = top - working;
  const terms = mapped(f, (c, i) => (c === 0n ? c : shifted(c, scale * i - unit)));
  const slope = (length(terms.slice(1)) + BigInt(f.length)) * BigInt(f.length);
  return { scale, working, unit, terms, slope };
}

/** Values of one polynomial over the integers. */
export class Evaluator {
  readonly magnitude: number;
  /** The coefficients divided by 2^magnitude. */
  readonly doubles: readonly number[];
  private fixedPoint: FixedPoint | undefined = undefined;
  private remainders: number[] | undefined = undefined;
  private knownDerivative: Evaluator | undefined = undefined;

  constructor(readonly coefficients: IntegerPolynomial) {
    const plain = toDoubles(coefficients);
    const magnitude = plain.every((coefficient) => Math.abs(coefficient) < 1e30)
      ? 0
      : magnitudeFor(height(coefficients));
    this.magnitude = magnitude;
    this.doubles =
      magnitude === 0 ? plain : mappedToDoubles(coefficients, (coefficient) => toDouble(coefficient, -magnitude));
  }

  get derivative(): Evaluator {
    this.knownDerivative ??= new Evaluator(derivative(this.coefficients));
    return this.knownDerivative;
  }

  /** Encloses f(t)/2^magnitude, at the precision of `t`. */
  enclose(t: Interval): Interval {
    if (t.fine === undefined) return encloseInDoubles(this.doubles, t);
    return Interval.ofRange(this.encloseFinely(t.fine));
  }

  /** f(t)/2^magnitude at a double, with about 100 bits. */
  compensatedAt(t: number): Compensated {
    this.remainders ??= mappedToDoubles(this.doubles, (high, i) => this.remainderOf(this.coefficients[i], high));
    return compensatedValue(this.doubles, this.remainders, t);
  }

  /** As `enclose` at a double, but tight even where most of its bits cancel. */
  encloseTightly(t: number): Interval {
    const { value, error } = this.compensatedAt(t);
    return Interval.ball(value, error);
  }

  /** The exact sign at a dyadic point. `precision` is tried before exact arithmetic. */
  signAt(point: Interval, precision = 2 * point.precision): Sign {
    let sign = this.enclose(point.withPrecision(DOUBLE)).sign();
    if (point.fine === undefined) sign ??= this.encloseTightly(point.lo).sign();
    sign ??= this.enclose(point.withPrecision(precision)).sign();
    if (sign !== undefined) return sign;
    const { lo, exponent } = point.withPrecision(precision).simplest().range();
    const [numerator, denominator] = exponent < 0 ? [lo, shifted(1n, -exponent)] : [shifted(lo, exponent), 1n];
    return signOf(homogeneousValue(this.coefficients, numerator, denominator));
  }

  /** What the double `high` leaves of a coefficient, on the same scale. */
  private remainderOf(coefficient: bigint, high: number): number {
    const unscaled = high * powerOfTwo(this.magnitude);
    // Unless it has underflowed or overflows here, `high` is the coefficient rounded, and so a whole number.
    if (Math.abs(high) > TINY && Number.isFinite(unscaled)) {
      return Math.abs(unscaled) < 2 ** 53 ? 0 : toDouble(coefficient - BigInt(unscaled), -this.magnitude);
    }
    const { lo, exponent } = fromDoubles(high, high, DOUBLE);
    const unit = Math.min(0, exponent + this.magnitude);
    const rest = shifted(coefficient, -unit) - shifted(lo, exponent + this.magnitude - unit);
    return toDouble(rest, unit - this.magnitude);
  }

  /**
   * Horner's rule in fixed point. Write t = 2^e·τ with |τ| ≤ 1, and count in a unit in which every term cᵢ·2^(e·i)
   * is below 2^working. Each of the n steps truncates twice, and |τ| ≤ 1 does not enlarge earlier errors: 2n units
   * in all. Moving τ by w changes the value by at most w times the bound on its derivative.
   */
  private encloseFinely(t: DyadicRange): DyadicRange {
    const { coefficients } = this;
    const count = coefficients.length;
    const places = bitsOf(t);
    if (places === 0 || count <= 1) {
      return rounded(coefficients[0] ?? 0n, coefficients[0] ?? 0n, -this.magnitude, t.precision);
    }
    // τ can be as small as 1/2, so its powers need guard bits.
    const working = 32 * Math.ceil((t.precision + count + 8) / 32);
    const { terms, unit, slope } = this.inFixedPoint(places + t.exponent, working);
    const fraction = BigInt(places);
    let value = 0n;
    for (let i = count - 1; i >= 0; i--) value = ((value * t.lo) >> fraction) + terms[i];
    let error = BigInt(2 * count + 1);
    if (t.hi !== t.lo) error += shifted((t.hi - t.lo) * slope, -places);
    return rounded(value - error, value + error, unit - this.magnitude, t.precision);
  }

  /** Samples come in runs of one size and precision, so the last answer is kept. */
  private inFixedPoint(scale: number, working: number): FixedPoint {
    if (this.fixedPoint?.scale !== scale || this.fixedPoint.working !== working) {
      this.fixedPoint = fixedPointOf(this.coefficients, scale, working);
    }
    return this.fixedPoint;
  }
}
