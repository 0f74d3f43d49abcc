import type { Job } from "../../../src/index.js";
import { asExpression, joinShift, splitShift } from "../editor/job-text.js";
import type { Scene } from "../views/scene.js";
import type { Drawing } from "../worker/protocol.js";
import { Handles } from "./handles.js";
import { type SliderSpec, showSliders } from "./sliders.js";

interface MovableFields {
  readonly bezier?: readonly unknown[];
  readonly side?: string;
  readonly surfaces?: readonly unknown[];
}

/** What can be dragged in a job: an offset's control points and distance, or the second of two surfaces. */
export class Controls {
  private job?: Job & MovableFields;
  private readonly handles = new Handles((index, point) => {
    this.change({ bezier: this.job?.bezier?.with(index, point.map(asExpression)) });
  });

  constructor(private readonly onChange: (job: Job) => void) {}

  show({ adjustable, viewport }: Drawing): void {
    const { job, controlPoints, distance, movingSurface } = adjustable;
    const radius = Math.max(...viewport.radius);
    this.job = job;
    this.handles.show(controlPoints ?? []);
    if (distance !== undefined) {
      showSliders(controlPoints ? "Drag the control points, or change the distance." : "", [
        this.distanceSlider(distance, radius),
      ]);
    } else {
      showSliders(
        "Slide the second surface through the first.",
        movingSurface ? this.shiftSliders(movingSurface, radius) : [],
      );
    }
  }

  place(scene: Scene): void {
    this.handles.place(scene);
  }

  private change(fields: object): void {
    this.job = { ...this.job, ...fields } as Job;
    this.onChange(this.job);
  }

  private distanceSlider(value: number, radius: number): SliderSpec {
    const greatest = value === 0 ? radius : Math.max(2 * Math.abs(value), Math.min(radius, 20 * Math.abs(value)));
    // With both sides drawn, a negative distance would only repeat a positive one.
    const isSigned = value < 0 || (this.job?.side ?? "both") !== "both";
    const [middle, reach] = isSigned ? [0, greatest] : [greatest / 2, greatest / 2];
    const slide = (distance: string): void => this.change({ distance: asExpression(distance) });
    return { id: "distance", label: "Distance", value, middle, reach, slide };
  }

  private shiftSliders(printed: string, radius: number): SliderSpec[] {
    let surface = splitShift(printed);
    return ["x", "y", "z"].map((letter, axis) => {
      const value = Number(surface.shift[axis]);
      const slide = (shift: string): void => {
        surface = { ...surface, shift: surface.shift.with(axis, shift) };
        this.change({ surfaces: [this.job?.surfaces?.[0], joinShift(surface)] });
      };
      const reach = 1.5 * radius;
      return { id: `shift-${letter}`, label: letter, value, middle: Math.abs(value) < reach ? 0 : value, reach, slide };
    });
  }
}
