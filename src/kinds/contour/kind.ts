import type { Budget } from "../../input/budget.js";
import { print } from "../../input/expression/print.js";
import type { Formula } from "../../input/expression/syntax.js";
import { fieldError, list } from "../../input/fields.js";
import { toFraction, toFractions, toPoint } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { describeCoordinates, describePoint } from "../shared/describe.js";
import { FUNCTION, NUMBER } from "../shared/fields.js";
import type { ContourJob, ContourProblem } from "./job.js";
import { contourModel } from "./model.js";

function problem(job: ContourJob<Formula>, budget: Budget): ContourProblem {
  const direction = toPoint(job.direction, budget);
  if (direction.every((entry) => entry.sign() === 0)) throw fieldError("direction", "the direction cannot be zero");
  return { kind: "contour", spine: toFractions(job.spine, budget), radius: toFraction(job.radius, budget), direction };
}

export const contour: Kind<ContourJob<Formula>, ContourProblem> = {
  schema: {
    fields: {
      spine: list(FUNCTION, 3, 3, "three coordinates, x(t), y(t) and z(t)"),
      radius: FUNCTION,
      direction: list(NUMBER, 3, 3, "three numbers"),
    },
    required: [["spine"], ["radius"], ["direction"]],
  },
  problem,
  describe: ({ spine, radius, direction }) => [
    `contour, seen along ${describePoint(direction)}, of the canal surface of radius ${print(radius.node)} around`,
    ...describeCoordinates(spine),
  ],
  scenery: ({ spine, radius }, job) => ({
    guides: { label: "spine", jobs: [{ map: job.spine }] },
    surfaces: [{ spine, radius }],
  }),
  dimension: () => 3,
  showsIsolated: false,
  model: contourModel,
};
