import { mapped } from "../../../support/lists.js";
import type { Arc } from "./arc.js";
import { type Budgets, budgetsFor } from "./budget.js";
import { areCoplanar } from "./coplanar.js";
import type { Crossing } from "./crossing.js";
import { PairSearch } from "./pair-search.js";
import type { Segment } from "./segment.js";
import type { Suspects } from "./suspects.js";
import type { Track } from "./track.js";

/** Something that enclosures could not decide. */
export interface Stall {
  readonly tracks: readonly Track[];
  /** In space: whether the strands are apart there, or tangent. Another shadow may well do better. */
  readonly isAwkward: boolean;
}

function stallOf(segments: readonly Segment[], dimension: number, isTangent: boolean): Stall {
  const isApart = (a: Segment): boolean => segments.some((b) => a.range(2).isBelow(b.range(2)));
  const tracks = [...new Set(mapped(segments, ({ arc }) => arc.track))];
  return { tracks, isAwkward: dimension === 3 && (isTangent || segments.some(isApart)) };
}

function knownBits(crossing: Crossing): number {
  const x = crossing.position(0);
  return Math.max(x.sizeExponent(), 0) - x.widthExponent();
}

/** Finds the crossings between the arcs of tracks that are not settled, by enclosures and within a budget. */
export class CrossingSearch {
  readonly stalls: Stall[] = [];
  private readonly budgets: Budgets;

  /** If `isChoosy`, the frame will be dropped at the first awkward stall. */
  constructor(
    private readonly arcs: readonly Arc[],
    private readonly dimension: number,
    private readonly isChoosy: boolean,
    private readonly suspects: Suspects,
  ) {
    this.budgets = budgetsFor([...new Set(mapped(arcs, ({ track }) => track))], isChoosy);
  }

  /** They are all there, and distinct, unless something stalled or a suspect was cut. */
  crossings(): Crossing[] {
    const { arcs, dimension, stalls, suspects } = this;
    const keys = dimension === 2 ? (arcs[0]?.track.functions.length ?? 2) : 2;
    const search = new PairSearch(keys);
    for (let i = 1; i < arcs.length; i++) {
      for (let j = 0; j < i; j++) {
        const stall = this.isNeedless(arcs[i].track, arcs[j].track)
          ? undefined
          : this.stallBetween(arcs[i], arcs[j], search);
        if (stall !== undefined) stalls.push(stall);
        if (this.isChoosy && stall?.isAwkward) return [];
      }
    }
    if (stalls.length === 0 && !suspects.hasCut) this.separate(search.crossings);
    return search.crossings;
  }

  /** Undefined if the search is through with the two, or has had a suspect cut. */
  private stallBetween(first: Arc, second: Arc, search: PairSearch): Stall | undefined {
    const { deeper } = this.budgets;
    if (search.run(first, second, this.budgets.first)) return undefined;
    let stall = stallOf(search.stuck, this.dimension, search.isTangent);
    const isDropped = this.isChoosy && stall.isAwkward;
    if (search.isAtOnePoint && !isDropped && this.suspects.tryNear(search.stuck)) return undefined;
    if (search.isAtOnePoint && deeper !== undefined) {
      if (search.run(first, second, deeper)) return undefined;
      stall = stallOf(search.stuck, this.dimension, search.isTangent);
    }
    return stall;
  }

  private isNeedless(first: Track, second: Track): boolean {
    if (first.settled.has(second)) return true;
    const count = first === second ? 1 : 2;
    return this.stalls.some(
      ({ tracks }) => tracks.length === count && tracks.includes(first) && tracks.includes(second),
    );
  }

  /** Refines crossings until they are apart from each other and, in space, their strands are too. */
  private separate(crossings: readonly Crossing[]): void {
    const meet = ([a, b]: readonly Crossing[]): boolean =>
      a.position(0).overlaps(b.position(0)) && a.position(1).overlaps(b.position(1));
    function mayTouch([crossing]: readonly Crossing[]): boolean {
      const [first, second] = crossing.segments;
      return !crossing.separate() && !(first.depth > 12 && areCoplanar(first.arc.track, second.arc.track));
    }
    crossings.forEach((crossing, i) => {
      const x = crossing.position(0);
      for (let j = 0; j < i; j++) {
        if (x.overlaps(crossings[j].position(0)) && !this.refineWhile([crossing, crossings[j]], meet)) return;
      }
      if (this.dimension === 3) this.refineWhile([crossing], mayTouch);
    });
  }

  /** False if it cut a suspect or stalled first. */
  private refineWhile(crossings: Crossing[], isUndecided: (crossings: readonly Crossing[]) => boolean): boolean {
    let nextGuess = 36;
    while (isUndecided(crossings)) {
      const widest = crossings.reduce((a, b) => (knownBits(b) < knownBits(a) ? b : a));
      const bits = knownBits(widest);
      const isExhausted = bits > 4 * this.budgets.first.depth;
      if (bits > nextGuess || isExhausted) {
        if (this.suspects.tryAt(crossings)) return false;
        nextGuess = 2 * bits;
      }
      if (isExhausted) {
        const segments = crossings.flatMap((crossing) => crossing.segments);
        this.stalls.push(stallOf(segments, this.dimension, false));
        return false;
      }
      widest.refine();
    }
    return true;
  }
}
