/** The script of an exported page. The build bundles it into text, so that no user's bundler can rewrite it. */
import { cameraAt, project } from "../picture/projection.js";
import { plus, type Vector } from "../picture/vector.js";
import { extentOf, type PageData } from "./data.js";
import { markupOf } from "./markup.js";

const ZOOM_STEP = 1.5;
const DEGREES_PER_PIXEL = 0.4;
const KEY_STEPS: Record<string, Vector | undefined> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -20],
  ArrowDown: [0, 20],
};
const KEY_ZOOMS: Record<string, number | undefined> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

interface Stance {
  zoom: number;
  /** In pixels. */
  shift: Vector;
  /** In degrees. */
  azimuth: number;
  elevation: number;
}

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

const data: PageData = JSON.parse(byId("data").textContent ?? "");
const viewer = byId("viewer");
const panel = byId("panel") as HTMLSelectElement;
const isSpace = data.views[0].shape.length === 3;
const pointers = new Map<number, Vector>();
let stance: Stance;

function draw(): void {
  const view = data.views[panel.selectedIndex];
  const { clientWidth: width, clientHeight: height } = viewer;
  const extent = extentOf(view.shape);
  const scale = stance.zoom * Math.min(width / extent[0], height / extent[1]);
  if (!(scale > 0)) return;
  const middle = plus([width / 2, height / 2], stance.shift);
  const camera = cameraAt(stance.azimuth, stance.elevation);
  const toPixel = (point: Vector): Vector => plus(middle, project(camera, point), scale);
  viewer.innerHTML = markupOf(view, data.pen, { width, height, camera, toPixel });
  const doubt = view.error * scale;
  const warning = doubt > 1 ? `, where the drawing may be off by ${Math.ceil(doubt)} pixels` : "";
  byId("status").textContent = `Zoom ${Number(stance.zoom.toPrecision(2))}×${warning}`;
}

function reset(): void {
  const { azimuth, elevation } = data;
  stance = { zoom: 1, shift: [0, 0], azimuth, elevation };
  draw();
}

/** The point of the screen at `fixed`, counted from the middle, stays where it is. */
function zoomBy(factor: number, fixed: Vector = [0, 0]): void {
  const zoom = Math.min(1000, Math.max(0.25, stance.zoom * factor));
  stance.shift = stance.shift.map((value, axis) => fixed[axis] + ((value - fixed[axis]) * zoom) / stance.zoom);
  stance.zoom = zoom;
  draw();
}

function drag([x, y]: Vector, onlyMove: boolean): void {
  if (isSpace && !onlyMove) {
    stance.azimuth -= x * DEGREES_PER_PIXEL;
    stance.elevation = Math.min(90, Math.max(-90, stance.elevation + y * DEGREES_PER_PIXEL));
  } else stance.shift = [stance.shift[0] + x, stance.shift[1] + y];
  draw();
}

function placeOf(event: MouseEvent): Vector {
  const { left, top, width, height } = viewer.getBoundingClientRect();
  return [event.clientX - left - width / 2, event.clientY - top - height / 2];
}

function onPointerMove(event: PointerEvent): void {
  const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
  if (!from) return;
  pointers.set(event.pointerId, to);
  const other = [...pointers.values()].find((place) => place !== to);
  if (other) {
    const reach = ([x, y]: Vector): number => Math.hypot(x - other[0], y - other[1]) || 1;
    zoomBy(reach(to) / reach(from), other);
  } else drag([to[0] - from[0], to[1] - from[1]], event.shiftKey);
}

function onWheel(event: WheelEvent): void {
  event.preventDefault();
  zoomBy(Math.exp(-event.deltaY / (event.deltaMode ? 15 : 400)), placeOf(event));
}

function onKeyDown(event: KeyboardEvent): void {
  const [step, factor] = [KEY_STEPS[event.key], KEY_ZOOMS[event.key]];
  if (event.ctrlKey || event.metaKey) return;
  if (step || factor) event.preventDefault();
  if (step) drag(step, event.shiftKey);
  if (factor) zoomBy(factor);
}

viewer.onpointerdown = (event) => {
  viewer.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, placeOf(event));
};
viewer.onpointerup = viewer.onpointercancel = (event) => pointers.delete(event.pointerId);
viewer.onpointermove = onPointerMove;
viewer.addEventListener("wheel", onWheel, { passive: false });
viewer.onkeydown = onKeyDown;
byId("zoom-in").onclick = () => zoomBy(ZOOM_STEP);
byId("zoom-out").onclick = () => zoomBy(1 / ZOOM_STEP);
byId("reset").onclick = panel.onchange = reset;
panel.append(...data.views.map(({ name }) => new Option(name)));
panel.hidden = data.views.length === 1;
window.onresize = draw;
reset();
