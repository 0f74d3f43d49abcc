/**
 * Blocking reads and writes. Node's standard streams take milliseconds to start, and on a disk that is nearly full
 * they drop the rest of a short write in silence.
 */
import { readSync, writeSync } from "node:fs";
import { systemCode } from "./command-error.js";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

const BLOCK_BYTES = 1 << 16;

/** A parent process may have left a shared pipe non-blocking, and then it answers EAGAIN until it is ready. */
function whenReady(transfer: () => number): number {
  for (let pause = 1; ; pause = Math.min(2 * pause, 50)) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (systemCode(error) === "EOF") return 0;
      if (systemCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Reads to the end, or gives up with `undefined` as soon as there are more than `maxBytes`. */
export function readAll(descriptor: number, maxBytes: number): Buffer | undefined {
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  const pieces: Buffer[] = [];
  for (let total = 0; total <= maxBytes; ) {
    const count = whenReady(() => readSync(descriptor, block));
    if (count === 0) return Buffer.concat(pieces);
    pieces.push(Buffer.from(block.subarray(0, count)));
    total += count;
  }
  return undefined;
}

/** Writes all of `text`, at `position` if one is given, and returns the number of bytes. */
export function writeAll(descriptor: number, text: string, position?: number): number {
  const bytes = Buffer.from(text);
  const stream = process.platform === "win32" ? standardStream(descriptor) : undefined;
  if (stream?.isTTY) {
    // A Windows console shows UTF-8 only through Node's stream.
    stream.write(text);
    return bytes.length;
  }
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done;
    done += whenReady(() => writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
  return bytes.length;
}

function standardStream(descriptor: number): NodeJS.WriteStream | undefined {
  if (descriptor === STANDARD_OUTPUT) return process.stdout;
  return descriptor === STANDARD_ERROR ? process.stderr : undefined;
}

export function writeMessage(text: string): void {
  try {
    writeAll(STANDARD_ERROR, text);
  } catch {
    // Nobody is left to tell, and the exit code still speaks.
  }
}
