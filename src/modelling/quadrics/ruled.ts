import { gcdOfAll } from "../../polynomial/gcd.js";
import { Polynomial, type Scalar } from "../../polynomial/polynomial.js";
import { balancingChange, reparametrized } from "./balance.js";
import { type Piece, rationalCurve } from "./piece.js";
import { pointsBetween } from "./points.js";
import type { Quadric } from "./quadric.js";
import { binaryRoots, rationalSquareRoot, squareRoot } from "./radicals.js";
import { type MovingLine, restrictTo, sweep } from "./sweep.js";
import { along, combine, dot, type Flat, meet, primitive, SPACE, type Vector } from "./vector.js";

/** Intersections with a smooth ruled quadric: a hyperboloid of one sheet or a saddle. */

export interface Ruled {
  /** Rational, with a positive determinant. */
  readonly quadric: Quadric;
  /** A rational point on it. */
  readonly point: Vector;
}

/** Its two families of lines, over Q(√determinant). Both points of each line are linear in t. */
function rulingsOf({ quadric, point }: Ruled): MovingLine[] {
  const tangentPlane = quadric.polar(point);
  const across = SPACE.find((axis) => !dot(tangentPlane, axis).isZero()) as Vector;
  const opposite = quadric.secondPoint(point, across);
  // The tangent planes at `point` and `opposite` share a line. Its two points on the quadric close a quadrilateral.
  const shared = quadric.diagonalize(meet(meet(SPACE, tangentPlane), quadric.polar(opposite)));
  const determinant = quadric.minor();
  const ratio = rationalSquareRoot(shared.values[0].mul(shared.values[1]).neg().div(determinant)) as Scalar;
  const [left, right] = pointsBetween(shared, 0, 1, squareRoot(determinant).mul(ratio));
  const [first, second] = [quadric.product(point, opposite), quadric.product(left, right)];
  // These weights make the two moving points conjugate for every t, so their line lies on the quadric.
  const ruling = (near: Vector, far: Vector): MovingLine => [
    along(point, near),
    primitive(combine(first, far, second.neg().mul(Polynomial.T), opposite)),
  ];
  return [ruling(left, right), ruling(right, left)];
}

/** The intersection, where it is known to be a smooth quartic. */
export function smoothQuarticOnRuled(ruled: Ruled, other: Quadric): Piece[] {
  return sweep("quartic", rulingsOf(ruled)[0], other);
}

/** How many complex lines of `ruling` lie on `other`, and the real ones. Needs them to be distinct. */
function commonLines(ruling: MovingLine, other: Quadric): { count: number; lines: { flat: Flat }[] } {
  const restriction = restrictTo(ruling, other);
  const common = gcdOfAll(restriction);
  // Where all three lack their square terms, the line at t = ∞ is common.
  const count = common.degree + 2 - Math.max(...restriction.map((f) => f.degree));
  const [c0, c1, c2] = [0, 1, 2].map((power) => common.coefficient(power));
  const roots = count === 2 ? binaryRoots(c2, c1, c0) : count === 1 ? [[c0.neg(), c1]] : [];
  const lines = roots.map(([top, bottom]) => ({
    flat: ruling.map((point) => primitive(combine(top, coefficientOf(point, 1), bottom, coefficientOf(point, 0)))),
  }));
  return { count, lines };
}

function coefficientOf(point: Vector, power: number): Vector {
  return point.map((entry) => entry.coefficient(power));
}

/** The intersection, where it is known to be four lines in a skew quadrilateral, or a cubic and a secant line. */
export function linesAndCubicOnRuled(ruled: Ruled, other: Quadric): Piece[] {
  const rulings = rulingsOf(ruled);
  const found = rulings.map((ruling) => commonLines(ruling, other));
  const lines = found.flatMap((one) => one.lines);
  const free = found.findIndex((one) => one.count === 0);
  if (free < 0) return lines;
  // Each line of this family meets the common line in one point, and the cubic in one more.
  const [u, v] = rulings[free];
  const planeOfLine = ruled.quadric.polar(lines[0].flat[0]);
  const onLine = combine(dot(planeOfLine, v), u, dot(planeOfLine, u).neg(), v);
  const offLine = dot(planeOfLine, u).isZero() ? v : u;
  const cubic = other.secondPoint(onLine, offLine);
  return [rationalCurve(reparametrized(cubic, balancingChange(other.at(offLine)))), ...lines];
}
