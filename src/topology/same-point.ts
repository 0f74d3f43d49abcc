import { DOUBLE, Interval } from "../arithmetic/interval.js";
import { scaledRoot } from "../curve/form.js";
import { plainlyDiffer, sameValue } from "../curve/value.js";
import { type ExactPoint, Knot } from "./arc.js";
import type { Velocity } from "./prepared-part.js";

export function shadowsPlainlyDiffer(first: ExactPoint, second: ExactPoint, precision: number): boolean {
  const [mine, theirs] = [first.values, second.values];
  return plainlyDiffer(mine[0], theirs[0], precision) || plainlyDiffer(mine[1], theirs[1], precision);
}

/** Whether two points have the same shadow. Exact. */
export function sameShadow(first: ExactPoint, second: ExactPoint): boolean {
  if (shadowsPlainlyDiffer(first, second, DOUBLE)) return false;
  if (first instanceof Knot && second instanceof Knot && first.track.settled.has(second.track)) {
    for (const precision of [112, 448]) {
      if (!isOrdinary(first) || !isOrdinary(second) || first.half.start === second.half.start) break;
      if (shadowsPlainlyDiffer(first, second, precision)) return false;
      if (branchesCrossAt(first, second, precision)) return true;
    }
  }
  return sameValue(first.values[0], second.values[0]) && sameValue(first.values[1], second.values[1]);
}

function isOrdinary({ half, arcs }: Knot): boolean {
  return half.start !== undefined && !half.isCritical && arcs.length === 2;
}

/** The shadow's derivative by t within `radius` of a knot, if no other knot of its sheet is that near. */
function tangentNear(knot: Knot, radius: Interval, precision: number): Interval[] | undefined {
  const { track, half, arcs } = knot;
  const t = half.startZone(precision).t.add(radius.hull(radius.neg()));
  const neighbours = arcs.flatMap((arc) => arc.ends).filter((end) => end.knot !== knot);
  if (neighbours.some((end) => end.half.start?.interval.overlaps(t))) return undefined;
  const s = scaledRoot(track.p, t, half.sheet);
  const twiceS = track.p === undefined ? Interval.ONE : s.shift(1 + track.p.enclosure.magnitude / 2);
  return [0, 1].map((key) => (track.velocities[key] as Velocity).quotient.at(t, s).div(twiceS));
}

/**
 * The interval Newton test: if it maps a small box of parameters about the two knots into itself, the branches meet in
 * that box. Their tracks are settled, so they meet only at knots, and the box holds no others.
 */
function branchesCrossAt(first: Knot, second: Knot, precision: number): boolean {
  const radii = [first, second].map(({ half }) =>
    Interval.dyadic(1n, Math.max(half.startZone(DOUBLE).t.sizeExponent(), -precision) - (precision >> 1)),
  );
  const [u, v] = [first, second].map((knot, i) => tangentNear(knot, radii[i], precision));
  if (u === undefined || v === undefined) return false;
  const gap = [0, 1].map((key) => second.values[key].enclose(precision).sub(first.values[key].enclose(precision)));
  const cross = (a: Interval[], b: Interval[]): Interval => a[0].mul(b[1]).sub(a[1].mul(b[0]));
  const steps = [cross(gap, v), cross(gap, u)].map((numerator) => numerator.div(cross(u, v)));
  return steps.every((step, i) => step.isBelow(radii[i]) && radii[i].neg().isBelow(step));
}
