/**
 * A quick proof, in doubles, that written contours lie to each other as the true ones do. It holds if each is simple
 * and plainly has an inside, and all keep two tolerances from each other: a true contour moves to its written form
 * within one tolerance, so no contour passes another, nor the middle of its own inside. The slack in every test is
 * far above its rounding. Whatever fails here is left to the exact check.
 */
import { BoxIndex, type Rectangle } from "../../support/box-index.js";
import { checkDeadline } from "../../support/deadline.js";
import type { OutlineContour, SegmentShape, XY } from "../../types/outline.js";

/** A control point of a rational Bézier, which lies in the hull of its control points. */
interface Control {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
}

type Hull = readonly Control[];

/** A stretch of a contour. Its true control points are within `blur` of those here. */
interface Span extends Rectangle {
  readonly hull: Hull;
  readonly blur: number;
  readonly contour: number;
  readonly place: number;
  isLast: boolean;
}

const HALVINGS = 10;
/** The sine of the least angle by which control points must clear a line through a joint. */
const CLEAR_ANGLE = 1e-4;

const controlAt = (point: XY): Control => ({ x: point[0], y: point[1], weight: 1 });
const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

function halvesOf(hull: Hull): Hull[] {
  const row = hull.slice();
  const before = [row[0]];
  for (let count = row.length - 1; count > 0; count--) {
    for (let i = 0; i < count; i++) {
      const share = row[i + 1].weight / (row[i].weight + row[i + 1].weight);
      const weight = (row[i].weight + row[i + 1].weight) / 2;
      row[i] = {
        x: row[i].x + share * (row[i + 1].x - row[i].x),
        y: row[i].y + share * (row[i + 1].y - row[i].y),
        weight,
      };
    }
    before.push(row[0]);
  }
  return [before, row];
}

/** An SVG arc as conics of at most a third of a turn. Near half an ellipse its centre has only half the digits. */
function conicsOf(
  from: XY,
  arc: Extract<SegmentShape, { type: "arc" }>,
  magnitude: number,
): { hulls: Hull[]; blur: number } {
  const { radii, rotation, largeArc, sweep, to } = arc;
  const cosine = rotation === 0 ? 1 : Math.cos(((rotation % 360) * Math.PI) / 180);
  const sine = rotation === 0 ? 0 : Math.sin(((rotation % 360) * Math.PI) / 180);
  const halfX = (to[0] - from[0]) / 2;
  const halfY = (to[1] - from[1]) / 2;
  const u = (halfX * cosine + halfY * sine) / radii[0];
  const v = (halfY * cosine - halfX * sine) / radii[1];
  const half = lengthOf(u, v);
  const least = Math.asin(Math.min(1, half));
  const turn = 2 * (largeArc ? Math.PI - least : least);
  const count = Math.ceil(turn / 2.1);
  const step = turn / count;
  const weight = Math.cos(step / 2);
  const growth = Math.max(1, half);
  /** From the chord's middle: along the chord, and toward the side to which the arc bulges. */
  const controlBy = (angle: number, reach: number, own: number): Control => {
    const along = (growth * reach * Math.sin(angle)) / half;
    const across = ((sweep ? -growth : growth) * (reach * Math.cos(angle) - Math.cos(turn / 2))) / half;
    const x = radii[0] * (along * u - across * v);
    const y = radii[1] * (along * v + across * u);
    return { x: from[0] + halfX + x * cosine - y * sine, y: from[1] + halfY + x * sine + y * cosine, weight: own };
  };
  const hulls: Hull[] = [];
  for (let i = 0; i < count; i++) {
    const start = i === 0 ? controlAt(from) : hulls[i - 1][2];
    const end = i + 1 === count ? controlAt(to) : controlBy((i + 1) * step - turn / 2, 1, 1);
    hulls.push([start, controlBy((i + 0.5) * step - turn / 2, 1 / weight, weight), end]);
  }
  const major = growth * Math.max(radii[0], radii[1]);
  const chordError = (1e-13 * (magnitude + major)) / Math.min(radii[0], radii[1]);
  const turnError = chordError / Math.sqrt(Math.max(1 - half * half, 0) + chordError);
  return { hulls, blur: 8 * major * (turnError + (largeArc ? chordError / half : 0)) };
}

