import { runInThisContext } from "node:vm";
import { withDeadline } from "../support/deadline.js";
import { HypertopoError } from "../support/errors.js";
import { systemCode } from "./command-error.js";

/** How long the engine gets to notice its deadline before it is stopped from outside. */
const GRACE_MILLISECONDS = 100;
const LONGEST_TIMER = 2 ** 32 - 1;

/** Work that was stopped from outside. No `finally` block ran, so this thread's engine must not be used again. */
export class Interrupted extends HypertopoError {
  constructor(seconds: number) {
    super("timeout", `out of time after ${seconds} s`);
  }
}

/** Runs synchronous `work` for at most `seconds`. V8's watchdog ends it even in the middle of one BigInt operation. */
export function withTimeLimit<T>(seconds: number | undefined, work: () => T): T {
  if (seconds === undefined) return work();
  const timeout = Math.min(Math.ceil(1000 * seconds) + GRACE_MILLISECONDS, LONGEST_TIMER);
  // The watchdog guards only scripts, and a script can reach the work only through a global.
  const globals = globalThis as { hypertopoWork?: () => T };
  globals.hypertopoWork = () => withDeadline(seconds, work);
  try {
    return runInThisContext("hypertopoWork()", { timeout, displayErrors: false });
  } catch (error) {
    throw systemCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new Interrupted(seconds) : error;
  } finally {
    globals.hypertopoWork = undefined;
  }
}
