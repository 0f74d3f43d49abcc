import { Budget, withinEngineLimits } from "../input/budget.js";
import { print } from "../input/expression/print.js";
import { isFormula } from "../input/expression/syntax.js";
import { fieldError, isRecord, readParameters } from "../input/fields.js";
import { looksLikeJson, readJson } from "../input/json.js";
import type { Limits } from "../input/limits.js";
import type { Parameters } from "../input/parameters.js";
import { quote, Source } from "../input/source.js";
import { interpret } from "../input/text/interpret.js";
import { readStatements } from "../input/text/statements.js";
import { HypertopoError } from "../support/errors.js";
import { type CheckedJob, checkJob, resultAsJob } from "./check-job.js";
import type { JobBase } from "./kind.js";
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

export interface TextOptions {
  readonly limits?: Partial<Limits>;
  /** Values for named constants. They take the place of any that the text gives. */
  readonly parameters?: JobBase["parameters"];
  /** Set for one of many jobs, each of which may use only some of the parameters. */
  readonly allowsUnused?: boolean;
}

/** A misspelt parameter would leave the text's own value in force, and so give another curve. */
function requireUsed(read: Parameters | undefined, { parameters = {}, allowsUnused }: TextOptions): void {
  const unused = read?.unused.find((name) => Object.hasOwn(parameters, name));
  if (unused !== undefined && !allowsUnused)
    throw fieldError("", `the parameter ${quote(unused)} is given but never used`);
}

function parseJson(source: Source, budget: Budget, options: TextOptions): Job {
  const { value: typed, offsets } = readJson(source, budget);
  const isAmended = options.parameters !== undefined && isRecord(typed);
  const value = isAmended
    ? { ...typed, parameters: { ...(typed.parameters as object), ...options.parameters } }
    : typed;
  try {
    const job = checkJob(value, new Budget(budget.limits), ({ parameters }) => requireUsed(parameters, options));
    kindOf(job).problem(job, new Budget(budget.limits));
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

/** Our own summary, as a terminal shows it. */
const SUMMARY = /^Curve\b[\s\S]*\nCertified topology in /;

/** The checked job that `text` states, as JSON or as equations. */
export function parseText(text: string, options: TextOptions = {}): Job {
  if (typeof text !== "string") throw new HypertopoError("invalid-job", "parseJob takes a string");
  return withinEngineLimits(() => {
    const budget = new Budget(options.limits);
    budget.read(text.length);
    const source = new Source(text.replace(/^\ufeff+/, ""));
    if (looksLikeJson(source.text)) return parseJson(source, budget, options);
    if (SUMMARY.test(source.text)) throw resultAsJob();
    const parameters = readParameters(options.parameters, "parameters", budget);
    const statements = readStatements(source, budget, parameters);
    requireUsed(parameters, options);
    const job = checkJob(interpret(statements, source, budget), budget);
    // Evaluated here, a fault is shown at its place in the text.
    kindOf(job).problem(job, budget);
    return printJob(job);
  });
}
