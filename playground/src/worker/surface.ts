/** Meshes of the part of a surface that is in view, at any zoom that doubles can follow. */
import { distance, spanOf } from "../../../src/internal.js";
import type { Viewport } from "../viewport.js";
import type { Chart } from "./charts.js";
import type { Mesh } from "./protocol.js";

/** The least u and v of a rectangle, and its sides. */
type Window = readonly [u: number, v: number, across: number, along: number];

interface Cell {
  readonly chart: Chart;
  readonly window: Window;
  /** In local coordinates. */
  readonly mesh: Mesh;
  /** The greatest extent of the mesh. It is infinite where the surface is not defined throughout. */
  readonly size: number;
  /** The least distance of the mesh from the centre of the view. */
  readonly remoteness: number;
}

const STEPS = 6;
/** In radii of the view. A smaller cell shows no facets. */
const FINE_SIZE = 0.6;
/** The cells along a pole would never end. */
const MOST_SPLITS = 700;
/** A surface that gets this far from the origin counts as unbounded. */
const FAR = 1e9;

function sample({ at }: Chart, [u, v, across, along]: Window, steps: number): Mesh {
  const shares = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  return shares.map((i) => shares.map((j) => at(u + i * across, v + j * along)));
}

/** Points all over a surface, or none if it seems to be unbounded. */
export function extentOf(chart: Chart): number[][] {
  const points = sample(chart, [0, 0, 1, 1], STEPS * chart.parts).flat();
  return !chart.hasPole && points.flat().every((value) => Math.abs(value) < FAR)
    ? spanOf(points).map((corner) => [...corner])
    : [];
}

/** None if the window's image seems to miss the view. */
function cellsOf(chart: Chart, window: Window, { centre, radius }: Viewport): Cell[] {
  const origin = centre.map(Number);
  const mesh = sample(chart, window, STEPS).map((row) =>
    row.map((point) => point.map((value, axis) => (value - origin[axis]) / radius[axis])),
  );
  const points = mesh.flat().filter((point) => point.every(Number.isFinite));
  if (points.length === 0) return [];
  const [low, high] = spanOf(points);
  const size = Math.max(...low.map((value, axis) => high[axis] - value));
  // Between its samples a surface bulges by a small share of their span.
  if (low.some((value, axis) => value - size / 8 > 1 || high[axis] + size / 8 < -1)) return [];
  const remoteness = Math.min(...points.map((point) => Math.hypot(...point)));
  return [{ chart, window, mesh, remoteness, size: points.length === mesh.length ** 2 ? size : Infinity }];
}

/** Halves the direction in which the mesh is longer. */
function halvesOf({ window: [u, v, across, along], mesh }: Cell): Window[] {
  const [first, middle, last] = [0, STEPS / 2, STEPS];
  const lengthAcross =
    distance(mesh[first][middle], mesh[middle][middle]) + distance(mesh[middle][middle], mesh[last][middle]);
  const lengthAlong =
    distance(mesh[middle][first], mesh[middle][middle]) + distance(mesh[middle][middle], mesh[middle][last]);
  if (lengthAlong > lengthAcross) return [v, v + along / 2].map((start) => [u, start, across, along / 2]);
  return [u, u + across / 2].map((start) => [start, v, across / 2, along]);
}

export function meshesOf(charts: readonly Chart[], viewport: Viewport): Mesh[] {
  const cells = charts.flatMap((chart) => {
    const starts = Array.from({ length: chart.parts }, (_, index) => index / chart.parts);
    const windows = starts.flatMap((u) => starts.map((v): Window => [u, v, 1 / chart.parts, 1 / chart.parts]));
    return windows.flatMap((window) => cellsOf(chart, window, viewport));
  });
  const fine = cells.filter(({ size }) => size <= FINE_SIZE);
  const coarse = cells.filter(({ size }) => size > FINE_SIZE);
  for (let splits = 0; splits < MOST_SPLITS && coarse.length > 0; splits++) {
    const cell = coarse.sort((a, b) => b.remoteness - a.remoteness).pop() as Cell;
    // Beside a place where the surface ends, a cell is undefined in part however small it is.
    if (cell.size === Infinity && cell.window[2] < 1 / 256) continue;
    for (const half of halvesOf(cell).flatMap((window) => cellsOf(cell.chart, window, viewport)))
      (half.size <= FINE_SIZE ? fine : coarse).push(half);
  }
  return fine.map(({ mesh }) => mesh);
}
