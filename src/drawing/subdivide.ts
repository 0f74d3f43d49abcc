import { isVertical } from "../arrangement/vertex.js";
import { checkDeadline } from "../support/deadline.js";
import type { Canvas } from "./canvas.js";
import { halve } from "./inner-stops.js";
import type { Polyline, Stop } from "./polyline.js";
import { MAX_POINTS, type Tolerance, tooManyPoints } from "./tolerance.js";

/** A first pass stops at chords with this excess, each of which stands for at most about 32 of the final ones. */
const ROUGH_EXCESS = 1024;

/** Halves chords until their excess is below `allowed`. Returns about how many chords the tolerance then needs. */
function halveWhileAbove(canvas: Canvas, { edge, first }: Polyline, allowed: number, room: number): number {
  const tolerance = canvas.tolerance as Tolerance;
  if (isVertical(edge.arc)) return 1;
  let chords = 0;
  for (let stop = first as Stop; stop.next !== undefined; ) {
    const excess = stop.isClose ? 0 : tolerance.excessOf(edge.arc, stop, stop.next);
    if (!(excess < allowed)) {
      checkDeadline();
      halve(canvas, edge.arc, stop);
      continue;
    }
    stop.isClose = excess < 1;
    // A halving divides the error by four.
    chords += excess < 1 ? 1 : 2 ** Math.ceil(Math.log2(excess) / 2);
    if (chords > room) throw tooManyPoints();
    if (stop.isClose) stop.lighten();
    stop = stop.next;
  }
  return chords;
}

/** Refuses a tolerance that would need too many points, at a small part of the cost of placing them. */
export function checkPointCount(canvas: Canvas, polylines: readonly Polyline[]): void {
  let room = MAX_POINTS;
  for (const polyline of polylines) room -= halveWhileAbove(canvas, polyline, ROUGH_EXCESS, room);
}

/** Adds stops until every chord meets the canvas's tolerance. */
export function subdivide(canvas: Canvas, polyline: Polyline): void {
  halveWhileAbove(canvas, polyline, 1, Number.POSITIVE_INFINITY);
}
