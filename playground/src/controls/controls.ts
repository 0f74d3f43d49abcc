import type { Job } from "../../../src/index.js";
import { byId, create } from "../dom.js";
import { jobAsJson } from "../editor/job-text.js";
import { withoutBorrowedName } from "../gallery/names.js";
import type { Scene } from "../views/scene.js";
import type { Drawing } from "../worker/protocol.js";
import { definitionRig, offsetRig, parameterRig } from "./curve-rigs.js";
import { Handles } from "./handles.js";
import { pathRig } from "./path-rig.js";
import { type ChoiceSpec, type Draft, type Rig, valueAt, withValue } from "./rig.js";
import { isUsable, Slider } from "./sliders.js";
import { equationRig, primitiveRig } from "./surface-rigs.js";

export interface ControlEvents {
  /** The job's new text. */
  write(text: string): void;
  /** A slider has been let go. */
  release(): void;
}

function choiceOf({ id, label, words, value, choose }: ChoiceSpec): HTMLElement {
  const select = create("select", { id }, ...words.map((word) => create("option", { selected: word === value }, word)));
  select.addEventListener("change", () => choose(select.value));
  return create("span", { className: "choice" }, create("label", { htmlFor: id }, label), select);
}

/** All that can be dragged, slid or chosen in a job. */
export class Controls {
  private readonly handles = new Handles();
  private sliders: Slider[] = [];

  constructor(private readonly events: ControlEvents) {}

  show(drawing: Drawing, text: string): void {
    const rigs = this.rigsOf(drawing, text);
    const specs = rigs.flatMap((rig) => rig.sliders ?? []).filter(isUsable);
    const sliders = specs.map((spec) => new Slider(spec, this.events.release));
    this.handles.show(rigs.flatMap((rig) => rig.grips ?? []));
    byId("sliders").replaceChildren(...sliders.map(({ element }) => element));
    byId("choices").replaceChildren(...rigs.flatMap((rig) => rig.choices ?? []).map(choiceOf));
    byId("trimmed").hidden = drawing.adjustable.job.kind !== "path";
    byId("controls-hint").textContent = rigs.flatMap((rig) => rig.hint ?? []).join(" ");
    byId("controls").hidden = sliders.length === 0;
    this.sliders = sliders;
  }

  place(scene: Scene): void {
    this.handles.place(scene);
  }

  private rigsOf({ adjustable, viewport }: Drawing, text: string): Rig[] {
    // The other controls would rewrite the text as JSON, in which the definitions are already put in.
    if (adjustable.parameters.length > 0) return [definitionRig(adjustable.parameters, text, this.events.write)];
    const radius = Math.max(...viewport.radius);
    let job = adjustable.job;
    const draft: Draft = {
      get: (field) => valueAt(job, field),
      set: (field, value) => {
        job = withoutBorrowedName(withValue(job, field, value) as Job);
        for (const slider of this.sliders) slider.follow();
        this.handles.place();
        this.events.write(jobAsJson(job));
      },
    };
    return [
      offsetRig(adjustable, draft, radius),
      equationRig(adjustable.movingSurface, draft, radius),
      primitiveRig(draft, radius),
      pathRig(adjustable.operands, draft, radius),
      parameterRig(draft),
    ];
  }
}
