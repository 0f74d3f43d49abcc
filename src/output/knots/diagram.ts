import { abs, greater } from "../../arithmetic/integer.js";
import type { Coordinate, Result } from "../../types/result.js";
import { fromCentre, type IntegerPoint, integerDrawing } from "../exact/drawing.js";
import { comparePlaces, crossingsSeenNear, type Place, type Segment } from "../exact/shadow.js";
import { along, strandsOf } from "../strands.js";

/** One of the two times that a diagram runs through a crossing. */
export interface Passage {
  crossing: number;
  over: boolean;
  /** 1 for a right-handed crossing. */
  sign: 1 | -1;
}

/** For each component, its passages in order: a signed Gauss code. */
export type Diagram = Passage[][];

/** A component that is a circle, or a line that is closed up through infinity. */
export interface Loop {
  component: number;
  closed: boolean;
  polygon: IntegerPoint[];
}

function crossProduct(u: IntegerPoint, v: IntegerPoint): IntegerPoint {
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/**
 * Three points that lead from the last end back to the first. Both ends go straight out from the centre, to beyond
 * twice the radius of the bounds, and are joined through a point as far out at right angles to both. Those two chords
 * stay √2 radii from the centre, and seen from it they do not overlap, so they add no knotting.
 */
function detour(last: IntegerPoint, first: IntegerPoint, radius: bigint): IntegerPoint[] {
  const normals = [first, [1n, 0n, 0n], [0n, 1n, 0n]].map((other) => crossProduct(last, other));
  const [aside] = normals.filter((normal) => normal.some((value) => value !== 0n));
  return [last, aside, first].map((point) => {
    const length = point.map(abs).reduce(greater);
    return point.map((value) => value * (2n + (2n * radius) / length));
  });
}

/** The components of a space result that neither fork nor stop, each running as its first edge does. */
export function loopsOf(result: Result<Coordinate>): Loop[] {
  const drawing = integerDrawing(result);
  const radius = fromCentre(drawing, drawing.max).reduce((sum, value) => sum + value);
  const strands = strandsOf(result, () => false);
  const isEnd = (vertex: number): boolean => result.vertices[vertex].tags.includes("end");
  const loops = strands.flatMap(({ edges, from, to, component }) => {
    const closed = from === to;
    const isWhole = strands.filter((other) => other.component === component).length === 1;
    if (!isWhole || !(closed || (isEnd(from) && isEnd(to)))) return [];
    const path = along(edges, drawing.paths).map((point) => fromCentre(drawing, drawing.points[point]));
    const polygon = closed ? path.slice(1) : [...path, ...detour(path[path.length - 1], path[0], radius)];
    return [{ component, closed, polygon }];
  });
  return loops.sort((a, b) => a.component - b.component);
}

/** Near each axis, where curves with a symmetry look simplest, and along a diagonal. */
const EYES: readonly IntegerPoint[] = [
  [3n, 7n, 1009n],
  [1013n, 5n, 11n],
  [7n, 1019n, 3n],
  [601n, -467n, 733n],
];

/** The diagram with the fewest crossings among a few exact, generic views. At most one loop may be a long one. */
export function diagramOf(loops: readonly Loop[]): Diagram {
  const points = loops.flatMap(({ polygon }) => polygon);
  const segments: Segment[] = [];
  const owners: number[] = [];
  for (const [owner, { polygon }] of loops.entries()) {
    const start = segments.length;
    for (let index = 0; index < polygon.length; index++) {
      segments.push([start + index, start + ((index + 1) % polygon.length)]);
      owners.push(owner);
    }
  }
  const views = EYES.map((eye) => crossingsSeenNear(eye, points, segments));
  const simplest = views.reduce((best, view) => (view.length < best.length ? view : best));
  const placed = simplest.flatMap(({ over, under, sign }, crossing): [Place, Passage][] => [
    [over, { crossing, over: true, sign }],
    [under, { crossing, over: false, sign }],
  ]);
  placed.sort(([a], [b]) => comparePlaces(a, b));
  const diagram = loops.map((): Passage[] => []);
  for (const [{ segment }, passage] of placed) diagram[owners[segment]].push(passage);
  return diagram;
}
