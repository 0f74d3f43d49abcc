import type { Box, Coordinate } from "../../src/index.js";
import { fromUnits, magnitude, toUnits } from "./decimal.js";

/**
 * The part of the plane or of space that is on show. A point's local coordinates are (point − centre) / radius.
 * They are moderate doubles near the viewport however deep the zoom is, so everything on screen works in them.
 */
export interface Viewport {
  /** Decimal strings of any length. */
  readonly centre: readonly string[];
  readonly radius: readonly number[];
}

export const LEAST_RADIUS = 1e-280;
export const GREATEST_RADIUS = 1e280;

/** Positions are kept to this many digits below a radius's first. */
const GUARD_DIGITS = 9;

/** One axis of a viewport in integer multiples of 10^`unit`. */
export interface Ruler {
  readonly unit: number;
  readonly centre: bigint;
  readonly radius: number;
}

export function rulersOf({ centre, radius }: Viewport): Ruler[] {
  return radius.map((length, axis) => {
    const unit = magnitude(length) - GUARD_DIGITS;
    return { unit, centre: toUnits(centre[axis], unit), radius: Number(toUnits(length, unit)) };
  });
}

/** A point too far away for a double gets infinite coordinates. */
export function toLocal(viewport: Viewport, point: readonly Coordinate[]): number[] {
  return rulersOf(viewport).map(
    ({ unit, centre, radius }, axis) => Number(toUnits(point[axis], unit) - centre) / radius,
  );
}

export function toWorld(viewport: Viewport, local: readonly number[]): string[] {
  return rulersOf(viewport).map(({ unit, centre, radius }, axis) =>
    fromUnits(centre + BigInt(Math.round(local[axis] * radius)), unit),
  );
}

/** The least radius at which a vertex can be placed if it lay outside the view, where only 12 digits are promised. */
export function roughRadius(point: readonly Coordinate[]): number {
  return Math.min(GREATEST_RADIUS, 1e-9 * Math.max(1, ...point.map((value) => Math.abs(Number(value)))));
}

/** The box whose local coordinates lie within ±`reach`. */
export function boxOf(viewport: Viewport, reach: readonly number[]): Box<string> {
  const opposite = reach.map((length) => -length);
  return { min: toWorld(viewport, opposite), max: toWorld(viewport, reach) };
}

/** The viewport of this `radius` in which `point` has the coordinates `local`. */
export function anchored(point: readonly Coordinate[], local: readonly number[], radius: readonly number[]): Viewport {
  const around = { centre: point.map(String), radius };
  const back = local.map((offset) => -offset);
  return { centre: toWorld(around, back), radius };
}

export function panned(viewport: Viewport, local: readonly number[]): Viewport {
  return { centre: toWorld(viewport, local), radius: viewport.radius };
}

/** Magnifies by `factor`, as far as the limits allow, and keeps `anchor` where it is on screen. */
export function zoomed(viewport: Viewport, factor: number, anchor: readonly Coordinate[] = viewport.centre): Viewport {
  const greatest = Math.min(...viewport.radius) / LEAST_RADIUS;
  const least = Math.max(...viewport.radius) / GREATEST_RADIUS;
  const allowed = Math.min(greatest, Math.max(least, factor));
  const radius = viewport.radius.map((length) => Number((length / allowed).toPrecision(6)));
  return anchored(anchor, toLocal(viewport, anchor), radius);
}

const SLIVER = 4;

/** Magnifies `viewport` until `points`, which lie close together in it, are well apart. */
export function around(points: readonly (readonly Coordinate[])[], viewport: Viewport, isLoop = false): Viewport {
  const unit = magnitude(LEAST_RADIUS) - GUARD_DIGITS;
  const ranges = viewport.radius.map((_, axis) => {
    const values = points.map((point) => toUnits(point[axis], unit)).sort((a, b) => Number(a - b));
    const [low, high] = [values[0], values[values.length - 1]];
    return { middle: fromUnits((low + high) / 2n, unit), extent: Number(fromUnits(high - low, unit)) };
  });
  const centre = ranges.map(({ middle }) => middle);
  const factors = ranges.map(({ extent }, axis) => viewport.radius[axis] / extent / 1.5);
  // A loop that would be a sliver gets a scale for each axis.
  const isSliver = Math.max(...factors) > SLIVER * Math.min(...factors) && factors.every(Number.isFinite);
  if (!isSliver || !isLoop) return zoomed({ centre, radius: viewport.radius }, Math.min(...factors));
  return { centre, radius: ranges.map(({ extent }) => Math.max(LEAST_RADIUS, Number((1.5 * extent).toPrecision(3)))) };
}

/** How coordinates local to one viewport become local to another: multiply by `scale`, then add `shift`. */
export interface Change {
  readonly scale: readonly number[];
  readonly shift: readonly number[];
}

export function changeBetween(from: Viewport, to: Viewport): Change {
  return { scale: from.radius.map((length, axis) => length / to.radius[axis]), shift: toLocal(to, from.centre) };
}

export function applyChange({ scale, shift }: Change, local: readonly number[]): number[] {
  return local.map((value, axis) => value * scale[axis] + shift[axis]);
}
