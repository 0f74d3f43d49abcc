import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { Arc, ArcEnd } from "./arc.js";
import { runApart } from "./bands.js";
import type { Budget } from "./budget.js";
import { anchorOf, Crossing, meetingAbscissa } from "./crossing.js";
import type { Sample } from "./sample.js";
import type { Segment } from "./segment.js";
import { type Separator, separatorOf } from "./separator.js";
import { guessingPrecision, sameValue } from "./value.js";

/** Whether a lies wholly below b in function `key`. A limit at a pole is not reached, so there they may touch. */
function isBefore(a: Segment, b: Segment, key: number): boolean {
  const top = a.highEnd(key);
  const bottom = b.lowEnd(key);
  if (top.value(key).isBelow(bottom.value(key))) return true;
  if (top.isFinite() && bottom.isFinite()) return false;
  if (top.end === undefined || bottom.end === undefined || !top.value(key).overlaps(bottom.value(key))) return false;
  const isOpen = (sample: Sample): boolean => !sample.isFinite() && sample.arc.direction(key) !== 0;
  const [first, second] = mapped([top.end, bottom.end], ({ knot }) => knot.values[key]);
  return (isOpen(top) || isOpen(bottom)) && first.infinite === 0 && second.infinite === 0 && sameValue(first, second);
}

function shareNode(a: Sample, b: Sample): boolean {
  return a.end?.knot.node !== undefined && a.end.knot.node === b.end?.knot.node;
}

/** Of two unbounded segments, the one that starts further in counts as larger. */
function isLarger(a: Segment, b: Segment): boolean {
  if (a.extent !== b.extent) return a.extent > b.extent;
  const distance = (sample: Sample): number => Math.max(sample.value(0).sizeExponent(), sample.value(1).sizeExponent());
  const lead = Number.isFinite(a.extent) ? 0 : distance(anchorOf(a)) - distance(anchorOf(b));
  return Math.abs(lead) > 1 ? lead < 0 : a.depth <= b.depth;
}

/** Encloses the x of the one point at which segments with disjoint slopes can meet. */
function transversalAbscissa(a: Segment, b: Segment): Interval {
  // The formula copes with unbounded slopes of its first graph only.
  const [first, second] = b.slopes().isBounded() ? [a, b] : [b, a];
  return meetingAbscissa(anchorOf(first), first.slopes(), anchorOf(second), second.slopes());
}

/** Whether most of a segment lies beside `x`. At first halving is better, since all pairs share its samples. */
function isWideBeside(segment: Segment, x: Interval): boolean {
  if (segment.depth < 3 || !x.isBounded()) return false;
  const range = segment.range(0);
  return range.intersect(x).widthExponent() < range.widthExponent() - 3;
}

/** A pair that has taken more steps than this, or an unbounded segment more halvings, may be held up by rounding. */
const PATIENCE = 24;
/** A step beyond doubles counts as this many, and as more if its numbers are long. */
const FINE_STEP = 4;

/**
 * Finds where the shadows of two arcs meet, away from their ends, by enclosures alone. Every step is a proof. It gives
 * up at a tangency, or where one arc runs through a knot of the other; the caller then turns to algebra.
 */
export class PairSearch {
  readonly crossings: Crossing[] = [];
  /** After a failure: the segments that could not be told apart, and whether they had shrunk to a point. */
  stuck: readonly Segment[] = [];
  isAtOnePoint = false;

  /** After a failure: whether the arcs are tangent at an end. */
  get isTangent(): boolean {
    return this.separators.size > 0;
  }

  private steps = 0;
  private budget: Budget = { depth: 0, steps: 0, tangentSteps: 0 };
  private readonly separators = new Map<ArcEnd, Separator | undefined>();

  /** `keys` is the number of the tracks' functions that are functions on the shadow.  */
  constructor(private readonly keys: number) {}

  /** Whether `crossings` has gained all the crossings of the two. If not, it has gained none. */
  run(first: Arc, second: Arc, budget: Budget): boolean {
    const known = this.crossings.length;
    this.budget = budget;
    this.steps = 0;
    if (this.separators.size > 0) this.separators.clear();
    const isDone = this.search(first.whole, second.whole);
    if (!isDone) this.crossings.length = known;
    return isDone;
  }

