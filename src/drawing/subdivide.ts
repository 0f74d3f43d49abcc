import type { Arc } from "../arrangement/arc/arc.js";
import { isVertical } from "../arrangement/vertex.js";
import { checkDeadline } from "../support/deadline.js";
import type { Canvas } from "./canvas.js";
import { halve } from "./inner-stops.js";
import type { Polyline, Stop } from "./polyline.js";
import { MAX_POINTS, type Tolerance, tooManyPoints } from "./tolerance.js";
import { trailFrom } from "./trail.js";

/** A chord with this excess stands for at most about 32 of the final ones. */
const ROUGH_EXCESS = 1024;
/** Below this a few more stops cost less than a trail. Above the second the models are seldom close enough. */
const [LEAST_FOR_TRAIL, MOST_FOR_TRAIL] = [16, 2 ** 22];

function mayHaveTrails(canvas: Canvas, arc: Arc): boolean {
  return canvas.trailTolerance > 0 && arc.modelsOver !== undefined;
}

/** Halves chords until they tell about how many the tolerance needs, which it returns. */
function halveRoughly(canvas: Canvas, { edge: { arc }, first }: Polyline, room: number): number {
  const tolerance = canvas.tolerance as Tolerance;
  if (isVertical(arc)) return 1;
  const hasTrails = mayHaveTrails(canvas, arc);
  let chords = 0;
  for (let stop = first as Stop; stop.next !== undefined; ) {
    const excess = tolerance.excessOf(arc, stop, stop.next);
    if (!(excess < (hasTrails ? MOST_FOR_TRAIL / 4 : ROUGH_EXCESS))) {
      checkDeadline();
      halve(canvas, arc, stop);
      continue;
    }
    stop.isClose = excess < 1;
    // A halving divides the error by four. The bound of a trail's chords is twice as tight, and they are even.
    const needed = hasTrails ? Math.sqrt(excess / (2 * canvas.trailTolerance)) : 2 ** Math.ceil(Math.log2(excess) / 2);
    chords += Math.max(1, needed);
    if (chords > room) throw tooManyPoints();
    stop = stop.next;
  }
  return chords;
}

/** Refuses a tolerance that would need too many points, at a small part of the cost of placing them. */
export function checkPointCount(canvas: Canvas, polylines: readonly Polyline[]): void {
  // A convex arc needs fewer chords than the root of its extent in tolerances.
  if (polylines.length * Math.sqrt((canvas.tolerance as Tolerance).extent) < MAX_POINTS / 2) return;
  let room = MAX_POINTS;
  for (const polyline of polylines) room -= halveRoughly(canvas, polyline, room);
}

/** Adds stops and trails until every chord meets the canvas's tolerance. */
export function subdivide(canvas: Canvas, polyline: Polyline): void {
  const { arc } = polyline.edge;
  const tolerance = canvas.tolerance as Tolerance;
  if (isVertical(arc)) return;
  // A trail is as fine out of view as in it.
  const most = tolerance.hasView ? ROUGH_EXCESS : MOST_FOR_TRAIL;
  const hasTrails = mayHaveTrails(canvas, arc);
  // Untangling drops trails, so they are counted anew.
  canvas.countPoint(-polyline.trailCorners);
  polyline.trailCorners = 0;
  let noisyUntil: Stop | undefined;
  for (let stop = polyline.first as Stop; stop.next !== undefined; ) {
    if (stop === noisyUntil) noisyUntil = undefined;
    const excess = stop.isClose ? 0 : tolerance.excessOf(arc, stop, stop.next);
    if (hasTrails && noisyUntil === undefined && excess > LEAST_FOR_TRAIL && excess < most) {
      const trail = trailFrom(canvas, arc, stop);
      if (trail === "noisy") noisyUntil = stop.next;
      else stop.trail = trail;
    }
    checkDeadline();
    if (excess < 1 || stop.trail !== undefined) {
      const corners = stop.trail?.corners.length ?? 0;
      canvas.countPoint(corners);
      polyline.trailCorners += corners;
      stop.isClose = true;
      stop.lighten();
      stop = stop.next;
    } else {
      halve(canvas, arc, stop);
    }
  }
}
