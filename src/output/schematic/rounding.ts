import { checkDeadline } from "../../support/deadline.js";
import { Cells, type GridPoint, isInTriangle, mix, neighboursIn } from "./grid.js";

/** A point of the drawing with two segments, and the points that have replaced it. */
export interface Corner {
  before: GridPoint;
  after: GridPoint;
  /** An odd number of points, from `before`'s side to `after`'s. */
  arc: GridPoint[];
}

const STEPS = 4;
/** An arc starts this many sixteenths of the way to each neighbour. Under half leaves room for the neighbour's own. */
const REACH = 7;
/** Coordinates that are multiples of this make every point of an arc an integer point. */
export const ARC_GRID = 16 * STEPS ** 2;

/**
 * Parabolic arcs for the points that have two segments and are not to stay `sharp`. An arc lies in the triangle of its
 * corner and its two ends. If that triangle holds no other point then no segment enters it, as two of its sides are
 * the drawing's own. Sliding across an empty triangle is an isotopy.
 */
export function roundedCorners(lines: GridPoint[][], sharp: Set<GridPoint>, step: number): Map<GridPoint, Corner> {
  const neighbours = neighboursIn(lines);
  const cells = new Cells<GridPoint>(step);
  for (const point of new Set([...sharp, ...neighbours.keys()])) cells.add(point, point);
  const corners = new Map<GridPoint, Corner>();
  for (const [at, [before, after, third]] of neighbours) {
    if (!after || third || sharp.has(at)) continue;
    checkDeadline();
    const [start, stop] = [before, after].map((neighbour) => mix([REACH, 16 - REACH], [neighbour, at]));
    const reach = Math.max(...[start, stop].flatMap((end) => end.map((value, axis) => Math.abs(value - at[axis]))));
    if (cells.near(at, reach).some((point) => point !== at && isInTriangle(point, start, at, stop))) continue;
    const weights = (k: number): number[] => [(STEPS - k) ** 2, 2 * k * (STEPS - k), k ** 2];
    const arc = Array.from({ length: STEPS + 1 }, (_, k) => mix(weights(k), [start, at, stop]));
    for (const point of arc) cells.add(point, point);
    corners.set(at, { before, after, arc });
  }
  return corners;
}

/** A line through its corners' arcs. It starts and stops in the middle of those at its ends. */
export function throughArcs(line: GridPoint[], corners: Map<GridPoint, Corner>): GridPoint[] {
  return line.flatMap((point, index) => {
    const corner = corners.get(point);
    if (!corner) return [point];
    const isForward = index > 0 ? corner.before === line[index - 1] : corner.after === line[1];
    const arc = isForward ? corner.arc : corner.arc.toReversed();
    const middle = arc.length >> 1;
    return arc.slice(index === 0 ? middle : 0, index === line.length - 1 ? middle + 1 : arc.length);
  });
}
