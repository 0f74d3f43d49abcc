import { quote, type Source } from "../source.js";
import {
  type CallNode,
  equationNode,
  isInteger,
  type Node,
  powerNode,
  quotientNode,
  rootNode,
  unwrapped,
} from "./syntax.js";
import type { Token } from "./token.js";

/** Calls that leave the value of their first argument as it is. */
const WRAPPERS = /^(integer|sym|float|expand|factor|simplify|together|poly|curve)$/i;
const VECTORS = /^(matrix|vector|array)$/i;
const PAIRS = /^(eq|equal|rational|fraction|pow|power|root|nthroot|surd|real_root)$/i;

/** Whether `name`, before the bracket at `index`, is a call by which some program spells plain arithmetic. */
export function isBuiltIn(name: string, tokens: readonly Token[], index: number): boolean {
  // SymPy's S(1)/2, as against the variable S times a bracket.
  if (name === "S") return tokens[index + 1]?.kind === "number" && tokens[index + 2]?.kind === ")";
  return WRAPPERS.test(name) || VECTORS.test(name) || PAIRS.test(name);
}

/** A row or a column, in round brackets, so that it is not taken for the coefficients of a curve. */
function asVector(matrix: Node): Node {
  const entries = unwrapped(matrix);
  return entries.type === "list" ? { ...entries, opener: "(", operands: entries.operands.map(unwrapped) } : entries;
}

export function applyBuiltIn({ name, operands, at }: CallNode, source: Source): Node {
  const count = PAIRS.test(name) ? 2 : 1;
  if (operands.length !== count) {
    throw source.error("syntax", `${quote(name)} takes ${count === 1 ? "one argument" : "two arguments"} here`, at);
  }
  const [first, second] = operands;
  if (VECTORS.test(name)) return asVector(first);
  // Integer(7/2) is 3.
  if (/^integer$/i.test(name) && !isInteger(first))
    throw source.error("unsupported", `${quote(name)} takes a whole number here`, at);
  if (count === 1) return first;
  if (/root|surd/i.test(name)) return rootNode(first, at, second);
  if (/^eq/i.test(name)) return equationNode(first, second);
  return /^pow/i.test(name) ? powerNode(first, second, at) : quotientNode(first, second, at);
}
