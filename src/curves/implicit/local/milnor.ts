import { Polynomial } from "../../../algebra/field/polynomial.js";
import { trimmed } from "../../../algebra/integer/integer-polynomial.js";
import type { Rows } from "../../../algebra/multivariate/bivariate.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { orderOfRow } from "./half-branch.js";

/** Invariants of a square-free curve Σ rows[j](u)·vʲ = 0 at the origin. */

export function multiplicityOf(rows: Rows): number {
  return Math.min(...mapped(rows, (row, j) => orderOfRow(row) + j));
}

/** The terms of least degree, with u = 1. */
export function tangentCone(rows: Rows): Polynomial {
  const degree = multiplicityOf(rows);
  return Polynomial.ofScalars(mapped(rows.slice(0, degree + 1), (row, j) => row.coefficient(degree - j)));
}

/** The number of its distinct complex tangents. */
export function tangentCount(rows: Rows): number {
  const cone = tangentCone(rows);
  const finite = cone.isConstant() ? 0 : cone.degree - polynomialGcd(cone, cone.derivative()).degree;
  return finite + (cone.degree < multiplicityOf(rows) ? 1 : 0);
}

function upToDegree(rows: Rows, degree: number): Rows {
  return mapped(rows.slice(0, degree + 1), (row, j) => {
    const layers = mapped(row.layers, (layer) => trimmed(layer.slice(0, degree + 1 - j)));
    return row.degree + j <= degree ? row : Polynomial.ofLayers(layers, row.denominator, row.field);
  });
}

/**
 * The intersection number of two curves at the origin, by Fulton's rules; undefined if it is above `limit`.
 * An ideal of codimension n holds every monomial of degree n, so higher terms can be dropped.
 */
function intersectionNumber(first: Rows, second: Rows, limit: number): number | undefined {
  let [p, q] = [first, second];
  for (let sum = 0; sum <= limit; ) {
    checkDeadline();
    [p, q] = [upToDegree(p, limit - sum), upToDegree(q, limit - sum)];
    const orders = mapped([p, q], (rows) => orderOfRow(rows[0] ?? Polynomial.ZERO));
    if (orders[0] > orders[1]) [p, q] = [q, p];
    const [low, high] = [Math.min(...orders), Math.max(...orders)];
    if (low === 0) return sum;
    if (high === Number.POSITIVE_INFINITY) {
      sum += low;
      q = q.slice(1);
      continue;
    }
    const factor = q[0]
      .coefficient(high)
      .div(p[0].coefficient(low))
      .mul(Polynomial.T.pow(high - low));
    const [kept, reduced] = [p, q];
    q = Array.from({ length: Math.max(p.length, q.length) }, (_, j) =>
      (reduced[j] ?? Polynomial.ZERO).sub(factor.mul(kept[j] ?? Polynomial.ZERO)),
    );
  }
  return undefined;
}

export function milnorNumberOf(rows: Rows): number {
  const multiplicity = multiplicityOf(rows);
  const least = (multiplicity - 1) ** 2;
  if (tangentCount(rows) === multiplicity) return least;
  const byU = mapped(rows, (row) => row.derivative());
  const byV = mapped(rows.slice(1), (row, j) => row.scale(BigInt(j + 1)));
  for (let limit = least + 3; ; limit = Math.ceil(1.5 * limit)) {
    const number = intersectionNumber(byU, byV, limit);
    if (number !== undefined) return number;
  }
}
