import { exactCombination } from "../../arithmetic/exact.js";
import type { Sign } from "../../arithmetic/integer.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import type { Real } from "./real.js";

/** Encloses a function's value at a point, computing at that point's precision. */
export type Enclosing = (point: Interval) => Interval;

interface Probe {
  readonly at: Interval;
  /** Undefined at an end of the range, where the function is not asked. */
  readonly value: Interval | undefined;
}

/** After this many secant steps that do not halve the bracket, it is bisected. */
const STALL = 3;

/**
 * The one place between two numbers where a function changes sign. Secant steps only choose where to look: the bracket
 * moves to a point only when the sign there is proved.
 */
export class SignChange {
  private below: Probe;
  private above: Probe;
  private precision = 0;

  /** f has the sign `first` from `from` to the place, and the opposite from there to `to`. */
  constructor(
    private readonly f: Enclosing,
    private readonly from: Real,
    private readonly to: Real,
    private readonly first: Sign,
    private readonly guess?: number,
  ) {
    this.below = { at: Interval.point(from.lo), value: undefined };
    this.above = { at: Interval.point(to.hi), value: undefined };
  }

  enclose(precision: number): Interval {
    if (precision > this.precision) {
      this.narrow(precision);
      this.precision = precision;
    }
    return this.below.at.withPrecision(precision).hull(this.above.at);
  }

  private narrow(precision: number): void {
    const from = this.from.enclose(precision);
    const to = this.to.enclose(precision);
    if (this.below.at.isBelow(from)) this.below = { at: from.lower(), value: undefined };
    if (to.isBelow(this.above.at)) this.above = { at: to.upper(), value: undefined };
    const isOpen = (at: Interval): boolean =>
      from.isBelow(at) && at.isBelow(to) && this.below.at.isBelow(at) && at.isBelow(this.above.at);
    /** False if the sign is not decided. */
    const moveTo = (probe: Probe): boolean => {
      const sign = probe.value?.sign();
      if (sign === this.first) this.below = probe;
      else if (sign !== undefined) this.above = probe;
      return sign !== undefined;
    };
    const probeAt = (at: Interval): Probe => ({ at, value: this.f(at.withPrecision(precision)) });

    let older = this.below;
    let newer = this.above;
    let widthBefore = Number.POSITIVE_INFINITY;
    let stalls = 0;
    let hint = this.precision === 0 && this.guess !== undefined ? Interval.point(this.guess) : undefined;
    for (;;) {
      checkDeadline();
      const bracket = this.below.at.withPrecision(precision).hull(this.above.at);
      const floor = Math.max(bracket.sizeExponent(), -precision) - precision + 3;
      const width = bracket.widthExponent();
      if (width <= floor) return;
      stalls = width < widthBefore ? 0 : stalls + 1;
      widthBefore = Math.min(width, widthBefore);
      let at = hint ?? (stalls < STALL ? secant(older, newer, precision) : undefined);
      // A second point next to the guess gives the secant a good slope.
      const isFirst = hint !== undefined && newer.value === undefined;
      hint = undefined;
      if (at === undefined || !isOpen(at)) at = rounded(bracket.middle(), precision);
      if (!isOpen(at)) return;
      const probe = probeAt(at);
      if (moveTo(probe)) {
        older = newer;
        newer = probe;
        if (isFirst) hint = Interval.point(at.lo + (this.below === probe ? 1 : -1) * 2 ** (width - 40));
        continue;
      }
      // The value is lost in its error. Step away on both sides until it is not.
      const reach = Math.max(floor - 1, blurExponent(probe, older, newer, width));
      for (const side of [-1, 1]) {
        for (let exponent = reach; ; exponent += 1 + ((exponent - reach) >> 1)) {
          const beside = moved(at, side, exponent, precision);
          if (!isOpen(beside) || moveTo(probeAt(beside))) break;
        }
      }
      if (!at.isBelow(this.below.at) && !this.above.at.isBelow(at)) return;
    }
  }
}

function rounded(point: Interval, precision: number): Interval {
  return precision === DOUBLE ? point : point.withPrecision(precision).mul(Interval.ONE).lower();
}

function moved(point: Interval, side: number, exponent: number, precision: number): Interval {
  if (precision === DOUBLE) return Interval.point(point.lo + side * 2 ** exponent);
  return exactCombination([1, side], [point, Interval.dyadic(1n, exponent)]);
}

function secant(older: Probe, newer: Probe, precision: number): Interval | undefined {
  if (older.value === undefined || newer.value === undefined) return undefined;
  if (precision === DOUBLE) {
    const before = older.value.approximate();
    const now = newer.value.approximate();
    const at = newer.at.lo - (now * (newer.at.lo - older.at.lo)) / (now - before);
    return Number.isFinite(at) ? Interval.point(at) : undefined;
  }
  if (!older.value.isBounded() || !newer.value.isBounded()) return undefined;
  const before = older.value.middle();
  const now = newer.value.middle().withPrecision(precision);
  const start = newer.at.withPrecision(precision);
  const at = start.sub(now.mul(start.sub(older.at)).div(now.sub(before)));
  return at.isBounded() ? at.lower() : undefined;
}

/** About the exponent of how far from `probe` the function outgrows its error, judged by a secant's slope. */
function blurExponent(probe: Probe, older: Probe, newer: Probe, width: number): number {
  if (probe.value === undefined || older.value === undefined || newer.value === undefined) return -Infinity;
  const slope = newer.value.sub(older.value).sizeExponent() - newer.at.sub(older.at).sizeExponent();
  const exponent = probe.value.widthExponent() - slope;
  return Number.isFinite(exponent) ? Math.min(exponent, width - 3) : -Infinity;
}
