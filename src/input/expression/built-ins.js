import { quote } from "../source.js";
import { equationNode, powerNode, quotientNode } from "./syntax.js";

/** Calls that leave the value of their first argument as it is. */
const WRAPPERS = /^(integer|sym|float|expand|factor|simplify|together|matrix|vector|array|poly|curve)$/i;
const PAIRS = /^(eq|equal|rational|fraction|pow|power)$/i;
/** Whether `name`, before the bracket at `index`, is a call by which some program spells plain arithmetic. */
export function isBuiltIn(name, tokens, index) {
  // SymPy's S(1)/2, as against the variable S times a bracket.
  if (name === "S") return tokens[index + 1]?.kind === "number" && tokens[index + 2]?.kind === ")";
  return WRAPPERS.test(name) || PAIRS.test(name);
}
export function applyBuiltIn({ name, operands, at }, source) {
  const count = PAIRS.test(name) ? 2 : 1;
  if (operands.length !== count) {
    throw source.error("syntax", `${quote(name)} takes ${count === 1 ? "one argument" : "two arguments"} here`, at);
  }
  const [first, second] = operands;
  if (count === 1) return first;
  if (/^eq/i.test(name)) return equationNode(first, second);
  return /^pow/i.test(name) ? powerNode(first, second, at) : quotientNode(first, second, at);
}
