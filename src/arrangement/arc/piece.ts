import type { Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import type { Arc, Sample } from "./arc.js";

interface Summary {
  /** The sum of the ends' precisions when it was made. */
  readonly stamp: number;
  readonly slopes: Interval;
}

/** The bits that a first leap tries to gain. Each success doubles them. */
export const FIRST_LEAP = 3;

/** The stretch of an arc between two samples. Since the arc is monotone, their values enclose all of its values. */
export class Piece<S extends Sample = Sample> {
  private children: readonly [Piece<S>, Piece<S>] | undefined = undefined;
  /** A bit for each axis on which `sharpen` has been done. */
  private sharpAxes = 0;
  private summary: Summary | undefined = undefined;

  /** `depth` is about the number of halvings that led here. With a `boldness` of 0 it is halved before any leap. */
  constructor(
    readonly arc: Arc<S>,
    readonly left: S,
    readonly right: S,
    readonly depth = 0,
    readonly boldness = 0,
  ) {}

  range(axis: number): Interval {
    if (axis > 1 && this.arc.rangeOver !== undefined) return this.arc.rangeOver(this, axis);
    return this.left.value(axis).hull(this.right.value(axis));
  }

  slopes(axis = 1): Interval {
    if (axis !== 1) return this.findSlopes(axis);
    const stamp = this.left.precision + this.right.precision;
    if (this.summary?.stamp !== stamp) this.summary = { stamp, slopes: this.findSlopes(1) };
    return this.summary.slopes;
  }

  /** The exponent of the larger side of its box. */
  extent(): number {
    return Math.max(this.range(0).widthExponent(), this.range(1).widthExponent());
  }

  isFinite(): boolean {
    return this.left.isFinite && this.right.isFinite;
  }

  /** The end at which `axis` is least. */
  lowEnd(axis: number): S {
    return this.arc.direction(axis) < 0 ? this.right : this.left;
  }

  highEnd(axis: number): S {
    return this.arc.direction(axis) < 0 ? this.left : this.right;
  }

  /** True proves that a sample of its arc lies strictly inside it. */
  holds(sample: S): boolean {
    return this.arc.precedes(this.left, sample) && this.arc.precedes(sample, this.right);
  }

  /** Sharpens its ends until their errors on `axis` are small beside its own size. */
  sharpen(axis: number): this {
    if ((this.sharpAxes >> axis) & 1) return this;
    for (let end = this.blurredEnd(axis); end !== undefined; end = this.blurredEnd(axis)) {
      checkDeadline();
      end.sharpen();
    }
    this.sharpAxes |= 1 << axis;
    return this;
  }

  halves(): readonly [Piece<S>, Piece<S>] {
    if (this.children === undefined) {
      const { arc, left, right, depth } = this;
      const middle = arc.middleOf(this);
      const boldness = depth > 0 ? FIRST_LEAP : 0;
      const first = new Piece(arc, left, middle, depth + (arc.guide?.halvings?.(this, left, middle) ?? 1), boldness);
      const second = new Piece(arc, middle, right, depth + (arc.guide?.halvings?.(this, right, middle) ?? 1), boldness);
      this.children = [first.sharpen(0).sharpen(1), second.sharpen(0).sharpen(1)];
    }
    return this.children;
  }

  /**
   * A piece of this one that keeps all its points at which `axis`, which is not constant, lies in `target`.
   * Repeated, it closes in on those points; with a guide, quadratically in the end.
   */
  toward(axis: number, target: Interval): Piece<S> {
    checkDeadline();
    this.sharpen(0).sharpen(1).sharpen(axis);
    const leapt = this.children === undefined && this.boldness > 0 ? this.leap(axis, target) : undefined;
    if (leapt !== undefined) return leapt;
    const [first, second] = this.halves();
    first.sharpen(axis);
    second.sharpen(axis);
    const side = this.sideOf(first.right, axis, target);
    if (side !== 0) return side < 0 ? second : first;
    const needed = target.intersect(this.range(axis)).widthExponent();
    const left = first.trimmed(0, axis, target, needed);
    const right = second.trimmed(1, axis, target, needed);
    return new Piece(this.arc, left, right, this.depth + 1, FIRST_LEAP);
  }

  /** The smallest of the halves already made that keeps all points whose x lies in `target`. It costs no sample. */
  knownToward(target: Interval): Piece<S> {
    if (this.children === undefined) return this;
    const side = this.sideOf(this.children[0].right, 0, target);
    return side === 0 ? this : this.children[side < 0 ? 1 : 0].knownToward(target);
  }

  private findSlopes(axis: number): Interval {
    return this.arc.slopesOver?.(this, axis) ?? this.left.slope(axis).hull(this.right.slope(axis));
  }

  /** −1 if `sample` is surely left of where `axis` lies in `target`, 1 if surely right, and else 0. */
  private sideOf(sample: S, axis: number, target: Interval): number {
    const value = sample.value(axis);
    if (value.isBelow(target)) return -this.arc.direction(axis);
    return target.isBelow(value) ? this.arc.direction(axis) : 0;
  }

  /** For a half whose inner end is at `target`: a sample that may replace its outer end, which is left for index 0. */
  private trimmed(index: 0 | 1, axis: number, target: Interval, neededWidth: number): S {
    const beyond = 2 * index - 1;
    const outer = index === 0 ? this.left : this.right;
    if (this.sideOf(outer, axis, target) !== beyond) return outer;
    for (let piece: Piece<S> = this; ; piece = piece.halves()[index].sharpen(axis)) {
      const inner = index === 0 ? piece.right : piece.left;
      if (this.sideOf(inner, axis, target) === beyond) return inner;
      // The target may reach almost to the end, and then there is little to gain.
      if (piece.range(axis).widthExponent() < neededWidth - 3) return outer;
    }
  }

  /** Cuts at those of the guide's samples that are proved to lie beside the target. Undefined if none is. */
  private leap(axis: number, target: Interval): Piece<S> | undefined {
    const { arc } = this;
    if (arc.guide === undefined) return undefined;
    const { samples, bits } = arc.guide.leap(this, axis, target);
    let { left, right } = this;
    for (const sample of samples) {
      if (!arc.precedes(left, sample) || !arc.precedes(sample, right)) continue;
      const side = this.sideOf(sample, axis, target);
      if (side < 0) left = sample;
      if (side > 0) right = sample;
    }
    if (left === this.left && right === this.right) return undefined;
    // Unless it gained about what it set out to, a halving comes next. That is what guarantees progress.
    const gain = arc.guide.bitsGained(this, left, right);
    const hasSucceeded = gain >= Math.max(1, (bits ?? FIRST_LEAP) - 3);
    const depth = this.depth + Math.max(1, Math.min(gain, bits ?? gain));
    return new Piece(arc, left, right, depth, hasSucceeded ? 2 * (bits ?? gain) + 1 : 0);
  }

  private blurredEnd(axis: number): S | undefined {
    const { left, right } = this;
    const from = left.value(axis);
    const to = right.value(axis);
    if (from.isInfinite() || to.isInfinite()) {
      const value = from.isInfinite() ? to : from;
      const isSharp = value.isBounded() && value.widthExponent() <= Math.max(value.sizeExponent(), 0) - 4;
      if (isSharp || value.isInfinite()) return undefined;
      return from.isInfinite() ? right : left;
    }
    const span = to.sub(from);
    if (span.isBounded() && span.sign() !== undefined && span.widthExponent() <= span.sizeExponent() - 4)
      return undefined;
    const leftError = from.widthExponent();
    const rightError = to.widthExponent();
    if (axis > 1 && this.arc.rangeOver !== undefined) return undefined;
    if (this.arc.direction(axis) === 0) {
      // A constant coordinate has no size of its own, so it follows the other one.
      const size = axis > 1 ? Number.POSITIVE_INFINITY : this.range(1 - axis).widthExponent();
      if (span.isBounded() && Math.max(leftError, rightError) <= size - 4) return undefined;
    }
    if (leftError === rightError) return left.precision <= right.precision ? left : right;
    return leftError > rightError ? left : right;
  }
}
