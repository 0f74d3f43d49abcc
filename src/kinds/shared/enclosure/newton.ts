/** The interval Newton method for a few equations whose coefficients are enclosed. */
import { Interval, widestExponent } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";

/** Encloses a function's values on a box, and its derivative by each unknown. */
export interface Jet {
  readonly value: Interval;
  readonly slopes: readonly Interval[];
}

/** As many equations as unknowns, with the constants enclosed at a precision. */
export type System = (box: readonly Interval[], precision: number) => Jet[];

function determinant(rows: readonly (readonly Interval[])[]): Interval {
  if (rows.length === 1) return rows[0][0];
  const minor = (i: number): Interval => determinant(rows.toSpliced(i, 1).map((row) => row.slice(1)));
  return rows.map((row, i) => row[0].mul(minor(i)).signed((-1) ** i)).reduce((sum, term) => sum.add(term));
}

/** Holds every zero in the box, by the mean value theorem and Cramer's rule. It is unbounded if a Jacobian may be singular. */
function step(system: System, given: readonly Interval[], precision: number): Interval[] {
  const box = given.map((range) => range.withPrecision(precision + 64));
  const middle = box.map((range) => range.middle().withPrecision(precision + 64));
  const jacobian = system(box, precision).map(({ slopes }) => slopes);
  const values = system(middle, precision).map(({ value }) => value);
  const whole = determinant(jacobian);
  return middle.map((centre, k) =>
    centre.sub(determinant(jacobian.map((row, i) => row.with(k, values[i]))).div(whole)),
  );
}

/** The bits by which a first box may reach beyond a point. It must allow for how far the constants move the zero. */
const REACHES = [-70, -50, -30];

/**
 * A box around `point` that holds exactly one zero, in its interior, for all constants in their enclosures at
 * `precision`. So a zero that starts at `point` and moves with the constants stays that one.
 */
export function boxOfZero(system: System, point: readonly Interval[], precision: number): Interval[] | undefined {
  for (const reach of REACHES) {
    const box = point.map((range) => {
      const radius = Interval.dyadic(1n, Math.max(range.sizeExponent(), 0) + reach);
      return range.withPrecision(precision + 64).add(radius.hull(radius.neg()));
    });
    const isInside = (range: Interval, k: number): boolean =>
      range.isBounded() && box[k].lower().isBelow(range) && range.isBelow(box[k].upper());
    if (step(system, box, precision).every(isInside)) return box;
  }
  return undefined;
}

/** Narrows a box from `boxOfZero` around the zero for the true constants, as far as `precision` lets it. */
export function narrowed(system: System, start: readonly Interval[], precision: number): Interval[] {
  for (let box = [...start]; ; ) {
    checkDeadline();
    const next = step(system, box, precision).map((range, k) => range.intersect(box[k]));
    if (widestExponent(next) >= widestExponent(box) || widestExponent(next) < -2 * precision) return next;
    box = next;
  }
}
