import {
  add,
  type IntegerPolynomial,
  multiply,
  quotient,
  scale,
  subtract,
} from "../../algebra/integer/integer-polynomial.js";
import { abs } from "../../arithmetic/integer.js";
import { checkDeadline } from "../../support/deadline.js";
import type { Passage } from "./diagram.js";

/** The non-zero entries of a row, by column. Determinants here matter only up to a unit ±t^k. */
type Row = Map<number, IntegerPolynomial>;

const lowestPower = (f: IntegerPolynomial): number => f.findIndex((coefficient) => coefficient !== 0n);
const isUnit = (f: IntegerPolynomial): boolean => lowestPower(f) === f.length - 1 && abs(f[f.length - 1]) === 1n;

/** One row for each crossing and one column for each arc between undercrossings, less one of each. */
function alexanderMatrix(passages: readonly Passage[]): Row[] {
  const size = passages.length / 2;
  const rows = new Map(passages.map(({ crossing }): [number, Row] => [crossing, new Map()]));
  function put(crossing: number, arc: number, entry: IntegerPolynomial): void {
    const row = rows.get(crossing) as Row;
    if (arc % size !== 0) row.set(arc, add(row.get(arc) ?? [], entry));
  }
  let arc = 0;
  for (const { crossing, over, sign } of passages) {
    if (over) {
      put(crossing, arc, [1n, -1n]);
    } else {
      put(crossing, sign > 0 ? arc : arc + 1, [0n, 1n]);
      put(crossing, sign > 0 ? arc + 1 : arc, [-1n]);
      arc++;
    }
  }
  return [...rows.values()].slice(1);
}

/** (pivot · row − entry · pivotRow) / divisor, where pivot and entry stand in `column`. */
function eliminated(row: Row, pivotRow: Row, column: number, divisor: IntegerPolynomial): Row {
  checkDeadline();
  const [pivot, entry] = [pivotRow.get(column) ?? [], row.get(column) ?? []];
  const combined: Row = new Map();
  for (const other of new Set([...row.keys(), ...pivotRow.keys()])) {
    const value = subtract(multiply(pivot, row.get(other) ?? []), multiply(entry, pivotRow.get(other) ?? []));
    if (value.length > 0) combined.set(other, quotient(value, divisor));
  }
  return combined;
}

function withoutCommonPower(row: Row): Row {
  const power = Math.min(...[...row.values()].map(lowestPower));
  return new Map([...row].map(([column, entry]) => [column, entry.slice(power)]));
}

/** The unit entry whose elimination fills in the fewest others (Markowitz's rule). */
function cheapestUnit(rows: readonly Row[]): { row: Row; column: number } | undefined {
  const heights = new Map<number, number>();
  for (const row of rows) for (const column of row.keys()) heights.set(column, (heights.get(column) ?? 0) + 1);
  let best: { row: Row; column: number; fill: number } | undefined;
  for (const row of rows) {
    for (const [column, entry] of row) {
      const fill = (row.size - 1) * ((heights.get(column) ?? 1) - 1);
      if ((!best || fill < best.fill) && isUnit(entry)) best = { row, column, fill };
    }
  }
  return best;
}

/** Pivots on units leave a small dense matrix, and Bareiss's exact divisions finish that. */
function determinant(matrix: Row[]): IntegerPolynomial {
  let rows = matrix;
  for (let unit = cheapestUnit(rows); unit; unit = cheapestUnit(rows)) {
    const { row: pivotRow, column } = unit;
    rows = rows
      .filter((row) => row !== pivotRow)
      .map((row) => (row.has(column) ? withoutCommonPower(eliminated(row, pivotRow, column, [1n])) : row));
  }
  let minor: IntegerPolynomial = [1n];
  while (rows.length > 0) {
    // A knot's determinant is ±1 at t = 1, so no row is ever empty.
    const [pivotRow, ...rest] = rows;
    const [[column, pivot]] = pivotRow;
    rows = rest.map((row) => eliminated(row, pivotRow, column, minor));
    minor = pivot;
  }
  return minor;
}

/** The Alexander polynomial of a knot, from a non-zero constant term up, with the sign that makes it 1 at t = 1. */
export function alexanderPolynomial(passages: readonly Passage[]): IntegerPolynomial {
  const found = determinant(alexanderMatrix(passages));
  const atOne = found.reduce((sum, coefficient) => sum + coefficient);
  return scale(found.slice(lowestPower(found)), atOne);
}