  private search(a: Segment, b: Segment): boolean {
    for (let key = 0; key < this.keys; key++) if (isBefore(a, b, key) || isBefore(b, a, key)) return true;
    if (shareNode(a.left, b.right) || shareNode(a.right, b.left)) return true;
    const isJoined = shareNode(a.left, b.left) || shareNode(a.right, b.right);
    for (let key = 1; isJoined && key < this.keys; key++)
      if (a.arc.direction(key) !== b.arc.direction(key)) return true;
    checkDeadline();
    a.sharpen(0).sharpen(1);
    b.sharpen(0).sharpen(1);
    for (const segment of [a, b]) {
      if (this.steps > PATIENCE || (segment.depth > PATIENCE && !Number.isFinite(segment.extent))) segment.denoise();
    }
    const large = isLarger(a, b) ? a : b;
    let x = Interval.WHOLE;
    // With disjoint slopes, the difference of the two graphs is monotone and has at most one zero.
    if (!a.slopes().overlaps(b.slopes())) {
      if (isJoined) return true;
      x = transversalAbscissa(a, b);
      if (!x.overlaps(a.range(0)) || !x.overlaps(b.range(0)) || this.provesCrossing(a, b, x)) return true;
    } else {
      const verdict = this.judgeTangent(a, b);
      if (verdict !== undefined) return verdict || this.giveUp(a, b, false);
      if (!isJoined && runApart(large, large === a ? b : a)) return true;
    }
    const precision = Math.max(a.left.precision, b.left.precision);
    this.steps += precision > DOUBLE ? FINE_STEP + (precision >> 7) : 1;
    if (this.steps > (this.isTangent ? this.budget.tangentSteps : this.budget.steps)) return this.giveUp(a, b, false);
    if (large.depth > this.budget.depth) return this.giveUp(a, b, true);
    const [narrowA, narrowB] = mapped([a, b], (segment) =>
      segment.depth <= this.budget.depth && isWideBeside(segment, x) ? segment.toward(0, x) : segment,
    );
    if (narrowA !== a || narrowB !== b) return this.search(narrowA, narrowB);
    const [before, after] = large.halves();
    return large === a
      ? this.search(before, b) && this.search(after, b)
      : this.search(a, before) && this.search(a, after);
  }

  private giveUp(a: Segment, b: Segment, isAtOnePoint: boolean): false {
    this.stuck = [a, b];
    this.isAtOnePoint = isAtOnePoint;
    return false;
  }

  private provesCrossing(a: Segment, b: Segment, x: Interval): boolean {
    const [aSlopes, bSlopes] = [a.slopes(), b.slopes()];
    const isInside = ({ left, right }: Segment): boolean =>
      left.isFinite() && right.isFinite() && left.value(0).isBelow(x) && x.isBelow(right.value(0));
    if (!isInside(a) || !isInside(b)) return false;
    const gap = aSlopes.isBelow(bSlopes) ? bSlopes.lower().sub(aSlopes.upper()) : aSlopes.lower().sub(bSlopes.upper());
    if (!aSlopes.width().add(bSlopes.width()).shift(1).isBelow(gap)) return false;
    this.crossings.push(new Crossing(a, b, x));
    return true;
  }

  /** For segments that leave one node, or one point at infinity, in one direction. Undefined asks for shorter ones. */
  private judgeTangent(a: Segment, b: Segment): boolean | undefined {
    if (!(a.left.end && b.left.end) && !(a.right.end && b.right.end)) return undefined;
    for (const [near, far] of [["left", "right"] as const, ["right", "left"] as const]) {
      const [p, q] = [a[near], b[near]];
      if (p.end === undefined || q.end === undefined || !(shareNode(p, q) || shareInfinity(p, q))) continue;
      if (!p.slope().overlaps(q.slope())) continue;
      // At a cusp both slopes start from one limit. If one then rises and the other falls, they never agree again.
      if (p.end.knot === q.end.knot && turnOf(p, a[far]) * turnOf(q, b[far]) < 0) return true;
      if (a[far].end !== undefined || b[far].end !== undefined) continue;
      // Long coefficients bring different slopes closer than doubles can tell.
      if (!this.separators.has(p.end) && tangencyPrecision(p, q) > 2 * nextPrecision(DOUBLE) && !seemTangent(p, q))
        continue;
      if (!this.separators.has(p.end)) this.separators.set(p.end, separatorOf([p.end, q.end]));
      const separator = this.separators.get(p.end);
      if (separator === undefined) {
        if (seemTangent(p, q)) return false;
        continue;
      }
      const zones = [p.end.half.zoneUpTo(a[far].distinctParameter()), q.end.half.zoneUpTo(b[far].distinctParameter())];
      if (zones[0] && zones[1] && separator([zones[0], zones[1]])) return true;
    }
    return undefined;
  }
}

function shareInfinity(p: Sample, q: Sample): boolean {
  return !p.isFinite() && !q.isFinite() && p.value(0).overlaps(q.value(0)) && p.value(1).overlaps(q.value(1));
}

function tangencyPrecision(p: Sample, q: Sample): number {
  return guessingPrecision([...p.arc.track.shadow.coordinates, ...q.arc.track.shadow.coordinates]) / 2;
}

/** Whether the slopes at two ends still overlap at a precision that follows the length of the coefficients. */
function seemTangent(p: Sample, q: Sample): boolean {
  const enough = tangencyPrecision(p, q);
  while (p.slope().overlaps(q.slope()) && (shareNode(p, q) || shareInfinity(p, q))) {
    const blurred = p.precision <= q.precision ? p : q;
    if (blurred.precision > Math.max(DOUBLE, enough)) return true;
    blurred.sharpen();
  }
  return false;
}

/** The sign of the change of slope from one sample to another on its arc. Exact. */
function turnOf(from: Sample, to: Sample): number {
  if (from.arc.track.isStraight) return 0;
  while (from.slope().overlaps(to.slope())) {
    checkDeadline();
    (from.slope().widthExponent() > to.slope().widthExponent() ? from : to).sharpen();
  }
  return from.slope().isBelow(to.slope()) ? 1 : -1;
}
