import type { Real } from "../../../algebra/real/real.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { TINY } from "../../../arithmetic/interval.js";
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

function widthOf({ x, y }: Vector): number {
  return x.hi - x.lo + (y.hi - y.lo);
}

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

  /**
   * The sign of `level`, exactly. It is first tried on the lower bounds. A product then errs by each factor's width times
   * the other's greatest size, and by a few roundings; the test allows twice that.
   */
  sideOf(point: Vector): Sign {
    const { through, direction } = this;
    const x = point.x.lo - through.x.lo;
    const y = point.y.lo - through.y.lo;
    const blur = widthOf(point) + widthOf(through);
    const size = Math.abs(x) + Math.abs(y) + blur;
    const reach = Math.abs(direction.x.lo) + Math.abs(direction.y.lo);
    const level = direction.x.lo * y - direction.y.lo * x;
    const error = 2 * (reach * (blur + 4 * Number.EPSILON * size) + widthOf(direction) * size) + TINY;
    if (Math.abs(level) > error) return level > 0 ? 1 : -1;
    return this.level(point).sign();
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

  /** True proves that the circle misses the box of two points: its nearest point is outside, or its furthest inside. */
  missesBox(first: Vector, second: Vector): boolean {
    const { centre, square } = this;
    const left = Math.min(first.x.lo, second.x.lo) - centre.x.hi;
    const right = Math.max(first.x.hi, second.x.hi) - centre.x.lo;
    const below = Math.min(first.y.lo, second.y.lo) - centre.y.hi;
    const above = Math.max(first.y.hi, second.y.hi) - centre.y.lo;
    const nearest = Math.max(left, -right, 0) ** 2 + Math.max(below, -above, 0) ** 2;
    const furthest = Math.max(-left, right) ** 2 + Math.max(-below, above) ** 2;
    // Each is a few roundings of positive numbers away from the truth.
    return nearest > square.hi * (1 + 1e-12) + TINY || furthest * (1 + 1e-12) + TINY < square.lo;
  }

  /** Zero on the circle, and positive outside it. */
  level(point: Vector): Real {
    const radial = point.minus(this.centre);
    return radial.dot(radial).sub(this.square);
  }
}

export type Curve = Line | Circle | Spline;
