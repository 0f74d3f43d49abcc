/**
 * Finds the point of an arc at a given distance. The distance of a point is the sum of its coordinates in the frame,
 * each with the sign that makes it rise along the arc. A height that is not monotone does not count.
 */
import { type Interval, widestExponent } from "../../arithmetic/interval.js";
import type { Sample } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { headingOf, type Span, valuesOf } from "../geometry/span.js";

/** The halves down to this depth are kept, since all searches on an arc start with them. */
const SHARED_DEPTH = 6;

export class Odometer {
  readonly signs: readonly number[];
  /** Those that count. */
  readonly axes: readonly number[];
  readonly whole: Piece;

  constructor(readonly span: Span) {
    const { arc, frame } = span;
    this.signs = mapped(frame.rows, (_, axis) => (axis > 1 && arc.rangeOver ? 0 : arc.direction(axis)));
    this.axes = [...this.signs.keys()].filter((axis) => this.signs[axis] !== 0);
    this.whole = new Piece(arc, arc.whole.left, arc.whole.right);
  }

  /** Also of a step or a velocity. */
  distanceOf(coordinate: (axis: number) => Interval): Interval {
    const terms = mapped(this.axes, (axis) => coordinate(axis).signed(this.signs[axis]));
    return terms.reduce((sum, term) => sum.add(term));
  }

  /** Encloses the derivative of each coordinate by the distance, all along a piece. */
  velocityOver(piece: Piece): Interval[] {
    const heading = headingOf(
      this.span,
      (axis) => piece.slopes(axis),
      Math.max(piece.left.precision, piece.right.precision),
    );
    const pace = this.distanceOf((axis) => heading[axis]);
    return mapped(heading, (entry) => entry.div(pace));
  }
}

/** One point of an arc. Its piece always holds it. */
export class Locator {
  private piece: Piece;

  /** `targetOf` encloses the point's distance within 2^error. The span is about 2^scale long. */
  constructor(
    private readonly odometer: Odometer,
    private readonly scale: number,
    private readonly targetOf: (error: number) => Interval,
  ) {
    this.piece = odometer.whole;
  }

  /** In the frame, within 2^error. The velocity is about even over a short piece, which so needs half of the bits. */
  point(error: number): Interval[] {
    const { odometer } = this;
    const target = this.targetOf(error - 4);
    for (let length = Math.floor((this.scale + error) / 2) - 4; ; length = this.nextLength(Number.POSITIVE_INFINITY)) {
      this.narrow(length);
      const { piece } = this;
      const values = valuesOf(piece.left, odometer.span.frame, error - 4);
      const start = mapped(values, (value) => value.withPrecision(Math.max(value.precision, target.precision)));
      const step = target.sub(odometer.distanceOf((axis) => start[axis]));
      const point = mapped(odometer.velocityOver(piece), (speed, axis) => start[axis].add(step.mul(speed)));
      if (widestExponent(point) <= error) return point;
      if (length < error) return mapped(point, (_, axis) => piece.range(axis).withPrecision(target.precision));
    }
  }

  /** In the frame, within 2^error. */
  velocity(error: number): Interval[] {
    this.narrow(this.scale - SHARED_DEPTH);
    for (;;) {
      const velocity = this.odometer.velocityOver(this.piece);
      const width = widestExponent(velocity);
      if (width <= error) return velocity;
      const coarse = [this.piece.left, this.piece.right].filter(({ precision }) => precision < 16 - error);
      const blurred = coarse.filter(({ precision }) => width < 16 - precision);
      for (const end of blurred) end.sharpen();
      if (blurred.length === 0) this.narrow(this.nextLength(width - error + 2));
    }
  }

  /** The exponent of the piece's length on each axis that counts. */
  private lengths(): number[] {
    return mapped(this.odometer.axes, (axis) => this.piece.sharpen(axis).range(axis).widthExponent());
  }

  /** Shorter by so many bits, unless that is more than a leap can gain. */
  private nextLength(bits: number): number {
    const length = Math.max(...this.lengths());
    return length - Math.min(bits, this.scale - length);
  }

  /** Makes the piece no longer than 2^length. */
  private narrow(length: number): void {
    const target = this.targetOf(length - 8);
    for (;;) {
      checkDeadline();
      const lengths = this.lengths();
      const longest = Math.max(...lengths);
      if (longest <= length) return;
      const axis = this.odometer.axes[lengths.indexOf(longest)];
      if (this.piece.depth < SHARED_DEPTH || !this.leap(target, axis, length)) this.halve(target, axis);
    }
  }

  /** A step of the interval Newton method. False if that would gain too little. */
  private leap(target: Interval, axis: number, length: number): boolean {
    const { arc, left, right, depth, boldness } = this.piece;
    if (!this.piece.isFinite()) return false;
    const range = this.rangeBesideEnd(target, axis, length) ?? this.rangeFrom(left, target, axis);
    const gain = this.piece.range(axis).widthExponent() - range.widthExponent();
    if (!(gain > 4)) return false;
    const goal = Math.max(range.widthExponent() + 3, length);
    const needed = Math.min(gain, this.piece.range(axis).widthExponent() - length + 3);
    this.piece = new Piece(arc, left, right, depth, boldness === 0 ? 0 : needed);
    while (this.piece.range(axis).widthExponent() > goal) this.piece = this.piece.toward(axis, range);
    return true;
  }

  private rangeFrom(sample: Sample, target: Interval, axis: number): Interval {
    return sample.value(axis).add(this.gapFrom(sample, target).mul(this.odometer.velocityOver(this.piece)[axis]));
  }

  /** For a point that is very near an end of the arc, where slopes may tell nothing. No coordinate outruns the distance. */
  private rangeBesideEnd(target: Interval, axis: number, length: number): Interval | undefined {
    const near = this.piece.range(axis).widthExponent() - 8;
    const end = [this.piece.left, this.piece.right].find(
      (own) => own.point && this.gapFrom(own, target).sizeExponent() < near,
    );
    if (end === undefined) return undefined;
    let gap = this.gapFrom(end, target);
    for (; gap.widthExponent() > Math.max(gap.sizeExponent(), length) - 4; gap = this.gapFrom(end, target))
      end.sharpen();
    return end.value(axis).add(gap.hull(gap.neg()));
  }

  /** No coordinate changes faster than the distance, which places the point if it is too near the cut to tell. */
  private halve(target: Interval, axis: number): void {
    const { arc, left, right, depth, boldness } = this.piece;
    const piece = depth < SHARED_DEPTH ? this.piece : new Piece(arc, left, right, depth, boldness);
    const [first, second] = piece.halves();
    const cut = first.right;
    const enough = Math.max(piece.range(axis).widthExponent() - 8, target.widthExponent() + 2);
    let gap = this.gapFrom(cut, target);
    while (gap.sign() === undefined && !(gap.isBounded() && gap.widthExponent() <= enough)) {
      cut.sharpen();
      gap = this.gapFrom(cut, target);
    }
    if (gap.sign() === undefined) this.piece = piece.toward(axis, cut.value(axis).add(gap.hull(gap.neg())));
    else this.piece = gap.sign() === 1 ? second : first;
  }

  private gapFrom(sample: Sample, target: Interval): Interval {
    return target.sub(this.odometer.distanceOf((axis) => sample.value(axis)));
  }
}
