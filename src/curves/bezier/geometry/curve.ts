import type { Real } from "../../../algebra/real/real.js";
import type { Spline } from "./spline.js";
import type { Vector } from "./vector.js";

export class Line {
  readonly kind = "line";
  private unitDirection: Vector | undefined = undefined;

  constructor(
    readonly through: Vector,
    readonly direction: Vector,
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
  ) {}

  /** Zero on the circle, and positive outside it. */
  level(point: Vector): Real {
    const radial = point.minus(this.centre);
    return radial.dot(radial).sub(this.square);
  }
}

export type Curve = Line | Circle | Spline;
