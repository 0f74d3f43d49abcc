import { powerOfTwo } from "../../../arithmetic/dyadic-range.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import type { Arc } from "./arc.js";
import { Sample } from "./sample.js";
import type { Segment } from "./segment.js";
import { estimateFraction, middlePosition, positionScale } from "./trial-parameters.js";

/** Samples whose parameters a result shows. No decision rests on them. */

function positionsOf({ left, right, anchor }: Segment): Interval {
  return left.position(anchor).hull(right.position(anchor));
}

function lengthExponent({ whole }: Arc): number {
  return whole.left.t.hull(whole.right.t).widthExponent();
}

/** Whether interpolation leaves about 40 right bits of the position, or `value` allows no better. */
function isShortEnough(segment: Segment, key: number, value: Interval): boolean {
  if (segment.range(key).widthExponent() < value.widthExponent() + 4) return true;
  const span = positionsOf(segment);
  const size = span.sizeExponent();
  const scale = segment.anchor === undefined ? Math.min(lengthExponent(segment.arc), Math.max(size, 0)) : size;
  const bits = scale - span.widthExponent();
  return bits >= 40 || (bits >= 22 && bits + (estimateFraction(segment, key, value)?.bits ?? 0) >= 40);
}

function interpolatedPosition(segment: Segment, key: number, value: Interval): Interval {
  const span = positionsOf(segment);
  const estimate = estimateFraction(segment, key, value.middle());
  const guess = estimate ? positionScale(segment)(estimate.fraction.middle()) : span;
  if (!guess.isBounded()) return middlePosition(segment);
  const rough = guess.coarse();
  const needsAllBits =
    rough.widthExponent() > (segment.anchor === undefined ? span.widthExponent() : span.sizeExponent() - 48);
  return (needsAllBits ? guess : rough).middle();
}

/** A short decimal t that fits as well is the better guess: 0 is not shown as −5e-17. */
export function plainestNear(sample: Sample, segment: Segment): Sample {
  const t = sample.t.approximate();
  const short = Math.round(t * 1e6) / 1e6 + 0;
  const scale = Math.min(0, lengthExponent(sample.arc), sample.near?.offset.sizeExponent() ?? 0);
  if (!(Math.abs(short - t) < 1e-13 * powerOfTwo(scale))) return sample;
  const rounded = Sample.at(sample.arc, undefined, Interval.point(short), DOUBLE);
  return segment.holds(rounded) ? rounded : sample;
}

/** A new sample at about where function `key` has `value`. */
export function sampleShowing(start: Segment, key: number, value: Interval): Sample {
  let segment = start;
  while (!isShortEnough(segment, key, value)) segment = segment.toward(key, value);
  return plainestNear(
    Sample.at(segment.arc, segment.anchor, interpolatedPosition(segment, key, value), DOUBLE),
    segment,
  );
}
