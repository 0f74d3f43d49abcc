import { Interval } from "../arithmetic/interval.js";
import type { ArrangedCurve } from "../drawing/curve.js";
import type { Ranges } from "../drawing/dots.js";
import { type Drawing, draw, type Layout, layOut } from "../drawing/draw.js";
import {
  controlPointsOf,
  defaultTolerance,
  FIT_BITS,
  requireRoom,
  STOP_SHARE,
  TRAIL_FACTOR,
} from "../drawing/fit/edges.js";
import {
  algebraicOf,
  digitsOf,
  digitsOfEnclosed,
  needsExactVertices,
  refineToDoubles,
} from "../drawing/geometry/digits.js";
import { whereaboutsOf } from "../drawing/geometry/places.js";
import { waypointsOf } from "../drawing/geometry/waypoints.js";
import { type Graph, graphOf } from "../drawing/graph.js";
import { nearMissesOf } from "../drawing/near-misses.js";
import { AS_EXACT_DECIMALS, AS_NUMBERS, AS_SHORT_DECIMALS, type Writer } from "../drawing/numbers.js";
import type { Polyline } from "../drawing/polyline.js";
import { fitIntoDoubles, survivesMoves } from "../drawing/rounding.js";
import { type Finishing, finished, unproved } from "../kinds/finish.js";
import type { Scenery } from "../kinds/scenery.js";
import type { AnyModel } from "../kinds/table.js";
import { mapped } from "../support/lists.js";
import type { Coordinate, Result } from "../types/result.js";
import { curveOf, type Settings } from "./curve-of.js";

/** The options that concern the drawing alone, after checking. */
export interface Detail {
  readonly exact: boolean;
  /** One for each axis. */
  readonly tolerance?: readonly Interval[];
  readonly view?: Ranges;
  readonly nearMisses?: boolean | undefined;
  readonly fit?: boolean;
  /** For a fit: its polyline keeps a third of the tolerance if "close", and has stops alone if "sampled". */
  readonly polyline?: "close" | "sampled";
  readonly digits?: number | undefined;
  readonly algebraic?: boolean | undefined;
}

/** A result, with the polylines of each of its edges. */
export interface Drawn {
  readonly result: Result<Coordinate>;
  readonly polylines: readonly (readonly Polyline[])[];
}

export interface Analysis {
  readonly model: Finishing;
  readonly curve: ArrangedCurve;
  /** False if the job is typed in x, y and z alone. */
  readonly hasParameters: boolean;
  /** Whether the job is SVG path data. */
  readonly isPath: boolean;
  /** The curves that the job is built from. */
  guides(): Scenery["guides"];
  draw(detail: Detail): Drawn;
}

/** A fit holds all along each edge, so for it a view only enlarges the bounds. */
function drawForFit(layout: Layout, { tolerance, view, digits, polyline }: Detail): [Drawing, number] {
  const { bounds } = layout;
  const epsilon = tolerance
    ? Math.min(...mapped(tolerance, (one) => Number(one.approximate().toPrecision(15))))
    : defaultTolerance(view ?? bounds, bounds);
  requireRoom(epsilon, bounds, digits);
  const epsilons = mapped(bounds, () => Interval.point(STOP_SHARE * epsilon));
  const trails = polyline === undefined ? TRAIL_FACTOR : Number(polyline === "close");
  return [draw(layout, { epsilons, trails }), epsilon];
}

function digitsOfVertex(
  model: Finishing,
  curve: ArrangedCurve,
  graph: Graph<Coordinate>,
  index: number,
  digits: number,
): string[] {
  const [{ tags, point }, own] = [graph.vertices[index], graph.levels[index]];
  if (model.truth === undefined || tags.includes("end")) return digitsOf(...own, curve, digits);
  const enclose = model.truth.vertex(tags, whereaboutsOf(curve, ...own));
  if (enclose !== undefined) return digitsOfEnclosed(enclose, digits);
  const near = mapped(point, (value) => Number(Number(value).toPrecision(6))).join(", ");
  throw unproved(model, "the digits of the vertices", `the curve is too special near (${near})`, "digits");
}

