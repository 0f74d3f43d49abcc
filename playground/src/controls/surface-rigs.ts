/** The controls of surfaces, given by equations or as primitives. */
import { asExpression, joinShift, splitShift } from "../editor/job-text.js";
import type { FieldPath } from "../worker/protocol.js";
import type { Draft, Grip, Rig, SliderSpec } from "./rig.js";

const LETTERS = ["x", "y", "z"];
const PLACES: FieldPath[] = [["surfaces", 0], ["surfaces", 1], ["with"]];
const SIZES = ["radius", "slope", "major", "minor"];

interface Primitive {
  readonly name: string;
  readonly field: FieldPath;
  readonly keys: string[];
}

function shiftSlider(axis: number, value: number, radius: number, slide: (value: string) => void): SliderSpec {
  const reach = 2 * radius;
  const letter = LETTERS[axis];
  return { id: `shift-${letter}`, label: letter, value, middle: Math.abs(value) < reach ? 0 : value, reach, slide };
}

export function equationRig(printed: string | undefined, draft: Draft, radius: number): Rig {
  if (printed === undefined) return {};
  let surface = splitShift(printed);
  const sliders = surface.shift.map((start, axis) =>
    shiftSlider(axis, Number(start), radius, (shift) => {
      surface = { ...surface, shift: surface.shift.with(axis, shift) };
      draft.set(["surfaces", 1], joinShift(surface));
    }),
  );
  return { hint: "Slide the second surface through the first.", sliders };
}

/** Those that are given in plain numbers. */
function primitivesOf(draft: Draft): Primitive[] {
  return PLACES.flatMap((place) => {
    const surface = draft.get(place);
    if (typeof surface !== "object" || surface === null) return [];
    const [[name, fields]] = Object.entries(surface).filter(([, own]) => own) as [string, object][];
    const isPlain = Object.values(fields)
      .flat()
      .every((value) => Number.isFinite(Number(value)));
    return isPlain ? { name, field: [...place, name], keys: Object.keys(fields) } : [];
  });
}

function fieldAmong({ field, keys }: Primitive, names: readonly string[]): FieldPath | undefined {
  const key = names.find((name) => keys.includes(name));
  return key === undefined ? undefined : [...field, key];
}

const originOf = (primitive: Primitive): FieldPath => fieldAmong(primitive, ["center", "point", "apex"]) as FieldPath;
const vectorAt = (draft: Draft, field: FieldPath): number[] => (draft.get(field) as unknown[]).map(Number);

/** One at its origin, and one at the tip of its direction. */
function gripsOf(primitive: Primitive, draft: Draft, radius: number): Grip[] {
  const [origin, direction] = [originOf(primitive), fieldAmong(primitive, ["axis", "normal"])];
  const base: Grip = {
    label: `The ${primitive.name}’s ${origin.at(-1)}`,
    look: "point",
    point: () => vectorAt(draft, origin),
    move: (to) => draft.set(origin, to.map(asExpression)),
  };
  if (direction === undefined) return [base];
  const scale = (0.4 * radius) / Math.hypot(...vectorAt(draft, direction));
  const tip: Grip = {
    label: `The ${primitive.name}’s ${direction.at(-1)}`,
    look: "control",
    ties: [base],
    point: () => vectorAt(draft, origin).map((value, axis) => value + scale * vectorAt(draft, direction)[axis]),
    move: (to) => {
      const offsets = vectorAt(draft, origin).map((value, axis) => (Number(to[axis]) - value) / scale);
      draft.set(
        direction,
        offsets.map((value) => Number(value.toPrecision(3))),
      );
    },
  };
  return [base, tip];
}

function sizeSliders({ name, field, keys }: Primitive, draft: Draft): SliderSpec[] {
  return SIZES.filter((key) => keys.includes(key)).map((key) => {
    const value = Number(draft.get([...field, key]));
    const slide = (size: string): void => draft.set([...field, key], asExpression(size));
    const id = [...field, key].join("-");
    return { id, label: `${name} ${key}`, value, middle: value, reach: value, isPositive: true, slide };
  });
}

export function primitiveRig(draft: Draft, radius: number): Rig {
  const primitives = primitivesOf(draft);
  const moving = typeof draft.get(["surfaces", 1]) === "string" ? undefined : primitives.at(-1);
  const shifts = (moving ? vectorAt(draft, originOf(moving)) : []).map((value, axis) => {
    const field = [...originOf(moving as Primitive), axis];
    const slider = shiftSlider(axis, value, radius, (to) => draft.set(field, asExpression(to)));
    return { ...slider, current: (): number => Number(draft.get(field)) };
  });
  return {
    hint: moving && `Drag the handles, or slide the ${moving.name}.`,
    grips: primitives.flatMap((primitive) => gripsOf(primitive, draft, radius)),
    sliders: [...shifts, ...primitives.flatMap((primitive) => sizeSliders(primitive, draft))],
  };
}
