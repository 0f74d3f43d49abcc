import { Interval } from "../arithmetic/interval.js";
import type { Arc } from "./arc.js";
import type { Event, Layer } from "./event.js";
import { preimageInside } from "./preimage.js";
import type { Sample } from "./sample.js";
import type { Segment } from "./segment.js";

/** An end with a position. */
export function anchorOf(segment: Segment): Sample {
  return segment.left.isFinite() ? segment.left : segment.right;
}

/**
 * Encloses the x at which two graphs meet, given a point of each and disjoint enclosures of their slopes.
 * By the mean value theorem, yₚ + mₚ·(x − xₚ) = y_q + m_q·(x − x_q) there.
 */
export function meetingAbscissa(p: Sample, pSlopes: Interval, q: Sample, qSlopes: Interval): Interval {
  const rise = q.value(1).sub(p.value(1));
  const run = q.value(0).sub(p.value(0));
  return p.value(0).add(rise.sub(qSlopes.mul(run)).div(pSlopes.sub(qSlopes)));
}

/** The one point at which the shadows of two segments meet, inside both and at an angle. */
export class Crossing implements Event {
  layers: readonly Layer[];
  readonly segments: Segment[];
  private readonly slopes: Interval[];
  private y: Interval | undefined = undefined;
  private earlierY = Interval.WHOLE;

  /** The slopes of each segment must vary by less than half the gap between the two; then `refine` contracts. */
  constructor(
    first: Segment,
    second: Segment,
    private x: Interval,
  ) {
    this.segments = [first, second];
    this.slopes = [first.slopes(), second.slopes()];
    this.layers = [this.layerOf([0, 1])];
  }

  position(key: number): Interval {
    if (key === 0) return this.x;
    this.y ??= this.segments.reduce((y, segment, i) => {
      const { left } = segment;
      const along = left.value(1).add(this.slopes[i].mul(this.x.sub(left.value(0))));
      return y.intersect(along).intersect(segment.range(1));
    }, this.earlierY);
    return this.y;
  }

  /** One step of the interval Newton method. */
  refine(): void {
    const { segments, slopes } = this;
    for (const i of [0, 1]) {
      segments[i] = segments[i].toward(0, this.x);
      slopes[i] = slopes[i].intersect(segments[i].slopes());
    }
    const [p, q] = segments.map(({ left }) => left);
    const before = this.x.widthExponent();
    this.x = this.x.intersect(meetingAbscissa(p, slopes[0], q, slopes[1]));
    [this.earlierY, this.y] = [this.y ?? this.earlierY, undefined];
    if (this.x.widthExponent() < before) return;
    // With exact slopes all that is left is rounding. If that is what holds the step back, add precision.
    const rounding = meetingAbscissa(p, slopes[0].middle(), q, slopes[1].middle());
    if (rounding.widthExponent() < before - 3) return;
    const least = Math.min(p.precision, q.precision);
    for (const sample of [p, q]) if (sample.precision === least) sample.sharpen();
  }

  /** In space: makes two layers if the strands' heights are told apart, and says whether they were. */
  separate(): boolean {
    const [first, second] = this.segments.map((segment) => segment.range(2));
    if (first.overlaps(second)) return false;
    this.layers = (first.isBelow(second) ? [0, 1] : [1, 0]).map((i) => this.layerOf([i]));
    return true;
  }

  private parameterOn(arc: Arc): Interval {
    return this.segments[this.segments[0].arc === arc ? 0 : 1].estimateParameter(0, this.x);
  }

  private layerOf(strands: readonly number[]): Layer {
    const arcs = strands.map((i) => this.segments[i].arc);
    return {
      arcs,
      tags: arcs.length > 1 ? ["crossing"] : undefined,
      height: () => this.segments[strands[0]].range(2),
      parameters: () => arcs.map((arc) => preimageInside(arc, this.parameterOn(arc))),
      parameterOn: (arc) => this.parameterOn(arc).approximate(),
    };
  }
}
