import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Fraction } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";

/** The part of either `surface` or `patch` on which the equation `with` in `x`, `y` and `z` holds. */
export interface SectionJob<E = Expression> extends JobBase {
  readonly kind: "section";
  /** Three rational functions of `t` and `s`. */
  readonly surface?: readonly E[];
  /** A Bézier net over the unit square: `patch[i][j]` is the control point of Bᵢ(t)·Bⱼ(s). */
  readonly patch?: readonly (readonly (readonly E[])[])[];
  readonly with: E;
}

export interface SectionProblem {
  readonly kind: "section";
  /** Exactly one of `surface` and `patch` is present. `patch[i][j]` is the control point of Bᵢ(t)·Bⱼ(s). */
  readonly surface?: readonly Fraction[];
  readonly patch?: readonly (readonly (readonly Rational[])[])[];
  readonly with: MultiPolynomial;
}
