/**
 * The cubics of a result's edges. They are within 14/15 of the tolerance of the curve, and also of the polyline. What is
 * left covers rounding, writing the vertices to fewer digits, and leaving out specks.
 */
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Ranges } from "../dots.js";
import type { Waypoint } from "../geometry/waypoints.js";
import { fitCubics } from "./cubics.js";
import { stationsThrough } from "./guides.js";
import { STRIDE } from "./stations.js";

const FIT_SHARE = 14 / 15;
/** The chords between stops keep a third of the tolerance, and those of trails about half. */
export const [STOP_SHARE, TRAIL_FACTOR] = [1 / 3, 1.7];
/** Tangents inside an edge only steer the fit. */
export const FIT_BITS = 24;
/** A tolerance must exceed this share of the largest coordinate. */
const FINEST = 2e-11;

/** Rounding turns the handles of a cubic that is below this share of its coordinates by more than about 1e-5. */
const SPECK = 2 ** -34;

const sizeOf = (bounds: Ranges): number => Math.max(...mapped(bounds, ({ lo, hi }) => Math.max(-lo, hi)));
const longestSideOf = (bounds: Ranges): number => Math.max(...mapped(bounds, ({ lo, hi }) => hi - lo));

/** A power of ten, from 1e-5 to 1e-4 of the longest side of what is `shown`, unless doubles are too coarse for that. */
export function defaultTolerance(shown: Ranges, bounds: Ranges): number {
  const finest = Math.floor(Math.log10(FINEST * sizeOf(bounds))) + 1;
  return Number(`1e${Math.max(Math.floor(Math.log10(longestSideOf(shown))) - 4, finest)}`);
}

/** Control points are doubles, whose squares must stay in range too. `digits` are those of the vertices. */
export function requireRoom(tolerance: number, bounds: Ranges, digits = Number.POSITIVE_INFINITY): void {
  const size = sizeOf(bounds);
  if (!(size < 1e140 && tolerance > 1e-140)) {
    throw new HypertopoError("limit", "cubics in doubles need a curve and a tolerance between 1e-140 and 1e140");
  }
  if (!(tolerance > FINEST * size)) {
    const cause = `cubics in doubles need a tolerance above ${(FINEST * size).toPrecision(2)} for coordinates of this size`;
    throw new HypertopoError("limit", cause, { field: "tolerance" });
  }
  if (size * 10 ** (1 - digits) > tolerance / 20) {
    throw new HypertopoError("invalid-job", "too few for the tolerance of the fit", { field: "digits" });
  }
}

/**
 * Leaves out the last cubics while doubles cannot tell their direction, if all their control points are within `reach`
 * of the end. The one before is moved there with its handle, which adds at most `reach` to each distance.
 */
function dropSpecks(points: number[][], reach: number): void {
  const end = points[points.length - 1];
  const gap = (point: readonly number[]): number => Math.hypot(...mapped(point, (value, axis) => value - end[axis]));
  const limit = Math.min(reach, SPECK * Math.hypot(...end));
  let kept = points.length;
  while (kept > 4 && points.slice(kept - 4, kept).every((point) => gap(point) <= limit)) kept -= 3;
  if (kept === points.length) return;
  const [handle, joint] = points.splice(kept - 2);
  const moved = mapped(handle, (value, axis) => value + (end[axis] - joint[axis]));
  points.push(moved, end);
}

/** The control points of an edge's cubics, without its two ends. */
export function controlPointsOf(waypoints: readonly Waypoint[], tolerance: number): number[][] {
  const isInSpace = waypoints[0].corner.length === 3;
  const pointAt = (numbers: ArrayLike<number>, at: number): number[] =>
    isInSpace ? [numbers[at] + 0, numbers[at + 1] + 0, numbers[at + 2] + 0] : [numbers[at] + 0, numbers[at + 1] + 0];
  const stations = stationsThrough(waypoints, STOP_SHARE * tolerance);
  const points = [pointAt(stations, 0)];
  for (const { controls, last } of fitCubics(stations, FIT_SHARE * tolerance)) {
    points.push(pointAt(controls[0], 0), pointAt(controls[1], 0), pointAt(stations, STRIDE * last));
  }
  dropSpecks(points.reverse(), tolerance / 256);
  dropSpecks(points.reverse(), tolerance / 256);
  return points.slice(1, -1);
}
