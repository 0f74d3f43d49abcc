import type { Job } from "../../src/index.js";
import { Address } from "./address.js";
import { byId } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { jobAsJson } from "./editor/job-text.js";
import { FIRST_EXAMPLE } from "./gallery/examples.js";
import { readLink, type Setup } from "./link.js";
import { Controls } from "./panels/controls.js";
import { Facts } from "./panels/facts.js";
import { inspect } from "./panels/inspector.js";
import { Knots } from "./panels/knots.js";
import { explain } from "./panels/legend.js";
import { notify } from "./panels/notice.js";
import { Progress } from "./panels/progress.js";
import type { Viewport } from "./viewport.js";
import { ParameterView } from "./views/parameter-view.js";
import { Picture } from "./views/picture.js";
import { Selection } from "./views/selection.js";
import { Engine } from "./worker/client.js";
import type { DrawInput, Drawing, JobInput } from "./worker/protocol.js";

function isSameJob(a: JobInput, b?: JobInput): boolean {
  return a.text === b?.text && a.isolated === b.isolated;
}

/** Whether an index means the same vertex or edge in two drawings of one job. */
function hasSameGraph(a: Drawing, b: Drawing): boolean {
  const outline = ({ result }: Drawing): string =>
    JSON.stringify([result.vertices.map(({ tags }) => tags), result.edges.map(({ from, to }) => [from, to])]);
  return outline(a) === outline(b);
}

/** Whether most of the text stayed, as when a coefficient is changed and not another curve pasted. */
function isSmallEdit(before: string, after: string): boolean {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return 2 * (head + tail) > Math.max(before.length, after.length);
}

/** Holds the page's state, has the worker draw it, and hands each drawing to the views and panels. */
export class Playground {
  private setup: Setup = { text: "" };
  /** The last drawing that came, and what was asked for. */
  private shown?: { readonly drawing: Drawing; readonly input: DrawInput };
  private latest?: DrawInput;
  /** The text that the controls stand for, and whether they wrote it themselves. */
  private controlled?: { readonly text: string; readonly isDragged: boolean };

  private readonly address = new Address(() => this.openAddress());
  private readonly engine = new Engine();
  private readonly selection = new Selection();
  private readonly editor = new Editor((text) => this.edit(text));
  private readonly controls = new Controls((job) => this.drag(job));
  private readonly parameterView = new ParameterView(this.selection);
  private readonly facts = new Facts(this.selection, (vertex) => this.picture.reveal(vertex));
  private readonly knots = new Knots();
  private readonly progress = new Progress(
    () => this.cancel(),
    () => this.compute(),
  );
  readonly picture: Picture = new Picture(this.selection, {
    move: (viewport) => this.change({ viewport }),
    turn: (turn) => this.change({ turn }),
    resize: () => (this.hasOutgrown(this.latest) ? this.change({}) : this.showPicture()),
    painted: (scene) => {
      this.controls.place(scene);
      explain(scene);
    },
  });

  constructor() {
    this.selection.listen(() => inspect(this.shown?.drawing, this.selection.current));
  }

  /** The job and the view as they are now. */
  get input(): DrawInput {
    return { ...this.setup, size: this.picture.size };
  }

  get name(): string | undefined {
    return isSameJob(this.setup, this.shown?.input) ? this.shown?.drawing.result.name : undefined;
  }

  openAddress(): void {
    const { setup, warning } = readLink(location.hash);
    if (warning) notify(warning, "warning");
    this.open(setup ?? { text: warning ? "" : FIRST_EXAMPLE.text });
  }

  /** Opens another job, and leaves the present one in the history. */
  replace(text: string): void {
    this.address.branch(this.setup);
    this.open({ text });
    this.address.keep(this.setup);
    this.address.flush();
  }

  /** The address of the page as it is now. */
  link(): string {
    this.address.keep(this.setup);
    this.address.flush();
    return location.href;
  }

  private open(setup: Setup): void {
    this.editor.text = setup.text;
    // A text box has its own line ends, and places of errors must count in its text.
    this.setup = { ...setup, text: this.editor.text };
    this.controlled = undefined;
    this.picture.followPin(false);
    void this.compute();
  }

  change(fields: Partial<Setup>): void {
    const isViewOnly = !("text" in fields || "isolated" in fields);
    // The usual direction comes with the usual viewport, so a view that leaves the one must note the other.
    const turn = fields.viewport?.centre.length === 3 ? (this.setup.turn ?? this.shown?.drawing.turn) : this.setup.turn;
    this.setup = { ...this.setup, turn, ...fields };
    this.address.keep(this.setup);
    this.showPicture();
    // Looking at the old picture must not restart a new job, be it running, refused or cancelled. Fit may.
    const isFit = "viewport" in fields && fields.viewport === undefined;
    if (!isViewOnly || isFit || !("turn" in fields || this.isStale)) void this.compute();
  }

