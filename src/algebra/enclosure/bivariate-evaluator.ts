import { shifted, toDouble } from "../../arithmetic/dyadic-range.js";
import { abs, trailingZeros } from "../../arithmetic/integer.js";
import { Interval, TINY } from "../../arithmetic/interval.js";
import type { Rational } from "../../arithmetic/rational.js";
import { mapped, mappedToDoubles } from "../../support/lists.js";
import { height, homogeneousValue, type IntegerPolynomial, translate, trimmed } from "../integer/integer-polynomial.js";
import { MultiPolynomial, type Term } from "../multivariate/multivariate.js";
import type { IntegerRows } from "../multivariate/subresultants.js";
import { DenseForm } from "./dense-form.js";
import { Evaluator, magnitudeFor } from "./evaluator.js";
import { type IntervalPolynomial, valueOver } from "./interval-polynomial.js";

/** The rows with t and s exchanged. */
export function transposedRows(rows: IntegerRows): IntegerRows {
  const count = Math.max(0, ...mapped(rows, (row) => row.length));
  return Array.from({ length: count }, (_, i) => trimmed(mapped(rows, (row) => row[i] ?? 0n)));
}

export function fromIntegerRows(rows: IntegerRows): MultiPolynomial {
  return MultiPolynomial.fromTerms(
    rows.flatMap((row, j) => mapped(row, (coefficient, i): Term => ({ exponents: [i, j, 0], coefficient }))),
  );
}

/** A box as 2^unit·(centre ± radius), in short integers. */
function onGrid(range: Interval): { centre: bigint; radius: bigint; unit: number } {
  const { lo, hi, exponent } = range.range();
  const spare = lo === hi ? (lo === 0n ? 0 : trailingZeros(lo)) : Math.max(0, range.widthExponent() - exponent - 6);
  const [low, high] = [shifted(lo, -spare), -shifted(-hi, -spare)];
  return { centre: low + high, radius: high - low, unit: exponent + spare - 1 };
}

/** Encloses the values of a polynomial in t and s over the integers, divided by 2^magnitude. */
export class BivariateEvaluator {
  readonly magnitude: number;
  readonly degreeInT: number;
  private readonly doubles: readonly (readonly number[])[];
  private evaluators: readonly Evaluator[] | undefined = undefined;
  private knownDense: DenseForm | undefined = undefined;

  constructor(readonly rows: IntegerRows) {
    this.magnitude = magnitudeFor(Math.max(0, ...mapped(rows, height)));
    this.degreeInT = Math.max(1, ...mapped(rows, (row) => row.length)) - 1;
    this.doubles = mapped(rows, (row) => mappedToDoubles(row, (coefficient) => toDouble(coefficient, -this.magnitude)));
  }

  /** On the same scale. */
  get dense(): DenseForm {
    this.knownDense ??= new DenseForm(fromIntegerRows(this.rows), this.magnitude);
    return this.knownDense;
  }

  /** The polynomial in s, at the precision of `t`. */
  at(t: Interval): IntervalPolynomial {
    this.evaluators ??= mapped(this.rows, (row) => new Evaluator(row));
    const isDouble = t.fine === undefined && t.lo === t.hi;
    return mapped(this.evaluators, (row) =>
      (isDouble ? row.encloseTightly(t.lo) : row.enclose(t)).shift(row.magnitude - this.magnitude),
    );
  }

  /** A positive multiple of the polynomial in s, exactly. */
  atFraction({ numerator, denominator }: Rational): IntegerPolynomial {
    const scaled = (row: IntegerPolynomial): bigint =>
      homogeneousValue(row, numerator, denominator) * denominator ** BigInt(this.degreeInT + 1 - row.length);
    return trimmed(mapped(this.rows, scaled));
  }

  /**
   * For a box around one point. In doubles each row has the bound of `Ball.setToValue`, and so has the sum over the
   * computed rows, to which their own errors are added with the powers of s.
   */
  enclose(t: Interval, s: Interval): Interval {
    if (t.fine !== undefined || s.fine !== undefined) return valueOver(this.at(t), s);
    const [tCentre, sCentre] = [t.approximate(), s.approximate()];
    const [tReach, sReach] = [Math.max(-t.lo, t.hi), Math.max(-s.lo, s.hi)];
    const [tRadius, sRadius] = [Math.max(t.hi - tCentre, tCentre - t.lo), Math.max(s.hi - sCentre, sCentre - s.lo)];
    let [value, error, size, slope] = [0, 0, 0, 0];
    for (let j = this.doubles.length - 1; j >= 0; j--) {
      const row = this.doubles[j];
      let [rowValue, rounding, rowSize, rowSlope] = [0, 0, 0, 0];
      for (let i = row.length - 1; i >= 0; i--) {
        const weight = Math.abs(row[i]) + TINY / Number.EPSILON;
        rowValue = rowValue * tCentre + row[i];
        rounding = rounding * tReach + (Math.abs(rowValue) + 2 * weight);
        rowSlope = rowSlope * tReach + rowSize;
        rowSize = rowSize * tReach + weight;
      }
      const rowError = rounding * Number.EPSILON + tRadius * rowSlope;
      value = value * sCentre + rowValue;
      error = error * sReach + rowError + (Math.abs(value) + Math.abs(rowValue)) * Number.EPSILON + TINY;
      slope = slope * sReach + size;
      size = size * sReach + Math.abs(rowValue);
    }
    return Interval.ball(value, (error + sRadius * slope) * (1 + 1e-8));
  }

  /** For a wide box. It expands about the centre, so terms that cancel do no harm. */
  encloseWidely(t: Interval, s: Interval): Interval {
    if (!t.isBounded() || !s.isBounded()) return Interval.WHOLE;
    return this.expandInDoubles(t.coarse(), s.coarse()) ?? this.expandExactly(t, s);
  }

  /** Undefined if rounding is what makes it wide. */
  private expandInDoubles(t: Interval, s: Interval): Interval | undefined {
    const isBlurred = ({ lo, hi }: Interval): boolean => hi - lo < Math.abs(lo) * 2 ** -46;
    if (!t.isBounded() || !s.isBounded() || (isBlurred(t) && isBlurred(s))) return undefined;
    const { value, spread, rounding } = this.dense.expandOver([t, s]);
    const isUseful = rounding <= spread || rounding <= Math.abs(value) * 2 ** -30;
    return isUseful && spread < Infinity ? Interval.ball(value, (spread + rounding) * (1 + 1e-8)) : undefined;
  }

  private expandExactly(t: Interval, s: Interval): Interval {
    let exponent = -this.magnitude;
    let rows = this.rows;
    const grids = [onGrid(t), onGrid(s)];
    for (const { centre, unit } of grids) {
      const top = unit < 0 ? Math.max(0, ...mapped(rows, (row) => row.length - 1)) : 0;
      exponent += unit * top;
      const inUnits = (row: IntegerPolynomial): IntegerPolynomial =>
        mapped(row, (c, i) => shifted(c, unit * (i - top)));
      rows = transposedRows(mapped(rows, (row) => translate(inUnits(row), centre)));
    }
    const value = rows[0]?.[0] ?? 0n;
    const sizes = mapped(rows, (row) => homogeneousValue(mapped(row, abs), grids[0].radius, 1n));
    const spread = homogeneousValue(sizes, grids[1].radius, 1n) - abs(value);
    const precision = Math.max(t.precision, s.precision, 64);
    return Interval.ofRange({ lo: value - spread, hi: value + spread, exponent, precision }).add(Interval.ZERO);
  }
}
