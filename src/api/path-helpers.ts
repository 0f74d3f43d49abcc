/** Short forms of `outline` that return path data alone. */
import { isRecord } from "../input/fields.js";
import type { Decimal, Shape } from "../kinds/path/job.js";
import { type OutlineOptions, outline } from "./outline.js";

export type FillOptions = OutlineOptions & Pick<Shape, "fillRule">;
export type OffsetOptions = FillOptions & Pick<Shape, "join" | "miterLimit">;
export type StrokeOptions = OutlineOptions & Pick<Shape, "join" | "miterLimit" | "cap" | "dash" | "dashOffset">;

type Operand = string | Shape;
/** Any number of shapes, and then perhaps options. */
type Operands = [...Operand[], Operand | FillOptions] | Operand[];

function pathOf(shape: Shape, { tolerance, timeout, ...fields }: OffsetOptions & StrokeOptions): string {
  return outline({ ...fields, ...shape }, { tolerance, timeout }).d;
}

function combined(operation: NonNullable<Shape["operation"]>, operands: Operands): string {
  const last = operands[operands.length - 1];
  const hasOptions = isRecord(last) && !("d" in last);
  return pathOf(
    { d: (hasOptions ? operands.slice(0, -1) : operands).flat() as Operand[], operation },
    hasOptions ? last : {},
  );
}

/** What lies in any of the shapes. Of one shape, that is the same shape without overlaps. */
export function union(...shapes: Operands): string {
  return combined("union", shapes);
}

/** What lies in all of the shapes. */
export function intersection(...shapes: Operands): string {
  return combined("intersection", shapes);
}

/** What lies in the first shape and in no other. */
export function difference(...shapes: Operands): string {
  return combined("difference", shapes);
}

/** What lies in an odd number of the shapes. */
export function xor(...shapes: Operands): string {
  return combined("xor", shapes);
}

/** The shape grown by a distance, or shrunk if that is negative. */
export function offset(d: Shape["d"], distance: Decimal, options: OffsetOptions = {}): string {
  return pathOf({ d, offset: distance ?? Number.NaN }, options);
}

/** The outline of a stroke of that width. */
export function stroke(d: string | readonly string[], width: Decimal, options: StrokeOptions = {}): string {
  return pathOf({ d, stroke: width ?? Number.NaN }, options);
}
