import type { Box, Coordinate } from "../../types/result.js";
import { Decimal, greatest, least } from "../exact/decimal.js";
import type { Vector } from "./vector.js";

export type DecimalPoint = readonly Decimal[];

/**
 * A window on the curve. Its local coordinates are doubles that are 0 at its centre and run to ±shape/2, so they stay
 * accurate at any zoom and keep the proportions that the window has on paper.
 */
export interface Frame {
  centre: DecimalPoint;
  size: DecimalPoint;
  /** The lengths of its sides on paper. The longest is 1. */
  shape: Vector;
}

/** Stands for any local coordinate too large to matter. */
const FAR = 1e100;

export function toLocal({ centre, size, shape }: Frame, point: DecimalPoint): Vector {
  return point.map((value, axis) => {
    const local = value.minus(centre[axis]).over(size[axis]) * shape[axis];
    return Math.max(-FAR, Math.min(FAR, local));
  });
}

export function isInside({ shape }: Frame, local: Vector): boolean {
  return local.every((value, axis) => Math.abs(value) <= shape[axis] / 2);
}

export function cornersOf({ centre, size }: Frame): [min: DecimalPoint, max: DecimalPoint] {
  const corner = (side: number): DecimalPoint => centre.map((value, axis) => value.plus(size[axis].times(side)));
  return [corner(-0.5), corner(0.5)];
}

export function viewOf(frame: Frame): Box<string> {
  const [min, max] = cornersOf(frame);
  return { min: min.map(String), max: max.map(String) };
}

/** For each axis, the true length of one local unit. */
export function unitsOf({ size, shape }: Frame): Decimal[] {
  return size.map((length, axis) => length.times(1 / shape[axis]).significant(4));
}

/** The centre and the size of the smallest box around some points. */
export function boxAround(points: readonly DecimalPoint[]): Pick<Frame, "centre" | "size"> {
  const ranges = points[0]
    .map((_, axis) => points.map((point) => point[axis]))
    .map((all) => [least(all), greatest(all)]);
  return {
    centre: ranges.map(([low, high]) => low.plus(high).times(0.5)),
    size: ranges.map(([low, high]) => high.minus(low)),
  };
}

/** The frame with these units on its axes, with short decimals. */
export function frameOf(centre: DecimalPoint, units: DecimalPoint, shape: Vector): Frame {
  const size = units.map((unit, axis) => unit.times(shape[axis]).significant(4));
  return { centre: centre.map((value, axis) => value.roundedTo(size[axis].magnitude() - 3)), size, shape };
}

/** A box keeps its proportions on paper unless a side is shorter than this share of the longest. */
export const THIN = 1 / 6;

/** Exactly the box, with a thin one stretched. */
export function frameOfBox({ min, max }: Box<Coordinate>): Frame {
  const { centre, size } = boxAround([min.map(Decimal.of), max.map(Decimal.of)]);
  const shares = size.map((length) => length.over(greatest(size)));
  return { centre, size, shape: shares.map((share) => (share < THIN ? 0.6 : share)) };
}
