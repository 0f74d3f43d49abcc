import { Polynomial } from "../../../algebra/field/polynomial.js";
import { signAt } from "../../../algebra/univariate/roots.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { mapped } from "../../../support/lists.js";
import { type AlgebraicPoint, Breakpoint } from "../arcs/stretch.js";
import { Form } from "../functions/form.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import type { FramedPart } from "../parts/framed-part.js";
import type { Knowledge } from "./knowledge.js";
import { sameShadow } from "./same-point.js";

/** All the real points of a part, with finite t and p > 0, that have the same shadow as `point`. Exact. */
export function fibreOf(point: AlgebraicPoint, part: FramedPart, knowledge: Knowledge): Place[] {
  const { p, prepared } = part;
  const axis = part.velocities[0] === undefined ? 1 : 0;
  const f = part.functions[axis];
  // The polynomial of the point's coordinate, at the part's function, by Horner's rule.
  let [form, scale] = [Form.ZERO, Polynomial.ONE];
  for (const coefficient of point.values[axis].polynomial().toReversed()) {
    form = form.mul(f.numerator).add(Form.of(scale.scale(coefficient)));
    scale = scale.mul(f.d);
  }
  const candidates = prepared.zerosOf(form).flatMap(({ t, sheet }): Place[] => {
    if (p === undefined) return [{ t, sheet: 0 }];
    const sheets: Sign[] = sheet === 0 ? [1, -1] : [sheet];
    return signAt(p, t) > 0 ? mapped(sheets, (each) => ({ t, sheet: each })) : [];
  });
  return candidates.filter(({ t, sheet }) => {
    const image = new Breakpoint(part, new HalfBranch(p, t, 1, sheet, false));
    return image.values[0].infinite === 0 && image.values[1].infinite === 0 && sameShadow(point, image, knowledge);
  });
}
