import { Interval } from "../../arithmetic/interval.js";
import { mappedToDoubles } from "../../support/lists.js";
import { type IntervalPolynomial, slopeOf, valueOver } from "../enclosure/interval-polynomial.js";
import { estimateRoot } from "./bracket.js";
import { halve, STRETCH } from "./isolate-in-doubles.js";

/** An interval that may hold real roots of a polynomial whose coefficients are only enclosed. */
export interface Cluster {
  readonly range: Interval;
  /** 1: it holds exactly one root, a simple one. 2: the second derivative has no root in it. 0: nothing is known. */
  readonly order: 0 | 1 | 2;
  /** Encloses that derivative over the range. It does not hold zero unless the order is 0. */
  readonly derivative: Interval;
}

/** A double root is lost in rounding soon after this. */
const MAX_DEPTH = 22;
/** Keeps every error so large that it also covers underflow. */
const LEAST_ERROR = 1e-280;

/** Bernstein coefficients and bounds on their errors. */
interface Piece {
  readonly values: number[];
  readonly errors: number[];
}

/**
 * A coefficient starts with at most 3n + 3 roundings and gains n at each halving, each of 2^-53 of the same
 * computation done on sizes. Twice that is counted as an error from the start, and the errors are halved alongside.
 */
function halfLine(p: IntervalPolynomial, centres: readonly number[], side: number): Piece {
  const degree = p.length - 1;
  const rounding = (MAX_DEPTH + 4) * p.length * Number.EPSILON;
  const piece: Piece = { values: [], errors: [] };
  let weight = 1;
  for (let i = 0; i <= degree; i++) {
    const radius = Math.max(p[i].hi - centres[i], centres[i] - p[i].lo);
    piece.values.push(centres[i] * weight);
    piece.errors.push((1.01 * radius + Math.abs(centres[i]) * rounding) * Math.abs(weight) + LEAST_ERROR);
    weight = (weight * side * STRETCH * (i + 1)) / (degree - i);
  }
  return piece;
}

/** What `signChanges` gives if some signs are unsure, and if all are. */
const [UNSURE, NOISE] = [-1, -2];

function signChanges({ values, errors }: Piece): number {
  let changes = 0;
  let sure = 0;
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) > errors[i]) sure++;
    if (i > 0 && values[i] < 0 !== values[i - 1] < 0) changes++;
  }
  if (sure === values.length) return changes;
  return sure === 0 ? NOISE : UNSURE;
}

function isWithin(inner: Interval, outer: Interval): boolean {
  return outer.lo < inner.lo && inner.hi < outer.hi;
}

class Search {
  /** Rising. */
  readonly clusters: Cluster[] = [];
  private readonly centres: number[];
  private readonly slope: IntervalPolynomial;
  private open: Interval | undefined = undefined;

  constructor(
    private readonly p: IntervalPolynomial,
    private readonly isLocal: boolean,
  ) {
    this.centres = mappedToDoubles(p, (coefficient) => coefficient.approximate());
    this.slope = slopeOf(p);
    for (const side of [-1, 1]) this.visit(halfLine(p, this.centres, side), 0, 1, 0, side);
    this.close();
  }

  private visit(piece: Piece, start: number, width: number, depth: number, side: number): void {
    const changes = signChanges(piece);
    if (changes === 0 || (this.isLocal && start >= 0.5)) return;
    const from = (side * STRETCH * start) / (1 - start);
    const to = (side * STRETCH * (start + width)) / (1 - start - width);
    if (changes === 1 && this.bracket(from, to, piece.values[0] < 0)) return;
    if (changes === NOISE || depth === MAX_DEPTH) {
      // Each end has two roundings, which the factors 1 ± 1e-15 cover.
      const ends = [from * (1 - 1e-15), to * (1 + 1e-15)];
      const range = new Interval(Math.min(...ends), Math.max(...ends), undefined);
      if (this.open?.overlaps(range) === false) this.close();
      this.open = this.open?.hull(range) ?? range;
      return;
    }
    const near = { values: halve(piece.values), errors: halve(piece.errors) };
    if (side > 0) this.visit(near, start, width / 2, depth + 1, side);
    this.visit(piece, start + width / 2, width / 2, depth + 1, side);
    if (side < 0) this.visit(near, start, width / 2, depth + 1, side);
  }

  /** Tries to enclose the one root between `from` and `to` tightly, by the interval Newton test. */
  private bracket(from: number, to: number, negativeFirst: boolean): boolean {
    const estimate = Interval.point(estimateRoot(this.centres, from, to, negativeFirst));
    const value = valueOver(this.p, estimate);
    const step = value.div(valueOver(this.slope, estimate));
    const around = Interval.ball(
      estimate.lo,
      2 * Math.max(-step.lo, step.hi) + 8 * Number.EPSILON * Math.abs(estimate.lo),
    );
    const derivative = valueOver(this.slope, around);
    const range = estimate.sub(value.div(derivative));
    const ends = [from * (1 + 1e-14), to * (1 - 1e-14)];
    if (!isWithin(range, around) || !isWithin(range, new Interval(Math.min(...ends), Math.max(...ends), undefined))) {
      return false;
    }
    this.close();
    this.clusters.push({ range, order: 1, derivative });
    return true;
  }

  /** Finds out what the derivatives tell about the open interval. */
  private close(): void {
    const { open, p, slope } = this;
    if (open === undefined) return;
    this.open = undefined;
    const first = valueOver(slope, open);
    if (first.sign() === undefined || !open.isBounded()) {
      const second = valueOver(slopeOf(slope), open);
      this.clusters.push({
        range: open,
        order: second.sign() !== undefined && open.isBounded() ? 2 : 0,
        derivative: second,
      });
      return;
    }
    const range = open.middle().sub(valueOver(p, open.middle()).div(first));
    if (isWithin(range, open)) this.clusters.push({ range, order: 1, derivative: first });
    else if (range.overlaps(open))
      this.clusters.push({ range: range.intersect(open), order: 0, derivative: Interval.WHOLE });
  }
}

/** Disjoint rising clusters that hold all real roots of p; or, if `isLocal`, at least those from −1 to 1. */
export function clustersInDoubles(p: IntervalPolynomial, isLocal: boolean): Cluster[] {
  return new Search(p, isLocal).clusters;
}
