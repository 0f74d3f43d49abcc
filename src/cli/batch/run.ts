import { availableParallelism } from "node:os";
import { printable } from "../../output/summary.js";
import { CommandError } from "../command-error.js";
import { writeMessage } from "../descriptors.js";
import { chooseDestination } from "../destination.js";
import { ExitCode } from "../exit-code.js";
import { exitCodeOf } from "../failure.js";
import { limitsOf, type ResultFlags } from "../flags.js";
import { openSource } from "../source.js";
import { dispatch } from "./dispatch.js";
import { type JobLine, readJobLines, streamOf } from "./lines.js";
import { Pool } from "./pool.js";
import { Progress } from "./progress.js";
import type { Outcomes } from "./record.js";
import { Results } from "./results-file.js";
import { skipAnswered } from "./resume.js";

export interface BatchFlags extends ResultFlags {
  resume?: boolean;
  jobs?: number;
  firstLine?: number;
}

/** Threads far beyond the processors gain nothing, and a mistyped --jobs could use up the memory. */
function threadCount(asked = availableParallelism()): number {
  return Math.min(asked, 4 * availableParallelism());
}

function conclude({ jobs, failures, firstFailure, hasBug }: Progress): number {
  if (!firstFailure) return ExitCode.done;
  const cause = printable(`line ${firstFailure.line}: ${firstFailure.error}`);
  writeMessage(`hypertopo: ${cause}\n${failures} of ${jobs} jobs failed; their output lines have an "error" field.\n`);
  return hasBug ? ExitCode.bug : ExitCode.refused;
}

async function answerAll(path: string, flags: BatchFlags): Promise<number> {
  const source = openSource(path);
  const destination = chooseDestination(flags.output, source);
  if (flags.resume && destination.kind !== "file") throw new CommandError("--resume needs -o with an ordinary file");

  const results = new Results(destination, flags.resume ?? false);
  const pool = await Pool.start(threadCount(flags.jobs), flags);
  const progress = new Progress(source.stats.isFile() ? source.stats.size : 0);
  const stream = streamOf(source);
  const all = readJobLines(stream, {
    name: source.name,
    firstLine: flags.firstLine ?? 1,
    maxLength: limitsOf(flags).length,
  });
  const unanswered = flags.resume
    ? skipAnswered(all, results, flags, (job, failure) => progress.countResumed(job, failure))
    : all;

  function emit(jobs: JobLine[], { text, failures }: Outcomes): void {
    if (destination.kind !== "file") progress.hide();
    results.write(text);
    // Jobs of one list may share a line, so each failure is handed out once.
    const left = [...failures];
    for (const job of jobs) progress.count(job, left[0]?.line === job.number ? left.shift() : undefined);
  }

  function stop(): Promise<void> {
    progress.stop();
    stream.destroy();
    return pool.close();
  }

  try {
    await dispatch(unanswered, pool, emit, stop);
  } finally {
    await stop();
  }
  results.close();
  return conclude(progress);
}

/** Runs `hypertopo batch` and returns its exit code. This is a bundle of its own; see main.ts. */
export function runBatch(path: string, flags: BatchFlags): Promise<number> {
  return exitCodeOf(() => answerAll(path, flags));
}
