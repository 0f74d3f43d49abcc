/** The lines that a batch writes. */
import { createHash } from "node:crypto";
import type { ResultFlags } from "../flags.js";
import { jsonLine } from "../json.js";
import type { JobLine } from "./lines.js";

export interface Failure {
  readonly line: number;
  readonly error: string;
  /** One of the library's error codes, or `memory`, or `internal` for a bug. */
  readonly code: string;
}

export interface Outcome {
  /** The output line, with its line end. */
  readonly text: string;
  readonly failure?: Failure;
}

/** Every line starts like this, so a torn one can be told from someone else's file. */
export const RECORD_START = '{"format":';

/**
 * Ties an output line to its job and to the flags that shape its result, so that --resume cannot mix two runs.
 * The limits are left out, because raising them changes no result. Stored files depend on this exact recipe.
 */
export function digestOf(job: JobLine, flags: ResultFlags): string {
  const { exact, isolated, tolerance, view, regions, knots } = flags;
  const question = JSON.stringify({ job: job.text.trim(), exact, isolated, tolerance, view, regions, knots });
  return createHash("sha256").update(question).digest("hex").slice(0, 16);
}

export function succeeded(job: JobLine, flags: ResultFlags, answer: object): Outcome {
  return { text: jsonLine({ format: 1, ...answer, digest: digestOf(job, flags) }) };
}

export function failed(
  job: JobLine,
  flags: ResultFlags,
  cause: { code: string; message: string },
  name?: string,
): Outcome {
  const failure = { line: job.number, error: cause.message, code: cause.code };
  return { text: jsonLine({ format: 1, name, ...failure, digest: digestOf(job, flags) }), failure };
}

/** What a stored line says of its job, or `undefined` if no batch wrote it. */
export function readRecord(text: string): { digest: string; failure?: Failure } | undefined {
  try {
    const { digest, line, error, code } = JSON.parse(text);
    if (typeof digest !== "string") return undefined;
    return { digest, failure: error === undefined ? undefined : { line, error, code } };
  } catch {
    return undefined;
  }
}
