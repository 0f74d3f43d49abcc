import { byId, create } from "../dom.js";
import { Engine } from "../worker/client.js";
/** A space curve's knot and link invariants. They can take long, so they wait until their section is opened. */
export class Knots {
  constructor() {
    this.engine = new Engine();
    this.section = byId("knots");
    this.section.addEventListener("toggle", () => this.update());
  }
  /** Without an input, the section is hidden. */
  offer(input) {
    this.input = input;
    this.section.hidden = input === undefined;
    void this.update();
  }
  async update() {
    if (!this.input || !this.section.open) return this.engine.cancel();
    const write = (lines) => byId("knot-facts").replaceChildren(...lines.map((line) => create("li", {}, line)));
    write(["Working… Close this section to stop."]);
    const { input } = this;
    const outcome = await this.engine.run("knots", input);
    if (outcome && input === this.input) write("value" in outcome ? outcome.value : [outcome.failure.message]);
  }
}
