import { Address } from "./address.js";
import { Controls } from "./controls/controls.js";
import { byId } from "./dom.js";
import { Editor } from "./editor/editor.js";
import { isReplacement, isSmallEdit } from "./editor/edits.js";
import { FIRST_EXAMPLE } from "./gallery/examples.js";
import { isBorrowed } from "./gallery/names.js";
import { readLink, type Setup } from "./link.js";
import { Facts } from "./panels/facts.js";
import { Inspector } from "./panels/inspector.js";
import { Knots } from "./panels/knots.js";
import { explain } from "./panels/legend.js";
import { dismissNotice, notify } from "./panels/notice.js";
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

const TITLES = { 2: "Plane curve", 3: "Space curve" };

function nameOf(drawing?: Drawing): string | undefined {
  return drawing && !isBorrowed(drawing.adjustable.job) ? drawing.result.name : undefined;
}

/** Holds the page's state, has the worker draw it, and hands each drawing to the views and panels. */
export class Playground {
  private setup: Setup = { text: "" };
  /** The last drawing that came, and what was asked for. */
  private shown?: { readonly drawing: Drawing; readonly input: DrawInput };
  private latest?: DrawInput;
  /** The text that the controls stand for, and whether they wrote it themselves. */
  private controlled?: { readonly text: string; readonly isDragged: boolean };

  /** The usual view as it was when a drag began. It is no zoom of the user's, so links and files leave it out. */
  private held?: Viewport;
  /** What may have taken the curve out of the view, to be checked once it is drawn. */
  private upset?: "edit" | "slide";

  private readonly address = new Address(() => this.openAddress());
  private readonly engine = new Engine();
  private readonly selection = new Selection();
  private readonly editor = new Editor((text) => this.edit(text));
  private readonly controls = new Controls({
    write: (text) => this.drag(text),
    release: () => this.reframeAfter("slide"),
  });
  private readonly inspector = new Inspector();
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
    this.selection.listen(() => this.inspector.show(this.shown, this.selection.current));
  }

  /** The job and the view as they are now. */
  get input(): DrawInput {
    return { ...this.setup, size: this.picture.size };
  }

  get name(): string | undefined {
    return isSameJob(this.setup, this.shown?.input) ? nameOf(this.shown?.drawing) : undefined;
  }

  fit(): void {
    this.picture.fit();
    this.parameterView.fit();
  }

  openAddress(): void {
    const { setup, warning } = readLink(location.hash);
    this.open(setup ?? { text: warning ? "" : FIRST_EXAMPLE.text });
    if (warning) notify(warning, "warning");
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
    [this.held, this.upset] = [undefined, undefined];
    dismissNotice();
    this.picture.followPin(false);
    void this.compute();
  }

  change(fields: Partial<Setup>): void {
    const isViewOnly = !("text" in fields || "isolated" in fields);
    // The usual direction comes with the usual viewport, so a view that leaves the one must note the other.
    const turn = fields.viewport?.centre.length === 3 ? (this.setup.turn ?? this.shown?.drawing.turn) : this.setup.turn;
    this.setup = { ...this.setup, turn, ...fields };
    if ("viewport" in fields) this.held = undefined;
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
    return this.wanted?.centre.length === own?.centre.length ? this.wanted : own;
  }

  private get wanted(): Viewport | undefined {
    return this.setup.viewport ?? this.held;
  }

  /** A drawing has some to spare, and still serves when the sliders come or go. */
  private hasOutgrown(input?: DrawInput): boolean {
    const ratios = input?.size.map((length, axis) => this.picture.size[axis] / length) ?? [];
    return ratios.some((ratio) => ratio > 1.1 || ratio < 0.8);
  }

  private edit(text: string): void {
    const before = this.setup.text;
    if (isReplacement(before, text)) this.address.branch(this.setup);
    [this.held, this.controlled] = [undefined, undefined];
    dismissNotice();
    this.change(isSmallEdit(before, text) ? { text } : { text, viewport: undefined, turn: undefined });
    this.upset = "edit";
  }

  /** The view holds still under a drag. The text is rewritten, so the first drag leaves the typed one in the history. */
  private drag(text: string): void {
    if (!this.controlled?.isDragged) this.address.branch(this.setup);
    this.editor.text = text;
    this.controlled = { text: this.editor.text, isDragged: true };
    this.held = this.setup.viewport ? undefined : this.viewport;
    const turn = this.setup.turn ?? (this.held?.centre.length === 3 ? this.shown?.drawing.turn : undefined);
    this.change({ text: this.editor.text, turn });
  }

  private async compute(): Promise<void> {
    const input = { ...this.input, viewport: this.wanted };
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
    this.inspector.show(this.shown, this.selection.current);
    if (!isSameCurve) this.knots.offer(drawing.result.dimension === 3 ? input : undefined);
    const isPath = drawing.adjustable.job.kind === "path";
    byId("picture-title").textContent = nameOf(drawing) || (isPath ? "Outline" : TITLES[drawing.result.dimension]);
    const { parts } = drawing.result;
    // The room changes only between drags, or the picture would jump under the pointer.
    if (parts.length > 0 && !this.controlled?.isDragged)
      document.body.classList.toggle("no-parameters", isPath || parts.every(({ equation }) => equation !== undefined));
  }

  /** What waits until the drawing has caught up with the page. */
  private settle(drawing: Drawing, input: DrawInput): void {
    if (this.controlled?.text !== input.text) {
      this.controlled = { text: input.text, isDragged: false };
      this.controls.show(drawing, input.text);
      this.markState("ready");
    }
    const wasMoved = this.wanted !== input.viewport || this.hasOutgrown(input);
    if (wasMoved) void this.compute();
    else if (this.setup.viewport && this.setup.viewport !== this.viewport) this.change({ viewport: undefined });
    else if (this.upset) this.reframe(drawing);
    else this.picture.followPin(true);
  }

  private reframeAfter(upset: "edit" | "slide"): void {
    this.upset = upset;
    if (this.shown && document.body.dataset.state === "ready") this.reframe(this.shown.drawing);
  }

  /** A zoom that shows nothing of a new curve is given up, and so is a held view that the curve has left. */
  private reframe({ result }: Drawing): void {
    const { upset, picture } = this;
    this.upset = undefined;
    const isLost = upset === "edit" && this.setup.viewport && picture.missesCurve;
    const isLeft = upset === "slide" && this.held && (result.dimension === 3 || picture.missesVertex);
    if (isLost || isLeft) this.change({ viewport: undefined });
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
