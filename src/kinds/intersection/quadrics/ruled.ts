import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { conicThrough, pointsBetween } from "./points.js";
import type { Quadric } from "./quadric.js";
import { rationalSquareRoot, squareRoot } from "./radicals.js";
import { lineThrough, type MovingLine } from "./sweep.js";
import { along, combine, cross, dot, meet, primitive, SPACE, type Vector, W } from "./vector.js";

/** A smooth ruled quadric: a hyperboloid of one sheet or a saddle. */
export interface Ruled {
  /** Rational, with a positive determinant. */
  readonly quadric: Quadric;
  /** A rational point on it. */
  readonly point: Vector;
}

/** One of its two families of lines, over Q(√determinant). */
export function rulingOf(ruled: Ruled): MovingLine {
  const isHyperboloid = !ruled.quadric.minor([0, 1, 2]).isZero();
  return isHyperboloid && ruled.point[W].isZero() ? rulingByDirection(ruled) : rulingByQuadrilateral(ruled);
}

/**
 * For a hyperboloid and a point at infinity. The directions of the lines are then rational, which makes a curve's
 * denominator rational and its coefficients several times shorter.
 */
function rulingByDirection({ quadric, point }: Ruled): MovingLine {
  const direction = conicThrough(point, SPACE[W], quadric);
  const [centre] = quadric.rows.slice(0, W).reduce(meet, SPACE);
  // With Q the quadratic part, the line's moment about the centre is ±√determinant/det Q times Q·direction.
  const factor = squareRoot(quadric.minor()).div(quadric.minor([0, 1, 2]));
  const normal = quadric.polar(direction).with(W, Polynomial.ZERO);
  return {
    direction: direction.map((entry) => entry.mul(centre[W])),
    moment: combine(factor.mul(centre[W]), normal, Polynomial.ONE, cross(centre, direction)),
  };
}

/** Joins the points of two opposite sides of a quadrilateral on the quadric. */
function rulingByQuadrilateral({ quadric, point }: Ruled): MovingLine {
  const tangentPlane = quadric.polar(point);
  const across = SPACE.find((axis) => !dot(tangentPlane, axis).isZero()) as Vector;
  const opposite = quadric.secondPoint(point, across);
  // The tangent planes at `point` and `opposite` share a line. Its two points on the quadric are the other corners.
  const shared = quadric.diagonalize(meet(meet(SPACE, tangentPlane), quadric.polar(opposite)));
  const determinant = quadric.minor();
  const ratio = rationalSquareRoot(shared.values[0].mul(shared.values[1]).neg().div(determinant)) as Scalar;
  const [left, right] = pointsBetween(shared, 0, 1, squareRoot(determinant).mul(ratio));
  // These weights make the two moving points conjugate for every t, so their line lies on the quadric.
  const weights = [quadric.product(point, opposite), quadric.product(left, right).mul(Polynomial.T).neg()];
  return lineThrough(along(point, left), primitive(combine(weights[0], right, weights[1], opposite)));
}
