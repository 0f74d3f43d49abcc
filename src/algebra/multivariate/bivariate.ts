import { Polynomial, type Scalar } from "../field/polynomial.js";
import { gcdOfAll } from "../univariate/gcd.js";
import { MultiPolynomial, type Term } from "./multivariate.js";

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

/** Needs integer coefficients. */
export function fromRows(rows: Rows): MultiPolynomial {
  const terms = rows.flatMap((row, j) =>
    row.layers[0].map((coefficient, i): Term => ({ exponents: [i, j, 0], coefficient })),
  );
  return MultiPolynomial.fromTerms(terms);
}

export function transposed(f: MultiPolynomial): MultiPolynomial {
  return fromRows(columnsOf(f));
}

/** f(values)·denominatorⁿ for f of total degree n, where the values are `numerators` over `denominator`. */
export function substituted(
  f: MultiPolynomial,
  numerators: readonly MultiPolynomial[],
  denominator: MultiPolynomial,
): MultiPolynomial {
  const degree = f.totalDegree();
  const powers = [MultiPolynomial.ONE];
  while (powers.length <= degree) powers.push(powers[powers.length - 1].mul(denominator));
  // Horner's rule in one variable after another. `rest` is the degree that the later ones and the denominator share.
  const sumOf = (terms: readonly Term[], axis: number, rest: number): MultiPolynomial => {
    if (terms.length === 0) return MultiPolynomial.ZERO;
    if (axis === numerators.length) return powers[rest].scale(terms[0].coefficient);
    let sum = MultiPolynomial.ZERO;
    for (let exponent = rest; exponent >= 0; exponent--) {
      const group = terms.filter(({ exponents }) => exponents[axis] === exponent);
      sum = sum.mul(numerators[axis]).add(sumOf(group, axis + 1, rest - exponent));
    }
    return sum;
  };
  return sumOf(f.terms(), 0, degree);
}

/** The coefficients of f(t, t^stride), for a stride above f's degree in t. */
export function packed(f: MultiPolynomial, stride: number): bigint[] {
  const flat: bigint[] = [];
  for (const { exponents, coefficient } of f.terms()) {
    while (flat.length < exponents[0] + stride * exponents[1]) flat.push(0n);
    flat.push(coefficient);
  }
  return flat;
}

export function unpacked(flat: readonly bigint[], stride: number): MultiPolynomial {
  return MultiPolynomial.fromTerms(
    flat.map((coefficient, k): Term => ({ exponents: [k % stride, Math.floor(k / stride), 0], coefficient })),
  );
}
