import { DOUBLE, type Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Guide, Leap } from "../../../arrangement/arc/arc.js";
import { RadicalSample } from "./sample.js";
import { bracketInDoubles, rulerOf } from "./secant.js";
import { anchorOf, interpolatedTrials, type RadicalPiece } from "./trial-parameters.js";

/** A sample at about a position along a piece. Far from an anchor it gets a dyadic t, which is cheaper to work with. */
export function sampleNear(piece: RadicalPiece, position: Interval, precision: number): RadicalSample {
  const { arc } = piece.left;
  const anchor = anchorOf(piece);
  if (anchor !== undefined && position.fine === undefined && !anchor.isNear(position)) {
    const t = anchor.parameter(position, DOUBLE);
    const plain = t.isBounded() ? RadicalSample.at(arc, undefined, t.middle(), precision) : undefined;
    if (plain !== undefined && piece.holds(plain)) return plain;
  }
  return RadicalSample.at(arc, anchor, position, precision);
}

function leap(piece: RadicalPiece, axis: number, target: Interval): Leap<RadicalSample> {
  // The secant method would come so near to an end that no sample there is proved to lie beside the target.
  const isAtEnd = target.overlaps(piece.left.value(axis)) || target.overlaps(piece.right.value(axis));
  const bracket = isAtEnd ? undefined : bracketInDoubles(piece, axis, target);
  const { trials, bits } = bracket ? { trials: bracket, bits: undefined } : interpolatedTrials(piece, axis, target);
  // The ends may have been sharpened for other questions, so a sample starts with the bits that this leap needs.
  const most = bracket ? DOUBLE : Math.max(piece.left.precision, piece.right.precision);
  const range = piece.range(axis);
  const error = range.widthExponent() - (bits ?? 0) - 6;
  let precision = DOUBLE;
  while (precision < most && !(precision - 8 > range.sizeExponent() - error)) precision = nextPrecision(precision);
  const isAnchored = anchorOf(piece) !== undefined;
  const samples: RadicalSample[] = [];
  for (const position of trials) {
    if (!position.isBounded() || (isAnchored && position.sign() === undefined)) continue;
    const sample = sampleNear(piece, position, precision);
    while (sample.precision < most && !(sample.value(axis).widthExponent() < error)) sample.sharpen();
    samples.push(sample);
  }
  return { samples, bits };
}

function bitsGained(piece: RadicalPiece, from: RadicalSample, to: RadicalSample): number {
  const anchor = anchorOf(piece);
  const before = piece.left.position(anchor).hull(piece.right.position(anchor));
  const after = from.position(anchor).hull(to.position(anchor));
  if (!after.isBounded()) return 0;
  return (before.isBounded() ? before.widthExponent() : after.sizeExponent()) - after.widthExponent();
}

function halvings(piece: RadicalPiece, end: RadicalSample, middle: RadicalSample): number {
  // Toward infinite t the steps grow with the depth, and the depth with them.
  if (end.t.isInfinite()) return 1 + (piece.depth >> 2);
  if (anchorOf(piece) === undefined) return 1;
  const gain = bitsGained(piece, end, middle);
  return Math.max(1, end.point?.isFinite ? gain >> 1 : gain);
}

export const GUIDE: Guide<RadicalSample> = { leap, bitsGained, halvings, ruler: rulerOf };
