import { closeSync, constants, fsyncSync, ftruncateSync, openSync, readSync } from "node:fs";
import { attempt } from "../command-error.js";
import { STANDARD_OUTPUT, writeAll } from "../descriptors.js";
import type { Destination } from "../destination.js";

const NEWLINE = 0x0a;
const BLOCK_BYTES = 1 << 16;

/** Where a batch's lines go. Each is handed to the system at once, so a kill loses none that were written. */
export class Results {
  private readonly descriptor: number;
  /** In a file, the end of the last whole line that was kept or written. */
  private position = 0;
  private unread = Buffer.alloc(0);

  constructor(
    private readonly destination: Destination,
    resume: boolean,
  ) {
    const { O_CREAT, O_RDWR } = constants;
    const flags = destination.kind === "stream" ? "a" : resume ? O_RDWR | O_CREAT : "w";
    this.descriptor =
      destination.kind === "standard" ? STANDARD_OUTPUT : this.attempt(() => openSync(destination.name, flags));
  }

  private attempt<T>(work: () => T): T {
    return attempt(`write ${this.destination.name}`, work);
  }

  /** The next line of an earlier run, which is thereby kept. A line without its end is torn, and is the last. */
  nextStored(): { text: string; torn: boolean } {
    let end = this.unread.indexOf(NEWLINE);
    while (end < 0) {
      const block = Buffer.allocUnsafe(Math.max(BLOCK_BYTES, this.unread.length));
      const count = this.attempt(() =>
        readSync(this.descriptor, block, 0, block.length, this.position + this.unread.length),
      );
      if (count === 0) return { text: this.unread.toString(), torn: true };
      this.unread = Buffer.concat([this.unread, block.subarray(0, count)]);
      end = this.unread.indexOf(NEWLINE);
    }
    const text = this.unread.toString("utf8", 0, end);
    this.unread = this.unread.subarray(end + 1);
    this.position += end + 1;
    return { text, torn: false };
  }

  /** Cuts off whatever follows the last whole line. */
  dropTornLine(): void {
    this.attempt(() => ftruncateSync(this.descriptor, this.position));
  }

  write(lines: string): void {
    if (this.destination.kind !== "file") {
      this.attempt(() => writeAll(this.descriptor, lines));
      return;
    }
    try {
      this.position += this.attempt(() => writeAll(this.descriptor, lines, this.position));
    } catch (error) {
      this.dropTornLine();
      throw error;
    }
  }

  /** Some file systems report a full disk only here. */
  close(): void {
    if (this.destination.kind === "file") this.attempt(() => fsyncSync(this.descriptor));
    if (this.destination.kind !== "standard") this.attempt(() => closeSync(this.descriptor));
  }
}
