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

/** The lines of consecutive jobs. As one text they pass between threads far more cheaply than one by one. */
export interface Outcomes {
  readonly count: number;
  readonly text: string;
  readonly failures: readonly Failure[];
}

export const NO_OUTCOMES: Outcomes = { count: 0, text: "", failures: [] };

export function joined(first: Outcomes, second: Outcomes): Outcomes {
  const failures = second.failures.length === 0 ? first.failures : [...first.failures, ...second.failures];
  return { count: first.count + second.count, text: first.text + second.text, failures };
}

/** Every line starts like this, so a torn one can be told from someone else's file. */
export const RECORD_START = '{"format":';

/**
 * Ties an output line to its job and to the flags that shape its result, so that --resume cannot mix two runs.
 * The limits are left out, because raising them changes no result. Stored files depend on this exact recipe.
 */
export function digestOf(job: JobLine, flags: ResultFlags): string {
  const { exact, isolated, tolerance, view, regions, knots, classify, parameters } = flags;
  const outline = flags.format === "outline" || undefined;
  const question = JSON.stringify({
    job: job.text.trim(),
    exact,
    isolated,
    tolerance,
    view,
    regions,
    knots,
    classify,
    outline,
    parameters,
    clip: flags.clip,
    fit: flags.fit,
    digits: flags.digits,
    algebraic: flags.algebraic,
  });
  return createHash("sha256").update(question).digest("hex").slice(0, 16);
}

export function succeeded(job: JobLine, flags: ResultFlags, answer: object): Outcomes {
  return { count: 1, text: jsonLine({ format: 1, ...answer, digest: digestOf(job, flags) }), failures: [] };
}

export function failed(
  job: JobLine,
  flags: ResultFlags,
  cause: { code: string; message: string },
  name?: string,
): Outcomes {
  const failure = { line: job.number, error: cause.message, code: cause.code };
  const text = jsonLine({ format: 1, name, ...failure, digest: digestOf(job, flags) });
  return { count: 1, text, failures: [failure] };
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
