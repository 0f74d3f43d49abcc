import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import type { DenseForm } from "../enclosure/dense-form.js";

/** One to three equations, and as many of their variables to solve for. Any other variable is a parameter. */
export interface System {
  readonly forms: readonly DenseForm[];
  readonly unknowns: readonly number[];
}

export type Matrix = readonly (readonly number[])[];

/** For one to three rows. It proves nothing, and is not finite for a singular matrix. */
export function roughInverse(m: Matrix): Matrix {
  const cofactor = (i: number, j: number): number => {
    if (m.length === 1) return 1;
    if (m.length === 2) return (i === j ? 1 : -1) * m[1 - i][1 - j];
    const [a, b] = [m[(i + 1) % 3], m[(i + 2) % 3]];
    return a[(j + 1) % 3] * b[(j + 2) % 3] - a[(j + 2) % 3] * b[(j + 1) % 3];
  };
  const determinant = m[0].reduce((sum, entry, j) => sum + entry * cofactor(0, j), 0);
  return mapped(m, (row, i) => mapped(row, (_, j) => cofactor(j, i) / determinant));
}

export function inverseAt({ forms, unknowns }: System, point: readonly number[]): Matrix {
  return roughInverse(mapped(forms, (form) => mapped(unknowns, (axis) => form.derivative(axis).estimateAt(point))));
}

export function applied(matrix: Matrix, vector: readonly Interval[]): Interval[] {
  return mapped(matrix, (row) =>
    row.reduce((sum, entry, k) => sum.add(vector[k].mul(Interval.point(entry))), Interval.ZERO),
  );
}

export function sizeOf({ lo, hi }: Interval): number {
  return Math.max(-lo, hi);
}

/** Bounds the greatest row sum of I − Y·J, for every J within the enclosures. NaN if Y is not finite. */
export function contractionRate(inverse: Matrix, jacobian: readonly (readonly Interval[])[]): number {
  const columns = mapped(jacobian, (_, j) =>
    applied(
      inverse,
      mapped(jacobian, (row) => row[j]),
    ),
  );
  const rowSum = (i: number): number =>
    columns.reduce((sum, column, j) => sum + sizeOf(column[i].sub(Interval.point(i === j ? 1 : 0))), 0);
  return Math.max(...mapped(jacobian, (_, i) => rowSum(i))) * (1 + 1e-12);
}

/** Newton's method in doubles. It proves nothing. */
export function estimateZero(system: System, start: readonly number[]): number[] {
  const point = start.slice();
  for (let step = 0, last = Infinity; step < 12; step++) {
    const values = mapped(system.forms, (form) => form.estimateAt(point));
    const moves = mapped(inverseAt(system, point), (row) => row.reduce((sum, entry, k) => sum + entry * values[k], 0));
    const size = Math.max(...mapped(moves, Math.abs));
    if (!(size < last)) break;
    system.unknowns.forEach((axis, k) => {
      point[axis] -= moves[k];
    });
    if (size < 1e-10) break;
    last = size;
  }
  return point;
}

/**
 * A box on which v ↦ v − Y·F(v) at least halves distances, and which that map sends into itself, for each value of the
 * parameter. So the box holds one zero for each value, and a point v of it lies within 2·|Y·F(v)| of that (Banach).
 */
export class Contraction {
  private constructor(
    readonly system: System,
    readonly box: readonly Interval[],
    private readonly inverse: Matrix,
    readonly rate: number,
    /** Encloses the derivative of every unknown by the parameter, along the zeros. */
    readonly speeds: Interval,
  ) {}

  /** The box has `radius` in the unknowns, and `reach` in the parameter. Undefined if the test fails. */
  static around(system: System, centre: readonly number[], radius: number, reach = 0): Contraction | undefined {
    const { forms, unknowns } = system;
    const box = mapped(centre, (value, axis) => Interval.ball(value, unknowns.includes(axis) ? radius : reach));
    const inverse = inverseAt(system, centre);
    if (!inverse.flat().every(Number.isFinite) || !box.every((range) => range.isBounded())) return undefined;
    const gradients = mapped(forms, (form) => mapped(box, (_, axis) => form.derivative(axis).enclose(box)));
    const rate = contractionRate(
      inverse,
      mapped(gradients, (row) => mapped(unknowns, (axis) => row[axis])),
    );
    if (!(rate <= 0.5)) return undefined;
    const middle = mapped(centre, Interval.point);
    let moves = applied(
      inverse,
      mapped(forms, (form) => form.enclose(middle)),
    );
    const parameter = centre.findIndex((_, axis) => !unknowns.includes(axis));
    let speeds = Interval.ZERO;
    if (parameter >= 0) {
      const drift = applied(
        inverse,
        mapped(gradients, (row) => row[parameter]),
      );
      const speed = Math.max(...mapped(drift, sizeOf));
      speeds = Interval.ball(0, (speed / (1 - rate)) * (1 + 1e-12));
      moves = mapped(moves, (move, k) => move.add(drift[k].mul(box[parameter].sub(middle[parameter]))));
    }
    // The box is wider than `radius` by its rounding, which is far less than the margin here.
    const isWide = centre.every((value) => radius > 1e-13 * Math.abs(value));
    return isWide && moves.every((move) => sizeOf(move) < 0.98 * (1 - rate) * radius)
      ? new Contraction(system, box, inverse, rate, speeds)
      : undefined;
  }

  /** Encloses the zero. `start` is a point near it, with the exact parameter, which must lie in the box. */
  solve(start: readonly Interval[], precision: number): Interval[] {
    const { system } = this;
    const estimate = estimateZero(
      system,
      mapped(start, (value) => value.approximate()),
    );
    const isUsable = (axis: number): boolean =>
      this.box[axis].lo < estimate[axis] && estimate[axis] < this.box[axis].hi;
    const first = (axis: number): Interval =>
      isUsable(axis) ? Interval.point(estimate[axis]) : this.box[axis].middle();
    let point = mapped(start, (value, axis) =>
      (system.unknowns.includes(axis) ? first(axis) : value).withPrecision(precision),
    );
    const nearInverse =
      precision === DOUBLE
        ? this.inverse
        : inverseAt(
            system,
            mapped(point, (value) => value.approximate()),
          );
    for (let isLast = precision === DOUBLE; ; ) {
      checkDeadline();
      const values = mapped(system.forms, (form) => form.enclose(point));
      if (isLast || values.every((value) => value.sign() === undefined)) return this.widened(point, values);
      const next = this.moved(point, applied(nearInverse, values), precision);
      isLast = next === undefined;
      point = next ?? point;
    }
  }

  /** Undefined if the step leaves the box, or is lost in the precision. */
  private moved(point: readonly Interval[], moves: readonly Interval[], precision: number): Interval[] | undefined {
    const next = point.slice();
    for (const [k, axis] of this.system.unknowns.entries()) {
      next[axis] = point[axis].sub(moves[k]).middle().withPrecision(precision);
      if (!(this.box[axis].lo < next[axis].lo && next[axis].hi < this.box[axis].hi)) return undefined;
    }
    return moves.every((move) => move.sizeExponent() < 8 - precision) ? undefined : next;
  }

  private widened(point: readonly Interval[], values: readonly Interval[]): Interval[] {
    const moves = applied(this.inverse, values).reduce((all, move) => all.hull(move));
    const error = moves.hull(moves.neg()).shift(1);
    return mapped(point, (value, axis) => (this.system.unknowns.includes(axis) ? value.add(error) : value));
  }
}
