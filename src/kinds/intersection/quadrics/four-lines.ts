import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { realRoots, toScalar } from "../../../algebra/univariate/roots.js";
import type { Piece } from "./piece.js";
import type { Quadric } from "./quadric.js";
import { along, combine, type Flat, meet, primitive, SPACE, type Vector, vectorOf } from "./vector.js";

/** Intersections of four distinct complex lines. A plane cuts them in the common points of two conics. */

/**
 * Among the views below, each of the 6 lines through two common points holds at most 2 centres, and each of the 4
 * points is at t = ∞ in at most 2. So one of any 21 views shows four distinct points apart.
 */
const ENOUGH_VIEWS = 21n;

/** The real common points of two rational quadrics in a rational plane. Undefined unless four complex ones differ. */
function commonPoints([e1, e2, e3]: Flat, first: Quadric, second: Quadric): Vector[] | undefined {
  const { ONE } = Polynomial;
  for (let view = 0n; view < ENOUGH_VIEWS; view++) {
    const k = Polynomial.constant(view);
    const centre = combine(ONE, e3, k, combine(ONE, e1, k, e2));
    const screen = along(e2, combine(ONE, e1, k.neg(), e2));
    const [[a1, b1, c1], [a2, b2, c2]] = [first, second].map((quadric) => quadric.restrictedTo(screen, centre));
    // A common root μ of both a·μ² + 2b·μ + c has slope·μ + offset = 0.
    const slope = a1.mul(b2).sub(a2.mul(b1)).scale(2n);
    const offset = a1.mul(c2).sub(a2.mul(c1));
    const resultant = offset.mul(offset).sub(slope.mul(b1.mul(c2).sub(b2.mul(c1))).scale(2n));
    if (resultant.degree < 4 || !polynomialGcd(resultant, resultant.derivative()).isConstant()) continue;
    const common = primitive(combine(slope, screen, offset.neg(), centre));
    const roots = realRoots(resultant).map(toScalar);
    return roots.map((root) => primitive(common.map((entry) => entry.compose(root))));
  }
  return undefined;
}

/** The intersection of two cones with one apex, where it is known to be four distinct complex lines. */
export function linesThroughApex(apex: Vector, first: Quadric, second: Quadric): Piece[] {
  const plane = meet(SPACE, SPACE[apex.findLastIndex((entry) => !entry.isZero())]);
  const points = commonPoints(plane, first, second) as Vector[];
  if (points.length === 0) return [{ flat: [apex] }];
  return [...points.map((point) => ({ flat: [apex, point] })), { junction: apex }];
}

/** The real sides of an intersection that is known to be a skew quadrilateral. */
export function sidesOfQuadrilateral(first: Quadric, second: Quadric): Piece[] {
  // Each corner lies in at most three of these planes. Away from the corners, a side is where the tangent planes meet.
  for (let k = 0n; ; k++) {
    const points = commonPoints(meet(SPACE, vectorOf([k, k ** 2n, k ** 3n, 1n])), first, second);
    if (points === undefined) continue;
    return points.map((point) => ({ flat: meet(meet(SPACE, first.polar(point)), second.polar(point)) }));
  }
}
