import type { Point } from "./data.js";

/** In pixels. */
const HALF_GAP = 6;
/** Depths are rounded and thinned, so a smaller difference decides nothing. */
const LEAST_DEPTH = 1e-4;

/** A piece of a line on the screen. The third coordinate of a point is its nearness to the eye. */
interface Segment {
  readonly from: Point;
  readonly step: Point;
  readonly line: number;
  readonly length: number;
  /** The distance along the line at which it starts. */
  readonly start: number;
  readonly left: number;
  readonly right: number;
}

function segmentsOf(points: readonly Point[], line: number): Segment[] {
  let reached = 0;
  return points.slice(1).map((to, index) => {
    const from = points[index];
    const step = to.map((value, axis) => value - from[axis]);
    const [start, length] = [reached, Math.hypot(step[0], step[1])];
    reached += length;
    return { from, step, line, length, start, left: Math.min(from[0], to[0]), right: Math.max(from[0], to[0]) };
  });
}

function cross(u: Point, v: Point): number {
  return u[0] * v[1] - u[1] * v[0];
}

/** For each line, the distances along it at which it passes under something. */
export function underpasses(lines: readonly (readonly Point[])[]): number[][] {
  const found = lines.map((): number[] => []);
  const segments = lines.flatMap(segmentsOf).sort((a, b) => a.left - b.left);
  for (const [index, a] of segments.entries()) {
    for (let next = index + 1; next < segments.length && segments[next].left <= a.right; next++) {
      const b = segments[next];
      const offset = [b.from[0] - a.from[0], b.from[1] - a.from[1]];
      const turn = cross(a.step, b.step);
      const [onA, onB] = [cross(offset, b.step) / turn, cross(offset, a.step) / turn];
      if (!(onA >= 0 && onA < 1 && onB >= 0 && onB < 1)) continue;
      const lead = a.from[2] + onA * a.step[2] - b.from[2] - onB * b.step[2];
      if (lead > LEAST_DEPTH) found[b.line].push(b.start + onB * b.length);
      if (lead < -LEAST_DEPTH) found[a.line].push(a.start + onA * a.length);
    }
  }
  return found;
}

/** A dash pattern that is solid but for a gap at each distance. */
export function dashes(distances: readonly number[]): string {
  const pattern: number[] = [];
  let reached = 0;
  for (const at of [...distances].sort((a, b) => a - b)) {
    const start = Math.max(reached, at - HALF_GAP);
    pattern.push(start - reached, at + HALF_GAP - start);
    reached = at + HALF_GAP;
  }
  return pattern.length > 0 ? [...pattern, 1e9, 0].join(" ") : "none";
}
