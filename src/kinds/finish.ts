import type { Interval } from "../arithmetic/interval.js";
import type { Whereabouts } from "../drawing/geometry/places.js";
import type { Wall } from "../drawing/geometry/walls.js";
import { listOf } from "../input/source.js";
import { HypertopoError } from "../support/errors.js";
import type { Coordinate, Result, Tag } from "../types/result.js";

/** The true curve, for a model that has fractions in place of constants or of the ends of its range. */
export interface Truth {
  /** Encloses the true coordinates of a vertex, closing in as the precision grows. Undefined if there is no proof. */
  vertex(tags: readonly Tag[], whereabouts: Whereabouts): ((precision: number) => Interval[]) | undefined;
  /** Undefined unless it is proved that the true curve meets a box as the model does. */
  inBox(walls: readonly Wall[]): Truth | undefined;
}

/** What a model of any family may have to add to its results. */
export interface Finishing {
  /** The constants that the model has fractions for, after a proof that this keeps the topology. */
  readonly enclosed?: readonly string[];
  readonly truth?: Truth;
  /** Set if a coefficient is irrational. An equation over the integers then holds on the conjugate curves too. */
  readonly hasConjugates?: boolean;
  /** Adds such things as the job's own angle, or refuses. `sources` says how many arcs run along each edge. */
  finish?(
    result: Result<Coordinate>,
    sources: readonly number[],
    whereabouts: readonly Whereabouts[],
  ): Result<Coordinate>;
}

export function finished(
  { enclosed = [], finish }: Finishing,
  result: Result<Coordinate>,
  sources: readonly number[],
  whereabouts: readonly Whereabouts[],
): Result<Coordinate> {
  const own = finish?.(result, sources, whereabouts) ?? result;
  return enclosed.length === 0 ? own : { ...own, enclosed: [...new Set(enclosed)] };
}

/** `field` is the option that asked for `what`. */
export function unproved({ enclosed = [] }: Finishing, what: string, reason?: string, field?: string): HypertopoError {
  const subject = listOf(enclosed.slice(0, 4)) || "an end of the range";
  const cause = `${what} cannot be proved for an enclosure of ${subject}${reason ? `: ${reason}` : ""}`;
  const advice = "use fractions, square roots, and angles such as pi/6";
  return new HypertopoError("unsupported", `${cause}; ${advice}`, field === undefined ? undefined : { field });
}

/** Refuses to find `what`, which is more than topology, from fractions that stand in for constants. */
export function requireExact<Model extends object>(model: Model & Finishing, what: string): Model {
  if (model.enclosed?.length) throw unproved(model, what);
  return model;
}

/** The points where a curve meets its conjugates would pass for singularities of its own. */
export function requireRational<Model extends object>(model: Model & Finishing): Model {
  if (!model.hasConjugates) return requireExact(model, "the types of singularities");
  throw new HypertopoError("unsupported", "singularities are classified only where all coefficients are rational");
}
