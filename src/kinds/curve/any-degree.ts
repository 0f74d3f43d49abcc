import { evidentFactors, gcdOf } from "../../algebra/multivariate/gcd.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { collapsedFactor } from "../../curves/implicit/arcs/coordinate.js";
import { coverOf } from "../../curves/implicit/meeting/cover.js";
import type { ImplicitModel, ImplicitPart } from "../../curves/implicit/model.js";
import { refuseCover } from "../../curves/radical/model.js";
import { mapped } from "../../support/lists.js";
import { imagePart, requireModestDegree } from "../shared/any-degree.js";
import type { Chart } from "../shared/image.js";

function requireBirational({ equation, map }: ImplicitPart): void {
  const cover = coverOf(equation, map) ?? 1;
  if (cover > 1) refuseCover(cover);
}

/** The image of a curve of any degree in t and s. Undefined if the map is constant on all its components. */
export function anyDegreeImage(
  typed: readonly MultiPolynomial[],
  { map, window, onPole }: Chart,
  mayCover: boolean,
): ImplicitModel | undefined {
  const factors = typed.flatMap(evidentFactors);
  for (const factor of factors) {
    requireModestDegree(factor, "a factor of the curve", "curve");
    const pole = map.findIndex(({ denominator }) => !gcdOf(factor, denominator).isConstant());
    if (pole >= 0) onPole?.(pole);
  }
  const parts = mapped(factors, (factor) => imagePart(factor, map, window));
  const collapsed = mapped(parts, (part) => collapsedFactor(part.equation, part.map));
  if (parts.every(({ equation }, i) => collapsed[i].totalDegree() === equation.totalDegree())) return undefined;
  parts.forEach((part, i) => {
    if (!mayCover && collapsed[i].isConstant()) requireBirational(part);
  });
  return { family: "implicit", dimension: map.length === 2 ? 2 : 3, partsIn: () => parts };
}
