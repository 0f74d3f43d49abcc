import { lcm } from "../../arithmetic/integer.js";
import { Rational } from "../../arithmetic/rational.js";
import { type Ratio, whole } from "./ratio.js";
import type { SymbolicReader } from "./reader.js";
import { Symbolic } from "./symbolic.js";

/** The function `name` of multiple·u + shift, for the base angle u. */
export interface Harmonic {
  readonly name: string;
  readonly multiple: number;
  readonly shift: Ratio;
}

/** The choice below takes time in the square of their number. */
const MAX_HARMONICS = 24;

/** The shift of a harmonic when the angle is counted from `origin`. */
export function shiftFrom(origin: Ratio, { multiple, shift }: Harmonic, { arithmetic }: SymbolicReader): Ratio {
  return origin.top.isZero() ? shift : arithmetic.sum([shift, { ...origin, top: origin.top.scale(BigInt(multiple)) }]);
}

/**
 * What makes shifts costly, from the worst down: transcendental ones, apart from those in a cosine and a sine of one
 * argument, which only turn a curve; any transcendental ones; and the denominator of their multiples of π/2.
 */
function costOf(origin: Ratio, harmonics: readonly Harmonic[], reader: SymbolicReader): number[] {
  const shifts = harmonics.map((harmonic) => ({
    ...harmonic,
    ...reader.constants.splitOffPi(shiftFrom(origin, harmonic, reader)),
    speed: harmonic.multiple,
  }));
  const enclosed = shifts.filter(({ rest }) => !rest.top.isZero());
  const lone = enclosed.filter(
    (one) =>
      !enclosed.some(
        (other) => other.name !== one.name && other.speed === one.speed && other.rest.top.equals(one.rest.top),
      ),
  );
  return [lone.length, enclosed.length, Number(shifts.map(({ multiple }) => multiple.denominator).reduce(lcm, 2n))];
}

/**
 * Where best to count the base angle from. Any origin gives the same curve, but from π/4, for one, the curve
 * (sin(3u + π/4), sin 2u) has rational coefficients, and shows that it is traced back and forth.
 */
export function bestOrigin(harmonics: readonly Harmonic[], isCircular: boolean, reader: SymbolicReader): Ratio {
  let best = whole(Symbolic.ZERO);
  const shifted = harmonics.filter(({ multiple, shift }) => multiple !== 0 && !shift.top.isZero());
  if (shifted.length === 0 || harmonics.length > MAX_HARMONICS) return best;
  const { multiple, shift } = shifted.reduce((a, b) => (Math.abs(b.multiple) < Math.abs(a.multiple) ? b : a));
  let least = costOf(best, harmonics, reader);
  for (let quarters = 0; quarters < (isCircular ? Math.abs(multiple) : 1); quarters++) {
    const target = whole(quarters === 0 ? Symbolic.ZERO : reader.constants.pi.scale(Rational.of(BigInt(quarters), 2n)));
    const gap = reader.arithmetic.difference(target, shift);
    const origin = { ...gap, top: gap.top.scale(Rational.of(1n, BigInt(multiple))) };
    const cost = costOf(origin, harmonics, reader);
    const differing = cost.findIndex((value, i) => value !== least[i]);
    if (cost[differing] < least[differing]) [best, least] = [origin, cost];
  }
  return best;
}
