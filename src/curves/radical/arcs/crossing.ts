import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Arc } from "./arc.js";
import type { Event, Layer } from "./event.js";
import { preimageInside } from "./preimage.js";
import type { Sample } from "./sample.js";
import { meetingInDoubles } from "./secant.js";
import type { Segment } from "./segment.js";
import { plainestNear, sampleShowing } from "./shown-sample.js";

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

/** Segments are narrowed until they are at most this many bits wider than the crossing. */
const LAG_BITS = 12;

/** The one point at which the shadows of two segments meet, inside both and at an angle. */
export class Crossing implements Event {
  layers: readonly Layer[];
  readonly segments: Segment[];
  private readonly slopes: Interval[];
  /** The point of each segment from which the position was last found. */
  private points: Sample[];
  /** Points at about the crossing, for showing its parameters. */
  private shown: Sample[] = [];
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
    this.points = [first.left, second.left];
    this.layers = [this.layerOf([0, 1])];
  }

  position(key: number): Interval {
    if (key === 0) return this.x;
    this.y ??= this.segments.reduce((y, segment, i) => {
      const point = this.points[i];
      const along = point.value(1).add(this.slopes[i].mul(this.x.sub(point.value(0))));
      return y.intersect(along).intersect(segment.range(1));
    }, this.earlierY);
    return this.y;
  }

  /** One step of the interval Newton method, from points that lie almost at the crossing. */
  polish(): void {
    const points = meetingInDoubles(this.segments[0], this.segments[1]);
    if (points === undefined || !points.every((point, i) => this.segments[i].holds(point))) return;
    this.stepFrom(points);
    this.shown = mapped(points, (point, i) => plainestNear(point, this.segments[i]));
  }

  /** One step of the interval Newton method, on shorter segments. */
  refine(): void {
    const { segments, slopes } = this;
    const before = this.x.widthExponent();
    for (const i of [0, 1]) {
      do segments[i] = segments[i].toward(0, this.x);
      while (segments[i].range(0).widthExponent() > before + LAG_BITS && before > Number.NEGATIVE_INFINITY);
      slopes[i] = slopes[i].intersect(segments[i].slopes());
    }
    this.shown = [];
    const [p, q] = mapped(segments, ({ left }) => left);
    this.stepFrom([p, q]);
    const after = this.x.widthExponent();
    if (after < before - 3) return;
    // With exact slopes all that is left is rounding. If that is what holds the step back, add precision.
    if (meetingAbscissa(p, slopes[0].middle(), q, slopes[1].middle()).widthExponent() < after - 3) return;
    const least = Math.min(p.precision, q.precision);
    if (least === DOUBLE && after > this.x.sizeExponent() - 44) {
      // Mostly this is the last step. If not, the segments are still narrowed in doubles.
      this.stepFrom(mapped([p, q], (point) => (point.precision === DOUBLE ? point.sharper() : point)));
      if (this.x.widthExponent() < after - 3) return;
    }
    for (const point of [p, q]) if (point.precision === least) point.sharpen();
    this.stepFrom([p, q]);
  }

  /** In space: makes two layers if the strands' heights are told apart, and says whether they were. */
  separate(): boolean {
    const [first, second] = mapped(this.segments, (segment) => segment.range(2));
    if (first.overlaps(second)) return false;
    this.layers = mapped(first.isBelow(second) ? [0, 1] : [1, 0], (i) => this.layerOf([i]));
    return true;
  }

  private stepFrom(points: Sample[]): void {
    this.x = this.x.intersect(meetingAbscissa(points[0], this.slopes[0], points[1], this.slopes[1]));
    [this.points, this.earlierY, this.y] = [points, this.y ?? this.earlierY, undefined];
  }

  private sampleOn(arc: Arc): Sample {
    const i = this.segments[0].arc === arc ? 0 : 1;
    this.shown[i] ??= sampleShowing(this.segments[i], 0, this.x);
    return this.shown[i];
  }

  private layerOf(strands: readonly number[]): Layer {
    const arcs = mapped(strands, (i) => this.segments[i].arc);
    return {
      arcs,
      tags: arcs.length > 1 ? ["crossing"] : undefined,
      height: () => this.segments[strands[0]].range(2),
      parameters: () => mapped(arcs, (arc) => preimageInside(this.sampleOn(arc))),
      parameterOn: (arc) => this.sampleOn(arc).t.approximate(),
    };
  }
}
