import { Interval } from "../arithmetic/interval.js";
import type { Polynomial } from "./polynomial.js";

const TERMS = 4;

/**
 * Encloses f on an interval. The plain enclosure is bounded by the sizes of the coefficients, which may be vastly
 * larger than the values. Then Taylor's theorem about the middle takes over, with the plain one for its remainder.
 */
export function encloseOver(f: Polynomial, t: Interval): Interval {
  const plain = f.enclosure.at(t);
  if (f.degree < 2 || !t.isBounded() || plain.widthExponent() < plain.sizeExponent() - 2) return plain;
  const derivatives = [f];
  while (derivatives.length <= Math.min(TERMS, f.degree))
    derivatives.push(derivatives[derivatives.length - 1].derivative());
  const centre = t.middle().withPrecision(t.precision);
  const offset = t.sub(centre);
  let sum = derivatives[derivatives.length - 1].enclosure.at(t);
  for (let k = derivatives.length - 2; k >= 0; k--) {
    sum = derivatives[k].enclosure.at(centre).add(sum.mul(offset).div(Interval.point(k + 1)));
  }
  return sum.intersect(plain);
}
