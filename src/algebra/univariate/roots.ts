import { exactSqrt, type Sign } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { mapped } from "../../support/lists.js";
import { generatorOf, rootEnclosedBy } from "../field/compositum.js";
import { NumberField } from "../field/number-field.js";
import { Polynomial, type Scalar } from "../field/polynomial.js";
import { squareFreePart } from "../integer/integer-gcd.js";
import { primitive } from "../integer/integer-polynomial.js";
import { RealRoot, sortedDistinct } from "../roots/real-root.js";
import { polynomialGcd } from "./gcd.js";

function quickSign(f: Polynomial, root: RealRoot, precision: number): Sign | undefined {
  return f.enclosure.scaledAt(root.enclose(precision)).sign();
}

/** Needs f(point) ≠ 0. */
function signAtPoint(f: Polynomial, point: Interval): Sign {
  return untilDecided((precision) => f.enclosure.scaledAt(point.withPrecision(precision)).sign());
}

/** Exact. */
export function vanishesAt(f: Polynomial, root: RealRoot): boolean {
  if (f.isConstant()) return f.isZero();
  if (f.field === undefined && root.isKnownRootOf(f.layers[0])) return true;
  if (quickSign(f, root, DOUBLE) !== undefined) return false;
  if (f.field === undefined) return root.isRootOf(f.layers[0]);
  const fraction = root.knownFraction();
  if (fraction !== undefined) return f.compose(Polynomial.constant(fraction)).isZero();
  if (!root.isRootOf(f.integerMultiple())) return false;
  // Now f or its cofactor vanishes. Mostly an enclosure rules one out.
  for (const precision of [DOUBLE, 256]) {
    if (quickSign(f.cofactor(), root, precision) !== undefined) return true;
    if (quickSign(f, root, precision) !== undefined) return false;
  }
  if (root.knownFraction() !== undefined) return vanishesAt(f, root);
  const common = polynomialGcd(f, Polynomial.ofIntegers(root.polynomial));
  return signAtPoint(common, root.interval.lower()) !== signAtPoint(common, root.interval.upper());
}

/** The sign of f at `root`. Exact: zero means zero. */
export function signAt(f: Polynomial, root: RealRoot): Sign {
  return vanishesAt(f, root) ? 0 : untilDecided((precision) => quickSign(f, root, precision));
}

/** The distinct real roots of f ≠ 0, rising. */
export function realRoots(f: Polynomial): RealRoot[] {
  if (f.isConstant()) return [];
  const candidates = RealRoot.allOf(f.integerMultiple());
  return sortedDistinct(f.field === undefined ? candidates : candidates.filter((root) => vanishesAt(f, root)));
}

/** `root` as a number to compute with. An irrational one makes a new field, so call this once for each. */
export function toScalar(root: RealRoot): Scalar {
  const fraction = root.fraction();
  if (fraction !== undefined) return Polynomial.constant(fraction);
  // The leading coefficient times a root is an algebraic integer.
  const f = primitive(squareFreePart(root.polynomial));
  const degree = f.length - 1;
  const monic = mapped(f, (coefficient, i) => (i === degree ? 1n : coefficient * f[degree] ** BigInt(degree - 1 - i)));
  const leading = Interval.dyadic(f[degree], 0);
  const field = new NumberField(rootEnclosedBy(monic, (precision) => root.enclose(precision).mul(leading)));
  return generatorOf(field).scale(Rational.of(1n, f[degree]));
}

/** The non-negative square root of a scalar that is not negative. */
export function squareRootOf(value: Scalar): Scalar {
  const fraction = value.toRational();
  if (fraction === undefined) return toScalar(realRoots(Polynomial.T.pow(2).sub(value))[1]);
  const radicand = fraction.numerator * fraction.denominator;
  const whole = exactSqrt(radicand);
  if (whole !== undefined) return Polynomial.constant(Rational.of(whole, fraction.denominator));
  const field = new NumberField(sortedDistinct(RealRoot.allOf([-radicand, 0n, 1n]))[1]);
  return generatorOf(field).scale(Rational.of(1n, fraction.denominator));
}
