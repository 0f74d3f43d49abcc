import { DOUBLE, type Interval } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import type { Anchor } from "../functions/anchor.js";
import type { Arc } from "./arc.js";
import { Sample } from "./sample.js";
import { bracketInDoubles } from "./secant.js";
import { FIRST_LEAP, interpolatedTrials, middlePosition } from "./trial-parameters.js";

function anchorBetween(left: Sample, right: Sample): Anchor | undefined {
  if (left.near !== undefined && right.near !== undefined) {
    return left.near.anchor === right.near.anchor ? left.near.anchor : undefined;
  }
  return left.t.isInfinite() || right.t.isInfinite() ? undefined : (left.near ?? right.near)?.anchor;
}

/** True proves that `sample` lies strictly between the other two on their arc. */
function isBetween(left: Sample, sample: Sample, right: Sample): boolean {
  const [first, last] = sample.arc.orientation > 0 ? [left, right] : [right, left];
  return first.precedes(sample) && sample.precedes(last);
}

interface Summary {
  readonly stamp: number;
  readonly slopes: Interval;
  readonly extent: number;
}

/** The piece of an arc between two samples. Since the arc is monotone, their values enclose all of its values. */
export class Segment {
  /** Where its positions are measured from. Without one they are values of t. */
  readonly anchor: Anchor | undefined;
  private children: readonly [Segment, Segment] | undefined = undefined;
  private sharpKeys = 0;
  /** What was found when the ends' precisions had the sum `stamp`. */
  private known: Summary | undefined = undefined;

  /** `depth` is about the number of halvings of t that led here. */
  constructor(
    readonly arc: Arc,
    readonly left: Sample,
    readonly right: Sample,
    readonly depth: number,
    private readonly boldness: number,
  ) {
    this.anchor = anchorBetween(left, right);
  }

  /** The values of function `key`. */
  range(key: number): Interval {
    return this.left.value(key).hull(this.right.value(key));
  }

  slopes(key = 1): Interval {
    return key === 1 ? this.summary().slopes : this.left.slope(key).hull(this.right.slope(key));
  }

  /** The exponent of the larger side of its box. */
  get extent(): number {
    return this.summary().extent;
  }

  /** The end at which function `key` is least. */
  lowEnd(key: number): Sample {
    return this.arc.direction(key) < 0 ? this.right : this.left;
  }

  highEnd(key: number): Sample {
    return this.arc.direction(key) < 0 ? this.left : this.right;
  }

  /** Sharpens its ends until their errors in function `key` are small beside its own extent. */
  sharpen(key: number): this {
    if ((this.sharpKeys >> key) & 1) return this;
    for (let blurred = this.blurredEnd(key); blurred !== undefined; blurred = this.blurredEnd(key)) {
      checkDeadline();
      blurred.sharpen();
    }
    this.sharpKeys |= 1 << key;
    return this;
  }

  /** Sharpens its ends once if rounding, not curvature, is what blurs its position across its own direction. */
  denoise(): void {
    const { left, right } = this;
    if (!left.isFinite() || !right.isFinite()) {
      const end = left.slope().widthExponent() > right.slope().widthExponent() ? left : right;
      if (left.slope().overlaps(right.slope()) && !this.arc.track.isStraight && this.maySharpen(end)) end.sharpen();
      return;
    }
    const slopes = this.slopes();
    const turn = right.slope().sub(left.slope());
    const sag =
      turn.sign() === undefined ? Number.NEGATIVE_INFINITY : turn.sizeExponent() + this.range(0).widthExponent();
    for (const end of [left, right]) {
      const noise = Math.max(end.value(1).widthExponent(), end.value(0).widthExponent() + slopes.sizeExponent());
      if (noise > sag - 6 && slopes.isBounded() && this.maySharpen(end)) end.sharpen();
    }
  }

  private maySharpen(end: Sample): boolean {
    return end.precision < 100 + 2 * this.depth;
  }

  halves(): readonly [Segment, Segment] {
    if (this.children === undefined) {
      const { arc, left, right } = this;
      const position = middlePosition(this);
      const middle = this.plainSampleNear(position, DOUBLE) ?? Sample.at(arc, this.anchor, position, DOUBLE);
      const boldness = this.depth > 0 ? FIRST_LEAP : 0;
      const depth = (end: Sample): number => this.depth + this.halvingsBetween(end, middle);
      this.children = [
        new Segment(arc, left, middle, depth(left), boldness).sharpen(0).sharpen(1),
        new Segment(arc, middle, right, depth(right), boldness).sharpen(0).sharpen(1),
      ];
    }
    return this.children;
  }

  /**
   * A piece of this segment that keeps all its points at which function `key` lies in `target`.
   * Repeated, it closes in on those points, quadratically in the end.
   */
  toward(key: number, target: Interval): Segment {
    checkDeadline();
    this.sharpen(0).sharpen(1).sharpen(key);
    const leap = this.children === undefined && this.boldness > 0 ? this.leap(key, target) : undefined;
    if (leap !== undefined) return leap;
    const [first, second] = mapped(this.halves(), (half) => half.sharpen(key));
    const side = this.sideOf(first.right, key, target);
    if (side !== 0) return side < 0 ? second : first;
    const needed = target.intersect(this.range(key)).widthExponent();
    return new Segment(
      this.arc,
      first.trimmed(0, key, target, needed),
      second.trimmed(1, key, target, needed),
      this.depth + 1,
      FIRST_LEAP,
    );
  }

