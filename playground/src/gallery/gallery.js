import { byId, create, freshContext } from "../dom.js";
import { writeLink } from "../link.js";
import { paintCrowds, paintEdges, strokeLines } from "../views/paint.js";
import { layOut } from "../views/scene.js";
import { GUIDE_COLOUR } from "../views/style.js";
import { Engine } from "../worker/client.js";
import { SHELVES } from "./examples.js";

/** False if it was cancelled. */
async function drawThumbnail(engine, canvas, text) {
  const size = [canvas.clientWidth, canvas.clientHeight];
  const outcome = await engine.run("draw", { text, size });
  if (!outcome) return false;
  if ("value" in outcome) {
    const { figure, guides, crowds } = layOut(outcome.value, outcome.value.viewport, outcome.value.turn, size);
    const context = freshContext(canvas);
    strokeLines(context, guides, GUIDE_COLOUR, 1);
    paintEdges(context, figure, 1.6);
    paintCrowds(
      context,
      crowds.filter(({ hasComponent, count }) => hasComponent && count === 1),
    );
  }
  canvas.dataset.state = "value" in outcome ? "drawn" : "failed";
  return true;
}
/** Fills the gallery with links. Their pictures are drawn by the library, one by one, while the gallery is open. */
export function setUpGallery() {
  const dialog = byId("gallery");
  const engine = new Engine();
  const undrawn = new Map();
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
