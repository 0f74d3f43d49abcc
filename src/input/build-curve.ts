import { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { CurveProblem, Fraction, Range } from "../modelling/problem.js";
import type { Budget } from "./budget.js";
import { fieldError } from "./check-job.js";
import { withoutCommonFactors } from "./common-factors.js";
import { evaluate } from "./expression/evaluate.js";
import { SquareRoot } from "./expression/square-root.js";
import type { Formula } from "./expression/syntax.js";
import type { CurveJob } from "./job.js";
import { formulaError, toFactors, toFraction, toRational } from "./values.js";

const S = MultiPolynomial.variable(1);
const IDENTITY: readonly Fraction[] = [MultiPolynomial.variable(0), S].map((numerator) => ({
  numerator,
  denominator: MultiPolynomial.ONE,
}));

export function toRange(ends: readonly Formula[] | undefined, budget: Budget): { range?: Range } {
  if (ends === undefined) return {};
  const [low, high] = ends.map((end) => toRational(end, budget));
  if (low.compare(high) >= 0) throw formulaError(ends[1], "the range must end above its start");
  return { range: [low, high] };
}

function quadraticFactors(curve: Formula, budget: Budget): MultiPolynomial[] {
  const factors = toFactors(curve, budget);
  for (const factor of factors) {
    const [inT, inS] = [factor.degreeIn(0), factor.degreeIn(1)];
    if (inT <= 2 || inS <= 2) continue;
    const subject = factors.length === 1 ? "the curve" : "a factor of the curve";
    const cause = `${subject} has degree ${inS} in s and ${inT} in t, but one of the two must be at most 2`;
    throw formulaError(curve, cause, "degree");
  }
  return factors;
}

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
  const curve = withoutCommonFactors(equation, denominator, budget);
  const factors = [curve.divideExactly(budget.signedContent(curve))];
  return { kind: "curve", factors, map, ...(root.doubleSign === undefined && { sign: 1 }) };
}

export function buildCurve(job: CurveJob<Formula>, budget: Budget): CurveProblem {
  const range = toRange(job.range, budget);
  if (job.curve === undefined) {
    if (job.sign !== undefined) throw fieldError("sign", 'a sign of s needs a "curve" that ties s to t');
    return { ...curveOfMap(job.map as readonly Formula[], budget), ...range };
  }
  return {
    kind: "curve",
    factors: quadraticFactors(job.curve, budget),
    map: job.map?.map((formula) => toFraction(formula, budget)) ?? IDENTITY,
    ...range,
    ...(job.sign !== undefined && { sign: job.sign === "positive" ? 1 : -1 }),
  };
}
