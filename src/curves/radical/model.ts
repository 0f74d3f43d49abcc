import type { Polynomial, Scalar } from "../../algebra/field/polynomial.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Clip } from "../../drawing/geometry/walls.js";
import { HypertopoError } from "../../support/errors.js";
import type { Shape } from "../../types/result.js";
import type { CurveFunction } from "./functions/curve-function.js";
import type { Form } from "./functions/form.js";

/** The image of the real branches of one irreducible parameter curve. */
export interface Part {
  /** For a quadric pair: line, conic, cubic or quartic. */
  readonly name?: string;
  readonly shape?: Shape;
  /** The curve s² = p(t), with p square-free and not a positive constant. Undefined for the line of t. */
  readonly p: Polynomial | undefined;
  /** Two or three. If all are constant, the part is a point that is always shown. */
  readonly coordinates: readonly CurveFunction[];
  /** Limits the part's own t. */
  readonly range?: readonly [Rational, Rational];
  /** Keeps only the closure of the arcs on which each of these is at least 0. */
  readonly constraints?: readonly CurveFunction[];
  readonly clip?: Clip;
  /** The job's own t and s as functions on this curve. Without them, results show the part's t and s. */
  readonly parameters?: { readonly t: CurveFunction; readonly s?: CurveFunction };
  /** The map's denominators as typed. Where one vanishes and the map has a limit, that is a base point. */
  readonly denominators?: readonly CurveFunction[];
  /** Promises that an isolated real point has a real t, or is listed in the model. It spares the complex search. */
  readonly isolatedOnlyAtRealT?: boolean;
  readonly shortcuts?: Shortcuts;
}

/** What a kind of job knows of a part, which the engine could find only by a general elimination. */
export interface Shortcuts {
  /** They hold for these very coordinates. A copy of the part with others has none. */
  readonly coordinates: readonly CurveFunction[];
  /**
   * A form that vanishes at every point whose shadow is also that of a point over another t. In space the shadow is
   * cast along `sight`. Undefined, or zero, if the part has no such form.
   */
  readonly selfMeetings?: (sight: readonly Scalar[]) => Form | undefined;
  /** Whether that form costs less than any search. */
  readonly areMeetingsCheap?: boolean;
  /**
   * For a part with s that traces its image several times: a function u of t, of degree 2 or more and with a pole at
   * infinity, such that the two points over t are the two points of another part over u(t).
   */
  readonly quotient?: { readonly u: CurveFunction; readonly part: Part } | undefined;
}

export function shortcutsOf({ shortcuts, coordinates }: Part): Omit<Shortcuts, "coordinates"> {
  return shortcuts?.coordinates === coordinates ? shortcuts : {};
}

export function isPoint({ coordinates }: Part): boolean {
  return coordinates.every((f) => f.isConstant());
}

/** A real point of the curve that may lie on no part. If it does lie on one, it only becomes a vertex there. */
export interface LonePoint {
  readonly coordinates: readonly Scalar[];
  /** Shown even when isolated points were not asked for. */
  readonly always?: boolean;
  /** The job's own parameters, if it has any. */
  readonly parameters?: { readonly t: Scalar; readonly s?: Scalar };
}

/** What every job kind gives to the engine. Parts may meet, touch and overlap; what overlaps is drawn once. */
export interface Model {
  readonly dimension: 2 | 3;
  readonly parts: readonly Part[];
  readonly points?: readonly LonePoint[];
  /** What to do with a part that covers its own image several times. Merging is right but much slower. */
  readonly covers: "refuse" | "merge";
}

export function refuseCover(times: number): never {
  const cause = `the map is not birational: it covers its image ${times} times; add "covers": true to draw it once`;
  throw new HypertopoError("not-birational", cause, { field: "map" });
}
