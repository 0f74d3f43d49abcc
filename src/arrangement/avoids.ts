import { DOUBLE, type Interval, nextPrecision } from "../arithmetic/interval.js";
import type { Arc, Point } from "./arc/arc.js";
import type { Piece } from "./arc/piece.js";
import { isVertical } from "./vertex.js";

/** True proves that the x and y of `point` are not on the arc. It gives up after some tens of steps. */
export function plainlyAvoids(arc: Arc, point: Point): boolean {
  const along = isVertical(arc) ? 1 : 0;
  let piece = arc.whole;
  let precision = DOUBLE;
  for (let step = 0; step < 40 && precision <= 224; step++) {
    const box = [point.enclose(0, precision), point.enclose(1, precision)];
    if (!piece.range(0).overlaps(box[0]) || !piece.range(1).overlaps(box[1])) return true;
    const isBlurred = (axis: number): boolean =>
      arc.direction(axis) !== 0 && piece.range(axis).widthExponent() < box[axis].widthExponent() + 4;
    if (isBlurred(0) || isBlurred(1)) precision = nextPrecision(precision);
    else if (piece.depth > 200) return false;
    else piece = piece.toward(along, box[along]);
  }
  return false;
}

/** True proves that a piece misses a box. It is true for a box that is small beside its distance from the piece. */
export function missesBox(piece: Piece, x: Interval, y: Interval): boolean {
  piece.sharpen(0).sharpen(1);
  if (!piece.range(0).overlaps(x) || !piece.range(1).overlaps(y)) return true;
  if (piece.extent() <= Math.max(x.widthExponent(), y.widthExponent())) return false;
  return piece.halves().every((half) => missesBox(half, x, y));
}
