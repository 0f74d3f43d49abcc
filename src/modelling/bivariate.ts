import { gcdOfAll } from "../polynomial/gcd.js";
import type { MultiPolynomial } from "../polynomial/multivariate.js";
import { Polynomial, type Scalar } from "../polynomial/polynomial.js";

/** Σ rows[j](t)·sʲ. The last row is not zero, so the zero polynomial has none. */
export type Rows = readonly Polynomial[];

export function rowsOf(f: MultiPolynomial): Rows {
  return f.rows().map(Polynomial.ofIntegers);
}

/** The rows of f with t and s exchanged. */
export function columnsOf(f: MultiPolynomial): Rows {
  const rows = f.rows();
  return Array.from({ length: f.degreeIn(0) + 1 }, (_, i) => Polynomial.ofIntegers(rows.map((row) => row[i] ?? 0n)));
}

/** The polynomial in t that remains when s is fixed. */
export function atS(rows: Rows, s: Scalar): Polynomial {
  return rows.reduceRight((sum, row) => sum.mul(s).add(row), Polynomial.ZERO);
}

export function valueAt(f: MultiPolynomial, t: Scalar, s: Scalar): Scalar {
  return atS(rowsOf(f), s).compose(t);
}

/** Writes non-zero `rows` as content(t)·primitive(t, s). */
export function splitOffContent(rows: Rows): { content: Polynomial; primitive: Rows } {
  if (rows.some((row) => row.degree === 0)) return { content: Polynomial.ONE, primitive: rows };
  const content = gcdOfAll(rows);
  return { content, primitive: content.isConstant() ? rows : rows.map((row) => row.div(content)) };
}
