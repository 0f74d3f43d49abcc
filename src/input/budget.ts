import { coprimePart } from "../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import { abs, bitBound, gcd } from "../arithmetic/integer.js";
import { checkDeadline } from "../support/deadline.js";
import { HypertopoError } from "../support/errors.js";
import { nearest } from "../support/nearest.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import { quote, type Source } from "./source.js";

const BITS_PER_DIGIT = Math.log2(10);

const EXCESS: Record<keyof Limits, (limit: number) => string> = {
  length: (limit) => `the input is too large: its length is above the limit of ${limit} characters`,
  nesting: (limit) => `the nesting is too deep: it is above the limit of ${limit} levels`,
  degree: (limit) => `the degree is too large: it is above the limit of ${limit}`,
  digits: (limit) => `a number is too large: it is above the limit of ${limit} digits`,
  work: (limit) => `the formulas are too large to read and expand: the work is above the limit of ${limit} steps`,
};

function completeLimits(given: Partial<Limits> | undefined): Limits {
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
    limits[name as keyof Limits] = Math.floor(value);
  }
  return limits;
}

function wordsOf(n: bigint): number {
  return bitBound(n) / 64;
}

/** A step is a product of small coefficients. The linear part bounds the memory that the products can fill. */
function stepsOfProduct(words: number, otherWords: number): number {
  return 1 + (words + otherWords) / 8 + (words * otherWords) / 128;
}

/** What one job may still use, and the arithmetic that draws on it. Errors point at the last place visited. */
export class Budget {
  readonly limits: Limits;
  private characters = 0;
  private steps = 0;
  private source: Source | undefined;
  private offset = 0;

  constructor(limits?: Partial<Limits>) {
    this.limits = completeLimits(limits);
  }

  visit(source: Source, offset: number): void {
    this.source = source;
    this.offset = offset;
  }

  exceeded(limit: keyof Limits): HypertopoError {
    const cause = `${EXCESS[limit](this.limits[limit])} (the limit "${limit}" can be raised)`;
    return this.source?.error("limit", cause, this.offset) ?? new HypertopoError("limit", cause);
  }

  read(characters: number): void {
    this.characters += characters;
    if (this.characters <= this.limits.length) return;
    this.source = undefined;
    throw this.exceeded("length");
  }

  spend(steps: number): void {
    const before = this.steps;
    this.steps += steps;
    if (this.steps > this.limits.work) throw this.exceeded("work");
    if (before >> 12 !== this.steps >> 12) checkDeadline();
  }

  requireDegree(degree: number): void {
    if (degree > this.limits.degree) throw this.exceeded("degree");
  }

  requireDigits(n: bigint): bigint {
    const { digits } = this.limits;
    if (bitBound(n) > digits * BITS_PER_DIGIT - 1 && abs(n) >= 10n ** BigInt(digits)) throw this.exceeded("digits");
    return n;
  }

  /** For a number that is not yet made. */
  requireBits(bits: number): void {
    if (bits > this.limits.digits * BITS_PER_DIGIT) throw this.exceeded("digits");
  }

  times(a: bigint, b: bigint): bigint {
    if (a === 1n) return b;
    if (b === 1n) return a;
    this.spend(stepsOfProduct(wordsOf(a), wordsOf(b)));
    return this.requireDigits(a * b);
  }

  /** Needs a `divisor` that divides `n`. */
  quotient(n: bigint, divisor: bigint): bigint {
    if (divisor === 1n) return n;
    this.spend(2 * stepsOfProduct(wordsOf(n), wordsOf(divisor)));
    return n / divisor;
  }

  integerPower(base: bigint, exponent: number): bigint {
    if (exponent === 1) return base;
    if (abs(base) <= 1n) return exponent % 2 === 0 ? abs(base) : base;
    const leastBits = Math.max(1, bitBound(base) - 2) * exponent;
    if (leastBits > this.limits.digits * BITS_PER_DIGIT) throw this.exceeded("digits");
    const words = wordsOf(base) * exponent;
    this.spend(stepsOfProduct(words, words));
    return this.requireDigits(base ** BigInt(exponent));
  }

  gcd(a: bigint, b: bigint): bigint {
    if (a === 1n || b === 1n) return 1n;
    const [words, otherWords] = [wordsOf(a), wordsOf(b)];
    const shorter = Math.min(words, otherWords);
    this.spend(2 * stepsOfProduct(words, otherWords) + 16 * shorter + (shorter * shorter) / 4);
    return gcd(a, b);
  }

  /** The content of a non-zero `polynomial`, with the sign of its leading term. */
  signedContent({ coefficients }: MultiPolynomial): bigint {
    const leading = coefficients[coefficients.length - 1];
    let common = abs(leading);
    for (let i = 0; i < coefficients.length - 1 && common !== 1n; i++) common = this.gcd(common, coefficients[i]);
    return leading < 0n ? -common : common;
  }

  multiply(a: MultiPolynomial, b: MultiPolynomial): MultiPolynomial {
    if (a === MultiPolynomial.ONE) return b;
    if (b === MultiPolynomial.ONE) return a;
    const pairs = a.coefficients.length * b.coefficients.length;
    this.spend(8 + pairs * stepsOfProduct(wordsOf(a.height()), wordsOf(b.height())));
    return this.requireCoefficients(a.mul(b));
  }

  /** Needs an `exponent` ≥ 1. A short base is multiplied in again and again, which takes fewer steps than squaring. */
  power(base: MultiPolynomial, exponent: number): MultiPolynomial {
    let result = base;
    for (let i = 1; i < exponent; i++) result = this.multiply(result, base);
    return result;
  }

  /** A non-zero `polynomial` without every power of every factor that it shares with `other`. */
  coprimePart(polynomial: MultiPolynomial, other: MultiPolynomial): MultiPolynomial {
    return coprimePart(polynomial, other, (steps) => this.spend(steps));
  }

  requireCoefficients(polynomial: MultiPolynomial): MultiPolynomial {
    this.requireDigits(polynomial.height());
    return polynomial;
  }
}

/** Runs `work`. Where raised limits let it exhaust the stack or the size of an integer, that is a refusal too. */
export function withinEngineLimits<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isExhaustion = error instanceof Error && /call stack|recursion|BigInt.*(size|big|large)/i.test(error.message);
    if (error instanceof HypertopoError || !isExhaustion) throw error;
    throw new HypertopoError("limit", "the input is too large or too deeply nested for the JavaScript engine's limits");
  }
}
