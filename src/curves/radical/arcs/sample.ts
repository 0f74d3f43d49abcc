import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Anchor, Anchored } from "../functions/anchor.js";
import { scaledRoot } from "../functions/form.js";
import { Limit } from "../functions/limit.js";
import type { Quotient } from "../functions/quotient.js";
import type { Arc, ArcEnd } from "./arc.js";

/**
 * A point of an arc, with enclosures that can be sharpened without end. It is an end of the arc, or its t is dyadic, or
 * its offset from an anchor is.
 */
export class Sample {
  private values: (Interval | undefined)[] = [undefined, undefined, undefined];
  private slopes: (Interval | undefined)[] = [undefined, undefined];
  private slopeLimits: Limit[] | undefined = undefined;
  /** t, to compute with at `precision`. */
  private parameter: Interval;
  private s: Interval | undefined = undefined;

  private constructor(
    readonly arc: Arc,
    public t: Interval,
    readonly end: ArcEnd | undefined,
    public near: Anchored | undefined,
    public precision: number,
  ) {
    this.parameter = near === undefined ? t.withPrecision(precision) : t;
  }

  /** Needs a dyadic `position` inside the arc's interval. It is t, or else the offset from `anchor`. */
  static at(arc: Arc, anchor: Anchor | undefined, position: Interval, wanted: number): Sample {
    const precision = Math.max(wanted, position.precision);
    if (anchor === undefined) return new Sample(arc, position, undefined, undefined, precision);
    return new Sample(arc, anchor.parameter(position, precision), undefined, { anchor, offset: position }, precision);
  }

  static atEnd(arc: Arc, end: ArcEnd): Sample {
    const { start, side, isCritical, near } = end.half;
    if (start === undefined) {
      return new Sample(arc, Interval.point(-side * Number.POSITIVE_INFINITY), end, undefined, DOUBLE);
    }
    const anchor = isCritical || end.knot.isPole ? arc.track.prepared.anchorAt(start) : undefined;
    return new Sample(arc, start.interval, end, anchor ? { anchor, offset: Interval.ZERO } : near, DOUBLE);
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
  precedes(other: Sample): boolean {
    const anchor = this.near?.anchor === other.near?.anchor ? this.near?.anchor : undefined;
    return this.position(anchor).isBelow(other.position(anchor));
  }

  /** The track's function `key`, which at an end may be infinite. */
  value(key: number): Interval {
    let value = this.values[key];
    if (value === undefined) {
      const { end } = this;
      if (end === undefined) value = this.enclose(this.arc.track.functions[key].factors);
      else value = end.knot.values[key].enclose(this.precision);
      this.values[key] = value;
    }
    return value;
  }

  /** The derivative of function `key` by function 0, which at an end may be infinite. */
  slope(key = 1): Interval {
    let slope = this.slopes[key];
    if (slope === undefined) {
      const quotient = this.arc.track.slopes[key];
      if (this.end === undefined) {
        slope = this.enclose(quotient);
      } else {
        this.slopeLimits ??= [];
        this.slopeLimits[key] ??= new Limit(quotient, this.end.half, () => this.arc.direction(key));
        slope = this.slopeLimits[key].enclose(this.precision);
      }
      this.slopes[key] = slope;
    }
    return slope;
  }

  /** Whether it has a position in the shadow. */
  isFinite(): boolean {
    return this.end === undefined || !this.end.knot.isPole;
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
    [this.values, this.slopes, this.s] = [[], [], undefined];
  }

  /** The same point, sharpened once. This one stays cheap to compute with. */
  sharper(): Sample {
    const copy = new Sample(this.arc, this.t, this.end, this.near, this.precision);
    copy.sharpen();
    return copy;
  }

  /** Any function on the curve, at a sample that is no end. */
  enclose(quotient: Quotient): Interval {
    this.s ??= scaledRoot(this.arc.track.p, this.parameter, this.arc.sheet, this.near);
    return quotient.at(this.parameter, this.s, this.near);
  }
}
