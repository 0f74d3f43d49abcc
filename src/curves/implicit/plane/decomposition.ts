import { EnclosedRoot } from "../../../algebra/roots/enclosed-roots.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import { toRational } from "../../../arithmetic/exact.js";
import { DOUBLE, type Interval, untilDecided } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { Approach, pointBetween } from "./approach.js";
import { type Abscissa, abscissaeOf, type Cuts, type Range } from "./columns.js";
import { exactZeros, type Fibre, type FibrePoint, fibreOver, genericFibre, regularFibre } from "./fibre.js";
import { exactReal, type Infinite, type Place, type PlanePolynomial } from "./plane-polynomial.js";
import type { Restriction } from "./restriction.js";
import { abscissaeBySubdivision, cutsInUnitSquare } from "./subdivision.js";
import type { Value } from "./value.js";

/**
 * The real curve f = 0, cut by vertical lines. Between two lines its branches are disjoint smooth graphs over t,
 * numbered from the lowest up.
 */

export interface Column extends Abscissa, Fibre {
  /** The points at which f may have a multiple root in s. All others have one branch on each side. */
  readonly critical: readonly FibrePoint[];
}

/** Where each branch of a slab ends. */
type Limits = readonly (FibrePoint | Infinite)[];

export class Slab {
  readonly count: number;
  /** A dyadic t inside it. */
  readonly t: Interval;
  leftLimits: Limits = [];
  rightLimits: Limits = [];
  private readonly fibres = new Map<number | Interval, readonly FibrePoint[]>();

  constructor(
    private readonly f: PlanePolynomial,
    readonly left: Column | undefined,
    readonly right: Column | undefined,
  ) {
    this.t = pointBetween(left?.t ?? -1, right?.t ?? 1);
    this.count = this.fibreAt(this.t).length;
  }

  /** For a dyadic t strictly inside it. */
  fibreAt(t: Interval): readonly FibrePoint[] {
    const key = t.fine === undefined ? t.lo : t;
    const fibre = this.fibres.get(key) ?? regularFibre(this.f, t);
    this.fibres.set(key, fibre);
    return fibre;
  }

  placeOn(branch: number, t = this.t): Place {
    return { t: exactReal(t), s: this.fibreAt(t)[branch] };
  }

  /** The t at its left end for side −1, and at its right end for side 1. */
  end(side: 1 | -1): Value | Infinite {
    return (side < 0 ? this.left : this.right)?.t ?? side;
  }

  /** A dyadic t inside it that is close enough to one end for an approach to that end. */
  near(approach: Approach, side: 1 | -1): Interval {
    return approach.closeTo(this.end(-side as Infinite), -side as Infinite);
  }
}

function columnOf(f: PlanePolynomial, { t, order, isGeneric }: Abscissa): Column {
  checkDeadline();
  const fibre = isGeneric ? genericFibre(f, t, order as 0 | 1) : fibreOver(f, t.root, order);
  const mayBeMultiple = (s: FibrePoint, limit: number): boolean => {
    if (s instanceof EnclosedRoot && (fibre.excess ?? 0) <= 1) return s.isDouble;
    return f.ds.quickSignAt({ t, s }, limit) === undefined;
  };
  const suspects = order === 0 ? [] : fibre.points.filter((s) => mayBeMultiple(s, DOUBLE));
  const critical = suspects.length > (fibre.excess ?? order) ? suspects.filter((s) => mayBeMultiple(s, 112)) : suspects;
  return { t, order, ...fibre, critical };
}

/** With at most one critical point and none at infinity, that point takes the branches that the others leave. */
function countedLimits({ points, critical }: Column, count: number): Limits {
  return points.flatMap((point) => new Array(point === critical[0] ? count - points.length + 1 : 1).fill(point));
}

function approachedLimits(slab: Slab, approach: Approach, side: 1 | -1): Limits {
  return slab.count === 0 ? [] : mapped(slab.fibreAt(slab.near(approach, side)), (s) => approach.limitOf(s));
}

export class Decomposition {
  readonly columns: readonly Column[];
  /** Rising. There is none beyond a finite end of the range. */
  readonly slabs: readonly Slab[];

  /**
   * f is square-free, and has no factor in t alone. Lines also stand at the zeros of the `cutters`; or, if only the unit
   * square is wanted, at least at those in it.
   */
  constructor(
    readonly f: PlanePolynomial,
    cutters: readonly Restriction[] = [],
    range: Range = [undefined, undefined],
    isInUnitSquare = false,
  ) {
    const quick = range[0] || range[1] ? undefined : abscissaeBySubdivision(f, cutters);
    const cutsOf = (cutter: Restriction): Cuts =>
      (isInUnitSquare && cutsInUnitSquare(f, cutter)) || { roots: cutter.abscissae };
    this.columns = mapped(quick ?? abscissaeOf(f, mapped(cutters, cutsOf), range), (abscissa) => columnOf(f, abscissa));
    const walls = [...(range[0] ? [] : [undefined]), ...this.columns, ...(range[1] ? [] : [undefined])];
    this.slabs = mapped(walls.slice(1), (right, i) => new Slab(f, walls[i], right));
    walls.forEach((column, i) => {
      this.link(column, this.slabs[i - 1], this.slabs[i]);
    });
  }

  private link(column: Column | undefined, before: Slab | undefined, after: Slab | undefined): void {
    if (!before?.count && !after?.count) return;
    const { f } = this;
    const isCounted = column?.isFull && column.critical.length <= 1;
    const approach = isCounted
      ? undefined
      : new Approach(f, column?.t ?? (before ? 1 : -1), column?.points ?? exactZeros(f.atInfinity()));
    const limitsOf = (slab: Slab, side: 1 | -1): Limits =>
      approach ? approachedLimits(slab, approach, side) : countedLimits(column as Column, slab.count);
    if (before !== undefined) before.rightLimits = limitsOf(before, 1);
    if (after !== undefined) after.leftLimits = limitsOf(after, -1);
  }
}

/** The side of a column on which a dyadic t lies. */
export function sideOf(t: Interval, column: Value): -1 | 0 | 1 {
  return untilDecided((precision) => {
    const range = column.enclose(precision);
    if (t.isBelow(range)) return -1;
    if (range.isBelow(t)) return 1;
    return precision > DOUBLE && column.root.compare(RealRoot.ofRational(toRational(t))) === 0 ? 0 : undefined;
  });
}
