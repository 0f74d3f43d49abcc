import { expected, fieldError, isRecord, type Reader, type Reading, record, word } from "../input/fields.js";
import type { Decimal, Shape } from "../kinds/path/job.js";
import { exactDecimal, type PathProblem, problemOf, SHAPE_SCHEMA } from "../kinds/path/problem.js";
import { scaleOf, shapeOf } from "../kinds/path/shape.js";
import { outlineOf } from "../output/outline/outline.js";
import { withDeadline } from "../support/deadline.js";
import type { Outline } from "../types/outline.js";
import { type OptionNames, unknownOptions, withWarnings } from "./unknown-options.js";

export interface OutlineOptions {
  /** How far the outline may be from the true border. By default at most 1/4000 of the shape's size. */
  readonly tolerance?: Decimal | undefined;
  /** In seconds. */
  readonly timeout?: number | undefined;
}

/** A path job. Here its `kind` may be left out. */
export type OutlineJob = Shape & { readonly kind?: "path"; readonly name?: string; readonly format?: 1 };

const OPTION_NAMES: OptionNames<OutlineOptions> = { tolerance: true, timeout: true };

const readFormat: Reader = (format, field) => {
  if (format !== 1) throw expected("1, the version of the job format", format, field);
  return format;
};

const readName: Reader = (name, field) => {
  if (typeof name !== "string") throw expected("text", name, field);
  return name;
};

/** No field of a path job is a formula, so its readers draw on no budget, and the code for formulas is not loaded. */
const WITHOUT_FORMULAS = {} as Reading;

const readFields = record({
  ...SHAPE_SCHEMA,
  fields: { ...SHAPE_SCHEMA.fields, name: readName, kind: word("path"), format: readFormat },
});

export function readOutlineJob(job: unknown): { problem: PathProblem; name: string | undefined } {
  if (!isRecord(job)) throw expected('a job such as { d: "M0 0H4V3Z", offset: 1 }', job, "");
  const checked = readFields(job, "", WITHOUT_FORMULAS) as unknown as OutlineJob;
  return { problem: problemOf(checked), name: checked.name };
}

export function secondsOf({ timeout }: Pick<OutlineOptions, "timeout">): number | undefined {
  if (timeout !== undefined && !(timeout > 0))
    throw fieldError("timeout", "expected a number of seconds greater than 0");
  return timeout;
}

function toleranceOf({ tolerance }: OutlineOptions): number | undefined {
  if (tolerance === undefined) return undefined;
  if (exactDecimal(tolerance, "tolerance").sign() <= 0)
    throw fieldError("tolerance", "the tolerance must be greater than 0");
  return Number(tolerance);
}

/** The border of a shape, as path data and as contours. A job that is refused or runs out of time throws a `HypertopoError`. */
export function outline(job: OutlineJob, options: OutlineOptions = {}): Outline {
  return withDeadline(secondsOf(options), () => {
    const tolerance = toleranceOf(options);
    const { problem, name } = readOutlineJob(job);
    const result = outlineOf(shapeOf(problem), tolerance, () => scaleOf(problem));
    return withWarnings(name === undefined ? result : { name, ...result }, unknownOptions(options, OPTION_NAMES));
  });
}
