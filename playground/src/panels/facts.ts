import type { Summary } from "../../../src/index.js";
import { byId, create } from "../dom.js";
import { type Feature, isSingular } from "../views/figure.js";
import { markIcon } from "../views/icons.js";
import type { Selection } from "../views/selection.js";
import { markFor } from "../views/style.js";
import type { Drawing } from "../worker/protocol.js";
import { counted, distinctTexts, tagNames } from "./wording.js";

const COUNTS: [field: keyof Summary, one: string, many?: string][] = [
  ["components", "component"],
  ["loops", "closed loop"],
  ["ends", "end"],
  ["crossings", "crossing"],
  ["localSingularities", "local singularity", "local singularities"],
  ["regions", "region"],
  ["isolated", "isolated point"],
];

/** The certified counts, and the list of singular points. */
export class Facts {
  private rows = new Map<number, HTMLButtonElement>();

  constructor(
    private readonly selection: Selection,
    private readonly reveal: (vertex: number) => void,
  ) {
    selection.listen(() => this.markSelected());
  }

  show(drawing: Drawing, isSameCurve: boolean): void {
    const { result, hasIsolated, description, milliseconds } = drawing;
    const tiles = COUNTS.flatMap(([field, one, many]) => {
      const count = result.summary[field];
      // Isolated points that were not looked for must not be reported as none.
      if (count === undefined || (field === "isolated" && !hasIsolated)) return [];
      const value = create("b", { id: `count-${field}` }, String(count));
      return create("li", { className: count === 0 ? "none" : "" }, value, " ", counted(count, one, many));
    });
    byId("counts").replaceChildren(...tiles);
    const notable = tiles.filter(({ className, textContent }) => className === "" && !/loop|region/.test(textContent));
    byId("brief").textContent = notable.map(({ textContent }) => textContent).join(", ");
    byId("time").textContent = `${milliseconds < 10 ? milliseconds.toFixed(1) : Math.round(milliseconds)} ms`;
    byId("understood").textContent = description.join("\n");
    byId<HTMLInputElement>("isolated").checked = hasIsolated;
    // Rows that stay keep the keyboard's focus.
    if (!isSameCurve) this.listSingularPoints(drawing);
  }

  private listSingularPoints({ result }: Drawing): void {
    this.rows = new Map();
    const places = distinctTexts(result.vertices.filter(({ tags }) => isSingular(tags)).map(({ point }) => point));
    for (const [index, { point, tags }] of result.vertices.entries()) {
      if (!isSingular(tags)) continue;
      const feature: Feature = { type: "vertex", index };
      const text = places.get(point) as string;
      const place = create("span", { className: "place", title: text }, text);
      const row = create(
        "button",
        { type: "button" },
        markIcon(markFor(result.vertices[index])),
        tagNames(tags)[0],
        " ",
        place,
      );
      row.addEventListener("pointerenter", () => this.selection.point(feature));
      row.addEventListener("pointerleave", () => this.selection.point());
      row.addEventListener("click", () => {
        this.selection.select(feature);
        this.reveal(index);
      });
      this.rows.set(index, row);
    }
    byId("singular-points").replaceChildren(...[...this.rows.values()].map((row) => create("li", {}, row)));
    byId("singular").hidden = this.rows.size === 0;
  }

  private markSelected(): void {
    const { current } = this.selection;
    for (const [index, row] of this.rows)
      row.classList.toggle("lit", current?.type === "vertex" && current.index === index);
  }
}
