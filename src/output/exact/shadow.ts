import { greater, lesser, signOf } from "../../arithmetic/integer.js";
import { checkDeadline } from "../../support/deadline.js";
import { difference, type IntegerPoint, sideOf, wedge } from "./drawing.js";

/** Two indices into the points. */
export type Segment = readonly [number, number];

/** The point at the fraction part/whole of a segment, with whole > 0. */
export interface Place {
  segment: number;
  part: bigint;
  whole: bigint;
}

export interface ShadowCrossing {
  over: Place;
  under: Place;
  /** 1 if the under-strand runs from right to left for a traveller on the over-strand: a right-handed crossing. */
  sign: 1 | -1;
}

export function comparePlaces(a: Place, b: Place): number {
  return a.segment - b.segment || signOf(a.part * b.whole - b.part * a.whole);
}

/** The pairs of segments whose boxes overlap in the first two coordinates. */
function* neighbours(points: readonly IntegerPoint[], segments: readonly Segment[]): Generator<Segment> {
  const boxes = segments.map(([from, to], index) => {
    const [[x0, y0], [x1, y1]] = [points[from], points[to]];
    return { index, left: lesser(x0, x1), right: greater(x0, x1), bottom: lesser(y0, y1), top: greater(y0, y1) };
  });
  boxes.sort((a, b) => signOf(a.left - b.left));
  for (const [position, box] of boxes.entries()) {
    checkDeadline();
    for (let next = position + 1; next < boxes.length && boxes[next].left <= box.right; next++) {
      if (boxes[next].bottom <= box.top && box.bottom <= boxes[next].top) yield [box.index, boxes[next].index];
    }
  }
}

/** Whether the shadows of two segments from one point have more than that point in common, or one has no length. */
function foldsBack(points: readonly IntegerPoint[], joint: number, pair: readonly Segment[]): boolean {
  const [u, v] = pair.map(([from, to]) => difference(points[from === joint ? to : from], points[joint]));
  return wedge(u, v) === 0n && u[0] * v[0] + u[1] * v[1] >= 0n;
}

/** How the shadows of two segments meet, given that their boxes overlap. The third coordinate is the height. */
function meeting(
  points: readonly IntegerPoint[],
  segments: readonly Segment[],
  [first, second]: Segment,
): ShadowCrossing | "apart" | "touching" {
  const joint = segments[first].find((point) => segments[second].includes(point));
  if (joint !== undefined) return foldsBack(points, joint, [segments[first], segments[second]]) ? "touching" : "apart";

  const [a, b, c, d] = [...segments[first], ...segments[second]].map((point) => points[point]);
  const secondStraddles = sideOf(a, b, c) * sideOf(a, b, d);
  const firstStraddles = sideOf(c, d, a) * sideOf(c, d, b);
  if (secondStraddles > 0 || firstStraddles > 0) return "apart";
  if (secondStraddles === 0 || firstStraddles === 0) return "touching";

  const [u, v, offset] = [difference(b, a), difference(d, c), difference(c, a)];
  const turn = wedge(u, v) > 0n ? 1n : -1n;
  const whole = turn * wedge(u, v);
  const onFirst = { segment: first, part: turn * wedge(offset, v), whole };
  const onSecond = { segment: second, part: turn * wedge(offset, u), whole };
  const lead = u[2] * onFirst.part - v[2] * onSecond.part - offset[2] * whole;
  if (lead === 0n) return "touching";
  const [over, under] = lead > 0n ? [onFirst, onSecond] : [onSecond, onFirst];
  return { over, under, sign: lead * turn > 0n ? 1 : -1 };
}

/**
 * The crossings seen from infinitely far in the direction `eye`, whose z is positive. The answer is undefined unless
 * the view is proved generic: shadows meet only at shared points, or across each other's interiors, two at a time.
 * With `curves`, which numbers the curve of each segment, different curves may touch, and triple points are let pass.
 */
export function crossingsSeenFrom(
  eye: IntegerPoint,
  points: readonly IntegerPoint[],
  segments: readonly Segment[],
  curves?: readonly number[],
): ShadowCrossing[] | undefined {
  // This map has a positive determinant and takes `eye` to the z axis, so it keeps left and right.
  const sheared = points.map(([x, y, z]) => [x * eye[2] - z * eye[0], y * eye[2] - z * eye[1], z]);
  const crossings: ShadowCrossing[] = [];
  for (const pair of neighbours(sheared, segments)) {
    const found = meeting(sheared, segments, pair);
    if (found === "touching" && curves?.[pair[0]] === curves?.[pair[1]]) return undefined;
    if (typeof found !== "string") crossings.push(found);
  }
  if (curves !== undefined) return crossings;
  const places = crossings.flatMap(({ over, under }) => [over, under]).sort(comparePlaces);
  const hasTriplePoint = places.some((place, index) => index > 0 && comparePlaces(places[index - 1], place) === 0);
  return hasTriplePoint ? undefined : crossings;
}

const MAX_NUDGES = 200n;

/**
 * The crossings seen from `eye`, or from the first generic direction beside it. The directions tried lie on a cubic
 * curve, and the bad ones on finitely many lines and conics, so few are tried unless the segments meet in space.
 */
export function crossingsSeenNear(
  eye: IntegerPoint,
  points: readonly IntegerPoint[],
  segments: readonly Segment[],
  curves?: readonly number[],
): ShadowCrossing[] {
  const [x, y, z] = eye.map((value) => value * MAX_NUDGES ** 4n);
  for (let nudge = 0n; nudge < MAX_NUDGES; nudge++) {
    const crossings = crossingsSeenFrom(nudge === 0n ? eye : [x + nudge, y + nudge ** 3n, z], points, segments, curves);
    if (crossings) return crossings;
  }
  throw new RangeError("edges of the drawing meet away from a vertex");
}
