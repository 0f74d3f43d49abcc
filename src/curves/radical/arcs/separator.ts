import { gcd } from "../../../arithmetic/integer.js";
import { DOUBLE, type Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import { CurveFunction } from "../functions/curve-function.js";
import { type Germ, reachPower, type Zone } from "../functions/germ.js";
import type { HalfBranch } from "../functions/half-branch.js";
import type { ArcEnd } from "./arc.js";
import { guessFraction, guessingPrecision } from "./value.js";

/**
 * Two half-branches that are tangent, at a point or at infinity, are never told apart by boxes or slopes. But they
 * cannot meet where some function g(x, y) has disjoint values on them. This module looks for one by cancelling leading
 * terms, as Puiseux's method does. The search guesses freely; only the enclosures of g are relied on.
 */

/** True proves that the half-branches do not meet within the two zones, except at their start. */
export type Separator = (zones: readonly Zone[]) => boolean;

/** Beyond these, elimination is cheaper. */
const [MAX_STEPS, MAX_POWER, MAX_DEGREE] = [8, 12, 160];

function power(f: CurveFunction, exponent: number): CurveFunction {
  if (exponent < 0) return CurveFunction.ONE.div(power(f, -exponent));
  return exponent <= 1 ? [CurveFunction.ONE, f][exponent] : power(f, exponent - 1).mul(f);
}

/** Applies `change` on both tracks, once if they are the same. */
function onBoth(ends: readonly ArcEnd[], change: (i: number) => CurveFunction): CurveFunction[] {
  const first = change(0);
  return [first, ends[0].knot.track === ends[1].knot.track ? first : change(1)];
}

/** A coordinate, less its limit if that is a fraction, that tends to zero or to infinity; and the other coordinate. */
function startingFunctions(ends: readonly ArcEnd[]): CurveFunction[][] | undefined {
  const { values } = ends[0].knot;
  const coordinate = (key: number): CurveFunction[] => mapped(ends, ({ knot }) => knot.track.functions[key]);
  for (const key of [0, 1]) if (values[key].infinite !== 0) return [coordinate(key), coordinate(1 - key)];
  const start = values[0].fraction();
  if (start === undefined) return undefined;
  return [onBoth(ends, (i) => coordinate(0)[i].sub(CurveFunction.constant(start))), coordinate(1)];
}

/** Encloses w^above / u^below, whose order must not be negative. */
function monomial(w: Germ, above: number, u: Germ, below: number, zone: Zone): Interval {
  const [top, bottom] = [w.lead(zone).pow(above), u.lead(zone).pow(Math.abs(below))];
  return (below < 0 ? top.mul(bottom) : top.div(bottom)).mul(reachPower(zone, above * w.order - below * u.order));
}

/** Whether both leave the same point of one track, so that a function with a finite limit on one has it on the other. */
function isOnePlace([p, q]: readonly ArcEnd[]): boolean {
  return p.knot.track === q.knot.track && p.half.start === q.half.start && p.half.label === q.half.label;
}

/** For a g with one finite limit on both, which need not be known: it may rise from there on one and fall on the other. */
function byMonotony(g: CurveFunction, halves: readonly HalfBranch[]): Separator | undefined {
  if (g.isConstant()) return undefined;
  const { factors } = g.derivative();
  const germs = mapped(halves, (half) => half.germOf(factors));
  const signs = mapped(halves, (half, i) => half.signOf(germs[i]));
  if (signs[0] * halves[0].side === signs[1] * halves[1].side) return undefined;
  return (zones) => germs.every((germ, i) => germ.lead(zones[i]).sign() === signs[i]);
}

export function separatorOf(ends: readonly ArcEnd[]): Separator | undefined {
  const start = startingFunctions(ends);
  if (start === undefined) return undefined;
  let [base, rest] = start;
  const halves = mapped(ends, ({ half }) => half);
  const u = mapped(base, (f, i) => halves[i].germOf(f.factors));
  if (!(u[0].order * u[1].order > 0)) return undefined;
  for (let step = 0; step < MAX_STEPS && rest.some((f) => !f.isZero()); step++) {
    const germs = mapped(rest, (f, i) => (f.isZero() ? undefined : halves[i].germOf(f.factors)));
    const signs = mapped(germs, (germ, i) => (germ === undefined ? 0 : halves[i].signOf(germ)));
    if (signs[0] !== signs[1])
      return (zones) => germs.every((germ, i) => !germ || germ.lead(zones[i]).sign() === signs[i]);

    // Take the powers that make the quotient finite and non-zero on one half-branch, and finite on the other.
    const w = germs as Germ[];
    const ratios = mapped(w, (germ, i) => germ.order / Math.abs(u[i].order));
    const chosen = ratios[0] <= ratios[1] ? 0 : 1;
    const common = Number(gcd(BigInt(2 * w[chosen].order), BigInt(2 * u[chosen].order))) * Math.sign(u[0].order);
    const [above, below] = [(2 * u[chosen].order) / common, (2 * w[chosen].order) / common];
    if (w.some((germ, i) => above * germ.order < below * u[i].order)) return undefined;
    const valuesOn = (zones: readonly Zone[]): Interval[] =>
      mapped(zones, (zone, i) => monomial(w[i], above, u[i], below, zone));
    const separator: Separator = (zones) => {
      const [first, second] = valuesOn(zones);
      return !first.overlaps(second);
    };
    const enough = guessingPrecision([...base, ...rest]);
    let limit: Rational | undefined;
    for (let precision = DOUBLE; limit === undefined && precision < 4 * enough; precision *= 4) {
      const starts = mapped(halves, (half) => half.startZone(Math.min(precision, enough)));
      const [first, second] = valuesOn(starts);
      if (!first.overlaps(second)) return separator;
      // Short of the full precision, a guess needs more evidence.
      limit = guessFraction(first, precision < enough ? 36 : undefined);
    }
    const degree = above * Math.max(...mapped(rest, ({ a, d }) => Math.max(a.degree, d.degree)));
    if (Math.max(above, Math.abs(below)) > MAX_POWER || degree > MAX_DEGREE) return undefined;
    if (limit === undefined) {
      return isOnePlace(ends) ? byMonotony(power(rest[0], above).mul(power(base[0], -below)), halves) : undefined;
    }
    const earlier = rest;
    rest = onBoth(ends, (i) => power(earlier[i], above).sub(power(base[i], below).scale(limit)));
  }
  return undefined;
}
