import { listOf } from "../input/source.js";
import { HypertopoError } from "../support/errors.js";
import type { Coordinate, Result } from "../types/result.js";

/** What a model of any family may have to add to its results. */
export interface Finishing {
  /** The constants that the model has fractions for, after a proof that this keeps the topology. */
  readonly enclosed?: readonly string[];
  /** Set if a coefficient is irrational. An equation over the integers then holds on the conjugate curves too. */
  readonly hasConjugates?: boolean;
  /** Adds such things as the job's own angle, or refuses. `sources` says how many arcs run along each edge. */
  finish?(result: Result<Coordinate>, sources: readonly number[]): Result<Coordinate>;
}

export function finished(
  { enclosed = [], finish }: Finishing,
  result: Result<Coordinate>,
  sources: readonly number[],
): Result<Coordinate> {
  const own = finish?.(result, sources) ?? result;
  return enclosed.length === 0 ? own : { ...own, enclosed: [...new Set(enclosed)] };
}

/** Refuses to find `what`, which is more than topology, from fractions that stand in for constants. */
export function requireExact<Model extends object>(model: Model & Finishing, what: string): Model {
  if (!model.enclosed?.length) return model;
  const cause = `${what} cannot be proved for an enclosure of ${listOf(model.enclosed.slice(0, 4))}`;
  throw new HypertopoError("unsupported", `${cause}; use fractions, square roots, and angles such as pi/6`);
}

/** The points where a curve meets its conjugates would pass for singularities of its own. */
export function requireRational<Model extends object>(model: Model & Finishing): Model {
  if (!model.hasConjugates) return requireExact(model, "the types of singularities");
  throw new HypertopoError("unsupported", "singularities are classified only where all coefficients are rational");
}
