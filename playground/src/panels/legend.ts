import { MARK_NAMES } from "../../../src/internal.js";
import { byId, create } from "../dom.js";
import { isDrawn } from "../views/figure.js";
import { markIcon, ringIcon, strokeIcon } from "../views/icons.js";
import type { Scene } from "../views/scene.js";
import { GUIDE_COLOUR, type Mark, markFor, SURFACE_COLOURS } from "../views/style.js";

/** Explains each kind of mark and guide that is on show, and says so if no curve is. */
export function explain({ drawing: { result, guides }, figure, crowds }: Scene): void {
  const marks = new Set(figure.spots.map(({ vertex }) => markFor(result.vertices[vertex])));
  const names = Object.entries({ ...MARK_NAMES, vertex: "other vertex" }) as [Mark, string][];
  const entries: [string, Node][] = names
    .filter(([mark]) => marks.has(mark))
    .map(([mark, name]) => [name, markIcon(mark)]);
  if (crowds.length > 0) entries.push(["fine detail: click to magnify", ringIcon()]);
  if (guides.label && guides.lines.length > 0) entries.push([guides.label, strokeIcon(GUIDE_COLOUR, 1.5)]);
  const surfaces =
    guides.quadrics.length === 2
      ? ["first surface", "second surface"]
      : [guides.quadrics.length === 1 && "cutting surface", guides.meshes.length > 0 && "surface"];
  for (const [index, name] of surfaces.entries()) {
    if (name) entries.push([name, strokeIcon(`${SURFACE_COLOURS[index]}88`, 12)]);
  }
  byId("legend").replaceChildren(...entries.map(([name, icon]) => create("li", {}, icon, name)));

  const hasStroke = figure.strokes.some(isDrawn);
  const absence = result.vertices.length === 0 ? "The real curve is empty." : "The curve lies outside this view.";
  byId("absence").textContent = hasStroke || figure.spots.length > 0 ? "" : absence;
}
