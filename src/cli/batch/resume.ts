import { CommandError } from "../command-error.js";
import type { ResultFlags } from "../flags.js";
import type { JobLine } from "./lines.js";
import { digestOf, type Failure, RECORD_START, readRecord } from "./record.js";
import type { Results } from "./results-file.js";

function cannotResume(flags: ResultFlags, cause: string): CommandError {
  const hint = "Use the input and the flags of the first run, or leave out --resume to start again.";
  return new CommandError(`cannot resume ${flags.output}: ${cause}`, hint);
}

/**
 * Passes on the jobs that have no line in `results` yet, and reports the others to `onKept`.
 * The file is changed only after every line in it has been matched with its job.
 */
export async function* skipAnswered(
  groups: AsyncIterable<JobLine[]>,
  results: Results,
  flags: ResultFlags,
  onKept: (job: JobLine, failure?: Failure) => void,
): AsyncGenerator<JobLine[]> {
  let kept = 0;
  let caughtUp = false;

  /** Whether the next stored line answers `job`; false at the end of the file. Without a job, it has to be there. */
  function isAnswered(job?: JobLine): boolean {
    const { text, torn } = results.nextStored();
    // After a power cut, a file may end in zero bytes.
    if (torn && RECORD_START.startsWith(text.slice(0, RECORD_START.length).replaceAll("\0", ""))) {
      results.dropTornLine();
      caughtUp = true;
      return false;
    }
    const record = torn ? undefined : readRecord(text);
    if (!record) throw cannotResume(flags, `its line ${kept + 1} was not written by hypertopo batch`);
    // Earlier releases wrote a failure for each comment that did not start with #.
    const isComment =
      record.failure?.error.startsWith("the input holds no curve") && (!job || record.digest !== digestOf(job, flags));
    if (isComment) return isAnswered(job);
    if (!job) throw cannotResume(flags, `it holds more results than the input's ${kept} jobs`);
    if (record.digest !== digestOf(job, flags)) {
      throw cannotResume(
        flags,
        `its line ${kept + 1} answers another job than line ${job.number} of the input, or had other flags`,
      );
    }
    kept++;
    onKept(job, record.failure);
    return true;
  }

  for await (const jobs of groups) yield jobs.filter((job) => caughtUp || !isAnswered(job));
  if (!caughtUp) isAnswered();
}
