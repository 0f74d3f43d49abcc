/** A formula such as `"t^2 - 1/3"`, or a number. Every number is exact: `0.1` is 1/10. */
export type Expression = string | number | bigint;

interface JobBase {
  /** The version of the job format. */
  readonly format?: 1;
  readonly name?: string;
}

/** The image of the real branches of `curve` = 0 under `map`. */
export interface CurveJob<E = Expression> extends JobBase {
  readonly kind?: undefined;
  /** An equation of degree at most 2 in `s` or in `t`. Without it, `map` depends on `t` alone. */
  readonly curve?: E;
  /** Two or three rational functions, by default `t` and `s`. Without `curve`, they may hold one square root. */
  readonly map?: readonly E[];
  /** The ends of an interval of `t`. */
  readonly range?: readonly E[];
  /** Keeps only `s` ≥ 0 or only `s` ≤ 0. */
  readonly sign?: "positive" | "negative";
}

/** The real zeros of an equation in `x` and `y`. */
export interface ImplicitJob<E = Expression> extends JobBase {
  readonly kind: "implicit";
  readonly equation: E;
}

/** The untrimmed offset of a plane curve, which is given by either `base` or `bezier`. */
export interface OffsetJob<E = Expression> extends JobBase {
  readonly kind: "offset";
  /** Two rational functions of `t`. */
  readonly base?: readonly E[];
  /** Control points, with `t` in [0, 1]. */
  readonly bezier?: readonly (readonly E[])[];
  readonly distance: E;
  readonly side?: "left" | "right" | "both";
  readonly range?: readonly E[];
}

/** The centres of the circles tangent to `base` and to the line or circle `with`. */
export interface BisectorJob<E = Expression> extends JobBase {
  readonly kind: "bisector";
  readonly base: readonly E[];
  readonly with: E;
}

/** The points of a canal surface where its normal is perpendicular to `direction`. */
export interface ContourJob<E = Expression> extends JobBase {
  readonly kind: "contour";
  readonly spine: readonly E[];
  readonly radius: E;
  readonly direction: readonly E[];
}

/** The part of either `surface` or `patch` on which the equation `with` in `x`, `y` and `z` holds. */
export interface SectionJob<E = Expression> extends JobBase {
  readonly kind: "section";
  /** Three rational functions of `t` and `s`. */
  readonly surface?: readonly E[];
  /** A Bézier net over the unit square: `patch[i][j]` is the control point of Bᵢ(t)·Bⱼ(s). */
  readonly patch?: readonly (readonly (readonly E[])[])[];
  readonly with: E;
}

/** The common real zeros of two equations of degree at most 2 in `x`, `y` and `z`. */
export interface IntersectionJob<E = Expression> extends JobBase {
  readonly kind: "intersection";
  readonly surfaces: readonly E[];
}

/** A curve to analyse, as plain data that can be saved as JSON. */
export type Job<E = Expression> =
  CurveJob<E> | ImplicitJob<E> | OffsetJob<E> | BisectorJob<E> | ContourJob<E> | SectionJob<E> | IntersectionJob<E>;
