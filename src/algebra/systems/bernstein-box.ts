import { Interval, TINY } from "../../arithmetic/interval.js";
import type { DenseForm } from "../enclosure/dense-form.js";

/** No chain of halvings may be longer than this. */
export const MAX_HALVINGS = 64;

/** De Casteljau's algorithm along the first axis, where each coefficient need be loaded only once in a round. */
function halveLine(upper: Float64Array, lower: Float64Array, start: number, size: number): void {
  for (let round = 0; round < size; round++) {
    let current = upper[start];
    lower[start + round] = current;
    for (let i = start, end = start + size - 1 - round; i < end; i++) {
      const next = upper[i + 1];
      upper[i] = 0.5 * (current + next);
      current = next;
    }
  }
}

/**
 * A polynomial's Bernstein coefficients on boxes within the unit cube, each within `error` of the truth. On the cube
 * a coefficient is a sum of the polynomial's own with weights from 0 to 1, found with at most four roundings for each
 * degree. A halving takes means, with one rounding for each degree. Every rounding is at most 2^-53 of the sum of all
 * sizes; the bound takes twice that.
 */
export class BernsteinBoxes {
  readonly error: number;
  /** A table for each depth of a search, made when it is first needed. */
  private readonly tables: Float64Array[] = [];
  private readonly strides: readonly number[];

  constructor(private readonly form: DenseForm) {
    const { doubles, sizes } = form;
    this.strides = [1, sizes[0], sizes[0] * sizes[1]];
    const table = this.tableAt(0);
    table.set(doubles);
    for (let axis = 0; axis < 3; axis++) this.convert(table, axis);
    const size = doubles.reduce((sum, coefficient) => sum + Math.abs(coefficient), 0);
    const roundings = 4 * (sizes[0] + sizes[1] + sizes[2]) + MAX_HALVINGS * Math.max(...sizes);
    this.error = roundings * (size * Number.EPSILON + TINY);
  }

  /** True proves that the polynomial has no zero on the box in this slot. */
  hasOneSign(slot: number): boolean {
    const table = this.tables[slot];
    const sign = table[0] < 0 ? -1 : 1;
    for (let i = 0; i < table.length; i++) if (!(sign * table[i] > this.error)) return false;
    return true;
  }

  /** Encloses the value at the box's lowest corner. */
  corner(slot: number): Interval {
    return Interval.ball(this.tables[slot][0], this.error);
  }

  /** Encloses the derivative along an axis, times the box's width on it. */
  slopes(slot: number, axis: number): Interval {
    const table = this.tables[slot];
    const [stride, size] = [this.strides[axis], this.form.sizes[axis]];
    if (size === 1) return Interval.ZERO;
    let [least, greatest] = [Infinity, -Infinity];
    for (let start = 0; start < table.length; start += stride * size) {
      for (let i = start; i < start + stride * (size - 1); i++) {
        const rise = table[i + stride] - table[i];
        if (rise < least) least = rise;
        if (rise > greatest) greatest = rise;
      }
    }
    return new Interval(least, greatest, undefined).add(Interval.ball(0, 3 * this.error)).mul(Interval.point(size - 1));
  }

  /** De Casteljau's algorithm. The upper half stays in the slot, and the lower half goes into the next one. */
  halve(slot: number, axis: number): void {
    const [upper, lower] = [this.tables[slot], this.tableAt(slot + 1)];
    const [stride, size] = [this.strides[axis], this.form.sizes[axis]];
    for (let start = 0; start < upper.length; start += stride * size) {
      if (stride === 1) halveLine(upper, lower, start, size);
      for (let round = 0; stride > 1 && round < size; round++) {
        for (let i = 0; i < stride; i++) lower[start + round * stride + i] = upper[start + i];
        const end = start + (size - 1 - round) * stride;
        for (let i = start; i < end; i++) upper[i] = 0.5 * (upper[i] + upper[i + stride]);
      }
    }
  }

  private tableAt(slot: number): Float64Array {
    this.tables[slot] ??= new Float64Array(this.form.doubles.length);
    return this.tables[slot];
  }

  /** Divides by the binomial coefficients, and sums as in Pascal's triangle. */
  private convert(table: Float64Array, axis: number): void {
    const [stride, size] = [this.strides[axis], this.form.sizes[axis]];
    for (let start = 0; start < table.length; start += stride * size) {
      for (let power = 1, weight = 1; power < size; power++) {
        weight = (weight * power) / (size - power);
        for (let i = 0; i < stride; i++) table[start + power * stride + i] *= weight;
      }
      for (let round = 1; round < size; round++) {
        for (let i = start + size * stride - 1; i >= start + round * stride; i--) table[i] += table[i - stride];
      }
    }
  }
}
