/** A plain reference in doubles, which shares no code with the library: fine polygons, winding numbers and distances. */

const STEPS = 160;

function bezier(points, t) {
  if (points.length === 1) return points[0];
  return bezier(
    points.slice(1).map((point, i) => point.map((c, axis) => points[i][axis] * (1 - t) + c * t)),
    t,
  );
}

function arc(from, [rx, ry, degrees, large, sweep, ...to], t) {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  const [u, v] = [(dx * cos + dy * sin) / rx, (dy * cos - dx * sin) / ry];
  const half = Math.hypot(u, v);
  if (half === 0) return from;
  const least = Math.asin(Math.min(1, half));
  const halfTurn = large ? Math.PI - least : least;
  const angle = (2 * t - 1) * halfTurn;
  const [along, across] = [Math.sin(angle), (sweep ? -1 : 1) * (Math.cos(angle) - Math.cos(halfTurn))];
  const scale = Math.max(1, half) / half;
  const [x, y] = [rx * scale * (along * u - across * v), ry * scale * (along * v + across * u)];
  return [from[0] + dx + x * cos - y * sin, from[1] + dy + x * sin + y * cos];
}

/** For absolute M, L, Q, C, A and Z, with a letter before each segment: each subpath as functions of t. */
export function segmentsOf(d) {
  const subpaths = [];
  let [here, start] = [
    [0, 0],
    [0, 0],
  ];
  for (const [, letter, text] of d.matchAll(/([MLQCAZ])([^MLQCAZ]*)/g)) {
    const numbers = text.trim() === "" ? [] : text.trim().split(/\s+/).map(Number);
    const from = here;
    const points = letter === "Z" ? [start] : numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
    here = letter === "A" ? numbers.slice(5) : points.at(-1);
    if (letter === "M") {
      start = here;
      subpaths.push([]);
    } else {
      const at = (t) => (letter === "A" ? arc(from, numbers, t) : bezier([from, ...points], t));
      subpaths.at(-1).push(Object.assign(at, { steps: "LZ".includes(letter) ? 1 : STEPS }));
    }
  }
  return subpaths;
}

export function polylinesOf(d) {
  return segmentsOf(d).map((segments) =>
    segments.flatMap((at) => Array.from({ length: at.steps + 1 }, (_, i) => at(i / at.steps))),
  );
}

export const closed = (polylines) => polylines.map((points) => [...points, points[0]]);

export function windingAround(polygons, [x, y]) {
  let winding = 0;
  for (const points of polygons) {
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      if (a[1] <= y !== b[1] <= y && a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) > x)
        winding += b[1] > a[1] ? 1 : -1;
    }
  }
  return winding;
}

export function distanceTo(polylines, [x, y]) {
  let least = Number.POSITIVE_INFINITY;
  for (const points of polylines) {
    for (let i = 1; i < points.length; i++) {
      const a = points[i - 1];
      const dx = points[i][0] - a[0];
      const dy = points[i][1] - a[1];
      const share = Math.min(1, Math.max(0, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, (a[0] + share * dx - x) ** 2 + (a[1] + share * dy - y) ** 2);
    }
  }
  return Math.sqrt(least);
}

/** How far some of the points of `polylines` are from `others`, at most. */
export function strayOf(polylines, others, stride = 7) {
  return Math.max(
    0,
    ...polylines.flatMap((points) =>
      points.filter((_, i) => i % stride === 0).map((point) => distanceTo(others, point)),
    ),
  );
}

export function countsOf({ contours }) {
  const holes = contours.filter(({ hole }) => hole).length;
  return { pieces: contours.length - holes, holes };
}

export const circle = (x, y, r) => `M${x - r} ${y}A${r} ${r} 0 0 1 ${x + r} ${y}A${r} ${r} 0 0 1 ${x - r} ${y}Z`;
