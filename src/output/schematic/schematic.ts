import { HypertopoError } from "../../support/errors.js";
import type { Coordinate, Result } from "../../types/result.js";
import { integerDrawing } from "../exact/drawing.js";
import { distance, spanOf } from "../picture/vector.js";
import { markOf } from "../strands.js";
import { columnsOf, passing, type Slot, type Wire } from "./columns.js";
import { type GridPoint, mix } from "./grid.js";
import { heightsOf } from "./heights.js";
import { relax } from "./relaxation.js";
import { ARC_GRID, roundedCorners, throughArcs } from "./rounding.js";

/** The first layout has this many heights for the distance between two columns. */
const HEIGHTS = 16;
/** Its coordinates are multiples of this, so a segment has integer points at these fractions of its length. */
const FRACTIONS = 256;
const COLUMN = HEIGHTS * FRACTIONS;
/** Dividing by a power of ten keeps coordinates exact as decimals, and this one puts columns about 1 apart. */
const UNIT = 1e6;

interface Layout {
  events: Map<number, GridPoint>;
  wires: Map<Wire, GridPoint[]>;
  max: GridPoint;
}

/** A column of passing wires between every two columns of events, so that each loop has room to open. */
function withColumnsBetween(columns: Slot[][]): Slot[][] {
  const wiresAfter = (column: Slot[]): Slot[] => passing(column.flatMap(({ leaving }) => leaving));
  return columns.flatMap((column, index) => (index + 1 < columns.length ? [column, wiresAfter(column)] : [column]));
}

/** Segments between two neighbouring columns cannot cross, because both columns have their wires in the same order. */
function layOut(columns: Slot[][]): Layout {
  const tallest = columns.reduce((most, column) => Math.max(most, column.length), 1);
  const gap = HEIGHTS * Math.min(4, Math.max(1.5, (0.6 * columns.length) / tallest));
  const heights = heightsOf(columns, gap).map((column) => column.map(Math.round));
  const [lowest, highest] = [Math.min, Math.max].map((pick) => heights.flat().reduce((a, b) => pick(a, b), 0));
  const margin = Math.round(gap);
  const top = highest - lowest + 2 * margin;
  const layout: Layout = { events: new Map(), wires: new Map(), max: [(columns.length - 1) * COLUMN, top * FRACTIONS] };
  for (const [x, column] of columns.entries()) {
    for (const [index, { point, side, arriving, leaving }] of column.entries()) {
      const y = side === "bottom" ? 0 : side === "top" ? top : heights[x][index] - lowest + margin;
      const place: GridPoint = [x * COLUMN, y * FRACTIONS];
      if (point !== undefined) layout.events.set(point, place);
      for (const wire of new Set([...arriving, ...leaving])) {
        if (!layout.wires.has(wire)) layout.wires.set(wire, []);
        layout.wires.get(wire)?.push(place);
      }
    }
  }
  return layout;
}

/** Each edge's new points, from its wires. */
function retrace(paths: number[][], { events, wires }: Omit<Layout, "max">): GridPoint[][] {
  const byFirstStep = new Map<string, GridPoint[]>();
  for (const [{ points }, places] of wires) {
    byFirstStep.set(`${points[0]},${points[1]}`, places);
    byFirstStep.set(`${points.at(-1)},${points.at(-2)}`, places.toReversed());
  }
  return paths.map((path) => {
    const pieces = path.map((point, index) => byFirstStep.get(`${point},${path[index + 1]}`)?.slice(1) ?? []);
    return [events.get(path[0]) as GridPoint, ...pieces.flat()];
  });
}

/** The same line with points about `step` apart. */
function subdivided(line: GridPoint[], step: number): GridPoint[] {
  return line.flatMap((point, index) => {
    if (index === 0) return [point];
    const count = Math.min(FRACTIONS, Math.ceil(distance(line[index - 1], point) / step));
    const shares = Array.from({ length: count - 1 }, (_, k) => Math.round((FRACTIONS * (k + 1)) / count));
    return [...shares.map((share) => mix([FRACTIONS - share, share], [line[index - 1], point])), point];
  });
}

/** The box up to `max`, with the sides that have no ends drawn in to a margin around the points. */
function boundsOf(points: GridPoint[], max: GridPoint, margin: number): GridPoint[] {
  const [low, high] = spanOf(points.length > 0 ? points : [[1, 1]]);
  return [
    low.map((value) => (value === 0 ? value : value - margin)) as GridPoint,
    high.map((value, axis) => (value === max[axis] ? value : value + margin)) as GridPoint,
  ];
}

/** The same result with new coordinates: evenly spread, and ambient isotopic to the old ones. */
export function schematicOf(result: Result<Coordinate>): Result {
  if (result.dimension !== 2) throw new HypertopoError("unsupported", "only a plane curve has a schematic drawing");
  const drawing = integerDrawing(result);
  const { max, ...layout } = layOut(withColumnsBetween(columnsOf(drawing, result.vertices.length)));
  const lines = retrace(drawing.paths, layout).map((line) => subdivided(line, COLUMN));
  const places = result.vertices.map((_, index) => layout.events.get(index) as GridPoint);
  const marks = result.vertices.map(markOf);
  relax({ lines, vertices: places, cusps: new Set(places.filter((_, index) => marks[index] === "cusp")), max }, COLUMN);

  const points = [...new Set([...places, ...lines.flat()])];
  for (const point of [...points, max]) [point[0], point[1]] = [point[0] * ARC_GRID, point[1] * ARC_GRID];
  const marked = new Set(places.filter((_, index) => marks[index]));
  const corners = roundedCorners(lines, marked, COLUMN * ARC_GRID);

  const written = (point: GridPoint): number[] => point.map((value) => value / UNIT);
  const vertices = result.vertices.map((vertex, index) => {
    const arc = corners.get(places[index])?.arc ?? [places[index]];
    return { ...vertex, point: written(arc[arc.length >> 1]) };
  });
  const edges = result.edges.map(({ cubics: _cubics, ...edge }, index) => ({
    ...edge,
    via: throughArcs(lines[index], corners).slice(1, -1).map(written),
  }));
  const [low, high] = boundsOf(points, max, UNIT).map(written);
  return { ...result, bounds: { min: low, max: high }, vertices, edges };
}
