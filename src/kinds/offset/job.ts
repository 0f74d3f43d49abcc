import type { Rational } from "../../arithmetic/rational.js";
import type { Fraction, Range } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";

/** The offset of a plane curve, which is given by either `base` or `bezier`. */
export interface OffsetJob<E = Expression> extends JobBase {
  readonly kind: "offset";
  /** Two rational functions of `t`. */
  readonly base?: readonly E[];
  /** Control points, with `t` in [0, 1]. */
  readonly bezier?: readonly (readonly E[])[];
  /** One for each control point, which makes the Bézier rational. */
  readonly weights?: readonly E[];
  readonly distance: E;
  readonly side?: "left" | "right" | "both";
  readonly range?: readonly E[];
  /** For a `bezier`: keeps only the points that are no nearer than the distance to any point of it. */
  readonly trim?: boolean;
}

export interface OffsetProblem {
  readonly kind: "offset";
  /** Exactly one of `base` and `bezier` is present. */
  readonly base?: readonly Fraction[];
  readonly bezier?: readonly (readonly Rational[])[];
  readonly weights?: readonly Rational[];
  readonly trim: boolean;
  readonly distance: Rational;
  readonly side: "left" | "right" | "both";
  readonly range?: Range;
}
