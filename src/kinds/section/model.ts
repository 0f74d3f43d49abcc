import { Polynomial } from "../../algebra/field/polynomial.js";
import { columnsOf, fromRows, rowsOf, substituted } from "../../algebra/multivariate/bivariate.js";
import { coprimePart, evidentFactors, lcmOf, quotientOf, tryQuotient } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { ImplicitModel, ImplicitPart } from "../../curves/implicit/model.js";
import type { Model } from "../../curves/radical/model.js";
import type { Fraction } from "../../input/exact.js";
import { checkDeadline } from "../../support/deadline.js";
import { HypertopoError } from "../../support/errors.js";
import { imagePart, inLowestTerms, requireModestDegree } from "../shared/any-degree.js";
import { UNIT_RANGE } from "../shared/bezier.js";
import { isQuadratic } from "../shared/component.js";
import { type Chart, imageOf, joined, type Pieces, solitaryImages } from "../shared/image.js";
import { functionOfT } from "../shared/rational-curve.js";
import { UNBOUNDED, type Window } from "../shared/window.js";
import type { Patch, SectionProblem } from "./job.js";
import { bordersOf, misses, patchSurface } from "./patch.js";

/** The most monomials that the equation may have room for on the surface. Nothing larger is expanded. */
const MOST_TERMS = 20_000;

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

/**
 * The limit of the surface as one parameter grows, if that is finite and satisfies the equation. It is the seam of a
 * torus or cylinder. `expand` lists a polynomial's coefficients by the powers of that parameter.
 */
function seamOf(surface: readonly Fraction[], equation: MultiPolynomial, expand: typeof rowsOf): Fraction[][] {
  const limit: Fraction[] = [];
  for (const { numerator, denominator } of surface) {
    const [top, bottom] = [numerator, denominator].map(expand);
    if (top.length > bottom.length) return [];
    const leading = [top, bottom].map((rows) => fromRows([rows[bottom.length - 1] ?? Polynomial.ZERO]));
    limit.push({ numerator: leading[0], denominator: leading[1] });
  }
  return equationOn(limit, equation).isZero() ? [limit] : [];
}

function seamPieces(seam: readonly Fraction[]): Pieces {
  const coordinates = seam.map(functionOfT);
  if (coordinates.some((f) => !f.isConstant())) return { parts: [{ p: undefined, coordinates }], points: [] };
  return { parts: [], points: [{ coordinates: coordinates.map(({ a, d }) => a.div(d)) }] };
}

/** `what` names the surface. */
function curveOn(map: readonly Fraction[], equation: MultiPolynomial, what: string): MultiPolynomial {
  const f = equationOn(map, equation);
  if (!f.isZero()) return f;
  const cause = `the equation holds on the whole ${what}, so the section is no curve`;
  throw new HypertopoError("shared-surface", cause, { field: "with" });
}

function partsOn(factors: readonly MultiPolynomial[], map: readonly Fraction[], window: Window): ImplicitPart[] {
  for (const factor of factors) requireModestDegree(factor, "on the surface this", "with");
  return factors.map((factor) => imagePart(factor, map, window));
}

function modelOfParts(
  parts: readonly ImplicitPart[],
  surface: MultiPolynomial,
  points: Pieces["points"] = [],
): ImplicitModel {
  return { family: "implicit", dimension: 3, partsIn: () => parts, surface, points };
}

/** `borders` has the names of those that earlier patches have given. A seam in the section is given once. */
function patchParts(
  patch: Patch,
  index: number,
  equation: MultiPolynomial,
  window: Window,
  borders?: Set<string>,
): ImplicitPart[] {
  checkDeadline();
  if (misses(equation, patch)) return [];
  const map = patchSurface(patch);
  let rest = curveOn(map, equation, `of patches[${index}]`);
  const lines: MultiPolynomial[] = [];
  for (const { line, name } of bordersOf(patch)) {
    if (tryQuotient(rest, line) === undefined) continue;
    rest = coprimePart(rest, line);
    if (!borders?.has(name())) lines.push(line);
    borders?.add(name());
  }
  return partsOn([...lines, ...evidentFactors(rest)], map, window).map((part) => ({
    ...part,
    isInUnitSquare: true,
    patch: index,
  }));
}

/** The image under each surface of the curve in t and s on which the equation holds. */
export function sectionModel(
  { surface = [], patch, patches, ranges = [], with: equation }: SectionProblem,
  isolated: boolean,
): Model | ImplicitModel {
  const [tRange, sRange] = [0, 1].map((i) => ranges[i] ?? (patch || patches ? UNIT_RANGE : undefined));
  const window = { t: tRange ?? UNBOUNDED, s: sRange ?? UNBOUNDED };
  if (patches) {
    // Under a range, two patches may keep different stretches of the border that they share.
    const borders = ranges.some((range) => range !== undefined) ? undefined : new Set<string>();
    return modelOfParts(
      patches.flatMap((one, index) => patchParts(one, index, equation, window, borders)),
      equation,
    );
  }
  const map = patch ? patchSurface(patch) : surface.map(inLowestTerms);
  const f = curveOn(map, equation, "surface");
  // A seam lies where a free parameter is infinite, and runs along the other one.
  const expansions = [...(sRange ? [] : [rowsOf]), ...(tRange ? [] : [columnsOf])];
  const seams = expansions.flatMap((expand) => seamOf(map, equation, expand));
  const range = tRange ?? sRange;
  const limited = <P extends object>(part: P): P => (range ? { ...part, range } : part);
  const factors = f.degreeIn(1) <= 2 ? [f] : evidentFactors(f);
  if (!factors.every(isQuadratic)) {
    const lines = seams.filter((seam) => seamPieces(seam).parts.length > 0);
    const parts = lines.map(
      (seam): ImplicitPart => ({ equation: MultiPolynomial.variable(1), map: seam.map(inLowestTerms) }),
    );
    return modelOfParts(
      [...partsOn(factors, map, window), ...parts.map(limited)],
      equation,
      joined(seams.map(seamPieces)).points,
    );
  }
  const chart: Chart = { map, window, isolated };
  const { parts, points } = joined([
    ...factors.map((factor) => imageOf(factor, chart)),
    ...seams.map(seamPieces).map((seam) => ({ ...seam, parts: seam.parts.map(limited) })),
  ]);
  // The engine seeks no isolated points on a part that covers its image many times, so name the real ones.
  const touching = isolated && !range ? factors.flatMap((factor) => solitaryImages(factor, map)) : [];
  return { dimension: 3, parts, points: [...points, ...touching], covers: "merge" };
}
