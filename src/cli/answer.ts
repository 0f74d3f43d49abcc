import { topology } from "../index.js";
import type { Job } from "../input/job.js";
import type { Answer } from "../output/summary.js";
import { optionsOf, type ResultFlags } from "./flags.js";

/** Loads what the flags need, and returns the synchronous function from a job to its answer. */
export async function loadAnswerer(flags: ResultFlags): Promise<(job: Job) => Answer> {
  const options = optionsOf(flags);
  if (!flags.regions && !flags.knots) return (job) => topology(job, options);

  const { knotInvariants, regions } = await import("../render.js");
  return (job) => {
    const result = topology(job, options);
    // Both read the drawing. The exact one has the same vertices and edges, and is always faithful.
    const faithful = result.faithful ? result : topology(job, { ...options, exact: true });
    // With both flags, as for a batch of plane and space curves, each applies where it can.
    const wantsRegions = flags.regions && (result.dimension === 2 || !flags.knots);
    return wantsRegions
      ? { ...result, regions: regions(faithful) }
      : { ...result, knotInvariants: knotInvariants(faithful) };
  };
}
