import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { Rational } from "../arithmetic/rational.js";
import type { Fraction } from "../input/exact.js";

/** A Bézier net over the unit square, or three rational functions of t and s. */
export interface ShownSurface {
  readonly patch?: readonly (readonly (readonly Rational[])[])[];
  readonly surface?: readonly Fraction[];
}

/** What a job's curve is built from, for an interactive picture to show and to move. None of it is part of an answer. */
export interface Scenery {
  /** Curves, as jobs, and what a legend calls them. */
  readonly guides?: { readonly label: string; readonly jobs: readonly object[] };
  /** Equations of degree at most 2. */
  readonly quadrics?: readonly MultiPolynomial[];
  readonly surface?: ShownSurface;
  /** The values of the fields `bezier` and `distance`. */
  readonly controlPoints?: readonly (readonly Rational[])[];
  readonly distance?: Rational;
  /** The second of the `surfaces`, printed in x, y and z. */
  readonly movingSurface?: string;
}

/** Makes an offset job draw its base. A plain map would be refused where the base runs over itself. */
export const NO_OFFSET = { kind: "offset", distance: 0, side: "left" } as const;
