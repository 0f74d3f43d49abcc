import { print } from "../../input/expression/print.js";
import type { Formula } from "../../input/expression/syntax.js";
import { word } from "../../input/fields.js";
import { toFractions, toPoint, toRange, toRational } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { NO_OFFSET } from "../scenery.js";
import { describeCoordinates, describePoint, describeRange } from "../shared/describe.js";
import { BASE, controlPoints, NUMBER, RANGE } from "../shared/fields.js";
import type { OffsetJob, OffsetProblem } from "./job.js";
import { offsetModel } from "./model.js";

function describe({ base, bezier, distance, side = "both", range }: OffsetJob<Formula>): string[] {
  const heading = `offset by ${print(distance.node)} ${side === "both" ? "on both sides" : `to the ${side}`} of`;
  const curve = base ? describeCoordinates(base) : [`the Bézier curve ${bezier?.map(describePoint).join(", ")}`];
  return [heading, ...curve, ...describeRange(range)];
}

export const offset: Kind<OffsetJob<Formula>, OffsetProblem> = {
  schema: {
    fields: {
      base: BASE,
      bezier: controlPoints(2),
      distance: NUMBER,
      side: word("left", "right", "both"),
      range: RANGE,
    },
    required: [["base", "bezier"], ["distance"]],
    exclusive: [["base", "bezier"]],
  },
  problem: (job, budget) => ({
    kind: "offset",
    ...(job.base && { base: toFractions(job.base, budget) }),
    ...(job.bezier && { bezier: job.bezier.map((point) => toPoint(point, budget)) }),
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
  model: offsetModel,
};
