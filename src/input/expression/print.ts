import { type Node, type PowerNode, type ProductNode, type SumNode, signOfTerm } from "./syntax.js";
import { CLOSER } from "./token.js";

function isHalf(node: Node): boolean {
  if (node.type !== "product" || node.operands.length !== 2 || !node.divides[1]) return false;
  return node.operands.every((operand, i) => operand.type === "number" && operand.text === `${i + 1}`);
}

function isOne(node: Node): boolean {
  return node.type === "number" && Number(node.text) === 1;
}

function isAtom(node: Node): boolean {
  if (node.type === "power") return isHalf(node.operands[1]);
  return node.type !== "sum" && node.type !== "product" && node.type !== "relation";
}

function inBracketsUnless(isSafe: boolean, node: Node): string {
  return isSafe ? print(node) : `(${print(node)})`;
}

function printSum(node: SumNode): string {
  const terms = node.operands.map((term, i) => {
    const sign = signOfTerm(node, i);
    const text = inBracketsUnless(term.type !== "sum" && term.type !== "relation", term);
    if (i > 0) return ` ${sign} ${text}`;
    return sign === "+" ? text : sign + text;
  });
  return terms.join("");
}

function printProduct(node: ProductNode): string {
  const factors = node.operands.map((factor, i) => {
    // The parser takes (1 - t)^1/2 for a mistyped root.
    const isPlainPower = factor.type === "power" && !(node.divides[i + 1] && isOne(factor.operands[1]));
    const text = inBracketsUnless(isAtom(factor) || isPlainPower, factor);
    if (i === 0) return text;
    return (node.divides[i] ? "/" : "*") + text;
  });
  return factors.join("");
}

function printPower({ operands: [base, exponent] }: PowerNode): string {
  if (isHalf(exponent)) return `sqrt(${print(base)})`;
  return `${inBracketsUnless(isAtom(base), base)}^${inBracketsUnless(isAtom(exponent), exponent)}`;
}

/** The one plain spelling of a formula, with every product and every grouping written out. */
export function print(node: Node): string {
  switch (node.type) {
    case "number":
      return node.text.replace(/^\./, "0.").replace(/\.(?!\d)/, "");
    case "name":
      return node.name;
    case "sum":
      return printSum(node);
    case "product":
      return printProduct(node);
    case "power":
      return printPower(node);
    case "call":
      return node.name === "pi" ? "pi" : `${node.name}(${node.operands.map(print).join(", ")})`;
    case "list":
      if (node.operands.length === 1) return inBracketsUnless(isAtom(node.operands[0]), node.operands[0]);
      return `${node.opener}${node.operands.map(print).join(", ")}${CLOSER[node.opener]}`;
    case "relation":
      return node.operands.map((side, i) => (i === 0 ? "" : ` ${node.operators[i - 1]} `) + print(side)).join("");
  }
}
