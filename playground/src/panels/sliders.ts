import { magnitude, roundTo } from "../decimal.js";
import { byId, create } from "../dom.js";
import { withMinus } from "./wording.js";

export interface SliderSpec {
  readonly id: string;
  readonly label: string;
  readonly value: number;
  /** The slider runs over about `middle` ± `reach`. */
  readonly middle: number;
  readonly reach: number;
  /** Gets a short decimal, so that round values such as a point of tangency are hit exactly. */
  readonly slide: (value: string) => void;
}

function sliderOf({ id, label, value, middle, reach, slide }: SliderSpec): HTMLElement {
  const unit = magnitude(reach / 50);
  const [min, max] = [middle - reach, middle + reach].map((end) => roundTo(end, unit + 1));
  const input = create("input", { id, type: "range", min, max, step: `1e${unit}`, value: String(value) });
  const output = create("output", { ariaHidden: "true" }, withMinus(String(Number(value.toPrecision(6)))));
  input.addEventListener("input", () => {
    const decimal = roundTo(input.value, unit);
    output.textContent = withMinus(decimal);
    slide(decimal);
  });
  return create("div", { className: "slider" }, create("label", { htmlFor: id }, label), input, output);
}

export function showSliders(hint: string, specs: readonly SliderSpec[]): void {
  const usable = specs.filter(
    ({ middle, reach }) => reach > 1e-12 * Math.abs(middle) && reach < 1e100 && reach > 1e-100,
  );
  byId("sliders").replaceChildren(...usable.map(sliderOf));
  byId("controls-hint").textContent = hint;
  byId("controls").hidden = usable.length === 0;
}
