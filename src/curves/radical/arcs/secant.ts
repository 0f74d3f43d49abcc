import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { Sample } from "./sample.js";
import type { Segment } from "./segment.js";

const SECANT_STEPS = 10;

/** A variable in which function `key` is about linear along a segment, and the way back to its positions. */
interface Straightening {
  to(position: number): number;
  from(straight: number): number;
}

const AS_IT_IS: Straightening = { to: (position) => position, from: (straight) => straight };

/** A function moves as the square root of the offset from a root of p, and as its reciprocal next to a pole. */
function straighteningOf({ arc, anchor }: Segment, key: number): Straightening {
  const end = anchor && arc.ends.find(({ half }) => half.start === anchor.root || half.near?.anchor === anchor);
  if (end === undefined) return AS_IT_IS;
  const { start, near } = end.half;
  const isAtAnchor = start === anchor?.root;
  const side = isAtAnchor ? end.half.side : (near?.offset.sign() ?? 1);
  const isCritical = !isAtAnchor || end.half.isCritical;
  const isPole = isAtAnchor && end.knot.values[key].infinite !== 0;
  const inverted = (x: number): number => (isPole ? 1 / x : x);
  return {
    to: (offset) => inverted(isCritical ? Math.sqrt(side * offset) : side * offset),
    from: (straight) => side * inverted(isCritical ? straight * straight : straight),
  };
}

/**
 * Two positions, from left to right, that should enclose tightly where function `key` lies in `target`. It runs the
 * secant method in plain doubles, which costs far less than narrowing step by step. Undefined if that does not settle.
 * This is a guess: the samples there are judged by their own enclosures.
 */
export function bracketInDoubles(segment: Segment, key: number, target: Interval): Interval[] | undefined {
  const { arc, left, right, anchor } = segment;
  if (left.precision > DOUBLE || right.precision > DOUBLE) return undefined;

  const straightening = straighteningOf(segment, key);
  const goal = target.approximate();
  const reach = (target.hi - target.lo) / 2;
  const first = left.position(anchor).approximate();
  const last = right.position(anchor).approximate();
  // At a pole, the line through the origin stands in for the one through that end.
  const [older, newer] = right.value(key).isInfinite() ? [right, left] : [left, right];
  const isAtPole = older.value(key).isInfinite();
  let earlierStraight = isAtPole ? 0 : straightening.to(first);
  let earlierMiss = (isAtPole ? 0 : older.value(key).approximate()) - goal;
  let straight = straightening.to(newer === right ? last : first);
  let miss = newer.value(key).approximate() - goal;
  for (let step = 0; step < SECANT_STEPS; step++) {
    const nextStraight = straight - (miss * (straight - earlierStraight)) / (miss - earlierMiss);
    const next = straightening.from(nextStraight);
    if (!((next - first) * (next - last) < 0)) return undefined;
    const value = Sample.at(arc, anchor, Interval.point(next), DOUBLE).value(key);
    const noise = value.hi - value.lo;
    const nextMiss = value.approximate() - goal;
    if (Math.abs(nextMiss) <= Math.max(reach / 4, noise / 2)) {
      const slope = Math.abs((nextMiss - miss) / (nextStraight - straight));
      const margin = (Math.abs(nextMiss) + 1.25 * reach + 0.75 * noise) / slope;
      const [one, other] = mapped([-1, 1], (side) =>
        straightening.from(nextStraight + side * (margin + 2 * Math.abs(nextStraight) * Number.EPSILON)),
      );
      if (!(Math.abs(4 * (one - other)) < Math.abs(last - first))) return undefined;
      const isInOrder = one < other === first < last;
      return mapped(isInOrder ? [one, other] : [other, one], Interval.point);
    }
    earlierStraight = straight;
    earlierMiss = miss;
    straight = nextStraight;
    miss = nextMiss;
  }
  return undefined;
}

/** The line through the last two trial points on a segment. */
class Chord {
  private readonly straightening: Straightening;
  private straight: number;
  private step: number;
  x: number;
  y: number;
  run: number;
  rise: number;

  constructor(private readonly segment: Segment) {
    const { left, right, anchor } = segment;
    this.straightening = straighteningOf(segment, 0);
    this.straight = this.straightening.to(right.position(anchor).approximate());
    this.step = this.straight - this.straightening.to(left.position(anchor).approximate());
    this.x = right.value(0).approximate();
    this.y = right.value(1).approximate();
    this.run = this.x - left.value(0).approximate();
    this.rise = this.y - left.value(1).approximate();
  }

  /** Goes on by `fraction` of the last step. Undefined if that leaves the range of doubles. */
  advance(fraction: number): Sample | undefined {
    const { arc, anchor } = this.segment;
    const position = this.straightening.from(this.straight + fraction * this.step);
    if (!Number.isFinite(position)) return undefined;
    const sample = Sample.at(arc, anchor, Interval.point(position), DOUBLE);
    const straight = this.straightening.to(position);
    const [x, y] = [sample.value(0).approximate(), sample.value(1).approximate()];
    // A step that is lost in the rounding would give no direction.
    if (Math.abs(x - this.x) + Math.abs(y - this.y) > 1024 * (noiseOf(sample, 0) + noiseOf(sample, 1))) {
      [this.step, this.run, this.rise] = [straight - this.straight, x - this.x, y - this.y];
    }
    [this.straight, this.x, this.y] = [straight, x, y];
    return sample;
  }
}

function noiseOf(sample: Sample, key: number): number {
  const { lo, hi } = sample.value(key);
  return hi - lo;
}

/** A guess at the points where two bounded segments cross, as close as doubles can tell. They may lie outside them. */
export function meetingInDoubles(first: Segment, second: Segment): Sample[] | undefined {
  const [a, b] = [new Chord(first), new Chord(second)];
  for (let step = 0; step < SECANT_STEPS; step++) {
    const [run, rise] = [b.x - a.x, b.y - a.y];
    const determinant = a.run * b.rise - a.rise * b.run;
    const alongSecond = (run * a.rise - rise * a.run) / determinant;
    const p = a.advance((run * b.rise - rise * b.run) / determinant);
    const q = b.advance(alongSecond);
    if (p === undefined || q === undefined) return undefined;
    if (p.value(0).overlaps(q.value(0)) && p.value(1).overlaps(q.value(1))) {
      return [p, q].every((sample) => sample.value(0).isBounded() && sample.value(1).isBounded()) ? [p, q] : undefined;
    }
  }
  return undefined;
}
