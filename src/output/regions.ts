import { bitBound } from "../arithmetic/integer.js";
import { arrange } from "../arrangement/arrange.js";
import { Faces } from "../arrangement/faces/faces.js";
import { edgeOf, type HalfEdge, isForward } from "../arrangement/faces/half-edges.js";
import { Junction } from "../arrangement/junction.js";
import { SegmentResolver } from "../curves/straight/resolver.js";
import { RationalPoint, Segment } from "../curves/straight/segment.js";
import { loneVerticesOf } from "../drawing/geometry/lone.js";
import { HypertopoError } from "../support/errors.js";
import type { Coordinate, Result } from "../types/result.js";
import { compareAngles, fromCentre, type IntegerDrawing, integerDrawing } from "./exact/drawing.js";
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
  /** The region in one of whose holes it lies directly, as an index into the regions. Absent if there is none. */
  parent?: number;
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

/** The faces of a drawing's straight pieces. Each path is a part, and the drawing's point k is `points[k]`. */
function facesOf(drawing: IntegerDrawing, paths: readonly number[][]): { faces: Faces; points: RationalPoint[] } {
  // Scaled to about 1, the points are mostly told apart in doubles.
  const unit = 1n << BigInt(Math.max(...[...drawing.min, ...drawing.max].map(bitBound)));
  const points = drawing.points.map((point) => new RationalPoint(point, unit));
  const segments = paths.flatMap((path, part) =>
    path.slice(1).map((to, i) => new Segment(points[path[i]], points[to], part)),
  );
  return { faces: new Faces(arrange(segments, new SegmentResolver(true))), points };
}

const rankOf = ({ edge, forward }: DirectedEdge): number => 2 * edge + (forward ? 0 : 1);

/** A closed walk along straight pieces as one along whole paths, from the first of them. */
function pathsAlong({ arrangement }: Faces, walk: readonly HalfEdge[]): DirectedEdge[] {
  const steps = walk.map((half) => {
    const { part, direction } = edgeOf(arrangement, half).arc.source;
    return { edge: part, forward: isForward(half) === direction > 0 };
  });
  const distinct = [...new Map(steps.map((step) => [rankOf(step), step])).values()];
  const first = distinct.reduce((least, step, i) => (rankOf(step) < rankOf(distinct[least]) ? i : least), 0);
  return [...distinct.slice(first), ...distinct.slice(0, first)];
}

/** A component that makes a hole in one region holds all the regions whose outer boundaries run along it. */
function nested(all: readonly Region[], { edges }: Result<Coordinate>): Region[] {
  const componentOf = ([first]: readonly DirectedEdge[]): number | undefined => first && edges[first.edge].component;
  const around = new Map(all.flatMap(({ holes }, index) => holes.map((hole) => [componentOf(hole), index] as const)));
  return all.map((region) => {
    const parent = around.get(componentOf(region.boundary));
    return parent === undefined ? region : { ...region, parent };
  });
}

/** The regions of a plane result, the unbounded ones first. Every decision is exact. */
export function regions(result: Result<Coordinate>): Region[] {
  if (result.dimension !== 2) throw new HypertopoError("unsupported", "only a plane curve has regions");
  const drawing = integerDrawing(result);
  const ends = result.vertices.flatMap(({ tags }, index) => (tags.includes("end") ? [index] : []));
  const { faces, points } = facesOf(drawing, pathsWithFrame(drawing, ends));
  const found = faces.all.map((face) => {
    const walk = pathsAlong(faces, face.boundary);
    const boundary = walk.filter(({ edge }) => edge < result.edges.length);
    const holes = face.holes.map((hole) => pathsAlong(faces, hole)).sort((a, b) => rankOf(a[0]) - rankOf(b[0]));
    const region: Region = { bounded: boundary.length === walk.length, boundary, holes, isolated: [] };
    return { region, walk };
  });
  for (const vertex of loneVerticesOf(result))
    found[faces.at(new Junction([points[vertex]])).index].region.isolated.push(vertex);
  const sorted = found
    .filter(({ walk }) => walk.length > 0)
    .sort((a, b) => Number(a.region.bounded) - Number(b.region.bounded) || rankOf(a.walk[0]) - rankOf(b.walk[0]))
    .map(({ region }) => region);
  return nested(sorted, result);
}
