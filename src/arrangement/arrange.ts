import { DOUBLE } from "../arithmetic/interval.js";
import { checkDeadline } from "../support/deadline.js";
import { work } from "../support/work.js";
import type { Arc, Cut, Point } from "./arc/arc.js";
import { plainlyAvoids } from "./avoids.js";
import type { Crossing } from "./crossings/crossing.js";
import { type Leftovers, tellApart } from "./crossings/distinct-crossings.js";
import { PairSearch } from "./crossings/pair-search.js";
import { linked } from "./link.js";
import { type Member, type Pair, Pool } from "./pool.js";
import type { Budget, Doubt, Resolver } from "./resolver.js";
import { type Arrangement, rectangleOf } from "./vertex.js";

export interface Setting {
  /** 2 by default. */
  readonly dimension?: number;
  /** Leaves the junctions without levels, which only a drawing reads. */
  readonly isBare?: boolean;
  /** Finite points that become vertices, on an arc or alone. */
  readonly points?: readonly Point[];
  /** Has the arcs cut wherever they cross, so that each such vertex is an exact point. */
  readonly exactVertices?: boolean | undefined;
  /** Hears of each doubt about a pair that is left for `meet`, as soon as it is found. It may throw to give up. */
  readonly onDoubt?: (doubt: Doubt) => void;
}

/** What one round has found, and the pairs that have to be looked at again if their arcs are not cut. */
interface Round extends Leftovers {
  readonly postponed: Pair[];
  /** Whether the cuts are known to be the last. */
  isFinal: boolean;
}

class Arranger {
  private readonly pool: Pool;
  private readonly points: readonly Point[];
  private readonly dimension: number;
  private crossings: Crossing[] = [];

  constructor(
    arcs: readonly Arc[],
    private readonly resolver: Resolver,
    private readonly setting: Setting,
  ) {
    this.points = setting.points ?? [];
    this.dimension = setting.dimension ?? 2;
    this.pool = new Pool(arcs, this.points, resolver);
  }

  /** Each round looks only at the arcs that the one before has cut, and at the pairs that it has left undecided. */
  run(): Arrangement {
    const { pool, resolver } = this;
    let round = this.examine(pool.freshPairs());
    while (round.cuts.length > 0 || round.doubts.length > 0) {
      pool.apply(round.doubts.length > 0 ? round.cuts.concat(resolver.meet(round.doubts)) : round.cuts);
      if (round.isFinal && this.crossings.length === 0) break;
      const uncut = round.postponed.filter(([a, b]) => a.pieces === undefined && b.pieces === undefined);
      round = this.examine(uncut.concat(pool.freshPairs()));
    }
    return linked(pool, this.crossings, this.setting.isBare ? undefined : this.dimension, resolver);
  }

  private examine(pairs: readonly Pair[]): Round {
    checkDeadline();
    const round: Round = {
      cuts: this.cutsAtLonePoints(),
      doubts: [],
      postponed: [],
      isFinal: this.points.length === 0,
    };
    const open: Pair[] = [];
    for (const pair of pairs) {
      const relation = this.resolver.relation(pair[0].arc, pair[1].arc);
      if (relation === "open" || relation === "overlapping") round.isFinal = false;
      if (relation === "open") open.push(pair);
      else if (relation === "overlapping") round.cuts.push(...this.matchOverlapping(pair));
      else if (relation !== "settled") round.cuts.push(...relation);
    }
    if (round.cuts.length === 0) round.isFinal = false;
    if (round.cuts.length > 0) return { ...round, postponed: open };
    this.searchAll(open, round);
    if (round.cuts.length > 0 || round.doubts.length > 0) return round;
    this.crossings = this.crossings.filter(({ pieces }) => pieces.every(({ arc }) => this.pool.memberOf(arc).isDrawn));
    tellApart(this.crossings, this.dimension, this.resolver, round);
    if (this.setting.exactVertices && round.cuts.length === 0 && round.doubts.length === 0) {
      for (const { pieces, levels } of this.crossings) {
        if (levels.length === 1) round.doubts.push({ pieces, spot: undefined, end: undefined, isTangent: false });
      }
    }
    return round;
  }

