import { mapped } from "../lists.js";
import type { Arc } from "./arc.js";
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

const MAX_EXTRA_DEPTH = 1000;

function knownBits(crossing: Crossing): number {
  const x = crossing.position(0);
  return Math.max(x.sizeExponent(), 0) - x.widthExponent();
}

/** Finds the crossings between the arcs of tracks that are not settled, by enclosures and within a budget. */
export class CrossingSearch {
  readonly stalls: Stall[] = [];
  /** The budgets grow with the degree and the length of the coefficients, since elimination does too. */
  private readonly effort: number;
  private readonly maxDepth: number;

  /** If `isChoosy`, the frame will be dropped at the first awkward stall. */
  constructor(
    private readonly arcs: readonly Arc[],
    private readonly dimension: number,
    private readonly isChoosy: boolean,
    private readonly suspects: Suspects,
  ) {
    const tracks = [...new Set(mapped(arcs, ({ track }) => track))];
    const bits = tracks.flatMap(({ shadow }) => shadow.coordinates.flatMap(({ a, b }) => [a.bits, b.bits]));
    this.effort = Math.max(0, ...mapped(tracks, ({ degree }) => degree));
    this.maxDepth =
      24 + this.effort + Math.min(MAX_EXTRA_DEPTH, 2 * Math.max(0, ...mapped(bits, (count) => count - 12)));
  }

  /** They are all there, and distinct, unless something stalled or a suspect was cut. */
  crossings(): Crossing[] {
    const { arcs, dimension, effort, stalls, suspects } = this;
    const keys = dimension === 2 ? (arcs[0]?.track.functions.length ?? 2) : 2;
    const steps = (this.isChoosy ? 70 : 150) * effort + (this.isChoosy ? 4 : 8) * this.maxDepth;
    const tangentSteps = this.isChoosy ? 5 * effort + 2 * this.maxDepth : steps;
    const search = new PairSearch(keys, { depth: this.maxDepth, steps, tangentSteps });
    for (let i = 1; i < arcs.length; i++) {
      for (let j = 0; j < i; j++) {
        if (this.isNeedless(arcs[i].track, arcs[j].track) || search.run(arcs[i], arcs[j])) continue;
        const stall = stallOf(search.stuck, dimension, search.isTangent);
        if (this.isChoosy && stall.isAwkward) {
          stalls.push(stall);
          return [];
        }
        if (!search.isAtOnePoint || !suspects.tryNear(search.stuck)) stalls.push(stall);
      }
    }
    if (stalls.length === 0 && !suspects.hasCut) this.separate(search.crossings);
    return search.crossings;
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
      const isExhausted = bits > 4 * this.maxDepth;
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
