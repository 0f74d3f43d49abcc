import type { Rational } from "../../arithmetic/rational.js";
import type { Budget } from "../budget.js";
import { Symbolic } from "./symbolic.js";

export interface Divisor {
  /** It has a variable, and the leading coefficient 1. */
  readonly base: Symbolic;
  readonly exponent: number;
}

/** A numerator over a product of distinct divisors. Nothing but numbers cancels. */
export interface Ratio {
  readonly top: Symbolic;
  readonly below: readonly Divisor[];
}

export function whole(top: Symbolic): Ratio {
  return { top, below: [] };
}

export function rationalOf({ top, below }: Ratio): Rational | undefined {
  return below.length === 0 || top.isZero() ? top.toScalar()?.toRational() : undefined;
}

export function variablesOf({ top, below }: Ratio): number[] {
  return [...below.reduce((found, { base }) => base.variables(found), top.variables())];
}

function exponentOf(base: Symbolic, divisors: readonly Divisor[]): number {
  return divisors.find((divisor) => divisor.base.equals(base))?.exponent ?? 0;
}

function merged(a: readonly Divisor[], b: readonly Divisor[], combine: (a: number, b: number) => number): Divisor[] {
  const known = a.map(({ base, exponent }) => ({ base, exponent: combine(exponent, exponentOf(base, b)) }));
  return [...known, ...b.filter(({ base }) => exponentOf(base, a) === 0)];
}

/** About the number of terms, and the machine words of the longest. */
function sizeOf(f: Symbolic): { terms: number; words: number } {
  let [terms, bits] = [0, 0];
  for (const leaf of f.leaves()) {
    terms += (leaf.degree + 1) * leaf.layers.length + 2;
    bits = Math.max(bits, leaf.bits);
  }
  return { terms, words: bits / 64 };
}

/** Arithmetic that draws on a budget, and keeps to its limits. */
export class Arithmetic {
  /** Applied to each product, to use a relation between the variables. */
  reduce: (f: Symbolic) => Symbolic = (f) => f;

  constructor(readonly budget: Budget) {}

  times(f: Symbolic, g: Symbolic): Symbolic {
    if (f === Symbolic.ONE || g === Symbolic.ONE) return f === Symbolic.ONE ? g : f;
    const [a, b] = [sizeOf(f), sizeOf(g)];
    this.budget.requireDegree(f.degreeIn() + g.degreeIn());
    this.budget.requireBits(64 * (a.words + b.words));
    this.budget.spend((a.terms * b.terms * (1 + (a.words * b.words) / 128)) / 2);
    return this.reduce(f.mul(g));
  }

  power(f: Symbolic, exponent: number): Symbolic {
    this.budget.requireDegree(f.degreeIn() * exponent);
    if (exponent <= 1) return exponent === 0 ? Symbolic.ONE : f;
    const half = this.power(f, Math.floor(exponent / 2));
    return this.times(this.times(half, half), exponent % 2 === 1 ? f : Symbolic.ONE);
  }

  /** Σ coefficients[i]·valueⁱ. */
  horner(coefficients: readonly Symbolic[], value: Symbolic): Symbolic {
    return coefficients.reduceRight((sum, coefficient) => this.times(sum, value).add(coefficient), Symbolic.ZERO);
  }

  product(divisors: readonly Divisor[]): Symbolic {
    return divisors.reduce(
      (product, { base, exponent }) => this.times(product, this.power(base, exponent)),
      Symbolic.ONE,
    );
  }

  /** The numerators of `ratios` over the least denominator that their divisors show. */
  overCommon(ratios: readonly Ratio[]): { tops: Symbolic[]; below: Divisor[] } {
    const below = ratios.reduce((common: Divisor[], ratio) => merged(common, ratio.below, Math.max), []);
    const tops = ratios.map((ratio) => {
      this.budget.spend(sizeOf(ratio.top).terms + 8 * below.length * ratio.below.length);
      const missing = below.map(({ base, exponent }) => ({ base, exponent: exponent - exponentOf(base, ratio.below) }));
      return this.times(ratio.top, this.product(missing));
    });
    return { tops, below };
  }

  sum(ratios: readonly Ratio[]): Ratio {
    const { tops, below } = this.overCommon(ratios);
    return { top: tops.reduce((sum, top) => sum.add(top), Symbolic.ZERO), below };
  }

  difference(a: Ratio, b: Ratio): Ratio {
    return this.sum([a, { ...b, top: b.top.neg() }]);
  }

  mul(a: Ratio, b: Ratio): Ratio {
    return { top: this.times(a.top, b.top), below: merged(a.below, b.below, (m, n) => m + n) };
  }

  /** Needs a ratio that is not zero. */
  inverse({ top, below }: Ratio): Ratio {
    const leading = Symbolic.of(top.leading());
    const divisors = top.toScalar() ? [] : [{ base: top.div(leading), exponent: 1 }];
    return { top: this.product(below).div(leading), below: divisors };
  }

  /** A negative exponent needs a ratio that is not zero. */
  pow(ratio: Ratio, exponent: number): Ratio {
    if (exponent < 0) return this.pow(this.inverse(ratio), -exponent);
    const below =
      exponent === 0 ? [] : ratio.below.map((divisor) => ({ ...divisor, exponent: divisor.exponent * exponent }));
    for (const divisor of below) this.budget.requireDegree(divisor.exponent);
    return { top: this.power(ratio.top, exponent), below };
  }

  /** a/b, if that is a rational number. Needs b ≠ 0. */
  rationalQuotient(a: Ratio, b: Ratio): Rational | undefined {
    const [first, second] = [rationalOf(a), rationalOf(b)];
    if (first && second) return first.div(second);
    const [top, bottom] = this.overCommon([a, b]).tops;
    const quotient = top.leading().div(bottom.leading()).toRational();
    return quotient && top.equals(bottom.scale(quotient)) ? quotient : undefined;
  }
}
