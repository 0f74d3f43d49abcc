import { Real } from "../../algebra/real/real.js";
import type { Subpath } from "../../curves/bezier/geometry/segments.js";
import type { Dashes } from "../../curves/bezier/shape/dashes.js";
import type { FillRule, Operation } from "../../curves/bezier/shape/fill.js";
import type { Pen } from "../../curves/bezier/shape/joints.js";
import { expected, fieldError, isRecord, list, type Reader, record, type Schema, word } from "../../input/fields.js";
import { decimalOf, NUMBER, PATH_LIMITS } from "./decimal.js";
import type { Shape } from "./job.js";
import { readPathData, type Tally } from "./path-data.js";

/** Path data, with its place among all the job's paths. */
export interface Path {
  readonly subpaths: readonly Subpath[];
  readonly index: number;
}

/** A shape with exact values. */
export interface PathProblem {
  readonly kind: "path";
  readonly operands: readonly (Path | PathProblem)[];
  readonly fillRule: FillRule;
  readonly operation: Operation;
  readonly stroke: { readonly pen: Pen; readonly dashes: Dashes | undefined } | undefined;
  readonly offset: { readonly pen: Pen; readonly grows: boolean } | undefined;
}

/** A finite number or the text of a decimal, as its exact value. */
export function exactDecimal(value: unknown, field: string): Real {
  const text = ["number", "string", "bigint"].includes(typeof value) ? String(value).trim() : "";
  NUMBER.lastIndex = 0;
  if (!NUMBER.test(text) || NUMBER.lastIndex !== text.length) throw expected("a number, such as 0.5", value, field);
  const number = decimalOf(text);
  if (typeof number === "string") throw fieldError(field, number, "limit");
  return number;
}

function decimal(least?: number): Reader {
  return (value, field) => {
    if (exactDecimal(value, field).compare(Real.ratio(least ?? 0, 1)) >= 0 || least === undefined) return value;
    throw fieldError(field, `expected at least ${least}, but found ${String(value).trim()}`);
  };
}

const readEntry: Reader = (value, field, reading) => {
  if (typeof value === "string") return value;
  if (!isRecord(value)) throw expected('path data, or a shape with the field "d"', value, field);
  if (field.split(".").length > PATH_LIMITS.nesting)
    throw fieldError("d", `shapes may nest at most ${PATH_LIMITS.nesting} deep`, "limit");
  return record(SHAPE_SCHEMA)(value, field, reading);
};

const readData: Reader = (value, field, reading) => {
  if (typeof value === "string") return value;
  if (!Array.isArray(value)) throw expected("SVG path data, or a list of it", value, field);
  return list(readEntry, 0, PATH_LIMITS.segments, `at most ${PATH_LIMITS.segments} paths`)(value, field, reading);
};

export const SHAPE_SCHEMA: Schema = {
  fields: {
    d: readData,
    fillRule: word("nonzero", "evenodd"),
    operation: word("union", "intersection", "difference", "xor"),
    offset: decimal(),
    stroke: decimal(0),
    join: word("round", "miter", "bevel"),
    miterLimit: decimal(1),
    cap: word("round", "butt", "square"),
    dash: list(decimal(0), 0, 1000, "at most 1000 lengths"),
    dashOffset: decimal(),
  },
  required: [["d"]],
};

function dashesOf({ dash = [], dashOffset = 0 }: Shape): Dashes | undefined {
  const lengths = dash.map((length) => exactDecimal(length, "dash"));
  if (lengths.every((length) => length.sign() === 0)) return undefined;
  return {
    pattern: lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths],
    offset: exactDecimal(dashOffset, "dashOffset"),
  };
}

/** For a shape that `SHAPE_SCHEMA` has read. */
export function problemOf(
  shape: Shape,
  prefix = "",
  tally: Tally & { paths: number } = { segments: 0, paths: 0 },
): PathProblem {
  const { d, fillRule = "nonzero", operation = "union", join = "round", cap = "round" } = shape;
  if (shape.dash !== undefined && shape.stroke === undefined)
    throw fieldError(`${prefix}dash`, 'dashes need a "stroke"');
  const operands = (typeof d === "string" ? [d] : d).map((entry, place) => {
    const field = typeof d === "string" ? `${prefix}d` : `${prefix}d[${place}]`;
    if (typeof entry === "string") return { subpaths: readPathData(entry, field, tally), index: tally.paths++ };
    if (shape.stroke !== undefined)
      throw fieldError(field, 'a "stroke" follows path data; give this shape a stroke of its own');
    return problemOf(entry, `${field}.`, tally);
  });
  const penOf = (radius: Real): Pen => ({
    radius,
    join,
    cap,
    miterLimit: exactDecimal(shape.miterLimit ?? 4, "miterLimit"),
  });
  const distance = exactDecimal(shape.offset ?? 0, "offset");
  const width = shape.stroke === undefined ? undefined : exactDecimal(shape.stroke, "stroke");
  return {
    kind: "path",
    operands,
    fillRule,
    operation,
    stroke: width && { pen: penOf(width.mul(Real.HALF)), dashes: dashesOf(shape) },
    offset:
      distance.sign() === 0 ? undefined : { pen: penOf(distance.times(distance.sign())), grows: distance.sign() > 0 },
  };
}
