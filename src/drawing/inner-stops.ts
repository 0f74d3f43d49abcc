import { midway } from "../arithmetic/exact.js";
import { Interval } from "../arithmetic/interval.js";
import type { Arc } from "../arrangement/arc/arc.js";
import { Piece } from "../arrangement/arc/piece.js";
import type { Canvas } from "./canvas.js";
import type { Dot, Ranges } from "./dots.js";
import { Stop } from "./polyline.js";

/** Adds and moves the stops between a polyline's ends. */

/** The bits that a probe between two stops first tries to gain. */
const BOLDNESS = 6;

interface Placed {
  readonly piece: Piece;
  readonly ranges: Ranges;
  readonly dot: Dot;
}

/** Narrows a piece toward `x`, at least once, until it has a dot there within the `earlier` ranges. */
function placed(canvas: Canvas, start: Piece, x: Interval, earlier: Ranges | undefined): Placed {
  // Even out of view a probe must shrink, or its chords might never be seen to be out of view.
  const widest = canvas.tolerance === undefined ? Number.POSITIVE_INFINITY : start.range(0).widthExponent() - 2;
  for (let piece = start.toward(0, x); ; piece = piece.toward(0, x)) {
    const ranges = piece.range(0).widthExponent() <= widest ? canvas.rangesOver(piece, x) : undefined;
    if (ranges === undefined) continue;
    if (earlier !== undefined) ranges[1] = ranges[1].intersect(earlier[1]);
    const dot = canvas.dotOver(x, piece, ranges);
    if (dot !== undefined) return { piece, ranges, dot };
  }
}

/** A stop after `previous`, for the point of the arc over `x`. That must lie between the spans on either side. */
export function addStopOver(canvas: Canvas, arc: Arc, previous: Stop, x: Interval): Stop {
  canvas.countPoint();
  const next = previous.next as Stop;
  const start = canvas.tolerance ? new Piece(arc, previous.left, next.right, 0, BOLDNESS) : arc.whole.knownToward(x);
  const { piece, ranges, dot } = placed(canvas, start, x, undefined);
  return new Stop(dot, piece.left, piece.right, ranges, x, previous, undefined);
}

/** Pins an inner stop, or narrows it if it is pinned. Its range of y then stays inside the earlier one. */
export function tighten(canvas: Canvas, arc: Arc, stop: Stop): void {
  const previous = stop.previous as Stop;
  const [left, right] = stop.isPinned ? [stop.left, stop.right] : [previous.left, (stop.next as Stop).right];
  const start = new Piece(arc, left, right, 0, BOLDNESS);
  const { piece, ranges, dot } = placed(canvas, start, stop.x, stop.isPinned ? stop.ranges : undefined);
  stop.pin(dot, piece.left, piece.right, ranges);
}

/** A stop at a sample about halfway, if doubles alone can place it. That costs one evaluation, and no search. */
function addSampleStop(canvas: Canvas, arc: Arc, from: Stop, to: Stop): Stop | undefined {
  if (!arc.precedes(from.right, to.left)) return undefined;
  const sample = arc.middleOf(new Piece(arc, from.right, to.left));
  const x = sample.value(0);
  const clearance = 1024 * (x.hi - x.lo);
  if (x.fine !== undefined || !(from.span.hi + clearance < x.lo && x.hi + clearance < to.span.lo)) return undefined;
  const ranges = [x];
  const point = [Interval.point(x.approximate())];
  for (let axis = 1; axis < canvas.frame.dimension; axis++) {
    const range = sample.value(axis);
    if (!range.isBounded() || range.fine !== undefined) return undefined;
    ranges.push(range);
    point.push(Interval.point(range.approximate()));
  }
  const dot = canvas.tolerance?.accepts(ranges) ? canvas.dotAt(point) : undefined;
  if (dot === undefined) return undefined;
  canvas.countPoint();
  return new Stop(dot, sample, sample, ranges, undefined, from, undefined);
}

/** A stop just beside the view, for a chord that reaches far beyond it. Halving would take many steps to get there. */
function addStopBesideView(canvas: Canvas, arc: Arc, from: Stop, to: Stop): Stop | undefined {
  if (canvas.tolerance?.hasView !== true) return undefined;
  for (let axis = 0; axis < (arc.rangeOver ? 2 : canvas.frame.dimension); axis++) {
    const band = canvas.tolerance?.bandBesideView(axis, from.ranges[axis], to.ranges[axis]);
    if (band === undefined) continue;
    let piece = new Piece(arc, from.left, to.right, 0, BOLDNESS);
    const target = band.middle();
    while (piece.range(axis).widthExponent() > band.widthExponent() - 3) piece = piece.toward(axis, target);
    piece.sharpen(0);
    const x = midway(piece.left.value(0), piece.right.value(0));
    if (!from.span.isBelow(x) || !x.isBelow(to.span)) continue;
    const found = placed(canvas, piece, x, undefined);
    canvas.countPoint();
    return new Stop(found.dot, found.piece.left, found.piece.right, found.ranges, x, from, undefined);
  }
  return undefined;
}

/** Adds a stop about halfway from one to the next. */
export function halve(canvas: Canvas, arc: Arc, from: Stop): void {
  const to = from.next as Stop;
  if (canvas.tolerance && (addStopBesideView(canvas, arc, from, to) ?? addSampleStop(canvas, arc, from, to))) return;
  // Pinned stops have no width, so the halving can go on for ever.
  for (const stop of [from, to]) if (stop.vertex === undefined && !stop.isPinned) tighten(canvas, arc, stop);
  addStopOver(canvas, arc, from, midway(from.span, to.span));
}
