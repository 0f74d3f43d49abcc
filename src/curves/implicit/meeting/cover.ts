import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { primeField } from "../../../arithmetic/modular.js";
import { mapped } from "../../../support/lists.js";
import { Coordinate } from "../arcs/coordinate.js";
import { combination } from "../arcs/ratios.js";
import type { Track } from "../arcs/track.js";
import type { Ratio } from "../model.js";
import { PlanePolynomial } from "../plane/plane-polynomial.js";
import { Implicitizer, MAX_IMAGE_DEGREE, monomial } from "./implicitize.js";

/** Views of a curve. A view can only raise the count of a cover, and these are slanted, so that hardly any does. */
const VIEWS = [
  [
    [7, 3, 11],
    [-5, 13, 2],
  ],
  [
    [17, -29, 5],
    [19, 6, -37],
  ],
];

/**
 * The graph of x has as many roots t as the curve has points with one x, and the image's equation has as many roots y
 * as the image has. If one prime shows as many of the second as of the first, the exact equation is not needed.
 */
function coverInView(f: MultiPolynomial, x: Ratio, y: Ratio): number | undefined {
  const hasS = x.numerator.degreeIn(1) > 0 || x.denominator.degreeIn(1) > 0;
  const points = new Coordinate(new PlanePolynomial(f), x).graph.evaluator.degreeInT * (hasS ? 1 : f.degreeIn(1));
  if (points > MAX_IMAGE_DEGREE) return undefined;
  const implicitizer = new Implicitizer(f, x, y);
  const relation = implicitizer.relation(primeField(0));
  const degree = Math.max(...Array.from(relation, (residue, index) => (residue === 0 ? 0 : monomial(index)[1])));
  return points <= degree ? 1 : Math.ceil(points / Math.max(1, implicitizer.equation().degreeIn(1)));
}

/** How often f = 0 covers its image, on average over its components and rounded up. Undefined if that is too large. */
export function coverOf(f: MultiPolynomial, map: readonly Ratio[]): number | undefined {
  let least: number | undefined;
  for (const view of VIEWS) {
    const [x, y] = mapped(view, (factors) => combination(factors, map));
    const cover = coverInView(f, x, y);
    if (cover === undefined || cover === 1) return cover;
    least = Math.min(least ?? cover, cover);
  }
  return least;
}

export function coverOfTrack({ isOwnShadow, part }: Track): number {
  return isOwnShadow ? 1 : (coverOf(part.equation, part.map) ?? 1);
}
