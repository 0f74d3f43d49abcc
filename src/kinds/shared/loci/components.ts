import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { type Rows, splitOffContent } from "../../../algebra/multivariate/bivariate.js";
import { CurveFunction } from "../../../curves/radical/functions/curve-function.js";
import type { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Component, Quadratic } from "../component.js";
import { T } from "./locus.js";

/** The coefficients of f in the parameter that is not `free`, as polynomials in the free one. */
export function rowsIn(f: Symbolic, free: "t" | "s"): Rows {
  const rows = free === "t" ? f.coefficientsIn(1) : f.coefficientsIn(0).map((column) => column.substitute(1, T));
  return rows.map((row) => row.toPolynomial() as Polynomial);
}

/** Needs f ≠ 0 in t and s, of degree at most 2 in one of them. */
export function quadraticOf(f: Symbolic): Quadratic {
  const free = f.degreeIn(1) <= 2 ? "t" : "s";
  const { content, primitive } = splitOffContent(rowsIn(f, free));
  const leading = primitive[primitive.length - 1].leading();
  return { free, content, rows: leading.equals(Polynomial.ONE) ? primitive : primitive.map((row) => row.div(leading)) };
}

export function functionOn(f: Symbolic, component: Component): CurveFunction {
  const { free, bound } = component;
  const rows = rowsIn(f, free).map((row) => CurveFunction.of(row));
  return rows.length === 0 ? CurveFunction.ZERO : rows.reduceRight((sum, row) => sum.mul(bound).add(row));
}

export function valueAt(f: Symbolic, [t, s]: readonly Scalar[]): Scalar {
  return f.evaluate<Scalar>({
    leaf: (leaf) => leaf.compose(t),
    variable: () => s,
    add: (a, b) => a.add(b),
    mul: (a, b) => a.mul(b),
  });
}
