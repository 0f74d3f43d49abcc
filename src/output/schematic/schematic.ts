import { HypertopoError } from "../../errors.js";
import type { Coordinate, Result } from "../../result.js";
import { integerDrawing } from "../exact/drawing.js";
import { markOf } from "../strands.js";
import { columnsOf, passing, type Slot, type Wire } from "./columns.js";
import { heightsOf } from "./heights.js";
import { type Corner, GRID, type GridPoint, roundCorners } from "./rounding.js";

/** Steps of the grid from one column to the next. */
const SPACING = 16;
/** Coordinates are divided by this at the end, which is exact, so that columns are 1 apart. */
const UNIT = SPACING * GRID;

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
  const gap = SPACING * Math.min(4, Math.max(1.5, (0.6 * columns.length) / tallest));
  const heights = heightsOf(columns, gap).map((column) => column.map(Math.round));
  const [lowest, highest] = [Math.min, Math.max].map((pick) => heights.flat().reduce((a, b) => pick(a, b), 0));
  const margin = Math.round(gap);
  const top = highest - lowest + 2 * margin;
  const layout: Layout = { events: new Map(), wires: new Map(), max: [(columns.length - 1) * UNIT, top * GRID] };
  for (const [x, column] of columns.entries()) {
    for (const [index, { point, side, arriving, leaving }] of column.entries()) {
      const y = side === "bottom" ? 0 : side === "top" ? top : heights[x][index] - lowest + margin;
      const place: GridPoint = [x * UNIT, y * GRID];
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
function retrace(paths: number[][], { events, wires }: Layout): GridPoint[][] {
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

/** The points that have two segments and are not to stay sharp. */
function cornersOf(lines: GridPoint[][], sharp: Set<GridPoint>): Map<GridPoint, Corner> {
  const neighbours = new Map<GridPoint, GridPoint[]>();
  for (const line of lines) {
    for (const [index, point] of line.entries()) {
      const adjacent = [line[index - 1], line[index + 1]].filter(Boolean);
      neighbours.set(point, [...(neighbours.get(point) ?? []), ...adjacent]);
    }
  }
  const corners = new Map<GridPoint, Corner>();
  for (const [at, [before, after, third]] of neighbours) {
    if (after && !third && !sharp.has(at)) corners.set(at, { before, at, after, arc: [at] });
  }
  return corners;
}

/** A line through its corners' arcs. It starts and stops in the middle of those at its ends. */
function throughArcs(line: GridPoint[], corners: Map<GridPoint, Corner>): GridPoint[] {
  return line.flatMap((point, index) => {
    const corner = corners.get(point);
    if (!corner) return [point];
    const isForward = index > 0 ? corner.before === line[index - 1] : corner.after === line[1];
    const arc = isForward ? corner.arc : corner.arc.toReversed();
    const middle = arc.length >> 1;
    return arc.slice(index === 0 ? middle : 0, index === line.length - 1 ? middle + 1 : arc.length);
  });
}

/** The same result with new coordinates: evenly spread, and ambient isotopic to the old ones. */
export function schematicOf(result: Result<Coordinate>): Result {
  if (result.dimension !== 2) throw new HypertopoError("unsupported", "only a plane curve has a schematic drawing");
  const drawing = integerDrawing(result);
  const layout = layOut(withColumnsBetween(columnsOf(drawing, result.vertices.length)));
  const lines = retrace(drawing.paths, layout);
  const places = result.vertices.map((_, index) => layout.events.get(index) as GridPoint);
  const corners = cornersOf(lines, new Set(places.filter((_, index) => markOf(result.vertices[index]))));
  roundCorners([...corners.values()], [...places, ...lines.flat()], 2 * UNIT);

  const written = (point: GridPoint): number[] => point.map((value) => value / UNIT);
  const vertices = result.vertices.map((vertex, index) => {
    const arc = corners.get(places[index])?.arc ?? [places[index]];
    return { ...vertex, point: written(arc[arc.length >> 1]) };
  });
  const edges = result.edges.map((edge, index) => ({
    ...edge,
    via: throughArcs(lines[index], corners).slice(1, -1).map(written),
  }));
  return { ...result, bounds: { min: [0, 0], max: written(layout.max) }, vertices, edges };
}
