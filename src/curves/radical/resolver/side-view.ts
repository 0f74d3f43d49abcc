import { Polynomial } from "../../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { mapped } from "../../../support/lists.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { partners } from "../elimination/partners.js";
import { splitContent } from "../functions/zeros.js";
import type { FramedPart } from "../parts/framed-part.js";

/**
 * Seen with the height and the frame's coordinate `across`: a polynomial that vanishes wherever `source` meets
 * `target` at another t. Undefined if they overlap in that view.
 */
export function sideViewEliminant(
  source: FramedPart,
  target: FramedPart,
  across: number,
): IntegerPolynomial | undefined {
  if (source.velocities[2] === undefined || target.velocities[2] === undefined) return undefined;
  const view = ({ p, functions }: FramedPart): PlaneMap => ({ p, coordinates: [functions[2], functions[across]] });
  const from = view(source);
  const { generic, special } = partners(from, source === target ? from : view(target));
  if (generic > (source === target ? 1 : 0)) return undefined;
  const factors = mapped(special, splitContent).flatMap(({ content, rest }) => [content, rest.norm()]);
  return factors.reduce((product, factor) => product.mul(factor), Polynomial.ONE).integerMultiple();
}
