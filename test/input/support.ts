import { parseJob } from "../../src/index.js";
import { readJob } from "../../src/kinds/read-job.js";
import { HypertopoError } from "../../src/support/errors.js";

/** The error that `work` throws, which must be one of ours. */
export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof HypertopoError) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}

/** A job's problem as plain strings, expanded, so that two spellings of one curve compare equal. */
export function expanded(job) {
  const { problem } = readJob(job);
  const names = problem.kind === "curve" ? ["t", "s"] : ["x", "y", "z"];
  const text = (polynomial) => polynomial.toString(names);
  return {
    kind: problem.kind,
    equations: (problem.factors ?? problem.surfaces)?.map((polynomial) => text(polynomial.primitive())),
    map: problem.map?.map(({ numerator, denominator }) => `(${text(numerator)})/(${text(denominator)})`),
    range: problem.range?.map(String),
    sign: problem.sign,
  };
}

export function expandedText(text) {
  return expanded(parseJob(text));
}
