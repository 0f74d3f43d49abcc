import type { Scalar } from "../../algebra/field/polynomial.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Interval } from "../../arithmetic/interval.js";
import type { Place as JobPlace } from "../../drawing/curve.js";
import type { Clip } from "../../drawing/geometry/walls.js";
import type { Frame } from "../../space/frame.js";
import type { Shape } from "../../types/result.js";
import type { BoundedPair } from "../traced/model.js";
import type { Range } from "./plane/columns.js";
import type { Place, Real } from "./plane/plane-polynomial.js";

/** A rational function of t and s. */
export interface Ratio {
  readonly numerator: MultiPolynomial;
  readonly denominator: MultiPolynomial;
}

/** A point of a part's curve at which a denominator may vanish. */
export interface BasePlace extends Place {
  /** The third coordinates, in the frame, of the real branches that end over it. */
  readonly heights: readonly Real[];
  /** Its t and s, which may take long to find. */
  exact(): readonly [Scalar, Scalar];
}

/** What a kind may ask about one arc. */
export interface ArcProbe {
  /** Encloses the job's coordinates of two of its points. */
  points(precision: number): Interval[][];
  /** Whether a polynomial in t and s vanishes all along it. Exact. */
  vanishes(g: MultiPolynomial): boolean;
}

/** The image of the real zeros of one polynomial in t and s. */
export interface ImplicitPart {
  /** Square-free, and without a factor in t alone. */
  readonly equation: MultiPolynomial;
  /** The job's coordinates. No denominator vanishes on a component of the curve. */
  readonly map: readonly Ratio[];
  /** The frame's coordinates, where the kind knows them in a simpler form than the sums of the job's. */
  readonly inFrame?: readonly Ratio[];
  readonly range?: Range;
  /** Keeps the points at which each of these is at least 0. */
  readonly constraints?: readonly MultiPolynomial[];
  readonly clip?: Clip;
  /** Promises that the range and the constraints keep t and s from 0 to 1. */
  readonly isInUnitSquare?: boolean;
  /** Whether the job's own parameters are t and s, or s and t. Without it the job has none. */
  readonly parameters?: "plain" | "exchanged";
  /** In place of `parameters`: encloses the job's own, where they are functions of t and s. */
  placeOver?(t: Interval, s: Interval): JobPlace;
  /** The index of the job's patch that it lies on. */
  readonly patch?: number;
  /** The map's denominators as typed. Where one vanishes and the map has a limit, that is a base point. */
  readonly denominators?: readonly MultiPolynomial[];
  /** Two polynomials in the frame's coordinates that vanish on the part. */
  readonly surfaces?: readonly MultiPolynomial[];
  /** For a function of the frame, by its index: a polynomial in t and that function which vanishes on the curve. */
  graphOf?(key: number): MultiPolynomial | undefined;
  /** The frame's coordinates of the real points over a base point that no branch reaches. It may list others too. */
  pointsOver?(place: BasePlace): Scalar[][];
  /** The circle or the like that an arc lies on. Arcs on one shape should get one object. */
  shapeOf?(arc: ArcProbe): Shape | undefined;
}

/** Curves of any degree. Parts may meet, touch and overlap; what overlaps is drawn once. */
export interface ImplicitModel {
  readonly family: "implicit";
  readonly dimension: 2 | 3;
  /** Undefined if the frame does not suit the kind. Only finitely many lines of sight may be refused. */
  partsIn(frame: Frame): readonly ImplicitPart[] | undefined;
  /** Real points of the curve that may lie on no part, in the job's coordinates. */
  readonly points?: readonly { readonly coordinates: readonly Scalar[]; readonly always?: boolean }[];
  /** In space: a polynomial in x, y and z that vanishes on every part. */
  readonly surface?: MultiPolynomial;
  /** In space: the same curve for a quicker method, which is tried first. */
  readonly bounded?: BoundedPair;
  /** In the plane: factors of the curve's equation, if the job gives them. */
  readonly factors?: readonly MultiPolynomial[];
  /** With `factors`: whether only a part of their zeros is kept. */
  readonly isConstrained?: boolean;
}

/** Thrown where a frame turns out not to suit the curve, so that the next one is tried. */
export class UnsuitableFrame extends Error {}
