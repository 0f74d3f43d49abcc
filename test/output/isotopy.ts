// An exact check that two plane results with the same vertices and edges are isotopic. It shares no code with src/.
import { deepStrictEqual, strictEqual } from "node:assert";

export function integerLines({ vertices, edges, bounds }) {
  const parse = (value) => {
    const [, whole, fraction = "", power = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(String(value));
    return [BigInt(whole + fraction), Number(power) - fraction.length];
  };
  const all = [bounds.min, bounds.max, ...vertices.map(({ point }) => point), ...edges.flatMap(({ via }) => via)];
  const unit = all.flat().reduce((lowest, value) => Math.min(lowest, parse(value)[1]), 0);
  const scaled = (point) => point.map(parse).map(([digits, power]) => digits * 10n ** BigInt(power - unit));
  const points = vertices.map(({ point }) => scaled(point));
  const lines = edges.map(({ from, via, to }) => [points[from], ...via.map(scaled), points[to]]);
  return { points, lines, min: scaled(bounds.min), max: scaled(bounds.max) };
}

const sign = (value) => Number(value > 0n) - Number(value < 0n);
const turn = (p, q, r) => sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
const liesOn = (r, [p, q]) => turn(p, q, r) === 0 && [0, 1].every((k) => (r[k] - p[k]) * (r[k] - q[k]) <= 0n);

function meetBadly(first, second) {
  const touches = (one, other) => one.some((point) => !other.includes(point) && liesOn(point, other));
  const straddles = ([p, q], [r, s]) => turn(p, q, r) * turn(p, q, s) < 0;
  if (first.every((point) => second.includes(point))) return true;
  return touches(first, second) || touches(second, first) || (straddles(first, second) && straddles(second, first));
}

function expectEmbedded(result, { points, lines, min, max }) {
  const all = [...points, ...lines.flatMap((line) => line.slice(1, -1))];
  strictEqual(new Set(all.map(String)).size, all.length, "two points of the drawing coincide");
  const isInside = (point) => point.every((value, k) => min[k] < value && value < max[k]);
  deepStrictEqual(
    all.filter((point) => !isInside(point)),
    points.filter((_, k) => result.vertices[k].tags.includes("end")),
  );
  const segments = lines.flatMap((line) => line.slice(1).map((point, index) => [line[index], point]));
  const sorted = [...segments, ...points.map((point) => [point])].map((ends) => ends.sort((p, q) => sign(p[0] - q[0])));
  sorted.sort((a, b) => sign(a[0][0] - b[0][0]));
  for (const [index, first] of sorted.entries()) {
    for (let next = index + 1; next < sorted.length && sorted[next][0][0] <= first.at(-1)[0]; next++) {
      const [short, long] = [first, sorted[next]].sort((a, b) => a.length - b.length);
      const isBad =
        short.length === 2 ? meetBadly(short, long) : long[1] && !long.includes(short[0]) && liesOn(short[0], long);
      if (isBad) throw new Error(`${short} meets ${long}`);
    }
  }
}

/** Labels in counter-clockwise order around a centre, starting with the least. */
function cyclicOrder(centre, labelled) {
  const half = ([x, y]) => Number(y < centre[1] || (y === centre[1] && x < centre[0]));
  const labels = labelled.sort(([, p], [, q]) => half(p) - half(q) || turn(centre, q, p)).map(([label]) => label);
  const start = labels.indexOf(Math.min(...labels));
  return [...labels.slice(start), ...labels.slice(0, start)];
}

/** Edge k leaves its start as 2k, and its end as 2k + 1. */
function rotations({ edges }, { points, lines }) {
  return points.map((centre, vertex) => {
    const starts = edges.flatMap(({ from }, k) => (from === vertex ? [[2 * k, lines[k][1]]] : []));
    const stops = edges.flatMap(({ to }, k) => (to === vertex ? [[2 * k + 1, lines[k].at(-2)]] : []));
    return cyclicOrder(centre, [...starts, ...stops]);
  });
}

function orderOfEnds({ vertices }, { points, min, max }) {
  const ends = points.flatMap((point, k) => (vertices[k].tags.includes("end") ? [[k, point.map((v) => 2n * v)]] : []));
  return cyclicOrder([min[0] + max[0], min[1] + max[1]], ends);
}

/** How often a polyline crosses the ray to the right of a point, upward less downward. */
function winding(line, point) {
  return line.slice(1).reduce((sum, q, index) => {
    const rise = Number(q[1] > point[1]) - Number(line[index][1] > point[1]);
    return sum + (turn(line[index], q, point) === rise ? rise : 0);
  }, 0);
}

/** The way around the bounds from one end to another, counter-clockwise. */
function alongBounds(from, to, { min, max }) {
  const corners = [min, [max[0], min[1]], max, [min[0], max[1]]];
  const centre = [min[0] + max[0], min[1] + max[1]];
  const stops = [from, to, ...corners.filter((corner) => ![from, to].some((end) => String(end) === String(corner)))];
  const order = cyclicOrder(
    centre,
    stops.map((point, k) => [k, point.map((value) => 2n * value)]),
  );
  return (from === to ? [...order, 0] : order.slice(0, order.indexOf(1) + 1)).map((k) => stops[k]);
}

/**
 * For the walk around each face, its winding number about each vertex of another component. With the cyclic orders at
 * the vertices and at infinity, these fix what lies inside what.
 */
function nesting(result, drawing, fans, ends) {
  const { points, lines } = drawing;
  const { edges } = result;
  const lineOf = (half) => (half % 2 ? lines[half >> 1].toReversed() : lines[half >> 1]);
  const seen = new Set();
  return [...Array(2 * edges.length).keys()].flatMap((start) => {
    let walk = [];
    const components = new Set();
    for (let half = start; !seen.has(half); ) {
      seen.add(half);
      components.add(edges[half >> 1].component);
      walk = walk.concat(lineOf(half));
      const head = edges[half >> 1][half % 2 ? "from" : "to"];
      const nextEnd = ends.includes(head) ? ends[(ends.indexOf(head) + 1) % ends.length] : undefined;
      if (nextEnd !== undefined) walk.push(...alongBounds(points[head], points[nextEnd], drawing));
      half = nextEnd === undefined ? fans[head].at(fans[head].indexOf(half ^ 1) - 1) : fans[nextEnd][0];
    }
    const isApart = (k) => !ends.includes(k) && !fans[k].some((half) => components.has(edges[half >> 1].component));
    const twiceArea = walk.slice(1).reduce((sum, q, k) => sum + walk[k][0] * q[1] - walk[k][1] * q[0], 0n);
    return walk.length ? [[sign(twiceArea), ...points.filter((_, k) => isApart(k)).map((p) => winding(walk, p))]] : [];
  });
}

function isotopyClass(result) {
  const drawing = integerLines(result);
  expectEmbedded(result, drawing);
  const [fans, ends] = [rotations(result, drawing), orderOfEnds(result, drawing)];
  return { fans, ends, nesting: nesting(result, drawing, fans, ends) };
}

export function expectIsotopic(first, second) {
  deepStrictEqual(isotopyClass(second), isotopyClass(first));
}
