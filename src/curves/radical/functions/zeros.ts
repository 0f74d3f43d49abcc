import { Polynomial } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { polynomialGcd } from "../../../algebra/univariate/gcd.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, nextPrecision } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";

import type { Form } from "./form.js";

/** A point of the parameter curve with a finite t. Sheet 0 stands for every point over that t. */
export interface Place {
  readonly t: RealRoot;
  readonly sheet: Sign;
}

/** A form as a polynomial times a form with coprime a and b. */
export interface SplitForm {
  readonly content: Polynomial;
  readonly rest: Form;
}

/** Needs a form that is not zero. */
export function splitContent(form: Form): SplitForm {
  if (form.b.isZero()) return { content: form.a, rest: form.over(form.a) };
  const content = form.a.isZero() ? form.b : polynomialGcd(form.a, form.b);
  if (content.isConstant()) return { content: Polynomial.ONE, rest: form };
  return { content, rest: form.over(content) };
}

/**
 * At a root of the norm a = ∓b·√p, so the signs of a and b tell the sheet. If they stay unsure, as at a root of p, both
 * sheets are kept.
 */
export function sheetOfZero({ a, b }: Form, t: RealRoot): Sign {
  for (let precision = DOUBLE; ; precision = nextPrecision(precision)) {
    // A root that had to be told from a close neighbour mostly has the bits for this already.
    t.enclose(Math.max(DOUBLE, precision >> 1));
    const at = t.interval.withPrecision(precision);
    const [first, second] = mapped([a, b], (f) => f.enclosure.scaledAt(at).sign());
    if (first !== undefined && second !== undefined) return first === second ? -1 : 1;
    if (precision > 2 * Math.max(a.bits, b.bits)) return 0;
  }
}
