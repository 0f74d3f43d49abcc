import { type Sign, signOf } from "../../arithmetic/integer.js";
import { HypertopoError } from "../../support/errors.js";
import type { Coordinate, Result } from "../../types/result.js";
import { Decimal } from "./decimal.js";

export type IntegerPoint = readonly bigint[];

/** A result's polylines, scaled by a power of ten so that every coordinate is an integer. */
export interface IntegerDrawing {
  /** The result's vertices first, under their own indices, and then the points of each `via`. */
  points: IntegerPoint[];
  /** For each edge, the indices of its points from `from` to `to`. */
  paths: number[][];
  min: IntegerPoint;
  max: IntegerPoint;
}

export function integerDrawing(result: Result<Coordinate>): IntegerDrawing {
  if (!result.faithful) {
    throw new HypertopoError("unsupported", "doubles are too coarse for this drawing: compute it with `exact`");
  }
  const written = result.vertices.map(({ point }) => point);
  const paths = result.edges.map(({ from, via, to }) => [from, ...via.map((point) => written.push(point) - 1), to]);
  const decimals = [...written, result.bounds.min, result.bounds.max].map((point) => point.map(Decimal.of));
  const unit = decimals.flat().reduce((lowest, { power }) => Math.min(lowest, power), 0);
  const points = decimals.map((point) => point.map((value) => value.inUnits(unit)));
  const [min, max] = points.splice(-2);
  return { points, paths, min, max };
}

export function difference(p: IntegerPoint, q: IntegerPoint): IntegerPoint {
  return p.map((value, axis) => value - q[axis]);
}

/** Twice the offset of a point from the centre of the bounds. */
export function fromCentre({ min, max }: IntegerDrawing, point: IntegerPoint): IntegerPoint {
  return point.map((value, axis) => 2n * value - min[axis] - max[axis]);
}

/** The determinant of the first two coordinates. */
export function wedge(u: IntegerPoint, v: IntegerPoint): bigint {
  return u[0] * v[1] - u[1] * v[0];
}

/** 1 if `r` is to the left of the line from `p` to `q`, and −1 if it is to the right. */
export function sideOf(p: IntegerPoint, q: IntegerPoint, r: IntegerPoint): Sign {
  return signOf((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
}

/** Orders directions counter-clockwise, starting with the positive x axis. */
export function compareAngles(u: IntegerPoint, v: IntegerPoint): number {
  const isLower = ([x, y]: IntegerPoint): number => Number(y < 0n || (y === 0n && x < 0n));
  return isLower(u) - isLower(v) || signOf(wedge(v, u));
}
