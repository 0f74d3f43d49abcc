import { abs, bitBound, gcd } from "../arithmetic/integer.js";
import { checkDeadline } from "../deadline.js";
import { HypertopoError } from "../errors.js";
import { MultiPolynomial } from "../polynomial/multivariate.js";
import { DEFAULT_LIMITS } from "./limits.js";
import { nearest } from "./nearest.js";
import { quote } from "./source.js";

const BITS_PER_DIGIT = Math.log2(10);
const EXCESS = {
  length: (limit) => `the input is too large: its length is above the limit of ${limit} characters`,
  nesting: (limit) => `the nesting is too deep: it is above the limit of ${limit} levels`,
  degree: (limit) => `the degree is too large: it is above the limit of ${limit}`,
  digits: (limit) => `a number is too large: it is above the limit of ${limit} digits`,
  work: (limit) => `the formulas are too large to read and expand: the work is above the limit of ${limit} steps`,
};
function completeLimits(given) {
  if (given === undefined) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  const names = Object.keys(limits);
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!names.includes(name)) {
      const cause = `unknown limit ${quote(name)}; the nearest is "${nearest(name, names)}"`;
      throw new HypertopoError("invalid-job", cause, { field: "limits" });
    }
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value >= 1)) {
      throw new HypertopoError("invalid-job", "must be a number of at least 1", { field: `limits.${name}` });
    }
    limits[name] = Math.floor(value);
  }
  return limits;
}
function wordsOf(n) {
  return bitBound(n) / 64;
}
/** A step is a product of small coefficients. The linear part bounds the memory that the products can fill. */
function stepsOfProduct(words, otherWords) {
  return 1 + (words + otherWords) / 8 + (words * otherWords) / 128;
}
/** What one job may still use, and the arithmetic that draws on it. Errors point at the last place visited. */
export class Budget {
  constructor(limits) {
    this.characters = 0;
    this.steps = 0;
    this.offset = 0;
    this.limits = completeLimits(limits);
  }
  visit(source, offset) {
    this.source = source;
    this.offset = offset;
  }
  exceeded(limit) {
    const cause = `${EXCESS[limit](this.limits[limit])} (the limit "${limit}" can be raised)`;
    return this.source?.error("limit", cause, this.offset) ?? new HypertopoError("limit", cause);
  }
  read(characters) {
    this.characters += characters;
    if (this.characters <= this.limits.length) return;
    this.source = undefined;
    throw this.exceeded("length");
  }
  spend(steps) {
    const before = this.steps;
    this.steps += steps;
    if (this.steps > this.limits.work) throw this.exceeded("work");
    if (before >> 12 !== this.steps >> 12) checkDeadline();
  }
  requireDegree(degree) {
    if (degree > this.limits.degree) throw this.exceeded("degree");
  }
  requireDigits(n) {
    const { digits } = this.limits;
    if (bitBound(n) > digits * BITS_PER_DIGIT - 1 && abs(n) >= 10n ** BigInt(digits)) throw this.exceeded("digits");
    return n;
  }
  times(a, b) {
    if (a === 1n) return b;
    if (b === 1n) return a;
    this.spend(stepsOfProduct(wordsOf(a), wordsOf(b)));
    return this.requireDigits(a * b);
  }
  /** Needs a `divisor` that divides `n`. */
  quotient(n, divisor) {
    if (divisor === 1n) return n;
    this.spend(2 * stepsOfProduct(wordsOf(n), wordsOf(divisor)));
    return n / divisor;
  }
  integerPower(base, exponent) {
    if (exponent === 1) return base;
    if (abs(base) <= 1n) return exponent % 2 === 0 ? abs(base) : base;
    const leastBits = Math.max(1, bitBound(base) - 2) * exponent;
    if (leastBits > this.limits.digits * BITS_PER_DIGIT) throw this.exceeded("digits");
    const words = wordsOf(base) * exponent;
    this.spend(stepsOfProduct(words, words));
    return this.requireDigits(base ** BigInt(exponent));
  }
  gcd(a, b) {
    if (a === 1n || b === 1n) return 1n;
    const [words, otherWords] = [wordsOf(a), wordsOf(b)];
    const shorter = Math.min(words, otherWords);
    this.spend(2 * stepsOfProduct(words, otherWords) + 16 * shorter + (shorter * shorter) / 4);
    return gcd(a, b);
  }
  /** The content of a non-zero `polynomial`, with the sign of its leading term. */
  signedContent({ coefficients }) {
    const leading = coefficients[coefficients.length - 1];
    let common = abs(leading);
    for (let i = 0; i < coefficients.length - 1 && common !== 1n; i++) common = this.gcd(common, coefficients[i]);
    return leading < 0n ? -common : common;
  }
  multiply(a, b) {
    if (a === MultiPolynomial.ONE) return b;
    if (b === MultiPolynomial.ONE) return a;
    const pairs = a.coefficients.length * b.coefficients.length;
    this.spend(8 + pairs * stepsOfProduct(wordsOf(a.height()), wordsOf(b.height())));
    return this.requireCoefficients(a.mul(b));
  }
  /** Needs an `exponent` ≥ 1. A short base is multiplied in again and again, which takes fewer steps than squaring. */
  power(base, exponent) {
    let result = base;
    for (let i = 1; i < exponent; i++) result = this.multiply(result, base);
    return result;
  }
  requireCoefficients(polynomial) {
    this.requireDigits(polynomial.height());
    return polynomial;
  }
}
/** Runs `work`. Where raised limits let it exhaust the stack or the size of an integer, that is a refusal too. */
export function withinEngineLimits(work) {
  try {
    return work();
  } catch (error) {
    const isExhaustion = error instanceof Error && /call stack|recursion|BigInt.*(size|big|large)/i.test(error.message);
    if (error instanceof HypertopoError || !isExhaustion) throw error;
    throw new HypertopoError("limit", "the input is too large or too deeply nested for the JavaScript engine's limits");
  }
}
