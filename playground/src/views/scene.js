import { applyChange, changeBetween } from "../viewport.js";
import { findCrowds } from "./crowds.js";
import { Projection } from "./projection.js";

/** Whether the box of some segment of `line` meets the screen. */
function touches(line, size) {
  return line
    .slice(1)
    .some((to, i) =>
      size.every(
        (length, axis) => Math.max(line[i][axis], to[axis]) >= 0 && Math.min(line[i][axis], to[axis]) <= length,
      ),
    );
}
export function layOut(drawing, viewport, turn, size) {
  const projection = new Projection(size, viewport.centre.length, turn);
  const change = changeBetween(drawing.viewport, viewport);
  const project = (line) => line.map((point) => projection.toPixel(applyChange(change, point)));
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
    crowds: findCrowds(figure),
  };
}
