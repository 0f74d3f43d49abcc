// What the benchmarks share: timing in a fresh process, and the look of a figure.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const shown = (n) => (n === undefined ? "" : Number(n.toPrecision(n < 100 ? 2 : 3)).toLocaleString("en"));

/** The median milliseconds of each job, and the peak memory. `how` may hold `options`, a picture's `format`, and `time`. */
export function measure(jobs, how = {}) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, JSON.stringify(how)], { input: JSON.stringify(jobs) }));
}
