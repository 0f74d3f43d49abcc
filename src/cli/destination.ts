import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { attempt, CommandError } from "./command-error.js";
import { STANDARD_OUTPUT, writeAll } from "./descriptors.js";
import type { Source } from "./source.js";

/** Where results go. Only a `file` can be replaced or resumed; a `stream` is a device, a pipe or an open descriptor. */
export type Destination =
  | { readonly kind: "standard"; readonly name: string }
  | { readonly kind: "stream"; readonly name: string }
  | { readonly kind: "file"; readonly name: string; readonly existing?: Stats };

export const STANDARD_DESTINATION: Destination = { kind: "standard", name: "to standard output" };

/** Checks the value of `-o` before any work is spent, and touches nothing. */
export function chooseDestination(path: string | undefined, source?: Source): Destination {
  if (path === undefined || path === "-" || path === "/dev/stdout") return STANDARD_DESTINATION;
  return attempt(`write ${path}`, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || path.endsWith("/"))
      throw new CommandError(`cannot write ${path}: it is a directory`);
    if (existing && (!existing.isFile() || /^\/dev\/(fd\/|stderr$)/.test(path))) return { kind: "stream", name: path };
    if (existing && existing.dev === source?.stats.dev && existing.ino === source.stats.ino) {
      throw new CommandError(`cannot write ${path}: it is the input`, "Give -o another name.");
    }
    accessSync(existing ? path : dirname(path), constants.W_OK);
    return { kind: "file", name: path, existing };
  });
}

/** The file that a path names in the end, which need not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function withOpen(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The file holds either its old content or all of `text`, whenever the process or the machine stops. */
function replaceFile(path: string, text: string, existing?: Stats): void {
  const target = followLinks(path);
  const draft = join(dirname(target), `.hypertopo-${process.pid}-${Date.now()}.tmp`);
  try {
    withOpen(draft, "wx", (descriptor) => {
      if (existing) fchmodSync(descriptor, existing.mode & 0o777);
      writeAll(descriptor, text);
      fsyncSync(descriptor);
    });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Writes one whole result. */
export function deliver(destination: Destination, text: string): void {
  attempt(`write ${destination.name}`, () => {
    if (destination.kind === "file") replaceFile(destination.name, text, destination.existing);
    else if (destination.kind === "standard") writeAll(STANDARD_OUTPUT, text);
    else withOpen(destination.name, "a", (descriptor) => writeAll(descriptor, text));
  });
}
