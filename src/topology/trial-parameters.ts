import { between, exactCombination, midway } from "../arithmetic/exact.js";
import { DOUBLE, Interval } from "../arithmetic/interval.js";
import { scaledRoot } from "../curve/form.js";
import type { Sample } from "./sample.js";
import type { Segment } from "./segment.js";

/** Where to cut a segment. These choices affect only speed: each new sample is judged by its own enclosures. */

/** A dyadic t strictly inside a segment, about halfway along it. */
export function middleParameter({ arc, left, right }: Segment): Interval {
  const [below, above] = arc.orientation > 0 ? [left, right] : [right, left];
  while (!below.t.isBelow(above.t)) for (const end of [below, above]) end.sharpen();
  // Halving must close in on an end itself, not on the edge of its bracket.
  for (const end of [below, above]) {
    const isWide = (): boolean => end.t.widthExponent() > above.t.lower().sub(below.t.upper()).sizeExponent() - 3;
    while (end.end?.half.start !== undefined && isWide()) end.sharpen();
  }
  if (below.t.isInfinite() === above.t.isInfinite()) {
    const middle = between(below.t, above.t);
    // Next to a root of p the curve moves as √t, so a quarter of t is half of the way.
    if (below.end?.half.isCritical && !above.end?.half.isCritical) return midway(below.t, middle);
    return above.end?.half.isCritical && !below.end?.half.isCritical ? midway(middle, above.t) : middle;
  }
  const [start, side] = below.t.isInfinite() ? [above.t.lower(), -1] : [below.t.upper(), 1];
  // Toward infinity the steps start at the spread of the knots, and grow faster and faster.
  const origin = [arc.whole.left.t, arc.whole.right.t].find((t) => !t.isInfinite()) ?? Interval.ZERO;
  const excess = start.withPrecision(64).sub(origin).sizeExponent() - arc.scaleExponent;
  const exponent = arc.scaleExponent + (excess < -1 ? 0 : excess + 2 + (Math.max(excess, 0) >> 2));
  const far = exactCombination([1, 1], [start, Interval.dyadic(BigInt(side), exponent)]);
  return side > 0 ? midway(start, far) : midway(far, start);
}

/** The t at each fraction of the way along a segment with finite t: evenly in t, or in √t close to a root of p. */
export function parameterScale({ arc, left, right }: Segment): (fraction: Interval) => Interval {
  const precision = Math.max(left.precision, right.precision);
  const [from, to] = [left.t.middle().withPrecision(precision), right.t.middle()];
  for (const { end, t } of [arc.whole.left, arc.whole.right]) {
    if (!end?.half.isCritical) continue;
    const root = t.middle().withPrecision(precision);
    const rootOfDistance = (sample: Sample): Interval =>
      sample.end === end ? Interval.ZERO : sample.t.middle().sub(root).signed(end.half.side).sqrt();
    const [first, last] = [rootOfDistance(left), rootOfDistance(right)];
    if (!(Math.abs(first.sizeExponent() - last.sizeExponent()) > 1)) continue;
    return (fraction) => root.add(first.add(last.sub(first).mul(fraction)).pow(2).signed(end.half.side));
  }
  return (fraction) => from.add(to.sub(from).mul(fraction));
}

export interface Estimate {
  /** The fractions of the way at which a function seems to lie in its target. */
  readonly fraction: Interval;
  /** The bits of that which rounding leaves. */
  readonly bits: number;
}

/** By linear interpolation of function `key`; or of its reciprocal, close to a pole. */
export function estimateFraction({ arc, left, right }: Segment, key: number, target: Interval): Estimate | undefined {
  if (!left.t.isBounded() || !right.t.isBounded()) return undefined;
  let [from, to, goal] = [left.value(key), right.value(key), target];
  const growth = to.sizeExponent() - from.sizeExponent();
  const outer = growth > 0 ? arc.whole.right : arc.whole.left;
  const hasOneSign = from.sign() === to.sign() && to.sign() === target.sign();
  if (Math.abs(growth) > 2 && hasOneSign && outer.t.isBounded() && outer.value(key).isInfinite()) {
    [from, to, goal] = [from, to, goal].map((value) => (value.isInfinite() ? Interval.ZERO : Interval.ONE.div(value)));
  }
  const span = to.sub(from);
  const fraction = goal.sub(from).div(span);
  if (!span.isBounded() || !fraction.isBounded()) return undefined;
  return { fraction, bits: span.sizeExponent() - span.widthExponent() - 1 };
}

/** The bits that a first interpolation tries to gain. Each success doubles them. */
export const FIRST_LEAP = 3;

/** Up to two values of t, from left to right, that lie 2^-bits of the way to either side of the estimate. */
export function interpolatedTrials(
  segment: Segment,
  key: number,
  target: Interval,
  boldness: number,
): { trials: Interval[]; bits: number } {
  const estimate = estimateFraction(segment, key, target);
  const bits = Math.min(boldness, estimate?.bits ?? 0);
  const trials: Interval[] = [];
  if (estimate === undefined || bits < FIRST_LEAP) return { trials, bits };
  const margin = Interval.dyadic(1n, -bits).withPrecision(Math.max(segment.left.precision, segment.right.precision));
  const parameterAt = parameterScale(segment);
  for (const side of [-1, 1]) {
    const edge = side < 0 ? estimate.fraction.lower().sub(margin) : estimate.fraction.upper().add(margin);
    if (edge.sign() !== 1 || !edge.isBelow(Interval.ONE)) continue;
    const window = parameterAt(edge.hull(edge.add(margin.shift(-2).signed(side))));
    if (window.isBounded()) trials.push(window.simplest());
  }
  return { trials, bits };
}

const SECANT_STEPS = 10;

/**
 * Two values of t, from left to right, that should enclose tightly where function `key` lies in `target`. It runs the
 * secant method in plain doubles, which costs far less than narrowing step by step. Undefined if that does not settle.
 */
export function bracketInDoubles({ arc, left, right }: Segment, key: number, target: Interval): Interval[] | undefined {
  if (left.precision > DOUBLE || right.precision > DOUBLE || target.fine !== undefined) return undefined;
  const { functions, p } = arc.track;
  const goal = target.approximate();
  const reach = (target.hi - target.lo) / 2;
  const first = left.t.approximate();
  const last = right.t.approximate();
  let earlierT = first;
  let earlierMiss = left.value(key).approximate() - goal;
  let t = last;
  let miss = right.value(key).approximate() - goal;
  for (let step = 0; step < SECANT_STEPS; step++) {
    const next = t - (miss * (t - earlierT)) / (miss - earlierMiss);
    if (!((next - first) * (next - last) < 0)) return undefined;
    const at = Interval.point(next);
    const value = functions[key].factors.at(at, scaledRoot(p, at, arc.sheet));
    const noise = value.hi - value.lo;
    const nextMiss = value.approximate() - goal;
    if (Math.abs(nextMiss) <= Math.max(reach / 4, noise / 2)) {
      const slope = Math.abs((nextMiss - miss) / (next - t));
      const radius =
        Math.sign(last - first) *
        ((Math.abs(nextMiss) + 1.25 * reach + 0.75 * noise) / slope + Math.abs(next) * Number.EPSILON);
      return Math.abs(8 * radius) < Math.abs(last - first)
        ? [Interval.point(next - radius), Interval.point(next + radius)]
        : undefined;
    }
    earlierT = t;
    earlierMiss = miss;
    t = next;
    miss = nextMiss;
  }
  return undefined;
}
