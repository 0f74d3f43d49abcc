import { Decimal, distance, ticksFor } from "../../../src/internal.js";
import type { Viewport } from "../viewport.js";
import type { Pixel } from "./gestures.js";
import { strokeLines, writeLabel } from "./paint.js";
import type { Projection } from "./projection.js";
import { AXIS_COLOUR, GRID_COLOUR } from "./style.js";

const NAMES = ["x", "y", "z"];
const TICK_PIXELS = 62;

interface Scale {
  /** `at` is a local coordinate. */
  readonly ticks: { at: number; label: string }[];
  /** The axis's name, less the value from which the labels count in a deep zoom. */
  readonly title: string;
}

/** At most about `count` round values within `reach` radii of `centre`. */
export function scaleOf(name: string, centre: string | number, radius: number, reach: number, count: number): Scale {
  const [middle, half] = [Decimal.of(centre), Decimal.of(radius).times(reach)];
  const { marks, title } = ticksFor(name, middle.minus(half), middle.plus(half), Math.max(2, count));
  return { ticks: marks.map(({ at, text }) => ({ at: (2 * at - 1) * reach, label: text })), title };
}

/** A tick of a flat view, at a distance in pixels from its left or its top. */
export interface GridLine {
  readonly pixel: number;
  readonly label: string;
}

/** The grid of a flat view, with its labels along the bottom and the left. */
export function paintGrid(
  context: CanvasRenderingContext2D,
  [width, height]: Pixel,
  [columns, rows]: GridLine[][],
  names: readonly string[],
): void {
  const stroke = (from: Pixel, to: Pixel, label: string): void =>
    strokeLines(context, [[from, to]], label === "0" ? AXIS_COLOUR : GRID_COLOUR, 1);
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
  for (const { pixel, label } of columns) stroke([crisp(pixel), 0], [crisp(pixel), height], label);
  for (const { pixel, label } of rows) stroke([0, crisp(pixel)], [width, crisp(pixel)], label);
  for (const { pixel, label } of columns) {
    if (pixel > 24 && pixel < width - 44) writeLabel(context, label, [pixel, height - 10], "center");
  }
  for (const { pixel, label } of rows) {
    if (pixel > 30 && pixel < height - 26) writeLabel(context, label, [7, pixel], "left");
  }
  writeLabel(context, names[0], [width - 9, height - 11], "right", true);
  writeLabel(context, names[1], [8, 12], "left", true);
}

function paintPlaneAxes(context: CanvasRenderingContext2D, scales: Scale[], projection: Projection): void {
  const lines = scales.map(({ ticks }, axis) =>
    ticks.map(({ at, label }) => ({ pixel: projection.toPixel([at, at])[axis], label })),
  );
  paintGrid(context, projection.size, lines, NAMES);
}

/** Writes a scale beside the edge of the box that runs along `axis` through `corner`. */
function labelEdge(
  context: CanvasRenderingContext2D,
  scale: Scale,
  axis: number,
  corner: number[],
  projection: Projection,
): void {
  const pixelAt = (value: number): Pixel => projection.toPixel(corner.with(axis, value));
  const [start, middle, end] = [pixelAt(-1), pixelAt(0), pixelAt(1)];
  const length = distance(start, end);
  if (length < 30) return;
  let normal = [(end[1] - start[1]) / length, (start[0] - end[0]) / length];
  const outward = normal[0] * (middle[0] - projection.size[0] / 2) + normal[1] * (middle[1] - projection.size[1] / 2);
  if (outward < 0) normal = normal.map((value) => -value);

  const widest = Math.max(0, ...scale.ticks.map(({ label }) => context.measureText(label).width));
  const beside = ([x, y]: Pixel, rank: number): Pixel => [
    x + normal[0] * (rank * (widest / 2 + 7) + (rank - 1) * 4),
    y + normal[1] * rank * 13,
  ];
  let last: Pixel | undefined;
  for (const { at, label } of scale.ticks) {
    const place = beside(pixelAt(at), 1);
    const isCrowded = last && Math.abs(place[0] - last[0]) < widest + 4 && Math.abs(place[1] - last[1]) < 13;
    if (isCrowded || Math.abs(at) > 0.93) continue;
    writeLabel(context, label, place, "center");
    last = place;
  }
  const [x, y] = beside(middle, 2.2).map((value, i) => Math.min(projection.size[i] - 7, Math.max(7, value)));
  writeLabel(context, NAMES[axis], [x, y], "center", true);
}

/** The three far faces of the box, with their grids. */
function paintSpaceAxes(context: CanvasRenderingContext2D, scales: Scale[], projection: Projection): void {
  const far = projection.towards.map((value) => (value < 0 ? 1 : -1));
  const across = (axis: number, value: number): Pixel[] => {
    const corner: number[] = (far as number[]).with(axis, value);
    const [first, second] = [1, 2].map((turn) => corner.with((axis + turn) % 3, -far[(axis + turn) % 3]));
    return [first, corner, second].map((point) => projection.toPixel(point));
  };
  const grid = scales.flatMap(({ ticks }, axis) => ticks.map(({ at }) => across(axis, at)));
  strokeLines(context, grid, GRID_COLOUR, 1);
  const outline = scales.flatMap((_, axis) => [across(axis, 1), across(axis, -1)]);
  strokeLines(context, outline, AXIS_COLOUR, 0.75);

  const leftmost = projection.right.map((value) => (value < 0 ? 1 : -1));
  const corners = [[0, -far[1], far[2]], [-far[0], 0, far[2]], leftmost];
  for (const [axis, scale] of scales.entries()) labelEdge(context, scale, axis, corners[axis], projection);
}

/** Draws the axes, and returns a line for each one whose labels count from some value other than 0. */
export function paintAxes(context: CanvasRenderingContext2D, viewport: Viewport, projection: Projection): string[] {
  const scales = projection.reach.map((reach, axis) => {
    const foreshortening = Math.hypot(projection.right[axis], projection.up[axis]);
    const count = (2 * reach * projection.scale * foreshortening) / (projection.dimension === 2 ? TICK_PIXELS : 42);
    return scaleOf(NAMES[axis], viewport.centre[axis], viewport.radius[axis], reach, count);
  });
  if (projection.dimension === 2) paintPlaneAxes(context, scales, projection);
  else paintSpaceAxes(context, scales, projection);
  return scales.flatMap(({ title }, axis) => (title === NAMES[axis] ? [] : `Labels show ${title}`));
}
