import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Budget } from "../../input/budget.js";
import type { Fraction } from "../../input/exact.js";
import { ifRational } from "../../input/expression/beyond-rational.js";
import { evaluate } from "../../input/expression/evaluate.js";
import { SquareRoot } from "../../input/expression/square-root.js";
import { type Formula, find } from "../../input/expression/syntax.js";
import { fieldError } from "../../input/fields.js";
import { formulaError, toFactors, toFraction, toRange, toRational } from "../../input/values.js";
import type { Bounds } from "../shared/window.js";
import type { CurveJob, CurveProblem } from "./job.js";
import { type SymbolicCurveProblem, symbolicCurveProblem } from "./symbolic/problem.js";

const S = MultiPolynomial.variable(1);
const IDENTITY: readonly Fraction[] = [MultiPolynomial.variable(0), S].map((numerator) => ({
  numerator,
  denominator: MultiPolynomial.ONE,
}));

function areEqual(a: Fraction, b: Fraction, budget: Budget): boolean {
  return budget.multiply(a.numerator, b.denominator).equals(budget.multiply(b.numerator, a.denominator));
}

/** A map in t alone. If it holds a square root, that becomes s, on the curve s² = radicand. */
function curveOfMap(formulas: readonly Formula[], budget: Budget): CurveProblem {
  const root = new SquareRoot(budget);
  const read = (): Fraction[] => formulas.map((formula) => evaluate(formula, budget, root).toFraction());
  const map = read();
  if (root.doubleSign !== undefined) {
    root.isMirrored = true;
    if (root.radicand === undefined || read().some((mirrored, i) => !areEqual(mirrored, map[i], budget))) {
      const cause = "± is ambiguous here: write ± or ∓ before every square root and nowhere else, or leave it out";
      throw formulaError(root.doubleSign, cause, "ambiguous");
    }
  }
  if (root.radicand === undefined) return { kind: "curve", map };
  const { numerator, denominator } = root.radicand;
  const equation = denominator.mul(S).mul(S).sub(numerator);
  const curve = budget.coprimePart(equation, denominator);
  const factors = [curve.divideExactly(budget.signedContent(curve))];
  return { kind: "curve", factors, map, ...(root.doubleSign === undefined && { sign: 1 }) };
}

function boundsOf(range: CurveJob<Formula>["range"], budget: Budget): { range?: Bounds } {
  if (range === undefined) return {};
  if (range.every((end) => end !== null)) return toRange(range, budget);
  const [low, high] = range.map((end) => (end ? toRational(end, budget) : undefined));
  return { range: [low, high] };
}

function rationalProblem(job: CurveJob<Formula>, budget: Budget): CurveProblem {
  const range = { ...boundsOf(job.range, budget), ...(job.covers && { covers: true }) };
  if (job.curve === undefined) {
    return { ...curveOfMap(job.map as readonly Formula[], budget), ...range };
  }
  return {
    kind: "curve",
    factors: toFactors(job.curve, budget),
    map: job.map?.map((formula) => toFraction(formula, budget)) ?? IDENTITY,
    ...range,
    ...(job.sign !== undefined && { sign: job.sign === "positive" ? 1 : -1 }),
  };
}

export function curveProblem(job: CurveJob<Formula>, budget: Budget): CurveProblem | SymbolicCurveProblem {
  if (job.sign && !job.curve) throw fieldError("sign", 'a sign of s needs a "curve" that ties s to t');
  const hasCall = job.map?.some(({ node }) => find(node, ({ type }) => type === "call"));
  return (hasCall ? undefined : ifRational(() => rationalProblem(job, budget))) ?? symbolicCurveProblem(job, budget);
}
