/**
 * The fields of each kind of job. This is a table and not a zod schema because loading zod takes longer than
 * starting Node, and the whole command may take only three times that.
 */
function list(item, least, most, what) {
  return { item, least, most, what };
}
const MANY = Number.POSITIVE_INFINITY;
const NUMBER = { scope: "none", what: 'a number, such as 0.5 or "1/3"' };
const FUNCTION = { scope: "parameters", what: 'a formula, such as "t^2 - 1"' };
const PLANE_EQUATION = { scope: "plane", what: 'an equation, such as "x^2 + y^2 = 1"' };
const SPACE_EQUATION = { scope: "space", what: 'an equation, such as "x^2 + y^2 = z"' };
const RANGE = list(NUMBER, 2, 2, "two numbers, the ends of an interval of t");
const BASE = list(FUNCTION, 2, 2, "two coordinates, x(t) and y(t)");
const PLANE_POINT = list(NUMBER, 2, 2, "two numbers for a control point");
const SPACE_POINT = list(NUMBER, 3, 3, "three numbers for a control point");
const PATCH_ROW = list(SPACE_POINT, 2, MANY, "at least two control points");
/** A job without a `kind` has the schema `curve`. */
export const SCHEMAS = {
  curve: {
    fields: {
      curve: { scope: "parameters", what: 'an equation, such as "s^2 = t^3 - t"' },
      map: list(FUNCTION, 2, 3, "two or three coordinates"),
      range: RANGE,
      sign: { words: ["positive", "negative"] },
    },
    required: [["curve", "map"]],
  },
  implicit: { fields: { equation: PLANE_EQUATION }, required: [["equation"]] },
  offset: {
    fields: {
      base: BASE,
      bezier: list(PLANE_POINT, 2, MANY, "at least two control points"),
      distance: NUMBER,
      side: { words: ["left", "right", "both"] },
      range: RANGE,
    },
    required: [["base", "bezier"], ["distance"]],
    exclusive: ["base", "bezier"],
  },
  bisector: { fields: { base: BASE, with: PLANE_EQUATION }, required: [["base"], ["with"]] },
  contour: {
    fields: {
      spine: list(FUNCTION, 3, 3, "three coordinates, x(t), y(t) and z(t)"),
      radius: FUNCTION,
      direction: list(NUMBER, 3, 3, "three numbers"),
    },
    required: [["spine"], ["radius"], ["direction"]],
  },
  section: {
    fields: {
      surface: list(FUNCTION, 3, 3, "three coordinates, each a formula in t and s"),
      patch: list(PATCH_ROW, 2, MANY, "at least two rows of control points"),
      with: SPACE_EQUATION,
    },
    required: [["surface", "patch"], ["with"]],
    exclusive: ["surface", "patch"],
  },
  intersection: { fields: { surfaces: list(SPACE_EQUATION, 2, 2, "two equations") }, required: [["surfaces"]] },
};
export const COMMON_FIELDS = ["name", "kind", "format"];
