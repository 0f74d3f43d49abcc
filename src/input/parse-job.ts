import { HypertopoError } from "../errors.js";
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
    if (looksLikeJson(source.text)) {
      const job = readJson(source, budget);
      readJob(job, options.limits);
      return job as Job;
    }
    const job = withStandardLetters(interpret(readStatements(source, budget), source, budget));
    // Evaluated here, a fault is shown at its place in the text.
    buildProblem(job, budget);
    return mapFormulas(job, ({ node }) => print(node));
  });
}
