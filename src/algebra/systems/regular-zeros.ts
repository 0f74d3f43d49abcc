import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import type { DenseForm } from "../enclosure/dense-form.js";
import { BernsteinBoxes, MAX_HALVINGS } from "./bernstein-box.js";
import { applied, Contraction, contractionRate, estimateZero, roughInverse, type System } from "./contraction.js";

/** A zero at which the Jacobian matrix is regular. */
export class RegularZero {
  private readonly known = new Map<number, readonly Interval[]>();

  constructor(private readonly contraction: Contraction) {}

  enclose(precision: number): readonly Interval[] {
    const { contraction } = this;
    const box =
      this.known.get(precision) ??
      contraction.solve(
        mapped(contraction.box, (range) => range.middle()),
        precision,
      );
    this.known.set(precision, box);
    return box;
  }
}

/** The boxes that may still be looked at. It chooses when to give up, and never the answer. */
export interface Allowance {
  boxes: number;
}

/** Halves the unit cube until each box has no zero, or has a regular Jacobian matrix and holds a proved zero. */
class Search {
  readonly zeros: RegularZero[] = [];
  private readonly system: System;
  private readonly tables: readonly BernsteinBoxes[];
  private readonly corner: number[];
  private readonly widths: number[];

  constructor(
    forms: readonly DenseForm[],
    private readonly allowance: Allowance,
  ) {
    this.system = { forms, unknowns: mapped(forms, (_, axis) => axis) };
    this.tables = mapped(forms, (form) => new BernsteinBoxes(form));
    this.corner = mapped(forms, () => 0);
    this.widths = mapped(forms, () => 1);
  }

  /** False if it gives up. */
  visit(slot: number, depth: number): boolean {
    const { tables, corner, widths } = this;
    if (tables.some((table) => table.hasOneSign(slot))) return true;
    if (depth === MAX_HALVINGS || --this.allowance.boxes < 0) return false;
    checkDeadline();
    const axis = depth % tables.length;
    if (axis === 0 && depth > 0 && this.settles(slot)) return true;
    for (const table of tables) table.halve(slot, axis);
    widths[axis] /= 2;
    if (!this.visit(slot + 1, depth + 1)) return false;
    corner[axis] += widths[axis];
    if (!this.visit(slot, depth + 1)) return false;
    corner[axis] -= widths[axis];
    widths[axis] *= 2;
    return true;
  }

  /**
   * The equations are first combined so that each changes mainly along one axis; then one may plainly have no zero.
   * With a rate below 1 the equations are one-to-one on the box, so a zero that lies inside it is the only one.
   */
  private settles(slot: number): boolean {
    const { system, corner, widths } = this;
    const jacobian = mapped(this.tables, (table) => mapped(corner, (_, axis) => table.slopes(slot, axis)));
    const inverse = roughInverse(mapped(jacobian, (row) => mapped(row, (entry) => entry.approximate())));
    if (!inverse.flat().every(Number.isFinite)) return false;
    const values = applied(
      inverse,
      mapped(this.tables, (table) => table.corner(slot)),
    );
    const columns = mapped(corner, (_, axis) =>
      applied(
        inverse,
        mapped(jacobian, (row) => row[axis]),
      ),
    );
    const rangeOf = (value: Interval, i: number): Interval =>
      columns.reduce((sum, column) => sum.add(column[i].hull(Interval.ZERO)), value);
    if (values.some((value, i) => rangeOf(value, i).sign() !== undefined)) return true;
    if (!(contractionRate(inverse, jacobian) < 1)) return false;
    const isInside = ({ lo, hi }: Interval, axis: number): boolean =>
      corner[axis] < lo && hi < corner[axis] + widths[axis];
    const estimate = estimateZero(
      system,
      mapped(corner, (low, axis) => low + widths[axis] / 2),
    );
    if (!mapped(estimate, Interval.point).every(isInside)) return false;
    const contraction = Contraction.around(system, estimate, widths[0] * 2 ** -10);
    const zero = contraction && new RegularZero(contraction);
    if (zero === undefined || !zero.enclose(DOUBLE).every(isInside)) return false;
    this.zeros.push(zero);
    return true;
  }
}

/**
 * All common zeros, in the closed unit square or cube, of as many polynomials as it has variables. Undefined unless
 * doubles prove that all are regular and strictly inside, within the allowance.
 */
export function regularZeros(forms: readonly DenseForm[], allowance: Allowance): RegularZero[] | undefined {
  const search = new Search(forms, allowance);
  return search.visit(0, 0) ? search.zeros : undefined;
}
