import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { Form } from "../functions/form.js";

/** A polynomial in u whose coefficients, from the constant term up, are forms in t and s. The last is not zero. */
export type FormPolynomial = readonly Form[];

/** What two polynomials in u have in common. */
export interface Eliminant {
  /** The degree of their gcd. */
  readonly index: number;
  /** Their first principal subresultant that is not zero. It vanishes wherever the gcd has a higher degree. */
  readonly form: Form;
}

export function trimmedForms(f: Form[]): Form[] {
  while (f.length > 0 && f[f.length - 1].isZero()) f.pop();
  return f;
}

function power(form: Form, exponent: number): Form {
  return exponent === 0 ? Form.ONE : power(form, exponent - 1).mul(form);
}

function exactQuotient(form: Form, divisor: Form): Form {
  return divisor.b.isZero() ? form.over(divisor.a) : form.mul(divisor.conjugate()).over(divisor.norm());
}

function pseudoRemainder(f: FormPolynomial, g: FormPolynomial): Form[] {
  let rest = f.slice();
  const degree = g.length - 1;
  while (rest.length > degree) {
    checkDeadline();
    const top = rest.pop() as Form;
    const offset = rest.length - degree;
    rest = mapped(rest, (form, i) =>
      i < offset ? form.mul(g[degree]) : form.mul(g[degree]).sub(top.mul(g[i - offset])),
    );
  }
  return trimmedForms(rest);
}

/** The subresultant remainder sequence of Collins and Brown, over any field. `gcd` is a multiple of the gcd. */
export function subresultants(first: FormPolynomial, second: FormPolynomial): Eliminant & { gcd: FormPolynomial } {
  let [f, g] = first.length >= second.length ? [first, second] : [second, first];
  let [leading, principal] = [Form.ONE, Form.ONE];
  if (g.length === 0) return { index: f.length - 1, form: Form.ONE, gcd: f };
  for (;;) {
    const drop = f.length - g.length;
    const divisor = leading.mul(power(principal, drop));
    leading = g[g.length - 1];
    if (drop > 0) principal = exactQuotient(power(leading, drop), power(principal, drop - 1));
    const rest = g.length === 1 ? [] : pseudoRemainder(f, g);
    if (rest.length === 0) return { index: g.length - 1, form: principal, gcd: g };
    [f, g] = [g, mapped(rest, (form) => exactQuotient(form, divisor))];
  }
}
