import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Expression, JobBase } from "../kind.js";

/** The real zeros of an equation in `x` and `y`. */
export interface ImplicitJob<E = Expression> extends JobBase {
  readonly kind: "implicit";
  readonly equation: E;
}

export interface ImplicitProblem {
  readonly kind: "implicit";
  /** The distinct non-constant factors as typed. */
  readonly factors: readonly MultiPolynomial[];
}
