import { byId, create } from "../dom.js";
import type { Failure } from "../worker/protocol.js";
import { locate } from "./locate.js";

const DOUBLE_CLICK_MS = 500;

/** The text box for the job. A copy of its text lies behind it, gives it its height and carries the error's mark. */
export class Editor {
  private readonly input = byId<HTMLTextAreaElement>("job");
  private readonly mirror = byId("job-mirror");
  private readonly message = byId("error");

  constructor(onEdit: (text: string) => void) {
    this.input.addEventListener("input", () => {
      this.mirrorText();
      onEdit(this.input.value);
    });
    // On a narrow screen the box is taller while in use. Shrinking on blur would move the page under a finger's tap.
    const fitHeight = (): void => {
      this.input.parentElement?.classList.toggle("open", document.activeElement === this.input);
    };
    this.input.addEventListener("focus", fitHeight);
    window.addEventListener("keyup", fitHeight);
    window.addEventListener("click", () => setTimeout(fitHeight, DOUBLE_CLICK_MS));
  }

  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    this.input.value = text;
    this.mirrorText();
  }

  /** Shows an error for the present text, or takes the last one away. */
  report(failure?: Failure): void {
    const { text } = this;
    this.input.ariaInvalid = String(failure !== undefined && !failure.isOurs);
    this.message.textContent = failure
      ? `${failure.isOurs ? "This is a fault in hypertopo, not in the job. " : ""}${failure.message}`
      : "";
    const stretch = failure && locate(text, failure.place);
    if (!stretch) {
      this.mirrorText();
      return;
    }
    const mark = create("mark", {}, text.slice(...stretch));
    this.mirror.replaceChildren(text.slice(0, stretch[0]), mark, `${text.slice(stretch[1])}\n`);
  }

  private mirrorText(): void {
    this.mirror.textContent = `${this.text}\n`;
  }
}
