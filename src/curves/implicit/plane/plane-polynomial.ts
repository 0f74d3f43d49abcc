import { BivariateEvaluator, fromIntegerRows, transposedRows } from "../../../algebra/enclosure/bivariate-evaluator.js";
import { integerGcd } from "../../../algebra/integer/integer-gcd.js";
import { trimmed } from "../../../algebra/integer/integer-polynomial.js";
import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { type IntegerRows, Subresultants } from "../../../algebra/multivariate/subresultants.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";

/** A real number with enclosures that close in on it as the precision grows. */
export interface Real {
  enclose(precision: number): Interval;
}

/** An infinite limit, by its sign. */
export type Infinite = 1 | -1;

export function infinity(sign: Infinite): Interval {
  return Interval.point(sign * Number.POSITIVE_INFINITY);
}

export function exactReal(point: Interval): Real {
  return { enclose: (precision) => point.withPrecision(precision) };
}

/** The same number, with enclosures that are always bounded. */
export function bounded(enclose: (precision: number) => Interval): Real {
  const known = new Map<number, Interval>();
  return {
    enclose: holding([known, enclose], (precision) => {
      let range = known.get(precision) ?? enclose(precision);
      for (let bits = precision; !range.isBounded(); range = enclose(bits)) bits = nextPrecision(bits);
      known.set(precision, range);
      return range;
    }),
  };
}

/** A point of the plane of t and s. */
export interface Place {
  readonly t: Real;
  readonly s: Real;
}

/** Beyond doubles, an enclosure is tried at this precision before exact work is done. */
export const SECOND_TRY = 224;

/** A polynomial in t and s over the integers, which keeps what has been worked out about it. */
export class PlanePolynomial {
  readonly rows: IntegerRows;
  private knownEvaluator: BivariateEvaluator | undefined = undefined;
  private readonly chains = new Map<PlanePolynomial, Subresultants>();
  private knownTransposed: PlanePolynomial | undefined = undefined;
  private readonly derivatives: PlanePolynomial[] = [];
  private readonly truncations: PlanePolynomial[] = [];

  constructor(readonly sparse: MultiPolynomial) {
    this.rows = sparse.rows();
  }

  static ofRows(rows: IntegerRows): PlanePolynomial {
    return new PlanePolynomial(fromIntegerRows(rows));
  }

  get degreeInS(): number {
    return this.rows.length - 1;
  }

  get evaluator(): BivariateEvaluator {
    this.knownEvaluator ??= new BivariateEvaluator(this.rows);
    return this.knownEvaluator;
  }

  get dt(): PlanePolynomial {
    this.derivatives[0] ??= new PlanePolynomial(this.sparse.derivative(0));
    return this.derivatives[0];
  }

  get ds(): PlanePolynomial {
    this.derivatives[1] ??= new PlanePolynomial(this.sparse.derivative(1));
    return this.derivatives[1];
  }

  get transposed(): PlanePolynomial {
    this.knownTransposed ??= PlanePolynomial.ofRows(transposedRows(this.rows));
    return this.knownTransposed;
  }

  /** The subresultants with its derivative by s. Needs a positive degree in s. */
  get discriminant(): Subresultants {
    return this.chainWith(this.ds);
  }

  /** Its subresultants with another polynomial. Neither may be zero, and one must have s. */
  chainWith(other: PlanePolynomial): Subresultants {
    const chain =
      this.chains.get(other) ??
      other.chains.get(this) ??
      new Subresultants(this.rows, other.rows, other === this.derivatives[1]);
    this.chains.set(other, chain);
    return chain;
  }

  /** Its derivative along the curves on which f is constant, times the derivative of f by s. */
  along(f: PlanePolynomial): PlanePolynomial {
    return new PlanePolynomial(this.dt.sparse.mul(f.ds.sparse).sub(this.ds.sparse.mul(f.dt.sparse)));
  }

  /** Without the powers of s above `degree`. */
  truncated(degree: number): PlanePolynomial {
    if (degree >= this.degreeInS) return this;
    this.truncations[degree] ??= PlanePolynomial.ofRows(this.rows.slice(0, degree + 1));
    return this.truncations[degree];
  }

  /** The polynomial in s that it tends to, after scaling, as t grows. */
  atInfinity(): readonly bigint[] {
    return trimmed(mapped(this.rows, (row) => row[this.evaluator.degreeInT] ?? 0n));
  }

  at({ t, s }: Place, precision: number): Interval {
    return this.evaluator.enclose(t.enclose(precision), s.enclose(precision)).shift(this.evaluator.magnitude);
  }

  over(t: Interval, s: Interval): Interval {
    return this.evaluator.encloseWidely(t, s).shift(this.evaluator.magnitude);
  }

  /** Undefined if enclosures up to the precision `limit` cannot tell it from zero. */
  quickSignAt({ t, s }: Place, limit = SECOND_TRY): Sign | undefined {
    const signAt = (precision: number): Sign | undefined =>
      this.evaluator.enclose(t.enclose(precision), s.enclose(precision)).sign();
    return signAt(DOUBLE) ?? (limit > DOUBLE ? signAt(limit) : undefined);
  }

  /** Needs a place where it is not zero. */
  signAt({ t, s }: Place): Sign {
    return untilDecided((precision) => this.evaluator.enclose(t.enclose(precision), s.enclose(precision)).sign());
  }
}

/** Whether a polynomial that is not zero has a factor in t alone. */
export function hasVerticalLines({ rows }: PlanePolynomial): boolean {
  return rows.reduce(integerGcd).length > 1;
}
