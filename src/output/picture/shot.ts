import { checkDeadline } from "../../support/deadline.js";
import type { DrawingOptions } from "../../types/options.js";
import type { Coordinate, Result } from "../../types/result.js";
import { Decimal, greatest } from "../exact/decimal.js";
import { along, markOf, type Strand, strandsOf } from "../strands.js";
import { type DecimalPoint, type Frame, toLocal, unitsOf, viewOf } from "./frame.js";
import { between, type Vector } from "./vector.js";

/** Draws one curve exactly, with more or less detail. Its vertices and edges keep their indices from call to call. */
export interface Draw {
  (detail: Pick<DrawingOptions, "tolerance" | "view">): Result<Coordinate>;
  /** Whether it applies the least of the axes' tolerances to all of them, so that stretching has a price. */
  isIsotropic?: boolean;
}

/** A result, read once for everything that pictures ask of it. */
export interface Sketch {
  result: Result<Coordinate>;
  /** The result's vertices first, under their own indices. */
  points: DecimalPoint[];
  /** For each edge, the indices of its points. */
  paths: number[][];
  /** The runs between marked vertices. */
  strands: Strand[];
}

/** A segment of the drawing, or what a frame shows of it. */
export interface Stroke {
  edge: number;
  /** The indices of the whole segment's points. */
  segment: readonly [number, number];
  from: Vector;
  to: Vector;
}

/** What comes after the last stroke of a run: a vertex, more curve outside the frame, or only an end. */
export type Sequel = "vertex" | "outside" | "infinity";

/** A piece of a strand that stays inside the frame. */
export interface Run {
  strokes: Stroke[];
  strand: Strand;
  before: Sequel;
  after: Sequel;
}

/** A sketch as a frame shows it, in local coordinates. */
export interface Shot extends Sketch {
  frame: Frame;
  /** How near the curve the drawing is proved to be, inside the frame and on each axis. A schematic has none. */
  tolerance?: DecimalPoint;
  locals: Vector[];
  runs: Run[];
}

export function sketchOf(result: Result<Coordinate>): Sketch {
  const points = result.vertices.map(({ point }) => point.map(Decimal.of));
  const add = (point: Coordinate[]): number => points.push(point.map(Decimal.of)) - 1;
  const paths = result.edges.map(({ from, via, to }) => [from, ...via.map(add), to]);
  return { result, points, paths, strands: strandsOf(result, (vertex) => markOf(vertex) !== undefined) };
}

/** Beyond this local distance, doubles no longer place a segment's crossing of the frame to a small part of a pixel. */
const REACH = 1e9;

/** The part of a segment inside the frame. An end that is inside comes back as the same object. */
function clipped(frame: Frame, ends: DecimalPoint[], [p, q]: Vector[]): [Vector, Vector] | undefined {
  const halves = frame.shape.map((length) => length / 2);
  if (halves.some((half, axis) => Math.min(p[axis], q[axis]) > half || Math.max(p[axis], q[axis]) < -half)) return;
  if ([...p, ...q].some((value) => Math.abs(value) > REACH)) return clippedInHalves(frame, ends, [p, q]);
  let [enter, leave] = [0, 1];
  for (const [axis, half] of halves.entries()) {
    if (p[axis] === q[axis]) continue;
    const fractions = [-half, half].map((wall) => (wall - p[axis]) / (q[axis] - p[axis]));
    enter = Math.max(enter, Math.min(...fractions));
    leave = Math.min(leave, Math.max(...fractions));
  }
  if (enter >= leave) return;
  return [enter === 0 ? p : between(p, q, enter), leave === 1 ? q : between(p, q, leave)];
}

function clippedInHalves(frame: Frame, [a, b]: DecimalPoint[], [p, q]: Vector[]): [Vector, Vector] | undefined {
  const middle = a.map((value, axis) => value.plus(b[axis]).times(0.5));
  const local = toLocal(frame, middle);
  const [first, second] = [clipped(frame, [a, middle], [p, local]), clipped(frame, [middle, b], [local, q])];
  return first && second ? [first[0], second[1]] : (first ?? second);
}

function runsOf({ result, points, paths }: Sketch, strand: Strand, frame: Frame, locals: Vector[]): Run[] {
  checkDeadline();
  const runs: Run[] = [];
  for (const directed of strand.edges) {
    const path = along([directed], paths);
    for (let index = 1; index < path.length; index++) {
      const [start, stop] = [path[index - 1], path[index]];
      const visible = clipped(frame, [points[start], points[stop]], [locals[start], locals[stop]]);
      if (!visible) continue;
      const stroke: Stroke = { edge: directed.edge, segment: [start, stop], from: visible[0], to: visible[1] };
      const last = runs.at(-1)?.strokes;
      if (last?.at(-1)?.to === stroke.from) last.push(stroke);
      else runs.push({ strokes: [stroke], strand, before: "outside", after: "outside" });
    }
  }
  if (runs.length === 0) return runs;
  function sequel(vertex: number, point: Vector | undefined): Sequel {
    if (result.vertices[vertex].tags.includes("end")) return "infinity";
    return point === locals[vertex] ? "vertex" : "outside";
  }
  const [first, last] = [runs[0], runs[runs.length - 1]];
  first.before = sequel(strand.from, first.strokes[0].from);
  last.after = sequel(strand.to, last.strokes.at(-1)?.to);
  return runs;
}

export function shotOf(sketch: Sketch, frame: Frame, tolerance?: DecimalPoint): Shot {
  const locals = sketch.points.map((point) => toLocal(frame, point));
  const runs = sketch.strands.flatMap((strand) => runsOf(sketch, strand, frame, locals));
  return { ...sketch, frame, tolerance, locals, runs };
}

/** Where stretching has a price, tolerances differ by this factor at most. */
const AFFORDABLE_STRETCH = 200;

function toleranceFor(draw: Draw, frame: Frame, share: number): string[] {
  const units = unitsOf(frame);
  const floor = greatest(units).times(draw.isIsotropic ? 1 / AFFORDABLE_STRETCH : 0);
  return units.map((unit) => String(greatest([unit, floor]).times(share).significant(1)));
}

/** Draws the curve in a frame, to within `share` of the frame's longest side on paper unless a tolerance is given. */
export function shoot(draw: Draw, frame: Frame, share: number, given?: DrawingOptions["tolerance"]): Shot {
  const tolerance = given ?? toleranceFor(draw, frame, share);
  const sketch = sketchOf(draw({ view: viewOf(frame), tolerance }));
  const onEachAxis = typeof tolerance === "object" ? tolerance : frame.shape.map(() => tolerance);
  return shotOf(sketch, frame, onEachAxis.map(Decimal.of));
}

/** How far from the curve a shot's drawing can be, in local units. */
export function errorOf({ frame, tolerance = [] }: Shot): number {
  return Math.max(0, ...tolerance.map((length, axis) => length.over(unitsOf(frame)[axis])));
}

export function lineOf({ strokes }: Run): Vector[] {
  return [strokes[0].from, ...strokes.map(({ to }) => to)];
}
