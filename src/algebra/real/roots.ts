import type { Sign } from "../../arithmetic/integer.js";
import { TINY } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { holding } from "../../support/snapshot.js";
import { Real } from "./real.js";
import type { RealPolynomial } from "./real-polynomial.js";
import { SignChange } from "./sign-change.js";
import { rootOf } from "./tower.js";

/**
 * Descartes' bound on the number of roots in [a, b], from the coefficients of (1 + x)ⁿ·f((a + b·x)/(1 + x)); undefined
 * if one has no sure sign. The same sums over absolute values bound the error: each term passes at most 4n + 2
 * roundings, and each coefficient of f is off by at most its width.
 */
function signVariations({ coefficients, degree }: RealPolynomial, a: number, b: number): number | undefined {
  const values = [0.5];
  const errors = [0.5];
  const binomials = [1];
  [values[0], errors[0]] = [0, 0];
  for (let step = 0; step <= degree; step++) {
    const { lo, hi } = coefficients[degree - step];
    const error = hi - lo + Math.max(-lo, hi) * (4 * degree + 4) * Number.EPSILON + TINY;
    for (let i = step; i >= 0; i--) {
      const isFirst = i === 0;
      const isLast = i === step;
      if (!isFirst) binomials[i] = (isLast ? 0 : binomials[i]) + binomials[i - 1];
      values[i] = (isLast ? 0 : values[i] * a) + (isFirst ? 0 : values[i - 1] * b) + (lo / 2 + hi / 2) * binomials[i];
      errors[i] =
        (isLast ? 0 : errors[i] * Math.abs(a)) + (isFirst ? 0 : errors[i - 1] * Math.abs(b)) + error * binomials[i];
    }
  }
  let count = 0;
  for (let i = 0; i <= degree; i++) {
    if (!(Math.abs(values[i]) > errors[i] * 1.001)) return undefined;
    if (i > 0 && values[i] > 0 !== values[i - 1] > 0) count++;
  }
  return count;
}

/** The distinct real roots of a polynomial of true degree 2 at most, rising, by the formula that does not cancel. */
function rootsByFormula({ coefficients, degree }: RealPolynomial): Real[] {
  const [c, b, a] = coefficients;
  if (degree < 2) return degree === 1 ? [c.div(b).neg()] : [];
  const discriminant = b.mul(b).sub(a.mul(c).times(4));
  const count = discriminant.sign() + 1;
  if (count < 2) return count === 0 ? [] : [b.div(a.times(-2))];
  const side = b.approximate() < 0 ? -1 : 1;
  const large = b.add(discriminant.sqrt().times(side)).mul(Real.HALF).neg();
  // The first less the second is −side·√discriminant/a.
  const roots = large.sign() === 0 ? [large, b.div(a).neg()] : [large.div(a), c.div(large)];
  return side * a.sign() > 0 ? roots : roots.reverse();
}

/** The one root between two numbers, where f leaves the sign `first` for its opposite. */
function rootBetween(f: RealPolynomial, from: Real, to: Real, first: Sign): Real {
  const change = new SignChange((t) => f.enclose(t), from, to, first);
  const enclose = holding([change, f], (precision: number) => change.enclose(precision));
  const exact = () =>
    rootOf(
      mapped(f.coefficients, (term) => term.exact()),
      enclose,
    );
  return Real.defined(
    { enclose, exact },
    f.coefficients.some((term) => term.isDear),
  );
}

/**
 * The distinct roots of f strictly between two numbers, rising; none if f is zero. Where Descartes' rule leaves them
 * open, the roots of f′ cut the range into monotone parts, so multiple roots need no care.
 */
export function rootsBetween(f: RealPolynomial, from: Real, to: Real): Real[] {
  if (f.degree < 1) return [];
  if (f.degree > 2) checkDeadline();
  let bound = signVariations(f, from.lo, to.hi);
  if (bound === 0) return [];
  if (f.degree <= 2) return rootsByFormula(f.trimmed()).filter((t) => t.compare(from) > 0 && t.compare(to) < 0);
  if (f.sharpen()) bound = signVariations(f, from.lo, to.hi);
  if (bound === 0) return [];
  const stops = [from, ...(bound === 1 ? [] : rootsBetween(f.derivative(), from, to)), to];
  const signs = mapped(stops, (t) => f.signAt(t));
  const roots: Real[] = [];
  for (let i = 1; i < stops.length; i++) {
    if (signs[i - 1] * signs[i] < 0) roots.push(rootBetween(f, stops[i - 1], stops[i], signs[i - 1]));
    else if (signs[i] === 0 && i + 1 < stops.length) roots.push(stops[i]);
  }
  return roots;
}
