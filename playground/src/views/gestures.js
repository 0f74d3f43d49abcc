export const ARROWS = {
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
export function pixelOf(event, element) {
  const { left, top } = element.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
export function distance(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
function listenToPointers(element, gestures) {
  const pressed = new Map();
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
function actionOfKey({ key, shiftKey }, gestures) {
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
export function listenToGestures(element, gestures) {
  listenToPointers(element, gestures);
  const onWheel = (event) => {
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
