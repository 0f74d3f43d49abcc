import { byId } from "../dom.js";

/** A quicker answer shows no sign of work, which would only flicker. */
const QUIET_MS = 250;

/** The sign that a long job is running, with its time so far and the way to stop it. */
export class Progress {
  private readonly element = byId("progress");
  private readonly text = byId("progress-text");
  private readonly button = byId<HTMLButtonElement>("progress-button");
  private timer?: number;

  constructor(
    private readonly cancel: () => void,
    private readonly retry: () => void,
  ) {
    // One button serves both ends, so that the keyboard's focus stays on it. A double click counts once.
    this.button.addEventListener("click", ({ detail: clicks }) => {
      if (clicks > 1) return;
      if (this.isRunning) this.cancel();
      else this.retry();
    });
  }

  get isRunning(): boolean {
    return this.timer !== undefined;
  }

  start(): void {
    clearInterval(this.timer);
    const start = performance.now();
    if (!this.element.hidden) this.display("working", "Working…", "Cancel");
    this.timer = window.setInterval(() => {
      this.display("working", "Working…", "Cancel");
      const seconds = Math.floor((performance.now() - start) / 1000);
      byId("progress-time").textContent = seconds > 0 ? `${seconds} s` : "";
    }, QUIET_MS);
  }

  finish(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.element.hidden = true;
    byId("progress-time").textContent = "";
  }

  showCancelled(): void {
    this.finish();
    this.display("cancelled", "Cancelled", "Run again");
  }

  private display(state: string, text: string, action: string): void {
    if (!this.element.hidden && this.element.dataset.state === state) return;
    this.element.hidden = false;
    this.element.dataset.state = state;
    this.text.textContent = text;
    this.button.textContent = action;
  }
}
