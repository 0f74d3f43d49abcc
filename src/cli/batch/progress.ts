import { writeMessage } from "../descriptors.js";
import type { JobLine } from "./lines.js";
import type { Failure } from "./record.js";

const REDRAW_MILLISECONDS = 200;
const BAR_WIDTH = 24;
const ERASE_LINE = "\r\x1b[K";

function clock(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const twoDigits = (count: number) => String(Math.floor(count) % 60).padStart(2, "0");
  const minutes =
    seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}`;
  return `${minutes}:${twoDigits(seconds)}`;
}

/** Counts the finished jobs, and shows a bar if standard error is a terminal. */
export class Progress {
  jobs = 0;
  failures = 0;
  firstFailure?: Failure;
  hasBug = false;

  private offset = 0;
  /** Where this run's own work began, so that resumed jobs do not flatter the estimate. */
  private start = { time: performance.now(), offset: 0 };
  private readonly timer?: NodeJS.Timeout;
  private visible = false;

  /** `size` is that of the input in bytes, or 0 if it is unknown. */
  constructor(private readonly size: number) {
    if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
    this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref();
    this.draw();
  }

  count(job: JobLine, failure?: Failure): void {
    this.jobs++;
    this.offset = job.offset;
    if (!failure) return;
    this.failures++;
    this.firstFailure ??= failure;
    this.hasBug ||= failure.code === "internal";
  }

  countResumed(job: JobLine, failure?: Failure): void {
    this.count(job, failure);
    this.start = { time: performance.now(), offset: job.offset };
  }

  private draw(): void {
    const elapsed = performance.now() - this.start.time;
    const fields = [`${this.jobs} done`, ...(this.failures > 0 ? [`${this.failures} failed`] : []), clock(elapsed)];
    if (this.size > 0) {
      const share = Math.min(this.offset / this.size, 1);
      const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
      fields.unshift(`${bar} ${Math.floor(100 * share)}%`);
      const covered = this.offset - this.start.offset;
      if (covered > 0) fields.push(`${clock((elapsed * (1 - share) * this.size) / covered)} left`);
    }
    writeMessage(ERASE_LINE + fields.join("  ").slice(0, (process.stderr.columns || 80) - 1));
    this.visible = true;
  }

  /** Makes room for other text on the terminal, until the next redraw. */
  hide(): void {
    if (this.visible) writeMessage(ERASE_LINE);
    this.visible = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.hide();
  }
}