/** Whether the control points advance along the chord, so that the curve cannot meet itself. */
function advances(hull: Hull, blur: number): boolean {
  const chordX = hull[hull.length - 1].x - hull[0].x;
  const chordY = hull[hull.length - 1].y - hull[0].y;
  const slack = blur * lengthOf(chordX, chordY);
  for (let i = 1; i < hull.length; i++) {
    const x = hull[i].x - hull[i - 1].x;
    const y = hull[i].y - hull[i - 1].y;
    if (!(x * chordX + y * chordY > slack) && (x !== 0 || y !== 0)) return false;
  }
  return slack > 0;
}

/** Whether the second hull lies more than `gap` beyond the first, in a direction or against it. */
function arePartedAlong(first: Hull, second: Hull, x: number, y: number, gap: number): boolean {
  const origin = first[0];
  let least = 0;
  let most = 0;
  for (let i = 1; i < first.length; i++) {
    const level = (first[i].x - origin.x) * x + (first[i].y - origin.y) * y;
    least = Math.min(least, level);
    most = Math.max(most, level);
  }
  const margin = gap * lengthOf(x, y);
  let isAbove = margin > 0;
  let isBelow = margin > 0;
  for (let i = 0; i < second.length; i++) {
    const level = (second[i].x - origin.x) * x + (second[i].y - origin.y) * y;
    isAbove &&= level > most + margin;
    isBelow &&= level < least - margin;
  }
  return isAbove || isBelow;
}

function arePartedByChord(first: Hull, second: Hull, gap: number): boolean {
  const x = first[first.length - 1].x - first[0].x;
  const y = first[first.length - 1].y - first[0].y;
  return arePartedAlong(first, second, -y, x, gap) || arePartedAlong(first, second, x, y, gap);
}

function chordOf(hull: Hull): number {
  return lengthOf(hull[hull.length - 1].x - hull[0].x, hull[hull.length - 1].y - hull[0].y);
}

function areApart(first: Hull, second: Hull, gap: number, halvings: number): boolean {
  if (arePartedByChord(first, second, gap) || arePartedByChord(second, first, gap)) return true;
  if (halvings === 0 || first.length + second.length === 4) return false;
  if (first.length === 2 || (second.length > 2 && chordOf(second) > chordOf(first)))
    return areApart(second, first, gap, halvings);
  return halvesOf(first).every((half) => areApart(half, second, gap, halvings - 1));
}

/** Whether all control points but those at the joint lie clearly on the positive side of a line through it. */
function clears(hull: Hull, joint: Control, x: number, y: number, blur: number): boolean {
  const norm = lengthOf(x, y);
  for (let i = 0; i < hull.length; i++) {
    const u = hull[i].x - joint.x;
    const v = hull[i].y - joint.y;
    if (u === 0 && v === 0 && hull[i].weight === joint.weight) continue;
    if (!(u * x + v * y > norm * (blur + CLEAR_ANGLE * lengthOf(u, v)))) return false;
  }
  return true;
}

/** For a hull that ends where the next starts: whether that is all that they share. */
function meetOnlyAtJoint(first: Hull, second: Hull, blur: number, halvings: number): boolean {
  const joint = second[0];
  const back = chordOf(first);
  const ahead = chordOf(second);
  const x = (second[second.length - 1].x - joint.x) / ahead - (first[0].x - joint.x) / back;
  const y = (second[second.length - 1].y - joint.y) / ahead - (first[0].y - joint.y) / back;
  if (clears(second, joint, x, y, blur) && clears(first, first[first.length - 1], -x, -y, blur)) return true;
  if (halvings === 0) return false;
  const before = halvesOf(first);
  const after = halvesOf(second);
  return (
    areApart(before[0], second, blur, HALVINGS) &&
    areApart(before[1], after[1], blur, HALVINGS) &&
    meetOnlyAtJoint(before[1], after[0], blur, halvings - 1)
  );
}

