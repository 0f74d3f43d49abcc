import { colourOf } from "../../../src/internal.js";
import { type Crowd, RING_PIXELS } from "./crowds.js";
import { type Feature, type Figure, isSingular } from "./figure.js";
import type { Pixel } from "./gestures.js";
import { GLOW_COLOUR, INK_COLOUR, LABEL_COLOUR, markFor, paintMark } from "./style.js";

export const CURVE_WIDTH = 2.25;

export function strokeLines(
  context: CanvasRenderingContext2D,
  lines: readonly (readonly Pixel[])[],
  colour: string,
  width: number,
  dashes: number[] = [],
): void {
  context.beginPath();
  for (const line of lines) {
    if (line.length > 0) context.moveTo(...line[0]);
    for (const pixel of line) context.lineTo(...pixel);
  }
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dashes);
  context.stroke();
  context.setLineDash([]);
}

/** Text on a white rim, which keeps it legible over lines. */
export function writeLabel(
  context: CanvasRenderingContext2D,
  text: string,
  at: Pixel,
  align: CanvasTextAlign,
  isVariable = false,
): void {
  context.save();
  if (isVariable) context.font = "italic 15px Georgia, serif";
  context.textAlign = align;
  context.textBaseline = "middle";
  context.strokeStyle = "#fff";
  context.lineWidth = 3;
  context.strokeText(text, ...at);
  context.fillStyle = isVariable ? INK_COLOUR : LABEL_COLOUR;
  context.fillText(text, ...at);
  context.restore();
}

export function paintEdges(context: CanvasRenderingContext2D, { result, strokes }: Figure, width = CURVE_WIDTH): void {
  for (const [edge, pieces] of strokes.entries()) {
    strokeLines(context, pieces, colourOf(result.edges[edge].component), width);
  }
}

/** Singular points come last, so that nothing covers them. */
export function paintVertices(context: CanvasRenderingContext2D, { result, spots }: Figure): void {
  for (const wanted of [false, true]) {
    for (const { vertex, at } of spots) {
      if (isSingular(result.vertices[vertex].tags) === wanted) paintMark(context, markFor(result.vertices[vertex]), at);
    }
  }
}

export function paintCrowds(context: CanvasRenderingContext2D, crowds: readonly Crowd[]): void {
  for (const { at, count } of crowds) {
    context.beginPath();
    context.arc(...at, RING_PIXELS, 0, 2 * Math.PI);
    context.strokeStyle = INK_COLOUR;
    context.lineWidth = 1;
    context.setLineDash([2, 3]);
    context.stroke();
    context.setLineDash([]);
    if (count > 1) writeLabel(context, `×${count}`, [at[0] + RING_PIXELS - 1, at[1] - RING_PIXELS + 1], "left");
  }
}

export function paintHighlight(context: CanvasRenderingContext2D, figure: Figure, feature?: Feature): void {
  if (feature?.type === "edge") {
    const pieces = figure.strokes[feature.index];
    strokeLines(context, pieces, GLOW_COLOUR, 13);
    strokeLines(context, pieces, colourOf(figure.result.edges[feature.index].component), 3.5);
  }
  if (feature?.type !== "vertex") return;
  for (const { vertex, at } of figure.spots) {
    if (vertex !== feature.index) continue;
    context.beginPath();
    context.arc(...at, 12, 0, 2 * Math.PI);
    context.fillStyle = GLOW_COLOUR;
    context.fill();
  }
}
