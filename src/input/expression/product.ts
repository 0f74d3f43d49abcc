import { MultiPolynomial, type Term } from "../../algebra/multivariate/multivariate.js";
import type { Budget } from "../budget.js";
import type { Fraction } from "../exact.js";

interface Power {
  readonly base: MultiPolynomial;
  exponent: number;
}

function degreeOf(powers: readonly Power[]): number {
  let degree = 0;
  for (const { base, exponent } of powers) degree += base.totalDegree() * exponent;
  return degree;
}

/**
 * A rational function as it was typed, built up factor by factor: top/bottom · monomial · ∏ above / ∏ below.
 * Nothing is expanded until it is needed, so a degree above the limit is refused first. Nothing but integers cancels.
 */
export class Product {
  top = 1n;
  /** Positive. */
  bottom = 1n;
  private readonly monomial: [number, number, number] = [0, 0, 0];
  private readonly above: Power[] = [];
  /** The bases are distinct and primitive, with a positive leading term. */
  private readonly below: Power[] = [];
  private degreeAbove = 0;
  private degreeBelow = 0;

  constructor(private readonly budget: Budget) {}

  /** The sum, over the least denominator that the typed factors show. */
  static sum(summands: readonly Product[], budget: Budget): Product {
    const sum = new Product(budget);
    for (const summand of summands) sum.extendDenominator(summand);
    const terms: Term[] = [];
    for (const summand of summands) {
      const scale = summand.bottom === sum.bottom ? 1n : budget.quotient(sum.bottom, summand.bottom);
      const coefficient = budget.times(summand.top, scale);
      if (summand.above.length === 0 && sum.below.length === 0)
        terms.push({ exponents: summand.monomial, coefficient });
      else for (const term of summand.numeratorOver(sum, coefficient).terms()) terms.push(term);
    }
    budget.spend(2 * terms.length);
    sum.timesPolynomial(budget.requireCoefficients(MultiPolynomial.fromTerms(terms)), 1);
    return sum;
  }

  isConstant(): boolean {
    return this.top === 0n || (this.degreeAbove === 0 && this.degreeBelow === 0);
  }

  /** Here and below, the exponent is an integer other than 0, and is positive if the base is zero. */
  timesInteger(base: bigint, exponent: number): void {
    const power = this.budget.integerPower(base, Math.abs(exponent));
    if (exponent > 0) this.top = this.budget.times(this.top, power);
    else {
      this.bottom = this.budget.times(this.bottom, power < 0n ? -power : power);
      if (power < 0n) this.top = -this.top;
    }
  }

  timesVariable(index: number, exponent: number): void {
    if (exponent < 0) this.divideBy(MultiPolynomial.variable(index), -exponent);
    else {
      this.monomial[index] += exponent;
      this.degreeAbove += exponent;
      this.budget.requireDegree(this.degreeAbove);
    }
  }

  timesProduct(other: Product, exponent: number): void {
    this.timesInteger(other.top, exponent);
    this.timesInteger(other.bottom, -exponent);
    this.timesMonomial(other.monomial, exponent);
    for (const power of other.above) this.timesPolynomial(power.base, power.exponent * exponent);
    for (const power of other.below) this.timesPolynomial(power.base, -power.exponent * exponent);
  }

  /** Brings top/bottom to lowest terms. */
  reduce(): this {
    const common = this.budget.gcd(this.top, this.bottom);
    this.top = this.budget.quotient(this.top, common);
    this.bottom = this.budget.quotient(this.bottom, common);
    return this;
  }

  toFraction(): Fraction {
    this.reduce();
    const numerator = this.expand(this.top, this.monomial, this.above);
    return { numerator, denominator: this.expand(this.bottom, [0, 0, 0], this.below) };
  }

  /** The non-constant factors of the numerator, with their exponents. */
  numeratorFactors(): Power[] {
    const variables = this.monomial.map((exponent, index) => ({ base: MultiPolynomial.variable(index), exponent }));
    return [...variables.filter(({ exponent }) => exponent > 0), ...this.above];
  }

  denominatorFactors(): readonly Power[] {
    return this.below;
  }

  private timesMonomial(exponents: readonly number[], exponent: number): void {
    for (let index = 0; index < 3; index++) {
      if (exponents[index] > 0) this.timesVariable(index, exponents[index] * exponent);
    }
  }

  private timesPolynomial(base: MultiPolynomial, exponent: number): void {
    if (base.isConstant()) this.timesInteger(base.constantTerm(), exponent);
    else if (base.coefficients.length === 1) {
      this.timesInteger(base.coefficients[0], exponent);
      this.timesMonomial(base.terms()[0].exponents, exponent);
    } else if (exponent > 0) {
      this.degreeAbove += base.totalDegree() * exponent;
      this.budget.requireDegree(this.degreeAbove);
      this.above.push({ base, exponent });
    } else {
      const content = this.budget.signedContent(base);
      this.timesInteger(content, exponent);
      this.divideBy(base.divideExactly(content), -exponent);
    }
  }

  private divisorEqualTo(base: MultiPolynomial): Power | undefined {
    this.budget.spend(this.below.length);
    return this.below.find((power) => power.base.equals(base));
  }

  private divideBy(base: MultiPolynomial, exponent: number): void {
    this.degreeBelow += base.totalDegree() * exponent;
    this.budget.requireDegree(this.degreeBelow);
    const known = this.divisorEqualTo(base);
    if (known === undefined) this.below.push({ base, exponent });
    else known.exponent += exponent;
  }

  /** Makes this denominator a multiple of that of `other`. */
  private extendDenominator(other: Product): void {
    if (other.bottom !== 1n && other.bottom !== this.bottom) {
      const missing = this.budget.quotient(other.bottom, this.budget.gcd(this.bottom, other.bottom));
      this.bottom = this.budget.times(this.bottom, missing);
    }
    for (const { base, exponent } of other.below) {
      const missing = exponent - (this.divisorEqualTo(base)?.exponent ?? 0);
      if (missing > 0) this.divideBy(base, missing);
    }
  }

  /** The numerator, with `coefficient` in place of `top`, once the divisors are extended to those of `common`. */
  private numeratorOver(common: Product, coefficient: bigint): MultiPolynomial {
    const missing = common.below
      .map(({ base, exponent }) => ({ base, exponent: exponent - (this.divisorEqualTo(base)?.exponent ?? 0) }))
      .filter(({ exponent }) => exponent > 0);
    this.budget.requireDegree(this.degreeAbove + degreeOf(missing));
    return this.expand(coefficient, this.monomial, [...this.above, ...missing]);
  }

  private expand(coefficient: bigint, exponents: Term["exponents"], powers: readonly Power[]): MultiPolynomial {
    const isOne = coefficient === 1n && exponents[0] + exponents[1] + exponents[2] === 0;
    let result = isOne ? MultiPolynomial.ONE : MultiPolynomial.fromTerms([{ exponents, coefficient }]);
    for (const { base, exponent } of powers) result = this.budget.multiply(result, this.budget.power(base, exponent));
    return result;
  }
}
