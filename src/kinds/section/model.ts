import { clearingFactor, Polynomial } from "../../algebra/field/polynomial.js";
import { columnsOf, fromRows, rowsOf, substituted } from "../../algebra/multivariate/bivariate.js";
import { coprimePart, evidentFactors, gcdOf, lcmOf, quotientOf } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Model } from "../../curves/radical/model.js";
import type { Fraction } from "../../input/exact.js";
import { HypertopoError } from "../../support/errors.js";
import { bezierCoordinate, powerCoefficients, UNIT_RANGE } from "../shared/bezier.js";
import { isQuadratic } from "../shared/component.js";
import { type Chart, imageOf, joined, type Pieces, solitaryImages } from "../shared/image.js";
import { functionOfT } from "../shared/rational-curve.js";
import { UNBOUNDED } from "../shared/window.js";
import type { SectionProblem } from "./job.js";

/** The most monomials that the equation may have room for on the surface. Nothing larger is expanded. */
const MOST_TERMS = 20_000;

const SUPPORTED = "one of the two must be at most 2, as for a biquadratic patch and a plane";

function patchSurface(net: readonly (readonly (readonly Rational[])[])[]): Fraction[] {
  const curvesInT = net[0].map((_, j) => net.map((row) => row[j]));
  return [0, 1, 2].map((axis) => {
    const rows = powerCoefficients(curvesInT.map((points) => bezierCoordinate(points, axis)));
    const { numerator } = clearingFactor(rows);
    return {
      numerator: fromRows(rows.map((row) => row.scale(numerator))),
      denominator: MultiPolynomial.constant(numerator),
    };
  });
}

function inLowestTerms({ numerator, denominator }: Fraction): Fraction {
  const common = gcdOf(numerator, denominator);
  return { numerator: quotientOf(numerator, common), denominator: quotientOf(denominator, common) };
}

function requireModestSize(equation: MultiPolynomial, polynomials: readonly MultiPolynomial[]): void {
  const [inT, inS] = [0, 1].map((i) => equation.totalDegree() * Math.max(...polynomials.map((f) => f.degreeIn(i))));
  if ((inT + 1) * (inS + 1) <= MOST_TERMS) return;
  const cause = `on the surface this may have degree ${inT} in t and ${inS} in s, which is more than ${MOST_TERMS} terms`;
  throw new HypertopoError("limit", cause, { field: "with" });
}

/** The equation in t and s, without the curves on which the surface has no value. Zero if it holds everywhere. */
function equationOn(surface: readonly Fraction[], equation: MultiPolynomial): MultiPolynomial {
  const used = surface.map((fraction, axis) =>
    equation.degreeIn(axis) > 0 ? fraction : { numerator: MultiPolynomial.ZERO, denominator: MultiPolynomial.ONE },
  );
  const contents = used.reduce((product, { denominator }) => product * denominator.content(), 1n);
  const common = used.reduce((f, { denominator }) => lcmOf(f, denominator), MultiPolynomial.constant(contents));
  const numerators = used.map(({ numerator, denominator }) => numerator.mul(quotientOf(common, denominator)));
  requireModestSize(equation, [common, ...numerators]);
  const f = substituted(equation, numerators, common).primitive();
  return f.isZero() ? f : surface.reduce((rest, { denominator }) => coprimePart(rest, denominator), f);
}

function quadraticFactors(f: MultiPolynomial): MultiPolynomial[] {
  const factors = f.degreeIn(1) <= 2 ? [f] : evidentFactors(f);
  const odd = factors.find((factor) => !isQuadratic(factor));
  if (odd === undefined) return factors;
  const cause = `on the surface this has degree ${odd.degreeIn(0)} in t and ${odd.degreeIn(1)} in s, but ${SUPPORTED}`;
  throw new HypertopoError("degree", cause, { field: "with" });
}

/**
 * The limit of the surface as one parameter grows, if that is finite and satisfies the equation. It is the seam of a
 * torus or cylinder. `expand` lists a polynomial's coefficients by the powers of that parameter.
 */
function seamOf(surface: readonly Fraction[], equation: MultiPolynomial, expand: typeof rowsOf): Pieces {
  const none = { parts: [], points: [] };
  const limit: Fraction[] = [];
  for (const { numerator, denominator } of surface) {
    const [top, bottom] = [numerator, denominator].map(expand);
    if (top.length > bottom.length) return none;
    const leading = [top, bottom].map((rows) => fromRows([rows[bottom.length - 1] ?? Polynomial.ZERO]));
    limit.push({ numerator: leading[0], denominator: leading[1] });
  }
  if (!equationOn(limit, equation).isZero()) return none;
  const coordinates = limit.map(functionOfT);
  if (coordinates.some((f) => !f.isConstant())) return { parts: [{ p: undefined, coordinates }], points: [] };
  return { parts: [], points: [{ coordinates: coordinates.map(({ a, d }) => a.div(d)) }] };
}

/** The image under the surface of the curve in t and s on which the equation holds. */
export function sectionModel({ surface = [], patch, with: equation }: SectionProblem, isolated: boolean): Model {
  const map = patch ? patchSurface(patch) : surface.map(inLowestTerms);
  const f = equationOn(map, equation);
  if (f.isZero()) {
    const cause = "the equation holds on the whole surface, so the section is no curve";
    throw new HypertopoError("shared-surface", cause, { field: "with" });
  }
  const bounds = patch ? UNIT_RANGE : UNBOUNDED;
  const chart: Chart = { map, window: { t: bounds, s: bounds }, isolated };
  const seams = patch ? [] : [rowsOf, columnsOf].map((expand) => seamOf(map, equation, expand));
  const factors = quadraticFactors(f);
  const { parts, points } = joined([...factors.map((factor) => imageOf(factor, chart)), ...seams]);
  // The engine seeks no isolated points on a part that covers its image many times, so name the real ones.
  const touching = isolated && !patch ? factors.flatMap((factor) => solitaryImages(factor, map)) : [];
  return { dimension: 3, parts, points: [...points, ...touching], covers: "merge" };
}
