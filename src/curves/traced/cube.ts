import type { DenseForm } from "../../algebra/enclosure/dense-form.js";
import { substituted } from "../../algebra/multivariate/bivariate.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { shifted } from "../../arithmetic/dyadic-range.js";
import { Interval } from "../../arithmetic/interval.js";
import { TaylorModel } from "../../arithmetic/taylor-model.js";
import type { Frame } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";
import { TangentField } from "../implicit/arcs/slopes.js";
import { inFrame } from "../implicit/meeting/carrier.js";
import { type BoundedPair, Untraceable } from "./model.js";

/** The cube's corner lies on a grid of about 2 to this power of steps to a side, and off the round numbers at which jobs are special. */
const GRID_BITS = 12;
const MARGINS = [23, 37, 53];

/** Two surfaces in a cube around their curve. Its coordinates run from 0 to 1 along the axes of a frame. */
export class Cube {
  readonly surfaces: readonly DenseForm[];
  readonly field: TangentField;
  private readonly corner: readonly Interval[];
  private readonly side: Interval;

  constructor(
    { surfaces, box }: BoundedPair,
    readonly frame: Frame,
  ) {
    const ranges = frame.boxFromJob(box);
    const unit = Math.max(...mapped(ranges, (range) => range.widthExponent())) - GRID_BITS;
    const steps = mapped(ranges, (range, axis) => Math.floor(range.shift(-unit).lo) - MARGINS[axis]);
    if (!steps.every(Number.isSafeInteger) || Math.abs(unit) > 800) throw new Untraceable();
    const side = Math.max(
      ...mapped(ranges, (range, axis) => Math.ceil(range.shift(-unit).hi) + MARGINS[axis] - steps[axis]),
    );
    this.side = Interval.dyadic(BigInt(side), unit);
    this.corner = mapped(steps, (count) => Interval.dyadic(BigInt(count), unit));
    const coordinates = mapped(steps, (count, axis) =>
      MultiPolynomial.variable(axis)
        .scale(BigInt(side))
        .add(MultiPolynomial.constant(BigInt(count)))
        .scale(shifted(1n, Math.max(unit, 0))),
    );
    const denominator = MultiPolynomial.constant(shifted(1n, Math.max(-unit, 0)));
    const [f, g] = mapped(surfaces, (surface) => substituted(inFrame(surface, frame), coordinates, denominator));
    this.field = new TangentField(f, g);
    this.surfaces = this.field.surfaces;
  }

  /** One of the frame's coordinates, or for an axis beyond those one of the job's, over a box of the cube. */
  valueOver(box: readonly Interval[], axis: number): Interval {
    if (axis < 3) return box[axis].mul(this.side).add(this.corner[axis]);
    return this.frame.boxToJob(mapped(box, (_, own) => this.valueOver(box, own)))[axis - 3];
  }

  /** The frame's coordinates, for those of the cube as functions of one parameter. */
  along(variables: readonly TaylorModel[]): TaylorModel[] {
    const side = TaylorModel.constant(this.side);
    return mapped(variables, (variable, axis) => variable.mul(side).add(TaylorModel.constant(this.corner[axis])));
  }
}
