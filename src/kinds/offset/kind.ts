import type { PathModel } from "../../curves/bezier/arranged.js";
import type { Model } from "../../curves/radical/model.js";
import type { Budget } from "../../input/budget.js";
import { print } from "../../input/expression/print.js";
import type { Formula } from "../../input/expression/syntax.js";
import { fieldError, flag, list, word } from "../../input/fields.js";
import { toFractions, toPoint, toRange, toRational } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { NO_OFFSET } from "../scenery.js";
import { describeCoordinates, describePoint, describeRange } from "../shared/describe.js";
import { BASE, controlPoints, NUMBER, RANGE } from "../shared/fields.js";
import type { OffsetJob, OffsetProblem } from "./job.js";
import { offsetModel } from "./model.js";
import { trimmedModel } from "./trimmed.js";

function describe({ base, bezier, weights, distance, side = "both", range, trim }: OffsetJob<Formula>): string[] {
  const heading = `${trim ? "trimmed " : ""}offset by ${print(distance.node)} ${side === "both" ? "on both sides" : `to the ${side}`} of`;
  const curve = base ? describeCoordinates(base) : [`the Bézier curve ${bezier?.map(describePoint).join(", ")}`];
  return [
    heading,
    ...curve,
    ...(weights ? [`with the weights ${describePoint(weights)}`] : []),
    ...describeRange(range),
  ];
}

function weightsOf(
  { bezier, weights, trim, range }: OffsetJob<Formula>,
  budget: Budget,
): Pick<OffsetProblem, "weights"> {
  if (trim && bezier === undefined)
    throw fieldError("trim", 'only the offset of a "bezier" can be trimmed', "unsupported");
  if (trim && range !== undefined)
    throw fieldError(
      "range",
      "a trimmed offset is that of the whole Bézier; give the control points of the part",
      "unsupported",
    );
  if (weights === undefined) return {};
  if (bezier === undefined) throw fieldError("weights", 'weights belong to a "bezier"');
  if (weights.length !== bezier.length)
    throw fieldError(
      "weights",
      `expected one for each of the ${bezier.length} control points, but found ${weights.length}`,
    );
  const values = toPoint(weights, budget);
  const wrong = values.findIndex((weight) => weight.sign() <= 0);
  if (wrong >= 0) throw fieldError(`weights[${wrong}]`, "a weight must be greater than 0");
  return { weights: values };
}

export const offset: Kind<OffsetJob<Formula>, OffsetProblem, Model | PathModel> = {
  schema: {
    fields: {
      base: BASE,
      bezier: controlPoints(2),
      weights: list(NUMBER, 2, Number.POSITIVE_INFINITY, "numbers, one for each control point"),
      distance: NUMBER,
      side: word("left", "right", "both"),
      range: RANGE,
      trim: flag,
    },
    required: [["base", "bezier"], ["distance"]],
    exclusive: [["base", "bezier"]],
  },
  problem: (job, budget) => ({
    kind: "offset",
    ...(job.base && { base: toFractions(job.base, budget) }),
    ...(job.bezier && { bezier: job.bezier.map((point) => toPoint(point, budget)) }),
    ...weightsOf(job, budget),
    trim: job.trim ?? false,
    distance: toRational(job.distance, budget),
    side: job.side ?? "both",
    ...toRange(job.range, budget),
  }),
  describe,
  scenery: ({ bezier, distance }, job) => ({
    guides: { label: "base curve", jobs: [{ ...job, ...NO_OFFSET }] },
    controlPoints: bezier,
    distance,
  }),
  dimension: () => 2,
  showsIsolated: false,
  model: (problem) => (problem.trim && problem.distance.sign() !== 0 ? trimmedModel(problem) : offsetModel(problem)),
};
