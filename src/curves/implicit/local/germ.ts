import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { type IntegerPolynomial, translate } from "../../../algebra/integer/integer-polynomial.js";
import type { Rows } from "../../../algebra/multivariate/bivariate.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import { toScalar } from "../../../algebra/univariate/roots.js";
import { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Column } from "../plane/decomposition.js";
import { type FibrePoint, fibreOver, gcdOn, indexAmong } from "../plane/fibre.js";
import type { Infinite, PlanePolynomial, Real } from "../plane/plane-polynomial.js";
import { fractionAt, polynomialOver, Value } from "../plane/value.js";
import { type HalfBranch, halfBranchesOf, onlyRootOf, translated } from "./half-branch.js";

export function realOf(scalar: Scalar): Real {
  return { enclose: (precision) => scalar.enclosure.at(Interval.ZERO.withPrecision(precision)) };
}

/** row(t + u). For a fraction t = n/d that is an integer shift of d^degree·row(u/d). */
function movedTo(row: IntegerPolynomial, t: Scalar): Polynomial {
  const fraction = t.toRational();
  if (fraction === undefined || row.length === 0) return Polynomial.ofIntegers(row).compose(Polynomial.T.add(t));
  const power = (exponent: number): bigint => fraction.denominator ** BigInt(exponent);
  const moved = translate(
    mapped(row, (coefficient, i) => coefficient * power(row.length - 1 - i)),
    fraction.numerator,
  );
  return Polynomial.ofLayers([mapped(moved, (coefficient, i) => coefficient * power(i))], power(row.length - 1));
}

/** With −u in place of u. */
function mirrored({ layers, denominator, field }: Polynomial): Polynomial {
  return Polynomial.ofLayers(
    mapped(layers, (layer) => mapped(layer, (c, i) => (i % 2 === 0 ? c : -c))),
    denominator,
    field,
  );
}

function onLine(f: PlanePolynomial, t: Scalar): Polynomial {
  return Polynomial.ofScalars(mapped(f.rows, (row) => Polynomial.ofIntegers(row).compose(t)));
}

/** The s of a point of f, as a scalar. A multiple root mostly lies in the field of t. */
function ordinateOf(f: PlanePolynomial, { t: { root: t }, points }: Column, exactT: Scalar, s: FibrePoint): Scalar {
  if (s instanceof RealRoot) return toScalar(s);
  if (t.knownFraction() === undefined) {
    const repeated = gcdOn(f, f.ds, t);
    const isRepeated = fibreOver(repeated, t).points.some((root) => points[indexAmong(points, root)] === s);
    const line = onLine(repeated, exactT);
    if (isRepeated) return onlyRootOf(line) ?? toScalar(new Value(s, () => line.integerMultiple()).root);
  }
  return toScalar(new Value(s, () => polynomialOver(f, t)).root);
}

/**
 * A point of the curve f = 0, exactly, with local coordinates u and v. Those are differences from the point, or
 * reciprocals where it is infinite. This is the slow way, for points that enclosures cannot explain.
 */
export class Germ {
  /** Undefined where it is infinite. */
  readonly t: Scalar | undefined;
  readonly s: Scalar | undefined;
  private readonly locals = new Map<PlanePolynomial, Rows>();
  private readonly branches = new Map<number, HalfBranch[]>();

  constructor(
    private readonly f: PlanePolynomial,
    column: Column | Infinite,
    private readonly limit: FibrePoint | Infinite,
  ) {
    const t = typeof column === "number" ? column : column.t.root;
    // Asking for a fraction first lowers the degree of t wherever that can be done.
    const fraction = typeof t === "number" || typeof limit === "number" ? undefined : fractionAt(f, t, limit);
    this.t = typeof t === "number" ? undefined : toScalar(t);
    if (fraction !== undefined) this.s = Polynomial.constant(fraction);
    else if (typeof limit === "number") this.s = undefined;
    else
      this.s =
        typeof t === "number" ? toScalar(limit as RealRoot) : ordinateOf(f, column as Column, this.t as Scalar, limit);
  }

  /** The numerator of g in local coordinates, where t lies on `side` of the point for u > 0. */
  local(g: PlanePolynomial, side: 1 | -1): Rows {
    const rows = this.locals.get(g) ?? this.expand(g);
    this.locals.set(g, rows);
    return side > 0 ? rows : mapped(rows, mirrored);
  }

  /** For t above a finite point, and for t toward −∞. */
  private expand(g: PlanePolynomial): Rows {
    const rows = mapped(g.rows, (row) => {
      const { degreeInT } = g.evaluator;
      if (this.t !== undefined) return movedTo(row, this.t);
      const signed = (i: number): bigint => (i % 2 === 1 ? -1n : 1n) * (row[i] ?? 0n);
      return Polynomial.ofIntegers(Array.from({ length: degreeInT + 1 }, (_, i) => signed(degreeInT - i)));
    });
    return this.s === undefined ? rows.reverse() : translated(rows, this.s);
  }

  /** The half-branches on one side of the point, in the order of s. */
  halfBranches(side: 1 | -1): HalfBranch[] {
    let halves = this.branches.get(side);
    if (halves === undefined) {
      halves = halfBranchesOf(this.local(this.f, side));
      if (this.s === undefined) halves = halves.filter((half) => half.side === this.limit).reverse();
      this.branches.set(side, halves);
    }
    return halves;
  }

  /** The order of g along one of those half-branches, on which it must not vanish throughout. */
  orderOf(g: PlanePolynomial, side: 1 | -1, half: HalfBranch): number {
    let order = half.orderOf(this.local(g, side));
    if (this.t === undefined) order -= g.evaluator.degreeInT * half.ramification;
    if (this.s === undefined) order -= g.degreeInS * half.orderOf([Polynomial.ZERO, Polynomial.ONE]);
    return order;
  }
}
