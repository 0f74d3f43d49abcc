import { signOf } from "../arithmetic/integer.js";
import { checkDeadline } from "../support/deadline.js";
import { HypertopoError } from "../support/errors.js";
import type { Coordinate, Result } from "../types/result.js";
import {
  compareAngles,
  difference,
  fromCentre,
  type IntegerDrawing,
  type IntegerPoint,
  integerDrawing,
  sideOf,
  wedge,
} from "./exact/drawing.js";
import type { DirectedEdge } from "./strands.js";

/** A connected piece of the plane without the curve. It lies to the left of each edge listed. */
export interface Region {
  bounded: boolean;
  /** The outer boundary, counter-clockwise. That of an unbounded region jumps from end to end, or is empty. */
  boundary: DirectedEdge[];
  /** One clockwise walk around each component of the curve that lies in the region. */
  holes: DirectedEdge[][];
  /** The isolated points in the region, as indices into `vertices`. */
  isolated: number[];
}

/** A closed walk with one face on its left. */
interface Walk {
  edges: DirectedEdge[];
  polygon: IntegerPoint[];
  /** Twice the signed area. Only the walk around the outside of a component has none that is positive. */
  area: bigint;
  touchesFrame: boolean;
}

/**
 * The edges as polylines, and after them the frame of the bounds, cut at the ends. The frame runs counter-clockwise,
 * and it makes every region a bounded face. Its corners are added to the points.
 */
function pathsWithFrame(drawing: IntegerDrawing, ends: number[]): number[][] {
  const { points, paths, min, max } = drawing;
  const corners = [min, [max[0], min[1]], max, [min[0], max[1]]]
    .filter((corner) => !ends.some((end) => points[end][0] === corner[0] && points[end][1] === corner[1]))
    .map((corner) => points.push(corner) - 1);
  const ring = [...ends, ...corners];
  ring.sort((a, b) => compareAngles(fromCentre(drawing, points[a]), fromCentre(drawing, points[b])));
  return [...paths, ...ring.map((point, index) => [point, ring[(index + 1) % ring.length]])];
}

/** Half-edge 2k runs along path k, and half-edge 2k + 1 runs back. */
function walksOf(points: IntegerPoint[], paths: number[][], edgeCount: number): Walk[] {
  const halves = paths.flatMap((path) => [path, path.toReversed()]);
  const heading = halves.map(([start, next]) => difference(points[next], points[start]));
  const fans = new Map<number, number[]>();
  for (const [half, [start]] of halves.entries()) fans.set(start, [...(fans.get(start) ?? []), half]);
  const successor: number[] = [];
  for (const fan of fans.values()) {
    fan.sort((a, b) => compareAngles(heading[a], heading[b]));
    for (const [index, half] of fan.entries()) successor[half ^ 1] = fan[(index + fan.length - 1) % fan.length];
  }

  const walks: Walk[] = [];
  const seen = new Set<number>();
  for (let start = 0; start < halves.length; start++) {
    const isOutsideFrame = start >= 2 * edgeCount && start % 2 === 1;
    if (seen.has(start) || isOutsideFrame) continue;
    const run: number[] = [];
    for (let half = start; !seen.has(half); half = successor[half]) {
      seen.add(half);
      run.push(half);
    }
    const polygon = run.flatMap((half) => halves[half].slice(1).map((point) => points[point]));
    const area = polygon.reduce((sum, point, index) => sum + wedge(point, polygon[(index + 1) % polygon.length]), 0n);
    const edges = run.filter((half) => half < 2 * edgeCount).map((half) => ({ edge: half >> 1, forward: !(half & 1) }));
    walks.push({ edges, polygon, area, touchesFrame: edges.length < run.length });
  }
  return walks;
}

/** Whether the polygon surrounds a point, by the parity of a ray. It surrounds none of its own corners. */
function surrounds(polygon: IntegerPoint[], point: IntegerPoint): boolean {
  let inside = false;
  let previous = polygon[polygon.length - 1];
  for (const corner of polygon) {
    if (corner === point) return false;
    const rises = corner[1] > point[1];
    if (rises !== previous[1] > point[1] && sideOf(previous, corner, point) === (rises ? 1 : -1)) inside = !inside;
    previous = corner;
  }
  return inside;
}

/** The regions of a plane result, the unbounded ones first. Every decision is exact. */
export function regions(result: Result<Coordinate>): Region[] {
  if (result.dimension !== 2) throw new HypertopoError("unsupported", "only a plane curve has regions");
  const drawing = integerDrawing(result);
  const tagged = (tag: "end" | "isolated"): number[] =>
    result.vertices.flatMap(({ tags }, index) => (tags.includes(tag) ? [index] : []));
  const walks = walksOf(drawing.points, pathsWithFrame(drawing, tagged("end")), result.edges.length);

  const faces = walks
    .filter(({ area }) => area > 0n)
    .map((walk) => {
      const region: Region = { bounded: !walk.touchesFrame, boundary: walk.edges, holes: [], isolated: [] };
      return { ...walk, region };
    });
  // Faces around one point are nested, so the smallest of them holds it.
  const smallestFirst = faces.toSorted((a, b) => signOf(a.area - b.area));
  function regionAround(point: IntegerPoint): Region {
    checkDeadline();
    const face = smallestFirst.find(({ polygon }) => surrounds(polygon, point));
    if (!face) throw new RangeError("a point of the drawing lies outside its bounds");
    return face.region;
  }

  for (const { area, polygon, edges } of walks) if (area <= 0n) regionAround(polygon[0]).holes.push(edges);
  for (const vertex of tagged("isolated")) regionAround(drawing.points[vertex]).isolated.push(vertex);
  return faces.map(({ region }) => region).sort((a, b) => Number(a.bounded) - Number(b.bounded));
}
