import { Polynomial } from "../../../algebra/field/polynomial.js";
import { Interval } from "../../../arithmetic/interval.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { Locus } from "../loci/locus.js";
import { homogeneousMap } from "./affine.js";
import { type Axis, Net, type Table } from "./bernstein.js";

/** Below this many halvings, doubles tell nothing more. Reaching it fails the proof. */
const MAX_DEPTH = 40;
const SIGNS = [1, -1];

/** A rectangle of pairs (t, u) of parameters. */
interface Cell {
  /** The sign of u, and the cell's place among those of its size. */
  readonly sign: number;
  readonly place: number;
  readonly equations: readonly Net[];
  /** Both parameters are in range where none of these is negative. */
  readonly conditions: readonly Net[];
}

function mayHoldSolution({ equations, conditions }: Cell): boolean {
  return equations.every((net) => net.sign === undefined) && conditions.every((net) => net.sign !== -1);
}

/** Whether a column's solutions are transversal and away from the range's ends, with at most one for each t. */
function holdsPlainCrossings(column: readonly Cell[]): boolean {
  const isRun = column.every(({ sign, place }, i) => sign === column[0].sign && place === column[0].place + i);
  if (!isRun || column.some(({ conditions }) => conditions.some((net) => net.sign !== 1))) return false;
  const slopes = column.map(({ equations }) => equations.map((net) => ({ t: net.slope(0), u: net.slope(1) })));
  const isTransversal = slopes.every(([f, g]) => f.t.mul(g.u).sub(f.u.mul(g.t)).sign() !== undefined);
  return (
    isTransversal &&
    [0, 1].some(
      (k) =>
        slopes
          .map((pair) => pair[k].u)
          .reduce((a, b) => a.hull(b))
          .sign() !== undefined,
    )
  );
}

function halvesOf(cell: Cell, axis: Axis): Cell[] {
  const halve = (net: Net): Net[] => net.halves(axis);
  const [equations, conditions] = [cell.equations.map(halve), cell.conditions.map(halve)];
  return [0, 1].map((k) => ({
    ...cell,
    equations: equations.map((pair) => pair[k]),
    conditions: conditions.map((pair) => pair[k]),
  }));
}

/** Whether cells with one interval of t hold no solution, or with `allowsCrossings` only plain ones. */
function isClear(cells: readonly Cell[], allowsCrossings: boolean, depth = 0): boolean {
  checkDeadline();
  const column = cells.filter(mayHoldSolution);
  if (column.length === 0 || (allowsCrossings && holdsPlainCrossings(column))) return true;
  if (depth === MAX_DEPTH || column.length > 1000) return false;
  const finer = column.flatMap((cell) => halvesOf(cell, 1).map((half, k) => ({ ...half, place: 2 * cell.place + k })));
  const halves = finer.filter(mayHoldSolution).map((cell) => halvesOf(cell, 0));
  return [0, 1].every((k) =>
    isClear(
      halves.map((pair) => pair[k]),
      allowsCrossings,
      depth + 1,
    ),
  );
}

function isClearEverywhere(
  equations: readonly Table[],
  conditions: readonly Table[],
  signsOfU: readonly number[],
  allowsCrossings: boolean,
): boolean {
  return SIGNS.every((signOfT) => {
    const cells = signsOfU.map((sign) => {
      const onQuadrant = (table: Table): Net => Net.onQuadrant(table, signOfT, sign);
      return { sign, place: 0, equations: equations.map(onQuadrant), conditions: conditions.map(onQuadrant) };
    });
    return isClear(cells, allowsCrossings);
  });
}

/** The coefficients of (x(t)·w(u) − x(u)·w(t))/(t − u), which is zero where x/w repeats itself or stands still. */
function bezoutian(x: readonly Interval[], w: readonly Interval[]): Table {
  const n = x.length - 1;
  function entry(i: number, j: number): Interval {
    let sum = Interval.ZERO;
    for (let k = Math.max(0, i + j + 1 - n); k <= Math.min(i, j); k++) {
      sum = sum.add(x[i + j + 1 - k].mul(w[k]).sub(x[k].mul(w[i + j + 1 - k])));
    }
    return sum;
  }
  return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
}

/** f((7t + 2)/(7 − 2t))·(7 − 2t)^degree. It turns the line of t, so that the quadrants meet at no round number. */
function turned(f: Symbolic, degree: number): Symbolic {
  const [top, bottom] = [Polynomial.ofIntegers([2n, 7n]), Polynomial.ofIntegers([7n, -2n])];
  return f.mapLeaves((leaf) =>
    leaf
      .coefficients()
      .reduceRight((sum, coefficient, i) => sum.mul(top).add(coefficient.mul(bottom.pow(degree - i))), Polynomial.ZERO),
  );
}

type Enclose = (constant: Symbolic) => Interval;

function coefficientsOf(f: Symbolic, degree: number, enclose: Enclose): Interval[] {
  const known = turned(f, degree).coefficientsIn(0);
  return Array.from({ length: degree + 1 }, (_, i) => enclose(known[i] ?? Symbolic.ZERO));
}

/** An even degree keeps a condition's sign. */
function coefficientsOfCondition(f: Symbolic, enclose: Enclose): Interval[] {
  return coefficientsOf(f, 2 * Math.ceil(f.degreeIn(0) / 2), enclose);
}

function inT(coefficients: readonly Interval[]): Table {
  return coefficients.map((coefficient) => [coefficient]);
}

/** Whether, where none of the `others` is negative, a condition has only simple zeros, and shares none with them. */
export function areZerosPlain(condition: Symbolic, others: readonly Symbolic[], enclose: Enclose): boolean {
  const own = coefficientsOfCondition(condition, enclose);
  const limits = others.map((f) => inT(coefficientsOfCondition(f, enclose)));
  // A form has a multiple zero, at infinity too, only where its derivatives by both its variables are zero.
  const degree = own.length - 1;
  const slopes = [
    own.slice(1).map((coefficient, i) => coefficient.mul(Interval.point(i + 1))),
    own.slice(0, -1).map((coefficient, i) => coefficient.mul(Interval.point(degree - i))),
  ];
  const systems = [[own, ...(degree > 0 ? slopes : [])].map(inT), ...limits.map((other) => [inT(own), other])];
  return systems.every((equations) => isClearEverywhere(equations, limits, [1], false));
}

/**
 * Whether a map of t is bounded on its range, never stands still, and meets itself nowhere in space, or in the plane
 * only in transversal double points away from its ends, for all coefficients that `enclose` allows. The parameters form
 * a compact set, so all those maps are isotopic. A condition with an enclosed constant also needs `areZerosPlain`.
 */
export function isGenericThroughout(locus: Locus, enclose: Enclose): boolean {
  const functions = homogeneousMap(locus);
  const degree = Math.max(1, ...functions.map((f) => f.degreeIn(0)));
  const [denominator, ...numerators] = functions.map((f) => coefficientsOf(f, degree, enclose));
  const conditions = locus.conditions.map((f) => coefficientsOfCondition(f, enclose));
  if (!isClearEverywhere([inT(denominator)], conditions.map(inT), [1], false)) return false;
  const meetings = numerators.map((numerator) => bezoutian(numerator, denominator));
  const inBoth = [...conditions.map(inT), ...conditions.map((row) => [row])];
  return isClearEverywhere(meetings, inBoth, SIGNS, numerators.length === 2);
}
