import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { curvesOfSquareRoot } from "../../../curves/radical/functions/curve-function.js";
import { Form } from "../../../curves/radical/functions/form.js";
import { alongFarEdge, changed, scaling } from "./balance.js";
import { curveOfForms, type Piece, rationalCurve } from "./piece.js";
import { conicThrough, rationalPoint, realPoints } from "./points.js";
import { type Diagonal, isIndefinite, type Quadric } from "./quadric.js";
import { lineThrough, sweep } from "./sweep.js";
import { combine, isRational, meet, type Vector } from "./vector.js";

/** Intersections with a real cone, or a cylinder, which is a cone with its apex at infinity. */

export interface Cone {
  readonly quadric: Quadric;
  /** Indefinite and of rank 3. Its kernel is the apex. */
  readonly diagonal: Diagonal;
}

/** The intersection with a quadric that misses the apex, where it is known to be a smooth quartic. */
export function smoothQuarticOnCone(cone: Cone, start: Vector, other: Quadric): Piece[] {
  const [apex] = cone.diagonal.kernel;
  const base = conicThrough(start, apex, cone.quadric);
  return sweep("quartic", lineThrough(base, apex), other);
}

/**
 * The intersection with a quadric that has the apex as a regular point, in a pencil without plane pairs: a quartic
 * with a node or cusp at the apex, or a cubic and a line through it. Each line of the cone has one more point of it.
 */
export function curveThroughApex(cone: Cone, other: Quadric): Piece[] {
  const [apex] = cone.diagonal.kernel;
  // The curve's tangents at the apex are the lines of the cone in the other's tangent plane.
  const cut = cone.quadric.diagonalize(meet(cone.diagonal.axes, other.polar(apex)));
  const tangents = isIndefinite(cut) ? realPoints(cut) : cut.kernel;
  const lines = tangents.filter((point) => other.at(point).isZero()).map((point) => ({ flat: [apex, point] }));
  const isolated = tangents.length === 0 ? [{ flat: [apex] }] : [];
  // A common line is rational, as its conjugate would be common too and make a plane pair.
  const start = lines[0]?.flat[1] ?? rationalPoint(cone.quadric, cone.diagonal) ?? tangents.find(isRational);
  if (start === undefined) return [quarticOverConic(cone, other), ...isolated];
  const base = conicThrough(start, apex, cone.quadric);
  const balanced = changed(base, scaling(other.at(base)));
  return [rationalCurve(other.secondPoint(apex, balanced)), ...lines, ...isolated];
}

/** The singular quartic over the base conic s² = p(t), which needs no point on that conic and so stays rational. */
function quarticOverConic({ quadric, diagonal }: Cone, other: Quadric): Piece {
  const [apex] = diagonal.kernel;
  const [corner] = diagonal.axes;
  const discriminantOf = ([a, b, c]: Polynomial[]): Polynomial => b.mul(b).sub(a.mul(c));
  const edge = alongFarEdge(corner, apex);
  const foot = changed(edge, scaling(discriminantOf(quadric.restrictedTo(edge, corner))));
  // The line from `foot` to `corner` meets the cone at a·foot + (root − b)·corner.
  const [a, b, c] = quadric.restrictedTo(foot, corner);
  const [{ p, root }] = curvesOfSquareRoot(discriminantOf([a, b, c]));
  const middle = combine(a, foot, b.neg(), corner);
  const base = middle.map((entry, i) => new Form(entry.mul(root.d), corner[i].mul(root.b), p));
  const applied = (plane: Vector): Form => base.reduce((sum, entry, i) => sum.add(entry.times(plane[i])), Form.ZERO);
  const value = base.reduce((sum, entry, i) => sum.add(entry.mul(applied(other.rows[i]))), Form.ZERO);
  const slope = applied(other.polar(apex)).scale(2n);
  const point = base.map((entry, i) => value.times(apex[i]).sub(slope.mul(entry)));
  return curveOfForms("quartic", p as Polynomial, point);
}
