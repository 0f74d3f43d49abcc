import type { Budget } from "../input/budget.js";
import {
  describeValue,
  type Fields,
  fieldError,
  isGiven,
  isRecord,
  type Reading,
  readParameters,
  record,
  text,
  word,
} from "../input/fields.js";
import { standardizeLetters } from "../input/letters.js";
import { listOf, quote } from "../input/source.js";
import type { HypertopoError } from "../support/errors.js";
import { KINDS, type KindName, kindOf } from "./table.js";

/** A job whose fields its kind has read. Each formula is a syntax tree in the standard letters. */
export interface CheckedJob {
  readonly kind?: KindName;
  readonly name?: string;
}

const NAMES = Object.keys(KINDS) as KindName[];
const readKind = word(...NAMES);

function readFormat(format: unknown, field: string): 1 {
  if (format === 1) return format;
  const advice = typeof format === "number" && format > 1 ? "; this job needs a later release of hypertopo" : "";
  throw fieldError(field, `expected 1, the version of the job format, but found ${describeValue(format)}${advice}`);
}

/** The parameters are read first, and are written out in the formulas of a checked job. */
const COMMON_FIELDS = { name: text, kind: readKind, format: readFormat, parameters: (): undefined => undefined };

/** Fields that, together, only a result has: a drawing, a batch's line, an equation or an outline. */
const RESULT_FIELDS = [["vertices", "edges"], ["digest"], ["degree", "terms"], ["contours"]];

export function resultAsJob(): HypertopoError {
  return fieldError("", "this is a result of hypertopo, not a job; give the job or the text that it came from");
}

function isResult(value: Fields): boolean {
  return RESULT_FIELDS.some((fields) => fields.every((field) => Object.hasOwn(value, field)));
}

function adviceOn(field: string, known: readonly string[]): string | undefined {
  const owners = NAMES.filter((name) => Object.hasOwn(KINDS[name].schema.fields, field));
  if (owners.length === 0) return undefined;
  const kinds = owners.map((owner) => (owner === "curve" ? 'no "kind"' : `"kind": "${owner}"`));
  return `it belongs to a job with ${listOf(kinds, "or")}, and this job's fields are ${listOf(known.map(quote))}`;
}

/** Checks a job, or the draft of one that a text has given, against its kind. */
export function checkJob(job: unknown, budget: Budget, onRead?: (reading: Reading) => void): CheckedJob {
  if (!isRecord(job)) {
    const advice = typeof job === "string" ? "; parseJob turns text into a job" : "";
    throw fieldError("", `a job is an object with fields, but found ${describeValue(job)}${advice}`);
  }
  if (isResult(job)) throw resultAsJob();
  // A job of a later format may have kinds and fields that are unknown here.
  if (isGiven(job.format)) readFormat(job.format, "format");
  const reading: Reading = { budget, formulas: [], parameters: readParameters(job.parameters, "parameters", budget) };
  const kind = kindOf({ kind: isGiven(job.kind) ? readKind(job.kind, "kind", reading) : undefined });
  const fields = { ...kind.schema.fields, ...COMMON_FIELDS };
  const checked = record({ ...kind.schema, fields }, (field) => adviceOn(field, Object.keys(fields)))(job, "", reading);
  standardizeLetters(reading.formulas, kind.letters?.(checked));
  onRead?.(reading);
  return checked;
}