  private cutsThrough(point: Point, { arc, left, right }: Member): Cut[] {
    const junction = this.pool.junctions.of(point);
    if (junction === undefined || junction === left || junction === right) return [];
    if (this.resolver.avoids?.(point, arc) || plainlyAvoids(arc, point)) return [];
    return this.resolver.cutsThrough(point, arc);
  }

  private cutsAtLonePoints(): Cut[] {
    const cuts: Cut[] = [];
    for (const point of this.points) {
      const box = rectangleOf(point.enclose(0, DOUBLE), point.enclose(1, DOUBLE));
      this.pool.searchFresh(box, (member) => cuts.push(...this.cutsThrough(point, member)));
    }
    return cuts;
  }

  /** The cuts of each where the other ends. If they coincide, the later one becomes a repeat of the earlier. */
  private matchOverlapping([a, b]: Pair): Cut[] {
    checkDeadline();
    if (a.left !== b.left || a.right !== b.right) return [...this.cutsAtEndsOf(a, b), ...this.cutsAtEndsOf(b, a)];
    const [earlier, later] = a.original.rank < b.original.rank ? [a.original, b.original] : [b.original, a.original];
    if (earlier !== later && this.resolver.coincide(a.arc, b.arc)) later.repeats = earlier;
    return [];
  }

  private cutsAtEndsOf({ arc }: Member, other: Member): Cut[] {
    return [arc.whole.left, arc.whole.right].flatMap(({ point }) => this.cutsThrough(point as Point, other));
  }

  /** A doubt mostly leads to cuts all along its two parts, so their other pairs wait for the next round. */
  private searchAll(pairs: readonly Pair[], round: Round): void {
    const doubtful = new Set<string>();
    const cut = new Set<Arc>();
    for (const pair of pairs) {
      const [a, b] = pair;
      if (!a.isDrawn || !b.isDrawn || cut.has(a.arc) || cut.has(b.arc)) continue;
      const outcome = doubtful.size > 0 && doubtful.has(partsOf(pair)) ? [] : this.search(pair);
      if (outcome === undefined) continue;
      round.postponed.push(pair);
      if (Array.isArray(outcome)) {
        round.cuts.push(...outcome);
        for (const { arc } of outcome) cut.add(arc);
      } else {
        this.setting.onDoubt?.(outcome);
        round.doubts.push(outcome);
        doubtful.add(partsOf(pair));
      }
    }
  }

  /** Undefined if the pair's crossings are all found; else the resolver's guess, or the doubt that is left. */
  private search(
    pair: Pair,
    budget: Budget = this.resolver.budgetFor(pair[0].arc, pair[1].arc),
  ): Cut[] | Doubt | undefined {
    work.pairs++;
    const search = new PairSearch(pair[0], pair[1], this.resolver, budget);
    const doubt = search.run();
    if (doubt === undefined) for (const crossing of search.crossings) this.crossings.push(crossing);
    if (doubt?.spot === undefined) return doubt;
    const guessed = this.resolver.guess?.(doubt) ?? [];
    if (guessed.length > 0) return guessed;
    return budget.deeper === undefined ? doubt : this.search(pair, budget.deeper);
  }
}

function partsOf([a, b]: Pair): string {
  const first = a.arc.source.part;
  const second = b.arc.source.part;
  return `${Math.min(first, second)} ${Math.max(first, second)}`;
}

/**
 * The arrangement of some arcs: where they meet, exactly, and in what order they leave each vertex. Enclosures do what
 * they can, and the resolver turns what they cannot into ends of arcs. An arc that repeats an earlier one adds only its
 * source.
 */
export function arrange(arcs: readonly Arc[], resolver: Resolver, setting: Setting = {}): Arrangement {
  return new Arranger(arcs, resolver, setting).run();
}
