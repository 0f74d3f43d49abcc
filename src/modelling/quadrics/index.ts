import type { Model } from "../../curve/model.js";
import { polynomialGcd } from "../../polynomial/gcd.js";
import type { Polynomial } from "../../polynomial/polynomial.js";
import type { IntersectionProblem } from "../problem.js";
import { linesThroughApex } from "./common-apex.js";
import { curveThroughApex, smoothQuarticOnCone } from "./cone.js";
import { junctionsOn, section, sectionByPlanePair } from "./flats.js";
import { type Member, memberOf, Pencil } from "./pencil.js";
import { modelOfPieces, type Piece } from "./piece.js";
import { rationalPoint, realPoints } from "./points.js";
import { isIndefinite, Quadric } from "./quadric.js";
import { binaryRoots, rationalSquareRoot } from "./radicals.js";
import { linesAndCubicOnRuled, smoothQuarticOnRuled } from "./ruled.js";
import { ruledMember, simpleRuledMember } from "./ruled-member.js";

/** The common real zeros of two equations of degree at most 2. docs/quadrics.md lists the cases. */
export function intersectionModel({ surfaces }: IntersectionProblem): Model {
  return modelOfPieces(intersect(Quadric.of(surfaces[0]), Quadric.of(surfaces[1])));
}

/** Finds the simplest member of the pencil, parametrizes it, and cuts it with another. */
function intersect(first: Quadric, second: Quadric): Piece[] {
  const given = [memberOf(first, second), memberOf(second, first)];
  const planar = byFlatMember(given);
  if (planar !== undefined) return planar;

  const pencil = new Pencil(first, second);
  const singular = [...given, ...pencil.rationalSingularMembers()].filter(({ diagonal }) => diagonal.kernel.length > 0);
  const reducible = byFlatMember(singular);
  if (reducible !== undefined) return reducible;

  // From here on, the singular rational members are real cones.
  if (pencil.determinant.isZero()) return linesThroughApex(given[0]);
  // The apex lies on the curve exactly if the cone is a multiple root of the determinant.
  const multiple = singular.find(({ diagonal, other }) => other.at(diagonal.kernel[0]).isZero());
  if (multiple !== undefined) return curveThroughApex(multiple, multiple.other);
  const repeated = polynomialGcd(pencil.determinant, pencil.determinant.derivative());
  return repeated.isConstant() ? smoothQuartic(pencil, singular) : byConjugateDoubleRoots(pencil, repeated);
}

/** The intersection, if the real points of one of `members` make up one flat or two planes. */
function byFlatMember(members: readonly Member[]): Piece[] | undefined {
  const semidefinite = members.find(({ diagonal }) => !isIndefinite(diagonal));
  if (semidefinite !== undefined) return section(semidefinite.diagonal.kernel, semidefinite.other);
  const pairs = members.filter(({ diagonal }) => diagonal.axes.length === 2);
  const hasRationalPlanes = ({ diagonal: { values } }: Member): boolean =>
    rationalSquareRoot(values[0].mul(values[1]).neg()) !== undefined;
  const pair = pairs.find(hasRationalPlanes) ?? pairs.at(0);
  return pair && sectionByPlanePair(pair.quadric, pair.diagonal, pair.other);
}

/** Prefers rational coefficients, and then a cone, whose coefficients are shorter. */
function smoothQuartic(pencil: Pencil, cones: readonly Member[]): Piece[] {
  for (const cone of cones) {
    const start = rationalPoint(cone.quadric, cone.diagonal);
    if (start !== undefined) return smoothQuarticOnCone(cone, start, cone.other);
  }
  const simple = simpleRuledMember(pencil);
  if (cones.length > 0 && !simple?.hasRationalLines) {
    return smoothQuarticOnCone(cones[0], realPoints(cones[0].diagonal)[0], cones[0].other);
  }
  const ruled = simple ?? ruledMember(pencil);
  return ruled === undefined ? [] : smoothQuarticOnRuled(ruled, ruled.other);
}

/** The determinant is a constant times the square of `quadratic`, which has no rational root. */
function byConjugateDoubleRoots(pencil: Pencil, quadratic: Polynomial): Piece[] {
  const [c0, c1, c2] = quadratic.coefficients();
  const singular = (): Member[] => binaryRoots(c2, c1, c0).map(([top, bottom]) => pencil.member(bottom, top));
  // No member is ruled, so no line is real. The roots are then real, and give one pair of real planes and one of
  // complex planes.
  if (pencil.determinant.sign() < 0) return byFlatMember(singular()) as Piece[];
  const ruled = simpleRuledMember(pencil) ?? ruledMember(pencil);
  const curves = ruled === undefined ? [] : linesAndCubicOnRuled(ruled, ruled.other);
  if (curves.length < 4) return curves;
  // The corners of a quadrilateral lie on the axes of its two plane pairs.
  return [...curves, ...singular().flatMap(({ diagonal, other }) => junctionsOn(diagonal.kernel, other))];
}
