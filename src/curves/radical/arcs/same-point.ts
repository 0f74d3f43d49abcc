import { Evaluator } from "../../../algebra/enclosure/evaluator.js";
import { squareFreePart } from "../../../algebra/integer/integer-gcd.js";
import { derivative, type IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { scaledRoot } from "../functions/form.js";
import { type ExactPoint, Knot } from "./arc.js";
import { areCoplanar } from "./coplanar.js";
import type { Velocity } from "./prepared-part.js";
import { sideViewEliminant } from "./side-view.js";
import { plainlyDiffer, sameValue } from "./value.js";

/** Up to this degree of t, the values' own polynomials are cheaper than a second elimination. */
const CHEAP_DEGREE = 16;

/** The precisions at which Newton's test is tried before the values' own polynomials are computed. */
function newtonPrecisions(knots: readonly Knot[]): number[] {
  const enough = Math.max(...knots.flatMap(({ values }) => mapped(values, (value) => value.guessingPrecision)));
  const precisions = [112, 448, 896];
  for (let precision = 1792; precision < 4 * enough; precision *= 2) precisions.push(precision);
  return precisions;
}

function differ(first: ExactPoint, second: ExactPoint, keys: readonly number[], precision: number): boolean {
  return keys.some((key) => plainlyDiffer(first.values[key], second.values[key], precision));
}

function areOrdinaryKnots(points: readonly ExactPoint[]): points is Knot[] {
  const isOrdinary = (point: ExactPoint): point is Knot =>
    point instanceof Knot && point.half.start !== undefined && !point.half.isCritical && point.arcs.length === 2;
  return points.every(isOrdinary) && points[0].half.start !== points[1].half.start;
}

/**
 * The interval Newton test, for two branches in the plane of two `keys`. If it maps a small box of parameters about the
 * knots into itself, the branches meet in that box. `isAlone` must prove that they can only do so at the knot's own t.
 */
function branchesCrossAt(
  knots: readonly Knot[],
  keys: readonly number[],
  precision: number,
  isAlone: (index: number, t: Interval) => boolean,
): boolean {
  const centres = mapped(knots, ({ half }) => half.startZone(precision).t);
  const radii = mapped(centres, (t) => Interval.dyadic(1n, Math.max(t.sizeExponent(), -precision) - (precision >> 1)));
  const boxes = mapped(centres, (t, i) => t.add(radii[i].hull(radii[i].neg())));
  if (boxes[0].overlaps(boxes[1]) && knots[0].track === knots[1].track) return false;
  if (!boxes.every((t, i) => isAlone(i, t))) return false;
  const [u, v] = mapped(knots, ({ track, half }, i) => {
    const s = scaledRoot(track.p, boxes[i], half.sheet);
    const twiceS = track.p === undefined ? Interval.ONE : s.shift(1 + track.p.enclosure.magnitude / 2);
    return mapped(keys, (key) => (track.velocities[key] as Velocity).quotient.at(boxes[i], s).div(twiceS));
  });
  const gap = mapped(keys, (key) =>
    knots[1].values[key].enclose(precision).sub(knots[0].values[key].enclose(precision)),
  );
  const cross = (a: Interval[], b: Interval[]): Interval => a[0].mul(b[1]).sub(a[1].mul(b[0]));
  const steps = mapped([cross(gap, v), cross(gap, u)], (numerator) => numerator.div(cross(u, v)));
  return steps.every((step, i) => step.isBelow(radii[i]) && radii[i].neg().isBelow(step));
}

function hasNoNeighbourIn(knot: Knot, t: Interval): boolean {
  return !knot.arcs.some(({ ends }) => ends.some((end) => end.knot !== knot && end.half.start?.interval.overlaps(t)));
}

/** Whether two points have the same shadow. Exact. */
export function sameShadow(first: ExactPoint, second: ExactPoint): boolean {
  const [points, keys] = [
    [first, second],
    [0, 1],
  ];
  if (differ(first, second, keys, DOUBLE)) return false;
  if (areOrdinaryKnots(points) && points[0].track.settled.has(points[1].track)) {
    for (const precision of newtonPrecisions(points)) {
      if (differ(first, second, keys, precision)) return false;
      // Settled tracks meet only at knots.
      if (branchesCrossAt(points, keys, precision, (i, t) => hasNoNeighbourIn(points[i], t))) return true;
    }
  }
  return keys.every((key) => sameValue(first.values[key], second.values[key]));
}

/** The derivative of a polynomial that has the roots of f, and `root` as a simple one. */
function slopeAtRoot(f: IntegerPolynomial, root: RealRoot): Evaluator {
  const slope = derivative(f);
  return new Evaluator(root.isRootOf(slope) ? derivative(squareFreePart(f)) : slope);
}

/** True proves that two knots coincide in a view that shows their heights. */
function meetInSideView(knots: readonly Knot[]): boolean {
  const starts = mapped(knots, ({ half }) => half.start as RealRoot);
  if (starts.every((t) => t.polynomial.length - 1 <= CHEAP_DEGREE)) return false;
  for (const across of [1, 0]) {
    const eliminants = mapped(knots, ({ track }, i) => sideViewEliminant(track, knots[1 - i].track, across));
    if (!eliminants.every((f) => f !== undefined)) continue;
    if (!starts.every((t, i) => t.isRootOf(eliminants[i]))) return false;
    const slopes = mapped(starts, (t, i) => slopeAtRoot(eliminants[i], t));
    const isMonotone = (i: number, t: Interval): boolean => slopes[i].enclose(t).sign() !== undefined;
    if (newtonPrecisions(knots).some((precision) => branchesCrossAt(knots, [2, across], precision, isMonotone)))
      return true;
  }
  return false;
}

/** For two points in space with the same shadow. Exact. */
export function sameHeight(first: ExactPoint, second: ExactPoint): boolean {
  if (differ(first, second, [2], DOUBLE)) return false;
  if (first instanceof Knot && second instanceof Knot && areCoplanar(first.track, second.track)) return true;
  const points = [first, second];
  if (areOrdinaryKnots(points) && points[0].values[2].fraction() === undefined) {
    if (differ(first, second, [2], 224)) return false;
    if (meetInSideView(points)) return true;
  }
  return sameValue(first.values[2], second.values[2]);
}
