/** The controls of offsets, and of parameters. */
import { asExpression } from "../editor/job-text.js";
import type { Adjustable, TypedParameter } from "../worker/protocol.js";
import type { Draft, Grip, Rig, SliderSpec } from "./rig.js";

function controlGrips(points: string[][], draft: Draft): Grip[] {
  const grips: Grip[] = [];
  for (const [index, start] of points.entries()) {
    let point = start;
    const move = (to: string[]): void => {
      point = to;
      draft.set(["bezier", index], to.map(asExpression));
    };
    grips.push({ label: `Control point ${index + 1}`, look: "point", ties: grips.slice(-1), point: () => point, move });
  }
  return grips;
}

export function offsetRig({ distance: value, controlPoints }: Adjustable, draft: Draft, radius: number): Rig {
  if (value === undefined) return {};
  const greatest = value === 0 ? radius : Math.max(2 * Math.abs(value), Math.min(radius, 20 * Math.abs(value)));
  // With both sides drawn, a negative distance would only repeat a positive one.
  const isPositive = value >= 0 && (draft.get(["side"]) ?? "both") === "both";
  const [middle, reach] = isPositive ? [greatest / 2, greatest / 2] : [0, greatest];
  const slide = (distance: string): void => draft.set(["distance"], asExpression(distance));
  return {
    hint: controlPoints && "Drag the control points, or change the distance.",
    grips: controlGrips(controlPoints ?? [], draft),
    sliders: [{ id: "distance", label: "Distance", value, middle, reach, isPositive, slide }],
  };
}

function parameterSlider(name: string, value: number, slide: (value: string) => void): SliderSpec {
  return { id: `parameter-${name}`, label: name, value, middle: value, reach: Math.abs(value) || 1, slide };
}

/** For the field `parameters` of a JSON job. */
export function parameterRig(draft: Draft): Rig {
  const numbers = Object.entries(draft.get(["parameters"]) ?? {}).filter(([, value]) => Number.isFinite(Number(value)));
  return {
    sliders: numbers.map(([name, value]) =>
      parameterSlider(name, Number(value), (to) => draft.set(["parameters", name], asExpression(to))),
    ),
  };
}

/** Changes only the numbers in `text`, so it stays as it was typed. */
export function definitionRig(parameters: readonly TypedParameter[], text: string, write: (text: string) => void): Rig {
  const values = parameters.map(({ value }) => value);
  const rewritten = (): string =>
    parameters.reduceRight(
      (own, { start, value }, i) => own.slice(0, start) + values[i] + own.slice(start + value.length),
      text,
    );
  const sliders = parameters.map(({ name, value }, index) =>
    parameterSlider(name, Number(value), (to) => {
      values[index] = to;
      write(rewritten());
    }),
  );
  return { sliders };
}
