import type { ImplicitModel } from "../../curves/implicit/model.js";
import { ifRational } from "../../input/expression/beyond-rational.js";
import type { Formula } from "../../input/expression/syntax.js";
import { toFactors } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { describeEquation } from "../shared/describe.js";
import { PLANE_EQUATION } from "../shared/fields.js";
import type { ModelWithEquation } from "../shared/implicit-equation.js";
import type { ImplicitJob, ImplicitProblem } from "./job.js";
import { implicitModel } from "./model.js";
import { type SymbolicImplicitProblem, symbolicImplicitModel, symbolicImplicitProblem } from "./symbolic.js";

export const implicit: Kind<
  ImplicitJob<Formula>,
  ImplicitProblem | SymbolicImplicitProblem,
  ModelWithEquation | ImplicitModel
> = {
  schema: { fields: { equation: PLANE_EQUATION }, required: [["equation"]] },
  problem: ({ equation }, budget) =>
    ifRational((): ImplicitProblem => ({ kind: "implicit", factors: toFactors(equation, budget) })) ??
    symbolicImplicitProblem(equation, budget),
  describe: ({ equation }) => [describeEquation(equation)],
  dimension: () => 2,
  showsIsolated: true,
  model: (problem) => ("loci" in problem ? symbolicImplicitModel(problem) : implicitModel(problem)),
};
