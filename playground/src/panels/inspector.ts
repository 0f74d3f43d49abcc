import type { Coordinate, Singularity, Vertex } from "../../../src/index.js";
import { colourOf } from "../../../src/internal.js";
import { byId, create } from "../dom.js";
import { roughRadius } from "../viewport.js";
import { type Feature, isSingular } from "../views/figure.js";
import { markIcon, strokeIcon } from "../views/icons.js";
import { markFor } from "../views/style.js";
import { Engine } from "../worker/client.js";
import type { Drawing, JobInput } from "../worker/protocol.js";
import { coordinateText, parameterText, shortFormula, tagNames, withMinus } from "./wording.js";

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

function singularityRows({ name, type, multiplicity, milnor, branches, tangents }: Singularity): Card["rows"] {
  const directions = tangents.map((tangent) => `(${tangent.map((value) => coordinateText(value, 1, 5)).join(", ")})`);
  return [
    ["name", type === undefined ? name : `${name}, of type ${type}`],
    ["multiplicity", `${multiplicity}, with Milnor number ${milnor}`],
    ["real branches", String(branches)],
    ...(directions.length > 0 ? [["tangents", directions.join(", ")] as [string, string]] : []),
  ];
}

/** The card of a singular point, with what the worker has found out about it. */
function withDetail(card: Card, { point, singularity }: Vertex<Coordinate>, hasDigits: boolean): Card {
  const rows = card.rows.map(([term, value], i): [string, string] => [
    term,
    hasDigits && i < point.length ? withMinus(String(point[i])) : value,
  ]);
  return { ...card, rows: rows.toSpliced(point.length, 0, ...(singularity ? singularityRows(singularity) : [])) };
}

function display(card?: Card): void {
  byId("inspector-hint").hidden = card !== undefined;
  const rows = card?.rows.flatMap(([term, value]) => [create("dt", {}, term), create("dd", {}, value)]) ?? [];
  const title = card && create("h3", {}, card.icon, card.title[0].toUpperCase() + card.title.slice(1));
  byId("inspector").replaceChildren(...(title ? [title, create("dl", {}, ...rows)] : []));
}

interface Shown {
  readonly drawing: Drawing;
  readonly input: JobInput;
}

/** Shows what a vertex or an edge is. A singular point is classified in a worker of its own, which can take long. */
export class Inspector {
  private readonly engine = new Engine();
  private readonly digits = byId<HTMLInputElement>("digits");
  private subject: [Shown?, Feature?] = [];

  constructor() {
    this.digits.addEventListener("input", () => this.show(...this.subject));
  }

  show(shown?: Shown, feature?: Feature): void {
    this.subject = [shown, feature];
    const card = shown && feature && (feature.type === "vertex" ? vertexCard : edgeCard)(shown.drawing, feature.index);
    const vertex = feature?.type === "vertex" ? shown?.drawing.result.vertices[feature.index] : undefined;
    const hasDetail = vertex !== undefined && isSingular(vertex.tags) && shown?.drawing.adjustable.job.kind !== "path";
    display(card);
    byId("digits-row").hidden = !hasDetail;
    if (shown && card && hasDetail) void this.addDetail(card, shown.input, vertex.point);
    else this.engine.cancel();
  }

  private async addDetail(card: Card, { text, isolated }: JobInput, point: Coordinate[]): Promise<void> {
    const { subject } = this;
    const digits = this.digits.value !== "" && this.digits.checkValidity() ? this.digits.valueAsNumber : undefined;
    const outcome = await this.engine.run("classify", { text, isolated, point, digits });
    if (!outcome || subject !== this.subject) return;
    if ("failure" in outcome) display({ ...card, rows: [...card.rows, ["not named", outcome.failure.message]] });
    else if (outcome.value) display(withDetail(card, outcome.value, digits !== undefined));
  }
}
