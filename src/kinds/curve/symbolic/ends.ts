/**
 * A curve whose range has an enclosed end is found on a range that is a hair too long. It has the topology of the true
 * one if each branch over that hair is one plain arc that runs out to its endpoint.
 */
import { Interval } from "../../../arithmetic/interval.js";
import type { Place } from "../../../drawing/curve.js";
import type { Whereabouts } from "../../../drawing/geometry/places.js";
import { HypertopoError } from "../../../support/errors.js";
import { UnionFind } from "../../../support/union-find.js";
import type { Coordinate, Result, Tag } from "../../../types/result.js";
import type { Chart } from "./chart.js";
import type { MovedEnd } from "./range.js";

/** Encloses variable 0 of the problem, and on the circle the sine too. */
function inChart({ t, s = Interval.WHOLE }: Place, { type, quarters = 0 }: Chart): Interval[] {
  if (type !== "half-angle") return [t, s];
  // As in `inHalfAngle`, the tangent of half the angle is top/bottom.
  const [rise, run] = t.isInfinite() ? [Interval.ONE, Interval.ZERO] : [t, Interval.ONE];
  const [four, k] = [Interval.point(4), Interval.point(quarters)];
  const [top, bottom] = [four.mul(rise).add(k.mul(run)), four.mul(run).sub(k.mul(rise))];
  const one = bottom.pow(2).add(top.pow(2));
  return [bottom.pow(2).sub(top.pow(2)).div(one), top.mul(bottom).shift(1).div(one)];
}

/** False proves that a place is not on the hair. */
export function mayBeOnHair(place: Place, { hair }: MovedEnd, chart: Chart): boolean {
  const own = inChart(place, chart);
  return hair.every((range, axis) => range.overlaps(own[axis]));
}

/** Whether the vertices that may be on one hair are all plain, and form chains with one free end and one edge out. */
function isPlainHair({ vertices, edges }: Result<Coordinate>, suspects: ReadonlySet<number>, chart: Chart): boolean {
  const harmless: Tag[] = ["endpoint", "ramification"];
  if (chart.type === "circle") harmless.push("weierstrass-critical");
  const valences = new Map([...suspects].map((index) => [index, 0]));
  const chains = new UnionFind(vertices.length);
  const exits: number[] = [];
  for (const { from, to } of edges) {
    const ends = [from, to].filter((end) => suspects.has(end));
    for (const end of ends) valences.set(end, (valences.get(end) as number) + 1);
    if (ends.length === 2) chains.join(from, to);
    else exits.push(...ends);
  }
  const tips = [...suspects].filter((index) => valences.get(index) === 1);
  return [...suspects].every((index) => {
    const { tags, parameters } = vertices[index];
    const isOnce = (others: readonly number[]): boolean =>
      others.filter((other) => chains.find(other) === chains.find(index)).length === 1;
    return parameters.length <= 1 && tags.every((tag) => harmless.includes(tag)) && isOnce(tips) && isOnce(exits);
  });
}

export function requirePlainEnds(result: Result<Coordinate>, whereabouts: readonly Whereabouts[], chart: Chart): void {
  for (const end of chart.movedEnds) {
    const isClear = (place: Place): boolean => !mayBeOnHair(place, end, chart);
    const suspects = [...whereabouts.keys()].filter((index) => !whereabouts[index].places(isClear)?.every(isClear));
    if (isPlainHair(result, new Set(suspects), chart)) continue;
    const cause =
      "the topology cannot be proved for the enclosure of an end of the range, since the curve is special there";
    throw new HypertopoError("unsupported", `${cause}; give the end exactly, as in 2*pi`, { field: "range" });
  }
}
