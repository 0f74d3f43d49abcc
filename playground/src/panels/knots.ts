import { byId, create } from "../dom.js";
import { Engine } from "../worker/client.js";
import type { JobInput } from "../worker/protocol.js";

/** A space curve's knot and link invariants. They can take long, so they wait until their section is opened. */
export class Knots {
  private readonly engine = new Engine();
  private readonly section = byId<HTMLDetailsElement>("knots");
  private input?: JobInput;

  constructor() {
    this.section.addEventListener("toggle", () => this.update());
  }

  /** Without an input, the section is hidden. */
  offer(input?: JobInput): void {
    this.input = input;
    this.section.hidden = input === undefined;
    void this.update();
  }

  private async update(): Promise<void> {
    if (!this.input || !this.section.open) return this.engine.cancel();
    const write = (lines: string[]): void =>
      byId("knot-facts").replaceChildren(...lines.map((line) => create("li", {}, line)));
    write(["Working… Close this section to stop."]);
    const { input } = this;
    const outcome = await this.engine.run("knots", input);
    if (outcome && input === this.input) write("value" in outcome ? outcome.value : [outcome.failure.message]);
  }
}
