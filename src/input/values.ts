import { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import { Rational } from "../arithmetic/rational.js";
import type { ErrorCode, HypertopoError } from "../support/errors.js";
import type { Budget } from "./budget.js";
import type { Fraction, Range } from "./exact.js";
import { secondRelation } from "./expression/ambiguities.js";
import { evaluate } from "./expression/evaluate.js";
import type { Product } from "./expression/product.js";
import { type Formula, isZero, type Node } from "./expression/syntax.js";

export function formulaError(
  { source, node }: Formula,
  cause: string,
  code: ErrorCode = "invalid-job",
): HypertopoError {
  return source.error(code, cause, node.at);
}

export function toRational(formula: Formula, budget: Budget): Rational {
  const { top, bottom } = evaluate(formula, budget).reduce();
  return Rational.of(top, bottom);
}

export function toFraction(formula: Formula, budget: Budget): Fraction {
  return evaluate(formula, budget).toFraction();
}

export function toPoint(formulas: readonly Formula[], budget: Budget): Rational[] {
  return formulas.map((formula) => toRational(formula, budget));
}

export function toFractions(formulas: readonly Formula[], budget: Budget): Fraction[] {
  return formulas.map((formula) => toFraction(formula, budget));
}

export function toRange(ends: readonly Formula[] | undefined, budget: Budget): { range?: Range } {
  if (ends === undefined) return {};
  const [low, high] = ends.map((end) => toRational(end, budget));
  if (low.compare(high) >= 0) throw formulaError(ends[1], "the range must end above its start");
  return { range: [low, high] };
}

/** The expression that an equation sets to zero. */
export function differenceOfSides(formula: Formula): Node {
  const { node } = formula;
  if (node.type !== "relation") return node;
  if (node.operators.length > 1) throw secondRelation(formula.source, node, 1);
  if (node.operators[0] !== "=") {
    throw formulaError(formula, `expected an equation, but found "${node.operators[0]}"`, "unsupported");
  }
  const [left, right] = node.operands;
  if (isZero(left) || isZero(right)) return isZero(right) ? left : right;
  return { type: "sum", at: node.at, operands: [left, right], signs: ["+", "-"] };
}

function evaluateEquation(formula: Formula, budget: Budget): Product {
  const value = evaluate({ source: formula.source, node: differenceOfSides(formula) }, budget);
  if (value.top === 0n) throw formulaError(formula, "the equation is 0 = 0, which holds everywhere and is no curve");
  return value;
}

/** `factor` without what it shares with the denominators, where the equation has no value. */
function withoutPoles(factor: MultiPolynomial, value: Product, budget: Budget): MultiPolynomial {
  let rest = factor;
  for (const { base } of value.denominatorFactors()) rest = budget.coprimePart(rest, base);
  return rest;
}

/** The distinct non-constant factors of an equation, as typed, once its denominators are cleared. */
export function toFactors(formula: Formula, budget: Budget): MultiPolynomial[] {
  const value = evaluateEquation(formula, budget);
  const factors: MultiPolynomial[] = [];
  for (const { base } of value.numeratorFactors()) {
    const cleared = withoutPoles(base, value, budget);
    const factor = cleared.divideExactly(budget.signedContent(cleared));
    if (!factor.isConstant() && !factors.some((known) => known.equals(factor))) factors.push(factor);
  }
  if (factors.length === 0) throw formulaError(formula, "the equation is constant: it has no variable to solve for");
  return factors;
}

/** An equation as one polynomial with the same zeros, and with the sign that it was typed with. */
export function toPolynomial(formula: Formula, budget: Budget): MultiPolynomial {
  const value = evaluateEquation(formula, budget);
  let polynomial = MultiPolynomial.constant(value.top < 0n ? -1n : 1n);
  for (const { base, exponent } of value.numeratorFactors()) {
    polynomial = budget.multiply(polynomial, budget.power(withoutPoles(base, value, budget), exponent));
  }
  return polynomial;
}
