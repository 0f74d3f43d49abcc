import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { Rational } from "../arithmetic/rational.js";

/**
 * A job after parsing. Expressions in parameters have t as variable 0 and s as variable 1;
 * equations have x, y, z as variables 0, 1, 2.
 */

/** A quotient that need not be in lowest terms. The denominator is not the zero polynomial. */
export interface Fraction {
  readonly numerator: MultiPolynomial;
  readonly denominator: MultiPolynomial;
}

/** The ends of a range of t, the first below the second. */
export type Range = readonly [Rational, Rational];

export interface CurveProblem {
  readonly kind: "curve";
  /** The distinct non-constant factors as typed. Absent for a rational curve in t. */
  readonly factors?: readonly MultiPolynomial[];
  readonly map: readonly Fraction[];
  readonly range?: Range;
  /** Keeps only s ≥ 0 or s ≤ 0. */
  readonly sign?: 1 | -1;
}

export interface ImplicitProblem {
  readonly kind: "implicit";
  /** The distinct non-constant factors as typed. */
  readonly factors: readonly MultiPolynomial[];
}

export interface OffsetProblem {
  readonly kind: "offset";
  /** Exactly one of `base` and `bezier` is present. */
  readonly base?: readonly Fraction[];
  readonly bezier?: readonly (readonly Rational[])[];
  readonly distance: Rational;
  readonly side: "left" | "right" | "both";
  readonly range?: Range;
}

export interface BisectorProblem {
  readonly kind: "bisector";
  readonly base: readonly Fraction[];
  readonly with: MultiPolynomial;
}

export interface ContourProblem {
  readonly kind: "contour";
  readonly spine: readonly Fraction[];
  readonly radius: Fraction;
  readonly direction: readonly Rational[];
}

export interface SectionProblem {
  readonly kind: "section";
  /** Exactly one of `surface` and `patch` is present. `patch[i][j]` is the control point of Bᵢ(t)·Bⱼ(s). */
  readonly surface?: readonly Fraction[];
  readonly patch?: readonly (readonly (readonly Rational[])[])[];
  readonly with: MultiPolynomial;
}

export interface IntersectionProblem {
  readonly kind: "intersection";
  readonly surfaces: readonly [MultiPolynomial, MultiPolynomial];
}

export type Problem =
  | CurveProblem
  | ImplicitProblem
  | OffsetProblem
  | BisectorProblem
  | ContourProblem
  | SectionProblem
  | IntersectionProblem;
