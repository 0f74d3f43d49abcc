import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import { type Formula, hasRoot } from "../../input/expression/syntax.js";
import { formula, list, word } from "../../input/fields.js";
import type { Kind } from "../kind.js";
import { describeCoordinates, describeEquation, describeRange } from "../shared/describe.js";
import { FUNCTION, RANGE } from "../shared/fields.js";
import type { CurveJob, CurveProblem } from "./job.js";
import { plainCurveModel } from "./model.js";
import { curveProblem } from "./problem.js";

function describe({ curve, map, sign, range }: CurveJob<Formula>): string[] {
  const lines = curve === undefined ? [] : [describeEquation(curve)];
  lines.push(...(map === undefined ? ["x = t", "y = s"] : describeCoordinates(map)), ...describeRange(range));
  if (sign !== undefined) lines.push(sign === "positive" ? "s >= 0" : "s <= 0");
  if (lines.some((line) => /[±∓]/.test(line))) lines.push("with both signs of the square root");
  else if (map?.some(({ node }) => hasRoot(node))) lines.push("with the non-negative square root");
  return lines;
}

export const curve: Kind<CurveJob<Formula>, CurveProblem, Model | ImplicitModel> = {
  schema: {
    fields: {
      curve: formula("parameters", 'an equation, such as "s^2 = t^3 - t"'),
      map: list(FUNCTION, 2, 3, "two or three coordinates"),
      range: RANGE,
      sign: word("positive", "negative"),
    },
    required: [["curve", "map"]],
  },
  letters: ({ curve }) => (curve ? { standard: ["t", "s"], startsWithEquation: true } : { standard: ["t"] }),
  problem: curveProblem,
  describe,
  dimension: ({ map }) => map.length,
  showsIsolated: false,
  model: plainCurveModel,
};
