import { type Interval, untilDecided } from "../../../arithmetic/interval.js";
import type { Preimage } from "../../../types/result.js";
import type { AlgebraicPoint } from "../arcs/stretch.js";
import type { Value } from "../points/value.js";

/** A real point of the curve that is not known to lie on an arc. If it lies on none, it is an isolated point. */
export class LoneCandidate implements AlgebraicPoint {
  readonly isFinite = true;

  constructor(
    readonly values: readonly Value[],
    readonly parameters: readonly Preimage[],
  ) {}

  enclose(axis: number, least: number): Interval {
    return untilDecided((precision) => {
      const enclosure = this.values[axis].enclose(Math.max(precision, least));
      return enclosure.isBounded() ? enclosure : undefined;
    });
  }
}
