import { Polynomial } from "../../../algebra/field/polynomial.js";
import { alongFarEdge } from "./balance.js";
import { junctionsOn, section } from "./flats.js";
import { sidesOfQuadrilateral } from "./four-lines.js";
import type { Pencil } from "./pencil.js";
import { type Piece, rationalCurve } from "./piece.js";
import { binaryRoots } from "./radicals.js";
import { combine, cross, dot, type Flat, isZero, primitive, shortBasis } from "./vector.js";

/**
 * The intersection where the pencil's determinant is a constant times the square of `quadratic`, which has no rational
 * root. Two cones at the roots mean a cubic and the line through their apexes; two plane pairs, a skew quadrilateral.
 */
export function byConjugateDoubleRoots(pencil: Pencil, quadratic: Polynomial): Piece[] {
  const line = lineOfApexes(pencil, quadratic);
  if (line !== undefined) return [cubicBeside(line, pencil), { flat: line }];
  const sides = sidesOfQuadrilateral(pencil.first, pencil.second);
  // The corners lie on the axes of the plane pairs. Either all four sides meet in real corners, or no real side does.
  const [c0, c1, c2] = quadratic.coefficients();
  const pairs = binaryRoots(c2, c1, c0).map(([top, bottom]) => pencil.member(bottom, top));
  const cornersOn = sides.length > 0 ? junctionsOn : section;
  return [...sides, ...pairs.flatMap(({ diagonal, other }) => cornersOn(diagonal.kernel, other))];
}

/** A cone's apex is any row of its adjugate that is not zero. At a root λ of `quadratic`, that is u + λ·v. */
function lineOfApexes({ general }: Pencil, quadratic: Polynomial): Flat | undefined {
  const indices = [0, 1, 2, 3];
  for (const row of indices) {
    const minors = indices.map((column) => general.minor(indices.toSpliced(row, 1), indices.toSpliced(column, 1)));
    const apex = minors.map((minor, column) => minor.remainder(quadratic).scale(column % 2 === 0 ? 1n : -1n));
    if (!isZero(apex)) return shortBasis([0, 1].map((power) => apex.map((entry) => entry.coefficient(power))));
  }
  return undefined;
}

/** The rest of the intersection beside a common line. Each plane through the line holds one more point. */
function cubicBeside([u, v]: Flat, { first, second }: Pencil): Piece {
  const foot = alongFarEdge(u, v);
  // In the plane of α·u + β·v + γ·foot, each quadric is γ times a linear form. The cubic's point is where both vanish.
  const [f, g] = [first, second].map((quadric) => {
    const polar = quadric.polar(foot);
    return [dot(polar, u).scale(2n), dot(polar, v).scale(2n), dot(polar, foot)];
  });
  const [alpha, beta, gamma] = cross(f, g);
  return rationalCurve(primitive(combine(Polynomial.ONE, combine(alpha, u, beta, v), gamma, foot)));
}
