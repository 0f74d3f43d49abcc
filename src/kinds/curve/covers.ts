import { refuseCover } from "../../curves/radical/model.js";
import type { Coordinate, Result } from "../../types/result.js";
import type { Finishing } from "../finish.js";

export interface Covering {
  /** Whether the job allows its curve to be traced more than once. */
  readonly covers: boolean;
  /** Whether only some of the parameters count. Then a map may be one-to-one without being birational. */
  readonly isLimited: boolean;
  /** The most times that the job's parameter passes a point of the model's. */
  readonly passes?: number;
}

/**
 * A model that counts how often its curve is traced, or refuses one that is traced more than once. With `covers` or
 * `isLimited` the given model must merge what overlaps.
 */
export function withCovers<Curves extends object>(
  model: Curves,
  { covers, isLimited, passes = 1 }: Covering,
): Curves & Finishing {
  if (!covers && passes > 1) refuseCover(passes);
  if (!covers && !isLimited) return model;
  function finish(result: Result<Coordinate>, sources: readonly number[]): Result<Coordinate> {
    const most = passes * sources.reduce((times, count) => Math.max(times, count), 1);
    if (covers) return { ...result, covers: most };
    return most > 1 ? refuseCover(most) : result;
  }
  return { ...model, finish };
}
