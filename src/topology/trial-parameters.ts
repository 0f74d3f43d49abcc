import { between, exactCombination, midway } from "../arithmetic/exact.js";
import { Interval } from "../arithmetic/interval.js";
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