  /** For a half whose inner end is at `target`: a sample that may replace its outer end, which is left for index 0. */
  private trimmed(index: 0 | 1, key: number, target: Interval, neededWidth: number): Sample {
    const beyond = 2 * index - 1;
    const outer = index === 0 ? this.left : this.right;
    if (this.sideOf(outer, key, target) !== beyond) return outer;
    for (let piece: Segment = this; ; piece = piece.halves()[index].sharpen(key)) {
      const inner = index === 0 ? piece.right : piece.left;
      if (this.sideOf(inner, key, target) === beyond) return inner;
      // The target may reach almost to the end, and then there is little to gain.
      if (piece.range(key).widthExponent() < neededWidth - 3) return outer;
    }
  }

  /** The smallest of the halves already made that still keeps all points over `target`. It costs no new sample. */
  knownToward(target: Interval): Segment {
    if (this.children === undefined) return this;
    const side = this.sideOf(this.children[0].right, 0, target);
    return side === 0 ? this : this.children[side < 0 ? 1 : 0].knownToward(target);
  }

  /** True proves that a sample of its arc lies strictly inside it. */
  holds(sample: Sample): boolean {
    return isBetween(this.left, sample, this.right);
  }

  /** About how many halvings lead from this segment to its piece between `end` and `middle`. */
  private halvingsBetween(end: Sample, middle: Sample): number {
    // Toward infinite t the steps grow with the depth, and the depth with them.
    if (end.t.isInfinite()) return 1 + (this.depth >> 2);
    if (this.anchor === undefined) return 1;
    const gain = this.bitsGainedBy(end, middle);
    return Math.max(1, end.end !== undefined && end.isFinite() ? gain >> 1 : gain);
  }

  private bitsGainedBy(from: Sample, to: Sample): number {
    const { left, right, anchor } = this;
    const before = left.position(anchor).hull(right.position(anchor));
    const after = from.position(anchor).hull(to.position(anchor));
    if (!after.isBounded()) return 0;
    return (before.isBounded() ? before.widthExponent() : after.sizeExponent()) - after.widthExponent();
  }

  /** A sample with a dyadic t, which is cheaper to work with, if `position` is an offset and far from its anchor. */
  private plainSampleNear(position: Interval, precision: number): Sample | undefined {
    const { anchor } = this;
    if (anchor === undefined || position.fine !== undefined || anchor.isNear(position)) return undefined;
    const t = anchor.parameter(position, DOUBLE);
    const sample = t.isBounded() ? Sample.at(this.arc, undefined, t.middle(), precision) : undefined;
    return sample && this.holds(sample) ? sample : undefined;
  }

  private summary(): Summary {
    const { left, right } = this;
    const stamp = left.precision + right.precision;
    if (this.known?.stamp !== stamp) {
      const extent = Math.max(this.range(0).widthExponent(), this.range(1).widthExponent());
      this.known = { stamp, slopes: left.slope().hull(right.slope()), extent };
    }
    return this.known;
  }

  /** −1 if `sample` is surely left of where function `key` lies in `target`, 1 if surely right, and else 0. */
  private sideOf(sample: Sample, key: number, target: Interval): number {
    const value = sample.value(key);
    if (value.isBelow(target)) return -this.arc.direction(key);
    return target.isBelow(value) ? this.arc.direction(key) : 0;
  }

  /** Cuts just before and after where `target` seems to lie. Undefined if that gains nothing. */
  private leap(key: number, target: Interval): Segment | undefined {
    const bracket = bracketInDoubles(this, key, target);
    const { trials, bits } = bracket
      ? { trials: bracket, bits: FIRST_LEAP }
      : interpolatedTrials(this, key, target, this.boldness);
    let { left, right } = this;
    const precision = Math.max(left.precision, right.precision);
    for (const position of trials) {
      if (!position.isBounded() || (this.anchor !== undefined && position.sign() === undefined)) continue;
      const sample = this.plainSampleNear(position, precision) ?? Sample.at(this.arc, this.anchor, position, precision);
      if (!isBetween(left, sample, right)) continue;
      const side = this.sideOf(sample, key, target);
      if (side < 0) left = sample;
      if (side > 0) right = sample;
    }
    if (left === this.left && right === this.right) return undefined;
    // Unless it gained about what it set out to, a halving comes next. That is what guarantees progress.
    const gain = this.bitsGainedBy(left, right);
    const isBold = gain >= Math.max(1, bits - 3);
    const boldness = 2 * (bracket ? gain : bits) + 1;
    return new Segment(
      this.arc,
      left,
      right,
      this.depth + Math.max(1, bracket ? gain : Math.min(gain, bits)),
      isBold ? boldness : 0,
    );
  }

  private blurredEnd(key: number): Sample | undefined {
    const { left, right } = this;
    const from = left.value(key);
    const to = right.value(key);
    if (from.isInfinite() || to.isInfinite()) {
      const [end, value] = from.isInfinite() ? [right, to] : [left, from];
      if (value.isInfinite()) return undefined;
      return value.isBounded() && value.widthExponent() <= Math.max(value.sizeExponent(), 0) - 4 ? undefined : end;
    }
    if (this.arc.track.velocities[key] === undefined) return undefined;
    const span = to.sub(from);
    if (span.isBounded() && span.sign() !== undefined && span.widthExponent() <= span.sizeExponent() - 4)
      return undefined;
    const [leftError, rightError] = [from.widthExponent(), to.widthExponent()];
    if (leftError === rightError) return left.precision <= right.precision ? left : right;
    return leftError > rightError ? left : right;
  }
}
