import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import type { Arc, Sample } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import { isVertical, type Level, type Vertex } from "../../arrangement/vertex.js";
import type { Frame } from "../../space/frame.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { areBounded, rangesOf } from "../dots.js";
import type { Polyline } from "../polyline.js";

export type Side = "left" | "right";

/** Encloses the job's coordinates of a level. */
export function jobRangesOf(vertex: Vertex, level: Level, frame: Frame): Interval[] {
  return frame.boxToJob(rangesOf(vertex, level, frame.dimension));
}

/** The same, none of them wider than 2^exponent. */
export function positionOf(vertex: Vertex, level: Level, frame: Frame, exponent: number): Interval[] {
  for (; ; vertex.refine()) {
    const ranges = jobRangesOf(vertex, level, frame);
    if (areBounded(ranges) && ranges.every((range) => range.widthExponent() <= exponent)) return ranges;
  }
}

/** The stretch of an arc between two vertices of a drawing. An edge of a result is one or more of them. */
export class Span {
  readonly arc: Arc;
  readonly left: Vertex;
  readonly right: Vertex;
  /** An axis of the frame that rises along it. */
  readonly axis: number;
  /** 1 if its edge runs from left to right, and else −1. */
  readonly direction: 1 | -1;

  constructor(
    { edge, first, last }: Polyline,
    readonly frame: Frame,
  ) {
    this.arc = edge.arc;
    this.left = first?.vertex as Vertex;
    this.right = last?.vertex as Vertex;
    this.axis = isVertical(edge.arc) ? 1 : 0;
    this.direction = edge.arc.source.direction;
  }

  levelAt(side: Side): Level {
    return this[side].levels.find(({ arcs }) => arcs.includes(this.arc)) as Level;
  }

  /** Its extent on `axis`, to `bits` bits. The positions of both ends are then as narrow. */
  extent(bits: number): Interval {
    for (;;) {
      const [from, to] = [this.left.position(this.axis), this.right.position(this.axis)];
      const extent = to.sub(from);
      if (extent.isBounded() && extent.widthExponent() <= extent.sizeExponent() - bits) return extent;
      const [fromWidth, toWidth] = [from.widthExponent(), to.widthExponent()];
      if (fromWidth === Number.NEGATIVE_INFINITY && toWidth === fromWidth) return to.withPrecision(bits + 64).sub(from);
      (fromWidth >= toWidth ? this.left : this.right).refine();
    }
  }

  /** The place on `axis` that lies `offset` inside from one end. The ends must be known far better than that. */
  inside(side: Side, offset: Interval): Interval {
    const end = this[side].position(this.axis).middle().withPrecision(Number.POSITIVE_INFINITY);
    return end.add(offset.middle().signed(side === "left" ? 1 : -1)).simplest();
  }

  /** A piece no wider than 2^exponent around the point at which `axis` is `target`, with no end of the arc. */
  pieceAt(
    target: Interval,
    exponent: number,
    start = new Piece(this.arc, this.arc.whole.left, this.arc.whole.right),
    axis = this.axis,
  ): Piece {
    let piece = start;
    while (piece.left.point || piece.right.point || !(piece.range(axis).widthExponent() <= exponent)) {
      piece = piece.toward(axis, target);
    }
    return piece;
  }
}

/** Encloses a sample in the frame, on no axis more widely than 2^exponent. */
export function valuesOf(sample: Sample, { rows }: Frame, exponent: number): Interval[] {
  for (; ; sample.sharpen()) {
    checkDeadline();
    const values = mapped(rows, (_, axis) => sample.value(axis));
    if (areBounded(values) && values.every((value) => value.widthExponent() <= exponent)) return values;
  }
}

/** The doubles of a vector that is not zero, scaled to length 1. Its entries may be beyond the range of doubles. */
export function unitOf(vector: readonly Interval[], sign: number): number[] {
  const size = Math.max(...mapped(vector, (entry) => entry.sizeExponent()));
  const entries = mapped(vector, (entry) => (Math.abs(size) < 400 ? entry : entry.shift(-size)).approximate());
  const length = sign * Math.hypot(...entries);
  return mapped(entries, (entry) => entry / length + 0);
}

const BEYOND_DOUBLES = new Interval(Number.MAX_VALUE, Number.POSITIVE_INFINITY, undefined);

function leastSize({ lo, hi }: Interval): number {
  return Math.max(0, lo, -hi);
}

/**
 * Encloses a vector along an arc, from left to right and in the frame, whose greatest entry is about 1. `slopeOf` is
 * asked for the slopes that it does not know, which may be infinite.
 */
export function headingOf({ frame, arc }: Span, slopeOf: (axis: number) => Interval, precision = DOUBLE): Interval[] {
  const one = Interval.ONE.withPrecision(precision);
  if (isVertical(arc)) return [Interval.ZERO, one];
  const slopes = mapped(frame.rows, (_, axis) => {
    if (axis === 0) return one;
    return arc.rangeOver === undefined && arc.direction(axis) === 0 ? Interval.ZERO : slopeOf(axis);
  });
  const steepest = slopes.reduce((a, b) => (leastSize(b) > leastSize(a) ? b : a));
  const sign = steepest.sign() as number;
  const size = steepest.isInfinite() ? BEYOND_DOUBLES : steepest.signed(sign);
  return mapped(slopes, (slope) => (slope === steepest ? one.signed(sign) : slope.div(size)));
}

/** The unit tangent in the edge's direction, if some slopes give that to `bits` bits. */
export function tangentBySlopes(span: Span, slopeOf: (axis: number) => Interval, bits: number): number[] | undefined {
  const heading = headingOf(span, slopeOf);
  if (!heading.every(({ lo, hi }) => hi - lo <= 2 ** -bits)) return undefined;
  return unitOf(span.frame.boxToJob(heading), span.direction);
}

/** The same at an end of the span, from the slopes of the arc's own end. Undefined if that lies elsewhere. */
export function tangentAtEnd(span: Span, side: Side, bits: number): number[] | undefined {
  if (span.levelAt(side).points.length === 0 && span.arc.shape !== "straight") return undefined;
  const tangentAt = (end: Sample): number[] | undefined => tangentBySlopes(span, (axis) => end.slope(axis), bits);
  const end = span.arc.whole[side];
  return tangentAt(end) ?? tangentAt(end.sharper?.() ?? end);
}

/** The same for a sample that is no end of its arc, where enough precision always gives it. */
export function tangentInside(span: Span, sample: Sample, bits: number): number[] {
  for (; ; sample.sharpen()) {
    checkDeadline();
    const tangent = tangentBySlopes(span, (axis) => sample.slope(axis), bits);
    if (tangent !== undefined) return tangent;
  }
}
