import { Polynomial } from "../../../algebra/field/polynomial.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { isPlainlyBirational, partners } from "../elimination/partners.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { splitContent } from "../functions/zeros.js";
import { type Part, shortcutsOf } from "../model.js";
import { functionsIn, shadowsOf } from "./framed-part.js";

/** A part's shadow as a birational map after u(t). So two values of t have common points only if they have one u. */
export interface ShadowQuotient {
  readonly u: CurveFunction;
  readonly shadow: PlaneMap;
}

export function quotientOf(part: Part, frame: Frame): ShadowQuotient | undefined {
  const { quotient } = shortcutsOf(part);
  if (quotient === undefined) return undefined;
  const [shadow] = shadowsOf([{ p: quotient.part.p, coordinates: functionsIn(frame, quotient.part.coordinates) }]);
  return isPlainlyBirational(shadow) ? { u: quotient.u, shadow } : undefined;
}

/** The numerator of f(u(t)). */
function pulledBack(f: Polynomial, { a, d }: CurveFunction): Polynomial {
  let [sum, scale] = [Polynomial.ZERO, Polynomial.ONE];
  for (const coefficient of f.coefficients().reverse()) {
    sum = sum.mul(a).add(scale.mul(coefficient));
    scale = scale.mul(d);
  }
  return sum;
}

/** Polynomials in t that vanish wherever the birational map may meet itself. The elimination is far smaller in u. */
export function selfMeetingsOver({ u, shadow }: ShadowQuotient): Polynomial[] {
  const [x, y] = shadow.coordinates;
  const forms = mapped(partners(shadow, shadow).special, splitContent);
  const known = [shadow.p as Polynomial, x.d, y.d, polynomialGcd(x.b, y.b)];
  const special = forms.flatMap(({ content, rest }) => [content, rest.norm()]);
  const repeated = (f: Polynomial): Polynomial => polynomialGcd(f, f.derivative());
  return [u.d, ...mapped([...known, ...special], (f) => pulledBack(f.div(repeated(f)), u))];
}
