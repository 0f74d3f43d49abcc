import type { GridAxis, Point, View } from "./data.js";
import { dashes, underpasses } from "./underpasses.js";

export interface Screen {
  readonly width: number;
  readonly height: number;
  /** A point's place in pixels, and its nearness to the eye. */
  project(point: Point): Point;
}

function element(tag: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${tag}${written.join("")}>${content}</${tag}>`;
}

function label(x: number, y: number, content: string, anchor: string): string {
  return element("text", { x, y, fill: "#555", "text-anchor": anchor }, content);
}

function pathOf(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ")}`;
}

/** An arrowhead at the first of `points`. */
function arrow(points: readonly Point[], fill: string): string {
  const [x, y] = points[0];
  const [baseX, baseY] = points.find((p) => Math.hypot(p[0] - x, p[1] - y) > 10) ?? points[points.length - 1];
  const degrees = (Math.atan2(y - baseY, x - baseX) * 180) / Math.PI;
  return element("polygon", {
    points: "3,0 -9,4.5 -9,-4.5",
    fill,
    transform: `translate(${x},${y}) rotate(${degrees})`,
  });
}

/** The edges of the frame. In space, those that leave its lowest corner are named. */
function frameMarkup({ shape }: View, { project }: Screen): string {
  const corner = (bits: number): Point => project(shape.map((length, axis) => length * (((bits >> axis) & 1) - 0.5)));
  let markup = "";
  for (let bits = 0; bits < 2 ** shape.length; bits++) {
    for (const axis of shape.keys()) {
      if ((bits >> axis) & 1) continue;
      const [from, to] = [corner(bits), corner(bits | (1 << axis))];
      const isNamed = shape.length === 3 && bits === 0;
      markup += element("path", { d: pathOf([from, to]), stroke: isNamed ? "#999" : "#e4e4e4" });
      if (isNamed) markup += label(to[0] + 5, to[1] - 5, "xyz"[axis], "start");
    }
  }
  return markup;
}

/** The lines of one axis's ticks, with labels at the bottom or the left of the viewer. */
function gridMarkup(
  { marks, title }: GridAxis,
  axis: number,
  shape: Point,
  { width, height, project }: Screen,
): string {
  const ticks = marks.map(({ at, text, isZero }) => {
    const [x, y] = project(shape.map((length) => length * (at - 0.5)));
    const d = axis === 0 ? `M${x},0V${height}` : `M0,${y}H${width}`;
    const name = axis === 0 ? label(x, height - 5, text, "middle") : label(4, y - 3, text, "start");
    return element("path", { d, stroke: isZero ? "#bbb" : "#eee" }) + name;
  });
  return ticks.join("") + (axis === 0 ? label(width - 6, height - 20, title, "end") : label(44, 14, title, "start"));
}

function curvesMarkup(view: View, { project }: Screen): string[] {
  const lines = view.lines.map(({ points }) => points.map(project));
  const gaps = view.shape.length === 3 ? underpasses(lines) : lines.map(() => []);
  return view.lines.flatMap(({ colour, arrows }, index) => {
    const look = { stroke: colour, "stroke-width": 2.2, "stroke-dasharray": dashes(gaps[index]) };
    const cap = gaps[index].length > 0 ? "butt" : "round";
    return [
      // The last step gives a dot to a line that has no length.
      element("path", { class: "curve", d: `${pathOf(lines[index])}h0.01`, "stroke-linecap": cap, ...look }),
      arrows[0] ? arrow(lines[index], colour) : "",
      arrows[1] ? arrow([...lines[index]].reverse(), colour) : "",
    ];
  });
}

/** The content of the viewer's SVG element. */
export function markupOf(view: View, screen: Screen): string {
  const grid = view.grid.map((ticks, axis) => gridMarkup(ticks, axis, view.shape, screen));
  const pins = view.pins.map(({ at, svg }) =>
    element("g", { transform: `translate(${screen.project(at).slice(0, 2)}) scale(1.2)` }, svg),
  );
  return [...grid, frameMarkup(view, screen), ...curvesMarkup(view, screen), ...pins].join("");
}
