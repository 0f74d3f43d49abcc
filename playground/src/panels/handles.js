import { magnitude, roundTo } from "../decimal.js";
import { byId, create, freshContext } from "../dom.js";
import { toLocal, toWorld } from "../viewport.js";
import { ARROWS, pixelOf } from "../views/gestures.js";
import { strokeLines } from "../views/paint.js";
import { GUIDE_COLOUR } from "../views/style.js";
import { coordinateText } from "./wording.js";

const KEY_PIXELS = 4;
const SHIFT_KEY_PIXELS = 24;
/** Beyond this a control point is far off the screen, and a dashed line to it would have too many dashes. */
const FAR_PIXELS = 20_000;
/** The control points of a Bézier curve, as buttons that a pointer or the arrow keys move, and their polygon. */
export class Handles {
  constructor(onMove) {
    this.onMove = onMove;
    this.layer = byId("handles");
    this.canvas = byId("polygon");
    this.points = [];
    this.buttons = [];
  }
  show(points) {
    this.points = [...points];
    this.buttons = points.map((_, index) => this.createButton(index));
    this.layer.replaceChildren(...this.buttons);
    this.place();
  }
  place(scene = this.scene) {
    this.scene = scene;
    const context = freshContext(this.canvas);
    if (scene?.projection.dimension !== 2 || this.points.length === 0) return;
    const pixels = this.points.map((point, index) => {
      const local = toLocal(scene.viewport, point);
      const pixel = scene.projection.toPixel(local);
      const button = this.buttons[index];
      const coordinates = point.map((value, axis) => coordinateText(value, scene.viewport.radius[axis]));
      button.ariaLabel = `Control point ${index + 1}, at ${coordinates.join(", ")}`;
      button.hidden = !scene.projection.shows(local) && document.activeElement !== button;
      button.style.translate = `${pixel[0]}px ${pixel[1]}px`;
      return pixel;
    });
    if (pixels.flat().every((value) => Math.abs(value) < FAR_PIXELS)) {
      strokeLines(context, [pixels], GUIDE_COLOUR, 1, [4, 4]);
    }
  }
  pixelOf(index) {
    return this.scene?.projection.toPixel(toLocal(this.scene.viewport, this.points[index])) ?? [0, 0];
  }
  /** Moves a point to the shortest decimals that are within a pixel of `to`. It cannot leave the picture. */
  move(index, to) {
    if (!this.scene) return;
    const { viewport, projection } = this.scene;
    const [x, y] = to.map((value, axis) => Math.min(projection.size[axis] - 2, Math.max(2, value)));
    this.points[index] = toWorld(viewport, projection.fromPixel([x, y])).map((value, axis) =>
      roundTo(value, magnitude((2 * viewport.radius[axis]) / projection.scale)),
    );
    this.place();
    this.onMove(index, this.points[index]);
  }
  createButton(index) {
    const button = create("button", { type: "button", className: "handle", title: "Drag, or use the arrow keys" });
    let grip = [0, 0];
    button.addEventListener("pointerdown", (event) => {
      const [at, own] = [pixelOf(event, this.layer), this.pixelOf(index)];
      grip = [at[0] - own[0], at[1] - own[1]];
      button.setPointerCapture(event.pointerId);
    });
    button.addEventListener("pointermove", (event) => {
      const at = pixelOf(event, this.layer);
      if (button.hasPointerCapture(event.pointerId)) this.move(index, [at[0] - grip[0], at[1] - grip[1]]);
    });
    button.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.altKey) return;
      event.preventDefault();
      const [own, step] = [this.pixelOf(index), event.shiftKey ? SHIFT_KEY_PIXELS : KEY_PIXELS];
      this.move(index, [own[0] + step * arrow[0], own[1] + step * arrow[1]]);
    });
    return button;
  }
}
