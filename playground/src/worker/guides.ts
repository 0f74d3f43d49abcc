import type { Rational } from "../../../src/arithmetic/rational.js";
import { HypertopoError } from "../../../src/errors.js";
import type { Job } from "../../../src/input/job.js";
import type { Problem } from "../../../src/modelling/problem.js";
import type { MultiPolynomial } from "../../../src/polynomial/multivariate.js";
import { fromUnits } from "../decimal.js";
import { toLocal, type Viewport } from "../viewport.js";
import type { Guides, Polyline } from "./protocol.js";
import { ellipsoidCorners, localQuadric } from "./quadric.js";

const PATCH_STEPS = 24;
/** Finer than the deepest zoom. */
const FINEST_UNIT = -300;

/** Draws a base curve. A plain map would be refused where the base runs over itself. */
const NO_OFFSET = { distance: 0, side: "left" } as const;

export function toDecimal({ numerator, denominator }: Rational): string {
  return fromUnits((numerator * 10n ** BigInt(-FINEST_UNIT)) / denominator, FINEST_UNIT);
}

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

/** De Casteljau's algorithm. */
function bezierPoint(controls: readonly number[][], t: number): number[] {
  if (controls.length === 1) return controls[0];
  const between = controls
    .slice(1)
    .map((next, i) => next.map((value, axis) => controls[i][axis] * (1 - t) + value * t));
  return bezierPoint(between, t);
}

function patchMesh(problem: Problem, viewport: Viewport): Polyline[] | undefined {
  if (problem.kind !== "section" || !problem.patch) return undefined;
  const net = problem.patch.map((row) => row.map((point) => toLocal(viewport, point.map(toDecimal))));
  // Magnified this much, the mesh would show its facets and stand visibly off the curve.
  if (net.flat(2).some((value) => Math.abs(value) > 8)) return undefined;
  const steps = Array.from({ length: PATCH_STEPS + 1 }, (_, i) => i / PATCH_STEPS);
  return steps.map((s) => {
    const column = net.map((row) => bezierPoint(row, s));
    return steps.map((t) => bezierPoint(column, t));
  });
}

/** Points that the usual view should show besides the curve. */
export function landmarksOf(problem: Problem): number[][] {
  const toDoubles = (point: readonly Rational[]): number[] => point.map((value) => Number(toDecimal(value)));
  const controls = problem.kind === "offset" ? problem.bezier : problem.kind === "section" && problem.patch?.flat();
  const corners = problem.kind === "intersection" ? problem.surfaces.flatMap(ellipsoidCorners) : [];
  return [...(controls || []).map(toDoubles), ...corners].filter((point) => point.every(Number.isFinite));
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
  return { label, lines, quadrics, patch: patchMesh(problem, viewport) };
}
