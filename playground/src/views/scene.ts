import type { Turn } from "../link.js";
import type { Size } from "../screen.js";
import { applyChange, changeBetween, type Viewport } from "../viewport.js";
import type { Drawing, Polyline } from "../worker/protocol.js";
import { type Crowd, findCrowds } from "./crowds.js";
import type { Figure } from "./figure.js";
import type { Pixel } from "./gestures.js";
import { Projection } from "./projection.js";

/** A drawing as it now lies on screen. During a gesture the viewport is ahead of the drawing's own. */
export interface Scene {
  readonly drawing: Drawing;
  readonly viewport: Viewport;
  readonly turn: Turn;
  readonly projection: Projection;
  readonly figure: Figure;
  readonly guides: Pixel[][];
  readonly untrimmed: Pixel[][];
  readonly crowds: Crowd[];
}

/** Whether the box of some segment of `line` meets the screen. */
function touches(line: Pixel[], size: Size): boolean {
  return line
    .slice(1)
    .some((to, i) =>
      size.every(
        (length, axis) => Math.max(line[i][axis], to[axis]) >= 0 && Math.min(line[i][axis], to[axis]) <= length,
      ),
    );
}

export function layOut(drawing: Drawing, viewport: Viewport, turn: Turn, size: Size): Scene {
  const projection = new Projection(size, viewport.centre.length, turn, drawing.adjustable.job.kind === "path");
  const change = changeBetween(drawing.viewport, viewport);
  const project = (line: Polyline): Pixel[] => line.map((point) => projection.toPixel(applyChange(change, point)));
  const spots = drawing.points.flatMap((point, vertex) => {
    const local = applyChange(change, point);
    const isShown = projection.shows(local) && !drawing.result.vertices[vertex].tags.includes("end");
    return isShown ? { vertex, at: projection.toPixel(local) } : [];
  });
  // A piece that is off the screen keeps its index, but no points.
  const strokes = drawing.strokes.map((pieces) =>
    pieces.map(project).map((piece) => (touches(piece, size) ? piece : [])),
  );
  const figure = { result: drawing.result, strokes, spots };
  return {
    drawing,
    viewport,
    turn,
    projection,
    figure,
    guides: drawing.guides.lines.map(project),
    untrimmed: drawing.guides.untrimmed.map(project),
    crowds: findCrowds(figure),
  };
}
