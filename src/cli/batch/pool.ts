import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import type { Tinypool } from "tinypool";
import { systemCode } from "../command-error.js";
import type { ResultFlags } from "../flags.js";
import type { JobLine } from "./lines.js";
import { failed, joined, NO_OUTCOMES, type Outcomes } from "./record.js";
import type { Reply, Task } from "./worker.js";

/** A task of this length makes the cost of its two messages small. */
const TASK_MILLISECONDS = 25;
/** Longer tasks gain nothing more, and their results pile up as garbage. */
const MAX_JOBS_PER_TASK = 64;

const V8_FLAGS = [
  // By default V8 lets a heap grow to four times its live data, and a long run would fill that with garbage.
  "--heap-growing-percent=20",
  // Every thread compiles the engine for itself, which takes half as long with less inlining.
  "--max-inlined-bytecode-size-cumulative=150",
  "--no-turbo-inline-array-builtins",
  // Helpers for so small a nursery cost more than they save.
  "--no-parallel-scavenge",
];

/** Worker threads that answer every job that they are given, even one that takes its thread down. */
export class Pool {
  private millisecondsPerJob = TASK_MILLISECONDS;
  private closed = false;

  private constructor(
    private readonly threads: Tinypool,
    readonly size: number,
    private readonly flags: ResultFlags,
  ) {}

  static async start(size: number, flags: ResultFlags): Promise<Pool> {
    for (const flag of V8_FLAGS) setFlagsFromString(flag);
    // This runs in a CommonJS bundle, which lies beside the worker's and can load an ES module only in this way.
    const { Tinypool } = await import("tinypool");
    const filename = pathToFileURL(join(__dirname, "cli-worker.js")).href;
    // Threads start as work calls for them, and stay, since a warm engine is several times faster.
    const threads = { minThreads: 1, maxThreads: size, idleTimeout: 3_600_000 };
    // Left alone, each thread's nursery keeps growing through the first minute.
    const resourceLimits = { maxYoungGenerationSizeMb: 12 };
    return new Pool(new Tinypool({ filename, ...threads, resourceLimits }), size, flags);
  }

  /** How many jobs to send at once, judged by the latest ones. */
  get jobsPerTask(): number {
    return Math.min(Math.ceil(TASK_MILLISECONDS / this.millisecondsPerJob), MAX_JOBS_PER_TASK);
  }

  /** One outcome for each job, in order. */
  async answer(jobs: readonly JobLine[]): Promise<Outcomes> {
    const outcomes = await this.answerSome(jobs);
    const others = await Promise.all(jobs.slice(outcomes.count).map((job) => this.answer([job])));
    return others.reduce(joined, outcomes);
  }

  private async answerSome(jobs: readonly JobLine[]): Promise<Outcomes> {
    if (this.closed) throw new Error("the pool is closed");
    try {
      const task: Task = { jobs, flags: this.flags };
      const reply: Reply = await this.threads.run(task);
      const { outcomes } = reply;
      // The pool's discarded tables keep both until the next full collection, so their contents are taken out.
      [task.jobs, reply.outcomes] = [[], NO_OUTCOMES];
      if (outcomes.count > 0) this.millisecondsPerJob = reply.milliseconds / outcomes.count;
      if (reply.spent) await this.threads.recycleWorkers();
      return outcomes;
    } catch (error) {
      if (systemCode(error) !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      // Sent again one by one, the jobs show which of them is to blame.
      return jobs.length > 1 ? NO_OUTCOMES : failed(jobs[0], this.flags, { code: "memory", message: "out of memory" });
    }
  }

  /** Stops the threads at once. Unanswered calls fail. */
  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    await this.threads.destroy();
  }
}
