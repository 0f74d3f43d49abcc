import type { CurveProblem } from "../curve/job.js";
import type { SymbolicCurveProblem } from "../curve/symbolic/problem.js";
import type { Expression, JobBase } from "../kind.js";

/** The points (r·cos θ, r·sin θ) at which an equation in `r` and `theta` holds. `r` may be negative. */
export interface PolarJob<E = Expression> extends JobBase {
  readonly kind: "polar";
  readonly equation: E;
  /** The ends of an interval of `theta`. An end that is `null` is infinite. */
  readonly range?: readonly (E | null)[];
  /** Keeps only `r` ≥ 0 or only `r` ≤ 0. */
  readonly sign?: "positive" | "negative";
}

export interface PolarProblem {
  readonly kind: "polar";
  /** With the angle as t and r as s. */
  readonly curve: CurveProblem | SymbolicCurveProblem;
}
