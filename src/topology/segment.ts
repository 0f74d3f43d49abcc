import { Interval } from "../arithmetic/interval.js";
import { checkDeadline } from "../deadline.js";
import type { Arc } from "./arc.js";
import { Sample } from "./sample.js";
import {
  bracketInDoubles,
  estimateFraction,
  FIRST_LEAP,
  interpolatedTrials,
  middleParameter,
  parameterScale,
} from "./trial-parameters.js";

interface Summary {
  readonly stamp: number;
  readonly slopes: Interval;
  readonly extent: number;
}

/** The piece of an arc between two samples. Since the arc is monotone, their values enclose all of its values. */
export class Segment {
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
  ) {}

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
    if (!left.isFinite() || !right.isFinite()) return;
    const slopes = this.slopes();
    const turn = right.slope().sub(left.slope());
    const sag =
      turn.sign() === undefined ? Number.NEGATIVE_INFINITY : turn.sizeExponent() + this.range(0).widthExponent();
    for (const end of [left, right]) {
      const noise = Math.max(end.value(1).widthExponent(), end.value(0).widthExponent() + slopes.sizeExponent());
      if (noise > sag - 6 && slopes.isBounded() && end.precision < 100 + 2 * this.depth) end.sharpen();
    }
  }

  halves(): readonly [Segment, Segment] {
    if (this.children === undefined) {
      const { arc, left, right } = this;
      const middle = Sample.at(arc, middleParameter(this));
      const boldness = this.depth > 0 ? FIRST_LEAP : 0;
      // Toward infinite t the steps grow with the depth, and the depth with them.
      const depth = (end: Sample): number => this.depth + 1 + (end.t.isInfinite() ? this.depth >> 2 : 0);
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
    const [first, second] = this.halves().map((half) => half.sharpen(key));
    const side = this.sideOf(first.right, key, target);
    if (side !== 0) return side < 0 ? second : first;
    let { left, right } = this;
    if (this.sideOf(left, key, target) < 0) {
      let before = first;
      while (this.sideOf(before.right, key, target) >= 0) before = before.halves()[0].sharpen(key);
      left = before.right;
    }
    if (this.sideOf(right, key, target) > 0) {
      let after = second;
      while (this.sideOf(after.left, key, target) <= 0) after = after.halves()[1].sharpen(key);
      right = after.left;
    }
    return new Segment(this.arc, left, right, this.depth + 1, FIRST_LEAP);
  }

  /** The smallest of the halves already made that still keeps all points over `target`. It costs no new sample. */
  knownToward(target: Interval): Segment {
    if (this.children === undefined) return this;
    const side = this.sideOf(this.children[0].right, 0, target);
    return side === 0 ? this : this.children[side < 0 ? 1 : 0].knownToward(target);
  }

  /** An estimate of the t at which function `key` has `value`. */
  estimateParameter(key: number, value: Interval): Interval {
    const estimate = estimateFraction(this, key, value.middle());
    const t = estimate && parameterScale(this)(estimate.fraction.middle());
    if (!t?.isBounded()) return middleParameter(this);
    // A short decimal that fits as well is the better guess: 0 is not shown as −5e-17.
    const short = Interval.point(Math.round(t.approximate() * 1e6) / 1e6 + 0);
    const fits = Math.abs(short.lo - t.approximate()) < 1e-13 && this.left.t.hull(this.right.t).overlaps(short);
    return fits && !short.overlaps(this.left.t) && !short.overlaps(this.right.t) ? short : t.middle();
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
    for (const t of trials) {
      const isRising = this.arc.orientation > 0;
      if (!(isRising ? left : right).t.isBelow(t) || !t.isBelow((isRising ? right : left).t)) continue;
      const sample = Sample.at(this.arc, t, precision);
      const side = this.sideOf(sample, key, target);
      if (side < 0) left = sample;
      if (side > 0) right = sample;
    }
    if (left === this.left && right === this.right) return undefined;
    // Unless it gained about what it set out to, a halving comes next. That is what guarantees progress.
    const gain = this.left.t.hull(this.right.t).widthExponent() - left.t.hull(right.t).widthExponent();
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
