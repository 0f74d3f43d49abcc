import type { Real } from "../../../algebra/real/real.js";
import type { Core, Spline } from "./spline.js";
import type { Spot, Vector } from "./vector.js";

/**
 * A parameter at which a core's normal is, by their making, a normal of a line or a circle too. A circle's centre
 * stands for the core of that circle and of its offsets.
 */
export interface Foot {
  readonly core: Core | Vector;
  readonly t: Real;
  /** A point of that normal. */
  readonly tip?: Spot;
}

const NO_FEET: readonly Foot[] = [];

export class Line {
  readonly kind = "line";
  private unitDirection: Vector | undefined = undefined;

  constructor(
    readonly through: Vector,
    readonly direction: Vector,
    readonly feet = NO_FEET,
  ) {}

  get unit(): Vector {
    this.unitDirection ??= this.direction.unit();
    return this.unitDirection;
  }

  /** Zero on the line, and positive to its left. */
  level(point: Vector): Real {
    return this.direction.cross(point.minus(this.through));
  }
}

export class Circle {
  readonly kind = "circle";

  /** `square` is that of the radius, and may be a fraction where the radius is not. */
  constructor(
    readonly centre: Vector,
    readonly radius: Real,
    readonly square = radius.mul(radius),
    readonly feet = NO_FEET,
  ) {}

  /** Zero on the circle, and positive outside it. */
  level(point: Vector): Real {
    const radial = point.minus(this.centre);
    return radial.dot(radial).sub(this.square);
  }
}

export type Curve = Line | Circle | Spline;
