/** Where lines and circles meet. */
import { Real } from "../../../algebra/real/real.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { PathArc } from "../geometry/arc.js";
import { type Circle, type Curve, Line } from "../geometry/curve.js";
import { NO_PARAMETER, plainStop, Spot, type Stop, Vector } from "../geometry/vector.js";
import { isInBox, stopWithin } from "./gap.js";
import { areOnePoint, rememberMakers } from "./overlap.js";

/** One point, as a point of the first arc and of the second. */
export type Meeting = readonly [Stop, Stop];

/** All the points that two arcs share, or that they lie on one curve and share whatever their ranges do. */
export type Meetings = readonly Meeting[] | "overlapping";

export const NOWHERE: readonly Meeting[] = [];

function sideOf(line: Line, { spot }: Stop): number {
  return spot.isKnownOn(line) ? 0 : line.sideOf(spot);
}

/** A coordinate that is constant on either line is taken from it, which keeps fractions small. */
function crossingOf(first: Line, second: Line): Spot {
  const point = first.through.minus(
    first.direction.scaled(second.level(first.through).div(second.direction.cross(first.direction))),
  );
  const { direction, through } = second;
  return Spot.at(
    new Vector(direction.x.isPlainZero() ? through.x : point.x, direction.y.isPlainZero() ? through.y : point.y),
  );
}

/** Lets a new point of two arcs know what made it. `rivals` has the other point that their curves may share. */
function madeBy(spot: Spot, a: PathArc, b: PathArc, rivals: readonly Spot[]): Spot {
  spot.noteOn(a.curve, NO_PARAMETER, a.carrier);
  spot.noteOn(b.curve, NO_PARAMETER, b.carrier);
  if (spot.recognises === undefined) rememberMakers(spot, a, b, rivals);
  return spot;
}

export function linesMeet(a: PathArc, b: PathArc): Meetings {
  const first = a.curve as Line;
  const second = b.curve as Line;
  const bFrom = sideOf(first, b.from);
  const bTo = sideOf(first, b.to);
  if (bFrom === bTo) return bFrom === 0 ? "overlapping" : NOWHERE;
  const aFrom = sideOf(second, a.from);
  const aTo = sideOf(second, a.to);
  if (aFrom === aTo) return NOWHERE;
  const index = [aFrom, aTo, bFrom, bTo].indexOf(0);
  const stop = index < 0 ? plainStop(madeBy(crossingOf(first, second), a, b, [])) : [a.from, a.to, b.from, b.to][index];
  return [[stop, stop]];
}

/** For a point of both: true proves that the first is a circle, which the second touches there. */
export function touchAt(first: Curve, second: Curve, spot: Spot): boolean {
  if (first.kind !== "circle" || second.kind === "spline") return false;
  return second.feet.some(({ core, tip }) => core === first.centre && tip?.equals(spot));
}

/** An end of an arc that lies on another line or circle. One that is not known to is tested only if that spares a root. */
function endOn({ from, to }: PathArc, curve: Curve): Stop | undefined {
  const liesOn = ({ spot }: Stop): boolean =>
    spot.isKnownOn(curve) || (spot.x.isDear && (curve as Circle | Line).level(spot).sign() === 0);
  if (liesOn(from)) return from;
  return liesOn(to) ? to : undefined;
}

/** The points of a circle on a line, at least those that may lie on both arcs. */
function pointsOn(circle: Circle, { through, direction }: Line, a: PathArc, b: PathArc): Spot[] {
  const norm = direction.dot(direction);
  const known = endOn(a, b.curve) ?? endOn(b, a.curve);
  if (known !== undefined) {
    const { spot } = known;
    if (touchAt(a.curve, b.curve, spot) || touchAt(b.curve, a.curve, spot)) return [spot];
    const step = circle.centre.minus(spot).dot(direction).times(2).div(norm);
    const other = Spot.at(spot.plus(direction.scaled(step)));
    if (isInBox(a, other, DOUBLE) === false || isInBox(b, other, DOUBLE) === false) return [spot];
    return step.sign() === 0 ? [spot] : [spot, other];
  }
  const height = direction.cross(through.minus(circle.centre));
  const discriminant = circle.square.mul(norm).sub(height.mul(height));
  if (discriminant.hi < 0) return [];
  const foot = circle.centre.plus(direction.turned(1).scaled(height.div(norm)));
  const half = direction.scaled(discriminant.sqrt().div(norm));
  const spots = mapped([foot.plus(half), foot.minus(half)], Spot.at);
  // Their enclosures hold the common points if there are any, so a tangency away from the arcs needs no proof.
  if (spots.every((spot) => isInBox(a, spot, DOUBLE) === false || isInBox(b, spot, DOUBLE) === false)) return [];
  const count = discriminant.sign() + 1;
  return count === 2 ? spots : [Spot.at(foot)].slice(0, count);
}

/** The line through the common points of two circles. Undefined if they have one centre. */
function radicalLine(first: Circle, second: Circle): Line | undefined {
  const step = second.centre.minus(first.centre);
  if (areOnePoint(first.centre, second.centre)) return undefined;
  const share = first.square.sub(second.square).div(step.dot(step)).add(Real.ONE).mul(Real.HALF);
  return new Line(first.centre.plus(step.scaled(share)), step.turned(1));
}

/** For an arc of a circle, and one of a circle or a line. Needs that they have no common end that is all they share. */
export function circleMeets(a: PathArc, b: PathArc): Meetings {
  const circle = a.curve as Circle;
  const other = b.curve as Circle | Line;
  if (circle.missesBox(b.from.spot, b.to.spot) || (other.kind === "circle" && other.missesBox(a.from.spot, a.to.spot)))
    return NOWHERE;
  // A line of another slant has no parallel tangent inside the arc.
  if (other.kind === "line" && a.rise !== b.rise && sideOf(other, a.from) * sideOf(other, a.to) > 0) return NOWHERE;
  const line = other.kind === "line" ? other : radicalLine(circle, other);
  if (line === undefined) {
    const isOneQuadrant = a.rise === b.rise && a.bend === b.bend;
    return isOneQuadrant && circle.square.compare((other as Circle).square) === 0 ? "overlapping" : NOWHERE;
  }
  const meetings: Meeting[] = [];
  const spots = pointsOn(circle, line, a, b);
  for (const spot of spots) {
    if (isInBox(b, spot, DOUBLE) === false) continue;
    const first = stopWithin(a, spot);
    const second = first && stopWithin(b, first.spot);
    if (!first || !second) continue;
    if (spots.length === 2) madeBy(spot, a, b, spots);
    meetings.push([first, second]);
  }
  return meetings;
}
