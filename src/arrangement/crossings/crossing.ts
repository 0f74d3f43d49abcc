import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { newtonStepOnGraphs } from "../../arithmetic/newton.js";
import { mapped } from "../../support/lists.js";
import { holding } from "../../support/snapshot.js";
import type { Arc, Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";
import { type Level, Vertex } from "../vertex.js";
import { meetingInDoubles } from "./secant.js";

/** The one point at which two pieces meet, inside both and at an angle. */
export abstract class Crossing extends Vertex {
  /** A sample of each arc at about the crossing, if `polish` has found them since the last `refine`. */
  polished: readonly Sample[] | undefined = undefined;

  /** The pieces shrink as it is refined. */
  constructor(readonly pieces: Piece[]) {
    super();
    this.levels = [this.levelOf([0, 1])];
  }

  /** 0 or 1: the place of an arc among `pieces`. */
  indexOf(arc: Arc): number {
    return this.pieces[0].arc === arc ? 0 : 1;
  }

  slopeOf(arc: Arc): Interval {
    return this.pieces[this.indexOf(arc)].slopes();
  }

  /** In space: makes two levels if the strands' heights are told apart, and says whether they were. */
  partLevels(): boolean {
    const first = this.pieces[0].range(2);
    const second = this.pieces[1].range(2);
    if (first.overlaps(second)) return false;
    this.levels = mapped(first.isBelow(second) ? [0, 1] : [1, 0], (strand) => this.levelOf([strand]));
    return true;
  }

  private levelOf(strands: readonly number[]): Level {
    const arcs = mapped(strands, (strand) => this.pieces[strand].arc);
    return { arcs, points: [], height: holding([this], () => this.pieces[strands[0]].range(2)) };
  }
}

/** Encloses the x at which two graphs meet, given a point of each and disjoint enclosures of their slopes. */
export function meetingAbscissa(p: Sample, pSlopes: Interval, q: Sample, qSlopes: Interval): Interval {
  const run = q.value(0).sub(p.value(0));
  const rise = q.value(1).sub(p.value(1));
  return p.value(0).add(newtonStepOnGraphs([run, rise], pSlopes, qSlopes));
}

/** Pieces are narrowed until they are at most this many bits wider than the crossing. */
const LAG_BITS = 12;

/** A crossing of two graphs over x, narrowed by the interval Newton method. */
export class GraphCrossing extends Crossing {
  private readonly slopes: Interval[];
  /** The sample of each piece from which the position was last found. */
  private bases: readonly Sample[];
  private y: Interval | undefined = undefined;
  private earlierY = Interval.WHOLE;

  /** The slopes of each piece must vary by less than half the gap between the two; then `refine` contracts. */
  constructor(
    first: Piece,
    second: Piece,
    private x: Interval,
  ) {
    super([first, second]);
    this.slopes = [first.slopes(), second.slopes()];
    this.bases = [first.left, second.left];
  }

  position(axis: number): Interval {
    if (axis === 0) return this.x;
    this.y ??= this.earlierY.intersect(this.heightAlong(0)).intersect(this.heightAlong(1));
    return this.y;
  }

  override slopeOf(arc: Arc): Interval {
    return this.slopes[this.indexOf(arc)];
  }

  override polish(): void {
    const samples = meetingInDoubles(this.pieces[0], this.pieces[1]);
    if (samples === undefined || !samples.every((sample, i) => this.pieces[i].holds(sample))) return;
    this.stepFrom(samples);
    this.polished = samples;
  }

  refine(): void {
    const { pieces, slopes } = this;
    const before = this.x.widthExponent();
    for (const i of [0, 1]) {
      do pieces[i] = pieces[i].toward(0, this.x);
      while (pieces[i].range(0).widthExponent() > before + LAG_BITS && before > Number.NEGATIVE_INFINITY);
      slopes[i] = slopes[i].intersect(pieces[i].slopes());
    }
    this.polished = undefined;
    const p = pieces[0].left;
    const q = pieces[1].left;
    this.stepFrom([p, q]);
    const after = this.x.widthExponent();
    if (after < before - 3) return;
    // With exact slopes all that is left is rounding. If that is what holds the step back, add precision.
    const isRounding = meetingAbscissa(p, slopes[0].middle(), q, slopes[1].middle()).widthExponent() >= after - 3;
    if (isRounding) this.stepMorePrecisely(p, q);
  }

  private stepMorePrecisely(p: Sample, q: Sample): void {
    const before = this.x.widthExponent();
    const least = Math.min(p.precision, q.precision);
    if (least === DOUBLE && before > this.x.sizeExponent() - 44) {
      // Mostly this is the last step. If not, the pieces are still narrowed in doubles.
      this.stepFrom(mapped([p, q], (sample) => (sample.precision === DOUBLE && sample.sharper?.()) || sample));
      if (this.x.widthExponent() < before - 3) return;
    }
    for (const sample of [p, q]) if (sample.precision === least) sample.sharpen();
    this.stepFrom([p, q]);
  }

  private heightAlong(strand: number): Interval {
    const base = this.bases[strand];
    const rise = this.slopes[strand].mul(this.x.sub(base.value(0)));
    return base.value(1).add(rise).intersect(this.pieces[strand].range(1));
  }

  private stepFrom(samples: readonly Sample[]): void {
    this.x = this.x.intersect(meetingAbscissa(samples[0], this.slopes[0], samples[1], this.slopes[1]));
    this.bases = samples;
    this.earlierY = this.y ?? this.earlierY;
    this.y = undefined;
  }
}

/** Shorter pieces of a vertical arc and of a graph, which keep any point that the two have in common. */
export function narrowedAcross(vertical: Piece, graph: Piece): Piece[] {
  if (graph.range(0).widthExponent() < vertical.range(0).widthExponent() + 4) {
    vertical.left.sharpen();
    vertical.right.sharpen();
  }
  const shorter = graph.toward(0, vertical.range(0));
  const heights = shorter.range(1);
  const isTall = vertical.range(1).widthExponent() > heights.widthExponent() + 2;
  return [isTall ? vertical.toward(1, heights) : vertical, shorter];
}

/** A crossing of a vertical arc, which is its first piece, and a graph. */
export class VerticalCrossing extends Crossing {
  private readonly known = [Interval.WHOLE, Interval.WHOLE];

  position(axis: number): Interval {
    this.known[axis] = this.known[axis].intersect(this.pieces[axis].range(axis));
    return this.known[axis];
  }

  refine(): void {
    [this.pieces[0], this.pieces[1]] = narrowedAcross(this.pieces[0], this.pieces[1]);
  }
}
