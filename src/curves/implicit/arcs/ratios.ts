import { lcmOf, quotientOf } from "../../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { toRational } from "../../../arithmetic/exact.js";
import { lcm } from "../../../arithmetic/integer.js";
import { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Ratio } from "../model.js";

export const T = MultiPolynomial.variable(0);
export const S = MultiPolynomial.variable(1);

export function polynomialRatio(numerator: MultiPolynomial): Ratio {
  return { numerator, denominator: MultiPolynomial.ONE };
}

export function overCommonDenominator(ratios: readonly Ratio[]): {
  numerators: MultiPolynomial[];
  denominator: MultiPolynomial;
} {
  const bottoms = mapped(ratios, ({ denominator }) => denominator);
  const contents = bottoms.reduce((all, bottom) => lcm(all, bottom.content()), 1n);
  const denominator = bottoms
    .reduce((all, bottom) => lcmOf(all, bottom.primitive()), MultiPolynomial.ONE)
    .scale(contents);
  return {
    numerators: mapped(ratios, ({ numerator }, i) => numerator.mul(quotientOf(denominator, bottoms[i]))),
    denominator,
  };
}

/** Σ factors[i]·ratios[i], for dyadic factors that are not all zero. */
export function combination(factors: readonly number[], ratios: readonly Ratio[]): Ratio {
  const terms = ratios.flatMap(({ numerator, denominator }, i): Ratio[] => {
    const factor = toRational(Interval.point(factors[i]));
    if (factors[i] === 0) return [];
    return [{ numerator: numerator.scale(factor.numerator), denominator: denominator.scale(factor.denominator) }];
  });
  if (terms.length === 1) return terms[0];
  const { numerators, denominator } = overCommonDenominator(terms);
  return { numerator: numerators.reduce((sum, term) => sum.add(term)), denominator };
}
