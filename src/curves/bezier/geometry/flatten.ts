import type { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import type { Piece } from "../../../arrangement/arc/piece.js";
import type { Station } from "../../../drawing/fit/stations.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { PathArc, PathSample } from "./arc.js";
import type { Spline } from "./spline.js";

/** A station with its parameter. */
export interface Mark extends Station {
  readonly t: number;
}

/** Tangents are right to within this angle. */
const ANGLE_ERROR = 2 ** -20;
/** The share of the tolerance that the stations' own errors may take. */
const POINT_SHARE = 1 / 16;
const LEAST_STEPS = 4;

/**
 * Bounds how far a convex arc is from its chord: it lies in the triangle of the chord and its end tangents, whose
 * height is at most half the chord times the tangent of half the turn.
 */
function bulgeOf(a: Station, b: Station, tolerance: number): number {
  const x = b.x - a.x;
  const y = b.y - a.y;
  const sine = Math.abs(a.dx * b.dy - a.dy * b.dx) + 4 * ANGLE_ERROR;
  return ((Math.sqrt(x * x + y * y) / 2 + POINT_SHARE * tolerance) * sine) / (1 + a.dx * b.dx + a.dy * b.dy);
}

function markOf(x: number, y: number, dx: number, dy: number, t: number): Mark {
  const norm = Math.sqrt(dx * dx + dy * dy);
  return { x, y, z: 0, dx: dx / norm, dy: dy / norm, dz: 0, t };
}

function errorOf({ rounded }: RealPolynomial, blur: number): number {
  return rounded.error + rounded.steepness * blur;
}

/**
 * The point at a double within `blur` of t, in plain doubles; undefined if that is not accurate enough. Each polynomial
 * comes with its error. A quotient's is (error + |quotient|·error of w)/(|w| − error of w), and the direction's angle
 * is off by at most twice its relative error.
 */
function quickMark(
  { core, distance }: Spline,
  sense: number,
  t: number,
  blur: number,
  tolerance: number,
): Mark | undefined {
  const w = core.w.approximate(t);
  const x = core.x.approximate(t) / w;
  const y = core.y.approximate(t) / w;
  const dx = core.dx.approximate(t);
  const dy = core.dy.approximate(t);
  const norm = Math.sqrt(dx * dx + dy * dy);
  const angleError = (2 * (errorOf(core.dx, blur) + errorOf(core.dy, blur))) / norm + 8 * Number.EPSILON;
  const size = Math.abs(x) + Math.abs(y);
  const reach = distance.approximate();
  const coreError =
    (errorOf(core.x, blur) + errorOf(core.y, blur) + size * errorOf(core.w, blur)) /
    Math.max(0, Math.abs(w) - errorOf(core.w, blur));
  const error = coreError + Math.abs(reach) * angleError + (distance.hi - distance.lo) + 4 * Number.EPSILON * size;
  if (!(error <= POINT_SHARE * tolerance && angleError <= ANGLE_ERROR && norm > 1e-140 && norm < 1e140))
    return undefined;
  return markOf(x - (reach * dy) / norm, y + (reach * dx) / norm, sense * dx, sense * dy, t);
}

function quickMarks({ from, to, heading }: PathArc, spline: Spline, tolerance: number): Mark[] | undefined {
  const markAt = (t: number, blur = 0): Mark | undefined => quickMark(spline, heading.sense, t, blur, tolerance);
  const [start, end] = [from.t, to.t].map((t) => markAt(Math.min(1, Math.max(-1, t.approximate())), t.hi - t.lo));
  if (start === undefined || end === undefined) return undefined;
  const [least, most] = heading.step > 0 ? [from.t.hi, to.t.lo] : [to.t.hi, from.t.lo];
  const marks = [start];
  const reach = (a: Mark, b: Mark, leastSteps: number): boolean => {
    checkDeadline();
    const steps = Math.min(
      64,
      Math.max(leastSteps, Math.ceil(Math.sqrt(bulgeOf(a, b, tolerance) / ((1 - POINT_SHARE) * tolerance)))),
    );
    if (steps <= 1) return marks.push(b) > 0;
    const count = leastSteps > 1 ? Math.ceil(1.2 * steps) : steps;
    for (let step = 1; step <= count; step++) {
      const t = a.t + ((b.t - a.t) * step) / count;
      const next = step === count ? b : least < t && t < most && t !== a.t && t !== b.t && markAt(t);
      if (!next || !reach(marks[marks.length - 1], next, 1)) return false;
    }
    return true;
  };
  return reach(start, end, LEAST_STEPS) ? marks : undefined;
}

function sureMark(arc: PathArc, sample: PathSample, tolerance: number): Mark {
  for (; ; sample.sharpen()) {
    const x = sample.value(0);
    const y = sample.value(1);
    const tangent = sample.tangent();
    const size = Math.max(tangent[0].sizeExponent(), tangent[1].sizeExponent());
    if (!Number.isFinite(size) || tangent.some((part) => part.widthExponent() > size - 26)) continue;
    if (!(x.hi - x.lo + (y.hi - y.lo) <= 2 * POINT_SHARE * tolerance)) continue;
    const [dx, dy] = tangent.map((part) => Math.abs(part.shift(-size).approximate()));
    return markOf(
      x.approximate(),
      y.approximate(),
      dx * arc.heading.dx,
      dy * arc.heading.dy,
      sample.parameter.approximate(),
    );
  }
}

function sureMarks(arc: PathArc, tolerance: number): Mark[] {
  const marks = [sureMark(arc, arc.whole.left, tolerance)];
  const reach = (piece: Piece<PathSample>, end: Mark): void => {
    if (arc.shape === "straight" || bulgeOf(marks[marks.length - 1], end, tolerance) <= (1 - POINT_SHARE) * tolerance) {
      marks.push(end);
      return;
    }
    const [first, second] = piece.halves();
    reach(first, sureMark(arc, first.right, tolerance));
    reach(second, end);
  };
  reach(arc.whole, sureMark(arc, arc.whole.right, tolerance));
  return arc.way > 0 ? marks : marks.reverse();
}

/**
 * A polyline along an arc, proved to lie within `tolerance` of it, and it of the polyline. The tolerance must be above
 * 2^-46 of the coordinates.
 */
export function flatten(arc: PathArc, tolerance: number): Mark[] {
  return (arc.curve.kind === "spline" ? quickMarks(arc, arc.curve, tolerance) : undefined) ?? sureMarks(arc, tolerance);
}
