import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Fraction } from "../../input/exact.js";
import type { Expression, JobBase } from "../kind.js";
import type { Primitive } from "../shared/primitives.js";

/** `net[i][j]` belongs to Bᵢ(t)·Bⱼ(s), for t and s from 0 to 1. */
type Net<T> = readonly (readonly T[])[];

/** The part of `surface`, `patch` or `patches` that lies on the surface `with`. */
export interface SectionJob<E = Expression> extends JobBase {
  readonly kind: "section";
  /** Three rational functions of `t` and `s`. */
  readonly surface?: readonly E[];
  /** A Bézier net over the unit square: `patch[i][j]` is the control point of Bᵢ(t)·Bⱼ(s). */
  readonly patch?: Net<readonly E[]>;
  /** The patches of a model. Their sections are joined wherever they meet. */
  readonly patches?: readonly Net<readonly E[]>[];
  /** A positive weight for each control point: one net for `patch`, and a list of nets for `patches`. */
  readonly weights?: Net<E> | readonly Net<E>[];
  /** The intervals of `t` and of `s` that are wanted. Of `patches`, each is cut to them. */
  readonly range?: readonly E[];
  readonly sRange?: readonly E[];
  /** An equation in `x`, `y` and `z`, or a primitive. */
  readonly with: E | Primitive<E>;
}

export interface Patch {
  readonly net: Net<readonly Rational[]>;
  readonly weights?: Net<Rational>;
}

export interface SectionProblem {
  readonly kind: "section";
  /** Exactly one of these three is present. */
  readonly surface?: readonly Fraction[];
  readonly patch?: Patch;
  readonly patches?: readonly Patch[];
  readonly ranges?: readonly (readonly [Rational, Rational] | undefined)[];
  readonly with: MultiPolynomial;
}
