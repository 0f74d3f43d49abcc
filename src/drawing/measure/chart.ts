/**
 * A span as a function of one parameter, for any family of curves. The parameter is the share of the distance that has
 * been gone; see locator.ts. It starts slowly at a singular end, which makes an ordinary cusp a smooth function of it.
 * Every answer is enclosed and then settled, so it is proved, and the same whatever was asked before.
 */
import { exactCombination } from "../../arithmetic/exact.js";
import { Interval } from "../../arithmetic/interval.js";
import { mapped } from "../../support/lists.js";
import { areBounded, rangesOf } from "../dots.js";
import type { Side, Span } from "../geometry/span.js";
import { Locator, Odometer } from "./locator.js";
import { settled, settledExponent } from "./settle.js";

/** Points and tangents have this many bits of the span's size and of 1. */
const BITS = 58;
/** A curvature is the turn over a stretch that is so many bits shorter than the way from the nearer end. */
const STRETCH_BITS = 60;

/** A point of a span by the share of its distance from one end. */
export interface Spot {
  readonly side: Side;
  /** Exact, and between 0 and about 1/2. */
  readonly gone: Interval;
}

/** A point of an arc by one of its coordinates in the frame, which need not be met more closely than 2^error. */
export interface Mark {
  readonly axis: number;
  readonly value: Interval;
  readonly error: number;
}

const sum = (terms: readonly Interval[]): Interval => terms.reduce((a, b) => a.add(b));
const norm = (vector: readonly Interval[]): Interval => sum(mapped(vector, (entry) => entry.mul(entry))).sqrt();
const doubles = (points: readonly Interval[]): number[] => mapped(points, (point) => point.approximate());
const difference = (from: readonly Interval[], to: readonly Interval[]): Interval[] =>
  mapped(to, (entry, axis) => entry.sub(from[axis]));

/** The size of the cross product, which in the plane has a sign. */
function turnBetween(v: readonly Interval[], w: readonly Interval[]): Interval {
  const minor = (i: number, j: number): Interval => v[i].mul(w[j]).sub(v[j].mul(w[i]));
  return v.length === 2 ? minor(0, 1) : norm([minor(0, 1), minor(1, 2), minor(2, 0)]);
}

export class Chart {
  /** The whole distance is about 2^scale. */
  readonly scale: number;
  private readonly odometer: Odometer;

  constructor(
    private readonly span: Span,
    private readonly isSingular: Readonly<Record<Side, boolean>>,
  ) {
    this.odometer = new Odometer(span);
    const rough = span.extent(4).sizeExponent();
    this.scale = settledExponent((bits) => this.wholeDistance(rough - bits - 4));
  }

  /** For a parameter that is `share` > 0 from one end. */
  spotAt(side: Side, share: Interval): Spot {
    const near = this.isSingular[side] ? 0 : 1;
    const far = this.isSingular[side === "left" ? "right" : "left"] ? 0 : 1;
    const terms = mapped([near + far - 2, 3 - 2 * near - far, near, 0], Interval.point);
    const exact = share.withPrecision(Number.POSITIVE_INFINITY);
    return { side, gone: terms.reduce((gone, term) => gone.mul(exact).add(term), Interval.ZERO).simplest() };
  }

  /** The left end, in the job's coordinates. */
  origin(): number[] {
    return this.settledPoint((error) => this.endAt("left", error));
  }

  /** From the left end to a spot, or to the right end. */
  offsetAt(spot?: Spot): number[] {
    const locator = spot && this.locatorOf(spot);
    const point = (error: number): Interval[] => locator?.point(error) ?? this.endAt("right", error);
    return this.settledPoint((error) => difference(this.endAt("left", error), point(error)));
  }

  /** Of length 1, in the direction of the edge. */
  tangentAt(spot: Spot): number[] {
    const { frame, direction } = this.span;
    const locator = this.locatorOf(spot);
    const unit = (error: number): Interval[] => {
      const velocity = frame.boxToJob(locator.velocity(error));
      const speed = norm(velocity).signed(direction);
      return mapped(velocity, (entry) => entry.div(speed));
    };
    return doubles(settled(unit, -BITS));
  }

  /** In the plane it is positive where the edge bends to the left. Below 2^least its error no longer shrinks with it. */
  curvatureAt(spot: Spot, least: number): number {
    const { frame, direction } = this.span;
    const { side, gone } = spot;
    const share = exactCombination([2 ** -STRETCH_BITS], [gone]);
    const locators = mapped([gone, exactCombination([1, 1], [gone, share])], (own) =>
      this.locatorOf({ side, gone: own }),
    );
    const sign = frame.dimension === 2 ? direction * (side === "left" ? 1 : -1) : 1;
    const curvature = (error: number): Interval => {
      const turnError = error + this.scale + share.sizeExponent();
      const [v, w] = mapped(locators, (locator) => frame.boxToJob(locator.velocity(turnError)));
      const turn = turnBetween(v, w).signed(sign);
      const bits = Math.max(turn.sizeExponent() - turnError, 0) + 8;
      return turn.div(
        norm(v)
          .pow(3)
          .mul(this.wholeDistance(this.scale - bits))
          .mul(share),
      );
    };
    const size = settledExponent((bits) => curvature(least - bits), least);
    return settled((error) => [curvature(error)], size - BITS + 2)[0].approximate();
  }

  /** Far more closely than doubles tell, by the coordinate that changes fastest there. */
  markAt(spot: Spot): Mark {
    const locator = this.locatorOf(spot);
    const speeds = mapped(doubles(settled((error) => locator.velocity(error), -4)), Math.abs);
    const axis = this.odometer.axes.reduce((best, other) => (speeds[other] > speeds[best] ? other : best));
    const error = this.scale + spot.gone.sizeExponent() - BITS - 4;
    const [value] = settled((own) => [locator.point(own)[axis]], error);
    return { axis, value, error };
  }

  private settledPoint(inFrame: (error: number) => Interval[]): number[] {
    return doubles(settled((error) => this.span.frame.boxToJob(inFrame(error)), this.scale - BITS));
  }

  /** Encloses one end in the frame, within 2^error. */
  private endAt(side: Side, error: number): Interval[] {
    const [vertex, level] = [this.span[side], this.span.levelAt(side)];
    for (; ; vertex.refine()) {
      const ranges = rangesOf(vertex, level, this.span.frame.dimension);
      if (!areBounded(ranges) || ranges.some((range) => range.widthExponent() > error)) continue;
      const precision = Math.max(112, ...mapped(ranges, (range) => range.sizeExponent() - error + 16));
      return mapped(ranges, (range) => range.withPrecision(precision));
    }
  }

  private distanceAt(side: Side, error: number): Interval {
    const end = this.endAt(side, error - 2);
    return this.odometer.distanceOf((axis) => end[axis]);
  }

  private wholeDistance(error: number): Interval {
    return this.distanceAt("right", error).sub(this.distanceAt("left", error));
  }

  private locatorOf({ side, gone }: Spot): Locator {
    return new Locator(this.odometer, this.scale, (error) => {
      const step = this.wholeDistance(Math.min(error - 3 - gone.sizeExponent(), this.scale)).mul(gone);
      return this.distanceAt(side, error - 2).add(step.signed(side === "left" ? 1 : -1));
    });
  }
}
