import { signOf } from "../../arithmetic/integer.js";

/** A point with integer coordinates. It is known by its identity, and may be moved. */
export type GridPoint = [number, number];

/** 1 if `r` is to the left of the line from `p` to `q`, and −1 if it is to the right. Exact. */
export function turn(p: GridPoint, q: GridPoint, r: GridPoint): number {
  const [left, right] = [(q[0] - p[0]) * (r[1] - p[1]), (q[1] - p[1]) * (r[0] - p[0])];
  // Rounding keeps order, so products that differ as doubles differ the same way. Small ones are not rounded at all.
  if (left !== right || Number.isSafeInteger(left)) return Math.sign(left - right);
  return signOf(BigInt(q[0] - p[0]) * BigInt(r[1] - p[1]) - BigInt(q[1] - p[1]) * BigInt(r[0] - p[0]));
}

/** Whether `point` is in the closed triangle, which may be flat. */
export function isInTriangle(point: GridPoint, a: GridPoint, b: GridPoint, c: GridPoint): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const value = point[axis];
    if (value < Math.min(a[axis], b[axis], c[axis]) || value > Math.max(a[axis], b[axis], c[axis])) return false;
  }
  const sides = [turn(a, b, point), turn(b, c, point), turn(c, a, point)];
  return !(sides.includes(1) && sides.includes(-1));
}

/** The weighted mean of some points. The caller sees to it that this is an integer point. */
export function mix(weights: readonly number[], points: readonly GridPoint[]): GridPoint {
  const total = weights.reduce((sum, weight) => sum + weight);
  const coordinate = (axis: number): number => points.reduce((sum, p, k) => sum + weights[k] * p[axis], 0) / total;
  return [coordinate(0), coordinate(1)];
}

/** For each point of some polylines, those that share a segment with it. */
export function neighboursIn(lines: readonly GridPoint[][]): Map<GridPoint, GridPoint[]> {
  const neighbours = new Map<GridPoint, GridPoint[]>();
  for (const line of lines) {
    for (const [index, point] of line.entries()) {
      const adjacent = [line[index - 1], line[index + 1]].filter(Boolean);
      neighbours.set(point, [...(neighbours.get(point) ?? []), ...adjacent]);
    }
  }
  return neighbours;
}

/** Items sorted into square cells by their places, for finding those nearby. */
export class Cells<T> {
  private readonly cells = new Map<number, T[]>();

  constructor(private readonly size: number) {}

  add(item: T, [x, y]: GridPoint): void {
    const key = Cells.key(Math.floor(x / this.size), Math.floor(y / this.size));
    const cell = this.cells.get(key);
    if (cell) cell.push(item);
    else this.cells.set(key, [item]);
  }

  /** Every item that was added within `reach` of a point on each axis, and some more. */
  near([x, y]: GridPoint, reach: number): T[] {
    const found: T[] = [];
    const [first, last] = [-reach, reach].map((offset) =>
      [x, y].map((value) => Math.floor((value + offset) / this.size)),
    );
    for (let column = first[0]; column <= last[0]; column++) {
      for (let row = first[1]; row <= last[1]; row++) found.push(...(this.cells.get(Cells.key(column, row)) ?? []));
    }
    return found;
  }

  private static key(column: number, row: number): number {
    return column * 32749 + row;
  }
}
