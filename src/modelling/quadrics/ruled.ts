import { gcdOfAll } from "../../polynomial/gcd.js";
import { Polynomial, type Scalar } from "../../polynomial/polynomial.js";
import { alongFarEdge } from "./balance.js";
import { type Piece, rationalCurve } from "./piece.js";
import { conicThrough, pointsBetween } from "./points.js";
import type { Quadric } from "./quadric.js";
import { binaryRoots, rationalSquareRoot, squareRoot } from "./radicals.js";
import { lineThrough, type MovingLine, sweep } from "./sweep.js";
import { along, combine, cross, dot, type Flat, meet, primitive, SPACE, shortBasis, type Vector, W } from "./vector.js";

/** Intersections with a smooth ruled quadric: a hyperboloid of one sheet or a saddle. */

export interface Ruled {
  /** Rational, with a positive determinant. */
  readonly quadric: Quadric;
  /** A rational point on it. */
  readonly point: Vector;
}

/** A family of lines, as two points that are linear in t. */
type Ruling = readonly [Vector, Vector];

/** The two families, over Q(√determinant). */
function rulingsOf({ quadric, point }: Ruled): Ruling[] {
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
  const ruling = (near: Vector, far: Vector): Ruling => [
    along(point, near),
    primitive(combine(first, far, second.neg().mul(Polynomial.T), opposite)),
  ];
  return [ruling(left, right), ruling(right, left)];
}

/**
 * One family of lines of a hyperboloid, given a rational point at infinity. Its directions are then rational, which
 * makes the curve's denominator rational and its coefficients several times shorter. Undefined for a saddle.
 */
function rulingByDirection({ quadric, point }: Ruled): MovingLine | undefined {
  const leading = quadric.minor([0, 1, 2]);
  if (leading.isZero()) return undefined;
  const direction = conicThrough(point, SPACE[W], quadric);
  const [centre] = quadric.rows.slice(0, W).reduce(meet, SPACE);
  // With Q the quadratic part, the line's moment about the centre is ±√determinant/det Q times Q·direction.
  const factor = squareRoot(quadric.minor()).mul(centre[W]).div(leading);
  const normal = quadric.polar(direction).with(W, Polynomial.ZERO);
  return {
    direction: direction.map((entry) => entry.mul(centre[W])),
    moment: combine(factor, normal, Polynomial.ONE, cross(centre, direction)),
  };
}

/** The intersection, where it is known to be a smooth quartic. */
export function smoothQuarticOnRuled(ruled: Ruled, other: Quadric): Piece[] {
  const short = ruled.point[W].isZero() ? rulingByDirection(ruled) : undefined;
  return sweep("quartic", short ?? lineThrough(...rulingsOf(ruled)[0]), other);
}

/** How many complex lines of `ruling` lie on `other`, and the real ones. Needs them to be distinct. */
function commonLines(ruling: Ruling, other: Quadric): { count: number; lines: { flat: Flat }[] } {
  const restriction = other.restrictedTo(...ruling);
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
  const isQuadrilateral = found.every((one) => one.count === 2);
  return isQuadrilateral ? lines : [cubicBeside(lines[0].flat, ruled.quadric, other), ...lines];
}

/** The rest of the intersection of two quadrics through a line. Each plane through the line holds one more point. */
function cubicBeside(line: Flat, first: Quadric, second: Quadric): Piece {
  const [u, v] = shortBasis(line);
  const foot = alongFarEdge(u, v);
  // In the plane of α·u + β·v + γ·foot, each quadric is γ times a linear form. The cubic's point is where both vanish.
  const [f, g] = [first, second].map((quadric) => {
    const polar = quadric.polar(foot);
    return [dot(polar, u).scale(2n), dot(polar, v).scale(2n), dot(polar, foot)];
  });
  const [alpha, beta, gamma] = cross(f, g);
  return rationalCurve(primitive(combine(Polynomial.ONE, combine(alpha, u, beta, v), gamma, foot)));
}
