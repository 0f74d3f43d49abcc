import { type Setup, writeLink } from "./link.js";

/** Browsers allow only so many changes of the address in a second. */
const SETTLE_MS = 350;

/** Keeps the address in step with the page. */
export class Address {
  private timer?: number;
  private pending?: Setup;

  /** `onChange` hears of a new address that came from outside: a link, or Back and Forward. */
  constructor(onChange: () => void) {
    // Just after `branch` both entries have one address, so Back would fire no "hashchange".
    window.addEventListener("popstate", () => {
      this.pending = undefined;
      onChange();
    });
    // Whatever leads away from here, the entry in the history must hold the latest job.
    for (const type of ["click", "blur", "pagehide"]) window.addEventListener(type, () => this.flush(), true);
  }

  keep(setup: Setup): void {
    this.pending = setup;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.flush(), SETTLE_MS);
  }

  /** Starts a new entry in the history, so that Back returns to `setup`. */
  branch(setup: Setup): void {
    this.pending = setup;
    this.flush();
    history.pushState(null, "", location.href);
  }

  flush(): void {
    if (this.pending) history.replaceState(null, "", writeLink(this.pending));
    this.pending = undefined;
  }
}
