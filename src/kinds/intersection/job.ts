import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Expression, JobBase } from "../kind.js";
import type { Geometry, Primitive } from "../shared/primitives.js";

/** The common real points of two surfaces, each an equation in `x`, `y` and `z` or a primitive. */
export interface IntersectionJob<E = Expression> extends JobBase {
  readonly kind: "intersection";
  readonly surfaces: readonly (E | Primitive<E>)[];
}

export interface IntersectionProblem {
  readonly kind: "intersection";
  readonly surfaces: readonly MultiPolynomial[];
  /** Those of them that were given as primitives. */
  readonly primitives?: readonly Geometry[];
}
