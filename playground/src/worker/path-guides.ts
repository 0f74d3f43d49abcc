/** The input of a path job and its untrimmed offsets, sampled in doubles as an illustration. */
import { between, IDENTITY, readPathData, transformed } from "../../../src/internal.js";
import type { Shape } from "../../../src/path.js";
import { type Command, readCommands } from "../editor/path-text.js";
import type { FieldPath, Operand, Polyline } from "./protocol.js";

const STEPS = 32;
const SHARES = Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS);

/** Each path of a shape. `offset` is the sum of those around it. */
export function operandsOf(shape: Shape, field: FieldPath = [], outerOffset = 0): Operand[] {
  const offset = outerOffset + Number(shape.offset ?? 0);
  const reach = Number(shape.stroke ?? 0) / 2 + offset;
  const operandOf = (d: string, at: FieldPath): Operand => ({
    field: at,
    d: transformed(readPathData(d, "d"), IDENTITY),
    reach,
    isStroked: shape.stroke !== undefined,
  });
  if (typeof shape.d === "string") return [operandOf(shape.d, [...field, "d"])];
  return shape.d.flatMap((entry, index) =>
    typeof entry === "string"
      ? operandOf(entry, [...field, "d", index])
      : operandsOf(entry, [...field, "d", index], offset),
  );
}

function bezierPoint(controls: readonly (readonly number[])[], t: number): number[] {
  if (controls.length === 1) return [...controls[0]];
  return bezierPoint(
    controls.slice(1).map((next, i) => between(controls[i], next, t)),
    t,
  );
}

/** Works where the ellipse is a unit circle about the chord's middle. */
function sampleArc(from: number[], { points: [to], arc }: Command): Polyline {
  const [rx, ry, degrees, isLarge, sweeps] = arc;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [dx, dy] = [0, 1].map((axis) => (to[axis] - from[axis]) / 2);
  const half = [(cos * dx + sin * dy) / rx, (cos * dy - sin * dx) / ry];
  const length = Math.hypot(...half);
  const radius = Math.max(1, length);
  const rise = ((isLarge === sweeps ? -1 : 1) * Math.sqrt(radius ** 2 - length ** 2)) / length;
  const centre = [-rise * half[1], rise * half[0]];
  const start = Math.atan2(-half[1] - centre[1], -half[0] - centre[0]);
  const small = 2 * Math.asin(length / radius);
  const turn = (sweeps ? 1 : -1) * (isLarge ? 2 * Math.PI - small : small);
  return SHARES.map((share) => {
    const u = rx * (centre[0] + radius * Math.cos(start + share * turn));
    const v = ry * (centre[1] + radius * Math.sin(start + share * turn));
    return [from[0] + dx + cos * u - sin * v, from[1] + dy + sin * u + cos * v];
  });
}

function sampleSegment(from: number[], command: Command): Polyline {
  if (command.letter === "A") return sampleArc(from, command);
  const controls = [from, ...command.points];
  return controls.length === 2 ? controls : SHARES.map((share) => bezierPoint(controls, share));
}

/** One polyline for each segment that has a length. A filled subpath is closed. */
export function segmentsOf({ d, isStroked }: Operand): Polyline[] {
  const lines: Polyline[] = [];
  let [start, here]: number[][] = [];
  const close = (): number => lines.push([here, start]);
  for (const command of readCommands(d)) {
    if (command.letter === "Z" || (command.letter === "M" && here && !isStroked)) close();
    if (command.letter === "M") [start] = command.points;
    else if (command.letter !== "Z") lines.push(sampleSegment(here, command));
    here = command.points.at(-1) ?? start;
  }
  if (here && !isStroked) close();
  return lines.filter(
    (line) => line.flat().every(Number.isFinite) && line.some((point) => `${point}` !== `${line[0]}`),
  );
}

function shifted(line: Polyline, by: number): Polyline {
  const moved = line.map(([x, y], i) => {
    const [before, after] = [line[i - 1] ?? line[i], line[i + 1] ?? line[i]];
    const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
    const scale = by / Math.hypot(dx, dy);
    return [x - scale * dy, y + scale * dx];
  });
  return moved.filter((point) => point.every(Number.isFinite));
}

/** Both offsets of every segment. What the outline does not cover of them has been trimmed away. */
export function untrimmedOf(operand: Operand): Polyline[] {
  if (operand.reach === 0) return [];
  return segmentsOf(operand).flatMap((line) => [shifted(line, operand.reach), shifted(line, -operand.reach)]);
}
