import { midway } from "../../arithmetic/exact.js";
import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { centredAt, type IntervalPolynomial, slopeOf, valueOver } from "../enclosure/interval-polynomial.js";
import { type Cluster, clustersInDoubles } from "./clusters-in-doubles.js";

/** Real roots of a polynomial whose coefficients are known only through enclosures, such as f(α, s). */

/** One polynomial, enclosed ever more tightly as the precision grows. Its leading coefficient is not zero. */
export type Enclosed = (precision: number) => IntervalPolynomial;

/** A simple root of such a polynomial, or a double root, which is a simple one of its derivative. */
export class EnclosedRoot {
  /** Holds no other root of the polynomial. */
  interval: Interval;
  private derivative: Interval;
  private reached: number;

  constructor(
    private readonly polynomial: Enclosed,
    cluster: Cluster,
    readonly isDouble = cluster.order === 2,
  ) {
    this.interval = cluster.range;
    this.derivative = cluster.derivative;
    this.reached = isDouble ? 0 : DOUBLE;
  }

  enclose(precision: number): Interval {
    if (precision > this.reached) this.narrow(Math.max(precision, this.interval.precision));
    return this.interval.withPrecision(precision);
  }

  /** The interval Newton method, until rounding hides the sign of the value. Each step before that at least halves. */
  private narrow(precision: number): void {
    const p = this.isDouble ? slopeOf(this.polynomial(precision)) : this.polynomial(precision);
    const slope = slopeOf(p);
    this.reached = precision;
    for (let step = 0; step < precision; step++) {
      checkDeadline();
      const range = this.interval.withPrecision(precision);
      this.derivative = this.derivative.intersect(valueOver(slope, range));
      const middle = range.middle().withPrecision(precision);
      const value = valueOver(p, middle);
      this.interval = range.intersect(middle.sub(value.div(this.derivative)));
      const size = this.interval.sign() === undefined ? -precision : this.interval.sizeExponent();
      if (value.sign() === undefined || this.interval.widthExponent() <= size - precision + 8) return;
    }
  }
}

function unresolved(range: Interval): Cluster {
  return { range, order: 0, derivative: Interval.WHOLE };
}

function greatest(p: IntervalPolynomial, measure: (coefficient: Interval, i: number) => number): number {
  return Math.max(...mapped(p, measure));
}

/** The clusters of p(centre + 2^unit·x) in doubles, moved back. Undefined if p is too blurred for that to tell much. */
function clustersAbout(p: IntervalPolynomial, centre: Interval, unit: number, isLocal: boolean): Cluster[] | undefined {
  const precision = p[p.length - 1].precision;
  const local = centre === Interval.ZERO ? p : centredAt(p, centre.withPrecision(precision));
  const size = greatest(local, (c, i) => c.sizeExponent() + unit * i);
  if (isLocal && greatest(local, (c, i) => c.widthExponent() + unit * i) > size - 40) return undefined;
  if (!Number.isFinite(size)) return undefined;
  const found = clustersInDoubles(
    mapped(local, (c, i) => c.shift(unit * i - size).coarse()),
    isLocal,
  );
  const exact = (x: Interval): Interval => x.withPrecision(Math.max(precision, centre.precision) + 64);
  return mapped(found, ({ range, order, derivative }) => ({
    range: range.isBounded() ? exact(range).shift(unit).add(centre) : unboundedShift(range, unit),
    order,
    derivative: order === 0 ? derivative : exact(derivative).shift(size - unit * order),
  }));
}

/** Beyond doubles it is only right to lose the finite end. */
function unboundedShift(range: Interval, unit: number): Interval {
  return Math.abs(unit) < 500 ? range.shift(unit) : Interval.WHOLE;
}

function joined(first: readonly Cluster[], second: readonly Cluster[]): Cluster[] {
  const last = first[first.length - 1];
  if (last === undefined || second.length === 0 || !last.range.overlaps(second[0].range)) return [...first, ...second];
  return [...first.slice(0, -1), unresolved(last.range.hull(second[0].range)), ...second.slice(1)];
}

