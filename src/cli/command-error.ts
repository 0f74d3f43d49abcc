/** A fault of the command line or of a file, rather than of a job. */
export class CommandError extends Error {
  /** What to try instead, for the line after the cause. */
  readonly hint?: string;

  constructor(cause: string, hint?: string) {
    super(cause);
    this.hint = hint;
  }
}

/** The reader of our output has gone, as `head` does. That is no fault. */
export class ClosedPipe extends Error {}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: "permission denied",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EISDIR: "it is a directory",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left on the disk",
  ENOTDIR: "a part of the path is not a directory",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};

export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Puts a failed system call in a user's words. `action` is like "read job.json". Other errors stay as they are. */
export function explainSystemError(action: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error)) return error;
  const code = systemCode(error) ?? "";
  return code === "EPIPE"
    ? new ClosedPipe()
    : new CommandError(`cannot ${action}: ${SYSTEM_CAUSES[code] ?? error.message}`);
}

/** Runs `work`, and explains any system call that fails in it. */
export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainSystemError(action, error);
  }
}
