import { HypertopoError, type Job, parseJob } from "../../../src/index.js";
import type { TypedParameter } from "./protocol.js";

const DEFINITION =
  /(?<=^|[;,\n])\s*(\p{L}[\p{L}\d_]*)\s*:?=\s*(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?=[ \t]*(?:$|[;,\n]))/dgu;
const MOST_SLIDERS = 8;

/** Only the reader can tell a definition such as `a = 1` from an equation such as `z = 1`. */
function isParameter(text: string, job: Job, name: string, value: string): boolean {
  try {
    return JSON.stringify(parseJob(text, { parameters: { [name]: value } })) === JSON.stringify(job);
  } catch (error) {
    if (error instanceof HypertopoError) return false;
    throw error;
  }
}

/** The parameters that a text defines as plain numbers. */
export function typedParameters(text: string, job: Job): TypedParameter[] {
  const definitions = [...text.matchAll(DEFINITION)].slice(0, MOST_SLIDERS);
  return definitions
    .filter(([, name, value]) => isParameter(text, job, name, value))
    .map(({ 1: name, 2: value, indices }) => ({ name, value, start: indices?.[2]?.[0] as number }));
}
