import type { Budget } from "../../input/budget.js";
import type { Formula } from "../../input/expression/syntax.js";
import { fieldError, list } from "../../input/fields.js";
import { toFractions, toPoint, toPolynomial } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { describeCoordinates, describeEquation, describePoint } from "../shared/describe.js";
import { controlPoints, controls, FUNCTION, SPACE_EQUATION } from "../shared/fields.js";
import type { SectionJob, SectionProblem } from "./job.js";
import { sectionModel } from "./model.js";

function requireEqualRows(patch: readonly (readonly unknown[])[]): void {
  const odd = patch.findIndex((row) => row.length !== patch[0].length);
  if (odd < 0) return;
  const cause = `this row has ${patch[odd].length} control points, but the first has ${patch[0].length}`;
  throw fieldError(`patch[${odd}]`, cause);
}

function problem(job: SectionJob<Formula>, budget: Budget): SectionProblem {
  if (job.patch) requireEqualRows(job.patch);
  return {
    kind: "section",
    ...(job.surface && { surface: toFractions(job.surface, budget) }),
    ...(job.patch && { patch: job.patch.map((row) => row.map((point) => toPoint(point, budget))) }),
    with: toPolynomial(job.with, budget),
  };
}

function describe(job: SectionJob<Formula>): string[] {
  const rows = job.patch?.map((row) => row.map(describePoint).join(", ")) ?? [];
  const heading = `section by ${describeEquation(job.with)} of the ${job.patch ? "Bézier patch" : "surface"}`;
  return [heading, ...rows, ...describeCoordinates(job.surface ?? [])];
}

export const section: Kind<SectionJob<Formula>, SectionProblem> = {
  schema: {
    fields: {
      surface: list(FUNCTION, 3, 3, "three coordinates, each a formula in t and s"),
      patch: controls(controlPoints(3), "rows of control points"),
      with: SPACE_EQUATION,
    },
    required: [["surface", "patch"], ["with"]],
    exclusive: [["surface", "patch"]],
  },
  letters: () => ({ standard: ["t", "s"] }),
  problem,
  describe,
  scenery: ({ patch, surface, with: cut }) => ({
    surface: { patch, surface },
    quadrics: cut.totalDegree() <= 2 ? [cut] : [],
  }),
  dimension: () => 3,
  showsIsolated: false,
  model: sectionModel,
};