/** Takes a bounded cluster apart as far as the precision of p allows in about one step. */
class Zoom {
  /** Whether it has met the limit of that precision. */
  isBlurred = false;

  constructor(private readonly p: IntervalPolynomial) {}

  into(range: Interval): Cluster[] {
    checkDeadline();
    const exact = range.withPrecision(Number.POSITIVE_INFINITY);
    const centre = range.sign() === undefined ? Interval.ZERO : midway(range.lower(), range.upper());
    const unit = exact.sub(centre).sizeExponent();
    const found = clustersAbout(this.p, centre, unit, true);
    if (found === undefined) {
      this.isBlurred = true;
      return [unresolved(range)];
    }
    const inside = mapped(
      found.filter((cluster) => cluster.range.overlaps(range)),
      (cluster) => {
        const isInside = range.lower().isBelow(cluster.range) && cluster.range.isBelow(range.upper());
        if (isInside) return cluster;
        return { ...cluster, range: cluster.range.intersect(range), order: cluster.order === 2 ? 2 : 0 } as Cluster;
      },
    );
    const least = range.widthExponent() - 2;
    if (inside.every((cluster) => cluster.order === 1 || cluster.range.widthExponent() < least)) return inside;
    const cut = midway(range.lower(), range.upper());
    return joined(this.into(range.lower().hull(cut)), this.into(cut.hull(range.upper())));
  }
}

/** Holds every root (Fujiwara). Needs a leading coefficient with a sure sign. */
function rootBound(p: IntervalPolynomial): Interval {
  const degree = p.length - 1;
  const exponent = greatest(p.slice(0, -1), (c, i) => c.div(p[degree]).sizeExponent() / (degree - i));
  const bound = Interval.dyadic(1n, Math.ceil(Math.max(exponent, -10_000)) + 2).withPrecision(64);
  return bound.hull(bound.neg());
}

/** The exponent of the roots' mean size, if that is far from 1. */
function scaleOf(p: IntervalPolynomial): number {
  const lowest = p.findIndex((coefficient) => coefficient.sign() !== undefined);
  const exponent = (p[lowest].sizeExponent() - p[p.length - 1].sizeExponent()) / (p.length - 1 - lowest);
  return Math.abs(exponent) > 6 && Number.isFinite(exponent) ? Math.round(exponent) : 0;
}

function firstClusters(p: IntervalPolynomial): Cluster[] | undefined {
  if (p[p.length - 1].sign() === undefined || !p.every((coefficient) => coefficient.isBounded())) return undefined;
  const unit = scaleOf(p);
  const isPlain = unit === 0 && p[0].fine === undefined;
  const found = isPlain ? clustersInDoubles(p, false) : clustersAbout(p, Interval.ZERO, unit, false);
  if (found === undefined || found.every(({ range }) => range.isBounded())) return found;
  return [unresolved(rootBound(mapped(p, (coefficient) => coefficient.withPrecision(64))))];
}

/**
 * The real roots, rising. All roots must be simple; or, with `doubles` = 1, all but one, which is double and so real.
 * Where that is not known, a finite number of `rounds` makes it give up instead.
 */
export function enclosedRoots(polynomial: Enclosed, doubles: 0 | 1, rounds = Infinity): EnclosedRoot[] | undefined {
  let precision = DOUBLE;
  let clusters: Cluster[] | undefined;
  if (polynomial(precision).length <= 1) return [];
  for (let round = 0; round < rounds; round++) {
    if (clusters === undefined) {
      clusters = firstClusters(polynomial(precision));
      if (clusters === undefined || precision === DOUBLE) precision = nextPrecision(precision);
    } else {
      const zoom = new Zoom(polynomial(precision));
      clusters = clusters.flatMap((cluster) => (cluster.order === 1 ? cluster : zoom.into(cluster.range)));
      if (zoom.isBlurred) precision = nextPrecision(precision);
    }
    const open = clusters?.filter(({ order }) => order !== 1);
    if (open?.length === doubles && open.every(({ order }) => order === 2)) {
      return mapped(clusters as Cluster[], (cluster) => new EnclosedRoot(polynomial, cluster));
    }
    checkDeadline();
  }
  return undefined;
}
