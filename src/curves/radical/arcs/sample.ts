import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Sample } from "../../../arrangement/arc/arc.js";
import type { Anchor, Anchored } from "../functions/anchor.js";
import { scaledRoot } from "../functions/form.js";
import { Limit } from "../functions/limit.js";
import type { Quotient } from "../functions/quotient.js";
import type { ArcEnd, Breakpoint, Stretch } from "./stretch.js";

/**
 * A point of an arc, with enclosures that can be sharpened without end. It is an end of the arc, or its t is dyadic, or
 * its offset from an anchor is.
 */
export class RadicalSample implements Sample {
  readonly point: Breakpoint | undefined;
  readonly isFinite: boolean;
  private values: (Interval | undefined)[] | undefined = undefined;
  private slopes: (Interval | undefined)[] | undefined = undefined;
  private slopeLimits: Limit[] | undefined = undefined;
  /** t, to compute with at `precision`. */
  private parameter: Interval;
  private s: Interval | undefined = undefined;

  private constructor(
    readonly arc: Stretch,
    public t: Interval,
    readonly end: ArcEnd | undefined,
    public near: Anchored | undefined,
    public precision: number,
  ) {
    this.point = end?.point;
    this.isFinite = end === undefined || end.point.isFinite;
    this.parameter = near === undefined ? t.withPrecision(precision) : t;
  }

  /** Needs a dyadic `position` inside the arc's interval. It is t, or else the offset from `anchor`. */
  static at(arc: Stretch, anchor: Anchor | undefined, position: Interval, wanted: number): RadicalSample {
    const precision = Math.max(wanted, position.precision);
    if (anchor === undefined) return new RadicalSample(arc, position, undefined, undefined, precision);
    return new RadicalSample(
      arc,
      anchor.parameter(position, precision),
      undefined,
      { anchor, offset: position },
      precision,
    );
  }

  static atEnd(arc: Stretch, end: ArcEnd): RadicalSample {
    const { start, side, isCritical, near } = end.half;
    if (start === undefined) {
      return new RadicalSample(arc, Interval.point(-side * Number.POSITIVE_INFINITY), end, undefined, DOUBLE);
    }
    const anchor = isCritical || !end.point.isFinite ? arc.part.prepared.anchorAt(start) : undefined;
    return new RadicalSample(arc, start.interval, end, anchor ? { anchor, offset: Interval.ZERO } : near, DOUBLE);
  }

  /** Encloses its offset from `anchor`, or else t. */
  position(anchor: Anchor | undefined): Interval {
    if (anchor === undefined) return this.t;
    return anchor === this.near?.anchor ? this.near.offset : this.t.sub(anchor.root.enclose(this.precision));
  }

  /** Encloses t, more tightly than its distance from an anchor. */
  distinctParameter(): Interval {
    const { near, parameter } = this;
    if (near === undefined || parameter.widthExponent() < near.offset.sizeExponent() - 8) return parameter;
    return near.anchor.parameter(near.offset, nextPrecision(DOUBLE));
  }

  /** True proves that its t is less than the other's. */
  precedes(other: RadicalSample): boolean {
    const anchor = this.near?.anchor === other.near?.anchor ? this.near?.anchor : undefined;
    return this.position(anchor).isBelow(other.position(anchor));
  }

  /** The part's function `axis`, which at an end may be infinite. */
  value(axis: number): Interval {
    this.values ??= [undefined, undefined, undefined];
    let value = this.values[axis];
    if (value === undefined) {
      const { end } = this;
      if (end === undefined) value = this.enclose(this.arc.part.functions[axis].factors);
      else value = end.point.values[axis].enclose(this.precision);
      this.values[axis] = value;
    }
    return value;
  }

  /** The derivative of function `axis` by function 0, which at an end may be infinite. */
  slope(axis: number): Interval {
    this.slopes ??= [undefined, undefined];
    let slope = this.slopes[axis];
    if (slope === undefined) {
      const quotient = this.arc.part.slopeOf(axis);
      if (this.end === undefined) {
        slope = this.enclose(quotient);
      } else {
        this.slopeLimits ??= [];
        this.slopeLimits[axis] ??= new Limit(quotient, this.end.half, () => this.arc.direction(axis));
        slope = this.slopeLimits[axis].enclose(this.precision);
      }
      this.slopes[axis] = slope;
    }
    return slope;
  }

  sharpen(): void {
    const { end, near } = this;
    this.precision = nextPrecision(this.precision);
    if (end === undefined && near !== undefined) {
      this.parameter = near.anchor.parameter(near.offset, this.precision);
      this.t = this.t.intersect(this.parameter);
    } else {
      const start = end?.half.start;
      if (start !== undefined) this.t = this.t.intersect(start.enclose(this.precision));
      this.parameter = this.t.withPrecision(this.precision);
      if (near !== undefined && start !== near.anchor.root) {
        const offset = near.offset.intersect(this.t.sub(near.anchor.root.enclose(this.precision)));
        this.near = { anchor: near.anchor, offset };
      }
    }
    this.forget();
  }

  forget(): void {
    this.values = undefined;
    this.slopes = undefined;
    this.s = undefined;
  }

  /** The same point, sharpened once. This one stays cheap to compute with. */
  sharper(): RadicalSample {
    const copy = new RadicalSample(this.arc, this.t, this.end, this.near, this.precision);
    copy.sharpen();
    return copy;
  }

  /** Any function on the curve, at a sample that is no end. */
  enclose(quotient: Quotient): Interval {
    this.s ??= scaledRoot(this.arc.part.p, this.parameter, this.arc.sheet, this.near);
    return quotient.at(this.parameter, this.s, this.near);
  }
}
