import { Evaluator } from "../../../algebra/enclosure/evaluator.js";
import { squareFreePart } from "../../../algebra/integer/integer-gcd.js";
import { derivative, type IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { holdsOneZero, type Pair } from "../../../arithmetic/newton.js";
import { mapped } from "../../../support/lists.js";
import { type AlgebraicPoint, Breakpoint } from "../arcs/stretch.js";
import { scaledRoot } from "../functions/form.js";
import { HalfBranch } from "../functions/half-branch.js";
import { shortcutsOf } from "../model.js";
import { FunctionValue, plainlyDiffer, sameValue } from "../points/value.js";
import type { Knowledge } from "./knowledge.js";

/** Up to this degree of t, the values' own polynomials are cheaper than a second elimination. */
const CHEAP_DEGREE = 16;

/** The precisions at which Newton's test is tried before the values' own polynomials are computed. */
function newtonPrecisions(points: readonly Breakpoint[]): number[] {
  const enough = Math.max(...points.flatMap(({ values }) => mapped(values, (value) => value.guessingPrecision)));
  const precisions = [112, 448, 896];
  for (let precision = 1792; precision < 4 * enough; precision *= 2) precisions.push(precision);
  return precisions;
}

function differ(first: AlgebraicPoint, second: AlgebraicPoint, axes: readonly number[], precision: number): boolean {
  return axes.some((axis) => plainlyDiffer(first.values[axis], second.values[axis], precision));
}

function areOrdinary(points: readonly AlgebraicPoint[]): points is Breakpoint[] {
  const isOrdinary = (point: AlgebraicPoint): point is Breakpoint =>
    point instanceof Breakpoint && point.half.start !== undefined && !point.half.isCritical && point.arcs.length === 2;
  return points.every(isOrdinary) && points[0].half.start !== points[1].half.start;
}

/**
 * The interval Newton test, for two branches in the plane of two `axes`. If it maps a small box of parameters about the
 * points into itself, the branches meet in that box. `isAlone` must prove that they can only do so at the point's own t.
 */
function branchesCrossAt(
  points: readonly Breakpoint[],
  axes: readonly number[],
  precision: number,
  isAlone: (index: number, t: Interval) => boolean,
): boolean {
  const centres = mapped(points, ({ half }) => half.startZone(precision).t);
  const radii = mapped(centres, (t) => Interval.dyadic(1n, Math.max(t.sizeExponent(), -precision) - (precision >> 1)));
  const boxes = mapped(centres, (t, i) => t.add(radii[i].hull(radii[i].neg())));
  if (boxes[0].overlaps(boxes[1]) && points[0].part === points[1].part) return false;
  if (!boxes.every((t, i) => isAlone(i, t))) return false;
  const [u, v] = mapped(points, ({ part, half }, i): Pair => {
    const s = scaledRoot(part.p, boxes[i], half.sheet);
    const twiceS = part.p === undefined ? Interval.ONE : s.shift(1 + part.p.enclosure.magnitude / 2);
    const [first, second] = mapped(axes, (axis) => part.velocities[axis]?.quotient.at(boxes[i], s) ?? Interval.ZERO);
    return [first.div(twiceS), second.div(twiceS)];
  });
  const gap = mapped(axes, (axis) => points[1].enclose(axis, precision).sub(points[0].enclose(axis, precision)));
  // The second parameter enters with the other sign, which the symmetric box does not mind.
  return holdsOneZero([gap[0], gap[1]], u, v, [radii[0], radii[1]]);
}

function hasNoNeighbourIn(point: Breakpoint, t: Interval): boolean {
  return !point.arcs.some(({ ends }) =>
    ends.some((end) => end.point !== point && end.half.start?.interval.overlaps(t)),
  );
}

/**
 * True proves that two breakpoints of a part with a quotient are one point. Over one value of u there are only two, and
 * the first is not the second's mate.
 */
function lieOverOneValue(first: AlgebraicPoint, second: AlgebraicPoint): boolean {
  if (!(first instanceof Breakpoint && second instanceof Breakpoint) || first.part !== second.part) return false;
  const { part, half } = second;
  const u = shortcutsOf(part.prepared.part).quotient?.u;
  if (u === undefined) return false;
  const values = mapped([first.half, half], (at) => new FunctionValue(u, at));
  if (values.some(({ infinite }) => infinite !== 0)) return false;
  const mate = new Breakpoint(
    part,
    new HalfBranch(part.p, half.start, half.side, half.sheet > 0 ? -1 : 1, half.isCritical),
  );
  return (half.isCritical || differ(first, mate, [0, 1], 112)) && sameValue(values[0], values[1]);
}

/** Whether two points have the same shadow. Exact. */
export function sameShadow(first: AlgebraicPoint, second: AlgebraicPoint, knowledge: Knowledge): boolean {
  const points = [first, second];
  const axes = [0, 1];
  if (differ(first, second, axes, DOUBLE)) return false;
  if (lieOverOneValue(first, second)) return true;
  if (areOrdinary(points) && knowledge.relation(points[0].part, points[1].part) !== "open") {
    for (const precision of newtonPrecisions(points)) {
      if (differ(first, second, axes, precision)) return false;
      // Settled parts meet only at breakpoints.
      if (branchesCrossAt(points, axes, precision, (i, t) => hasNoNeighbourIn(points[i], t))) return true;
    }
  }
  return axes.every((axis) => sameValue(first.values[axis], second.values[axis]));
}

/** The derivative of a polynomial that has the roots of f, and `root` as a simple one. */
function slopeAtRoot(f: IntegerPolynomial, root: RealRoot): Evaluator {
  const slope = derivative(f);
  return new Evaluator(root.isRootOf(slope) ? derivative(squareFreePart(f)) : slope);
}

/** True proves that two breakpoints coincide in a view that shows their heights. */
function meetInSideView(points: readonly Breakpoint[], knowledge: Knowledge): boolean {
  const starts = mapped(points, ({ half }) => half.start as RealRoot);
  if (starts.every((t) => t.polynomial.length - 1 <= CHEAP_DEGREE)) return false;
  for (const across of [1, 0]) {
    const eliminants = mapped(points, ({ part }, i) => knowledge.sideView(part, points[1 - i].part, across));
    if (!eliminants.every((f) => f !== undefined)) continue;
    if (!starts.every((t, i) => t.isRootOf(eliminants[i]))) return false;
    const slopes = mapped(starts, (t, i) => slopeAtRoot(eliminants[i], t));
    const isMonotone = (i: number, t: Interval): boolean => slopes[i].enclose(t).sign() !== undefined;
    if (newtonPrecisions(points).some((precision) => branchesCrossAt(points, [2, across], precision, isMonotone)))
      return true;
  }
  return false;
}

/** For two points in space with the same shadow. Exact. */
export function sameHeight(first: AlgebraicPoint, second: AlgebraicPoint, knowledge: Knowledge): boolean {
  if (differ(first, second, [2], DOUBLE)) return false;
  if (first instanceof Breakpoint && second instanceof Breakpoint) {
    const box = mapped([0, 1, 2], (axis) => first.enclose(axis, DOUBLE).hull(second.enclose(axis, DOUBLE)));
    if (knowledge.meetWithin(first.part, second.part, box)) return true;
  }
  const points = [first, second];
  if (areOrdinary(points) && points[0].values[2].fraction() === undefined) {
    if (differ(first, second, [2], 224)) return false;
    if (meetInSideView(points, knowledge)) return true;
  }
  return sameValue(first.values[2], second.values[2]);
}