/** Adds a contour's spans, at least three of them. False if it is not plain. */
function addSpans(
  spans: Span[],
  { start, segments, area, hole }: OutlineContour,
  contour: number,
  tolerance: number,
  magnitude: number,
): boolean {
  const first = spans.length;
  const rounding = 2 ** -40 * magnitude;
  let length = 0;
  const add = (hull: Hull, blur: number, halvings: number): boolean => {
    if ((halvings === HALVINGS && segments.length < 3 && hull.length > 2) || !advances(hull, blur)) {
      return halvings > 0 && hull.length > 2 && halvesOf(hull).every((half) => add(half, blur, halvings - 1));
    }
    const span = {
      minX: Infinity,
      minY: Infinity,
      maxX: -Infinity,
      maxY: -Infinity,
      hull,
      blur,
      contour,
      place: spans.length - first,
      isLast: false,
    };
    const reach = tolerance + blur;
    for (let i = 0; i < hull.length; i++) {
      span.minX = Math.min(span.minX, hull[i].x - reach);
      span.minY = Math.min(span.minY, hull[i].y - reach);
      span.maxX = Math.max(span.maxX, hull[i].x + reach);
      span.maxY = Math.max(span.maxY, hull[i].y + reach);
      if (i > 0) length += lengthOf(hull[i].x - hull[i - 1].x, hull[i].y - hull[i - 1].y) + 2 * blur;
    }
    return spans.push(span) > 0;
  };
  let from = start;
  for (const segment of segments) {
    if (segment.type === "arc") {
      const { hulls, blur } = conicsOf(from, segment, magnitude);
      if (hulls.length === 0 || !hulls.every((hull) => add(hull, blur + rounding, HALVINGS))) return false;
    } else {
      const hull = [controlAt(from)];
      if (segment.type !== "line") for (const control of segment.controls) hull.push(controlAt(control));
      hull.push(controlAt(segment.to));
      if (!add(hull, rounding, HALVINGS)) return false;
    }
    from = segment.to;
  }
  if (spans.length < first + 3) return false;
  spans[spans.length - 1].isLast = true;
  // The strip within a tolerance of a simple contour, inside it, has at most the area of that times its length.
  return (hole ? -area : area) > 2 * tolerance * length;
}

/** True proves that the contours are simple, and are oriented and nested as the true ones. */
export function keepClear(contours: readonly OutlineContour[], tolerance: number, magnitude: number): boolean {
  const spans: Span[] = [];
  if (!contours.every((contour, index) => addSpans(spans, contour, index, tolerance, magnitude + tolerance)))
    return false;
  const index = new BoxIndex(spans);
  let isClear = true;
  let span = spans[0];
  const judge = (other: Span): void => {
    const isOwn = other.contour === span.contour;
    if (!isClear || (isOwn ? other.place <= span.place : other.contour < span.contour)) return;
    const blur = 2 * (span.blur + other.blur);
    if (isOwn && other.place === span.place + 1) isClear = meetOnlyAtJoint(span.hull, other.hull, blur, HALVINGS);
    else if (isOwn && span.place === 0 && other.isLast)
      isClear = meetOnlyAtJoint(other.hull, span.hull, blur, HALVINGS);
    else isClear = areApart(span.hull, other.hull, isOwn ? blur : 2 * tolerance + blur, HALVINGS);
  };
  for (let i = 0; i < spans.length && isClear; i++) {
    if (i % 256 === 0) checkDeadline();
    span = spans[i];
    index.search(span, judge);
  }
  return isClear;
}
