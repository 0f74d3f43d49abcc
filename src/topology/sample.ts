import { DOUBLE, Interval, nextPrecision } from "../arithmetic/interval.js";
import { scaledRoot } from "../curve/form.js";
import { Limit } from "../curve/limit.js";
import type { Arc, ArcEnd } from "./arc.js";

/** A point of an arc, with enclosures that can be sharpened without end. It is an end of the arc, or has a dyadic t. */
export class Sample {
  private values: (Interval | undefined)[] = [undefined, undefined, undefined];
  private slopes: (Interval | undefined)[] = [undefined, undefined];
  private slopeLimits: Limit[] | undefined = undefined;
  /** t, to compute with at `precision`. */
  parameter: Interval;
  private s: Interval | undefined = undefined;

  private constructor(
    readonly arc: Arc,
    public t: Interval,
    readonly end: ArcEnd | undefined,
    public precision: number,
  ) {
    this.parameter = t.withPrecision(precision);
  }

  /** Needs a dyadic t inside the arc's interval. */
  static at(arc: Arc, t: Interval, precision = DOUBLE): Sample {
    return new Sample(arc, t, undefined, Math.max(precision, t.precision));
  }

  static atEnd(arc: Arc, end: ArcEnd): Sample {
    const { start, side } = end.half;
    return new Sample(arc, start?.interval ?? Interval.point(-side * Number.POSITIVE_INFINITY), end, DOUBLE);
  }

  /** The track's function `key`, which at an end may be infinite. */
  value(key: number): Interval {
    let value = this.values[key];
    if (value === undefined) {
      const { end } = this;
      if (end === undefined) value = this.arc.track.functions[key].factors.at(this.parameter, this.root());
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
        slope = quotient.at(this.parameter, this.root());
      } else {
        this.slopeLimits ??= [];
        this.slopeLimits[key] ??= new Limit(quotient, this.end.half);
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
    this.precision = nextPrecision(this.precision);
    const start = this.end?.half.start;
    if (start !== undefined) this.t = this.t.intersect(start.enclose(this.precision));
    this.parameter = this.t.withPrecision(this.precision);
    [this.values, this.slopes, this.s] = [[], [], undefined];
  }

  private root(): Interval {
    this.s ??= scaledRoot(this.arc.track.p, this.parameter, this.arc.sheet);
    return this.s;
  }
}
