import type { MultiPolynomial } from "../../../src/algebra/multivariate/multivariate.js";
import type { Job, Problem } from "../../../src/kinds/table.js";
import { HypertopoError } from "../../../src/support/errors.js";
import { toDoubles } from "../decimal.js";
import type { Viewport } from "../viewport.js";
import type { Guides, Polyline } from "./protocol.js";
import { ellipsoidCorners, localQuadric } from "./quadric.js";
import { sampleSurface } from "./surface.js";

/** Draws a base curve. A plain map would be refused where the base runs over itself. */
const NO_OFFSET = { distance: 0, side: "left" } as const;

/** The curves that a job is built on. They are jobs themselves, so they too stay true in a deep zoom. */
function guideJobs(job: Job): { label?: string; jobs: Job[] } {
  if (job.kind === "offset") return { label: "base curve", jobs: [{ ...job, ...NO_OFFSET }] };
  if (job.kind === "contour") return { label: "spine", jobs: [{ map: job.spine }] };
  if (job.kind !== "bisector") return { jobs: [] };
  const jobs: Job[] = [
    { kind: "offset", base: job.base, ...NO_OFFSET },
    { kind: "implicit", equation: job.with },
  ];
  return { label: "given curves", jobs };
}

function quadricsOf(problem: Problem): readonly MultiPolynomial[] {
  if (problem.kind === "intersection") return problem.surfaces;
  return problem.kind === "section" && problem.with.totalDegree() <= 2 ? [problem.with] : [];
}

function surfaceMesh(problem: Problem, viewport: Viewport): Polyline[] | undefined {
  const rows = problem.kind === "section" ? sampleSurface(problem) : undefined;
  const [centre, { radius }] = [viewport.centre.map(Number), viewport];
  const mesh = rows?.map((row) =>
    row.map((point) => point.map((value, axis) => (value - centre[axis]) / radius[axis])),
  );
  // Magnified more than this, the mesh would show its facets and stand visibly off the curve.
  return mesh?.flat(2).every((value) => Math.abs(value) < 5) ? mesh : undefined;
}

/** Points that the usual view should show besides the curve. */
export function landmarksOf(problem: Problem): number[][] {
  if (problem.kind === "intersection") return problem.surfaces.flatMap(ellipsoidCorners);
  if (problem.kind === "section") return sampleSurface(problem)?.flat() ?? [];
  const controls = problem.kind === "offset" ? (problem.bezier ?? []) : [];
  return controls.map(toDoubles).filter((point) => point.every(Number.isFinite));
}

/** `trace` draws a job in `viewport`. A guide that the library refuses is left out. */
export function guidesOf(job: Job, problem: Problem, viewport: Viewport, trace: (job: Job) => Polyline[]): Guides {
  const { label, jobs } = guideJobs(job);
  const lines = jobs.flatMap((guide) => {
    try {
      return trace(guide);
    } catch (error) {
      if (error instanceof HypertopoError) return [];
      throw error;
    }
  });
  const quadrics = quadricsOf(problem).map((equation) => localQuadric(equation, viewport));
  return { label, lines, quadrics, mesh: surfaceMesh(problem, viewport) };
}
