import { print } from "../../input/expression/print.js";
import { type Formula, isFormula } from "../../input/expression/syntax.js";
import { fieldError, formula, isGiven, list, type Reader } from "../../input/fields.js";

export const NUMBER = formula("none", 'a number, such as 0.5 or "1/3"');
export const FUNCTION = formula("parameters", 'a formula, such as "t^2 - 1"');
export const PLANE_EQUATION = formula("plane", 'an equation, such as "x^2 + y^2 = 1"');
export const SPACE_EQUATION = formula("space", 'an equation, such as "x^2 + y^2 = z"');
const RANGE_ENDS = "two numbers, the ends of an interval of t";
export const RANGE = list(NUMBER, 2, 2, RANGE_ENDS);
export const BASE = list(FUNCTION, 2, 2, "two coordinates, x(t) and y(t)");

/** The control points of a Bézier curve, or the rows of a net. Their number is held to the limit on degree. */
export function controls<T>(item: Reader<T>, what: string): Reader<T[]> {
  const readList = list(item, 2, Number.POSITIVE_INFINITY, `at least two ${what}`);
  return (value, field, reading) => {
    const { degree } = reading.budget.limits;
    if (!Array.isArray(value) || value.length - 1 <= degree) return readList(value, field, reading);
    const cause = `${value.length} control points give a degree above the limit of ${degree}`;
    throw fieldError(field, `${cause} (the limit "degree" can be raised)`, "limit");
  };
}

export function controlPoints(dimension: 2 | 3): Reader<Formula[][]> {
  const what = `${dimension === 2 ? "two" : "three"} numbers for a control point`;
  return controls(list(NUMBER, dimension, dimension, what), "control points");
}

const INFINITE = [/^\s*[-−]\s*(\\?inf(ty|inity)?|oo|∞)\s*$/i, /^\s*\+?\s*(\\?inf(ty|inity)?|oo|∞)\s*$/i];

/** Like `RANGE`, but an end may be null or infinite, and is then read as null. */
export const OPEN_RANGE: Reader<(Formula | null)[]> = (value, field, reading) =>
  list(
    (end) => end,
    2,
    2,
    RANGE_ENDS,
  )(value, field, reading).map((end, side) => {
    const text = isFormula(end)
      ? print(end.node)
      : typeof end === "string" || typeof end === "number"
        ? String(end)
        : "";
    return !isGiven(end) || INFINITE[side].test(text) ? null : NUMBER(end, `${field}[${side}]`, reading);
  });
