import { magnitude, roundTo } from "../decimal.js";
import { byId, create, freshContext } from "../dom.js";
import { coordinateText } from "../panels/wording.js";
import { toLocal, toWorld } from "../viewport.js";
import { ARROWS, type Pixel, pixelOf } from "../views/gestures.js";
import { strokeLines } from "../views/paint.js";
import type { Scene } from "../views/scene.js";
import { GUIDE_COLOUR } from "../views/style.js";
import type { Grip } from "./rig.js";

const KEY_PIXELS = 4;
const SHIFT_KEY_PIXELS = 24;
/** Beyond this a grip is far off the screen, and a dashed line to it would have too many dashes. */
const FAR_PIXELS = 20_000;

/** Grips as buttons that a pointer or the arrow keys move, and the lines between them. */
export class Handles {
  private readonly layer = byId("handles");
  private readonly canvas = byId<HTMLCanvasElement>("polygon");
  private buttons = new Map<Grip, HTMLButtonElement>();
  private scene?: Scene;

  show(grips: readonly Grip[]): void {
    this.buttons = new Map(grips.map((grip) => [grip, this.createButton(grip)]));
    this.layer.replaceChildren(...this.buttons.values());
    this.place();
  }

  place(scene = this.scene): void {
    this.scene = scene;
    const context = freshContext(this.canvas);
    const pixels = new Map<Grip, Pixel>();
    for (const [grip, button] of this.buttons) {
      const point = grip.point();
      if (scene?.projection.dimension !== point.length) return;
      const local = toLocal(scene.viewport, point);
      const pixel = scene.projection.toPixel(local);
      const coordinates = point.map((value, axis) => coordinateText(value, scene.viewport.radius[axis]));
      button.ariaLabel = `${grip.label}, at ${coordinates.join(", ")}`;
      const isOnScreen = pixel.every((value, axis) => value >= 0 && value <= scene.projection.size[axis]);
      button.hidden = !isOnScreen && document.activeElement !== button;
      button.style.translate = `${pixel[0]}px ${pixel[1]}px`;
      pixels.set(grip, pixel);
    }
    const ties = [...pixels].flatMap(([{ ties = [] }, pixel]) =>
      ties.map((other) => [pixel, pixels.get(other) as Pixel]),
    );
    const near = ties.filter((line) => line.flat().every((value) => Math.abs(value) < FAR_PIXELS));
    strokeLines(context, near, GUIDE_COLOUR, 1, [4, 4]);
  }

  private pixelOf(grip: Grip): Pixel {
    return this.scene?.projection.toPixel(toLocal(this.scene.viewport, grip.point())) ?? [0, 0];
  }

  /**
   * Moves a grip to the shortest decimals that are within a pixel of `to`. It cannot leave the picture, and in space it
   * keeps its distance from the eye.
   */
  private move(grip: Grip, to: Pixel): void {
    if (!this.scene) return;
    const { viewport, projection } = this.scene;
    const [x, y] = to.map((value, axis) => Math.min(projection.size[axis] - 2, Math.max(2, value)));
    const own = this.pixelOf(grip);
    const movement = projection.movement([x - own[0], y - own[1]]);
    const local = toLocal(viewport, grip.point()).map((value, axis) => value + movement[axis]);
    const unitOf = (axis: number): number => magnitude((2 * viewport.radius[axis]) / projection.scale);
    grip.move(toWorld(viewport, local).map((value, axis) => roundTo(value, unitOf(axis))));
  }

  private createButton(grip: Grip): HTMLButtonElement {
    const title = `${grip.label}: drag, or use the arrow keys`;
    const button = create("button", { type: "button", className: `handle ${grip.look}`, title });
    let hold: Pixel = [0, 0];
    button.addEventListener("pointerdown", (event) => {
      const [at, own] = [pixelOf(event, this.layer), this.pixelOf(grip)];
      hold = [at[0] - own[0], at[1] - own[1]];
      button.setPointerCapture(event.pointerId);
    });
    button.addEventListener("pointermove", (event) => {
      const at = pixelOf(event, this.layer);
      if (button.hasPointerCapture(event.pointerId)) this.move(grip, [at[0] - hold[0], at[1] - hold[1]]);
    });
    button.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.altKey) return;
      event.preventDefault();
      const [own, step] = [this.pixelOf(grip), event.shiftKey ? SHIFT_KEY_PIXELS : KEY_PIXELS];
      this.move(grip, [own[0] + step * arrow[0], own[1] + step * arrow[1]]);
    });
    return button;
  }
}
