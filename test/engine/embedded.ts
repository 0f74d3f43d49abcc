// An exact check that the polylines of a result in space meet only at vertices. It shares no code with src/.
import { ok } from "node:assert";
import { integerLines } from "../output/isotopy.js";

const minus = (p, q) => p.map((c, k) => c - q[k]);
const dot = (u, v) => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const cross = (u, v) => [1, 2, 0].map((i) => u[i] * v[(i + 1) % 3] - u[(i + 1) % 3] * v[i]);
const isZero = (u) => u.every((c) => c === 0n);

const liesOn = (r, [p, q]) => isZero(cross(minus(q, p), minus(r, p))) && dot(minus(r, p), minus(r, q)) <= 0n;

function straddles([p, q], [r, s]) {
  const direction = minus(q, p);
  return dot(cross(direction, minus(r, p)), cross(direction, minus(s, p))) < 0n;
}

function meetBadly(first, second) {
  const isApartOn = (k) =>
    first.every((p) => second.every((q) => p[k] < q[k])) || first.every((p) => second.every((q) => p[k] > q[k]));
  if ([0, 1, 2].some(isApartOn)) return false;
  if (first.every((point) => second.includes(point))) return true;
  const touches = (one, other) => one.some((point) => !other.includes(point) && liesOn(point, other));
  if (touches(first, second) || touches(second, first)) return true;
  const [p, q] = first;
  const areCoplanar = dot(cross(minus(q, p), minus(second[0], p)), minus(second[1], p)) === 0n;
  return areCoplanar && straddles(first, second) && straddles(second, first);
}

export function expectEmbeddedInSpace(result) {
  const { points, lines } = integerLines(result);
  const all = [...points, ...lines.flatMap((line) => line.slice(1, -1))];
  ok(new Set(all.map(String)).size === all.length, "two points of the drawing coincide");
  const segments = lines.flatMap((line) => line.slice(1).map((point, index) => [line[index], point]));
  for (const [index, first] of segments.entries()) {
    for (const second of segments.slice(0, index)) ok(!meetBadly(first, second), "two segments of the drawing meet");
  }
}
