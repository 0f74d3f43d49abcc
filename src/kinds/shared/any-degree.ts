import { transposed } from "../../algebra/multivariate/bivariate.js";
import { evidentFactors, gcdOf, quotientOf } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Rational } from "../../arithmetic/rational.js";
import { combination, polynomialRatio, S, T } from "../../curves/implicit/arcs/ratios.js";
import { inFrame } from "../../curves/implicit/meeting/carrier.js";
import type { ImplicitModel, ImplicitPart } from "../../curves/implicit/model.js";
import { hasVerticalLines, PlanePolynomial } from "../../curves/implicit/plane/plane-polynomial.js";
import type { Fraction } from "../../input/exact.js";
import type { Frame } from "../../space/frame.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { Bounds, Window } from "./window.js";

/** Models for the curves that have no square-root form. */

/** The work grows as about the sixth power of the degree. */
export const MAX_DEGREE = 50;

export function requireModestDegree(f: MultiPolynomial, subject: string, field: string): void {
  if (f.totalDegree() <= MAX_DEGREE) return;
  const cause = `${subject} has degree ${f.totalDegree()}, above the limit of ${MAX_DEGREE} for curves without a square-root form`;
  throw new HypertopoError("limit", cause, { field });
}

/** The points in x and y where an equation holds and each constraint is at least 0. */
export interface PlanePiece {
  readonly equation: MultiPolynomial;
  readonly constraints?: readonly MultiPolynomial[];
  /** Promises that the equation is one of those that `evidentFactors` gives. */
  readonly isFactor?: boolean;
}

/** The union of some pieces. A piece that only touches its constraints at a point gives an isolated point. */
export function planeModel(pieces: readonly PlanePiece[], field = "equation"): ImplicitModel {
  const factors = pieces.flatMap(({ equation, constraints = [], isFactor }) =>
    mapped(isFactor ? [equation] : evidentFactors(equation), (factor) => ({ factor, constraints })),
  );
  for (const { factor } of factors) requireModestDegree(factor, "a factor", field);
  const own = mapped([T, S], polynomialRatio);
  function partsIn(frame: Frame): ImplicitPart[] | undefined {
    const parts = mapped(
      factors,
      ({ factor, constraints }): ImplicitPart => ({
        equation: inFrame(factor, frame),
        map: mapped(frame.inverse, (row) => combination(row, own)),
        inFrame: own,
        constraints: mapped(constraints, (g) => inFrame(g, frame)),
      }),
    );
    return parts.some(({ equation }) => hasVerticalLines(new PlanePolynomial(equation))) ? undefined : parts;
  }
  const isConstrained = factors.some(({ constraints }) => constraints.length > 0);
  return {
    family: "implicit",
    dimension: 2,
    partsIn,
    factors: mapped(pieces, ({ equation }) => equation),
    isConstrained,
  };
}

export function inLowestTerms({ numerator, denominator }: Fraction): Fraction {
  if (denominator.isConstant()) return { numerator, denominator };
  const common = gcdOf(numerator, denominator);
  return { numerator: quotientOf(numerator, common), denominator: quotientOf(denominator, common) };
}

/** The polynomials in s that are at least 0 within bounds. */
function marginsOf([low, high]: Bounds): MultiPolynomial[] {
  const above = ({ numerator, denominator }: Rational): MultiPolynomial =>
    S.scale(denominator).sub(MultiPolynomial.constant(numerator));
  return [...(low ? [above(low)] : []), ...(high ? [above(high).neg()] : [])];
}

/**
 * The image of a square-free factor that lies in t alone or has no factor in t alone. In the first case t and s
 * change places, since a part is a graph over its own t.
 */
export function imagePart(factor: MultiPolynomial, map: readonly Fraction[], window: Window): ImplicitPart {
  const isExchanged = factor.degreeIn(1) <= 0;
  const turned = (f: MultiPolynomial): MultiPolynomial => (isExchanged ? transposed(f) : f);
  const [range, across] = isExchanged ? [window.s, window.t] : [window.t, window.s];
  return {
    equation: turned(factor),
    map: mapped(mapped(map, inLowestTerms), ({ numerator, denominator }) => ({
      numerator: turned(numerator),
      denominator: turned(denominator),
    })),
    ...(range.some((end) => end !== undefined) && { range }),
    constraints: marginsOf(across),
    parameters: isExchanged ? "exchanged" : "plain",
    denominators: mapped(map, ({ denominator }) => turned(denominator)),
  };
}
