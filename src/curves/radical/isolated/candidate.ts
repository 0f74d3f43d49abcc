import type { Interval } from "../../../arithmetic/interval.js";
import type { Preimage } from "../../../types/result.js";
import type { AlgebraicPoint, Breakpoint } from "../arcs/stretch.js";
import { preimageAt } from "../labels/preimage.js";
import { bounded, type Value } from "../points/value.js";

/** A real point of the curve that is not known to lie on an arc. If it lies on none, it is an isolated point. */
export class LoneCandidate implements AlgebraicPoint {
  readonly isFinite = true;

  constructor(
    readonly values: readonly Value[],
    readonly parameters: readonly Preimage[],
    /** Whether a real branch comes to it from outside a box. */
    readonly isTouch = false,
  ) {}

  enclose(axis: number, precision: number): Interval {
    return bounded(this.values[axis], precision);
  }

  polynomial(axis: number): readonly bigint[] {
    return this.values[axis].polynomial();
  }
}

export function touchAt(point: Breakpoint): LoneCandidate {
  return new LoneCandidate(point.values, [preimageAt(point)], true);
}
