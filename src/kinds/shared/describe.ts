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

export function describeRange(ends: readonly Formula[] | undefined): string[] {
  return ends === undefined ? [] : [`${print(ends[0].node)} <= t <= ${print(ends[1].node)}`];
}