/** Rewrites the vertices. An end keeps the coordinate that it shares with the bounds. */
function writeDigits(
  vertices: Graph<Coordinate>["vertices"],
  bounds: Result<Coordinate>["bounds"],
  digitsAt: (index: number) => string[],
): void {
  for (const [index, vertex] of vertices.entries()) {
    const isOnWall = (axis: number): boolean =>
      vertex.tags.includes("end") && [bounds.min[axis], bounds.max[axis]].includes(vertex.point[axis]);
    vertex.point = mapped(digitsAt(index), (text, axis) => (isOnWall(axis) ? vertex.point[axis] : text));
  }
}

function drawn(model: Finishing, curve: ArrangedCurve, detail: Detail, name?: string): Drawn {
  const { frame } = curve;
  const { digits, tolerance, view } = detail;
  const exact = detail.exact || digits !== undefined;
  if (digits !== undefined) refineToDoubles(curve);
  const layout = layOut(curve, view);
  const [drawing, fitted] = detail.fit
    ? drawForFit(layout, detail)
    : [draw(layout, tolerance && { epsilons: tolerance, view })];
  const misses = detail.nearMisses && nearMissesOf(drawing);
  const fitsDoubles = fitIntoDoubles(drawing);
  let writer: Writer<Coordinate> = AS_NUMBERS;
  if (exact) writer = fitsDoubles ? AS_SHORT_DECIMALS : AS_EXACT_DECIMALS;
  const graph = graphOf(drawing, curve, writer);
  const { vertices, edges, levels, polylines } = graph;
  const bounds = {
    min: mapped(drawing.canvas.bounds, (range) => writer.coordinate(range.lower())),
    max: mapped(drawing.canvas.bounds, (range) => writer.coordinate(range.upper())),
  };
  let faithful = exact || fitsDoubles;
  if (digits !== undefined) {
    writeDigits(vertices, bounds, (index) => digitsOfVertex(model, curve, graph, index, digits));
    const moves = new Map(mapped(levels, ([, level], i) => [level, mapped(vertices[i].point, Number)]));
    faithful = fitsDoubles && survivesMoves(drawing, moves);
  }
  for (const [index, [, level]] of detail.algebraic ? levels.entries() : []) {
    const algebraic = algebraicOf(level, curve);
    if (algebraic !== undefined) vertices[index].algebraic = algebraic;
  }
  for (const [index, edge] of fitted === undefined ? [] : edges.entries()) {
    const inner = controlPointsOf(waypointsOf(polylines[index], frame, FIT_BITS), fitted as number);
    const written = exact ? mapped(inner, AS_SHORT_DECIMALS.doubles) : inner;
    edge.cubics = [[...vertices[edge.from].point], ...written, [...vertices[edge.to].point]];
  }
  const result: Result<Coordinate> = {
    format: 1,
    ...(name !== undefined && { name }),
    dimension: frame.dimension as 2 | 3,
    faithful,
    bounds,
    vertices,
    edges,
    parts: curve.labels.parts(),
    summary: graph.summary,
    ...(fitted !== undefined && { fitTolerance: fitted }),
    ...(misses && { nearMisses: misses }),
  };
  const whereabouts = model.finish ? mapped(levels, (own) => whereaboutsOf(curve, ...own)) : [];
  return { result: finished(model, result, graph.sources, whereabouts), polylines };
}

type Request = Settings & Pick<Detail, "digits" | "algebraic">;

function curveFor(model: AnyModel & Finishing, request: Request): ArrangedCurve {
  if (request.digits === undefined && !request.algebraic) return curveOf(model, request);
  if (model.truth !== undefined) {
    if (request.algebraic) throw unproved(model, "a polynomial for each coordinate", undefined, "algebraic");
    return curveOf(model, request);
  }
  const quick = request.algebraic ? undefined : curveOf(model, request);
  return quick && !needsExactVertices(quick) ? quick : curveOf(model, { ...request, exactVertices: true });
}

/** The certified engine. It finds the topology of a model, which can then be drawn in any detail. */
export function analysisOf(
  model: AnyModel & Finishing,
  request: Request,
  name?: string,
): Omit<Analysis, "hasParameters" | "isPath" | "guides"> {
  const curve = curveFor(model, request);
  return { model, curve, draw: (detail) => drawn(model, curve, detail, name) };
}

export function analyse(
  model: AnyModel & Finishing,
  request: Detail & Omit<Settings, "convexInSpace">,
  name?: string,
): Result<Coordinate> {
  const convexInSpace = request.tolerance !== undefined || request.fit === true;
  return analysisOf(model, { ...request, convexInSpace }, name).draw(request).result;
}
