import type { Rational } from "../../arithmetic/rational.js";
import type { ErrorCode, HypertopoError } from "../../support/errors.js";
import type { Budget } from "../budget.js";
import { ambiguous, shown } from "../expression/ambiguities.js";
import { indexOfVariable, misplaced } from "../expression/evaluate.js";
import { print } from "../expression/print.js";
import {
  type CallNode,
  callNode,
  type Formula,
  type Node,
  type PowerNode,
  type SumNode,
  signOfTerm,
} from "../expression/syntax.js";
import { excerpt, type Source } from "../source.js";
import { toRational } from "../values.js";
import { Constants, MAX_FIELD_DEGREE } from "./constants.js";
import { Arithmetic, type Ratio, rationalOf, whole } from "./ratio.js";
import { Symbolic } from "./symbolic.js";
import { Symbols } from "./symbols.js";
import { applyPeriodic, isPeriodic, type Phase, phaseOfConstant } from "./trigonometry.js";

export function notAlgebraic({ source, node }: Formula, reason: string): HypertopoError {
  return source.error("unsupported", `${reason}, and such a curve is not algebraic in general`, node.at);
}

/**
 * Gives the exact values of formulas that need more than rational functions: irrational constants, roots, absolute
 * values and angles. What is no polynomial becomes a further variable, which `symbols` explains.
 */
export class SymbolicReader {
  readonly symbols = new Symbols();
  readonly arithmetic: Arithmetic;
  readonly constants: Constants;
  /** If t is an angle: the phase of each function of it. Then t may stand nowhere else. */
  phases: ReadonlyMap<Node, Phase> | undefined;

  constructor(
    readonly budget: Budget,
    maxFieldDegree = MAX_FIELD_DEGREE,
  ) {
    this.arithmetic = new Arithmetic(budget);
    this.constants = new Constants(this.symbols, this.arithmetic, maxFieldDegree);
  }

  read({ source, node }: Formula): Ratio {
    const value = (part: Node): Ratio => this.read({ source, node: part });
    this.budget.visit(source, node.at);
    switch (node.type) {
      case "number":
        if (/^\d$/.test(node.text)) return whole(Symbolic.constant(BigInt(node.text)));
        return whole(Symbolic.constant(toRational({ source, node }, this.budget)));
      case "name":
        if (node.name !== "t" || this.phases === undefined) return whole(Symbolic.variable(indexOfVariable(node.name)));
        throw notAlgebraic(
          { source, node },
          "the angle also stands outside its sines and cosines, as in a cycloid, a helix or a spiral",
        );
      case "sum":
        return this.arithmetic.sum(node.operands.map((term, i) => this.signed(value(term), node, i)));
      case "product":
        return node.operands
          .map((factor, i) => (node.divides[i] ? this.inverse(value(factor), { source, node: factor }) : value(factor)))
          .reduce((product, factor) => this.arithmetic.mul(product, factor));
      case "power":
        return this.power(node, source);
      case "call":
        return this.call(node, source);
      default:
        if (node.type === "list" && node.operands.length === 1) return value(node.operands[0]);
        throw misplaced({ source, node });
    }
  }

  private signed(term: Ratio, sum: SumNode, index: number): Ratio {
    const sign = signOfTerm(sum, index);
    const isDouble = sign === "±" || sign === "∓";
    const top = isDouble ? term.top.mul(this.symbols.radical({ type: "sign", argument: Symbolic.ONE })) : term.top;
    return { ...term, top: sign === "-" || sign === "∓" ? top.neg() : top };
  }

  /** Refuses a divisor that is zero, at its place. */
  inverse(divisor: Ratio, { source, node }: Formula): Ratio {
    const isZero = this.symbols.isConstant(divisor) ? this.symbols.sign(divisor) === 0 : divisor.top.isZero();
    if (isZero) throw source.error("zero-denominator", "division by zero: this denominator is zero", node.at);
    return this.arithmetic.inverse(divisor);
  }

  private exponentOf(node: PowerNode, source: Source): Rational {
    const [base, exponent] = node.operands;
    const refuse = (code: ErrorCode, cause: string): HypertopoError => source.error(code, cause, exponent.at);
    if (node.isTower) throw ambiguous(source, node.at, `${shown(base)}^${shown(exponent)}`, "a^(b^c)", "(a^b)^c");
    const value = this.read({ source, node: exponent });
    if (!this.symbols.isConstant(value)) throw notAlgebraic({ source, node: exponent }, "this exponent has a variable");
    const fraction = rationalOf(value);
    if (fraction === undefined)
      throw refuse("unsupported", "an exponent must be rational: with any other a curve is not algebraic");
    this.budget.requireDegree(Number(fraction.denominator));
    this.budget.requireBits(Math.abs(Number(fraction.numerator)));
    return fraction;
  }

