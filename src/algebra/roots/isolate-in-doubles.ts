import { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import type { Evaluator } from "../enclosure/evaluator.js";
import { bracketPair, bracketRoot } from "./bracket.js";

/**
 * Descartes' rule in doubles. The substitution t = ±STRETCH·u/(1 − u) turns a half-line into 0 < u < 1 and the
 * coefficients into Bernstein coefficients, which de Casteljau's algorithm then halves. STRETCH is not round, so
 * that no cut falls on a root that a person would type.
 */
export const STRETCH = 1.0371;
const MAX_DEPTH = 44;
/** The binomial coefficients of higher degrees overflow. */
const MAX_DEGREE = 800;
/** Keeps every size so large that its share of the error bound also covers underflow. */
const LEAST_SIZE = 1e-270;

/** Bernstein coefficients on one interval of u, and upper bounds on the same computation done on absolute values. */
interface Piece {
  readonly values: number[];
  readonly sizes: number[];
}

/** De Casteljau's algorithm. `coefficients` become those of the right half, and those of the left are returned. */
export function halve(coefficients: number[]): number[] {
  const left = coefficients.slice();
  for (let round = 1; round < coefficients.length; round++) {
    let current = coefficients[0];
    for (let i = 0; i < coefficients.length - round; i++) {
      const next = coefficients[i + 1];
      coefficients[i] = 0.5 * (current + next);
      current = next;
    }
    left[round] = coefficients[0];
  }
  return left;
}

/** Halves `piece`, which becomes its right half, and returns the left. */
function splitOffLeft({ values, sizes }: Piece): Piece {
  let [least, greatest] = [sizes[0], sizes[0]];
  for (const size of sizes) {
    least = Math.min(least, size);
    greatest = Math.max(greatest, size);
  }
  // Halving only averages the sizes, so once they are about equal the greatest serves for all, and for good.
  return { values: halve(values), sizes: greatest <= 2 * least ? sizes.fill(greatest) : halve(sizes) };
}

/** What `signChanges` gives if some signs are unsure, and if all are. */
const [UNSURE, NOISE] = [-1, -2];

/**
 * For degree n, a coefficient starts with at most 3n + 3 roundings and gains n at each halving, each of 2^-53 of its
 * size. The bound takes twice that, for the rounding of the sizes.
 */
function signChanges({ values, sizes }: Piece, depth: number): number {
  const error = (depth + 3) * values.length * Number.EPSILON;
  let changes = 0;
  let sure = 0;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) > error * sizes[i]) sure++;
    if (i > 0 && values[i] < 0 !== values[i - 1] < 0) changes++;
  }
  if (sure === values.length) return changes;
  return sure === 0 ? NOISE : UNSURE;
}

function halfLine(coefficients: readonly number[], side: number): Piece {
  const degree = coefficients.length - 1;
  const piece: Piece = { values: [], sizes: [] };
  let weight = 1;
  for (let i = 0; i <= degree; i++) {
    piece.values.push(coefficients[i] * weight);
    piece.sizes.push(Math.abs(piece.values[i]) + LEAST_SIZE);
    weight = (weight * side * STRETCH * (i + 1)) / (degree - i);
  }
  return piece;
}

/** Adds an interval to a list that runs away from 0, as part of the last if they overlap. */
function extend(open: Interval[], interval: Interval): void {
  const last = open[open.length - 1];
  if (last?.overlaps(interval) && last.hi > 0 === interval.hi > 0) open[open.length - 1] = last.hull(interval);
  else open.push(interval);
}

/**
 * `brackets` hold one simple root each. Every other real root in `windows` lies in one of the intervals that doubles
 * leave `open`, as they do around any multiple root. Once there is one of those, it stops unless `mayGoOn`.
 * Needs f(0) ≠ 0.
 */
export function isolateInDoubles(
  f: Evaluator,
  windows: readonly Interval[],
  mayGoOn = (): boolean => true,
): { brackets: Interval[]; open: Interval[] } {
  const brackets: Interval[] = [];
  const open: Interval[] = [];
  function search(piece: Piece, start: number, width: number, depth: number, side: number): void {
    const changes = f.doubles.length > MAX_DEGREE ? NOISE : signChanges(piece, depth);
    if (changes === 0 || (open.length > 0 && !mayGoOn())) return;
    const from = (side * STRETCH * start) / (1 - start);
    const to = (side * STRETCH * (start + width)) / (1 - start - width);
    // Each of these has two roundings, which the factors 1 ± 1e-15 cover.
    const [outerFrom, outerTo] = [from * (1 - 1e-15), to * (1 + 1e-15)];
    const outer = new Interval(Math.min(outerFrom, outerTo), Math.max(outerFrom, outerTo), undefined);
    if (!windows.some((window) => outer.overlaps(window))) return;
    const [innerFrom, innerTo] = [from * (1 + 1e-15), to * (1 - 1e-15)];
    const negativeFirst = piece.values[0] < 0;
    let found: (Interval | undefined)[] = [undefined];
    if (changes === 1) found = [bracketRoot(f, innerFrom, innerTo, negativeFirst)];
    // Two roots may be far closer than halving can reach cheaply.
    if (changes === 2 && depth % 3 === 2 && depth > 4) found = bracketPair(f, innerFrom, innerTo, negativeFirst);
    if (found.every((bracket) => bracket !== undefined)) {
      brackets.push(...found);
    } else if (changes === NOISE || changes === 1 || depth === MAX_DEPTH) {
      extend(open, outer);
    } else {
      checkDeadline();
      search(splitOffLeft(piece), start, width / 2, depth + 1, side);
      search(piece, start + width / 2, width / 2, depth + 1, side);
    }
  }
  for (const side of [-1, 1]) search(halfLine(f.doubles, side), 0, 1, 0, side);
  return { brackets, open };
}
