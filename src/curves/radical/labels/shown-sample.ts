import { powerOfTwo } from "../../../arithmetic/dyadic-range.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { RadicalSample } from "../arcs/sample.js";
import {
  anchorOf,
  estimateFraction,
  middlePosition,
  positionScale,
  type RadicalPiece,
} from "../arcs/trial-parameters.js";

/** Samples whose parameters a result shows. No decision rests on them. */

function positionsOf(piece: RadicalPiece): Interval {
  const anchor = anchorOf(piece);
  return piece.left.position(anchor).hull(piece.right.position(anchor));
}

function lengthExponent({ arc: { whole } }: RadicalPiece): number {
  return whole.left.t.hull(whole.right.t).widthExponent();
}

/** Whether interpolation leaves about 40 right bits of the position, or `value` allows no better. */
function isShortEnough(piece: RadicalPiece, axis: number, value: Interval): boolean {
  if (piece.range(axis).widthExponent() < value.widthExponent() + 4) return true;
  const span = positionsOf(piece);
  const size = span.sizeExponent();
  const scale = anchorOf(piece) === undefined ? Math.min(lengthExponent(piece), Math.max(size, 0)) : size;
  const bits = scale - span.widthExponent();
  return bits >= 40 || (bits >= 22 && bits + (estimateFraction(piece, axis, value)?.bits ?? 0) >= 40);
}

function interpolatedPosition(piece: RadicalPiece, axis: number, value: Interval): Interval {
  const span = positionsOf(piece);
  const estimate = estimateFraction(piece, axis, value.middle());
  const guess = estimate ? positionScale(piece)(estimate.fraction.middle()) : span;
  if (!guess.isBounded()) return middlePosition(piece);
  const rough = guess.coarse();
  const needsAllBits =
    rough.widthExponent() > (anchorOf(piece) === undefined ? span.widthExponent() : span.sizeExponent() - 48);
  return (needsAllBits ? guess : rough).middle();
}

/** A short decimal t that fits as well is the better guess: 0 is not shown as −5e-17. */
export function plainestNear(sample: RadicalSample, piece: RadicalPiece): RadicalSample {
  const t = sample.t.approximate();
  const short = Math.round(t * 1e6) / 1e6 + 0;
  const scale = Math.min(0, lengthExponent(piece), sample.near?.offset.sizeExponent() ?? 0);
  if (!(Math.abs(short - t) < 1e-13 * powerOfTwo(scale))) return sample;
  const rounded = RadicalSample.at(sample.arc, undefined, Interval.point(short), DOUBLE);
  return piece.holds(rounded) ? rounded : sample;
}

/** A new sample at about where function `axis` has `value`. */
export function sampleShowing(start: RadicalPiece, axis: number, value: Interval): RadicalSample {
  let piece = start;
  while (!isShortEnough(piece, axis, value)) piece = piece.toward(axis, value);
  return plainestNear(
    RadicalSample.at(piece.left.arc, anchorOf(piece), interpolatedPosition(piece, axis, value), DOUBLE),
    piece,
  );
}