  private power(node: PowerNode, source: Source): Ratio {
    let [base] = node.operands;
    let exponent = this.exponentOf(node, source);
    // The root of a power is a power of the root, which has a simpler radicand. An even one forgets the sign.
    const inner = base.type === "power" && exponent.denominator > 1n ? this.exponentOf(base, source) : undefined;
    if (base.type === "power" && inner?.denominator === 1n) {
      const losesSign = exponent.denominator % 2n === 0n && inner.numerator % 2n === 0n;
      base = losesSign ? callNode("abs", [base.operands[0]], base.at) : base.operands[0];
      exponent = exponent.mul(inner);
    }
    const value = this.root(this.read({ source, node: base }), Number(exponent.denominator), { source, node });
    if (exponent.sign() === 0 && value.top.isZero()) throw source.error("invalid-job", "0^0 has no value", node.at);
    const factor = exponent.sign() < 0 ? this.inverse(value, { source, node }) : value;
    return this.arithmetic.pow(factor, Math.abs(Number(exponent.numerator)));
  }

  /** The real root, which is not negative if its order is even. Orders of symbols are 2 or odd. */
  private root(radicand: Ratio, order: number, place: Formula): Ratio {
    const { arithmetic, symbols } = this;
    if (order === 1) return radicand;
    if (symbols.isConstant(radicand)) {
      const sign = BigInt(symbols.sign(radicand));
      if (sign === 0n) return whole(Symbolic.ZERO);
      if (sign < 0n && order % 2 === 0)
        throw place.source.error("unsupported", "the square root of a negative number is not real", place.node.at);
      const size = { ...radicand, top: radicand.top.scale(sign) };
      return whole(this.constants.root(size, order, excerpt(print(place.node))).scale(sign));
    }
    if (order > 2 && order % 2 === 0) return this.root(this.root(radicand, 2, place), order / 2, place);
    // The denominator is filled up to a full power, whose root is taken outside.
    const outside = radicand.below.map(({ base, exponent }) => ({ base, exponent: Math.ceil(exponent / order) }));
    const filling = outside.map(({ base, exponent }, i) => ({
      base,
      exponent: order * exponent - radicand.below[i].exponent,
    }));
    const argument = arithmetic.times(radicand.top, arithmetic.product(filling));
    const factor = { top: Symbolic.ONE, below: outside };
    return arithmetic.mul(
      whole(symbols.radical({ type: "root", argument, order })),
      order === 2 ? this.abs(factor) : factor,
    );
  }

  private abs({ top, below }: Ratio): Ratio {
    const { arithmetic, symbols } = this;
    function sizeOf(f: Symbolic): Ratio {
      if (symbols.isConstant(whole(f))) return whole(f.scale(BigInt(symbols.sign(whole(f)))));
      const leading = Symbolic.of(f.leading());
      return arithmetic.mul(sizeOf(leading), whole(symbols.radical({ type: "abs", argument: f.div(leading) })));
    }
    const divisors = below.map(({ base, exponent }) =>
      arithmetic.pow(exponent % 2 === 0 ? whole(base) : sizeOf(base), -exponent),
    );
    return divisors.reduce((product, divisor) => arithmetic.mul(product, divisor), sizeOf(top));
  }

  private call(node: CallNode, source: Source): Ratio {
    const { name, operands } = node;
    if (name === "pi") return whole(this.constants.pi);
    const divide = (top: Ratio, bottom: Ratio): Ratio =>
      this.arithmetic.mul(top, this.inverse(bottom, { source, node }));
    const phase = this.phases?.get(node);
    if (phase !== undefined) return applyPeriodic(name, phase, divide);
    if (operands.length !== 1) throw misplaced({ source, node });
    const argument = this.read({ source, node: operands[0] });
    if (name === "abs") return this.abs(argument);
    if (!this.symbols.isConstant(argument)) throw notAlgebraic({ source, node }, `this is ${name} of a variable`);
    if (!isPeriodic(name))
      throw source.error("unsupported", `${name} is not supported; give the number as a fraction`, node.at);
    return applyPeriodic(name, phaseOfConstant(name, argument, this), divide);
  }
}
