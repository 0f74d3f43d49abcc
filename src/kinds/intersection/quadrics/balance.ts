import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { realRoots } from "../../../algebra/univariate/roots.js";
import { toRational } from "../../../arithmetic/exact.js";
import { Interval, untilDecided } from "../../../arithmetic/interval.js";
import { Rational } from "../../../arithmetic/rational.js";
import { along, primitive, SPACE, type Vector } from "./vector.js";

/**
 * Choices of the parameter t that let doubles see a curve's features. Any choice gives the same curve, so the rough
 * sizes here affect only speed.
 */

/** Replaces t by top/bottom, both of degree at most 1. */
export interface Change {
  readonly top: Polynomial;
  readonly bottom: Polynomial;
}

/** Roots count as a cluster when they share this many leading bits. */
const CLUSTER_BITS = 7;

/** About log₂ |value|. */
function sizeOf(value: Scalar): number {
  if (value.isZero()) return Number.NEGATIVE_INFINITY;
  if (value.field === undefined) return Interval.fraction(value.layers[0][0], value.denominator, 64).sizeExponent();
  return untilDecided((precision) => {
    const enclosure = value.enclosure.at(Interval.ZERO.withPrecision(precision));
    return enclosure.isBounded() && enclosure.sign() !== undefined ? enclosure.sizeExponent() : undefined;
  });
}

/** A point that runs along the edge of the coordinate tetrahedron that keeps furthest from the line of u and v. */
export function alongFarEdge(u: Vector, v: Vector): Vector {
  const pairs = SPACE.flatMap((_, j) => SPACE.slice(0, j).map((_, i) => [i, j]));
  const sizes = pairs.map(([i, j]) => sizeOf(u[i].mul(v[j]).sub(u[j].mul(v[i]))));
  const omitted = pairs[sizes.lastIndexOf(Math.max(...sizes))];
  const [start, end] = SPACE.filter((_, i) => !omitted.includes(i));
  return along(start, end);
}

/** The moving point after a change of t. */
export function changed(point: Vector, change: Change | undefined): Vector {
  if (change === undefined) return point;
  const degree = Math.max(...point.map((entry) => entry.degree));
  const powers = Array.from({ length: degree + 1 }, (_, i) => change.top.pow(i).mul(change.bottom.pow(degree - i)));
  return primitive(
    point.map((entry) => entry.coefficients().reduce((sum, c, i) => sum.add(c.mul(powers[i])), Polynomial.ZERO)),
  );
}

/** Scales t so that the roots of f that are not zero have a geometric mean near 1. */
export function scaling(f: Polynomial): Change | undefined {
  const lowest = f.coefficients().findIndex((coefficient) => !coefficient.isZero());
  if (lowest === f.degree) return undefined;
  const exponent = Math.round((sizeOf(f.coefficient(lowest)) - sizeOf(f.leading())) / (f.degree - lowest));
  if (Math.abs(exponent) <= 1) return undefined;
  const power = 1n << BigInt(Math.abs(exponent));
  return { top: Polynomial.T.scale(exponent < 0 ? Rational.of(1n, power) : power), bottom: Polynomial.ONE };
}

/** About log₂ of the distance from `centre` to the second nearest root of a square-free f, from its Newton polygon. */
function spreadAbout(centre: RealRoot, f: Polynomial): number {
  const derivatives = [f];
  while (derivatives.length <= f.degree) derivatives.push(derivatives[derivatives.length - 1].derivative());
  return untilDecided((precision) => {
    const values = derivatives.map((g) => g.enclosure.at(centre.enclose(precision)));
    if (values.some((value) => !value.isBounded())) return undefined;
    if (values[0].sign() === undefined && values[1].sign() === undefined) return undefined;
    const [value, slope, ...higher] = values.map((each) => each.sizeExponent());
    return Math.min(...higher.map((size, k) => Math.max((value - size) / (k + 2), (slope - size) / (k + 1))));
  });
}

/** A short number inside the tightest cluster of roots of a square-free f, apart from one about 0 or ∞. */
function clusterOf(f: Polynomial): Scalar | undefined {
  if (f.degree < 2) return undefined;
  let [tightest, shared]: [RealRoot | undefined, number] = [undefined, CLUSTER_BITS];
  for (const centre of [f.derivative(), f.derivative().derivative()].flatMap(realRoots)) {
    const bits = Math.ceil(centre.enclose(64).sizeExponent() - spreadAbout(centre, f));
    if (bits > shared) [tightest, shared] = [centre, bits];
  }
  if (tightest === undefined) return undefined;
  const near = tightest.enclose(shared + 64);
  const radius = Interval.dyadic(1n, near.sizeExponent() - shared - 2);
  return Polynomial.constant(toRational(near.add(radius.hull(radius.neg())).simplest()));
}

/** Moves a cluster of roots of a square-free f to 0, where doubles can tell them apart. */
export function clusterToZero(f: Polynomial): Change | undefined {
  const centre = clusterOf(f);
  return centre && { top: Polynomial.T.add(centre), bottom: Polynomial.ONE };
}

/** Moves a cluster of roots of a square-free f to ∞, and keeps 0 in place. */
export function clusterToInfinity(f: Polynomial): Change | undefined {
  const centre = clusterOf(f);
  return centre && { top: Polynomial.T.mul(centre), bottom: Polynomial.T.add(Polynomial.ONE) };
}
