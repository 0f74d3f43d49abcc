import { cornersOf, type Frame } from "./frame.js";
import type { Camera } from "./projection.js";
import { type Block, FAINT, GREY, type Label, label, padded, rectangle, type Shape, textWidth } from "./scene.js";
import { scaleFor } from "./ticks.js";
import { between, distance, dot, heading, minus, plus, type Vector } from "./vector.js";

/** The plot of a plane frame, with a grid behind it and scales to its left and below it. */
export function withPlaneAxes(plot: Block, frame: Frame, names = ["x", "y"], isYDown = false): Block {
  const { width, height } = plot;
  const [min, max] = cornersOf(frame);
  const across = scaleFor(names[0], min[0], max[0], width / 45, width);
  const up = scaleFor(names[1], min[1], max[1], height / 40);
  const level = (at: number): number => height * (isYDown ? at : 1 - at);
  const gridLine = (from: Vector, to: Vector, isZero: boolean): Shape => ({
    kind: "lines",
    lines: [[from, to]],
    stroke: isZero ? GREY : FAINT,
    width: 0.7,
  });
  const shapes = [
    ...across.marks.flatMap(({ at, text, isZero }) => [
      gridLine([at * width, 0], [at * width, height], isZero),
      label(text, [at * width, height + 12], { anchor: "middle" }),
    ]),
    ...up.marks.flatMap(({ at, text, isZero }) => [
      gridLine([0, level(at)], [width, level(at)], isZero),
      label(text, [-6, level(at)], { anchor: "end" }),
    ]),
    rectangle([0, 0], [width, height], { stroke: GREY, width: 1 }),
    label(across.title, [width, height + 26], { anchor: "end", style: "italic", size: 12 }),
    label(up.title, [-10, -12], { style: "italic", size: 12 }),
    ...plot.shapes,
  ];
  const left = 10 + Math.max(...up.marks.map(({ text }) => textWidth(text, 11)), 0);
  const overhangs = across.marks.map(({ at, text }) => textWidth(text, 11) / 2 - (1 - at) * width);
  return padded({ width, height, shapes }, left, 20, Math.max(8, ...overhangs), 32);
}

/** The corner of the frame with the given sides, each −1 or 1. */
export function cornerAt({ shape }: Frame, sides: Vector): Vector {
  return shape.map((length, axis) => (sides[axis] * length) / 2);
}

/** In pixels. An edge that is seen nearly end on has no room for a scale. */
const SHORTEST_SCALE = 24;

/** A scale along the edge of the frame that runs through the corner `sides`, with its labels facing outward. */
function scaleAlong(frame: Frame, axis: number, sides: Vector, toPage: (local: Vector) => Vector): Shape[] {
  const [from, to] = [-1, 1].map((side) => toPage(cornerAt(frame, sides.with(axis, side))));
  const [x, y] = heading(from, to);
  const outward = dot([-y, x], minus(from, toPage([0, 0, 0]))) > 0 ? [-y, x] : [y, -x];
  const anchor: Label["anchor"] = Math.abs(outward[0]) < 0.35 ? "middle" : outward[0] > 0 ? "start" : "end";
  const length = distance(from, to);
  if (length < SHORTEST_SCALE) return [];
  const [min, max] = cornersOf(frame).map((corner) => corner[axis]);
  const count = Math.max(length > 60 ? 4 : 1.5, length / (32 + 16 * Math.abs(x)));
  // Along a steep edge the labels stand one under another, however long they are.
  const width = Math.abs(y) > 0.35 ? Number.POSITIVE_INFINITY : length;
  const { marks, title } = scaleFor("xyz"[axis], min, max, count, width);
  const shown = marks.filter(({ at }) => Math.min(at, 1 - at) * length > 10);
  const widest = Math.max(...shown.map(({ text }) => textWidth(text, 11)), 0);
  const titleAt = plus(between(from, to, 0.5), outward, 20 + widest * Math.abs(outward[0]) + 12 * Math.abs(outward[1]));
  const places = shown.map(({ at }) => between(from, to, at));
  return [
    { kind: "lines", lines: [[from, to], ...places.map((at) => [at, plus(at, outward, 4)])], stroke: GREY, width: 1 },
    ...shown.map(({ text }, index) => label(text, plus(places[index], outward, 11), { anchor })),
    label(title, titleAt, { anchor, style: "italic", size: 12 }),
  ];
}

/** The three walls of a space frame that lie behind the curve, and scales along its outline. */
export function spaceAxes(frame: Frame, { eye, right }: Camera, toPage: (local: Vector) => Vector): Shape[] {
  const front = eye.map((value) => (value > 0 ? 1 : -1));
  const back = front.map((side) => -side);
  const walls = back.map((_, axis): Shape => {
    const [first, second] = [(axis + 1) % 3, (axis + 2) % 3];
    const beside = back.with(first, front[first]);
    const sides = [back, beside, beside.with(second, front[second]), back.with(second, front[second])];
    const corners = sides.map((corner) => toPage(cornerAt(frame, corner)));
    return { kind: "polygon", corners, fill: axis === 2 ? "#f5f5f5" : "#fbfbfb", stroke: FAINT, width: 1 };
  });
  const leftmost = right.map((value) => (value > 0 ? -1 : 1));
  const rim = front.with(2, eye[2] < 0 ? 1 : -1);
  const edges = [rim, rim, leftmost];
  return [...walls, ...edges.flatMap((sides, axis) => scaleAlong(frame, axis, sides, toPage))];
}
