import { spanOf } from "../../../src/internal.js";
import { byId, create, freshContext } from "../dom.js";
import { writeLink } from "../link.js";
import type { Size } from "../screen.js";
import type { Figure } from "../views/figure.js";
import { paintCrowds, paintEdges, strokeLines } from "../views/paint.js";
import { layOut } from "../views/scene.js";
import { GUIDE_COLOUR } from "../views/style.js";
import { Engine } from "../worker/client.js";
import { SHELVES } from "./examples.js";

/** Magnifies a space curve, which is shown without its box, to fill the canvas. Returns the magnification. */
function fill(context: CanvasRenderingContext2D, { strokes }: Figure, [width, height]: Size): number {
  const [[left, top], [right, bottom]] = spanOf(strokes.flat(2));
  const scale = 0.9 * Math.min(width / (right - left), height / (bottom - top));
  context.transform(scale, 0, 0, scale, (width - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2);
  return scale;
}

/** False if it was cancelled. */
async function drawThumbnail(engine: Engine, canvas: HTMLCanvasElement, text: string): Promise<boolean> {
  const size = [canvas.clientWidth, canvas.clientHeight] as const;
  const outcome = await engine.run("draw", { text, size });
  if (!outcome) return false;
  if ("value" in outcome) {
    const { figure, guides, crowds } = layOut(outcome.value, outcome.value.viewport, outcome.value.turn, size);
    const context = freshContext(canvas);
    const scale = outcome.value.result.dimension === 3 ? fill(context, figure, size) : 1;
    strokeLines(context, guides, GUIDE_COLOUR, 1 / scale);
    paintEdges(context, figure, 1.6 / scale);
    paintCrowds(
      context,
      crowds.filter(({ hasComponent, count }) => hasComponent && count === 1),
    );
  }
  canvas.dataset.state = "value" in outcome ? "drawn" : "failed";
  return true;
}

/** Fills the gallery with links. Their pictures are drawn by the library, one by one, while the gallery is open. */
export function setUpGallery(): void {
  const dialog = byId<HTMLDialogElement>("gallery");
  const engine = new Engine();
  const undrawn = new Map<HTMLCanvasElement, string>();
  for (const { title, examples } of SHELVES) {
    const cards = examples.map(({ title, note, text }) => {
      const canvas = create("canvas", { ariaHidden: "true" });
      undrawn.set(canvas, text);
      const link = create("a", { href: writeLink({ text }), onclick: () => dialog.close() });
      link.append(canvas, create("b", {}, title), " ", create("span", {}, note ?? ""));
      return create("li", {}, link);
    });
    byId("shelves").append(create("h3", {}, title), create("ul", { className: "cards" }, ...cards));
  }

  byId("open-gallery").addEventListener("click", async () => {
    for (const [canvas, text] of undrawn) {
      if (!dialog.open || !(await drawThumbnail(engine, canvas, text))) return;
      undrawn.delete(canvas);
    }
  });
  dialog.addEventListener("close", () => engine.cancel());
}
