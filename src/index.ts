import { analyse } from "./api/analyse.js";
import { clippedAsAsked, detailOf, timeoutOf, wantsIsolated } from "./api/check-options.js";
import { algebraic } from "./api/curve-of.js";
import { OPTION_NAMES, type Options } from "./api/options.js";
import { logWarnings, type Only, unknownOptions, withWarnings } from "./api/unknown-options.js";
import { requireExact } from "./kinds/finish.js";
import { parseText, type TextOptions } from "./kinds/parse-job.js";
import { readJob } from "./kinds/read-job.js";
import { type ImplicitEquation, implicitEquationOf } from "./kinds/shared/implicit-equation.js";
import type { Job } from "./kinds/table.js";
import { modelOf } from "./kinds/table.js";
import { withDeadline } from "./support/deadline.js";
import type { Coordinate, Result } from "./types/result.js";

export type { Limits } from "./input/limits.js";
export type { BisectorJob } from "./kinds/bisector/job.js";
export type { ContourJob } from "./kinds/contour/job.js";
export type { CurveJob } from "./kinds/curve/job.js";
export type { ImplicitJob } from "./kinds/implicit/job.js";
export type { IntersectionJob } from "./kinds/intersection/job.js";
export type { Expression } from "./kinds/kind.js";
export type { OffsetJob } from "./kinds/offset/job.js";
export type { PathJob } from "./kinds/path/job.js";
export type { PolarJob } from "./kinds/polar/job.js";
export type { SectionJob } from "./kinds/section/job.js";
export type { Primitive } from "./kinds/shared/primitives.js";
export { type ErrorCode, type ErrorPlace, HypertopoError } from "./support/errors.js";
export type { DrawingOptions } from "./types/options.js";
export type * from "./types/result.js";
export type { ImplicitEquation, Job, Options };

/**
 * The certified topology of a job's curve, as a drawing that is ambient isotopic to it.
 * A job that is refused or runs out of time throws a `HypertopoError`.
 */
export function topology<O extends Options & ({ exact: true } | { digits: number })>(
  job: Job,
  options: Only<O, Options>,
): Result<string>;
export function topology<O extends Options & { exact?: false; digits?: undefined }>(
  job: Job,
  options?: Only<O, Options>,
): Result<number>;
export function topology<O extends Options>(job: Job, options?: Only<O, Options>): Result<Coordinate>;
export function topology(job: Job, options: Options = {}): Result<Coordinate> {
  return withDeadline(timeoutOf(options), () => {
    const { name, problem } = readJob(job, options.limits);
    const isolated = wantsIsolated(options, problem);
    const model = clippedAsAsked(modelOf(problem, isolated), options);
    const result = analyse(
      model,
      { ...detailOf(options, model.dimension), isolated, classify: options.classify },
      name,
    );
    return withWarnings(result, unknownOptions(options, OPTION_NAMES));
  });
}

export type EquationOptions = Pick<Options, "timeout" | "limits">;

/** The square-free equation in x and y of a plane job's curve. `topology` never needs it. */
export function implicitEquation<O extends EquationOptions>(
  job: Job,
  options?: Only<O, EquationOptions>,
): ImplicitEquation;
export function implicitEquation(job: Job, options: EquationOptions = {}): ImplicitEquation {
  const equation = withDeadline(timeoutOf(options), () =>
    implicitEquationOf(
      requireExact(algebraic(modelOf(readJob(job, options.limits).problem, false)), "an equation over the integers"),
    ),
  );
  return withWarnings(equation, unknownOptions(options, { timeout: true, limits: true }));
}

export type ParseOptions = Pick<TextOptions, "limits" | "parameters">;

/**
 * The job that `text` states, as JSON or as equations in any of the spellings of docs/input.md.
 * The job is checked. Any text that gives none throws a `HypertopoError`.
 */
export function parseJob<O extends ParseOptions>(text: string, options?: Only<O, ParseOptions>): Job;
export function parseJob(text: string, options: ParseOptions = {}): Job {
  logWarnings(unknownOptions(options, { limits: true, parameters: true }));
  return parseText(text, { limits: options.limits, parameters: options.parameters });
}
