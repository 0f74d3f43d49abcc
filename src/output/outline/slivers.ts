/**
 * Proves pieces and holes thin. A leash joins the two sides of a sliver and is walked along it. Every point of the
 * sliver is passed by the leash, so it lies within half the leash's length of the polygon of its border.
 */
import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import { flatten } from "../../curves/bezier/geometry/flatten.js";
import type { Contour } from "../../curves/bezier/shape/border.js";
import { checkDeadline } from "../../support/deadline.js";

interface Corner {
  readonly x: number;
  readonly y: number;
}

/** Shares of the tolerance. What is left out is so thin that no point of it is even half the tolerance from its border. */
const [POLYGON_SHARE, LEASH_SHARE] = [1 / 8, 1 / 2];

function polygonOf(arcs: readonly PathArc[], tolerance: number): Corner[] {
  return arcs.flatMap((arc) => flatten(arc, POLYGON_SHARE * tolerance).slice(0, -1));
}

function distanceToSide(point: Corner, from: Corner, to: Corner): number {
  const x = point.x - from.x;
  const y = point.y - from.y;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - share * dx, y - share * dy);
}

/** Whether the leash, whose ends start on the first sides of two polylines, can pass that many corners. */
function walksAlong(first: readonly Corner[], second: readonly Corner[], corners: number, leash: number): boolean {
  for (let [i, j] = [0, 0]; i + j < corners; ) {
    checkDeadline();
    const ofFirst = i + 2 < first.length ? distanceToSide(first[i + 1], second[j], second[j + 1]) : Infinity;
    const ofSecond = j + 2 < second.length ? distanceToSide(second[j + 1], first[i], first[i + 1]) : Infinity;
    if (Math.min(ofFirst, ofSecond) > leash) return false;
    if (ofFirst <= ofSecond) i++;
    else j++;
  }
  return true;
}

/** Once round from a corner, and back to it. */
function tourFrom(polygon: readonly Corner[], start: number): Corner[] {
  return [...polygon.slice(start), ...polygon.slice(0, start + 1)];
}

/** True proves that no point inside a contour is further than the tolerance from it. */
export function isSliver({ arcs }: Contour, tolerance: number): boolean {
  const polygon = polygonOf(arcs, tolerance);
  const turnAt = (i: number): number => {
    const before = polygon[(i || polygon.length) - 1];
    const here = polygon[i];
    const after = polygon[(i + 1) % polygon.length];
    const ax = here.x - before.x;
    const ay = here.y - before.y;
    const bx = after.x - here.x;
    const by = after.y - here.y;
    return (
      Math.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by) ||
      Math.PI * Number(Math.hypot(ax, ay) * Math.hypot(bx, by) === 0)
    );
  };
  const turns = polygon.map((_, i) => turnAt(i));
  const tips = [...turns.keys()].sort((a, b) => turns[b] - turns[a]).slice(0, 8);
  return tips.some((tip) => {
    const tour = tourFrom(polygon, tip);
    return walksAlong(tour, tour.toReversed(), polygon.length - 2, LEASH_SHARE * tolerance);
  });
}

/** True proves the same of what lies between a contour and another inside it. */
export function isThinRing(outer: Contour, inner: Contour, tolerance: number): boolean {
  const first = polygonOf(outer.arcs, tolerance);
  const second = polygonOf(inner.arcs, tolerance).reverse();
  const distances = second.map((corner, i) => distanceToSide(first[0], corner, second[(i + 1) % second.length]));
  const start = distances.reduce((nearest, distance, i) => (distance < distances[nearest] ? i : nearest), 0);
  if (distances[start] > LEASH_SHARE * tolerance) return false;
  // It ends on the two sides that it started on.
  const one = tourFrom(first, 0);
  const other = tourFrom(second, start);
  return walksAlong([...one, one[1]], [...other, other[1]], first.length + second.length, LEASH_SHARE * tolerance);
}
