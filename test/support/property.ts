import fc from "fast-check";

/** Runs a property with a fixed seed, and shrinks a failure. HYPERTOPO_SEED and HYPERTOPO_RUNS (a factor) make a longer search. */
export function holds(property, runs = 100) {
  const seed = Number(process.env.HYPERTOPO_SEED ?? 1);
  fc.assert(property, { seed, numRuns: runs * Number(process.env.HYPERTOPO_RUNS ?? 1) });
}
