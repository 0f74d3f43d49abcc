import { polynomialGcd } from "../../polynomial/gcd.js";
import { Polynomial } from "../../polynomial/polynomial.js";
import { realRoots, toScalar } from "../../polynomial/roots.js";
import type { Member } from "./pencil.js";
import type { Piece } from "./piece.js";
import { along, combine } from "./vector.js";

/**
 * The intersection of two cones with one apex, where it is known to be four distinct complex lines. In a plane that
 * misses the apex these are the common points of two conics, which a resultant finds.
 */
export function linesThroughApex({ quadric, diagonal, other }: Member): Piece[] {
  const [apex] = diagonal.kernel;
  const [e1, e2, e3] = diagonal.axes;
  const { ONE } = Polynomial;
  // Look at the points from `centre`. Only finitely many k put two on one line of sight, or one at t = ∞.
  for (let count = 0n; ; count++) {
    const k = Polynomial.constant(count);
    const centre = combine(ONE, e3, k, combine(ONE, e1, k, e2));
    const screen = along(e2, combine(ONE, e1, k.neg(), e2));
    const [[a1, b1, c1], [a2, b2, c2]] = [quadric, other].map((cone) => cone.restrictedTo(screen, centre));
    // A common root μ of both a·μ² + 2b·μ + c has slope·μ + offset = 0.
    const slope = a1.mul(b2).sub(a2.mul(b1)).scale(2n);
    const offset = a1.mul(c2).sub(a2.mul(c1));
    const resultant = offset.mul(offset).sub(slope.mul(b1.mul(c2).sub(b2.mul(c1))).scale(2n));
    if (resultant.degree < 4 || !polynomialGcd(resultant, resultant.derivative()).isConstant()) continue;
    const common = combine(slope, screen, offset.neg(), centre);
    const roots = realRoots(resultant).map(toScalar);
    if (roots.length === 0) return [{ flat: [apex] }];
    const lines = roots.map((root) => ({ flat: [apex, common.map((entry) => entry.compose(root))] }));
    return [...lines, { junction: apex }];
  }
}
