import { HypertopoError } from "../support/errors.js";
import { Budget, withinEngineLimits } from "./budget.js";
import { buildProblem } from "./build-problem.js";
import { mapFormulas } from "./check-job.js";
import { print } from "./expression/print.js";
import type { Job } from "./job.js";
import { looksLikeJson, readJson } from "./json.js";
import { withStandardLetters } from "./letters.js";
import type { Limits } from "./limits.js";
import { readJob } from "./read-job.js";
import { Source } from "./source.js";
import { interpret } from "./text/interpret.js";
import { readStatements } from "./text/statements.js";

const WORD_FIELDS = ["kind", "side", "sign"];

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

/**
 * The job that `text` states, as JSON or as equations in any of the spellings of docs/input.md.
 * The job is checked. Any text that gives none throws a `HypertopoError`.
 */
export function parseJob(text: string, options: { limits?: Partial<Limits> } = {}): Job {
  if (typeof text !== "string") throw new HypertopoError("invalid-job", "parseJob takes a string");
  return withinEngineLimits(() => {
    const budget = new Budget(options.limits);
    budget.read(text.length);
    const source = new Source(text.replace(/^\ufeff+/, ""));
    if (looksLikeJson(source.text)) return parseJson(source, budget);
    const job = withStandardLetters(interpret(readStatements(source, budget), source, budget));
    // Evaluated here, a fault is shown at its place in the text.
    buildProblem(job, budget);
    return mapFormulas(job, ({ node }) => print(node));
  });
}
