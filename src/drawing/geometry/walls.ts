import { rootEnclosedBy } from "../../algebra/field/compositum.js";
import { RealRoot } from "../../algebra/roots/real-root.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Point } from "../../arrangement/arc/arc.js";
import type { Frame } from "../../space/frame.js";

/** One side of a box, which keeps the points where sign·(coordinate − bound) ≥ 0. */
export interface Wall {
  readonly axis: number;
  readonly bound: Rational;
  readonly sign: 1n | -1n;
}

/** Exact. */
export function isWithin(point: Required<Point>, { jobAxes }: Frame, walls: readonly Wall[] = []): boolean {
  return walls.every(({ axis, bound, sign }) => {
    const wall = RealRoot.ofRational(bound);
    const enclose = (precision: number) => point.enclose(jobAxes[axis], precision);
    const side =
      enclose(112).sub(wall.enclose(112)).sign() ??
      rootEnclosedBy(point.polynomial(jobAxes[axis]), enclose).compare(wall);
    return side * Number(sign) >= 0;
  });
}
