import { MultiPolynomial, type Term } from "../algebra/multivariate/multivariate.js";
import { abs, bitBound } from "../arithmetic/integer.js";
import type { Budget } from "./budget.js";

function withExponent(exponents: Term["exponents"], index: number, exponent: number): Term["exponents"] {
  const changed: [number, number, number] = [...exponents];
  changed[index] = exponent;
  return changed;
}

/** `polynomial` with 2^`bits` in place of the variable `index`. */
function substitute(polynomial: MultiPolynomial, index: number, bits: number, budget: Budget): MultiPolynomial {
  const words = (bitBound(polynomial.height()) + bits * polynomial.degreeIn(index)) / 64;
  budget.spend(polynomial.coefficients.length * (2 + words / 4));
  const terms = polynomial.terms().map(({ exponents, coefficient }) => ({
    exponents: withExponent(exponents, index, 0),
    coefficient: coefficient << BigInt(bits * exponents[index]),
  }));
  return MultiPolynomial.fromTerms(terms);
}

/** Undoes `substitute`, by writing each coefficient with signed digits of `bits` bits. */
function restore(polynomial: MultiPolynomial, index: number, bits: number, budget: Budget): MultiPolynomial {
  const terms: Term[] = [];
  for (const { exponents, coefficient } of polynomial.terms()) {
    const length = bitBound(coefficient);
    budget.spend((1 + length / bits) * (2 + length / 512));
    for (let [rest, exponent] = [coefficient, 0]; rest !== 0n; exponent++) {
      const digit = BigInt.asIntN(bits, rest);
      terms.push({ exponents: withExponent(exponents, index, exponent), coefficient: digit });
      rest = (rest - digit) >> BigInt(bits);
    }
  }
  return MultiPolynomial.fromTerms(terms);
}

/** The quotient, if `divisor` divides `dividend` over the integers. */
function divide(dividend: MultiPolynomial, divisor: MultiPolynomial, budget: Budget): MultiPolynomial | undefined {
  if (divisor.equals(MultiPolynomial.ONE)) return dividend;
  const leading = divisor.leadingTerm();
  const quotient: Term[] = [];
  for (let rest = dividend; !rest.isZero(); ) {
    const { exponents, coefficient } = rest.leadingTerm();
    const [a, b, c] = exponents.map((exponent, index) => exponent - leading.exponents[index]);
    if (a < 0 || b < 0 || c < 0 || coefficient % leading.coefficient !== 0n) return undefined;
    const term: Term = { exponents: [a, b, c], coefficient: coefficient / leading.coefficient };
    quotient.push(term);
    const words = bitBound(coefficient) / 64;
    budget.spend(rest.coefficients.length + divisor.coefficients.length * (2 + words / 4 + (words * words) / 128));
    rest = rest.sub(divisor.mul(MultiPolynomial.fromTerms([term])));
  }
  return MultiPolynomial.fromTerms(quotient);
}

/**
 * The gcd of two non-zero polynomials in the variables up to `index`, by the method of Char, Geddes and Gonnet.
 * For primitive a and b and a point above 2·min(‖a‖∞, ‖b‖∞) + 2, the primitive part of the restored gcd of their
 * values is their gcd if it divides both. It does so at every point that is large enough.
 */
function commonDivisor(
  first: MultiPolynomial,
  second: MultiPolynomial,
  index: number,
  budget: Budget,
): MultiPolynomial {
  const contents = [budget.signedContent(first), budget.signedContent(second)];
  const content = budget.gcd(abs(contents[0]), abs(contents[1]));
  if (first.isConstant() || second.isConstant()) return MultiPolynomial.constant(content);
  if (first.degreeIn(index) === 0 && second.degreeIn(index) === 0)
    return commonDivisor(first, second, index - 1, budget);
  const [a, b] = [first.divideExactly(contents[0]), second.divideExactly(contents[1])];
  // The point is above both heights, so it is a root of no coefficient and neither value is zero.
  for (let bits = Math.max(bitBound(a.height()), bitBound(b.height())) + 3; ; bits += 1 + (bits >> 1)) {
    const values = [substitute(a, index, bits, budget), substitute(b, index, bits, budget)];
    const restored = restore(commonDivisor(values[0], values[1], index - 1, budget), index, bits, budget);
    const candidate = restored.divideExactly(budget.signedContent(restored));
    if (divide(a, candidate, budget) && divide(b, candidate, budget)) return candidate.scale(content);
  }
}

/** The greatest common divisor of two non-zero polynomials, up to its sign. */
export function polynomialGcd(a: MultiPolynomial, b: MultiPolynomial, budget: Budget): MultiPolynomial {
  return commonDivisor(a, b, 2, budget);
}

/** A non-zero `polynomial` without every power of every non-constant factor that it shares with `other`. */
export function withoutCommonFactors(
  polynomial: MultiPolynomial,
  other: MultiPolynomial,
  budget: Budget,
): MultiPolynomial {
  let rest = polynomial;
  for (;;) {
    const common = polynomialGcd(rest, other, budget);
    if (common.isConstant()) return rest;
    rest = divide(rest, common, budget) as MultiPolynomial;
  }
}
