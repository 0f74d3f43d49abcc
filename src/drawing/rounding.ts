import { toDecimal } from "../arithmetic/dyadic-range.js";
import type { Interval } from "../arithmetic/interval.js";
import { mapped } from "../support/lists.js";
import type { Dot, Line } from "./line.js";
import type { Drawing } from "./sweep.js";

/** The nearest double to an exact point, or the largest. */
export function toNumber(point: Interval): number {
  return Math.min(Math.max(point.approximate(), -Number.MAX_VALUE), Number.MAX_VALUE) + 0;
}

export function toExactDecimal(point: Interval): string {
  return toDecimal(point.range());
}

/** The shortest decimal that reads back as `value`, without an exponent. */
export function toShortDecimal(value: number): string {
  const [mantissa, exponent] = String(Math.abs(value)).split("e");
  if (exponent === undefined) return String(value);
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  const plain = power > 0 ? digits.padEnd(power + 1, "0") : `0.${"0".repeat(-power - 1)}${digits}`;
  return value < 0 ? `-${plain}` : plain;
}

function rises(points: readonly Interval[]): boolean {
  return points.every((point, i) => i === 0 || toNumber(points[i - 1]) < toNumber(point));
}

/** In a frame that only exchanges axes, the drawing's isotopy class depends on nothing but these orders. */
function keepsOrders(lines: readonly Line[]): boolean {
  const keepsColumn = (dots: readonly Dot[]): boolean =>
    dots.length === 1 || rises(mapped(dots, (dot) => dot.frame[2]));
  const keepsLine = ({ columns }: Line): boolean =>
    rises(mapped(columns, ([dot]) => dot.frame[1])) && columns.every(keepsColumn);
  return rises(mapped(lines, (line) => line.x)) && lines.every(keepsLine);
}

function leastGap(points: readonly Interval[]): number {
  return points.reduce((least, point, i) => (i === 0 ? least : Math.min(least, point.sub(points[i - 1]).lo)), Infinity);
}

/**
 * In a sheared frame: whether moving each dot by up to δ on each axis of the frame can make no two pieces meet.
 * Let m bound the slopes of the pieces next to a line. Dots on it that are g apart keep their pieces apart if
 * g > 4δ·(1 + m), and the lines stay apart if they are more than 4δ from each other. Pieces that start one above the
 * other, h apart, and end g apart in the shadow with heights that change by at most H, stay h·g/(g + 2H) apart.
 * A further factor 2 covers the rounding in this test.
 */
function hasMargins({ frame, lines }: Drawing): boolean {
  const spread = Math.max(...mapped(frame.rows, (row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0)));
  const gaps = mapped(lines, ({ columns }) => leastGap(mapped(columns, ([dot]) => dot.frame[1])));
  const stacks = mapped(lines, ({ columns }) =>
    Math.min(
      ...mapped(columns, (dots) => (dots.length === 1 ? Infinity : leastGap(mapped(dots, (dot) => dot.frame[2])))),
    ),
  );
  const sizes = mapped(lines, ({ columns }) =>
    Math.max(...columns.flat().flatMap((dot) => mapped(dot.job, (c) => Math.abs(toNumber(c))))),
  );
  return lines.every((right, i) => {
    const left = lines[Math.max(i - 1, 0)];
    const delta = spread * Number.EPSILON * Math.max(sizes[i], sizes[i - 1] ?? 0, 1e-290);
    const width = i === 0 ? Infinity : right.x.sub(left.x).lo;
    let change = 0;
    for (const [arc, { dot }] of right.stops) {
      const before = left.stops.get(arc)?.dot ?? dot;
      for (let key = 1; key < frame.dimension; key++) {
        const step = dot.frame[key].sub(before.frame[key]);
        change = Math.max(change, -step.lo, step.hi);
      }
    }
    const [gap, stack] = mapped([gaps, stacks], (list) => Math.min(list[i], list[i - 1] ?? Infinity));
    const clearance = Math.min(gap, gap === Infinity ? stack : (stack * gap) / (gap + 2 * change));
    return width > 8 * delta && clearance > 8 * delta * (1 + change / width);
  });
}

/** Whether the drawing keeps its promise when each coordinate is replaced by a decimal that reads as its double. */
export function survivesRounding(drawing: Drawing): boolean {
  const { frame, bounds, lines, tolerance } = drawing;
  const limits = mapped(bounds, (range) => mapped([range.lower(), range.upper()], toNumber));
  const size = Math.max(...mapped(limits.flat(), Math.abs));
  if (size === Number.MAX_VALUE || limits.some(([lo, hi]) => !(lo < hi))) return false;
  const roundingError = (axis: number): number => Math.max(...mapped(limits[axis], Math.abs)) * Number.EPSILON;
  if (tolerance?.epsilons.some((epsilon, axis) => !(32 * roundingError(axis) < epsilon.lo))) return false;
  for (const { columns } of lines) {
    for (const dots of columns) {
      for (const { job, layer } of dots) {
        let faces = 0;
        for (let axis = 0; axis < job.length; axis++) if (limits[axis].includes(toNumber(job[axis]))) faces++;
        if (faces !== (layer?.tags?.[0] === "end" ? 1 : 0)) return false;
      }
    }
  }
  return frame.isSheared ? hasMargins(drawing) : keepsOrders(lines);
}
