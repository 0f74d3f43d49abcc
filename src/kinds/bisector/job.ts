import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Fraction } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";

/** The centres of the circles tangent to `base` and to the line or circle `with`. */
export interface BisectorJob<E = Expression> extends JobBase {
  readonly kind: "bisector";
  readonly base: readonly E[];
  readonly with: E;
}

export interface BisectorProblem {
  readonly kind: "bisector";
  readonly base: readonly Fraction[];
  readonly with: MultiPolynomial;
}