  /** Stops the running job, or else lets go of the selection. */
  cancel(): void {
    if (!this.progress.isRunning) {
      this.selection.select();
      return;
    }
    this.engine.cancel();
    this.editor.report();
    this.progress.showCancelled();
    this.markState("cancelled");
  }

  private get isStale(): boolean {
    return !isSameJob(this.setup, this.shown?.input);
  }

  private get viewport(): Viewport | undefined {
    const own = this.shown?.drawing.viewport;
    return this.setup.viewport?.centre.length === own?.centre.length ? this.setup.viewport : own;
  }

  /** A drawing has some to spare, and still serves when the sliders come or go. */
  private hasOutgrown(input?: DrawInput): boolean {
    const ratios = input?.size.map((length, axis) => this.picture.size[axis] / length) ?? [];
    return ratios.some((ratio) => ratio > 1.1 || ratio < 0.8);
  }

  private edit(text: string): void {
    this.change(isSmallEdit(this.setup.text, text) ? { text } : { text, viewport: undefined, turn: undefined });
  }

  /** The view holds still under a drag. The text is rewritten, so the first drag leaves the typed one in the history. */
  private drag(job: Job): void {
    if (!this.controlled?.isDragged) this.address.branch(this.setup);
    this.editor.text = jobAsJson(job);
    this.controlled = { text: this.editor.text, isDragged: true };
    this.change({ text: this.editor.text, viewport: this.viewport });
  }

  private async compute(): Promise<void> {
    const { input } = this;
    this.latest = input;
    if (input.text.trim() === "") {
      this.engine.cancel();
      this.progress.finish();
      this.editor.report();
      this.markState("blank");
      return;
    }
    this.progress.start();
    this.markState("working");
    const outcome = await this.engine.run("draw", input);
    if (!outcome) return;
    // A drawing that has been overtaken is still the nearest to the truth, but an old error is of no use.
    if ("value" in outcome) this.show(outcome.value, input);
    if (input !== this.latest) return;
    this.progress.finish();
    this.editor.report("failure" in outcome ? outcome.failure : undefined);
    this.markState("failure" in outcome ? "refused" : "ready");
    if ("value" in outcome) this.settle(outcome.value, input);
  }

  private show(drawing: Drawing, input: DrawInput): void {
    const previous = this.shown;
    const isSameCurve =
      previous !== undefined && isSameJob(input, previous.input) && hasSameGraph(drawing, previous.drawing);
    this.shown = { drawing, input };
    if (!isSameCurve) {
      this.picture.followPin(false);
      this.selection.select();
    }
    this.showPicture();
    this.parameterView.show(drawing.result, isSameCurve);
    this.facts.show(drawing, isSameCurve);
    inspect(drawing, this.selection.current);
    if (!isSameCurve) this.knots.offer(drawing.result.dimension === 3 ? input : undefined);
    byId("picture-title").textContent =
      drawing.result.name || (drawing.result.dimension === 2 ? "Plane curve" : "Space curve");
  }

  /** What waits until the drawing has caught up with the page. */
  private settle(drawing: Drawing, input: DrawInput): void {
    if (this.controlled?.text !== input.text) {
      this.controlled = { text: input.text, isDragged: false };
      this.controls.show(drawing);
      this.markState("ready");
    }
    const wasMoved = this.setup.viewport !== input.viewport || this.hasOutgrown(input);
    if (wasMoved) void this.compute();
    else if (this.setup.viewport && this.setup.viewport !== this.viewport) this.change({ viewport: undefined });
    else this.picture.followPin(true);
  }

  private showPicture(): void {
    const { viewport } = this;
    if (this.shown && viewport)
      this.picture.show(this.shown.drawing, viewport, this.setup.turn ?? this.shown.drawing.turn);
  }

  /** The style sheet fades whatever belongs to an earlier job, and its controls do nothing. */
  private markState(state: "working" | "ready" | "refused" | "cancelled" | "blank"): void {
    document.body.dataset.state = state;
    const isControlled = this.controlled?.text === this.setup.text;
    // Under a drag the drawing is always a step behind, which is no reason to fade it.
    const isCurrent = state === "ready" || (state === "working" && (isControlled || !this.isStale));
    document.body.classList.toggle("stale", !isCurrent);
    for (const id of ["controls", "handles"]) byId(id).inert = !isControlled;
  }
}
