import type { ErrorCode, HypertopoError } from "../../support/errors.js";
import type { Budget } from "../budget.js";
import type { Source } from "../source.js";
import { ambiguous, shown } from "./ambiguities.js";
import { beyondRational } from "./beyond-rational.js";
import { Product } from "./product.js";
import { multiplyByRoots, type RootFactor, type SquareRoot } from "./square-root.js";
import {
  type Formula,
  isInteger,
  type Node,
  type NumberNode,
  namesIn,
  numberNode,
  type PowerNode,
  type SumNode,
  signOfTerm,
} from "./syntax.js";

/** Exponents stay below this, so that products of them are exact as doubles. */
const LARGEST_EXPONENT = 2 ** 26;

/**
 * The exact value of a formula whose names are t and s, or x, y and z.
 * An irrational square root or a ± is refused unless `root` is there to stand for it.
 */
export function evaluate({ source, node }: Formula, budget: Budget, root?: SquareRoot): Product {
  return new Evaluator(source, budget, root).whole(node);
}

export function indexOfVariable(name: string): number {
  if (name === "t" || name === "x") return 0;
  return name === "z" ? 2 : 1;
}

/** The error for a list or a relation where a formula belongs. */
export function misplaced({ source, node }: Formula): HypertopoError {
  if (node.type === "relation")
    return source.error("syntax", `"${node.operators[0]}" cannot stand in a formula`, node.at);
  if (node.type === "list" && node.operands.length === 2 && node.operands.every(isInteger)) {
    const [left, right] = node.operands.map(shown);
    return ambiguous(source, node.at, `${left},${right}`, `${left}.${right} for a decimal`, "one formula");
  }
  const isEmpty = node.type === "list" && node.operands.length === 0;
  const cause = isEmpty ? "the brackets are empty" : "expected one formula but found a list; a decimal has a point";
  return source.error("syntax", cause, node.at);
}

class Evaluator {
  /** How many divisors enclose the node in hand. */
  private divisors = 0;
  /** The square roots in the products in hand. They are multiplied in last, when all of a product's are known. */
  private readonly roots: RootFactor[] = [];
  /** The first `a^b^c`. It is refused last, so that one above a limit is refused as such. */
  private tower: PowerNode | undefined;

  constructor(
    private readonly source: Source,
    private readonly budget: Budget,
    private root: SquareRoot | undefined,
  ) {}

  whole(node: Node): Product {
    const value = this.value(node);
    if (this.tower === undefined) return value;
    const [base, exponent] = this.tower.operands.map(shown);
    throw ambiguous(this.source, this.tower.at, `${base}^${exponent}`, "a^(b^c)", "(a^b)^c");
  }

  private valueWithoutRoot(node: Node): Product {
    const { root } = this;
    this.root = undefined;
    const value = this.value(node).reduce();
    this.root = root;
    return value;
  }

  private value(node: Node): Product {
    const { divisors } = this;
    const firstRoot = this.roots.length;
    this.divisors = 0;
    const product = new Product(this.budget);
    this.multiply(product, node, 1);
    if (this.roots.length > firstRoot) multiplyByRoots(product, this.roots.splice(firstRoot), this.budget, this.root);
    this.divisors = divisors;
    return product;
  }

  private error(code: ErrorCode, cause: string, node: Node): HypertopoError {
    return this.source.error(code, cause, node.at);
  }

  /** Multiplies `product` by `node` to the power `exponent`, a non-zero integer. */
  private multiply(product: Product, node: Node, exponent: number): void {
    this.budget.visit(this.source, node.at);
    switch (node.type) {
      case "number":
        this.multiplyByNumber(product, node, exponent);
        break;
      case "name":
        product.timesVariable(indexOfVariable(node.name), exponent);
        break;
      case "product":
        for (let i = 0; i < node.operands.length; i++) {
          this.multiplyOrDivide(product, node.operands[i], exponent, node.divides[i] ? -1 : 1);
        }
        break;
      case "sum":
        this.multiplyBySum(product, node, exponent);
        break;
      case "power":
        this.multiplyByPower(product, node, exponent);
        break;
      case "call":
        throw beyondRational(`"${node.name}"`, { source: this.source, node });
      default:
        if (node.type !== "list" || node.operands.length !== 1) throw misplaced({ source: this.source, node });
        this.multiply(product, node.operands[0], exponent);
    }
  }

