import { HypertopoError, type Job } from "../../../src/index.js";
import type { Scenery } from "../../../src/internal.js";
import { toDoubles } from "../decimal.js";
import type { Viewport } from "../viewport.js";
import { chartOf } from "./charts.js";
import { segmentsOf, untrimmedOf } from "./path-guides.js";
import type { Guides, Operand, Polyline } from "./protocol.js";
import { ellipsoidCorners, localQuadric, pointNear } from "./quadric.js";
import { extentOf, meshesOf } from "./surface.js";

/** Magnified more than this, a sampled path would show its chords. */
const GREATEST_SAMPLED_SIZE = 60;

/** Points that the usual view should show besides a curve that lies around `centre`. */
export function landmarksOf(
  { surfaces = [], quadrics = [], controlPoints = [] }: Scenery,
  centre: number[],
): number[][] {
  const extents = surfaces.map(chartOf).flatMap(extentOf);
  const points = [
    ...extents,
    ...(extents.length > 0 ? [] : quadrics.flatMap(ellipsoidCorners)),
    ...quadrics.flatMap((equation) => pointNear(equation, centre)),
    ...controlPoints.map(toDoubles),
  ];
  return points.filter((point) => point.every(Number.isFinite));
}

/** What `use` makes of each guide that the library does not refuse. */
export function forGuides<T>({ guides }: Scenery, use: (job: Job) => T[]): T[] {
  return (guides?.jobs ?? []).flatMap((guide) => {
    try {
      return use(guide as Job);
    } catch (error) {
      if (error instanceof HypertopoError) return [];
      throw error;
    }
  });
}

/** `trace` draws a job in `viewport`, so guides too stay true in a deep zoom. */
export function guidesOf(scenery: Scenery, viewport: Viewport, trace: (job: Job) => Polyline[]): Guides {
  return {
    label: scenery.guides?.label,
    lines: forGuides(scenery, trace),
    untrimmed: [],
    quadrics: (scenery.quadrics ?? []).map((equation) => localQuadric(equation, viewport)),
    meshes: meshesOf((scenery.surfaces ?? []).map(chartOf), viewport),
  };
}

export function pathGuidesOf(operands: readonly Operand[], { centre, radius }: Viewport): Guides {
  const origin = centre.map(Number);
  const inView = (lines: Polyline[]): Polyline[] =>
    lines
      .map((line) => line.map((point) => point.map((value, axis) => (value - origin[axis]) / radius[axis])))
      .filter((line) => line.every((point) => Math.hypot(...point) < GREATEST_SAMPLED_SIZE));
  const [lines, untrimmed] = [inView(operands.flatMap(segmentsOf)), inView(operands.flatMap(untrimmedOf))];
  return { label: "input", lines, untrimmed, quadrics: [], meshes: [] };
}
