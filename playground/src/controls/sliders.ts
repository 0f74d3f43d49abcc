import { magnitude, roundTo } from "../decimal.js";
import { create } from "../dom.js";
import type { SliderSpec } from "./rig.js";

/** A drag stops at the roundest value that is this near the pointer. */
const SNAP_PIXELS = 2;
/** The thumb takes this much from the length of the track. */
const THUMB_PIXELS = 16;
const NUMBER = /^-?(\d{1,400}\.?\d{0,400}|\.\d{1,400})(e[+-]?\d{1,2})?$/i;

export function isUsable({ middle, reach }: SliderSpec): boolean {
  return reach > 1e-12 * Math.abs(middle) && reach < 1e100 && reach > 1e-100;
}

/** The decimal within `slack` of `value` that has the fewest digits. A last digit 5 counts as half a digit. */
export function roundestNear(value: number, slack: number): string {
  for (let unit = magnitude(Math.abs(value) + slack) + 1; ; unit--) {
    const half = Math.round(value / (5 * 10 ** (unit - 1))) * 5 * 10 ** (unit - 1);
    const near = [roundTo(value, unit), roundTo(half, unit - 1)].find((own) => Math.abs(Number(own) - value) <= slack);
    if (near !== undefined) return near;
  }
}

/** A number to slide or to type. Its range grows when the value comes to an end of it. */
export class Slider {
  readonly element: HTMLElement;
  private readonly track: HTMLInputElement;
  private readonly box: HTMLInputElement;
  private unit = 0;
  private isPressed = false;

  constructor(
    private readonly spec: SliderSpec,
    release: () => void,
  ) {
    const { id, label, value, middle, reach } = spec;
    this.track = create("input", { id, type: "range" });
    this.box = create("input", {
      id: `${id}-value`,
      type: "text",
      ariaLabel: `${label}, as a number`,
      value: String(value),
    });
    this.span(middle - reach, middle + reach, value);
    this.element = create(
      "div",
      { className: "slider" },
      create("label", { htmlFor: id }, label),
      this.track,
      this.box,
    );

    this.track.addEventListener("pointerdown", () => {
      this.isPressed = true;
    });
    this.track.addEventListener("keydown", () => {
      this.isPressed = false;
    });
    this.track.addEventListener("input", () => this.slide());
    this.box.addEventListener("change", () => this.type());
    this.element.addEventListener("change", () => {
      this.isPressed = false;
      if (this.box.ariaInvalid !== "true") this.makeRoom(Number(this.box.value));
      release();
    });
  }

  /** Shows a value that something else has changed. */
  follow(): void {
    const value = this.spec.current?.();
    if (value === undefined || value === Number(this.box.value)) return;
    this.box.value = String(value);
    this.makeRoom(value);
  }

  private span(low: number, high: number, value: number): void {
    this.unit = magnitude((high - low) / 100);
    const [min, max] = [this.spec.isPositive ? Math.max(0, low) : low, high].map((end) => roundTo(end, this.unit + 1));
    Object.assign(this.track, { min, max, step: `1e${this.unit}`, value: String(value) });
  }

  private makeRoom(value: number): void {
    const [min, max] = [Number(this.track.min), Number(this.track.max)];
    const [margin, room] = [(max - min) / 50, Math.max(max - min, Math.abs(value)) / 2];
    this.span(value < min + margin ? value - room : min, value > max - margin ? value + room : max, value);
  }

  private slide(): void {
    const { min, max, value, clientWidth } = this.track;
    const perPixel = (Number(max) - Number(min)) / Math.max(1, clientWidth - THUMB_PIXELS);
    const near = this.isPressed ? roundestNear(Number(value), SNAP_PIXELS * perPixel) : value;
    this.box.value = roundTo(near, this.unit);
    this.box.ariaInvalid = "false";
    this.track.value = this.box.value;
    this.spec.slide(this.box.value);
  }

  private type(): void {
    const typed = this.box.value.trim().replace("−", "-");
    this.box.ariaInvalid = String(!NUMBER.test(typed));
    this.box.title = NUMBER.test(typed) ? "" : "Type a number such as -1.25 or 1e-9";
    if (!NUMBER.test(typed)) return;
    this.box.value = typed;
    this.spec.slide(typed);
  }
}