  private multiplyOrDivide(product: Product, node: Node, outer: number, inner: number): void {
    if (inner < 0) this.divisors++;
    this.multiply(product, node, outer * inner);
    if (inner < 0) this.divisors--;
  }

  private refuseZeroDivisor(node: Node): void {
    if (this.divisors > 0) throw this.error("zero-denominator", "division by zero: this denominator is zero", node);
  }

  private multiplyByNumber(product: Product, node: NumberNode, exponent: number): void {
    const { text } = node;
    const { digits } = this.budget.limits;
    const short = text.length < 16 && text.length <= digits ? Number(text) : 0;
    if (short > 0 && !text.includes(".") && !text.includes("e")) {
      product.timesInteger(BigInt(short), exponent);
      return;
    }
    const [mantissa, power = "0"] = text.split("e");
    const [whole, decimals = ""] = mantissa.split(".");
    const significant = (whole + decimals).replace(/^0+/, "");
    if (significant === "") {
      this.refuseZeroDivisor(node);
      product.top = 0n;
      return;
    }
    const shift = Number(power) - decimals.length;
    if (significant.length > digits || Math.abs(shift) > digits) throw this.budget.exceeded("digits");
    this.requireExponent(shift * exponent, node);
    product.timesInteger(BigInt(significant), exponent);
    if (shift !== 0) product.timesInteger(10n, shift * exponent);
  }

  private isSubtracted(node: SumNode, index: number): boolean {
    const sign = signOfTerm(node, index);
    if (sign === "+" || sign === "-") return sign === "-";
    const term = node.operands[index];
    if (this.root === undefined) throw beyondRational(`"${sign}"`, { source: this.source, node: term });
    return this.root.chooseSign(sign, { source: this.source, node: term }) < 0;
  }

  private multiplyBySum(product: Product, node: SumNode, exponent: number): void {
    if (node.operands.length === 1) {
      if (this.isSubtracted(node, 0)) product.timesInteger(-1n, exponent);
      this.multiply(product, node.operands[0], exponent);
      return;
    }
    const summands: Product[] = [];
    for (let i = 0; i < node.operands.length; i++) {
      const summand = this.value(node.operands[i]).reduce();
      if (this.isSubtracted(node, i)) summand.top = -summand.top;
      summands.push(summand);
    }
    this.budget.visit(this.source, node.at);
    const sum = Product.sum(summands, this.budget);
    if (sum.top === 0n) this.refuseZeroDivisor(node);
    product.timesProduct(sum, exponent);
  }

  private requireExponent(exponent: number, base: Node): void {
    if (Math.abs(exponent) < LARGEST_EXPONENT) return;
    this.budget.visit(this.source, base.at);
    const limit = namesIn(base).size > 0 ? "degree" : "digits";
    if (this.budget.limits[limit] < LARGEST_EXPONENT) throw this.budget.exceeded(limit);
    throw this.error("limit", `the exponent is too large: it is above the fixed limit of ${LARGEST_EXPONENT}`, base);
  }

  /** Twice the exponent, which must be a whole number or half of one. */
  private halvesIn(exponent: Node): number {
    if (exponent.type === "number" && exponent.text.length < 3 && !exponent.text.includes(".")) {
      return 2 * Number(exponent.text);
    }
    const value = this.valueWithoutRoot(exponent);
    if (!value.isConstant() || value.bottom > 2n) {
      throw beyondRational(`the exponent ${shown(exponent)}`, { source: this.source, node: exponent });
    }
    return Number((2n * value.top) / value.bottom);
  }

  private multiplyByPower(product: Product, node: PowerNode, outer: number): void {
    const [base, exponent] = node.operands;
    const halves = this.halvesIn(exponent);
    this.requireExponent(halves * outer, base);
    if (halves % 2 !== 0) this.noteRoot(product, node, outer, halves);
    else if (halves !== 0) this.multiplyOrDivide(product, base, outer, halves / 2);
    else if (this.value(base).top === 0n) throw this.error("invalid-job", "0^0 has no value", node);
    if (node.isTower) this.tower ??= node;
  }

  private noteRoot(product: Product, node: PowerNode, outer: number, halves: number): void {
    const radicand = this.valueWithoutRoot(node.operands[0]);
    if (radicand.top === 0n) this.multiplyOrDivide(product, numberNode("0", node.at), outer, halves);
    else if (radicand.isConstant() && radicand.top < 0n) {
      throw this.error("unsupported", "the square root of a negative number is not real", node);
    } else this.roots.push({ radicand, exponent: outer * halves, place: { source: this.source, node } });
  }
}
