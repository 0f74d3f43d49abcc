import type { Failure, Outcome, Request, Tasks } from "./protocol.js";
import LibraryWorker from "./worker.js?worker&inline";

/** A task that has run this long makes way for a newer one. A shorter one may finish, so that dragging shows frames. */
const PATIENCE_MS = 500;

interface Call {
  readonly request: Request;
  readonly settle: (outcome: Outcome<never> | undefined) => void;
}

/** Runs the library in a Web Worker, one task at a time. Of the tasks that wait, only the newest is kept. */
export class Engine {
  private worker?: Worker;
  private running?: Call;
  private waiting?: Call;
  private startedAt = 0;
  private impatience?: number;

  /** The outcome of a task, or undefined if it was cancelled or a newer task took its place. */
  run<K extends keyof Tasks>(
    task: K,
    input: Parameters<Tasks[K]>[0],
  ): Promise<Outcome<ReturnType<Tasks[K]>> | undefined> {
    return new Promise((settle) => {
      this.waiting?.settle(undefined);
      this.waiting = { request: { task, input } as Request, settle };
      if (!this.running) return this.startNext();
      clearTimeout(this.impatience);
      this.impatience = window.setTimeout(() => this.abandon(), this.startedAt + PATIENCE_MS - performance.now());
    });
  }

  cancel(): void {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    if (this.running) this.abandon();
  }

  /** The library is synchronous, so the only way to stop it is to end its worker. */
  private abandon(outcome?: Outcome<never>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome?: Outcome<never>): void {
    clearTimeout(this.impatience);
    this.running?.settle(outcome);
    this.running = undefined;
    this.startNext();
  }

  private startNext(): void {
    if (!this.waiting) return;
    [this.running, this.waiting] = [this.waiting, undefined];
    this.startedAt = performance.now();
    this.worker ??= this.spawn();
    this.worker.postMessage(this.running.request);
  }

  private spawn(): Worker {
    const worker = new LibraryWorker();
    worker.onmessage = ({ data }: MessageEvent<Outcome<never>>) => {
      if (worker === this.worker) this.finish(data);
    };
    worker.onerror = ({ message }) => {
      const failure: Failure = { message: message || "the worker could not start", place: {}, isOurs: true };
      if (worker === this.worker) this.abandon({ failure });
    };
    return worker;
  }
}
