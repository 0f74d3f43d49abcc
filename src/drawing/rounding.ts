import { Interval } from "../arithmetic/interval.js";
import { isVertical, type Level } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import { type Corner, hasClearance } from "./clearance.js";
import type { Dot } from "./dots.js";
import type { Drawing } from "./draw.js";
import type { Polyline } from "./polyline.js";
import { MAX_MOVE, spreadOut } from "./spread.js";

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

/** Each dot in doubles, and the chords between those. An isolated point is a chord of no length. */
function cornersOf({ polylines, dots }: Drawing): { corners: Map<Dot, Corner>; chords: Corner[][] } {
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
      let previous = cornerOf(stop.dot);
      for (const own of stop.trail?.corners ?? []) {
        const corner = own.length > 2 ? own : [own[0], own[1], 0];
        chords.push([previous, corner]);
        previous = corner;
      }
      chords.push([previous, cornerOf(stop.next.dot)]);
    }
  }
  for (const [level, dot] of dots) if (level.arcs.length === 0) chords.push([cornerOf(dot), cornerOf(dot)]);
  return { corners, chords };
}

/** Whether exactly the ends lie on the rounded bounds, each on one wall. */
function keepsWalls({ canvas, polylines, dots }: Drawing, limits: readonly number[][]): boolean {
  function wallsAt({ job }: Dot): number {
    let walls = 0;
    for (let axis = 0; axis < job.length; axis++) {
      const coordinate = job[axis].approximate();
      if (coordinate <= limits[axis][0] || coordinate >= limits[axis][1]) walls++;
    }
    return walls;
  }
  for (const [level, dot] of dots) if (wallsAt(dot) !== (canvas.tags.get(level)?.[0] === "end" ? 1 : 0)) return false;
  for (const { first } of polylines) {
    for (let stop = first?.next; stop?.next !== undefined; stop = stop.next) if (wallsAt(stop.dot) > 0) return false;
  }
  return true;
}

/** Moves dots that doubles cannot tell apart along their edges, if that is all that stands in the way. */
function spreadsOut(drawing: Drawing, corners: Map<Dot, Corner>, chords: Corner[][], limits: number[][]): boolean {
  const shadows = new Map<Corner, unknown>();
  for (const vertex of drawing.vertices) {
    for (const level of vertex.levels) shadows.set(corners.get(drawing.dots.get(level) as Dot) as Corner, vertex);
  }
  const moves = spreadOut(chords, (corner) => shadows.get(corner) ?? corner);
  const isInside = (corner: Corner): boolean =>
    limits.every(([lo, hi], axis) => lo < corner[axis] && corner[axis] < hi);
  if (moves === undefined || ![...moves.values()].every(isInside)) return false;
  const moving = [...corners].filter(([, corner]) => moves.has(corner));
  // The corners of a trail cannot be moved.
  if (moving.length < moves.size) return false;
  for (const [dot, corner] of moving) {
    dot.job = mapped(limits, (_, axis) => Interval.point((moves.get(corner) as Corner)[axis]));
  }
  return true;
}

/**
 * Whether the drawing keeps its promise when each coordinate is replaced by a decimal that reads as its double. To make
 * it so, it may move a few dots by some hundred roundings.
 */
export function fitIntoDoubles(drawing: Drawing): boolean {
  const { frame, bounds, tolerance } = drawing.canvas;
  const limits = mapped(bounds, (range) => [range.lower().approximate(), range.upper().approximate()]);
  if (!limits.every(([lo, hi]) => lo < hi && Number.isFinite(lo) && Number.isFinite(hi))) return false;
  // Among the subnormal numbers the error of rounding no longer shrinks with their size.
  const errors = mapped(limits, ([lo, hi]) => Math.max(-lo, hi) * Number.EPSILON + Number.MIN_VALUE);
  if (tolerance?.epsilons.some((epsilon, axis) => !(32 * errors[axis] < epsilon.lo))) return false;
  if (!keepsWalls(drawing, limits)) return false;
  if (!frame.isSheared && keepsOrders(drawing)) return true;
  const { corners, chords } = cornersOf(drawing);
  if (hasClearance(chords)) return true;
  const hasRoom = tolerance?.epsilons.every((epsilon) => 32 * MAX_MOVE * Math.max(...errors) < epsilon.lo) ?? true;
  return hasRoom && spreadsOut(drawing, corners, chords, limits);
}

/** For a drawing that fits into doubles: true proves that it keeps its promise with some levels at other points. */
export function survivesMoves(drawing: Drawing, moves: ReadonlyMap<Level, readonly number[]>): boolean {
  const { bounds, tolerance } = drawing.canvas;
  const { corners, chords } = cornersOf(drawing);
  let share = 0;
  for (const [level, point] of moves) {
    const corner = corners.get(drawing.dots.get(level) as Dot) as Corner;
    for (const [axis, coordinate] of point.entries()) {
      const move = Math.abs(coordinate - corner[axis]);
      if (move === 0) continue;
      if (!(bounds[axis].lo < coordinate && coordinate < bounds[axis].hi)) return false;
      if (tolerance !== undefined && !(64 * move < tolerance.epsilons[axis].lo)) return false;
      share = Math.max(share, move / Math.abs(corner[axis]));
    }
  }
  return share === 0 || hasClearance(chords, 2 + (2 * share) / Number.EPSILON);
}
