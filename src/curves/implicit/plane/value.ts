import { rootEnclosedBy } from "../../../algebra/field/compositum.js";
import { type IntegerPolynomial, primitive } from "../../../algebra/integer/integer-polynomial.js";
import { Subresultants } from "../../../algebra/multivariate/subresultants.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import { toRational } from "../../../arithmetic/exact.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, type Interval, untilDecided } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { simplestFraction } from "../../../arithmetic/simplest-fraction.js";
import { mapped } from "../../../support/lists.js";
import { type FibrePoint, vanishesOn } from "./fibre.js";
import type { Infinite, PlanePolynomial, Real } from "./plane-polynomial.js";

/** A real algebraic number whose polynomial is found only if enclosures cannot decide. */
export class Value implements Real {
  private known: RealRoot | undefined = undefined;

  constructor(
    private readonly real: Real,
    private readonly findPolynomial: () => IntegerPolynomial,
  ) {
    if (real instanceof RealRoot) this.known = real;
  }

  static of(root: RealRoot): Value {
    return new Value(root, () => root.polynomial);
  }

  static ofDyadic(point: Interval): Value {
    return Value.of(RealRoot.ofRational(toRational(point)));
  }

  enclose(precision: number): Interval {
    return (this.known ?? this.real).enclose(precision);
  }

  /** Not zero, and with this number among its roots. */
  polynomial(): IntegerPolynomial {
    return this.known?.polynomial ?? this.findPolynomial();
  }

  get root(): RealRoot {
    this.known ??= rootEnclosedBy(this.findPolynomial(), (precision) => this.real.enclose(precision));
    return this.known;
  }

  /** Whether enclosures, or the way in which they were made, settle that they are equal or not. */
  quickEquals(other: Value): boolean | undefined {
    if (this.real === other.real) return true;
    return mayBeEqual(this, other) ? undefined : false;
  }

  /** Exact. */
  compare(other: Value): Sign {
    const isEqual = this.quickEquals(other);
    if (isEqual === undefined) return this.root.compare(other.root);
    return isEqual ? 0 : orderOfDifferent(this, other);
  }
}

/** Exact work on short numbers costs less than high precision, but input in doubles misses by about 2^-53. */
export function mayBeEqual(a: Real, b: Real): boolean {
  return [DOUBLE, 112].every((precision) => a.enclose(precision).overlaps(b.enclose(precision)));
}

export function orderOfDifferent(a: Real, b: Real): Sign {
  return untilDecided((precision) => a.enclose(precision).sub(b.enclose(precision)).sign());
}

/** A polynomial whose roots include those of g(t, ·), which must not be zero at any root of t's polynomial. */
export function polynomialOver(g: PlanePolynomial, t: RealRoot | Infinite): IntegerPolynomial {
  if (typeof t === "number") return g.atInfinity();
  const fraction = t.knownFraction();
  if (fraction !== undefined) return primitive(g.evaluator.atFraction(fraction));
  if (g.evaluator.degreeInT === 0) return g.atInfinity();
  const constants = mapped(primitive(t.polynomial), (coefficient) => (coefficient === 0n ? [] : [coefficient]));
  return primitive(new Subresultants(g.transposed.rows, constants).resultant);
}

/** The s of a point of f, if it is a short fraction. */
export function fractionAt(f: PlanePolynomial, t: RealRoot, s: FibrePoint): Rational | undefined {
  const known = s instanceof RealRoot ? s.knownFraction() : undefined;
  if (known !== undefined) return known;
  const isolating = s.interval;
  const guess = simplestFraction(s.enclose(DOUBLE).isBounded() ? s.enclose(DOUBLE) : isolating);
  if (guess.denominator > 100_000n) return undefined;
  const exact = RealRoot.ofRational(guess);
  const ends = mapped([s.interval.lower(), s.interval.upper()], (end) => RealRoot.ofRational(toRational(end)));
  if (exact.compare(ends[0]) < 0 || exact.compare(ends[1]) > 0) return undefined;
  return vanishesOn(f.transposed.evaluator.atFraction(guess), t) ? guess : undefined;
}
