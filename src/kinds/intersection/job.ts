import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Expression, JobBase } from "../kind.js";

/** The common real zeros of two equations of degree at most 2 in `x`, `y` and `z`. */
export interface IntersectionJob<E = Expression> extends JobBase {
  readonly kind: "intersection";
  readonly surfaces: readonly E[];
}

export interface IntersectionProblem {
  readonly kind: "intersection";
  readonly surfaces: readonly [MultiPolynomial, MultiPolynomial];
}
