import { Budget } from "../input/budget.js";
import type { Limits } from "../input/limits.js";
import { checkJob } from "../kinds/check-job.js";
import { printJob } from "../kinds/parse-job.js";
import type { Scenery } from "../kinds/scenery.js";
import { type Job, kindOf } from "../kinds/table.js";

/** What can be said of a job without analysing it. */
export interface Inspection {
  readonly dimension: number;
  readonly description: string[];
  readonly showsIsolated: boolean;
  readonly scenery?: Scenery;
}

export function inspect(job: Job, limits?: Partial<Limits>): Inspection {
  const budget = new Budget(limits);
  const checked = checkJob(job, budget);
  const kind = kindOf(checked);
  const problem = kind.problem(checked, budget);
  return {
    dimension: kind.dimension(problem),
    description: kind.describe(checked),
    showsIsolated: kind.showsIsolated,
    scenery: kind.scenery?.(problem, printJob(checked)),
  };
}

/** What a picture shows beside a job's curve: the base of an offset or of a grown shape, or a bisector's two curves. */
export function guidesOf(job: Job, limits?: Partial<Limits>): Scenery["guides"] {
  if (job.kind === "offset" || job.kind === "bisector") return inspect(job, limits).scenery?.guides;
  const isGrown = job.kind === "path" && Number(job.offset ?? 0) !== 0;
  return isGrown ? { label: "base shape", jobs: [{ ...job, offset: 0 }] } : undefined;
}
