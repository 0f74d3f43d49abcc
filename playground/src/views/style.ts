import type { Coordinate, Vertex } from "../../../src/index.js";
import { type MarkKind, markOf, markShape, type Shape } from "../../../src/internal.js";
import type { Pixel } from "./gestures.js";

export const INK_COLOUR = "#1c2430";
export const LABEL_COLOUR = "#5b6676";
export const GUIDE_COLOUR = "#858f9e";
export const TRIMMED_COLOUR = "#c2529b";
export const AXIS_COLOUR = "#b4bcc8";
export const GRID_COLOUR = "#edf0f4";
export const MARGIN_COLOUR = "#f5f7f9";
export const GLOW_COLOUR = "#ffd60a99";
export const SURFACE_COLOURS = ["#8fa6c4", "#f0b04e"] as const;

/** The marks of the exported pictures, and a dot for any other vertex. */
export type Mark = MarkKind | "vertex";

/** Marks on a screen are larger than in print, since they are there to be pointed at. */
const MARK_SCALE = 1.2;
const DOT: Shape = { kind: "circle", centre: [0, 0], radius: 2.1, fill: LABEL_COLOUR, stroke: "#fff", width: 0.7 };

export function markFor(vertex: Vertex<Coordinate>): Mark {
  return markOf(vertex) ?? "vertex";
}

export function paintMark(context: CanvasRenderingContext2D, mark: Mark, at: Pixel): void {
  const shape = mark === "vertex" ? DOT : markShape(mark, [0, 0]);
  if (shape.kind === "label" || shape.kind === "lines") return;
  context.save();
  context.transform(MARK_SCALE, 0, 0, MARK_SCALE, ...at);
  context.beginPath();
  if (shape.kind === "circle") context.arc(0, 0, shape.radius, 0, 2 * Math.PI);
  else for (const [x, y] of shape.corners) context.lineTo(x, y);
  context.closePath();
  Object.assign(context, { fillStyle: shape.fill, strokeStyle: shape.stroke, lineWidth: shape.width });
  context.fill();
  context.stroke();
  context.restore();
}
