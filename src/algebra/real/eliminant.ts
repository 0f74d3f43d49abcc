import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { Real } from "./real.js";
import { RealPolynomial } from "./real-polynomial.js";

/** Two polynomials in u. Their degrees are formal ones, the same for every t. */
export interface System {
  readonly degrees: readonly [number, number];
  /** The pair at a value of t. If it holds a square root of a polynomial in t, `sheet` is that root's sign. */
  at(t: Real, sheet: number): readonly [RealPolynomial, RealPolynomial];
  readonly hasSquareRoot: boolean;
  /** A bound on the degree in t of their resultant. */
  readonly degree: number;
}

function determinant(rows: Real[][]): Real {
  let product = Real.ONE;
  for (let k = 0; k < rows.length; k++) {
    checkDeadline();
    const sureSize = (i: number): number => Math.max(rows[i][k].lo, -rows[i][k].hi, 0);
    let pivot = k;
    for (let i = k + 1; i < rows.length; i++) if (sureSize(i) > sureSize(pivot)) pivot = i;
    if (sureSize(pivot) === 0) pivot = rows.findIndex((row, i) => i >= k && row[k].sign() !== 0);
    if (pivot < 0) return Real.ZERO;
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    product = product.mul(rows[k][k]).times(pivot === k ? 1 : -1);
    for (const row of rows.slice(k + 1)) {
      const factor = row[k].div(rows[k][k]);
      for (let j = k + 1; j < rows.length; j++) row[j] = row[j].sub(factor.mul(rows[k][j]));
    }
  }
  return product;
}

/** The principal subresultant of that index. Where all earlier ones vanish, it does iff the gcd's degree is higher. */
function subresultant(pair: readonly RealPolynomial[], degrees: readonly number[], index: number): Real {
  const size = degrees[0] + degrees[1] - 2 * index;
  const rows = pair.flatMap((f, which) =>
    Array.from({ length: degrees[1 - which] - index }, (_, shift) =>
      Array.from({ length: size }, (_, column) =>
        column < shift ? Real.ZERO : f.coefficient(degrees[which] - column + shift),
      ),
    ),
  );
  return determinant(rows);
}

/** Newton's form, multiplied out. */
function interpolated(nodes: readonly Real[], values: readonly Real[]): RealPolynomial {
  const differences = [...values];
  for (let order = 1; order < nodes.length; order++) {
    checkDeadline();
    for (let i = nodes.length - 1; i >= order; i--) {
      differences[i] = differences[i].sub(differences[i - 1]).div(nodes[i].sub(nodes[i - order]));
    }
  }
  return differences.reduceRight(
    (sum, term, i) => sum.mul(RealPolynomial.of([nodes[i].neg(), Real.ONE])).add(RealPolynomial.of([term])),
    RealPolynomial.ZERO,
  );
}

function allZero(values: readonly Real[]): boolean {
  return !values.some(({ lo, hi }) => lo > 0 || hi < 0) && values.every((value) => value.sign() === 0);
}

/**
 * A polynomial in t, not zero, that vanishes wherever the two polynomials have more common roots than they have for
 * every t.
 */
export function eliminant(system: System): RealPolynomial {
  const { degrees, hasSquareRoot } = system;
  const count = (hasSquareRoot ? 2 : 1) * system.degree + 1;
  const nodes = Array.from({ length: count }, (_, i) => Real.ratio(i - (count >> 1), 8));
  const [pairs, conjugates] = mapped([1, -1], (sheet) =>
    sheet > 0 || hasSquareRoot ? mapped(nodes, (t) => system.at(t, sheet)) : [],
  );
  for (let index = 0; index <= Math.min(...degrees); index++) {
    let values = mapped(pairs, (pair) => subresultant(pair, degrees, index));
    if (allZero(values)) continue;
    // The product over both sheets is a polynomial. One sheet alone can vanish only if the root is a polynomial itself.
    const others = mapped(conjugates, (pair) => subresultant(pair, degrees, index));
    if (!allZero(others)) values = mapped(values, (value, i) => value.mul(others[i]));
    return interpolated(nodes, values);
  }
  return RealPolynomial.ONE;
}
