import type { Interval } from "../../../arithmetic/interval.js";
import type { Sample } from "../../../arrangement/arc/arc.js";
import type { Piece } from "../../../arrangement/arc/piece.js";

/** A sample whose parameter is within about 36 bits of where `axis` has `value`. `spanOf` encloses a piece's. */
export function sampleNear(start: Piece, axis: number, value: Interval, spanOf: (piece: Piece) => Interval): Sample {
  let piece = start;
  const isNarrow = (t: Interval): boolean => t.isBounded() && t.widthExponent() < Math.max(t.sizeExponent(), 0) - 36;
  const isLimitedByValue = (): boolean => piece.range(axis).widthExponent() < value.widthExponent() + 4;
  while (!isNarrow(spanOf(piece)) && !isLimitedByValue()) piece = piece.toward(axis, value);
  return piece.left.isFinite ? piece.left : piece.right;
}
