import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Fraction, Range } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";

/** The image of the real branches of `curve` = 0 under `map`. */
export interface CurveJob<E = Expression> extends JobBase {
  readonly kind?: undefined;
  /** An equation in `t` and `s`. Without it, `map` depends on `t` alone. */
  readonly curve?: E;
  /** Two or three rational functions, by default `t` and `s`. Without `curve`, they may hold one square root. */
  readonly map?: readonly E[];
  /** The ends of an interval of `t`. */
  readonly range?: readonly E[];
  /** Keeps only `s` ≥ 0 or only `s` ≤ 0. */
  readonly sign?: "positive" | "negative";
}

export interface CurveProblem {
  readonly kind: "curve";
  /** The distinct non-constant factors as typed. Absent for a rational curve in t. */
  readonly factors?: readonly MultiPolynomial[];
  readonly map: readonly Fraction[];
  readonly range?: Range;
  /** Keeps only s ≥ 0 or s ≤ 0. */
  readonly sign?: 1 | -1;
}
