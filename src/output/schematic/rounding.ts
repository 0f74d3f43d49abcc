import { checkDeadline } from "../../deadline.js";

/** Integer coordinates, small enough that the products below are exact in doubles. */
export type GridPoint = readonly [number, number];

/** A point of the drawing with two segments, and the points that have replaced it. */
export interface Corner {
  before: GridPoint;
  at: GridPoint;
  after: GridPoint;
  /** An odd number of points, from `before`'s side to `after`'s. */
  arc: GridPoint[];
}

const STEPS = 8;
/** An arc starts this many sixteenths of the way to each neighbour. Under half leaves room for the neighbour's own. */
const REACHES = [7, 4, 2];
/** Coordinates that are multiples of this make every point of an arc an integer point. */
export const GRID = 16 * STEPS ** 2;

function turn(p: GridPoint, q: GridPoint, r: GridPoint): number {
  return Math.sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
}

function mix(weights: readonly number[], points: readonly GridPoint[], total: number): GridPoint {
  const coordinate = (axis: number): number =>
    points.reduce((sum, point, k) => sum + weights[k] * point[axis], 0) / total;
  return [coordinate(0), coordinate(1)];
}

/**
 * Replaces corners by parabolic arcs. An arc lies in the triangle of its corner and its two ends. If that triangle
 * holds no other point of the drawing then no segment enters it, as two of its sides are the drawing's own. Sliding
 * across an empty triangle is an isotopy.
 */
export function roundCorners(corners: readonly Corner[], points: readonly GridPoint[], cellSize: number): void {
  const cells = new Map<string, Set<GridPoint>>();
  function cellAt(x: number, y: number): Set<GridPoint> {
    const cell = cells.get(`${x},${y}`) ?? new Set();
    cells.set(`${x},${y}`, cell);
    return cell;
  }
  const cellOf = ([x, y]: GridPoint): Set<GridPoint> => cellAt(Math.floor(x / cellSize), Math.floor(y / cellSize));
  for (const point of points) cellOf(point).add(point);

  function isEmpty(a: GridPoint, apex: GridPoint, b: GridPoint): boolean {
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
      const values = [a, apex, b].map((point) => Math.floor(point[axis] / cellSize));
      return [Math.min(...values), Math.max(...values)];
    });
    const outside = -turn(a, apex, b);
    const isIn = (p: GridPoint): boolean => ![turn(a, apex, p), turn(apex, b, p), turn(b, a, p)].includes(outside);
    for (let x = left; x <= right; x++) {
      for (let y = bottom; y <= top; y++) if ([...cellAt(x, y)].some((p) => p !== apex && isIn(p))) return false;
    }
    return true;
  }

  function round(corner: Corner, reach: number): boolean {
    const { before, at, after } = corner;
    const [start, stop] = [before, after].map((neighbour) => mix([reach, 16 - reach], [neighbour, at], 16));
    if (!isEmpty(start, at, stop)) return false;
    corner.arc = Array.from({ length: STEPS + 1 }, (_, k) =>
      mix([(STEPS - k) ** 2, 2 * k * (STEPS - k), k ** 2], [start, at, stop], STEPS ** 2),
    );
    cellOf(at).delete(at);
    for (const point of corner.arc) cellOf(point).add(point);
    return true;
  }

  let sharp = corners.filter(({ before, at, after }) => turn(before, at, after) !== 0);
  for (const reach of REACHES) {
    // Rounding an inner corner can make room for the one around it.
    for (let count = -1; count !== sharp.length; ) {
      checkDeadline();
      count = sharp.length;
      sharp = sharp.filter((corner) => !round(corner, reach));
    }
  }
}
