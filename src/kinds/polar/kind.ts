import {
  callNode,
  type Formula,
  type Node,
  nameNode,
  namesIn,
  numberNode,
  productNode,
  replaceNames,
} from "../../input/expression/syntax.js";
import { formula, word } from "../../input/fields.js";
import type { CurveJob } from "../curve/job.js";
import { type CurveModel, curveModel } from "../curve/kind.js";
import { curveProblem } from "../curve/problem.js";
import type { Kind } from "../kind.js";
import { describeEquation, describeRange } from "../shared/describe.js";
import { OPEN_RANGE } from "../shared/fields.js";
import type { PolarJob, PolarProblem } from "./job.js";

/** The other side of an equation that has `name` alone on one side, and nowhere else. */
function solvedFor(name: string, equation: Node): Node | undefined {
  if (equation.type !== "relation" || equation.operators.join("") !== "=") return undefined;
  const side = equation.operands.findIndex((one) => one.type === "name" && one.name === name);
  const other = equation.operands[1 - side];
  return side >= 0 && !namesIn(other).has(name) ? other : undefined;
}

/** The same curve as a map, with the angle as t and r as s. */
function asCurve({ equation: { source, node }, range, sign }: PolarJob<Formula>): CurveJob<Formula> {
  const equation = replaceNames(node, ({ name, at }) => nameNode(name === "r" ? "s" : "t", at));
  const [t, s] = ["t", "s"].map((name) => nameNode(name, node.at));
  const mapOf = (radius: Node, angle: Node): Formula[] =>
    ["cos", "sin"].map((name) => ({ source, node: productNode(radius, callNode(name, [angle], node.at)) }));
  const direction = solvedFor("t", equation);
  if (direction && namesIn(direction).size === 0 && !range) {
    const zero = { source, node: numberNode("0", node.at) };
    return { map: mapOf(t, direction), range: [sign === "positive" ? zero : null, sign === "negative" ? zero : null] };
  }
  const radius = sign ? undefined : solvedFor("s", equation);
  return radius
    ? { map: mapOf(radius, t), range }
    : { curve: { source, node: equation }, map: mapOf(s, t), range, sign };
}

export const polar: Kind<PolarJob<Formula>, PolarProblem, CurveModel> = {
  schema: {
    fields: {
      equation: formula("polar", 'an equation, such as "r = 1 + cos(theta)"'),
      range: OPEN_RANGE,
      sign: word("positive", "negative"),
    },
    required: [["equation"]],
  },
  problem: (job, budget) => ({ kind: "polar", curve: curveProblem(asCurve(job), budget) }),
  describe: ({ equation, range, sign }) => [
    `${describeEquation(equation)} in polar coordinates`,
    ...describeRange(range, "theta"),
    ...(sign ? [sign === "positive" ? "r >= 0" : "r <= 0"] : []),
  ],
  dimension: () => 2,
  showsIsolated: false,
  model: ({ curve }, isolated) => curveModel(curve, isolated),
};
