import type { Interval } from "../arithmetic/interval.js";
import { isVertical } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import { type Corner, crowdedPairs } from "./clearance.js";
import type { Dot } from "./dots.js";
import type { Drawing } from "./draw.js";
import type { Polyline } from "./polyline.js";

function rises(first: Interval, second: Interval): boolean {
  return first.approximate() < second.approximate();
}

function keepsDirection({ edge, first }: Polyline): boolean {
  const axis = isVertical(edge.arc) ? 1 : 0;
  for (let stop = first; stop?.next !== undefined; stop = stop.next) {
    if (!rises(stop.dot.frame[axis], stop.next.dot.frame[axis])) return false;
  }
  return true;
}

/**
 * For a frame that only exchanges axes. Untangling has left a margin between each corner and the chords that pass it,
 * so the isotopy class depends on nothing but these orders.
 */
function keepsOrders({ abscissae, polylines, stacked, vertices, dots }: Drawing): boolean {
  const heights = mapped(vertices, ({ levels }) => mapped(levels, (level) => (dots.get(level) as Dot).frame[2]));
  return (
    [abscissae, ...heights].every((list) => list.every((point, i) => i === 0 || rises(list[i - 1], point))) &&
    stacked.every(([below, above]) => rises(below.dot.frame[1], above.dot.frame[1])) &&
    polylines.every(keepsDirection)
  );
}

/** The chords of a drawing in doubles, and its isolated points. */
export function chordsOf({ polylines, dots }: Drawing): Corner[][] {
  const corners = new Map<Dot, Corner>();
  function cornerOf(dot: Dot): Corner {
    const { job } = dot;
    const corner = corners.get(dot) ?? [job[0].approximate(), job[1].approximate(), job[2]?.approximate() ?? 0];
    corners.set(dot, corner);
    return corner;
  }
  const chords: Corner[][] = [];
  for (const { first } of polylines) {
    for (let stop = first; stop?.next !== undefined; stop = stop.next) {
      chords.push([cornerOf(stop.dot), cornerOf(stop.next.dot)]);
    }
  }
  for (const [level, dot] of dots) if (level.arcs.length === 0) chords.push([cornerOf(dot), cornerOf(dot)]);
  return chords;
}

/** Whether exactly the ends lie on the rounded bounds, each on one wall. */
function keepsWalls({ canvas, polylines, dots }: Drawing, limits: readonly number[][]): boolean {
  function wallsAt({ job }: Dot): number {
    let walls = 0;
    for (let axis = 0; axis < job.length; axis++) if (limits[axis].includes(job[axis].approximate())) walls++;
    return walls;
  }
  for (const [level, dot] of dots) if (wallsAt(dot) !== (canvas.tags.get(level)?.[0] === "end" ? 1 : 0)) return false;
  for (const { first } of polylines) {
    for (let stop = first?.next; stop?.next !== undefined; stop = stop.next) if (wallsAt(stop.dot) > 0) return false;
  }
  return true;
}

/** Whether the drawing keeps its promise when each coordinate is replaced by a decimal that reads as its double. */
export function survivesRounding(drawing: Drawing): boolean {
  const { frame, bounds, tolerance } = drawing.canvas;
  const limits = mapped(bounds, (range) => [range.lower().approximate(), range.upper().approximate()]);
  if (!limits.every(([lo, hi]) => lo < hi && Number.isFinite(lo) && Number.isFinite(hi))) return false;
  // Among the subnormal numbers the error of rounding no longer shrinks with their size.
  const roundingError = ([lo, hi]: number[]): number => Math.max(-lo, hi) * Number.EPSILON + Number.MIN_VALUE;
  if (tolerance?.epsilons.some((epsilon, axis) => !(32 * roundingError(limits[axis]) < epsilon.lo))) return false;
  if (!keepsWalls(drawing, limits)) return false;
  return (!frame.isSheared && keepsOrders(drawing)) || crowdedPairs(chordsOf(drawing), 1).length === 0;
}
