/** What the commands that take one job share. */

import { parseJob } from "../index.js";
import { describeJob } from "../kinds/read-job.js";
import type { Job } from "../kinds/table.js";
import { type Answer, summarize } from "../output/summary.js";
import { CommandError } from "./command-error.js";
import { chooseDestination, deliver } from "./destination.js";
import { ExitCode } from "./exit-code.js";
import { type CommonFlags, limitsOf } from "./flags.js";
import { jsonLine } from "./json.js";
import type { Input } from "./source.js";
import { withTimeLimit } from "./time-limit.js";

/** Whether a text is a file of jobs for `hypertopo batch`. */
function holdsManyJobs(text: string): boolean {
  return /^\s*\{\s*".*\}[ \t]*\r?\n\s*\{\s*"/.test(text);
}

/** Delivers what `write` makes of a job within the time limit. */
export function runOne({ text, source }: Input, flags: CommonFlags, write: (job: Job) => string): number {
  const limits = limitsOf(flags);
  if (holdsManyJobs(text)) throw new CommandError("the input holds more than one job", "Use hypertopo batch for it.");
  const destination = chooseDestination(flags.output, source);
  const output = withTimeLimit(flags.timeout, () => write(parseJob(text, { limits, parameters: flags.parameters })));
  deliver(destination, output);
  return ExitCode.done;
}

export function writeAnswer(answer: Answer, job: Job, format: "summary" | "json", digits?: number): string {
  return format === "json"
    ? jsonLine(answer)
    : summarize(answer, describeJob(job), { digits, isImplicit: job.kind === "implicit" });
}
