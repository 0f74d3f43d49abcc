import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { Rational } from "../arithmetic/rational.js";
import type { Fraction, Problem } from "../modelling/problem.js";
import type { Budget } from "./budget.js";
import { buildCurve, toRange } from "./build-curve.js";
import { fieldError } from "./check-job.js";
import type { Formula } from "./expression/syntax.js";
import type { Job } from "./job.js";
import { formulaError, toFactors, toFraction, toPolynomial, toRational } from "./values.js";

function toQuadric(formula: Formula, budget: Budget): MultiPolynomial {
  const surface = toPolynomial(formula, budget);
  const degree = surface.totalDegree();
  if (degree <= 2) return surface;
  const subject = degree === 3 ? "this is a cubic surface, of degree 3" : `this surface has degree ${degree}`;
  throw formulaError(
    formula,
    `${subject}, but an intersection takes planes and quadrics, of degree at most 2`,
    "degree",
  );
}

function requireEqualRows(patch: readonly (readonly unknown[])[]): void {
  const odd = patch.findIndex((row) => row.length !== patch[0].length);
  if (odd < 0) return;
  const cause = `this row has ${patch[odd].length} control points, but the first has ${patch[0].length}`;
  throw fieldError(`patch[${odd}]`, cause);
}

/** The exact values of a checked job that has the standard letters. */
export function buildProblem(job: Job<Formula>, budget: Budget): Problem {
  const fractions = (formulas: readonly Formula[]): Fraction[] => formulas.map((one) => toFraction(one, budget));
  const point = (formulas: readonly Formula[]): Rational[] => formulas.map((one) => toRational(one, budget));
  switch (job.kind) {
    case undefined:
      return buildCurve(job, budget);
    case "implicit":
      return { kind: "implicit", factors: toFactors(job.equation, budget) };
    case "offset":
      return {
        kind: "offset",
        ...(job.base && { base: fractions(job.base) }),
        ...(job.bezier && { bezier: job.bezier.map(point) }),
        distance: toRational(job.distance, budget),
        side: job.side ?? "both",
        ...toRange(job.range, budget),
      };
    case "bisector":
      return { kind: "bisector", base: fractions(job.base), with: toPolynomial(job.with, budget) };
    case "contour": {
      const direction = point(job.direction);
      if (direction.every((entry) => entry.sign() === 0)) throw fieldError("direction", "the direction cannot be zero");
      return { kind: "contour", spine: fractions(job.spine), radius: toFraction(job.radius, budget), direction };
    }
    case "section":
      if (job.patch) requireEqualRows(job.patch);
      return {
        kind: "section",
        ...(job.surface && { surface: fractions(job.surface) }),
        ...(job.patch && { patch: job.patch.map((row) => row.map(point)) }),
        with: toPolynomial(job.with, budget),
      };
    case "intersection":
      return {
        kind: "intersection",
        surfaces: [toQuadric(job.surfaces[0], budget), toQuadric(job.surfaces[1], budget)],
      };
  }
}
