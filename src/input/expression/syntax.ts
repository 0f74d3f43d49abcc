import { Source } from "../source.js";
import type { Opener, Relation, Sign } from "./token.js";

/** The syntax tree of a formula. `at` is an offset in the source. Sums and products are flat, so the tree is shallow. */
export type Node = NumberNode | NameNode | SumNode | ProductNode | PowerNode | CallNode | ListNode | RelationNode;

export interface NumberNode {
  readonly type: "number";
  readonly at: number;
  /** Digits, perhaps with a point and an exponent after `e`. */
  readonly text: string;
}

export interface NameNode {
  readonly type: "name";
  readonly at: number;
  readonly name: string;
}

export interface SumNode {
  readonly type: "sum";
  readonly at: number;
  readonly operands: readonly Node[];
  readonly signs: readonly Sign[];
}

export interface ProductNode {
  readonly type: "product";
  readonly at: number;
  readonly operands: readonly Node[];
  /** Which operands are divisors. The first is none. */
  readonly divides: readonly boolean[];
}

/** A square root is a power with the exponent 1/2. */
export interface PowerNode {
  readonly type: "power";
  readonly at: number;
  /** The base and the exponent. */
  readonly operands: readonly Node[];
  /** Set for `a^b^c` without brackets, which programs read in different ways. */
  readonly isTower?: boolean;
}

/** A function with its arguments. π is a call without any, so that it is not among the names. */
export interface CallNode {
  readonly type: "call";
  readonly at: number;
  readonly name: string;
  readonly operands: readonly Node[];
}

export interface ListNode {
  readonly type: "list";
  readonly at: number;
  readonly operands: readonly Node[];
  readonly opener: Opener;
}

/** A chain such as `a = b` or `0 <= t <= 1`, or an interval `a..b`. */
export interface RelationNode {
  readonly type: "relation";
  readonly at: number;
  readonly operands: readonly Node[];
  readonly operators: readonly (Relation | "..")[];
  /** The offset of each operator. */
  readonly places: readonly number[];
}

/** A syntax tree with the text that its offsets refer to. */
export interface Formula {
  readonly source: Source;
  readonly node: Node;
}

export function isFormula(value: unknown): value is Formula {
  return typeof value === "object" && (value as Formula | null)?.source instanceof Source;
}

export function numberNode(text: string, at: number): NumberNode {
  return { type: "number", at, text };
}

export function nameNode(name: string, at: number): NameNode {
  return { type: "name", at, name };
}

export function quotientNode(numerator: Node, denominator: Node, at: number): ProductNode {
  return { type: "product", at, operands: [numerator, denominator], divides: [false, true] };
}

export function productNode(left: Node, right: Node): ProductNode {
  return { type: "product", at: left.at, operands: [left, right], divides: [false, false] };
}

export function callNode(name: string, operands: readonly Node[], at: number): CallNode {
  return { type: "call", at, name, operands };
}

/** An angle in degrees, in radians. */
export function degreesNode(angle: Node): ProductNode {
  const { at } = angle;
  return {
    type: "product",
    at,
    operands: [angle, callNode("pi", [], at), numberNode("180", at)],
    divides: [false, false, true],
  };
}

export function powerNode(base: Node, exponent: Node, at: number): PowerNode {
  return { type: "power", at, operands: [base, exponent] };
}

export function rootNode(radicand: Node, at: number, order: Node = numberNode("2", at)): PowerNode {
  return powerNode(radicand, quotientNode(numberNode("1", at), order, at), at);
}

export function equationNode(left: Node, right: Node): RelationNode {
  return { type: "relation", at: left.at, operands: [left, right], operators: ["="], places: [left.at] };
}

/** `node` without square brackets that hold nothing else. */
export function unwrapped(node: Node): Node {
  return node.type === "list" && node.operands.length === 1 ? unwrapped(node.operands[0]) : node;
}

export function isZero(node: Node): boolean {
  return node.type === "number" && /^[0.]+$/.test(node.text);
}

export function isInteger(node: Node): boolean {
  if (node.type === "sum" && node.operands.length === 1) return isInteger(node.operands[0]);
  return node.type === "number" && /^\d+(\.0*)?$/.test(node.text);
}

/** The first node in reading order that passes `test`. */
export function find(node: Node, test: (node: Node) => boolean): Node | undefined {
  if (test(node)) return node;
  if (node.type === "number" || node.type === "name") return undefined;
  for (const operand of node.operands) {
    const found = find(operand, test);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The names in `node`, each with its first occurrence, added to `names`. */
export function namesIn(node: Node, names = new Map<string, NameNode>()): Map<string, NameNode> {
  if (node.type === "name") {
    if (!names.has(node.name)) names.set(node.name, node);
  } else if (node.type !== "number") for (const operand of node.operands) namesIn(operand, names);
  return names;
}

export function replaceNames(node: Node, replace: (name: NameNode) => Node): Node {
  if (node.type === "number") return node;
  if (node.type === "name") return replace(node);
  return { ...node, operands: node.operands.map((operand) => replaceNames(operand, replace)) };
}

export function isWrittenAsFraction(node: Node): boolean {
  if (node.type === "name") return false;
  if (node.type === "number") return !isInteger(node);
  if (node.type === "power") return node.operands[1].type !== "number";
  return (node.type === "product" && node.divides.includes(true)) || node.operands.some(isWrittenAsFraction);
}

/** Nested sums ask about the same nodes again and again. */
const knownRoots = new WeakMap<Node, boolean>();

/** Whether `node` holds a power whose exponent is written as a fraction. */
export function hasRoot(node: Node): boolean {
  if (node.type === "number" || node.type === "name") return false;
  if (node.type === "power" && isWrittenAsFraction(node.operands[1])) return true;
  const found = knownRoots.get(node) ?? node.operands.some(hasRoot);
  knownRoots.set(node, found);
  return found;
}

/** The sign of a term, with `+-` decided. */
export function signOfTerm(sum: SumNode, index: number): "+" | "-" | "±" | "∓" {
  const sign = sum.signs[index];
  if (sign !== "+-") return sign;
  return hasRoot(sum.operands[index]) ? "±" : "-";
}
