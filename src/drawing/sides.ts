/** On which side of a chord or a trail some corners lie, in the shadow and from doubles alone. */
import type { Stop } from "./polyline.js";

const [LEAST, GREATEST] = [2 ** -400, 2 ** 400];

/** The x and y of some corners in turn, from left to right. */
type Chain = ArrayLike<number>;

/**
 * 1 or −1 proves a point above or below the line through the corner `at` of a chain and the next, also when all three
 * are rounded to doubles or to their decimals, and moved by `blur`.
 * Let X and Y bound the sizes of the coordinates. Each is then within εX or εY of its double, so a computed difference
 * is off by at most 3εX or 3εY, and rounding the products adds less than 2εX times a rise. The blur adds twice itself to
 * each difference. `error` is above the sum. Since X and Y lie between 2^±400, nothing overflows, and underflow is far
 * below its last term.
 */
function sideOfLine(pointX: number, pointY: number, chain: Chain, at: number, blur: number): number {
  const x = chain[at];
  const y = chain[at + 1];
  const run = chain[at + 2] - x;
  const rise = chain[at + 3] - y;
  const ahead = pointX - x;
  const above = pointY - y;
  const runs = Math.abs(run) + Math.abs(ahead);
  const rises = Math.abs(rise) + Math.abs(above);
  const sizeX = Math.max(Math.abs(x) + runs, LEAST);
  const sizeY = Math.max(Math.abs(y) + rises, LEAST);
  if (!(sizeX < GREATEST && sizeY < GREATEST)) return 0;
  const errorX = 8 * Number.EPSILON * sizeX + 4 * blur;
  const errorY = 8 * Number.EPSILON * sizeY + 4 * blur;
  const determinant = run * above - rise * ahead;
  return Math.abs(determinant) > errorX * rises + errorY * runs + (errorX * errorY) / 2 ? Math.sign(determinant) : 0;
}

/** The place in a chain of its last corner that is left of `x`, or of its first. */
function placeBefore(chain: Chain, x: number): number {
  let low = 0;
  for (let high = chain.length / 2 - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (chain[2 * middle] < x) low = middle;
    else high = middle - 1;
  }
  return 2 * low;
}

/**
 * True proves that the points from `start` up to `end` in a chain lie on one side of another chain, as far as they lie
 * over it. A point that rounding might move past a corner is held against the chords on both sides of that.
 */
function areOnSide(points: Chain, start: number, end: number, chain: Chain, side: number, blur: number): boolean {
  const last = chain.length - 2;
  const margin = 2 * blur + 4 * Number.EPSILON * Math.max(-chain[0], chain[last]) + LEAST;
  const first = Math.max(start, placeBefore(points, chain[0] - margin));
  let chord = Math.min(placeBefore(chain, points[first] - margin), last - 2);
  for (let at = first; at < end && !(points[at] > chain[last] + margin); at += 2) {
    const x = points[at];
    while (chord < last - 2 && chain[chord + 2] < x - margin) chord += 2;
    for (let own = chord; own < last && !(chain[own] > x + margin); own += 2) {
      if (sideOfLine(x, points[at + 1], chain, own, blur) !== side) return false;
    }
  }
  return true;
}

function chainFrom(stop: Stop): Chain {
  return stop.trail?.shadow ?? [...stop.shadow, ...(stop.next as Stop).shadow];
}

/** True proves a stop on one side of the way from another to its next, over which it stands. 1 is above. */
export function isStopOnSide(stop: Stop, from: Stop, side: number): boolean {
  const point = stop.shadow;
  if (from.trail === undefined) return sideOfLine(point[0], point[1], chainFrom(from), 0, 0) === side;
  return areOnSide(point, 0, 2, from.trail.shadow, side, from.trail.blur);
}

/** True proves that the inner corners of the trails from two stops, if there are any, keep the second way above the first. */
export function areTrailsInOrder(below: Stop, above: Stop): boolean {
  if (below.trail === undefined && above.trail === undefined) return true;
  const [lower, upper] = [chainFrom(below), chainFrom(above)];
  const blur = Math.max(below.trail?.blur ?? 0, above.trail?.blur ?? 0);
  const top = below.trail?.heights.hi ?? Math.max(lower[1], lower[3]);
  const bottom = above.trail?.heights.lo ?? Math.min(upper[1], upper[3]);
  if (bottom - top > 4 * blur + 4 * Number.EPSILON * (Math.abs(top) + Math.abs(bottom)) + LEAST) return true;
  return (
    areOnSide(lower, 2, lower.length - 2, upper, -1, blur) && areOnSide(upper, 2, upper.length - 2, lower, 1, blur)
  );
}
