import { Decimal } from "../exact/decimal.js";
import { svgElement } from "../formats/svg.js";
import { spaceAxes } from "../picture/axes.js";
import type { Camera } from "../picture/projection.js";
import {
  arrowheadOn,
  FAINT,
  GREY,
  GUIDE_INK,
  type Ink,
  label,
  rectangle,
  type Shape,
  WHITE,
} from "../picture/scene.js";
import { scaleFor } from "../picture/ticks.js";
import { distance, plus, type Vector } from "../picture/vector.js";
import type { Pen, View } from "./data.js";
import { withUnderpasses } from "./underpasses.js";

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly camera: Camera;
  toPixel(point: Vector): Vector;
}

/** Depths are rounded and thinned, so a smaller difference decides nothing. */
const LEAST_DEPTH = 1e-4;

const polylines = (lines: readonly (readonly Vector[])[], ink: Ink): Shape => ({ kind: "lines", lines, ...ink });

/** The grid lines of one axis across the whole screen, with labels at its bottom or its left. */
function gridShapes({ axes, shape }: View, axis: number, { width, height, toPixel }: Screen): Shape[] {
  const [centre, size] = [axes[axis].centre, axes[axis].size].map(Decimal.of);
  const [middle, corner] = [[0, 0], shape].map((point) => toPixel(point)[axis]);
  const ends = corner > middle ? [0, axis === 0 ? width : height] : [height, 0];
  const [min, max] = ends.map((pixel) => centre.plus(size.times((pixel - middle) / (corner - middle))));
  const { marks, title } =
    axis === 0 ? scaleFor("x", min, max, width / 60, width) : scaleFor("y", min, max, height / 50);
  const ticks = marks.flatMap(({ at, text, isZero }) => {
    const pixel = ends[0] + at * (ends[1] - ends[0]);
    const line = polylines([[[0, 0].with(axis, pixel), [width, height].with(axis, pixel)]], {
      stroke: isZero ? GREY : FAINT,
    });
    if (pixel < 30 || pixel > [width, height][axis] - 20) return [line];
    return [line, axis === 0 ? label(text, [pixel, height - 9], { anchor: "middle" }) : label(text, [4, pixel - 7])];
  });
  const place = axis === 0 ? [width - 6, height - 24] : [6, 10];
  return [...ticks, label(title, place, { anchor: axis === 0 ? "end" : "start", style: "italic", size: 12 })];
}

function axisShapes(view: View, screen: Screen): Shape[] {
  const { axes, shape } = view;
  if (axes.length === 0) return [];
  if (axes.length === 2) {
    const [first, second] = [-0.5, 0.5].map((side) => screen.toPixel(plus([0, 0], shape, side)));
    const frame = rectangle(first, second, { stroke: GREY, dashed: true, tip: "The curve is drawn inside this frame" });
    return [...axes.flatMap((_, axis) => gridShapes(view, axis, screen)), frame];
  }
  const [centre, size] = [axes.map(({ centre }) => Decimal.of(centre)), axes.map(({ size }) => Decimal.of(size))];
  return spaceAxes({ centre, size, shape }, screen.camera, screen.toPixel);
}

function curveShapes({ lines, shape }: View, { lineWidth, weight }: Pen, { camera, toPixel }: Screen): Shape[] {
  const whole = lines.map(({ points }) => points);
  const broken =
    shape.length === 3
      ? withUnderpasses(whole, { towards: camera.eye, toPixel }, { leastDepth: LEAST_DEPTH, weight })
      : whole.map((points) => [points]);
  return lines.flatMap(({ colour, points, sequels }, index) => {
    const pieces = broken[index].map((piece) => piece.map(toPixel));
    const line = points.map(toPixel);
    // Some browsers give no dot to a line that has no length.
    if (line.every((pixel) => distance(pixel, line[0]) < 0.2)) pieces.push([line[0], plus(line[0], [0.2, 0])]);
    const heads = [line, line.toReversed()].flatMap((inward, end) =>
      sequels[end] === "vertex"
        ? []
        : arrowheadOn(inward, { stroke: colour, fill: sequels[end] === "infinity" ? colour : WHITE }, weight),
    );
    return [polylines(pieces, { stroke: colour, width: lineWidth, meaning: { panel: "viewer" } }), ...heads];
  });
}

/** The content of the viewer's SVG element. */
export function markupOf(view: View, pen: Pen, screen: Screen): string {
  const guides = view.guides.map((line) => polylines([line.map(screen.toPixel)], GUIDE_INK));
  const shapes = [...axisShapes(view, screen), ...guides, ...curveShapes(view, pen, screen)];
  const pins = view.pins.map(({ at, svg }) => `<g transform="translate(${screen.toPixel(at)})">${svg}</g>`);
  return [...shapes.map(svgElement), ...pins].join("");
}
