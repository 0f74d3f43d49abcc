/** The pen, and how the arcs of a chain follow each other under it. */
import { Real } from "../../../algebra/real/real.js";
import type { PathArc } from "../geometry/arc.js";
import type { Spot, Vector } from "../geometry/vector.js";
import type { Offsetter } from "./offset.js";

type Join = "round" | "miter" | "bevel";
type Cap = "round" | "butt" | "square";

export interface Pen {
  /** Half the width. */
  readonly radius: Real;
  readonly join: Join;
  readonly miterLimit: Real;
  readonly cap: Cap;
}

/** The normal to the right at an end of an arc, or of a dot. */
export interface Spoke {
  readonly arc: PathArc | undefined;
  readonly pivot: Spot;
  readonly tangent: Vector;
  readonly normal: Vector;
  readonly tip: Spot;
  readonly t: Real;
}

/** Where one arc ends and the next begins. `turn` is 1 for a corner to the left, which opens a gap on the right. */
export interface Joint {
  readonly before: Spoke;
  readonly after: Spoke;
  readonly turn: number | "back";
  /** Whether the whole sector in that gap, or in the one on the other side, belongs to the stroke. */
  readonly isFull: boolean;
  readonly join: Join;
}

function areOfOneSegment({ origin: a }: PathArc, { origin: b }: PathArc): boolean {
  return (
    a.role === b.role &&
    a.input.segment === b.input.segment &&
    a.input.subpath === b.input.subpath &&
    a.input.path === b.input.path
  );
}

export function spokeOf(offsetter: Offsetter, arc: PathArc, end: "from" | "to"): Spoke {
  const pivot = arc[end].spot;
  const normal = arc.normalAt(arc[end]);
  return {
    arc,
    pivot,
    t: arc[end].t,
    tangent: arc.tangentAt(arc[end]),
    normal,
    tip: offsetter.tipOf(arc, arc[end], normal),
  };
}

export function jointOf(offsetter: Offsetter, pen: Pen, first: PathArc, second: PathArc): Joint {
  const before = spokeOf(offsetter, first, "to");
  const isOneCurve = first.curve === second.curve && first.to.t === second.from.t;
  const tangent = isOneCurve
    ? before.tangent.signed(first.heading.sense * second.heading.sense)
    : second.tangentAt(second.from);
  const side = isOneCurve ? 0 : before.tangent.cross(tangent).sign();
  if (side === 0 && (isOneCurve ? tangent === before.tangent : before.tangent.dot(tangent).sign() > 0)) {
    return { before, after: { ...before, arc: second, t: second.from.t }, turn: 0, isFull: true, join: "round" };
  }
  const after = spokeOf(offsetter, second, "from");
  // A cusp inside a segment is the limit of tight bends, so it is round.
  let join = side === 0 && areOfOneSegment(first, second) ? "round" : pen.join;
  if (join === "miter") {
    const { miterLimit } = pen;
    const fits =
      side !== 0 &&
      Real.ONE.add(before.normal.dot(after.normal)).mul(miterLimit).mul(miterLimit).compare(Real.TWO) >= 0;
    if (!fits) join = "bevel";
  }
  return { before, after, turn: side === 0 ? "back" : side, isFull: join !== "bevel", join };
}

/**
 * Whether the normal at an end of arc `index` may lie on the border. On the outside of a corner it is a seam. On the
 * inside, the distance from any of its points to the path falls as the path leaves the corner. If it rises again
 * further on, it is least in between, where a normal or a full join covers the point.
 */
export function isExposed(
  arcs: readonly PathArc[],
  joints: readonly Joint[],
  index: number,
  end: number,
  { pivot, tip }: Spoke,
): boolean {
  const step = end === 1 ? 1 : -1;
  const at = (steps: number): number => (index + steps + 8 * arcs.length) % arcs.length;
  const jointBefore = (steps: number): Joint | undefined => joints[at(end === 1 ? steps - 1 : -steps)];
  const { turn, join } = jointBefore(1) as Joint;
  if (turn !== -1) return turn === "back" && join !== "round";
  for (let steps = 1; steps < Math.min(8, arcs.length); steps++) {
    if (steps > 1 && !jointBefore(steps)?.isFull) break;
    const arc = arcs[at(step * steps)];
    const far = end === 1 ? arc.to : arc.from;
    const onward = arc.tangentAt(far).signed(step);
    if (far.spot.minus(tip).dot(onward).lo > 0 && far.spot.minus(pivot).dot(onward).lo > 0) return false;
  }
  return true;
}
