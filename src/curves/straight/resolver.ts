import type { Cut } from "../../arrangement/arc/arc.js";
import type { Budget, Doubt, Relation, Resolver } from "../../arrangement/resolver.js";
import { mapped } from "../../support/lists.js";
import { RationalPoint, type Segment, type SegmentCut } from "./segment.js";

const BUDGET: Budget = { depth: 12, steps: 100, tangentSteps: 100 };

/** Positive if `point` is to the left of the segment's line, and in proportion to its distance and its denominator. */
function offset({ left, right }: Segment, point: RationalPoint): bigint {
  return left.stepTo(right, 0) * left.stepTo(point, 1) - left.stepTo(right, 1) * left.stepTo(point, 0);
}

/** The one common point of the lines of two segments, if there is one. */
function commonPoint(first: Segment, { left, right }: Segment): RationalPoint | undefined {
  const [before, after] = [offset(first, left), offset(first, right)];
  const denominator = after * left.denominator - before * right.denominator;
  if (denominator === 0n) return undefined;
  const sign = denominator > 0n ? 1n : -1n;
  const numerators = mapped([0, 1], (axis) => sign * (after * left.numerators[axis] - before * right.numerators[axis]));
  return new RationalPoint(numerators, sign * denominator);
}

/** The exact questions about segments in the plane. */
export class SegmentResolver implements Resolver {
  /** For each segment, those that `meet` has seen with it. Unless it was cut, they meet it at most at an end. */
  private readonly settled = new Map<Segment, Set<Segment>>();

  /** With `areDisjoint` the caller promises that the segments meet only at their ends. */
  constructor(private readonly areDisjoint = false) {}

  samePoint(first: RationalPoint, second: RationalPoint): boolean {
    return first.compare(second) === 0;
  }

  relation(first: Segment, second: Segment): Relation {
    if (this.areDisjoint) return "settled";
    const sides = mapped([second.left, second.right], (end) => offset(first, end));
    if (sides[0] === 0n && sides[1] === 0n) return "overlapping";
    return this.settled.get(first)?.has(second) ? "settled" : "open";
  }

  budgetFor(): Budget {
    return BUDGET;
  }

  meet(doubts: readonly Doubt[]): Cut[] {
    return doubts.flatMap(({ pieces }) => {
      const segments = mapped(pieces, ({ arc }) => arc as Segment);
      return segments.flatMap((first) => segments.flatMap((second) => this.cutsBy(second, first)));
    });
  }

  cutsThrough(point: RationalPoint, segment: Segment): SegmentCut[] {
    const isInside = segment.left.compare(point) < 0 && point.compare(segment.right) < 0;
    return isInside && offset(segment, point) === 0n ? [{ arc: segment, at: point }] : [];
  }

  coincide(): boolean {
    return true;
  }

  private cutsBy(other: Segment, segment: Segment): SegmentCut[] {
    this.settled.set(segment, (this.settled.get(segment) ?? new Set()).add(other));
    const point = commonPoint(segment, other);
    const isOnOther = point !== undefined && other.left.compare(point) <= 0 && point.compare(other.right) <= 0;
    return isOnOther ? this.cutsThrough(point, segment) : [];
  }
}
