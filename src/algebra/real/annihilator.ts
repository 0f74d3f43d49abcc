import { lcm } from "../../arithmetic/integer.js";
import { Rational } from "../../arithmetic/rational.js";
import { mapped } from "../../support/lists.js";
import { dependenceOf } from "../integer/dependence.js";
import { type IntegerPolynomial, primitive, trimmed } from "../integer/integer-polynomial.js";
import { type Exact, multiply } from "./tower.js";

/** The coefficients of a number, each under the name of its product of generators. */
function termsOf(a: Exact, monomial = ""): [string, Rational][] {
  if (a instanceof Rational) return [[monomial, a]];
  return a.coefficients.flatMap((coefficient, power) =>
    termsOf(coefficient, power === 0 ? monomial : `${monomial} ${a.generator.rank}^${power}`),
  );
}

/** A polynomial that vanishes at a number of the tower. Its powers lie in a space of finite dimension, so they depend. */
export function polynomialOf(a: Exact): IntegerPolynomial {
  const powers = [new Map(termsOf(Rational.ONE))];
  for (let power = a; ; power = multiply(power, a)) {
    powers.push(new Map(termsOf(power)));
    const monomials = [...new Set(powers.flatMap((terms) => [...terms.keys()]))];
    const rows = mapped(powers, (terms) => mapped(monomials, (monomial) => terms.get(monomial) ?? Rational.ZERO));
    const scales = mapped(rows, (row) => row.reduce((all, { denominator }) => lcm(all, denominator), 1n));
    const relation = dependenceOf(
      mapped(rows, (row, k) => mapped(row, ({ numerator, denominator }) => (numerator * scales[k]) / denominator)),
    );
    if (relation !== undefined) return primitive(trimmed(mapped(relation, (factor, k) => factor * scales[k])));
  }
}
