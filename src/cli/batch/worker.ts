/** The entry point of a worker thread. */

import { outline } from "../../api/outline.js";
import { parseText } from "../../kinds/parse-job.js";
import type { Job } from "../../kinds/table.js";
import { HypertopoError } from "../../support/errors.js";
import { answer } from "../answer.js";
import { limitsOf, type ResultFlags } from "../flags.js";
import { isPathData } from "../path-flags.js";
import { Interrupted, withTimeLimit } from "../time-limit.js";
import type { JobLine } from "./lines.js";
import { failed, joined, NO_OUTCOMES, type Outcomes, succeeded } from "./record.js";

export interface Task {
  jobs: readonly JobLine[];
  readonly flags: ResultFlags;
}

export interface Reply {
  /** For the first jobs of the task. The others are to be sent again. */
  outcomes: Outcomes;
  readonly milliseconds: number;
  /** The thread asks to be replaced. */
  readonly spent: boolean;
}

/** After this long a task hands back its other jobs, so that slow ones spread over the threads. */
const SLICE_MILLISECONDS = 250;

/** Set once the engine has been left in an unknown state. From then on this thread answers nothing. */
let spent = false;

/** The parser counts lines from the job's first. Its own "line 1" would only mislead. */
function inLinesOfBatch({ message, place }: HypertopoError, job: JobLine): string {
  if (place.line === 1) return message.replace(/\bline 1(, |: )/, "");
  return place.line ? message.replace(/\bline \d+/, `at line ${job.number + place.line - 1}`) : message;
}

/** A path job's result has its outline as `d` too, or is only the outline. */
function resultOf(job: Job, flags: ResultFlags): object {
  const outlined = job.kind === "path" ? outline(job, { tolerance: flags.tolerance }) : undefined;
  if (flags.format !== "outline") return { ...answer(job, flags), ...(outlined && { d: outlined.d }) };
  if (outlined === undefined) throw new HypertopoError("unsupported", "only a path job has an outline");
  return outlined;
}

function outcomeOf(line: JobLine, flags: ResultFlags): Outcomes {
  if (line.fault) return failed(line, flags, line.fault);
  let name: string | undefined;
  try {
    const found = withTimeLimit(flags.timeout, () => {
      const job: Job = isPathData(line.text)
        ? { kind: "path", d: line.text }
        : parseText(line.text, { limits: limitsOf(flags), parameters: flags.parameters, allowsUnused: true });
      name = typeof job.name === "string" ? job.name : undefined;
      return resultOf(job, flags);
    });
    return succeeded(line, flags, found);
  } catch (error) {
    const isOurs = error instanceof HypertopoError;
    spent = !isOurs || error instanceof Interrupted;
    const cause = isOurs
      ? { code: error.code, message: inLinesOfBatch(error, line) }
      : { code: "internal", message: `a bug in hypertopo: ${error}` };
    return failed(line, flags, cause, name);
  }
}

export default function work({ jobs, flags }: Task): Reply {
  const start = performance.now();
  let outcomes = NO_OUTCOMES;
  while (outcomes.count < jobs.length && !spent && performance.now() - start < SLICE_MILLISECONDS) {
    outcomes = joined(outcomes, outcomeOf(jobs[outcomes.count], flags));
  }
  return { outcomes, milliseconds: performance.now() - start, spent };
}
