import { fieldOf } from "../../../algebra/field/compositum.js";
import { clearingFactor, liftedTo, type Polynomial } from "../../../algebra/field/polynomial.js";
import { MAX_MODULAR_DEGREE } from "../../../algebra/univariate/modular-field.js";
import { mapped } from "../../../support/lists.js";
import { work } from "../../../support/work.js";
import { Form } from "../functions/form.js";
import { eliminateModularly } from "./modular.js";
import { type Eliminant, type FormPolynomial, subresultants } from "./subresultants.js";

export function integral(f: FormPolynomial): FormPolynomial {
  const factor = clearingFactor(f.flatMap(({ a, b }) => [a, b]));
  return mapped(f, (form) => form.scale(factor));
}

export function suitsPrimes(f: FormPolynomial, g: FormPolynomial, p: Polynomial | undefined): boolean {
  return f.length > 1 && g.length > 1 && (p === undefined || p.denominator === 1n);
}

/** Up to this product of the degrees, the subresultant sequence is the quicker way over a number field. */
const SMALL_SYSTEM = 4;

/** Eliminates u from f and g, up to a constant factor. f is not zero. */
export function eliminate(f: FormPolynomial, g: FormPolynomial, curve: Polynomial | undefined): Eliminant {
  work.eliminations++;
  const forms = [...f, ...g];
  const p = forms.every(({ b }) => b.isZero()) ? undefined : curve;
  const field = fieldOf([...forms.flatMap(({ a, b }) => [a, b]), ...(p === undefined ? [] : [p])]);
  const lift = (h: Polynomial): Polynomial => (field === undefined ? h : liftedTo(field, h));
  const radicand = p && lift(p);
  const [first, second] = mapped([f, g], (h) =>
    integral(mapped(h, ({ a, b }) => new Form(lift(a), lift(b), radicand))),
  );
  const isSmall = (f.length - 1) * (g.length - 1) <= SMALL_SYSTEM;
  if (suitsPrimes(f, g, radicand) && (field === undefined || (field.degree <= MAX_MODULAR_DEGREE && !isSmall))) {
    const eliminant = eliminateModularly(first, second, radicand, field);
    // If the modulus is reducible, a subresultant that is not zero modulo all of it may be zero at our root.
    if (!eliminant.form.isZero()) return eliminant;
  }
  return subresultants(first, second);
}
