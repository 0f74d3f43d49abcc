import type { Coordinate } from "../../../src/index.js";
import type { FieldPath } from "../worker/protocol.js";

/** A point that can be dragged in the picture. */
export interface Grip {
  readonly label: string;
  readonly look: "point" | "node" | "control" | "body";
  /** A dashed line joins it to these. */
  readonly ties?: readonly Grip[];
  point(): readonly Coordinate[];
  move(to: string[]): void;
}

export interface SliderSpec {
  readonly id: string;
  readonly label: string;
  readonly value: number;
  /** At first the slider runs over about `middle` ± `reach`. */
  readonly middle: number;
  readonly reach: number;
  /** Keeps the range from growing below 0. */
  readonly isPositive?: boolean;
  /** The present value, if a handle can change it too. */
  current?(): number;
  /** Gets a short decimal, so that round values such as a point of tangency are hit exactly. */
  slide(value: string): void;
}

export interface ChoiceSpec {
  readonly id: string;
  readonly label: string;
  readonly words: readonly string[];
  readonly value: string;
  choose(word: string): void;
}

/** The controls of one side of a job. */
export interface Rig {
  readonly hint?: string;
  readonly grips?: readonly Grip[];
  readonly sliders?: readonly SliderSpec[];
  readonly choices?: readonly ChoiceSpec[];
}

/** The job as the controls have left it. */
export interface Draft {
  get(field: FieldPath): unknown;
  /** Undefined takes a field out. */
  set(field: FieldPath, value: unknown): void;
}

export function valueAt(data: unknown, field: FieldPath): unknown {
  return field.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], data);
}

/** A copy of `data` with another value at `field`. */
export function withValue(data: unknown, [key, ...rest]: FieldPath, value: unknown): unknown {
  if (key === undefined) return value;
  const entry = withValue(valueAt(data, [key]), rest, value);
  if (Array.isArray(data)) return data.with(Number(key), entry);
  return Object.fromEntries(
    Object.entries({ ...(data as object), [key]: entry }).filter(([, own]) => own !== undefined),
  );
}
