/**
 * The cubics of a result's edges. Of the tolerance ε, the polyline takes a third and the cubics 0.6 more. What is left
 * covers rounding, and writing the vertices to fewer digits.
 */
import { Interval } from "../../arithmetic/interval.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Ranges } from "../dots.js";
import type { Station } from "../geometry/stations.js";
import { fitCubics } from "./cubics.js";

export const FIT_SHARE = 0.6;
/** Tangents inside an edge only steer the fit. */
export const FIT_BITS = 24;

export function polylineTolerance(tolerance: number, dimension: number): Interval[] {
  return new Array<Interval>(dimension).fill(Interval.point(tolerance / 3));
}

/** A power of ten, from 1e-5 to 1e-4 of the longest side. */
export function defaultTolerance(bounds: Ranges): number {
  const longest = Math.max(...mapped(bounds, ({ lo, hi }) => hi - lo));
  return Number(`1e${Math.floor(Math.log10(longest)) - 4}`);
}

/** Control points are doubles, whose squares must stay in range too. `digits` are those of the vertices. */
export function requireRoom(tolerance: number, bounds: Ranges, digits = Number.POSITIVE_INFINITY): void {
  const size = Math.max(...mapped(bounds, ({ lo, hi }) => Math.max(-lo, hi)));
  if (!(size < 1e140 && tolerance > 1e-140)) {
    throw new HypertopoError("limit", "a fit needs lengths between 1e-140 and 1e140", { field: "fit" });
  }
  if (!(tolerance > 2e-11 * size)) {
    const cause = `cubics in doubles need a tolerance above ${(2e-11 * size).toPrecision(2)} for coordinates of this size`;
    throw new HypertopoError("limit", cause, { field: "tolerance" });
  }
  if (size * 10 ** (1 - digits) > tolerance / 20) {
    throw new HypertopoError("invalid-job", "too few for the tolerance of the fit", { field: "digits" });
  }
}

/** The control points of an edge's cubics. */
export function controlPointsOf(stations: readonly Station[], tolerance: number): number[][] {
  const dimension = stations[0].corner.length;
  const plain = mapped(stations, ({ corner, tangent }) => ({
    x: corner[0],
    y: corner[1],
    z: corner[2] ?? 0,
    dx: tangent[0],
    dy: tangent[1],
    dz: tangent[2] ?? 0,
  }));
  const points = [stations[0].corner];
  for (const { controls, last } of fitCubics(plain, FIT_SHARE * tolerance)) {
    points.push(controls[0].slice(0, dimension), controls[1].slice(0, dimension), stations[last].corner);
  }
  return points;
}
