import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { Rational } from "../arithmetic/rational.js";
import type { Fraction } from "../input/exact.js";

/** A surface that a picture can mesh. */
export type ShownSurface =
  | { readonly net: Net<readonly Rational[]>; readonly weights?: Net<Rational> }
  /** Three rational functions of t and s. */
  | { readonly coordinates: readonly Fraction[] }
  /** The envelope of spheres. */
  | { readonly spine: readonly Fraction[]; readonly radius: Fraction }
  | { readonly torus: Record<"origin" | "sizes", readonly Rational[]> & { readonly direction: readonly bigint[] } };

type Net<T> = readonly (readonly T[])[];

/** What a job's curve is built from, for an interactive picture to show and to move. None of it is part of an answer. */
export interface Scenery {
  /** Curves, as jobs, and what a legend calls them. */
  readonly guides?: { readonly label: string; readonly jobs: readonly object[] };
  /** Equations of degree at most 2. */
  readonly quadrics?: readonly MultiPolynomial[];
  readonly surfaces?: readonly ShownSurface[];
  /** The values of the fields `bezier` and `distance`. */
  readonly controlPoints?: readonly (readonly Rational[])[];
  readonly distance?: Rational;
  /** The second of the `surfaces`, printed in x, y and z. */
  readonly movingSurface?: string;
}

/** Makes an offset job draw its base. A plain map would be refused where the base runs over itself. */
export const NO_OFFSET = { kind: "offset", distance: 0, side: "left" } as const;
