import { colourOf } from "../../../src/internal.js";
import { byId, create } from "../dom.js";
import { roughRadius } from "../viewport.js";
import type { Feature } from "../views/figure.js";
import { markIcon, strokeIcon } from "../views/icons.js";
import { markFor } from "../views/style.js";
import type { Drawing } from "../worker/protocol.js";
import { coordinateText, parameterText, shortFormula, tagNames } from "./wording.js";

interface Card {
  readonly icon: Node;
  readonly title: string;
  readonly rows: [term: string, value: string][];
}

function vertexCard({ result, viewport, points }: Drawing, index: number): Card {
  const { point, tags, parameters } = result.vertices[index];
  const isInView = points[index].every((value) => Math.abs(value) <= 1);
  const radius = viewport.radius.map((length) => (isInView ? length : Math.max(length, roughRadius(point))));
  const rows: Card["rows"] = point.map((value, axis) => ["xyz"[axis], coordinateText(value, radius[axis])]);
  for (const { part, t, s } of parameters) {
    const values = `t = ${parameterText(t)}${s === undefined ? "" : `, s = ${parameterText(s)}`}`;
    rows.push([result.parts.length > 1 && part !== undefined ? `part ${part + 1}` : "from", values]);
  }
  return { icon: markIcon(markFor(result.vertices[index])), title: tagNames(tags).join(", "), rows };
}

function edgeCard({ result }: Drawing, index: number): Card {
  const { from, to, part, t, sign, component } = result.edges[index];
  const rows: Card["rows"] = [["t", `from ${parameterText(t[0])} to ${parameterText(t[1])}`]];
  if (sign !== 0) rows.push(["s", `${sign > 0 ? "+" : "−"}√p(t)`]);
  rows.push(["joins", [from, to].map((vertex) => tagNames(result.vertices[vertex].tags)[0]).join(" and ")]);
  if (result.parts.length > 1) rows.push(["part", [part + 1, result.parts[part].name].filter(Boolean).join(", ")]);
  for (const [name, formula] of Object.entries(result.parts[part].parameters)) {
    if (formula !== name) rows.push([`job’s ${name}`, shortFormula(formula)]);
  }
  return { icon: strokeIcon(colourOf(component)), title: `edge of component ${component}`, rows };
}

/** Shows what a vertex or an edge is, with its parameters. */
export function inspect(drawing?: Drawing, feature?: Feature): void {
  const card = drawing && feature && (feature.type === "vertex" ? vertexCard : edgeCard)(drawing, feature.index);
  byId("inspector-hint").hidden = card !== undefined;
  const rows = card?.rows.flatMap(([term, value]) => [create("dt", {}, term), create("dd", {}, value)]) ?? [];
  const title = card && create("h3", {}, card.icon, card.title[0].toUpperCase() + card.title.slice(1));
  byId("inspector").replaceChildren(...(title ? [title, create("dl", {}, ...rows)] : []));
}
