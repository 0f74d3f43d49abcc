/**
 * Two half-branches that are tangent, at a point or at infinity, are never told apart by boxes or slopes. But they
 * cannot meet where some function g(x, y) has disjoint values on them. These are the three ways to prove that.
 */
import type { Interval } from "../../../arithmetic/interval.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { type Germ, reachPower, type Zone } from "../functions/germ.js";
import type { HalfBranch } from "../functions/half-branch.js";

/** True proves that the half-branches do not meet within the two zones, except at their start. */
export type Separator = (first: Zone, second: Zone) => boolean;

/** A function of x and y, along one half-branch. */
export class Restriction {
  /** Undefined if the function is zero. */
  readonly germ: Germ | undefined;

  constructor(
    readonly f: CurveFunction,
    readonly half: HalfBranch,
  ) {
    this.germ = f.isZero() ? undefined : half.germOf(f.factors);
  }

  /** Its sign just after the start. Exact. */
  sign(): number {
    return this.germ === undefined ? 0 : this.half.signOf(this.germ);
  }

  keepsSign(sign: number, zone: Zone): boolean {
    return this.germ === undefined || this.germ.lead(zone).sign() === sign;
  }
}

/** For one function that starts with different signs on the two. */
export function bySign(first: Restriction, second: Restriction): Separator | undefined {
  const [sign, otherSign] = [first.sign(), second.sign()];
  if (sign === otherSign) return undefined;
  return (zone, otherZone) => first.keepsSign(sign, zone) && second.keepsSign(otherSign, otherZone);
}

/** For a g with one finite limit on both, which need not be known: it may rise from there on one and fall on the other. */
export function byMonotony(g: CurveFunction, first: HalfBranch, second: HalfBranch): Separator | undefined {
  if (g.isConstant()) return undefined;
  const slope = g.derivative();
  // Each is the derivative by the distance from the start.
  const along = (half: HalfBranch): Restriction => new Restriction(half.side > 0 ? slope : slope.neg(), half);
  return bySign(along(first), along(second));
}

/** top^above / bottom^below along one half-branch. Its order must not be negative. */
export class Monomial {
  constructor(
    private readonly top: Germ,
    private readonly above: number,
    private readonly bottom: Germ,
    private readonly below: number,
  ) {}

  get order(): number {
    return this.above * this.top.order - this.below * this.bottom.order;
  }

  enclose(zone: Zone): Interval {
    const top = this.top.lead(zone).pow(this.above);
    const bottom = this.bottom.lead(zone).pow(Math.abs(this.below));
    return (this.below < 0 ? top.mul(bottom) : top.div(bottom)).mul(reachPower(zone, this.order));
  }
}

/** For one function whose limits on the two differ. */
export function byValue(first: Monomial, second: Monomial): Separator {
  return (zone, otherZone) => !first.enclose(zone).overlaps(second.enclose(otherZone));
}
