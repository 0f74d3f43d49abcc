import { analyse } from "./api/analyse.js";
import { detailOf, timeoutOf, wantsIsolated } from "./api/check-options.js";
import type { Options } from "./api/options.js";
import { readJob } from "./kinds/read-job.js";
import { type ImplicitEquation, implicitEquationOf } from "./kinds/shared/implicit-equation.js";
import type { Job } from "./kinds/table.js";
import { modelOf } from "./kinds/table.js";
import { withDeadline } from "./support/deadline.js";
import type { Coordinate, Result } from "./types/result.js";

export type { Limits } from "./input/limits.js";
export { parseJob } from "./kinds/parse-job.js";
export { type ErrorCode, type ErrorPlace, HypertopoError } from "./support/errors.js";
export type * from "./types/result.js";
export type { ImplicitEquation, Job, Options };

/**
 * The certified topology of a job's curve, as a drawing that is ambient isotopic to it.
 * A job that is refused or runs out of time throws a `HypertopoError`.
 */
export function topology(job: Job, options: Options & { exact: true }): Result<string>;
export function topology(job: Job, options?: Options & { exact?: false }): Result<number>;
export function topology(job: Job, options?: Options): Result<Coordinate>;
export function topology(job: Job, options: Options = {}): Result<Coordinate> {
  return withDeadline(timeoutOf(options), () => {
    const { name, problem } = readJob(job, options.limits);
    const isolated = wantsIsolated(options, problem);
    const model = modelOf(problem, isolated);
    return analyse(model, { ...detailOf(options, model.dimension), isolated }, name);
  });
}

/** The square-free equation in x and y of a plane job's curve. `topology` never needs it. */
export function implicitEquation(job: Job, options: Pick<Options, "timeout" | "limits"> = {}): ImplicitEquation {
  return withDeadline(timeoutOf(options), () =>
    implicitEquationOf(modelOf(readJob(job, options.limits).problem, false)),
  );
}
