import type { Interval } from "../../../arithmetic/interval.js";
import type { Preimage } from "../../../types/result.js";
import type { AlgebraicPoint } from "../arcs/stretch.js";
import { bounded, type Value } from "../points/value.js";

/** A real point of the curve that is not known to lie on an arc. If it lies on none, it is an isolated point. */
export class LoneCandidate implements AlgebraicPoint {
  readonly isFinite = true;

  constructor(
    readonly values: readonly Value[],
    readonly parameters: readonly Preimage[],
  ) {}

  enclose(axis: number, precision: number): Interval {
    return bounded(this.values[axis], precision);
  }

  polynomial(axis: number): readonly bigint[] {
    return this.values[axis].polynomial();
  }
}
