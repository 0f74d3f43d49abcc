/**
 * All the points that two arcs share. A pair with a spline is cut into parts that meet at most once: by halving until
 * their slopes differ or, failing that, at their common normals. Two monotone arcs that touch, or that meet twice, have
 * a common normal there or in between (Sederberg's test for loops): the squared distance between a point of each has a
 * saddle between its two zeros. A stretch of parallel curves at a distance cannot hold that saddle, since it would reach
 * an end of the lens, whose normal leaves the lens's box.
 */
import { Real } from "../../../algebra/real/real.js";
import { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import { DOUBLE, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { runApart } from "../../../arrangement/crossings/bands.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { PathArc } from "../geometry/arc.js";
import type { Curve } from "../geometry/curve.js";
import { allRootsBetween } from "../geometry/monotone.js";
import type { Spline } from "../geometry/spline.js";
import type { Stop } from "../geometry/vector.js";
import { circleMeets, linesMeet, type Meeting, type Meetings, NOWHERE, touchAt } from "./closed-forms.js";
import { crossingOf, gapsOf } from "./crossing.js";
import { commonNormals } from "./elimination.js";
import { exactlyAlong, rangeOf, stopOn } from "./gap.js";
import { overlapPlainly } from "./overlap.js";

/** Halving gives way to elimination after this many pairs of parts, which cost about as much as that does. */
const HALVINGS = 160;

function areAlike(a: PathArc, b: PathArc): boolean {
  return a.rise === b.rise && a.direction(0) === b.direction(0);
}

/** For arcs that leave a common end into one quadrant: whether a tangent there lies between them. */
function bendApart(a: PathArc, b: PathArc, side: "left" | "right"): boolean {
  if (a.bend === b.bend) return false;
  const p = a[side];
  const q = b[side];
  if (a.curve === b.curve && p.t === q.t) return true;
  if (a.curve.kind === "spline" && knownNormals(a.curve, b.curve).includes(p.t)) return true;
  if (b.curve.kind === "spline" && knownNormals(b.curve, a.curve).includes(q.t)) return true;
  if (touchAt(a.curve, b.curve, p.spot) || touchAt(b.curve, a.curve, p.spot)) return true;
  const slopeOrder = b.tangentAt(q).cross(a.tangentAt(p)).sign() * a.way * b.way;
  return slopeOrder * (side === "left" ? 1 : -1) * (a.bend - b.bend) >= 0;
}

/** The common end of two arcs, if that is plainly all that they share. */
function onlyCommonEnd(a: PathArc, b: PathArc): Meeting | undefined {
  if (a.right.spot.equals(b.left.spot)) return [a.right, b.left];
  if (a.left.spot.equals(b.right.spot)) return [a.left, b.right];
  if (a.left.spot.equals(b.left.spot) && (!areAlike(a, b) || bendApart(a, b, "left"))) return [a.left, b.left];
  if (a.right.spot.equals(b.right.spot) && (!areAlike(a, b) || bendApart(a, b, "right"))) return [a.right, b.right];
  return undefined;
}

function addMeeting(meetings: Meeting[], meeting: Meeting): void {
  if (!meetings.some(([{ spot }]) => spot.equals(meeting[0].spot))) meetings.push(meeting);
}

/** For arcs that meet at most once unless they overlap: the ends of each on the other, or else their crossing. */
function simpleMeetings(a: PathArc, b: PathArc): readonly Meeting[] {
  let gaps = gapsOf(a, b, DOUBLE);
  if (gaps === undefined) {
    const ends = endMeetings(a, b);
    if (ends.length > 0) return ends;
    gaps = untilDecided((precision) => (precision === DOUBLE ? undefined : gapsOf(a, b, precision)));
  }
  return gaps === "apart" ? NOWHERE : [crossingOf(a, b, gaps)];
}

function endMeetings(a: PathArc, b: PathArc): Meeting[] {
  const meetings: Meeting[] = [];
  for (const end of [a.from, a.to]) {
    const stop = stopOn(b, end.spot);
    if (stop !== undefined) addMeeting(meetings, [end, stop]);
  }
  for (const end of [b.from, b.to]) {
    const stop = stopOn(a, end.spot);
    if (stop !== undefined) addMeeting(meetings, [stop, end]);
  }
  return meetings;
}

function knownNormals({ core }: Spline, curve: Curve): Real[] {
  return curve.kind === "spline" ? [] : curve.feet.filter((foot) => foot.core === core).map(({ t }) => t);
}

/** Those that are known are divided out, since they often lie at an end, where to find them again would take algebra. */
function normalsBetween(spline: Spline, curve: Curve, low: Real, high: Real): Real[] {
  const known = [...new Set(knownNormals(spline, curve))];
  const factors = mapped(known, (t) => RealPolynomial.of([t.neg(), Real.ONE]));
  const rest = factors
    .slice(0, known.length === 2 && known[0].compare(known[1]) === 0 ? 1 : 2)
    .reduce((f, factor) => f.dividedBy(factor)[0], commonNormals(spline, curve));
  return allRootsBetween(
    [rest],
    low,
    high,
    known.filter((t) => t.compare(low) > 0 && t.compare(high) < 0),
  );
}

function byCommonNormals(a: PathArc, b: PathArc): Meetings {
  const spline = a.curve as Spline;
  const inner = mapped(normalsBetween(spline, b.curve, ...rangeOf(a)), (t) => spline.stopAt(t));
  const stops = [a.from, ...(a.heading.step > 0 ? inner : inner.reverse()), a.to];
  const meetings: Meeting[] = [];
  for (let i = 1; i < stops.length; i++) {
    const found = simpleMeetings(stops.length === 2 ? a : a.between(stops[i - 1], stops[i]), b);
    if (found.length > 1) return "overlapping";
    for (const meeting of found) addMeeting(meetings, meeting);
  }
  return meetings;
}

/** A number to a few bits, unless it is very small. */
function roughly(number: Real): number {
  for (
    let precision = DOUBLE;
    precision < 224 && !number.isPlainZero() && !(number.hi - number.lo < Math.abs(number.lo) / 16);
  ) {
    precision = nextPrecision(precision);
    number.enclose(precision);
  }
  return number.approximate();
}

/** Two parts of a spline's arc. If the other arc reaches only a little way over one end, the cut is near that end. */
function partsOf(arc: PathArc, other: PathArc): PathArc[] {
  const { left, right, slant } = arc;
  const distance = (from: Stop, to: Stop): number => roughly(exactlyAlong(to.spot.minus(from.spot), slant));
  const length = distance(left, right);
  const overLeft = distance(left, other.right) / length;
  const overRight = distance(other.left, right) / length;
  const share = Math.min(2.5 * Math.min(overLeft, overRight), 0.47);
  const [near, far] = overLeft < overRight ? [left.t, right.t] : [right.t, left.t];
  const bits = Math.min(50, 6 - Math.floor(Math.log2(share > 0 ? share : 0.47)));
  const step = far.sub(near).mul(Real.ratio(share > 0 ? Math.ceil(share * 2 ** bits) : 31, 2 ** bits));
  const middle = (arc.curve as Spline).stopAt(near.add(step));
  return [arc.between(arc.from, middle), arc.between(middle, arc.to)];
}

/** For arcs of one slant: whether one ends before the other begins, as far as enclosures of modest length tell. */
function followEachOther(a: PathArc, b: PathArc): boolean {
  const precedes = (first: PathArc, second: PathArc): boolean => {
    const gap = exactlyAlong(second.left.spot.minus(first.right.spot), a.slant);
    return gap.hi > 0 && roughly(gap) > 0 && gap.lo > 0;
  };
  return precedes(a, b) || precedes(b, a);
}

/** Adds the pairs of parts that may meet, each at most once. False if that takes too long. */
function separate(a: PathArc, b: PathArc, pairs: [PathArc, PathArc][], allowance: { steps: number }): boolean {
  checkDeadline();
  const first = a.whole;
  const second = b.whole;
  if (!first.range(0).overlaps(second.range(0)) || !first.range(1).overlaps(second.range(1))) return true;
  const isJoined = onlyCommonEnd(a, b) !== undefined;
  if (!isJoined && followEachOther(a, b)) return true;
  for (const piece of [first, second]) piece.sharpen(0).sharpen(1);
  if (isJoined || !first.slopes().overlaps(second.slopes())) {
    pairs.push([a, b]);
    return true;
  }
  const isLonger = first.extent() >= second.extent();
  if (isLonger ? runApart(first, second) : runApart(second, first)) return true;
  if (--allowance.steps < 0) return false;
  if (isLonger) return partsOf(a, b).every((part) => separate(part, b, pairs, allowance));
  return partsOf(b, a).every((part) => separate(a, part, pairs, allowance));
}

/** Arcs with nearly the same ends mostly run together all the way, and halving would not part them. */
function nearlyCoincide(a: PathArc, b: PathArc): boolean {
  const distance = (p: Stop, q: Stop): number =>
    Math.abs(p.spot.x.lo - q.spot.x.lo) + Math.abs(p.spot.y.lo - q.spot.y.lo);
  const gap = distance(a.left, b.left) + distance(a.right, b.right);
  return a.bend === b.bend && gap < 2 ** -13 * distance(a.left, a.right);
}

/** For a spline's arc and any other. */
function splineMeets(a: PathArc, b: PathArc): Meetings {
  if (b.curve.kind === "circle" && b.curve.missesBox(a.from.spot, a.to.spot)) return NOWHERE;
  if (!areAlike(a, b)) return simpleMeetings(a, b);
  if (b.curve.kind !== "spline") return followEachOther(a, b) ? NOWHERE : byCommonNormals(a, b);
  if (overlapPlainly(a, b)) return "overlapping";
  const pairs: [PathArc, PathArc][] = [];
  if (nearlyCoincide(a, b) || !separate(a, b, pairs, { steps: HALVINGS })) return byCommonNormals(a, b);
  const meetings: Meeting[] = [];
  for (const [first, second] of pairs) {
    const end = onlyCommonEnd(first, second);
    for (const meeting of end ? [end] : simpleMeetings(first, second)) addMeeting(meetings, meeting);
  }
  return meetings;
}

/** The arc whose curve ranks higher comes first. A Bézier's t is simpler than an offset's, so it defines a crossing. */
function rankOf({ curve }: PathArc): number {
  if (curve.kind === "spline") return curve.isOffset ? 2 : 3;
  return curve.kind === "circle" ? 1 : 0;
}

/** Exact. */
export function meetingsOf(a: PathArc, b: PathArc): Meetings {
  const end = onlyCommonEnd(a, b);
  if (end !== undefined) return [end];
  const isSwapped = rankOf(a) < rankOf(b);
  const first = isSwapped ? b : a;
  const second = isSwapped ? a : b;
  const { kind } = first.curve;
  const meetings = (kind === "line" ? linesMeet : kind === "circle" ? circleMeets : splineMeets)(first, second);
  return isSwapped && meetings !== "overlapping" ? mapped(meetings, ([p, q]): Meeting => [q, p]) : meetings;
}
