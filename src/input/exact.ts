/** Exact values of formulas. Parameters have t as variable 0 and s as 1; equations have x, y, z as 0, 1, 2. */
import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { Rational } from "../arithmetic/rational.js";

/** A quotient that need not be in lowest terms. The denominator is not the zero polynomial. */
export interface Fraction {
  readonly numerator: MultiPolynomial;
  readonly denominator: MultiPolynomial;
}

/** The ends of a range of t, the first below the second. */
export type Range = readonly [Rational, Rational];
