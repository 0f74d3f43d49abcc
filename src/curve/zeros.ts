import type { Sign } from "../arithmetic/integer.js";
import { DOUBLE, type Interval } from "../arithmetic/interval.js";
import { polynomialGcd } from "../polynomial/gcd.js";
import { Polynomial } from "../polynomial/polynomial.js";
import type { RealRoot } from "../polynomial/real-root.js";
import { rootsIn } from "../polynomial/roots.js";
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

export function placesOver(f: Polynomial, window: Interval): Place[] {
  return rootsIn(f, window).map((t) => ({ t, sheet: 0 }));
}

/** Places that include the real zeros in `window` of a form with coprime a and b, apart from the roots of p. */
export function zerosOnOneSheet(form: Form, window: Interval): Place[] {
  if (form.a.isZero() || form.b.isZero()) return [];
  return rootsIn(form.norm(), window).map((t) => {
    // Here a = ∓b·√p, so the signs of a and b tell the sheet. If doubles cannot, both sheets are kept.
    const [first, second] = [form.a, form.b].map((f) => f.enclosure.scaledAt(t.enclose(DOUBLE)).sign() ?? 0);
    return { t, sheet: (0 - first * second) as Sign };
  });
}

/** Places that include the real zeros in `window` of a form that is not zero, apart from the roots of p. */
export function zerosOf(form: Form, window: Interval): Place[] {
  const { content, rest } = splitContent(form);
  return [...placesOver(content, window), ...zerosOnOneSheet(rest, window)];
}
