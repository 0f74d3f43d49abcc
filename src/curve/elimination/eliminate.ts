import { clearingFactor, type Polynomial } from "../../polynomial/polynomial.js";
import { eliminateModularly } from "./modular.js";
import { type Eliminant, type FormPolynomial, subresultants } from "./subresultants.js";

function integral(f: FormPolynomial): FormPolynomial {
  const factor = clearingFactor(f.flatMap(({ a, b }) => [a, b]));
  return f.map((form) => form.scale(factor));
}

/** Eliminates u from f and g, up to a constant factor. f is not zero. */
export function eliminate(f: FormPolynomial, g: FormPolynomial, curve: Polynomial | undefined): Eliminant {
  const forms = [...f, ...g];
  const p = forms.every(({ b }) => b.isZero()) ? undefined : curve;
  const isRational = forms.every(({ a, b }) => a.field === undefined && b.field === undefined);
  const suitsPrimes = p === undefined || (p.field === undefined && p.denominator === 1n && !p.isConstant());
  if (isRational && suitsPrimes && f.length > 1 && g.length > 1) return eliminateModularly(integral(f), integral(g), p);
  return subresultants(integral(f), integral(g));
}
