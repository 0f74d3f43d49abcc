import type { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { ImplicitArc } from "../arcs/arc.js";
import type { Coordinate } from "../arcs/coordinate.js";
import type { ImplicitPiece } from "../arcs/sample.js";
import type { PlanePolynomial } from "../plane/plane-polynomial.js";

/** Encloses D² times the gradient of N/D over a box. Undefined if D may vanish there. */
export function gradientOver({ numerator, denominator }: Coordinate, t: Interval, s: Interval): Interval[] | undefined {
  const over = (g: PlanePolynomial): Interval => g.over(t, s);
  const [top, bottom] = [over(numerator), over(denominator)];
  if (bottom.sign() === undefined) return undefined;
  return mapped(["dt", "ds"] as const, (by) =>
    over(numerator[by])
      .mul(bottom)
      .sub(top.mul(over(denominator[by]))),
  );
}

/** True proves that two functions are one-to-one on a box, since no gradient of the one is parallel to any of the other. */
export function isInjectiveOver(x: Coordinate, y: Coordinate, t: Interval, s: Interval): boolean {
  const [first, second] = [gradientOver(x, t, s), gradientOver(y, t, s)];
  return (
    first !== undefined &&
    second !== undefined &&
    first[0].mul(second[1]).sub(first[1].mul(second[0])).sign() !== undefined
  );
}

/** True proves that two pieces of one track meet only where they do in the plane of t and s, which is at an end. */
export function areInjectiveTogether(a: ImplicitPiece, b: ImplicitPiece): boolean {
  const ends = [a.left, a.right, b.left, b.right];
  const [t, s] = mapped(["t", "s"] as const, (name) =>
    mapped(ends, (end) => end[name]).reduce((all, one) => all.hull(one)),
  );
  const [x, y] = (a.arc as ImplicitArc).track.coordinates;
  return isInjectiveOver(x, y, t, s);
}
