import { polynomialGcd } from "../../algebra/univariate/gcd.js";
import type { Model } from "../../curves/radical/model.js";
import type { IntersectionProblem } from "./job.js";
import { withApparentCrossings } from "./quadrics/apparent-crossings.js";
import { curveThroughApex, smoothQuarticOnCone } from "./quadrics/cone.js";
import { byConjugateDoubleRoots } from "./quadrics/conjugate-roots.js";
import { section, sectionByPlanePair } from "./quadrics/flats.js";
import { linesThroughApex } from "./quadrics/four-lines.js";
import { type Member, memberOf, Pencil } from "./quadrics/pencil.js";
import { modelOfPieces, type Piece } from "./quadrics/piece.js";
import { rationalPoint } from "./quadrics/points.js";
import { isIndefinite, Quadric } from "./quadrics/quadric.js";
import { rationalSquareRoot } from "./quadrics/radicals.js";
import { rulingOf } from "./quadrics/ruled.js";
import { ruledMember } from "./quadrics/ruled-member.js";
import { sweep } from "./quadrics/sweep.js";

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
  if (pencil.determinant.isZero()) return linesThroughApex(given[0].diagonal.kernel[0], first, second);
  // The apex lies on the curve exactly if the cone is a multiple root of the determinant.
  const multiple = singular.find(({ diagonal, other }) => other.at(diagonal.kernel[0]).isZero());
  if (multiple !== undefined) return curveThroughApex(multiple, multiple.other);
  const repeated = polynomialGcd(pencil.determinant, pencil.determinant.derivative());
  if (!repeated.isConstant()) return byConjugateDoubleRoots(pencil, repeated);
  return smoothQuartic(pencil, singular).map((piece) =>
    "part" in piece ? { part: withApparentCrossings(piece.part, first, second) } : piece,
  );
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

/** Cuts the lines of a cone if those are rational, and else those of a ruled member. */
function smoothQuartic(pencil: Pencil, cones: readonly Member[]): Piece[] {
  for (const cone of cones) {
    const start = rationalPoint(cone.quadric, cone.diagonal);
    if (start !== undefined) return smoothQuarticOnCone(cone, start, cone.other);
  }
  const ruled = ruledMember(pencil);
  return ruled === undefined ? [] : sweep("quartic", rulingOf(ruled), ruled.other);
}
