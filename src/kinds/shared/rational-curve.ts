import { clearingFactor, Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { rowsOf } from "../../algebra/multivariate/bivariate.js";
import { gcdOfAll, polynomialGcd } from "../../algebra/univariate/gcd.js";
import { realRoots, toScalar, vanishesAt } from "../../algebra/univariate/roots.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import type { Fraction } from "../../input/exact.js";
import { HypertopoError } from "../../support/errors.js";

/** Rational functions of t, as the bases of offsets and bisectors and the spines of canal surfaces are. */
export type RationalCurve = readonly CurveFunction[];

export function functionOfT({ numerator, denominator }: Fraction): CurveFunction {
  return CurveFunction.of(rowsOf(numerator)[0] ?? Polynomial.ZERO, rowsOf(denominator)[0]);
}

export function requireMotion(curve: RationalCurve, subject: string, field: string): void {
  if (curve.some((coordinate) => !coordinate.isConstant())) return;
  const cause = `the ${subject} is one point: its coordinates are constant, so it has no tangent`;
  throw new HypertopoError("constant-map", cause, { field });
}

export function dot(left: readonly Polynomial[], right: readonly Polynomial[]): Polynomial {
  return left.reduce((sum, entry, i) => sum.add(entry.mul(right[i])), Polynomial.ZERO);
}

/**
 * The derivative of a curve that moves, as a multiple of `direction`, whose entries have no common root. So the
 * direction goes on smoothly through a cusp. The multiple has the sign of `speed`.
 */
export function tangentOf(curve: RationalCurve): { direction: Polynomial[]; speed: Polynomial } {
  const d = curve.reduce((multiple, f) => multiple.mul(f.d.div(polynomialGcd(multiple, f.d))), Polynomial.ONE);
  const numerators = curve.map((f) => f.a.mul(d.div(f.d)));
  const velocity = numerators.map((a) => a.derivative().mul(d).sub(a.mul(d.derivative())));
  const speed = gcdOfAll(velocity);
  const reduced = velocity.map((entry) => entry.div(speed));
  const factor = clearingFactor(reduced);
  return { direction: reduced.map((entry) => entry.scale(factor)), speed };
}

/** f(1/t). */
function inverted({ a, d }: CurveFunction): CurveFunction {
  const degree = Math.max(a.degree, d.degree);
  const [top, bottom] = [a, d].map((f) =>
    Polynomial.ofScalars(Array.from({ length: degree + 1 }, (_, i) => f.coefficient(degree - i))),
  );
  return CurveFunction.of(top, bottom);
}

/** A finite point of a rational curve. */
export interface Place {
  readonly point: readonly Scalar[];
  /** Undefined at t = ∞. */
  readonly t: Scalar | undefined;
}

/**
 * The real finite points of a curve, the one at t = ∞ too, where some geometric event takes place. For any
 * parametrization of the curve, `locus` gives a non-zero polynomial whose roots, apart from poles, are the events.
 */
export function placesWhere(curve: RationalCurve, locus: (curve: RationalCurve) => Polynomial): Place[] {
  const pointAt = (chart: RationalCurve, t: Scalar): Scalar[] =>
    chart.map(({ a, d }) => a.compose(t).div(d.compose(t)));
  const places: Place[] = realRoots(locus(curve))
    .filter((root) => curve.every(({ d }) => !vanishesAt(d, root)))
    .map(toScalar)
    .map((t) => ({ t, point: pointAt(curve, t) }));
  if (curve.some(({ a, d }) => a.degree > d.degree)) return places;
  const farSide = curve.map(inverted);
  if (locus(farSide).coefficient(0).isZero()) places.push({ t: undefined, point: pointAt(farSide, Polynomial.ZERO) });
  return places;
}

/** What a part that belongs wholly to one place says of the job's t. */
export function parametersAt({ t }: Place): { parameters?: { t: CurveFunction } } {
  return t === undefined ? {} : { parameters: { t: CurveFunction.of(t) } };
}
