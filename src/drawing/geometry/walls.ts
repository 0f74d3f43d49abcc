import { RealRoot } from "../../algebra/roots/real-root.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Point } from "../../arrangement/arc/arc.js";
import type { Frame } from "../../space/frame.js";
import type { Tag } from "../../types/result.js";
import { inResultOrder } from "../curve.js";

/** One side of a box, which keeps the points where sign·(coordinate − bound) ≥ 0. */
export interface Wall {
  readonly axis: number;
  readonly bound: Rational;
  readonly sign: 1n | -1n;
}

/** The box that a part is cut to. */
export interface Clip {
  readonly walls: readonly Wall[];
  /** How many of the part's constraints are its own. The later ones are those of the walls. */
  readonly ownConstraints: number;
}

/** Whether nothing but a box limits a part. It then keeps its isolated points in the box. */
export function isWholeButForBox(part: { range?: unknown; constraints?: readonly unknown[]; clip?: Clip }): boolean {
  return part.range === undefined && (part.clip?.ownConstraints ?? part.constraints?.length ?? 0) === 0;
}

/** Exact. */
export function isWithin(point: Required<Point>, { jobAxes }: Frame, walls: readonly Wall[] = []): boolean {
  return walls.every(({ axis, bound, sign }) => {
    const wall = RealRoot.ofRational(bound);
    const enclose = (precision: number) => point.enclose(jobAxes[axis], precision);
    const side =
      enclose(112).sub(wall.enclose(112)).sign() ??
      RealRoot.enclosedBy(point.polynomial(jobAxes[axis]), enclose).compare(wall);
    return side * Number(sign) >= 0;
  });
}

/** The tags of a point where a box cuts some of the curve away. It lies on a real branch, even if no edge is left. */
export function onWall(tags: readonly Tag[] = []): Tag[] {
  return inResultOrder(new Set([...tags.filter((tag) => tag !== "isolated"), "endpoint"]));
}
