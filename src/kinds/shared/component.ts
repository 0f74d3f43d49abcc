import { Polynomial } from "../../algebra/field/polynomial.js";
import { columnsOf, type Rows, rowsOf, splitOffContent } from "../../algebra/multivariate/bivariate.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { realRoots, toScalar } from "../../algebra/univariate/roots.js";
import { Rational } from "../../arithmetic/rational.js";
import { CurveFunction, curvesOfSquareRoot } from "../../curves/radical/functions/curve-function.js";
import { Form } from "../../curves/radical/functions/form.js";
import type { Fraction } from "../../input/exact.js";

/** An irreducible curve in the plane of a job's t and s, as a Weierstrass or rational curve. */
export interface Component {
  readonly p: Polynomial | undefined;
  /** The job's parameter that serves as this curve's own t. */
  readonly free: "t" | "s";
  /** The job's other parameter. */
  readonly bound: CurveFunction;
}

/** An equation written as content(free)·Σ rows[j](free)·boundʲ, with at most three rows that share no factor. */
export interface Quadratic {
  readonly free: "t" | "s";
  readonly content: Polynomial;
  readonly rows: Rows;
}

/** Whether f has degree at most 2 in s or in t. */
export function isQuadratic(f: MultiPolynomial): boolean {
  return f.degreeIn(1) <= 2 || f.degreeIn(0) <= 2;
}

/** Needs f ≠ 0 of degree at most 2 in s or in t. */
export function asQuadratic(f: MultiPolynomial): Quadratic {
  const free = f.degreeIn(1) <= 2 ? "t" : "s";
  const { content, primitive } = splitOffContent(free === "t" ? rowsOf(f) : columnsOf(f));
  const isPositive = primitive[primitive.length - 1].sign() > 0;
  return { free, content, rows: isPositive ? primitive : primitive.map((row) => row.neg()) };
}

/** A quarter of the discriminant of three rows. */
export function radicandOf([constant, linear, leading]: Rows): Polynomial {
  const half = linear.scale(Rational.of(1n, 2n));
  return half.mul(half).sub(leading.mul(constant));
}

/** The components on which the free parameter varies. */
export function slopingComponents({ free, rows }: Quadratic): Component[] {
  if (rows.length === 1) return [];
  const [constant, linear, leading] = rows;
  if (rows.length === 2) return [{ p: undefined, free, bound: CurveFunction.of(constant.neg(), linear) }];
  const isWeierstrass = linear.isZero() && leading.equals(Polynomial.ONE);
  const radicand = isWeierstrass ? constant.neg() : radicandOf(rows);
  const half = Form.of(linear.scale(Rational.of(1n, 2n)));
  return curvesOfSquareRoot(radicand).map(({ p, root }) => {
    if (isWeierstrass && p?.degree === radicand.degree) return { p: radicand, free, bound: CurveFunction.s(radicand) };
    return { p, free, bound: CurveFunction.of(root.numerator.sub(half.times(root.d)), leading.mul(root.d)) };
  });
}

/** The real lines on which the free parameter is a root of the content. */
export function contentLines({ free, content }: Quadratic): Component[] {
  return realRoots(content).map((root) => ({
    p: undefined,
    free: free === "t" ? "s" : "t",
    bound: CurveFunction.of(toScalar(root)),
  }));
}

export function parametersOn({ free, bound }: Component): { t: CurveFunction; s: CurveFunction } {
  return free === "t" ? { t: CurveFunction.T, s: bound } : { t: bound, s: CurveFunction.T };
}

/** f on the component, times bound.d^height, where `height` is at least f's degree in the bound parameter. */
function clearedValue(f: MultiPolynomial, { free, bound }: Component, height: number): Form {
  const rows = free === "t" ? rowsOf(f) : columnsOf(f);
  let sum = Form.ZERO;
  for (let j = rows.length - 1; j >= 0; j--) {
    sum = sum.mul(bound.numerator).add(Form.of(rows[j].mul(bound.d.pow(height - j))));
  }
  return sum;
}

function degreeInBound(f: MultiPolynomial, { free }: Component): number {
  return f.degreeIn(free === "t" ? 1 : 0);
}

export function polynomialOn(f: MultiPolynomial, component: Component): CurveFunction {
  const height = Math.max(0, degreeInBound(f, component));
  return CurveFunction.of(clearedValue(f, component, height), component.bound.d.pow(height));
}

/** Undefined if the denominator is zero on the whole component. */
export function fractionOn({ numerator, denominator }: Fraction, component: Component): CurveFunction | undefined {
  const height = Math.max(degreeInBound(numerator, component), degreeInBound(denominator, component));
  const bottom = clearedValue(denominator, component, height);
  return bottom.isZero() ? undefined : CurveFunction.quotient(clearedValue(numerator, component, height), bottom);
}
