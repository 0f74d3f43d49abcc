/** The style and the script of an exported page. They are text, so that no user's bundler can rewrite them. */

export const VIEWER_STYLE = `
body { margin: 0 auto; padding: 12px 16px; max-width: 1000px; font: 15px/1.4 Helvetica, Arial, sans-serif; }
body { color: #1a1a1a; background: #fff; }
h1 { margin: 0; font-size: 22px; overflow-wrap: anywhere; }
p { margin: 4px 0 10px; color: #555; }
#controls { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; margin-bottom: 8px; }
button, select { min-width: 36px; height: 32px; font: inherit; }
#status { color: #555; }
#viewer { width: 100%; height: 72vh; border: 1px solid #aaa; cursor: grab; touch-action: none; user-select: none; }
#viewer text { font-size: 12px; }
figure { margin: 24px 0; }
figure svg { max-width: 100%; height: auto; }
`;

export const VIEWER_SCRIPT = `
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const viewer = byId("viewer");
const isSpace = data.views[0].shape.length === 3;
const HALF_GAP = 6;
// Depths are rounded and thinned, so a smaller difference decides nothing.
const LEAST_DEPTH = 1e-4;
let view, zoom, shift, azimuth, elevation;

function reset() {
  view = data.views[byId("panel").selectedIndex];
  [zoom, shift] = [1, [0, 0]];
  [azimuth, elevation] = [data.azimuth, data.elevation].map((degrees) => (degrees * Math.PI) / 180);
  draw();
}

function pixelsPerUnit() {
  const [width, height] = isSpace ? Array(2).fill(0.92 * Math.hypot(...view.shape)) : view.shape;
  return 0.94 * zoom * Math.min(viewer.clientWidth / width, viewer.clientHeight / height);
}

// Gives the function from a point to its place on the screen and its nearness to the viewer.
function projection() {
  const [scale, left, top] = [pixelsPerUnit(), viewer.clientWidth / 2 + shift[0], viewer.clientHeight / 2 + shift[1]];
  const [cosA, sinA, cosE, sinE] = [azimuth, elevation].flatMap((angle) => [Math.cos(angle), Math.sin(angle)]);
  return ([x, y, z = 0]) => {
    const toward = x * cosA + y * sinA;
    return [left + scale * (y * cosA - x * sinA), top - scale * (z * cosE - toward * sinE), toward * cosE + z * sinE];
  };
}

function segmentsOf(points, line) {
  let start = 0;
  return points.slice(1).map((q, index) => {
    const p = points[index];
    const length = Math.hypot(q[0] - p[0], q[1] - p[1]);
    start += length;
    return { p, q, line, length, start: start - length, left: Math.min(p[0], q[0]), right: Math.max(p[0], q[0]) };
  });
}

// For each line, the distances along it at which it passes under something.
function underpasses(lines) {
  const found = lines.map(() => []);
  const segments = lines.flatMap(segmentsOf).sort((a, b) => a.left - b.left);
  for (const [index, a] of segments.entries()) {
    for (let next = index + 1; next < segments.length && segments[next].left <= a.right; next++) {
      const b = segments[next];
      const [ux, uy, vx, vy] = [a.q[0] - a.p[0], a.q[1] - a.p[1], b.q[0] - b.p[0], b.q[1] - b.p[1]];
      const [wx, wy, turn] = [b.p[0] - a.p[0], b.p[1] - a.p[1], ux * vy - uy * vx];
      const [s, t] = [(wx * vy - wy * vx) / turn, (wx * uy - wy * ux) / turn];
      if (!(s >= 0 && s < 1 && t >= 0 && t < 1)) continue;
      const lead = a.p[2] + s * (a.q[2] - a.p[2]) - b.p[2] - t * (b.q[2] - b.p[2]);
      if (lead > LEAST_DEPTH) found[b.line].push(b.start + t * b.length);
      if (lead < -LEAST_DEPTH) found[a.line].push(a.start + s * a.length);
    }
  }
  return found;
}

// A dash pattern that is solid but for a gap at each distance.
function dashes(distances) {
  const pattern = [];
  let reached = 0;
  for (const at of distances.sort((a, b) => a - b)) {
    const start = Math.max(reached, at - HALF_GAP);
    pattern.push(start - reached, at + HALF_GAP - start);
    reached = at + HALF_GAP;
  }
  return pattern.length > 0 ? [...pattern, 1e9, 0].join(" ") : "none";
}

function element(tag, attributes, content = "") {
  const written = Object.entries(attributes).map(([name, value]) => name + '="' + value + '"');
  return "<" + [tag, ...written].join(" ") + ">" + content + "</" + tag + ">";
}

const pathOf = (points) => "M" + points.map(([x, y]) => x.toFixed(1) + "," + y.toFixed(1)).join(" ");

function arrow(points, fill) {
  const [x, y] = points[0];
  const [baseX, baseY] = points.find((p) => Math.hypot(p[0] - x, p[1] - y) > 10) ?? points.at(-1);
  const transform = "translate(" + [x, y] + ") rotate(" + (Math.atan2(y - baseY, x - baseX) * 180) / Math.PI + ")";
  return element("polygon", { points: "3,0 -9,4.5 -9,-4.5", fill, transform });
}

// The edges of the frame. In space, those that leave its lowest corner are named.
function frameMarkup(project) {
  const corner = (bits) => project(view.shape.map((length, axis) => length * (((bits >> axis) & 1) - 0.5)));
  let markup = "";
  for (let bits = 0; bits < 2 ** view.shape.length; bits++) {
    for (const axis of view.shape.keys()) {
      if ((bits >> axis) & 1) continue;
      const [from, to] = [corner(bits), corner(bits | (1 << axis))];
      const isNamed = isSpace && bits === 0;
      markup += element("path", { d: pathOf([from, to]), stroke: isNamed ? "#999" : "#e4e4e4" });
      if (isNamed) markup += element("text", { x: to[0] + 5, y: to[1] - 5, fill: "#555" }, "xyz"[axis]);
    }
  }
  return markup;
}

// The lines of one axis's ticks, with labels at the bottom or the left of the viewer.
function gridMarkup({ marks, title }, axis) {
  const project = projection();
  const [width, height] = [viewer.clientWidth, viewer.clientHeight];
  const text = (x, y, content, anchor) => element("text", { x, y, fill: "#555", "text-anchor": anchor }, content);
  const ticks = marks.map(({ at, text: content, isZero }) => {
    const [x, y] = project(view.shape.map((length) => length * (at - 0.5)));
    const d = axis === 0 ? "M" + x + ",0V" + height : "M0," + y + "H" + width;
    const name = axis === 0 ? text(x, height - 5, content, "middle") : text(4, y - 3, content, "start");
    return element("path", { d, stroke: isZero ? "#bbb" : "#eee" }) + name;
  });
  return ticks.join("") + (axis === 0 ? text(width - 6, height - 20, title, "end") : text(44, 14, title, "start"));
}

function draw() {
  const project = projection();
  const lines = view.lines.map(({ points }) => points.map(project));
  const gaps = isSpace ? underpasses(lines) : lines.map(() => []);
  const curves = view.lines.flatMap(({ colour, arrows }, index) => {
    const look = { stroke: colour, "stroke-width": 2.2, "stroke-dasharray": dashes(gaps[index]) };
    const cap = gaps[index].length > 0 ? "butt" : "round";
    return [
      // The last step gives a dot to a line that has no length.
      element("path", { class: "curve", d: pathOf(lines[index]) + "h0.01", "stroke-linecap": cap, ...look }),
      arrows[0] ? arrow(lines[index], colour) : "",
      arrows[1] ? arrow([...lines[index]].reverse(), colour) : "",
    ];
  });
  const pins = view.pins.map(({ at, svg }) => {
    return element("g", { transform: "translate(" + project(at).slice(0, 2) + ") scale(1.2)" }, svg);
  });
  viewer.innerHTML = [...view.grid.map(gridMarkup), frameMarkup(project), ...curves, ...pins].join("");
  const doubt = view.error * pixelsPerUnit();
  const warning = doubt > 1 ? ", where the drawing may be off by " + Math.ceil(doubt) + " pixels" : "";
  byId("status").textContent = "Zoom " + Number(zoom.toPrecision(2)) + "×" + warning;
}

// The point of the screen at "fixed", counted from the middle, stays where it is.
function zoomBy(factor, fixed = [0, 0]) {
  const next = Math.min(1000, Math.max(0.25, zoom * factor));
  shift = shift.map((value, axis) => fixed[axis] + ((value - fixed[axis]) * next) / zoom);
  zoom = next;
  draw();
}

function drag(x, y, onlyMove) {
  if (isSpace && !onlyMove) [azimuth, elevation] = [azimuth - x / 150, elevation + y / 150];
  else shift = [shift[0] + x, shift[1] + y];
  draw();
}

function placeOf(event) {
  const { left, top, width, height } = viewer.getBoundingClientRect();
  return [event.clientX - left - width / 2, event.clientY - top - height / 2];
}

const pointers = new Map();
viewer.onpointerdown = (event) => {
  viewer.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, placeOf(event));
};
viewer.onpointerup = viewer.onpointercancel = (event) => pointers.delete(event.pointerId);
viewer.onpointermove = (event) => {
  const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
  if (!from) return;
  pointers.set(event.pointerId, to);
  const other = [...pointers.values()].find((place) => place !== to);
  const reach = ([x, y]) => Math.hypot(x - other[0], y - other[1]) || 1;
  if (other) zoomBy(reach(to) / reach(from), other);
  else drag(to[0] - from[0], to[1] - from[1], event.shiftKey);
};
viewer.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoomBy(Math.exp(-event.deltaY / (event.deltaMode ? 15 : 400)), placeOf(event));
}, { passive: false });
viewer.onkeydown = (event) => {
  const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
  const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key];
  if (event.ctrlKey || event.metaKey || !(step || factor)) return;
  event.preventDefault();
  if (step) drag(...step, event.shiftKey);
  else zoomBy(factor);
};
byId("zoom-in").onclick = () => zoomBy(1.5);
byId("zoom-out").onclick = () => zoomBy(1 / 1.5);
byId("reset").onclick = byId("panel").onchange = reset;
byId("panel").append(...data.views.map(({ name }) => new Option(name)));
byId("panel").hidden = data.views.length === 1;
window.onresize = draw;
reset();
`;
