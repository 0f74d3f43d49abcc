import { HypertopoError, type Job } from "../../../src/index.js";
import type { Scenery } from "../../../src/internal.js";
import { toDoubles } from "../decimal.js";
import type { Viewport } from "../viewport.js";
import type { Guides, Polyline } from "./protocol.js";
import { ellipsoidCorners, localQuadric } from "./quadric.js";
import { sampleSurface } from "./surface.js";

function surfaceMesh({ surface }: Scenery, viewport: Viewport): Polyline[] | undefined {
  const rows = surface && sampleSurface(surface);
  const [centre, { radius }] = [viewport.centre.map(Number), viewport];
  const mesh = rows?.map((row) =>
    row.map((point) => point.map((value, axis) => (value - centre[axis]) / radius[axis])),
  );
  // Magnified more than this, the mesh would show its facets and stand visibly off the curve.
  return mesh?.flat(2).every((value) => Math.abs(value) < 5) ? mesh : undefined;
}

/** Points that the usual view should show besides the curve. */
export function landmarksOf({ surface, quadrics = [], controlPoints = [] }: Scenery): number[][] {
  if (surface) return sampleSurface(surface)?.flat() ?? [];
  if (quadrics.length > 0) return quadrics.flatMap(ellipsoidCorners);
  return controlPoints.map(toDoubles).filter((point) => point.every(Number.isFinite));
}

/** `trace` draws a job in `viewport`, so guides too stay true in a deep zoom. A guide that the library refuses is left out. */
export function guidesOf(scenery: Scenery, viewport: Viewport, trace: (job: Job) => Polyline[]): Guides {
  const { label, jobs = [] } = scenery.guides ?? {};
  const lines = jobs.flatMap((guide) => {
    try {
      return trace(guide as Job);
    } catch (error) {
      if (error instanceof HypertopoError) return [];
      throw error;
    }
  });
  const quadrics = (scenery.quadrics ?? []).map((equation) => localQuadric(equation, viewport));
  return { label, lines, quadrics, mesh: surfaceMesh(scenery, viewport) };
}
