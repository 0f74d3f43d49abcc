import { nameOf, type PathModel } from "../../curves/bezier/arranged.js";
import { runsOf } from "../../curves/bezier/shape/runs.js";
import { excerpt } from "../../input/source.js";
import type { Kind } from "../kind.js";
import type { PathJob, Shape } from "./job.js";
import { type PathProblem, problemOf, SHAPE_SCHEMA } from "./problem.js";
import { shapeOf } from "./shape.js";

const SHOWN_PATHS = 8;

function describe({ d, operation = "union", fillRule = "nonzero", stroke, offset, ...pen }: Shape): string[] {
  const operands = typeof d === "string" ? [d] : d;
  const what = stroke === undefined ? `${fillRule} fill` : `stroke of width ${stroke} with ${pen.cap ?? "round"} caps`;
  const heading = [
    `the border of the ${operands.length > 1 ? `${operation} of the ` : ""}${what}`,
    offset !== undefined && `offset by ${offset}`,
    (stroke ?? offset) !== undefined && `with ${pen.join ?? "round"} joins`,
    pen.dash && `dashed ${pen.dash.slice(0, SHOWN_PATHS).join(" ")}`,
  ];
  const shown = operands
    .slice(0, SHOWN_PATHS)
    .flatMap((own) => (typeof own === "string" ? [excerpt(own, 72)] : describe(own)));
  const rest = operands.length > SHOWN_PATHS ? [`and ${operands.length - SHOWN_PATHS} more`] : [];
  return [`${heading.filter(Boolean).join(", ")}, of`, ...[...shown, ...rest].map((line) => `  ${line}`)];
}

export const path: Kind<PathJob, PathProblem, PathModel> = {
  schema: SHAPE_SCHEMA,
  problem: (job) => problemOf(job),
  describe,
  scenery: () => ({}),
  dimension: () => 2,
  showsIsolated: false,
  model: (problem) => ({
    dimension: 2,
    runs: () =>
      shapeOf(problem).flatMap((contour) =>
        runsOf(contour).map(({ arcs }) => ({ arcs, name: nameOf(arcs[0].origin) })),
      ),
  }),
};
