import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { TaylorModel } from "../../../arithmetic/taylor-model.js";
import { mapped } from "../../../support/lists.js";
import type { CurveFunction } from "../functions/curve-function.js";
import type { RadicalPiece } from "./trial-parameters.js";

/** The job's coordinates along a piece, with t as a line. Each polynomial is scaled as its enclosure is. */
export function modelsOver({ left, right }: RadicalPiece): TaylorModel[] | undefined {
  const { part, sheet } = left.arc;
  const t = TaylorModel.line(left.t, right.t);
  const along = (f: Polynomial): TaylorModel => t.inPolynomial(f.enclosure.doubles);
  const s = part.p && along(part.p).sqrt().shift(0, sheet);
  if (s !== undefined && !(s.least > 0)) return undefined;

  function numeratorOf({ a, b, numerator: { excess } }: CurveFunction): TaylorModel {
    if (b.isZero()) return along(a);
    const second = along(b).mul(s as TaylorModel);
    if (a.isZero()) return second;
    return excess > 0 ? along(a).add(second.shift(-excess)) : along(a).shift(excess).add(second);
  }

  return mapped(part.frame.jobAxes, (axis) => {
    const f = part.functions[axis];
    return numeratorOf(f)
      .div(along(f.d))
      .shift(f.numerator.magnitude - f.d.enclosure.magnitude);
  });
}
