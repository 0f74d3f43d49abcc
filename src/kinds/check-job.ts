import type { Budget } from "../input/budget.js";
import {
  describeValue,
  fieldError,
  isGiven,
  isRecord,
  type Reader,
  type Reading,
  record,
  text,
  word,
} from "../input/fields.js";
import { standardizeLetters } from "../input/letters.js";
import { listOf, quote } from "../input/source.js";
import { KINDS, type KindName, kindOf } from "./table.js";

/** A job whose fields its kind has read. Each formula is a syntax tree in the standard letters. */
export interface CheckedJob {
  readonly kind?: KindName;
  readonly name?: string;
}

const NAMES = Object.keys(KINDS) as KindName[];
const readKind = word(...NAMES);

const readFormat: Reader<1> = (format, field) => {
  if (format === 1) return format;
  const advice = typeof format === "number" && format > 1 ? "; this job needs a later release of hypertopo" : "";
  throw fieldError(field, `expected 1, the version of the job format, but found ${describeValue(format)}${advice}`);
};

const COMMON_FIELDS = { name: text, kind: readKind, format: readFormat };

function adviceOn(field: string, known: readonly string[]): string | undefined {
  const owners = NAMES.filter((name) => Object.hasOwn(KINDS[name].schema.fields, field));
  if (owners.length === 0) return undefined;
  const kinds = owners.map((owner) => (owner === "curve" ? 'no "kind"' : `"kind": "${owner}"`));
  return `it belongs to a job with ${listOf(kinds, "or")}, and this job's fields are ${listOf(known.map(quote))}`;
}

/** Checks a job, or the draft of one that a text has given, against its kind. */
export function checkJob(job: unknown, budget: Budget): CheckedJob {
  if (!isRecord(job)) {
    const advice = typeof job === "string" ? "; parseJob turns text into a job" : "";
    throw fieldError("", `a job is an object with fields, but found ${describeValue(job)}${advice}`);
  }
  const reading: Reading = { budget, formulas: [] };
  // A job of a later format may have kinds and fields that are unknown here.
  if (isGiven(job.format)) readFormat(job.format, "format", reading);
  const kind = kindOf({ kind: isGiven(job.kind) ? readKind(job.kind, "kind", reading) : undefined });
  const fields = { ...kind.schema.fields, ...COMMON_FIELDS };
  const checked = record({ ...kind.schema, fields }, (field) => adviceOn(field, Object.keys(fields)))(job, "", reading);
  standardizeLetters(reading.formulas, kind.letters?.(checked));
  return checked;
}
