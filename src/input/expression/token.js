/** What stands before a token, from the tightest to the widest. */
export const Gap = {
  NONE: 0,
  SPACE: 1,
  /** LaTeX's `\,` and its like. */
  THIN: 2,
  /** A tab, several spaces, `\quad`, `&`, or a line end inside LaTeX's math delimiters. */
  WIDE: 3,
  /** LaTeX's `\\`. */
  ROW: 4,
  /** Any other line end, or a math delimiter. */
  LINE: 5,
};
export const CLOSER = { "(": ")", "[": "]", "{": "}" };
export function isOpener(kind) {
  return kind === "(" || kind === "[" || kind === "{";
}
export function isCloser(kind) {
  return kind === ")" || kind === "]" || kind === "}";
}
export function isSign(kind) {
  return kind === "+" || kind === "-" || kind === "±" || kind === "∓" || kind === "+-";
}
const RELATIONS = new Set(["=", ":=", "->", "<", "<=", ">", ">=", "in"]);
export function isRelation(kind) {
  return RELATIONS.has(kind);
}
export function startsOperand(kind) {
  return kind === "name" || kind === "number" || isOpener(kind) || kind === "frac" || kind === "sqrt" || kind === "√";
}
export function endsOperand(kind) {
  return kind === "name" || kind === "number" || isCloser(kind);
}
