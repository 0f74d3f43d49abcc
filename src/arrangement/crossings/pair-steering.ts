import { DOUBLE, type Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";
import { finiteEndOf } from "./bands.js";

/** The heuristics of the search in a pair: what to cut, when to add precision, what a step costs. No proof is here. */

/** A pair that has taken more steps than this, or an unbounded piece more halvings, may be held up by rounding. */
const PATIENCE = 24;
/** A step beyond doubles counts as this many, and as more if its numbers are long. */
const FINE_STEP = 4;

export function costOfStep(a: Piece, b: Piece): number {
  const precision = Math.max(a.left.precision, b.left.precision);
  return precision > DOUBLE ? FINE_STEP + (precision >> 7) : 1;
}

function distanceOf(sample: Sample): number {
  return Math.max(sample.value(0).sizeExponent(), sample.value(1).sizeExponent());
}

/** Of two unbounded pieces, the one that starts further in counts as larger. */
export function isLarger(a: Piece, b: Piece): boolean {
  const extent = a.extent();
  const other = b.extent();
  if (extent !== other) return extent > other;
  const lead = Number.isFinite(extent) ? 0 : distanceOf(finiteEndOf(a)) - distanceOf(finiteEndOf(b));
  return Math.abs(lead) > 1 ? lead < 0 : a.depth <= b.depth;
}

/** Whether most of a piece lies beside `x`. At first halving is better, since all pairs share its samples. */
export function isWideBeside(piece: Piece, x: Interval): boolean {
  if (piece.depth < 3 || !x.isBounded()) return false;
  const range = piece.range(0);
  return range.intersect(x).widthExponent() < range.widthExponent() - 3;
}

function maySharpen({ depth }: Piece, end: Sample): boolean {
  return end.precision < 100 + 2 * depth;
}

function denoiseTail(piece: Piece): void {
  const { left, right, arc } = piece;
  if (arc.shape === "straight" || !left.slope(1).overlaps(right.slope(1))) return;
  const end = left.slope(1).widthExponent() > right.slope(1).widthExponent() ? left : right;
  if (maySharpen(piece, end)) end.sharpen();
}

/** Sharpens the ends once if rounding, not curvature, is what blurs a piece's position across its own direction. */
function denoise(piece: Piece): void {
  const { left, right } = piece;
  const slopes = piece.slopes();
  if (!slopes.isBounded()) return;
  const turn = right.slope(1).sub(left.slope(1));
  const sag =
    turn.sign() === undefined ? Number.NEGATIVE_INFINITY : turn.sizeExponent() + piece.range(0).widthExponent();
  for (const end of [left, right]) {
    const noise = Math.max(end.value(1).widthExponent(), end.value(0).widthExponent() + slopes.sizeExponent());
    if (noise > sag - 6 && maySharpen(piece, end)) end.sharpen();
  }
}

/** Gives a piece the precision that it is likely to need after `steps` steps on its pair. */
export function prepare(piece: Piece, steps: number): void {
  piece.sharpen(0).sharpen(1);
  if (piece.isFinite()) {
    if (steps > PATIENCE) denoise(piece);
  } else if (steps > PATIENCE || piece.depth > PATIENCE) {
    denoiseTail(piece);
  }
}
