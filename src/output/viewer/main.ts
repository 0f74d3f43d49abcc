/** The script of an exported page. The build bundles it into text, so that no user's bundler can rewrite it. */
import type { PageData, Point } from "./data.js";
import { markupOf } from "./markup.js";

const ZOOM_STEP = 1.5;
const PIXELS_PER_RADIAN = 150;
const KEY_STEPS: Record<string, Point | undefined> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -20],
  ArrowDown: [0, 20],
};
const KEY_ZOOMS: Record<string, number | undefined> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

interface Camera {
  zoom: number;
  /** In pixels. */
  shift: Point;
  /** In radians. */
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
const pointers = new Map<number, Point>();
let camera: Camera;

function draw(): void {
  const view = data.views[panel.selectedIndex];
  const { clientWidth: width, clientHeight: height } = viewer;
  const diameter = 0.92 * Math.hypot(...view.shape);
  const extent = isSpace ? [diameter, diameter] : view.shape;
  const scale = 0.94 * camera.zoom * Math.min(width / extent[0], height / extent[1]);
  const [left, top] = [width / 2 + camera.shift[0], height / 2 + camera.shift[1]];
  const [cosA, sinA] = [Math.cos(camera.azimuth), Math.sin(camera.azimuth)];
  const [cosE, sinE] = [Math.cos(camera.elevation), Math.sin(camera.elevation)];
  function project([x, y, z = 0]: Point): Point {
    const toward = x * cosA + y * sinA;
    return [left + scale * (y * cosA - x * sinA), top - scale * (z * cosE - toward * sinE), toward * cosE + z * sinE];
  }
  viewer.innerHTML = markupOf(view, { width, height, project });
  const doubt = view.error * scale;
  const warning = doubt > 1 ? `, where the drawing may be off by ${Math.ceil(doubt)} pixels` : "";
  byId("status").textContent = `Zoom ${Number(camera.zoom.toPrecision(2))}×${warning}`;
}

function reset(): void {
  const [azimuth, elevation] = [data.azimuth, data.elevation].map((degrees) => (degrees * Math.PI) / 180);
  camera = { zoom: 1, shift: [0, 0], azimuth, elevation };
  draw();
}

/** The point of the screen at `fixed`, counted from the middle, stays where it is. */
function zoomBy(factor: number, fixed: Point = [0, 0]): void {
  const zoom = Math.min(1000, Math.max(0.25, camera.zoom * factor));
  camera.shift = camera.shift.map((value, axis) => fixed[axis] + ((value - fixed[axis]) * zoom) / camera.zoom);
  camera.zoom = zoom;
  draw();
}

function drag([x, y]: Point, onlyMove: boolean): void {
  if (isSpace && !onlyMove) {
    camera.azimuth -= x / PIXELS_PER_RADIAN;
    camera.elevation += y / PIXELS_PER_RADIAN;
  } else camera.shift = [camera.shift[0] + x, camera.shift[1] + y];
  draw();
}

function placeOf(event: MouseEvent): Point {
  const { left, top, width, height } = viewer.getBoundingClientRect();
  return [event.clientX - left - width / 2, event.clientY - top - height / 2];
}

function onPointerMove(event: PointerEvent): void {
  const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
  if (!from) return;
  pointers.set(event.pointerId, to);
  const other = [...pointers.values()].find((place) => place !== to);
  if (other) {
    const reach = ([x, y]: Point): number => Math.hypot(x - other[0], y - other[1]) || 1;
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
