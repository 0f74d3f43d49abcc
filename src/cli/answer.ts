import { topology } from "../index.js";
import type { Job } from "../kinds/table.js";
import type { Answer } from "../output/summary.js";
import { knotInvariants, regions } from "../render.js";
import { type Format, optionsOf, type ResultFlags } from "./flags.js";

/** A job's result, with the regions or the knot invariants if the flags ask for them. */
export function answer(job: Job, flags: ResultFlags, format?: Format): Answer {
  const options = optionsOf(flags, format);
  const result = topology(job, options);
  if (!flags.regions && !flags.knots) return result;
  // Both read the drawing. The exact one has the same vertices and edges, and is always faithful.
  const faithful = result.faithful ? result : topology(job, { ...options, exact: true, digits: undefined });
  // With both flags, as for a batch of plane and space curves, each applies where it can.
  if (flags.regions && (result.dimension === 2 || !flags.knots)) return { ...result, regions: regions(faithful) };
  return { ...result, knotInvariants: knotInvariants(faithful) };
}
