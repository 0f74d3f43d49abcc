import type { Sign } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, TINY } from "../../arithmetic/interval.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import { Real } from "./real.js";

/** The coefficients in doubles. For |t| ≤ 1, Horner's rule on them is within `error`, and |f′| ≤ `steepness`. */
interface Rounded {
  readonly centres: readonly number[];
  readonly error: number;
  readonly steepness: number;
}

/** A polynomial with lazy coefficients, in rising powers. The leading ones may be zeros that nobody has noticed. */
export class RealPolynomial {
  static readonly ZERO = new RealPolynomial([]);
  static readonly ONE = new RealPolynomial([Real.ONE]);

  private rounding: Rounded | undefined = undefined;

  private constructor(readonly coefficients: readonly Real[]) {}

  static of(coefficients: Real[]): RealPolynomial {
    while (coefficients.length > 0 && coefficients[coefficients.length - 1].isPlainZero()) coefficients.pop();
    return new RealPolynomial(coefficients);
  }

  /** The polynomial with these Bézier ordinates over [0, 1]. */
  static bezier(ordinates: readonly Real[]): RealPolynomial {
    const differences = [...ordinates];
    const degree = ordinates.length - 1;
    for (let order = 1; order <= degree; order++) {
      for (let i = degree; i >= order; i--) differences[i] = differences[i].sub(differences[i - 1]);
    }
    let binomial = Real.ONE;
    for (let i = 1; i <= degree; i++) {
      binomial = binomial.times(degree - i + 1).div(Real.ratio(i, 1));
      differences[i] = differences[i].mul(binomial);
    }
    return RealPolynomial.of(differences);
  }

  /** A bound on the degree. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  coefficient(power: number): Real {
    return this.coefficients[power] ?? Real.ZERO;
  }

  /** With its true degree, which is −1 for zero. */
  trimmed(): RealPolynomial {
    const degree = this.coefficients.findLastIndex((term) => term.sign() !== 0);
    return degree === this.degree ? this : new RealPolynomial(this.coefficients.slice(0, degree + 1));
  }

  add(other: RealPolynomial): RealPolynomial {
    const longer = this.degree > other.degree ? this : other;
    return RealPolynomial.of(mapped(longer.coefficients, (_, i) => this.coefficient(i).add(other.coefficient(i))));
  }

  sub(other: RealPolynomial): RealPolynomial {
    const longer = this.degree > other.degree ? this : other;
    return RealPolynomial.of(mapped(longer.coefficients, (_, i) => this.coefficient(i).sub(other.coefficient(i))));
  }

  scale(factor: Real): RealPolynomial {
    return RealPolynomial.of(mapped(this.coefficients, (term) => term.mul(factor)));
  }

  mul(other: RealPolynomial): RealPolynomial {
    if (other === RealPolynomial.ONE) return this;
    if (this === RealPolynomial.ONE) return other;
    const f = this.coefficients;
    const g = other.coefficients;
    const product: Real[] = [];
    for (let i = 0; i < f.length; i++) {
      for (let j = 0; j < g.length; j++) product[i + j] = (product[i + j] ?? Real.ZERO).add(f[i].mul(g[j]));
    }
    return RealPolynomial.of(product);
  }

  derivative(): RealPolynomial {
    return RealPolynomial.of(mapped(this.coefficients.slice(1), (term, i) => term.times(i + 1)));
  }

  /** The quotient and the remainder, by a trimmed divisor. */
  dividedBy({ coefficients, degree }: RealPolynomial): [RealPolynomial, RealPolynomial] {
    const rest = [...this.coefficients];
    for (let top = this.degree; top >= degree; top--) {
      rest[top] = rest[top].div(coefficients[degree]);
      for (let i = 0; i < degree; i++)
        rest[top - degree + i] = rest[top - degree + i].sub(rest[top].mul(coefficients[i]));
    }
    return [RealPolynomial.of(rest.slice(degree)), RealPolynomial.of(rest.slice(0, degree))];
  }

  /** Up to a constant factor. */
  gcd(other: RealPolynomial): RealPolynomial {
    const divisor = other.trimmed();
    if (divisor.degree === 0) return RealPolynomial.ONE;
    return divisor.degree < 0 ? this.trimmed() : divisor.gcd(this.dividedBy(divisor)[1]);
  }

  at(t: Real): Real {
    if (t === Real.ZERO) return this.coefficient(0);
    let sum = Real.ZERO;
    for (let i = this.degree; i >= 0; i--) sum = sum.mul(t).add(this.coefficients[i]);
    return sum;
  }

  get rounded(): Rounded {
    return this.rounding ?? this.round();
  }

  /** Each of Horner's 2n operations errs by at most 2^-53 of a number below Σ|cᵢ|; `error` allows twice that. */
  private round(): Rounded {
    let error = TINY;
    let steepness = 0;
    const share = (2 * this.coefficients.length + 2) * Number.EPSILON;
    const centres = mappedToDoubles(this.coefficients, (term) => term.lo / 2 + term.hi / 2);
    for (let power = 0; power < centres.length; power++) {
      const { lo, hi } = this.coefficients[power];
      const size = Math.max(-lo, hi);
      error += hi - lo + size * share;
      steepness += power * size * (1 + share);
    }
    this.rounding = { centres, error, steepness };
    return this.rounding;
  }

  /** Within `rounded.error` of the value, for |t| ≤ 1. */
  approximate(t: number): number {
    const { centres } = this.rounded;
    let sum = 0;
    for (let i = centres.length - 1; i >= 0; i--) sum = sum * t + centres[i];
    return sum;
  }

  /** Exact. */
  signAt(t: Real): Sign {
    return this.enclose(t.enclose(DOUBLE)).sign() ?? this.at(t).sign();
  }

  /** The values over t, computed at its precision. */
  enclose(t: Interval): Interval {
    const { precision } = t;
    if (precision === DOUBLE && t.lo >= -1 && t.hi <= 1) {
      const { error, steepness } = this.rounded;
      return Interval.ball(this.approximate(t.lo), (error + steepness * (t.hi - t.lo)) * (1 + 4 * Number.EPSILON));
    }
    let sum = this.coefficient(this.degree).enclose(precision);
    for (let i = this.degree - 1; i >= 0; i--) sum = sum.mul(t).add(this.coefficients[i].enclose(precision));
    return sum;
  }

  /** Whether cancellation has taken most of the doubles' bits. If so, they are computed again from longer numbers. */
  sharpen(): boolean {
    for (let precision = 112; precision <= 448; precision *= 2) {
      const size = Math.max(...mapped(this.coefficients, ({ lo, hi }) => Math.max(lo, -hi, 0)));
      if (this.coefficients.every(({ lo, hi }) => hi - lo <= size * 2 ** -40)) return precision > 112;
      for (const term of this.coefficients) term.enclose(precision);
      this.rounding = undefined;
    }
    return true;
  }
}
