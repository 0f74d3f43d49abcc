import { exactCombination } from "../arithmetic/exact.js";
import { Interval } from "../arithmetic/interval.js";
import { TaylorModel } from "../arithmetic/taylor-model.js";
import { mapped } from "../support/lists.js";

type Matrix = readonly (readonly number[])[];

/**
 * The coordinates in which the sweep works: it runs along the first, the second orders the arcs, and in space the third
 * is the height above the shadow. Both the change and its inverse have dyadic entries, so points move exactly.
 */
export class Frame {
  /** For each axis of the job, its index among an arc's axes: those of the frame, and if it is sheared, the job's. */
  readonly jobAxes: readonly number[];
  /** Whether it does more than exchange axes. */
  readonly isSheared: boolean;
  /** No coordinate of the job moves further than this when those of the frame move by 1. */
  readonly stretch: number;

  constructor(
    readonly rows: Matrix,
    readonly inverse: Matrix,
  ) {
    this.isSheared = rows.some((row) => row.filter((entry) => entry !== 0).length > 1);
    this.jobAxes = mapped(inverse, (row, axis) => (this.isSheared ? rows.length + axis : row.indexOf(1)));
    this.stretch = Math.max(...mapped(inverse, (row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0)));
  }

  get dimension(): number {
    return this.rows.length;
  }

  /** For an exact point. */
  toJob(point: readonly Interval[]): Interval[] {
    if (!this.isSheared) return mapped(this.jobAxes, (key) => point[key]);
    return mapped(this.inverse, (row) => exactCombination(row, point));
  }

  /** For an exact point. */
  fromJob(point: readonly Interval[]): Interval[] {
    return mapped(this.rows, (row) => (this.isSheared ? exactCombination(row, point) : point[row.indexOf(1)]));
  }

  /** Encloses the job's coordinates of a box in the frame. */
  boxToJob(box: readonly Interval[]): Interval[] {
    return this.isSheared ? applied(this.inverse, box) : this.toJob(box);
  }

  /** The same for the frame's coordinates as functions of one parameter. */
  modelsToJob(models: readonly TaylorModel[]): TaylorModel[] {
    return mapped(this.inverse, (row) =>
      row.reduce((sum, entry, k) => sum.add(models[k], entry), TaylorModel.near(0, 0)),
    );
  }

  boxFromJob(box: readonly Interval[]): Interval[] {
    return this.isSheared ? applied(this.rows, box) : this.fromJob(box);
  }
}

function applied(matrix: Matrix, box: readonly Interval[]): Interval[] {
  return mapped(matrix, (row) =>
    row.reduce((sum, entry, k) => sum.add(box[k].mul(Interval.point(entry))), Interval.ZERO),
  );
}

function permutation(order: readonly number[]): Frame {
  const rows = mapped(order, (axis) => mapped(order, (_, k) => (k === axis ? 1 : 0)));
  const inverse = mapped(rows, (_, axis) => mapped(rows, (row) => row[axis]));
  return new Frame(rows, inverse);
}

/** Every entry of the first row is a power of two, so that it can be solved exactly for any coordinate. */
function shear(dimension: number, c: number): Frame {
  const [first, second] = [c * c, -3 * c * c * c];
  const rows = [
    [1, c, first],
    [-1, c, second],
    [0, 0, 1],
  ];
  const inverse = [
    [0.5, -0.5, (second - first) / 2],
    [0.5 / c, 0.5 / c, -(first + second) / (2 * c)],
    [0, 0, 1],
  ];
  const corner = (matrix: Matrix): Matrix => mapped(matrix.slice(0, dimension), (row) => row.slice(0, dimension));
  return new Frame(corner(rows), corner(inverse));
}

/** The frames to try, in a fixed order. The shears' lines of sight run along a cubic, so only a few can be bad. */
export function* frames(dimension: number): Generator<Frame> {
  if (dimension === 2) yield permutation([0, 1]);
  else for (const order of ["012", "021", "120"]) yield permutation(mapped([...order], Number));
  // Up to this power the entries of the inverse are exact doubles.
  for (let power = 2; power <= 2 ** 48; power *= 2) {
    yield shear(dimension, 1 / power);
    yield shear(dimension, power);
  }
}
