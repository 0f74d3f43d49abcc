// The arrangement of segments by the plainest exact method, to compare with.
import { Rational } from "../../src/arithmetic/rational.js";

const minus = (p, q) => p.map((c, k) => c.sub(q[k]));
const wedge = (u, v) => u[0].mul(v[1]).sub(u[1].mul(v[0]));
const order = (p, q) => p[0].compare(q[0]) || p[1].compare(q[1]);

export const sideOf = ([p, q], r) => wedge(minus(q, p), minus(r, p)).sign();
export const liesOn = ([p, q], r) => sideOf([p, q], r) === 0 && order(p, r) * order(q, r) <= 0;

function meeting([p, q], [r, s]) {
  const determinant = wedge(minus(q, p), minus(s, r));
  if (determinant.sign() === 0) return [];
  const fraction = wedge(minus(r, p), minus(s, r)).div(determinant);
  const point = p.map((c, k) => c.add(q[k].sub(c).mul(fraction)));
  return liesOn([p, q], point) && liesOn([r, s], point) ? [point] : [];
}

/** The vertices, each edge with its sources as text, and the number of faces. */
export function bruteForce(segments, lonePoints) {
  const all = [...segments.flat(), ...lonePoints, ...segments.flatMap((a) => segments.flatMap((b) => meeting(a, b)))];
  const vertices = all.sort(order).filter((p, i) => i === 0 || order(all[i - 1], p) !== 0);
  const edges = new Map();
  const component = vertices.map((_, i) => i);
  segments.forEach((segment, part) => {
    const on = vertices.flatMap((p, i) => (liesOn(segment, p) ? [i] : []));
    for (let k = 1; k < on.length; k++) {
      const key = `${on[k - 1]} ${on[k]}`;
      edges.set(key, [...(edges.get(key) ?? []), { part, direction: -order(...segment) }]);
      const [kept, dropped] = [component[on[k - 1]], component[on[k]]];
      for (const i of component.keys()) if (component[i] === dropped) component[i] = kept;
    }
  });
  return { vertices, edges, faces: 1 + edges.size - vertices.length + new Set(component).size };
}

/** How often the segments, which form closed loops, wind around a point that lies on none. */
export function windingNumber(segments, point) {
  let turns = 0;
  for (const [p, q] of segments) {
    const [fromAbove, toAbove] = [p, q].map((end) => end[1].compare(point[1]) > 0);
    if (fromAbove !== toAbove && sideOf([p, q], point) === (toAbove ? 1 : -1)) turns += toAbove ? 1 : -1;
  }
  return turns;
}

export const rationalPoint = (numerators, denominator) => numerators.map((n) => Rational.of(n, denominator));
