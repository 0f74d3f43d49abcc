import { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";

/** Enclosures of the coefficients of one real polynomial, from the constant term up. */
export type IntervalPolynomial = readonly Interval[];

export function valueOver(p: IntervalPolynomial, x: Interval): Interval {
  let value = p[p.length - 1] ?? Interval.ZERO;
  for (let i = p.length - 2; i >= 0; i--) value = value.mul(x).add(p[i]);
  return value;
}

export function slopeOf(p: IntervalPolynomial): IntervalPolynomial {
  return mapped(p.slice(1), (coefficient, i) => coefficient.mul(Interval.point(i + 1)));
}

/** p(centre + x). */
export function centredAt(p: IntervalPolynomial, centre: Interval): IntervalPolynomial {
  const result = p.slice();
  for (let k = 0; k < p.length - 1; k++) {
    checkDeadline();
    for (let i = p.length - 2; i >= k; i--) result[i] = result[i].add(centre.mul(result[i + 1]));
  }
  return result;
}

/** p/divisor, for polynomials whose true division is exact. It is unbounded if the divisor's leading sign is unsure. */
export function knownQuotient(p: IntervalPolynomial, divisor: IntervalPolynomial): IntervalPolynomial {
  const rest = p.slice();
  const degree = divisor.length - 1;
  for (let top = p.length - 1; top >= degree; top--) {
    rest[top] = rest[top].div(divisor[degree]);
    for (let i = 0; i < degree; i++) rest[top - degree + i] = rest[top - degree + i].sub(rest[top].mul(divisor[i]));
  }
  return rest.slice(degree);
}
