import { clearingFactor, type Polynomial } from "../../polynomial/polynomial.js";
import { eliminateModularly } from "./modular.js";
import { type Eliminant, type FormPolynomial, subresultants } from "./subresultants.js";

export function integral(f: FormPolynomial): FormPolynomial {
  const factor = clearingFactor(f.flatMap(({ a, b }) => [a, b]));
  return f.map((form) => form.scale(factor));
}

export function suitsPrimes(f: FormPolynomial, g: FormPolynomial, p: Polynomial | undefined): boolean {
  const isRational = [...f, ...g].every(({ a, b }) => a.field === undefined && b.field === undefined);
  const isPlainCurve = p === undefined || (p.field === undefined && p.denominator === 1n && !p.isConstant());
  return isRational && isPlainCurve && f.length > 1 && g.length > 1;
}

/** Eliminates u from f and g, up to a constant factor. f is not zero. */
export function eliminate(f: FormPolynomial, g: FormPolynomial, curve: Polynomial | undefined): Eliminant {
  const p = [...f, ...g].every(({ b }) => b.isZero()) ? undefined : curve;
  if (suitsPrimes(f, g, p)) return eliminateModularly(integral(f), integral(g), p);
  return subresultants(integral(f), integral(g));
}
