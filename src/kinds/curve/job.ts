import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Fraction } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";
import type { Bounds } from "../shared/window.js";

/** The image of the real branches of `curve` = 0 under `map`. */
export interface CurveJob<E = Expression> extends JobBase {
  readonly kind?: undefined;
  /** An equation in `t` and `s`. Without it, `map` depends on `t` alone. */
  readonly curve?: E;
  /** Two or three rational functions, by default `t` and `s`. They may hold roots, absolute values and angles. */
  readonly map?: readonly E[];
  /** The ends of an interval of `t`. An end that is `null` is infinite. */
  readonly range?: readonly (E | null)[];
  /** Keeps only `s` ≥ 0 or only `s` ≤ 0. */
  readonly sign?: "positive" | "negative";
  /** Draws a curve that is traced more than once, instead of refusing it. On by default for angles. */
  readonly covers?: boolean;
}

export interface CurveProblem {
  readonly kind: "curve";
  /** The distinct non-constant factors as typed. Absent for a rational curve in t. */
  readonly factors?: readonly MultiPolynomial[];
  readonly map: readonly Fraction[];
  readonly range?: Bounds;
  readonly covers?: boolean;
  /** Keeps only s ≥ 0 or s ≤ 0. */
  readonly sign?: 1 | -1;
}
