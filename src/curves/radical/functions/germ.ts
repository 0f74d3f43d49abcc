import { encloseOver } from "../../../algebra/enclosure/taylor-form.js";
import type { Polynomial } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { vanishesAt } from "../../../algebra/univariate/roots.js";
import { Interval } from "../../../arithmetic/interval.js";

/** The start of a half-branch, or a stretch from there on. At infinity `t` holds 1/t. */
export interface Zone {
  readonly t: Interval;
  /** The values of τ. Undefined for the start alone. */
  readonly reach?: Interval;
}

/** A function as lead·τ^order, where the lead is not zero at the start. Orders are multiples of 1/2. */
export interface Germ {
  readonly order: number;
  lead(zone: Zone): Interval;
}

/** Encloses τ^order on a zone, for order ≥ 0. */
export function reachPower({ reach }: Zone, order: number): Interval {
  if (order === 0) return Interval.ONE;
  if (reach === undefined) return Interval.ZERO;
  return Number.isInteger(order) ? reach.pow(order) : reach.sqrt().pow(2 * order);
}

export function product(f: Germ, g: Germ): Germ {
  return { order: f.order + g.order, lead: (zone) => f.lead(zone).mul(g.lead(zone)) };
}

export function ratio(f: Germ, g: Germ): Germ {
  return { order: f.order - g.order, lead: (zone) => f.lead(zone).div(g.lead(zone)) };
}

/** f + sign·g, when their leading terms do not cancel. */
export function sum(f: Germ, g: Germ, sign: number): Germ {
  const order = Math.min(f.order, g.order);
  function term(germ: Germ, zone: Zone): Interval {
    if (germ.order === order) return germ.lead(zone);
    return zone.reach === undefined ? Interval.ZERO : germ.lead(zone).mul(reachPower(zone, germ.order - order));
  }
  return { order, lead: (zone) => term(f, zone).add(term(g, zone).signed(sign)) };
}

export const UNIT: Germ = { order: 0, lead: () => Interval.ONE };

function valueOn(f: Polynomial, { t, reach }: Zone): Interval {
  return reach === undefined ? f.enclosure.at(t) : encloseOver(f, t);
}

/** Along t = −side/τ. */
export function germAtInfinity(f: Polynomial, side: number): Germ {
  const sign = f.degree % 2 === 0 ? 1 : -side;
  let reversed: Polynomial | undefined;
  function lead(zone: Zone): Interval {
    if (zone.reach === undefined && zone.t.fine === undefined) return f.enclosure.leading().signed(sign);
    reversed ??= f.reversed();
    return valueOn(reversed, zone).signed(sign);
  }
  return { order: 0 - f.degree, lead };
}

/** Along t = start + side·τ. By Taylor's theorem, f(t) = f⁽ᵏ⁾(somewhere in the zone)/k!·(t − start)ᵏ. */
export function germAtRoot(f: Polynomial, start: RealRoot, side: number): Germ {
  if (!vanishesAt(f, start)) return { order: 0, lead: (zone) => valueOn(f, zone) };
  let derivative = f.derivative();
  let order = 1;
  let factorial = 1n;
  while (vanishesAt(derivative, start)) {
    derivative = derivative.derivative();
    factorial *= BigInt(++order);
  }
  const sign = order % 2 === 0 ? 1 : side;
  if (order === 1) return { order, lead: (zone) => valueOn(derivative, zone).signed(sign) };
  const divisor = Interval.dyadic(factorial, 0).signed(sign);
  return { order, lead: (zone) => valueOn(derivative, zone).div(divisor) };
}
