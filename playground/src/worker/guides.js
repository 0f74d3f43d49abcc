import { HypertopoError } from "../../../src/errors.js";
import { fromUnits } from "../decimal.js";
import { toLocal } from "../viewport.js";
import { ellipsoidCorners, localQuadric } from "./quadric.js";

const PATCH_STEPS = 24;
/** Finer than the deepest zoom. */
const FINEST_UNIT = -300;
export function toDecimal({ numerator, denominator }) {
  return fromUnits((numerator * 10n ** BigInt(-FINEST_UNIT)) / denominator, FINEST_UNIT);
}
/** The curves that a job is built on. They are jobs themselves, so they too stay true in a deep zoom. */
function guideJobs(job) {
  // Unlike a map, an offset may run over itself, as a base can.
  if (job.kind === "offset") return { label: "base curve", jobs: [{ ...job, distance: 0, side: "left" }] };
  if (job.kind === "contour") return { label: "spine", jobs: [{ map: job.spine }] };
  if (job.kind !== "bisector") return { jobs: [] };
  const jobs = [
    { kind: "offset", base: job.base, distance: 0, side: "left" },
    { kind: "implicit", equation: job.with },
  ];
  return { label: "given curves", jobs };
}
function quadricsOf(problem) {
  if (problem.kind === "intersection") return problem.surfaces;
  return problem.kind === "section" && problem.with.totalDegree() <= 2 ? [problem.with] : [];
}
/** De Casteljau's algorithm. */
function bezierPoint(controls, t) {
  if (controls.length === 1) return controls[0];
  const between = controls
    .slice(1)
    .map((next, i) => next.map((value, axis) => controls[i][axis] * (1 - t) + value * t));
  return bezierPoint(between, t);
}
function patchMesh(problem, viewport) {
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
export function landmarksOf(problem) {
  const toDoubles = (point) => point.map((value) => Number(toDecimal(value)));
  const controls = problem.kind === "offset" ? problem.bezier : problem.kind === "section" && problem.patch?.flat();
  const corners = problem.kind === "intersection" ? problem.surfaces.flatMap(ellipsoidCorners) : [];
  return [...(controls || []).map(toDoubles), ...corners].filter((point) => point.every(Number.isFinite));
}
/** `trace` draws a job in `viewport`. A guide that the library refuses is left out. */
export function guidesOf(job, problem, viewport, trace) {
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
