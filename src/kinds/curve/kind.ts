import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import { type Formula, hasRoot } from "../../input/expression/syntax.js";
import { flag, formula, list, word } from "../../input/fields.js";
import type { Finishing } from "../finish.js";
import type { Kind } from "../kind.js";
import { describeCoordinates, describeEquation, describeRange } from "../shared/describe.js";
import { FUNCTION, OPEN_RANGE } from "../shared/fields.js";
import { withCovers } from "./covers.js";
import type { CurveJob, CurveProblem } from "./job.js";
import { plainCurveModel } from "./model.js";
import { curveProblem } from "./problem.js";
import { symbolicCurveModel } from "./symbolic/model.js";
import type { SymbolicCurveProblem } from "./symbolic/problem.js";

function describe({ curve, map, sign, range }: CurveJob<Formula>): string[] {
  const lines = curve === undefined ? [] : [describeEquation(curve)];
  lines.push(...(map === undefined ? ["x = t", "y = s"] : describeCoordinates(map)), ...describeRange(range));
  if (sign !== undefined) lines.push(sign === "positive" ? "s >= 0" : "s <= 0");
  if (lines.some((line) => /[±∓]/.test(line))) lines.push("with both signs of the square root");
  else if (map?.some(({ node }) => hasRoot(node))) lines.push("with the non-negative square root");
  return lines;
}

export type CurveModel = (Model | ImplicitModel) & Finishing;

export function curveModel(problem: CurveProblem | SymbolicCurveProblem, isolated: boolean): CurveModel {
  if ("loci" in problem) return symbolicCurveModel(problem, isolated);
  const { covers = false, range, sign, factors = [] } = problem;
  // Several components may overlap each other, so there the count of arcs on an edge does not show a cover.
  const isLimited = (range ?? sign) !== undefined && factors.length <= 1;
  // The root of a number in a map becomes one sign of s on a curve such as s² = 2.
  const hasConjugates = sign !== undefined && factors.some((f) => f.degreeIn(0) === 0 && f.degreeIn(1) === 2);
  return {
    ...withCovers(plainCurveModel(problem, isolated, covers || isLimited), { covers, isLimited }),
    hasConjugates,
  };
}

export const curve: Kind<CurveJob<Formula>, CurveProblem | SymbolicCurveProblem, CurveModel> = {
  schema: {
    fields: {
      curve: formula("parameters", 'an equation, such as "s^2 = t^3 - t"'),
      map: list(FUNCTION, 2, 3, "two or three coordinates"),
      range: OPEN_RANGE,
      sign: word("positive", "negative"),
      covers: flag,
    },
    required: [["curve", "map"]],
  },
  letters: ({ curve }) => (curve ? { standard: ["t", "s"], startsWithEquation: true } : { standard: ["t"] }),
  problem: curveProblem,
  describe,
  dimension: (problem) => ("loci" in problem ? problem.dimension : problem.map.length),
  showsIsolated: false,
  model: curveModel,
};
