import type { Interval } from "../../../arithmetic/interval.js";
import type { Point } from "../../../arrangement/arc/arc.js";
import { mapped } from "../../../support/lists.js";
import { bounded, type Infinite, infinity, type Real } from "../plane/plane-polynomial.js";
import type { Value } from "../plane/value.js";

import type { Track } from "./track.js";

/** Where on its track's curve a knot lies. */
export interface Parameters {
  readonly t: Real | Infinite;
  readonly s: Real | Infinite;
}

/** An end of arcs, or a lone point, with exact coordinates. */
export class Knot implements Point {
  readonly isFinite: boolean;
  /** A lone point that is shown even when isolated points were not asked for. */
  isAlwaysShown = false;
  /** Whether a real branch comes to it from outside a box. */
  isOnWall = false;
  /** Over a node of the shadow: the start of the arc that comes right after the one that stops here. */
  continuation: Knot | undefined = undefined;
  /** Whether it was made by cutting an arc, so that its values are best compared through its track's equation. */
  isCut = false;
  private readonly reals: (Real | Infinite)[];

  /** `values` has the frame's coordinates, and then the job's if they are others. */
  constructor(
    readonly values: readonly (Value | Infinite)[],
    readonly track?: Track,
    readonly parameters?: Parameters,
  ) {
    this.isFinite = values.every((value) => typeof value !== "number");
    this.reals = mapped(values, (value) =>
      typeof value === "number" ? value : bounded((bits) => value.enclose(bits)),
    );
  }

  enclose(axis: number, precision: number): Interval {
    const real = this.reals[axis];
    return typeof real === "number" ? infinity(real) : real.enclose(precision);
  }

  polynomial(axis: number): readonly bigint[] {
    return (this.values[axis] as Value).polynomial();
  }
}
