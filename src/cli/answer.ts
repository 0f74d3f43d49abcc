import { topology } from "../index.js";
import type { Job } from "../input/job.js";
import type { Coordinate, Result } from "../result.js";
import { optionsOf, type ResultFlags } from "./flags.js";

export type Answer = Result<Coordinate>;

/** Loads what the flags need, and returns the synchronous function from a job to its answer. */
export async function loadAnswerer(flags: ResultFlags): Promise<(job: Job) => Answer> {
  const options = optionsOf(flags);
  return (job) => topology(job, options);
}
