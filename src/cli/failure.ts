import { errorWithCaret } from "../input/caret.js";
import { printable } from "../output/summary.js";
import { HypertopoError } from "../support/errors.js";
import { ClosedPipe, CommandError } from "./command-error.js";
import { writeMessage } from "./descriptors.js";
import { ExitCode } from "./exit-code.js";

function say(lines: string[]): void {
  writeMessage(`hypertopo: ${lines.map(printable).join("\n")}\n`);
}

/** Tells the user what went wrong, with the cause on the first line, and returns the exit code. */
function reportFailure(error: unknown): number {
  if (error instanceof ClosedPipe) return ExitCode.done;
  if (error instanceof CommandError) {
    say(error.hint ? [error.message, error.hint] : [error.message]);
    return ExitCode.refused;
  }
  if (error instanceof HypertopoError) {
    const limit = error.code === "limit" && /the limit "(\w+)" can be raised/.exec(error.message)?.[1];
    say([...errorWithCaret(error).split("\n"), ...(limit ? [`Raise it with --max-${limit}.`] : [])]);
    return error.code === "timeout" ? ExitCode.outOfTime : ExitCode.refused;
  }
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  say([...`internal error: ${trace}`.split("\n"), "This is a bug in hypertopo. Please report it with the job."]);
  return ExitCode.bug;
}

/** The exit code that `work` returns, or that of its failure once it has been reported. */
export async function exitCodeOf(work: () => number | Promise<number>): Promise<number> {
  try {
    return await work();
  } catch (error) {
    return reportFailure(error);
  }
}
