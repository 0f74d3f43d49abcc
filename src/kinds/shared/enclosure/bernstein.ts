import { Interval, TINY } from "../../../arithmetic/interval.js";

/** `table[i][j]` encloses the coefficient of tⁱ·uʲ. */
export type Table = readonly (readonly Interval[])[];

/** Axis 0 is t, and axis 1 is u. */
export type Axis = 0 | 1;

/** Covers the rounding of a sum of a few positive doubles. */
const GROWTH = 1 + 4 * Number.EPSILON;

function binomials(n: number): bigint[] {
  const row = [1n];
  for (let k = 1; k <= n; k++) row.push((row[k - 1] * BigInt(n - k + 1)) / BigInt(k));
  return row;
}

/**
 * A family of polynomials on a rectangle of (t, u), by their Bernstein coefficients, row by row. Each lies within its
 * radius of its centre, and each value within the hull of the coefficients. None is above 2 in size, so none overflows.
 */
export class Net {
  /** The sign of all its values, if the coefficients show one. */
  readonly sign: 1 | -1 | undefined;

  private constructor(
    private readonly sizes: readonly [number, number],
    private readonly centres: Float64Array,
    private readonly radii: Float64Array,
  ) {
    const sign = centres[0] > 0 ? 1 : -1;
    this.sign = centres.every((centre, k) => sign * centre > radii[k]) ? sign : undefined;
  }

  /**
   * For t and u from 0 to ±∞, with the given signs. With t = ±v/(1 − v), and up to a positive factor, tⁱ is the i-th
   * basis function in v over a binomial coefficient.
   */
  static onQuadrant(table: Table, signOfT: number, signOfU: number): Net {
    const [inT, inU] = [binomials(table.length - 1), binomials(table[0].length - 1)];
    const size = Math.max(...table.flat().map((coefficient) => coefficient.sizeExponent()));
    // The margin lets a proof cover the ends of a range that was widened by a hair.
    const margin = Interval.ball(0, 2 ** -80);
    const entries = table.flatMap((row, i) =>
      row.map((coefficient, j) => {
        const scaled = coefficient
          .shift(Number.isFinite(size) ? -size : 0)
          .coarse()
          .add(margin);
        return scaled.mul(Interval.fraction(1n, inT[i] * inU[j], 64).coarse()).signed(signOfT ** i * signOfU ** j);
      }),
    );
    const centres = Float64Array.from(entries, (entry) => entry.approximate());
    return new Net(
      [inT.length, inU.length],
      centres,
      Float64Array.from(entries, (entry) => entry.width().hi),
    );
  }

  /** De Casteljau's algorithm at the middle of an axis. A rounded mean is off by less than its size times 2⁻⁵². */
  halves(axis: Axis): Net[] {
    const { count, step, lines, lineStep } = this.layout(axis);
    const [lower, upper] = [0, 1].map(() => ({ centres: this.centres.slice(), radii: this.radii.slice() }));
    const { centres, radii } = upper;
    for (let line = 0; line < lines; line++) {
      const start = line * lineStep;
      for (let round = 1; round < count; round++) {
        for (let k = start; k < start + (count - round) * step; k += step) {
          centres[k] = (centres[k] + centres[k + step]) / 2;
          radii[k] = ((radii[k] + radii[k + step]) / 2 + Math.abs(centres[k]) * Number.EPSILON + TINY) * GROWTH;
        }
        lower.centres[start + round * step] = centres[start];
        lower.radii[start + round * step] = radii[start];
      }
    }
    return [lower, upper].map((half) => new Net(this.sizes, half.centres, half.radii));
  }

  /** Encloses the derivative along an axis, over a positive factor that depends only on the degree and the width. */
  slope(axis: Axis): Interval {
    const { count, step, lines, lineStep } = this.layout(axis);
    const entry = (k: number): Interval => Interval.ball(this.centres[k], this.radii[k]);
    let hull: Interval | undefined;
    for (let line = 0; line < lines; line++) {
      for (let k = line * lineStep; k < line * lineStep + (count - 1) * step; k += step) {
        const difference = entry(k + step).sub(entry(k));
        hull = hull?.hull(difference) ?? difference;
      }
    }
    return hull ?? Interval.ZERO;
  }

  /** The coefficients as `lines` along an axis, each with `count` entries that are `step` apart. */
  private layout(axis: Axis): { count: number; step: number; lines: number; lineStep: number } {
    const [rows, columns] = this.sizes;
    return axis === 0
      ? { count: rows, step: columns, lines: columns, lineStep: 1 }
      : { count: columns, step: 1, lines: rows, lineStep: columns };
  }
}
