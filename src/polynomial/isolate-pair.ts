import { between } from "../arithmetic/exact.js";
import { DOUBLE, Interval, nextPrecision } from "../arithmetic/interval.js";
import { checkDeadline } from "../deadline.js";
import { mapped } from "../lists.js";
import type { Evaluator } from "./evaluator.js";

/** Terms of the Taylor form in which a derivative is enclosed. */
const TERMS = 6;
const MAX_HALVINGS = 6;

/**
 * Two roots that are too close for doubles are common: a form whose a is far larger than its b·s has nearly the same
 * zeros on both sheets. Rolle's theorem separates them with a few evaluations, where Descartes' rule needs many shifts.
 */
export class PairIsolator {
  private readonly derivatives: Evaluator[];

  /** f is square-free. */
  constructor(f: Evaluator) {
    this.derivatives = [f];
  }

  /** Brackets of the roots in a bounded interval, if a few halvings make f monotone or convex on each piece. */
  isolate(interval: Interval, halvings = 0): Interval[] | undefined {
    const [f] = this.derivatives;
    const [lo, hi] = [interval.lower(), interval.upper()];
    const [first, last] = [f.signAt(lo), f.signAt(hi)];
    if (first === 0 || last === 0) return undefined;
    const bend = this.enclosure(2, interval).sign();
    if (bend === undefined && [1, 0].every((order) => this.enclosure(order, interval).sign() === undefined)) {
      if (halvings === MAX_HALVINGS) return undefined;
      const middle = between(lo, hi);
      const below = this.isolate(lo.hull(middle), halvings + 1);
      const above = below && this.isolate(middle.hull(hi), halvings + 1);
      return below && above && [...below, ...above];
    }
    if (first !== last) return [interval];
    if (first !== bend) return [];
    const inner = this.pointBetweenRoots(interval, bend);
    if (inner === undefined) return [];
    return mapped([-1, 1], (side) => this.tightened(side < 0 ? lo : hi, inner, side, bend));
  }

  private valueOf(order: number, t: Interval): Interval {
    while (this.derivatives.length <= order) {
      this.derivatives.push(this.derivatives[this.derivatives.length - 1].derivative);
    }
    const { magnitude } = this.derivatives[order];
    return this.derivatives[order].enclose(t).shift(magnitude - this.derivatives[0].magnitude);
  }

  /** A derivative on an interval, by Taylor's theorem about its middle. */
  private enclosure(order: number, interval: Interval): Interval {
    let sum = this.valueOf(order, interval);
    for (const precision of [DOUBLE, 112]) {
      if (sum.sign() !== undefined) break;
      const centre = interval.middle().withPrecision(precision);
      const offset = interval.sub(centre);
      sum = this.valueOf(order + TERMS, interval);
      for (let k = TERMS - 1; k >= 0; k--) {
        sum = this.valueOf(order + k, centre).add(sum.mul(offset).div(Interval.point(k + 1)));
      }
    }
    return sum;
  }

  /**
   * For bend·f convex and positive at both ends: a point where it is negative, or undefined if it has no root. Newton's
   * method seeks its minimum, which is not zero as f is square-free. A tangent that stays positive proves there is none.
   */
  private pointBetweenRoots(interval: Interval, bend: number): Interval | undefined {
    let [lo, hi, t] = [interval.lower(), interval.upper(), interval.middle()];
    const least = this.enclosure(2, interval).signed(bend).lower();
    for (let precision = DOUBLE; ; ) {
      checkDeadline();
      const [value, slope, curvature] = mapped([0, 1, 2], (k) =>
        this.valueOf(k, t.withPrecision(precision)).signed(bend),
      );
      if (value.sign() === -1 && slope.mul(slope).isBelow(value.neg().mul(least).shift(-20))) return t;
      // With curvature at least c, the function stays above its value less slope²/2c.
      const drop = slope.mul(slope).div(least.shift(1));
      const alongTangent = value.add(slope.mul(lo.hull(hi).sub(t)));
      if (value.sub(drop).sign() === 1 || alongTangent.sign() === 1) return undefined;
      if (slope.sign() === undefined || value.sign() === undefined) precision = nextPrecision(precision);
      if (slope.sign() === undefined) continue;
      [lo, hi] = slope.sign() === 1 ? [lo, t] : [t, hi];
      const next = t.withPrecision(precision).sub(slope.div(curvature));
      const guess = next.isBounded() ? next.middle() : lo;
      t = lo.isBelow(guess) && guess.isBelow(hi) ? guess : between(lo, hi);
      if (next.overlaps(lo) || next.overlaps(hi)) precision = nextPrecision(precision);
    }
  }

  /** The bracket from `outer` to `inner`, or a far smaller one in it about the root of the osculating parabola. */
  private tightened(outer: Interval, inner: Interval, side: number, bend: number): Interval {
    const [f] = this.derivatives;
    const at = inner.withPrecision(2 * Math.max(inner.precision, 64));
    const distance = this.valueOf(0, at).div(this.valueOf(2, at)).shift(1).neg().sqrt().signed(side);
    const whole = outer.hull(inner);
    if (!distance.isBounded()) return whole;
    const [near, far] = mapped([0.98, 1.02], (factor) =>
      at.add(distance.mul(new Interval(factor - 0.01, factor + 0.01, undefined))).simplest(),
    );
    const isBracket = whole.overlaps(far) && whole.overlaps(near) && f.signAt(near) === -bend && f.signAt(far) === bend;
    return isBracket ? near.hull(far) : whole;
  }
}
