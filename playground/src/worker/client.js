import LibraryWorker from "./worker.js?worker&inline";

/** A task that has run this long makes way for a newer one. A shorter one may finish, so that dragging shows frames. */
const PATIENCE_MS = 500;
/** Runs the library in a Web Worker, one task at a time. Of the tasks that wait, only the newest is kept. */
export class Engine {
  constructor() {
    this.startedAt = 0;
  }
  /** The outcome of a task, or undefined if it was cancelled or a newer task took its place. */
  run(task, input) {
    return new Promise((settle) => {
      this.waiting?.settle(undefined);
      this.waiting = { request: { task, input }, settle };
      if (!this.running) return this.startNext();
      clearTimeout(this.impatience);
      this.impatience = window.setTimeout(() => this.abandon(), this.startedAt + PATIENCE_MS - performance.now());
    });
  }
  cancel() {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    if (this.running) this.abandon();
  }
  /** The library is synchronous, so the only way to stop it is to end its worker. */
  abandon(outcome) {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }
  finish(outcome) {
    clearTimeout(this.impatience);
    this.running?.settle(outcome);
    this.running = undefined;
    this.startNext();
  }
  startNext() {
    if (!this.waiting) return;
    [this.running, this.waiting] = [this.waiting, undefined];
    this.startedAt = performance.now();
    this.worker ??= this.spawn();
    this.worker.postMessage(this.running.request);
  }
  spawn() {
    const worker = new LibraryWorker();
    worker.onmessage = ({ data }) => {
      if (worker === this.worker) this.finish(data);
    };
    worker.onerror = ({ message }) => {
      const failure = { message: message || "the worker could not start", place: {}, isOurs: true };
      if (worker === this.worker) this.abandon({ failure });
    };
    return worker;
  }
}
