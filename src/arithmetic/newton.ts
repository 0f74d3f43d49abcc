import type { Interval } from "./interval.js";

/**
 * The interval Newton method for two equations in two unknowns. Let `u` and `v` enclose the derivatives of F by its two
 * unknowns over a box, and let `gap` enclose −F at a point of the box. By the mean value theorem, applied to each
 * equation alone, every zero of F in the box lies at a step (a, b) from that point with a·u + b·v = gap.
 */

export type Pair = readonly [Interval, Interval];

function cross(p: Pair, q: Pair): Interval {
  return p[0].mul(q[1]).sub(p[1].mul(q[0]));
}

/** Encloses that step, by Cramer's rule. It is the whole plane if the derivatives may be parallel. */
export function newtonStep(gap: Pair, u: Pair, v: Pair): Pair {
  const determinant = cross(u, v);
  return [cross(gap, v).div(determinant), cross(u, gap).div(determinant)];
}

/** The first unknown of `newtonStep` for u = (1, m) and v = −(1, n). It needs no bound on m, only a gap from n. */
export function newtonStepOnGraphs(gap: Pair, m: Interval, n: Interval): Interval {
  return gap[1].sub(n.mul(gap[0])).div(m.sub(n));
}

/** True proves that the box, which reaches `radii` to either side of the point, holds exactly one zero. */
export function holdsOneZero(gap: Pair, u: Pair, v: Pair, radii: Pair): boolean {
  return newtonStep(gap, u, v).every((step, i) => step.isBelow(radii[i]) && radii[i].neg().isBelow(step));
}
