import { type Formula, isZero, type Node, namesIn, type RelationNode } from "../expression/syntax.js";
import { type Letters, renamingFor } from "../letters.js";
import type { Source } from "../source.js";
import type { CurveDraft } from "./draft.js";
import type { Statement } from "./statements.js";

/** A bound on one variable. */
export interface Bound {
  readonly name: string;
  readonly isLower: boolean;
  readonly value: Node;
  readonly at: number;
}

const SUPPORTED = "a condition must be a range such as 0 <= t <= 1, or a sign such as s >= 0";

export function isCondition({ node }: Statement): boolean {
  return node.type === "relation" && node.operators.some((operator) => /^(<|>|in|\.\.)/.test(operator));
}

/** Infinity counts as one. */
function isConstant(node: Node): boolean {
  return [...namesIn(node).keys()].every((name) => /^(inf(ty|inity)?|oo)$/i.test(name));
}

function intervalBounds(name: string, [low, high]: readonly Node[], at: number): Bound[] {
  return [
    { name, isLower: true, value: low, at },
    { name, isLower: false, value: high, at },
  ];
}

/** The bounds of `0 <= t <= 1`, `t in [0, 1]`, `t = 0..1` or `s >= 0`. A curve is closed, so < means <=. */
export function boundsOf({ name, node, at }: Statement, source: Source): Bound[] {
  const { operands, operators } = node as RelationNode;
  const [first, second] = operands;
  const shape = operators.join(" ");
  if (name !== undefined && shape === "..") return intervalBounds(name, operands, at);
  if (name === undefined && first.type === "name") {
    if (shape === "in ..") return intervalBounds(first.name, operands.slice(1), at);
    if (shape === "in" && second.type === "list" && second.operands.length === 2) {
      return intervalBounds(first.name, second.operands, at);
    }
  }
  return operators.map((operator, i) => {
    const isOnLeft = isConstant(operands[i + 1]);
    const [variable, value] = isOnLeft ? [operands[i], operands[i + 1]] : [operands[i + 1], operands[i]];
    if (name !== undefined || !/^[<>]/.test(operator) || variable.type !== "name" || !isConstant(value)) {
      throw source.error("unsupported", SUPPORTED, at);
    }
    return { name: variable.name, isLower: isOnLeft === operator.startsWith(">"), value, at };
  });
}

/** The range of the first standard letter and the sign of the second that `bounds` state in the text's own letters. */
export function limitsOf(
  bounds: readonly Bound[],
  formulas: readonly Formula[],
  letters: Letters,
): Pick<CurveDraft, "range" | "sign"> {
  if (bounds.length === 0) return {};
  const [{ source }] = formulas;
  const renaming = renamingFor(formulas, letters);
  const range: (Formula | null)[] = [null, null];
  let sign: CurveDraft["sign"];
  for (const { name, isLower, value, at } of bounds) {
    const role = letters.standard.indexOf(renaming.get(name.toLowerCase()) ?? "");
    const side = isLower ? 0 : 1;
    if (role === 0 && range[side] === null) range[side] = { source, node: value };
    else if (role === 1 && sign === undefined && isZero(value)) sign = isLower ? "positive" : "negative";
    else throw source.error("unsupported", `${SUPPORTED}, each given once`, at);
  }
  return { ...(range.some(Boolean) && { range }), ...(sign && { sign }) };
}

export function withBounds(job: CurveDraft, bounds: readonly Bound[]): CurveDraft {
  const { curve, map = [] } = job;
  const letters = curve ? { standard: ["t", "s"], startsWithEquation: true } : { standard: ["t"] };
  return { ...job, ...limitsOf(bounds, curve ? [curve, ...map] : map, letters) };
}
