import type { Formula } from "../../input/expression/syntax.js";
import { toFractions, toPolynomial } from "../../input/values.js";
import type { Kind } from "../kind.js";
import { NO_OFFSET } from "../scenery.js";
import { describeCoordinates, describeEquation } from "../shared/describe.js";
import { BASE, PLANE_EQUATION } from "../shared/fields.js";
import type { BisectorJob, BisectorProblem } from "./job.js";
import { bisectorModel } from "./model.js";

export const bisector: Kind<BisectorJob<Formula>, BisectorProblem> = {
  schema: { fields: { base: BASE, with: PLANE_EQUATION }, required: [["base"], ["with"]] },
  problem: (job, budget) => ({
    kind: "bisector",
    base: toFractions(job.base, budget),
    with: toPolynomial(job.with, budget),
  }),
  describe: (job) => [`bisector of ${describeEquation(job.with)} and`, ...describeCoordinates(job.base)],
  scenery: (_, job) => ({
    guides: {
      label: "given curves",
      jobs: [
        { base: job.base, ...NO_OFFSET },
        { kind: "implicit", equation: job.with },
      ],
    },
  }),
  dimension: () => 2,
  showsIsolated: false,
  model: bisectorModel,
};
