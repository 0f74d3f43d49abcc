import { Interval } from "../../arithmetic/interval.js";

/** What is needed here of a polynomial over a number field, which is itself built on enclosures. */
interface Differentiable {
  readonly degree: number;
  readonly enclosure: { at(t: Interval): Interval };
  derivative(): Differentiable;
}

const TERMS = 4;

/**
 * Encloses a function on an interval, given enclosures of its derivatives. The plain enclosure of a polynomial follows
 * the sizes of its coefficients, which may be vastly larger than its values. Then Taylor's theorem about the middle
 * takes over, with the plain one for its remainder.
 */
export function taylorForm(derivativeAt: (order: number, t: Interval) => Interval, t: Interval): Interval {
  const plain = derivativeAt(0, t);
  if (!t.isBounded() || plain.widthExponent() < plain.sizeExponent() - 2) return plain;
  const centre = t.middle().withPrecision(t.precision);
  const offset = t.sub(centre);
  let sum = derivativeAt(TERMS, t);
  for (let k = TERMS - 1; k >= 0; k--) {
    sum = derivativeAt(k, centre).add(sum.mul(offset).div(Interval.point(k + 1)));
  }
  return sum.intersect(plain);
}

export function encloseOver(f: Differentiable, t: Interval): Interval {
  if (f.degree < 2) return f.enclosure.at(t);
  const derivative = (order: number): Differentiable => (order === 0 ? f : derivative(order - 1).derivative());
  return taylorForm((order, at) => derivative(order).enclosure.at(at), t);
}
