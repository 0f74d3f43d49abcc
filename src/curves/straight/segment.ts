import { greater, type Sign, signOf } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import type { Arc, Cut, Point, Sample, Source } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import { mapped } from "../../support/lists.js";

/** A point whose coordinates are `numerators` over one positive `denominator`. */
export class RationalPoint implements Point {
  readonly isFinite = true;
  private readonly inDoubles: Interval[] = [];

  constructor(
    readonly numerators: readonly bigint[],
    readonly denominator: bigint,
  ) {}

  enclose(axis: number, precision: number): Interval {
    if (precision > DOUBLE) return Interval.fraction(this.numerators[axis], this.denominator, precision);
    this.inDoubles[axis] ??= Interval.fraction(this.numerators[axis], this.denominator, DOUBLE);
    return this.inDoubles[axis].isBounded() ? this.inDoubles[axis] : this.enclose(axis, nextPrecision(DOUBLE));
  }

  /** The way to another point on one axis, times both denominators. */
  stepTo(other: RationalPoint, axis: number): bigint {
    return other.numerators[axis] * this.denominator - this.numerators[axis] * other.denominator;
  }

  /** Orders by x, and then by y. */
  compare(other: RationalPoint): Sign {
    return signOf(other.stepTo(this, 0)) || signOf(other.stepTo(this, 1));
  }
}

export interface SegmentCut extends Cut {
  readonly at: RationalPoint;
}

/** The point at the fraction `steps`/2^`bits` of the way from the left end. */
class SegmentSample implements Sample {
  readonly isFinite = true;
  precision = DOUBLE;

  constructor(
    private readonly segment: Segment,
    readonly steps: bigint,
    readonly bits: bigint,
    private readonly at: RationalPoint,
  ) {}

  get point(): Point | undefined {
    return this.bits === 0n ? this.at : undefined;
  }

  value(axis: number): Interval {
    return this.at.enclose(axis, this.precision);
  }

  slope(axis: number): Interval {
    const { left, right } = this.segment;
    return Interval.fraction(left.stepTo(right, axis), left.stepTo(right, 0), this.precision);
  }

  sharpen(): void {
    this.precision = nextPrecision(this.precision);
  }
}

/** The simplest kind of arc: the straight piece between two different rational points. */
export class Segment implements Arc<SegmentSample> {
  readonly whole: Piece<SegmentSample>;
  readonly source: Source;
  readonly shape = "straight";
  readonly guide = undefined;
  readonly left: RationalPoint;
  readonly right: RationalPoint;
  private readonly directions: readonly Sign[];

  constructor(from: RationalPoint, to: RationalPoint, part: number) {
    this.source = { part, direction: from.compare(to) < 0 ? 1 : -1 };
    [this.left, this.right] = this.source.direction > 0 ? [from, to] : [to, from];
    this.directions = mapped(from.numerators, (_, axis) => signOf(this.left.stepTo(this.right, axis)));
    const first = new SegmentSample(this, 0n, 0n, this.left);
    this.whole = new Piece(this, first, new SegmentSample(this, 1n, 0n, this.right));
  }

  direction(axis: number): Sign {
    return this.directions[axis];
  }

  middleOf(piece: Piece<SegmentSample>): SegmentSample {
    const { left, right } = this;
    const bits = 1n + greater(piece.left.bits, piece.right.bits);
    const steps =
      ((piece.left.steps << (bits - piece.left.bits)) + (piece.right.steps << (bits - piece.right.bits))) / 2n;
    const numerators = mapped(
      left.numerators,
      (start, axis) => ((start * right.denominator) << bits) + steps * left.stepTo(right, axis),
    );
    const middle = new RationalPoint(numerators, (left.denominator * right.denominator) << bits);
    return new SegmentSample(this, steps, bits, middle);
  }

  precedes(first: SegmentSample, second: SegmentSample): boolean {
    return first.steps << second.bits < second.steps << first.bits;
  }

  split(cuts: readonly SegmentCut[]): Segment[] {
    const { part, direction } = this.source;
    const points = [this.left, this.right, ...mapped(cuts, ({ at }) => at)]
      .sort((a, b) => direction * a.compare(b))
      .filter((point, i, all) => i === 0 || point.compare(all[i - 1]) !== 0);
    return mapped(points.slice(1), (to, i) => new Segment(points[i], to, part));
  }
}
