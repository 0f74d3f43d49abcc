import { distance } from "../../../src/internal.js";

/** A position or a movement in CSS pixels, from the top left of a view. */
export type Pixel = readonly [x: number, y: number];

/** What a mouse, fingers or the keyboard can ask of a view. */
export interface Gestures {
  /** `isSecondary` is for Shift, the other mouse buttons, or two fingers. */
  drag(by: Pixel, isSecondary: boolean): void;
  /** `at` is absent for the keyboard. */
  zoom(factor: number, at?: Pixel): void;
  fit(): void;
  /** `at` is absent once the pointer has left. */
  point(at?: Pixel): void;
  /** `at` is absent for the Enter key, which means what is selected. */
  tap(at?: Pixel): void;
  /** Moves the selection to the next or the previous vertex or edge. */
  step(direction: 1 | -1): void;
}

export const ARROWS: Readonly<Record<string, Pixel>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const ARROW_PIXELS = 32;
/** A press that moves less than this is a tap. */
const TAP_PIXELS = 5;
/** Scrolling this far doubles the magnification. */
const WHEEL_PIXELS = 240;
const LINE_PIXELS = 30;

export function pixelOf(event: MouseEvent, element: Element): Pixel {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

function listenToPointers(element: HTMLElement, gestures: Gestures): void {
  const pressed = new Map<number, Pixel>();
  let travelled = 0;

  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    travelled = pressed.size === 0 ? 0 : Number.POSITIVE_INFINITY;
    pressed.set(event.pointerId, pixelOf(event, element));
  });
  element.addEventListener("pointermove", (event) => {
    const [from, to] = [pressed.get(event.pointerId), pixelOf(event, element)];
    if (!from) return gestures.point(to);
    if (travelled + distance(from, to) < TAP_PIXELS) return;
    travelled += distance(from, to);
    pressed.set(event.pointerId, to);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (!other) return gestures.drag([to[0] - from[0], to[1] - from[1]], event.shiftKey || event.buttons !== 1);
    gestures.drag([(to[0] - from[0]) / 2, (to[1] - from[1]) / 2], true);
    const spread = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
    gestures.zoom(spread, [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]);
  });
  element.addEventListener("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && travelled === 0) gestures.tap(pixelOf(event, element));
  });
  element.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
  element.addEventListener("pointerleave", () => gestures.point());
  element.addEventListener("contextmenu", (event) => event.preventDefault());
}

function actionOfKey({ key, shiftKey }: KeyboardEvent, gestures: Gestures): (() => void) | undefined {
  const arrow = ARROWS[key];
  if (arrow) return () => gestures.drag([-ARROW_PIXELS * arrow[0], -ARROW_PIXELS * arrow[1]], shiftKey);
  if (key === "+" || key === "=") return () => gestures.zoom(2);
  if (key === "-") return () => gestures.zoom(1 / 2);
  if (key === "PageUp") return () => gestures.zoom(100);
  if (key === "PageDown") return () => gestures.zoom(1 / 100);
  if (key === "0" || key === "Home") return () => gestures.fit();
  if (key === "Enter") return () => gestures.tap();
  if (key.toLowerCase() === "n") return () => gestures.step(1);
  if (key.toLowerCase() === "p") return () => gestures.step(-1);
  return undefined;
}

export function listenToGestures(element: HTMLElement, gestures: Gestures): void {
  listenToPointers(element, gestures);
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS);
    // A pinch on a touchpad arrives as a short scroll with the Control key.
    gestures.zoom(2 ** ((-pixels * (event.ctrlKey ? 4 : 1)) / WHEEL_PIXELS), pixelOf(event, element));
  };
  element.addEventListener("wheel", onWheel, { passive: false });
  element.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOfKey(event, gestures);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
