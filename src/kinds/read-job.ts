import { Budget, withinEngineLimits } from "../input/budget.js";
import type { Limits } from "../input/limits.js";
import { checkJob } from "./check-job.js";
import { type Job, kindOf, type Problem } from "./table.js";

/** Describing expands nothing, so it needs no limits, and takes a job that was read with raised ones. */
const NO_LIMIT = Number.POSITIVE_INFINITY;
const UNLIMITED = { length: NO_LIMIT, nesting: NO_LIMIT, degree: NO_LIMIT, digits: NO_LIMIT, work: NO_LIMIT };

/** The exact problem that `job` states. Anything that is not a valid job gives a `HypertopoError`. */
export function readJob(job: unknown, limits?: Partial<Limits>): { name?: string; problem: Problem } {
  return withinEngineLimits(() => {
    const budget = new Budget(limits);
    const checked = checkJob(job, budget);
    const problem = kindOf(checked).problem(checked, budget);
    return checked.name === undefined ? { problem } : { name: checked.name, problem };
  });
}

/** The curve of a valid job as it was understood, line by line, in the standard letters and with every product shown. */
export function describeJob(job: Job): string[] {
  return withinEngineLimits(() => {
    const checked = checkJob(job, new Budget(UNLIMITED));
    return kindOf(checked).describe(checked);
  });
}
