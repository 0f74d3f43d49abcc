import type { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";
import type { Resolver } from "../resolver.js";
import { finiteEndOf } from "./bands.js";
import { meetingAbscissa } from "./crossing.js";

/** What enclosures prove about two pieces. True is a proof, and false proves nothing. */

/** Whether a lies wholly below b on `axis`. A limit at infinity is not reached, so there they may touch. */
function isBefore(a: Piece, b: Piece, axis: number, resolver: Resolver): boolean {
  const top = a.highEnd(axis);
  const bottom = b.lowEnd(axis);
  if (top.value(axis).isBelow(bottom.value(axis))) return true;
  if ((top.isFinite && bottom.isFinite) || top.point === undefined || bottom.point === undefined) return false;
  if (top.value(axis).isInfinite() || !top.value(axis).overlaps(bottom.value(axis))) return false;
  const isOpen = (!top.isFinite && a.arc.direction(axis) !== 0) || (!bottom.isFinite && b.arc.direction(axis) !== 0);
  return isOpen && !bottom.value(axis).isInfinite() && resolver.sameLimit?.(top.point, bottom.point, axis) === true;
}

export function boxesAreApart(a: Piece, b: Piece, resolver: Resolver): boolean {
  return (
    isBefore(a, b, 0, resolver) ||
    isBefore(b, a, 0, resolver) ||
    isBefore(a, b, 1, resolver) ||
    isBefore(b, a, 1, resolver)
  );
}

/** Whether two ends may be one point at infinity. */
export function shareInfinity(p: Sample, q: Sample): boolean {
  return !p.isFinite && !q.isFinite && p.value(0).overlaps(q.value(0)) && p.value(1).overlaps(q.value(1));
}

/**
 * For graphs with disjoint slopes, whose difference is therefore monotone: encloses the x of the one point at which
 * they can meet.
 */
export function transversalAbscissa(a: Piece, b: Piece): Interval {
  // The formula copes with unbounded slopes of its first graph only.
  if (!b.slopes().isBounded()) return meetingAbscissa(finiteEndOf(b), b.slopes(), finiteEndOf(a), a.slopes());
  return meetingAbscissa(finiteEndOf(a), a.slopes(), finiteEndOf(b), b.slopes());
}

function spans(piece: Piece, axis: number, inner: Interval): boolean {
  return piece.isFinite() && piece.left.value(axis).isBelow(inner) && inner.isBelow(piece.right.value(axis));
}

/** Whether the graphs do cross at that `x`, with slopes as steady as a `GraphCrossing` needs. */
export function graphsCross(a: Piece, b: Piece, x: Interval): boolean {
  if (!spans(a, 0, x) || !spans(b, 0, x)) return false;
  const first = a.slopes();
  const second = b.slopes();
  const gap = first.isBelow(second) ? second.lower().sub(first.upper()) : first.lower().sub(second.upper());
  return first.width().add(second.width()).shift(1).isBelow(gap);
}

/** Whether a graph runs from one side of a vertical piece to the other, and stays within its heights. */
export function crossesVertical(vertical: Piece, graph: Piece): boolean {
  return spans(graph, 0, vertical.range(0)) && spans(vertical, 1, graph.range(1));
}
