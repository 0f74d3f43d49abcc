import { Polynomial } from "../../algebra/field/polynomial.js";
import { fromRows, rowsOf, substituted } from "../../algebra/multivariate/bivariate.js";
import { evidentFactors } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { Rational } from "../../arithmetic/rational.js";
import type { ImplicitModel } from "../../curves/implicit/model.js";
import type { Part } from "../../curves/radical/model.js";
import { type PlanePiece, planeModel } from "../shared/any-degree.js";
import { isQuadratic } from "../shared/component.js";
import { imageOf, joined, type Pieces } from "../shared/image.js";
import type { ModelWithEquation } from "../shared/implicit-equation.js";
import { UNBOUNDED } from "../shared/window.js";
import type { ImplicitProblem } from "./job.js";
import { type Centre, pencilCentre } from "./pencil-centre.js";

const T = MultiPolynomial.variable(0);
const S = MultiPolynomial.variable(1);

/**
 * In each chart here, real points have a real t, apart from the centre of a pencil. An implicit job has no parameters
 * of its own, so the chart's are dropped.
 */
function partsInChart(
  f: MultiPolynomial,
  numerators: readonly MultiPolynomial[],
  denominator: MultiPolynomial,
): Part[] {
  const map = numerators.map((numerator) => ({ numerator, denominator }));
  const { parts } = imageOf(f, { map, window: { t: UNBOUNDED, s: UNBOUNDED }, isolated: false });
  return parts.map(({ p, coordinates }) => ({ p, coordinates, isolatedOnlyAtRealT: true }));
}

function quadraticPieces(f: MultiPolynomial): Pieces {
  return { parts: partsInChart(f, [T, S], MultiPolynomial.ONE), points: [] };
}

/**
 * Each line through the centre meets f = 0 in at most two more points. Here t picks the line and s runs along it.
 * Needs f without vertical lines, since no t gives the vertical line through a finite centre.
 */
function pencilPieces(f: MultiPolynomial, { x, y, w }: Centre): Pieces {
  const denominator = MultiPolynomial.constant(w === 0n ? 1n : w);
  const numerators =
    w === 0n
      ? [S.scale(x), S.scale(y).add(T)]
      : [MultiPolynomial.constant(x).add(S.scale(w)), MultiPolynomial.constant(y).add(S.mul(T).scale(w))];
  const rows = rowsOf(substituted(f, numerators, denominator).primitive());
  const multiplicity = w === 0n ? 0 : rows.findIndex((row) => !row.isZero());
  const parts = partsInChart(fromRows(rows.slice(multiplicity)), numerators, denominator);
  if (multiplicity === 0) return { parts, points: [] };
  return { parts, points: [{ coordinates: [x, y].map((value) => Polynomial.constant(Rational.of(value, w))) }] };
}

/** A factor, and the way to its pieces if it has a square-root form. */
interface Plan extends PlanePiece {
  readonly pieces: (() => Pieces) | undefined;
}

function plansFor(typed: MultiPolynomial): Plan[] {
  if (typed.degreeIn(1) <= 2) return [{ equation: typed, pieces: () => quadraticPieces(typed) }];
  const factors = evidentFactors(typed);
  return factors.map((f) => {
    if (isQuadratic(f)) return { equation: f, isFactor: true, pieces: () => quadraticPieces(f) };
    // A cubic factor may be smooth at the centre of the whole, which serves it just as well.
    const centre =
      pencilCentre(f) ?? (factors.length > 1 ? pencilCentre(factors.reduce((a, b) => a.mul(b))) : undefined);
    return { equation: f, isFactor: true, pieces: centre && (() => pencilPieces(f, centre)) };
  });
}

/** The real zeros of an equation: by the paper's method if all its factors allow that. */
export function implicitModel({ factors }: ImplicitProblem): ModelWithEquation | ImplicitModel {
  const plans = factors.flatMap(plansFor);
  const ways = plans.flatMap(({ pieces }) => pieces ?? []);
  if (ways.length < plans.length) return planeModel(plans);
  return { dimension: 2, ...joined(ways.map((way) => way())), covers: "merge", factors };
}
