import { Interval } from "../../arithmetic/interval.js";
import type { Rational } from "../../arithmetic/rational.js";
import type { Shape } from "../../types/result.js";

/** Enclosures of vectors in space, for the centres, axes and radii that a result shows. */
export type Enclosed = readonly Interval[];

export const SHAPE_BITS = 224;

export function enclosed({ numerator, denominator }: Rational, precision: number): Interval {
  return Interval.fraction(numerator, denominator, precision);
}

export function plus(a: Enclosed, b: Enclosed): Enclosed {
  return a.map((entry, k) => entry.add(b[k]));
}

export function minus(a: Enclosed, b: Enclosed): Enclosed {
  return a.map((entry, k) => entry.sub(b[k]));
}

export function times(a: Enclosed, factor: Interval): Enclosed {
  return a.map((entry) => entry.mul(factor));
}

export function dot(a: Enclosed, b: Enclosed): Interval {
  return a.reduce((sum, entry, k) => sum.add(entry.mul(b[k])), Interval.ZERO);
}

export function cross(a: Enclosed, b: Enclosed): Enclosed {
  return a.map((_, k) => a[(k + 1) % 3].mul(b[(k + 2) % 3]).sub(a[(k + 2) % 3].mul(b[(k + 1) % 3])));
}

export function lengthOf(a: Enclosed): Interval {
  return dot(a, a).sqrt();
}

export function unit(a: Enclosed): Enclosed {
  return times(a, Interval.ONE.div(lengthOf(a)));
}

export function shown(value: Interval): number {
  return value.sign() === undefined ? 0 : value.approximate();
}

/** Of a direction and its opposite, the one whose first entry that is not zero is positive. */
export function forward(a: Enclosed): Enclosed {
  const sign = a.map((entry) => entry.sign()).find((one) => one !== undefined);
  return unit(a).map((entry) => entry.signed(sign ?? 1));
}

/** Two perpendicular unit vectors across a unit normal. The first is as near to a coordinate axis as can be. */
export function axesAcross(normal: Enclosed): Enclosed[] {
  const sizes = normal.map((entry) => Math.abs(shown(entry)));
  const nearest = sizes.indexOf(Math.min(...sizes));
  const along = normal.map((_, k) => (k === nearest ? Interval.ONE : Interval.ZERO));
  const first = unit(minus(along, times(normal, normal[nearest])));
  return [first, cross(normal, first)];
}

export function circleShape(center: Enclosed, normal: Enclosed, radius: Interval): Shape {
  const axes = axesAcross(forward(normal)).map((axis) => axis.map(shown));
  return {
    type: "circle",
    center: center.map(shown),
    normal: forward(normal).map(shown),
    axes,
    radii: [shown(radius), shown(radius)],
  };
}
