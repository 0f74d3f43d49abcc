import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Budget } from "../../input/budget.js";
import type { Formula } from "../../input/expression/syntax.js";
import { list } from "../../input/fields.js";
import { formulaError, toPolynomial } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { describeEquation } from "../shared/describe.js";
import { SPACE_EQUATION } from "../shared/fields.js";
import type { IntersectionJob, IntersectionProblem } from "./job.js";
import { intersectionModel } from "./model.js";

function toQuadric(equation: Formula, budget: Budget): MultiPolynomial {
  const surface = toPolynomial(equation, budget);
  const degree = surface.totalDegree();
  if (degree <= 2) return surface;
  const subject = degree === 3 ? "this is a cubic surface, of degree 3" : `this surface has degree ${degree}`;
  const cause = `${subject}, but an intersection takes planes and quadrics, of degree at most 2`;
  throw formulaError(equation, cause, "degree");
}

export const intersection: Kind<IntersectionJob<Formula>, IntersectionProblem> = {
  schema: { fields: { surfaces: list(SPACE_EQUATION, 2, 2, "two equations") }, required: [["surfaces"]] },
  problem: ({ surfaces: [first, second] }, budget) => ({
    kind: "intersection",
    surfaces: [toQuadric(first, budget), toQuadric(second, budget)],
  }),
  describe: ({ surfaces }) => ["intersection of", ...surfaces.map(describeEquation)],
  scenery: ({ surfaces }, job) => ({ quadrics: surfaces, movingSurface: job.surfaces[1] }),
  dimension: () => 3,
  showsIsolated: true,
  model: intersectionModel,
};
