import { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { work } from "../../support/work.js";
import type { Arc, Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";
import type { Budget, Doubt, Resolver, TangentEnds } from "../resolver.js";
import { isVertical, type Vertex } from "../vertex.js";
import { runApart } from "./bands.js";
import { type Crossing, GraphCrossing, narrowedAcross, VerticalCrossing } from "./crossing.js";
import { boxesAreApart, crossesVertical, graphsCross, shareInfinity, transversalAbscissa } from "./pair-proofs.js";
import { costOfStep, isLarger, isWideBeside, prepare } from "./pair-steering.js";

/** An arc with the vertices at its ends. Undefined stands for infinity. */
export interface PlacedArc {
  readonly arc: Arc;
  readonly left: Vertex | undefined;
  readonly right: Vertex | undefined;
}

type Side = "left" | "right";

/** What is proved of two pieces, apart from their common ends. An interval holds the x of any point where they meet. */
type Verdict = "apart" | "crossed" | "hopeless" | Interval;

const AROUND = new Interval(-8, 8, undefined);

/**
 * Finds where two arcs meet, away from their common ends, by enclosures alone. It is left with a doubt at a tangency,
 * where one arc runs through an end of the other, and when the budget is spent.
 */
export class PairSearch {
  /** All the crossings of the two, unless `run` has returned a doubt. */
  readonly crossings: Crossing[] = [];
  private steps = 0;
  private leftEnds: TangentEnds | undefined = undefined;
  private rightEnds: TangentEnds | undefined = undefined;

  constructor(
    private readonly first: PlacedArc,
    private readonly second: PlacedArc,
    private readonly resolver: Resolver,
    private readonly budget: Budget,
  ) {}

  run(): Doubt | undefined {
    const a = this.first.arc.whole;
    const b = this.second.arc.whole;
    return isVertical(a.arc) || isVertical(b.arc) ? this.searchAcross(a, b) : this.search(a, b);
  }

  private get isTangent(): boolean {
    return this.leftEnds?.isTangent === true || this.rightEnds?.isTangent === true;
  }

  /** Whether a piece of the first arc and one of the second have an end each at one vertex. */
  private areJoined(p: Sample, pSide: Side, q: Sample, qSide: Side): boolean {
    if (p.point === undefined || q.point === undefined) return false;
    const vertex = pSide === "left" ? this.first.left : this.first.right;
    return vertex !== undefined && vertex === (qSide === "left" ? this.second.left : this.second.right);
  }

  private startTogether(a: Piece, b: Piece): boolean {
    return this.areJoined(a.left, "left", b.left, "left") || this.areJoined(a.right, "right", b.right, "right");
  }

  /** The proofs that need no slopes: monotone pieces that leave one vertex into different quadrants meet only there. */
  private arePlainlyApart(a: Piece, b: Piece): boolean {
    if (boxesAreApart(a, b, this.resolver)) return true;
    if (this.areJoined(a.left, "left", b.right, "right") || this.areJoined(a.right, "right", b.left, "left"))
      return true;
    if (!this.startTogether(a, b)) return false;
    return a.arc.direction(0) !== b.arc.direction(0) || a.arc.direction(1) !== b.arc.direction(1);
  }

  /** The proofs that use slopes. A crossing that it proves is added to `crossings`. */
  private judge(a: Piece, b: Piece, large: Piece): Verdict {
    const isJoined = this.startTogether(a, b);
    if (a.slopes().overlaps(b.slopes())) {
      const atEnds = this.judgeTangent(a, b, "left") ?? this.judgeTangent(a, b, "right");
      return atEnds ?? (!isJoined && runApart(large, large === a ? b : a) ? "apart" : Interval.WHOLE);
    }
    if (isJoined) return "apart";
    const x = transversalAbscissa(a, b);
    if (!x.overlaps(a.range(0)) || !x.overlaps(b.range(0))) return "apart";
    if (!graphsCross(a, b, x)) return x;
    this.crossings.push(new GraphCrossing(a, b, x));
    return "crossed";
  }

  private judgeTangent(a: Piece, b: Piece, side: Side): "apart" | "hopeless" | undefined {
    const p = side === "left" ? a.left : a.right;
    const q = side === "left" ? b.left : b.right;
    if (!this.areJoined(p, side, q, side) && !shareInfinity(p, q)) return undefined;
    if (!p.slope(1).overlaps(q.slope(1))) return undefined;
    if (side === "left") this.leftEnds ??= this.resolver.tangentEnds?.(a.arc, b.arc, side);
    else this.rightEnds ??= this.resolver.tangentEnds?.(a.arc, b.arc, side);
    return (side === "left" ? this.leftEnds : this.rightEnds)?.judge(a, b);
  }

  private search(a: Piece, b: Piece): Doubt | undefined {
    if (this.arePlainlyApart(a, b)) return undefined;
    checkDeadline();
    work.steps++;
    prepare(a, this.steps);
    prepare(b, this.steps);
    const large = isLarger(a, b) ? a : b;
    const verdict = this.judge(a, b, large);
    if (verdict === "apart" || verdict === "crossed") return undefined;
    const { depth, steps, tangentSteps } = this.budget;
    this.steps += costOfStep(a, b);
    if (verdict === "hopeless" || this.steps > (this.isTangent ? tangentSteps : steps)) return this.doubt(a, b, false);
    if (large.depth > depth) return this.doubt(a, b, true);
    const narrowA = a.depth <= depth && isWideBeside(a, verdict) ? a.toward(0, verdict) : a;
    const narrowB = b.depth <= depth && isWideBeside(b, verdict) ? b.toward(0, verdict) : b;
    if (narrowA !== a || narrowB !== b) return this.search(narrowA, narrowB);
    const [before, after] = large.halves();
    if (large === a) return this.search(before, b) ?? this.search(after, b);
    return this.search(a, before) ?? this.search(a, after);
  }

  /** For a pair with a vertical arc. They meet at most once, unless both are vertical. */
  private searchAcross(first: Piece, second: Piece): Doubt | undefined {
    let a = first;
    let b = second;
    const { depth } = this.budget;
    while (!this.arePlainlyApart(a, b)) {
      work.steps++;
      const [vertical, other] = isVertical(a.arc) ? [a, b] : [b, a];
      if (isVertical(other.arc)) {
        if (this.startTogether(a, b) || a.left.precision > 4 * depth) return this.doubt(a, b, false);
        for (const end of [a.left, a.right, b.left, b.right]) end.sharpen();
      } else if (crossesVertical(vertical, other)) {
        this.crossings.push(new VerticalCrossing([vertical, other]));
        return undefined;
      } else if (other.depth > depth || ++this.steps > 4 * depth) {
        return this.doubt(a, b, true);
      } else {
        const narrowed = narrowedAcross(vertical, other);
        [a, b] = vertical === a ? narrowed : narrowed.reverse();
      }
    }
    return undefined;
  }

  private doubt(a: Piece, b: Piece, hasShrunk: boolean): Doubt {
    const { isTangent } = this;
    const end = a.left.point ?? a.right.point ?? b.left.point ?? b.right.point;
    if (!hasShrunk) return { pieces: [a, b], spot: undefined, end: undefined, isTangent };
    const spot = mapped([0, 1], (axis) => {
      const range = a.range(axis).hull(b.range(axis));
      return range.add(range.width().mul(AROUND));
    });
    return { pieces: [a, b], spot, end, isTangent };
  }
}
