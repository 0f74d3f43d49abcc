/** The x and y of a spline or a circle along a parameter, by the formulas of their `enclose`. */
import type { Real } from "../../../algebra/real/real.js";
import type { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import { TaylorModel } from "../../../arithmetic/taylor-model.js";
import { mapped } from "../../../support/lists.js";
import type { Circle } from "./curve.js";
import type { Spline } from "./spline.js";
import type { Vector } from "./vector.js";

const constant = ({ lo, hi }: Real): TaylorModel => TaylorModel.near(lo, hi - lo);

/** What a vector is multiplied by to have a given length. */
function factorFor([x, y]: readonly TaylorModel[], length: Real): TaylorModel {
  return constant(length).div(x.mul(x).add(y.mul(y)).sqrt());
}

/** For a line t between −1 and 1. */
export function splineAlong({ core, distance, isOffset }: Spline, t: TaylorModel): TaylorModel[] {
  const along = ({ rounded }: RealPolynomial): TaylorModel => t.inPolynomial(rounded.centres).widened(rounded.error);
  const weight = along(core.w);
  const [x, y] = [along(core.x).div(weight), along(core.y).div(weight)];
  if (!isOffset) return [x, y];
  const [dx, dy] = [along(core.dx), along(core.dy)];
  const reach = factorFor([dx, dy], distance);
  return [x.sub(reach.mul(dy)), y.add(reach.mul(dx))];
}

/** Behind the points of the chord from `start` to `end`, seen from the centre. */
export function circleAlong({ centre, radius }: Circle, start: Vector, end: Vector, share: TaylorModel): TaylorModel[] {
  const keys = ["x", "y"] as const;
  const radial = mapped(keys, (key) =>
    constant(start[key].sub(centre[key])).add(constant(end[key].sub(start[key])).mul(share)),
  );
  const stretch = factorFor(radial, radius);
  return mapped(keys, (key, axis) => constant(centre[key]).add(radial[axis].mul(stretch)));
}
