import { ambiguous } from "../expression/ambiguities.js";
import {
  type CallNode,
  equationNode,
  isZero,
  type ListNode,
  type Node,
  nameNode,
  namesIn,
  numberNode,
  powerNode,
  replaceNames,
} from "../expression/syntax.js";
import type { Source } from "../source.js";

/* Elliptic and hyperelliptic curves by their coefficients, as Sage, Magma, PARI/GP and the LMFDB give them. */

export const CONSTRUCTORS: readonly string[] = ["EllipticCurve", "ellinit", "HyperellipticCurve"];

export function isConstructor(node: Node): node is CallNode {
  return node.type === "call" && CONSTRUCTORS.includes(node.name);
}

interface Monomial {
  readonly coefficient: Node;
  readonly x: number;
  readonly y: number;
}

function powerOf(name: string, exponent: number, at: number): Node[] {
  if (exponent === 0) return [];
  return [exponent === 1 ? nameNode(name, at) : powerNode(nameNode(name, at), numberNode(`${exponent}`, at), at)];
}

/** The sum as a person would write it: without zero terms, factors 1 or doubled signs. */
function sumOf(monomials: readonly Monomial[], at: number): Node {
  const operands: Node[] = [];
  const signs: ("+" | "-")[] = [];
  for (const { coefficient, x, y } of monomials) {
    const isNegative = coefficient.type === "sum" && coefficient.signs.join("") === "-";
    const size = isNegative ? coefficient.operands[0] : coefficient;
    if (isZero(size)) continue;
    const factors = [...powerOf("x", x, size.at), ...powerOf("y", y, size.at)];
    if (factors.length === 0 || size.type !== "number" || size.text !== "1") factors.unshift(size);
    const product: Node = { type: "product", at: size.at, operands: factors, divides: factors.map(() => false) };
    operands.push(factors.length === 1 ? factors[0] : product);
    signs.push(isNegative ? "-" : "+");
  }
  if (operands.length === 0) return numberNode("0", at);
  return signs.join("") === "+" ? operands[0] : { type: "sum", at, operands, signs };
}

/** A polynomial in x, from its coefficients with the constant first, or from a formula in any one letter. */
function polynomialOf(node: Node, source: Source): Node {
  const names = [...namesIn(node).values()];
  if (names.length > 1) throw source.error("invalid-job", "f and h must be polynomials in one variable", names[1].at);
  if (node.type !== "list" || (node.operands.length === 1 && names.length === 1)) {
    return replaceNames(node.type === "list" ? node.operands[0] : node, ({ at }) => nameNode("x", at));
  }
  if (names.length > 0) throw source.error("unknown-name", "a coefficient must be a number", names[0].at);
  return sumOf(node.operands.map((coefficient, x) => ({ coefficient, x, y: 0 })).reverse(), node.at);
}

/** y² + h·y = f. */
function hyperelliptic([f, h]: readonly Node[], at: number, source: Source): Node {
  const left: Monomial[] = [{ coefficient: numberNode("1", at), x: 0, y: 2 }];
  if (h !== undefined) left.push({ coefficient: polynomialOf(h, source), x: 0, y: 1 });
  return equationNode(sumOf(left, at), polynomialOf(f, source));
}

/** y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆, from all five invariants or from the last two. */
function elliptic({ operands, at }: ListNode): Node {
  const [zero, one] = [numberNode("0", at), numberNode("1", at)];
  const [a1, a2, a3, a4, a6] = operands.length === 2 ? [zero, zero, zero, ...operands] : operands;
  const term = (coefficient: Node, x: number, y: number): Monomial => ({ coefficient, x, y });
  const left = [term(one, 0, 2), term(a1, 1, 1), term(a3, 0, 1)];
  return equationNode(sumOf(left, at), sumOf([term(one, 3, 0), term(a2, 2, 0), term(a4, 1, 0), term(a6, 0, 0)], at));
}

function isInvariants(node: Node | undefined): node is ListNode {
  if (node?.type !== "list" || (node.operands.length !== 5 && node.operands.length !== 2)) return false;
  return namesIn(node).size === 0 && node.operands.every(({ type }) => type !== "list");
}

function constructed({ name, operands, at }: CallNode, source: Source): Node {
  const [first] = operands;
  if (name === "HyperellipticCurve") {
    const isPair = operands.length === 1 && first.type === "list" && first.operands.length === 2;
    const holdsPolynomials = isPair && (first.operands[0].type === "list" || namesIn(first).size > 0);
    const parts = holdsPolynomials ? first.operands : operands;
    if (parts.length === 1 || parts.length === 2) return hyperelliptic(parts, at, source);
    throw source.error("invalid-job", "a hyperelliptic curve y^2 + h*y = f takes f, or f and h", at);
  }
  if (operands.length === 1 && isInvariants(first)) return elliptic(first);
  if (operands.length === 1 && first.type !== "list" && namesIn(first).size === 2) return first;
  throw source.error("invalid-job", "an elliptic curve takes the numbers [a1, a2, a3, a4, a6] or [a4, a6]", at);
}

/** The equation in x and y that `node` stands for, if it is a constructor, a-invariants or `[[f], [h]]`. */
export function cataloguedCurve(node: Node, source: Source): Node | undefined {
  if (isConstructor(node)) return constructed(node, source);
  if (node.type !== "list") return undefined;
  if (isInvariants(node) && (node.operands.length === 5 || node.opener === "[")) return elliptic(node);
  const isPairOfLists = node.operands.length === 2 && node.operands.every(({ type }) => type === "list");
  const names = [...namesIn(node).keys()];
  if (!isPairOfLists || node.opener === "(" || names.some((name) => name !== "x")) return undefined;
  if (names.length > 0) throw ambiguous(source, node.at, "[[f(x)], [h(x)]]", "(f, h) for a map", "y^2 + h*y = f");
  return hyperelliptic(node.operands, node.at, source);
}
