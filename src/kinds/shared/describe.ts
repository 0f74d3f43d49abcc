import { print } from "../../input/expression/print.js";
import type { Formula } from "../../input/expression/syntax.js";

export function describeEquation({ node }: Formula): string {
  return node.type === "relation" ? print(node) : `${print(node)} = 0`;
}

export function describeCoordinates(formulas: readonly Formula[]): string[] {
  return formulas.map(({ node }, axis) => `${"xyz"[axis]} = ${print(node)}`);
}

export function describePoint(formulas: readonly Formula[]): string {
  return `(${formulas.map(({ node }) => print(node)).join(", ")})`;
}

export function describeRange(ends: readonly (Formula | null)[] = [], variable = "t"): string[] {
  const [low, high] = ends.map((end) => end && print(end.node));
  return low || high ? [[low, variable, high].filter(Boolean).join(" <= ")] : [];
}
