import { isZero, type Node, namesIn, type RelationNode } from "../expression/syntax.js";
import { renamingFor } from "../letters.js";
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
    const isOnLeft = namesIn(operands[i + 1]).size === 0;
    const [variable, value] = isOnLeft ? [operands[i], operands[i + 1]] : [operands[i + 1], operands[i]];
    if (name !== undefined || !/^[<>]/.test(operator) || variable.type !== "name" || namesIn(value).size > 0) {
      throw source.error("unsupported", SUPPORTED, at);
    }
    return { name: variable.name, isLower: isOnLeft === operator.startsWith(">"), value, at };
  });
}

/** `job` with the range of t and the sign of s that `bounds` state in the text's own letters. */
export function withBounds(job: CurveDraft, bounds: readonly Bound[], source: Source): CurveDraft {
  if (bounds.length === 0) return job;
  const { curve, map = [] } = job;
  const renaming = curve
    ? renamingFor([curve, ...map], { standard: ["t", "s"], startsWithEquation: true })
    : renamingFor(map, { standard: ["t"] });
  const ends: (Node | undefined)[] = [undefined, undefined];
  let sign: CurveDraft["sign"];
  for (const { name, isLower, value, at } of bounds) {
    const role = renaming.get(name.toLowerCase());
    if (role === "t" && ends[isLower ? 0 : 1] === undefined) ends[isLower ? 0 : 1] = value;
    else if (role === "s" && sign === undefined && isZero(value)) sign = isLower ? "positive" : "negative";
    else throw source.error("unsupported", `${SUPPORTED}, each given once`, at);
  }
  const range = ends.flatMap((node) => (node === undefined ? [] : { source, node }));
  if (range.length === 1)
    throw source.error("unsupported", "a range needs both ends, as in 0 <= t <= 1", range[0].node.at);
  return { ...job, ...(range.length > 0 && { range }), ...(sign && { sign }) };
}
