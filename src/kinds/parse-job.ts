import { Budget, withinEngineLimits } from "../input/budget.js";
import { print } from "../input/expression/print.js";
import { isFormula } from "../input/expression/syntax.js";
import { isRecord } from "../input/fields.js";
import { looksLikeJson, readJson } from "../input/json.js";
import type { Limits } from "../input/limits.js";
import { Source } from "../input/source.js";
import { interpret } from "../input/text/interpret.js";
import { readStatements } from "../input/text/statements.js";
import { HypertopoError } from "../support/errors.js";
import { type CheckedJob, checkJob } from "./check-job.js";
import { readJob } from "./read-job.js";
import { type Job, kindOf } from "./table.js";

/** A checked value as plain data again, with its formulas as text. */
function printed(value: unknown): unknown {
  if (isFormula(value)) return print(value.node);
  if (Array.isArray(value)) return value.map(printed);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([field, entry]) => [field, printed(entry)]));
}

/** A checked job in the standard spelling. */
export function printJob({ kind, ...fields }: CheckedJob): Job {
  return printed({ ...(kind !== undefined && { kind }), ...fields }) as Job;
}

const WORD_FIELDS = ["kind", "side", "sign", "fillRule", "operation", "join", "cap"];

function parseJson(source: Source, budget: Budget): Job {
  const { value, offsets } = readJson(source, budget);
  try {
    readJob(value, budget.limits);
  } catch (error) {
    if (!(error instanceof HypertopoError) || error.place.column !== undefined) throw error;
    // A fault in a field as a whole is shown at the field's name.
    const { field = "" } = error.place;
    const offset = offsets.get(field.replace(/(\[\d+\])+$/, ""));
    if (field === "" || offset === undefined) throw error;
    const cause = error.message.slice(`${field}: `.length);
    throw new HypertopoError(error.code, cause, { field, ...source.placeOf(offset) });
  }
  // The reader forgives null for a field that is left out, and capitals in a word. The type `Job` has neither.
  const fields = Object.entries(value as object)
    .map(([field, entry]) => [field, WORD_FIELDS.includes(field) ? entry?.trim().toLowerCase() : entry])
    .filter(([field, entry]) => entry !== null && entry !== undefined && !(field === "kind" && entry === "curve"));
  return Object.fromEntries(fields);
}

/** The checked job that `text` states, as JSON or as equations. */
export function parseText(text: string, options: { limits?: Partial<Limits> } = {}): Job {
  if (typeof text !== "string") throw new HypertopoError("invalid-job", "parseJob takes a string");
  return withinEngineLimits(() => {
    const budget = new Budget(options.limits);
    budget.read(text.length);
    const source = new Source(text.replace(/^\ufeff+/, ""));
    if (looksLikeJson(source.text)) return parseJson(source, budget);
    const job = checkJob(interpret(readStatements(source, budget), source, budget), budget);
    // Evaluated here, a fault is shown at its place in the text.
    kindOf(job).problem(job, budget);
    return printJob(job);
  });
}
