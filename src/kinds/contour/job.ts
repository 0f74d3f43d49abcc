import type { Rational } from "../../arithmetic/rational.js";
import type { Fraction } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";

/** The points of a canal surface where its normal is perpendicular to `direction`. */
export interface ContourJob<E = Expression> extends JobBase {
  readonly kind: "contour";
  readonly spine: readonly E[];
  readonly radius: E;
  readonly direction: readonly E[];
}

export interface ContourProblem {
  readonly kind: "contour";
  readonly spine: readonly Fraction[];
  readonly radius: Fraction;
  readonly direction: readonly Rational[];
}
