import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Germ } from "./germ.js";
import type { HalfBranch } from "./half-branch.js";
import type { Quotient } from "./quotient.js";

/** The limit of a function at the start of a half-branch. */
export class Limit {
  /** The sign of an infinite limit, and 0 for a finite one. Exact. */
  readonly infinite: Sign = 0;
  private germ: Germ | undefined = undefined;
  private best: Interval = Interval.ZERO;
  /** The precision at which `best` was computed. */
  private precision = Number.POSITIVE_INFINITY;

  /** `signAlong` may tell the sign that the function has along the half-branch more cheaply than enclosures would. */
  constructor(
    private readonly quotient: Quotient,
    readonly half: HalfBranch,
    signAlong?: () => Sign,
  ) {
    if (quotient.isZero()) return;
    if (half.start !== undefined) {
      this.best = this.compute(DOUBLE);
      this.precision = DOUBLE;
      if (this.best.isBounded()) return;
    }
    this.germ = half.germOf(quotient);
    if (this.germ.order === 0) {
      this.best = this.compute(DOUBLE);
      this.precision = DOUBLE;
      return;
    }
    this.precision = Number.POSITIVE_INFINITY;
    if (this.germ.order < 0) this.infinite = signAlong?.() ?? half.signOf(this.germ);
    this.best = this.infinite === 0 ? Interval.ZERO : Interval.point(this.infinite * Number.POSITIVE_INFINITY);
  }

  /** An enclosure to compute with at `precision`. They close in on the limit as the precision grows. */
  enclose(precision: number): Interval {
    while (this.precision < precision || !(this.best.isBounded() || this.infinite !== 0)) {
      this.precision = Math.max(precision, nextPrecision(this.precision));
      this.best = this.compute(this.precision).intersect(this.best);
    }
    return this.best.withPrecision(precision);
  }

  private compute(precision: number): Interval {
    const zone = this.half.startZone(precision);
    return this.germ === undefined ? this.quotient.at(zone.t, this.half.s(zone)) : this.germ.lead(zone);
  }
}
