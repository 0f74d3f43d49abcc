import { HalfBranch } from "../functions/half-branch.js";

import { type Arc, Knot } from "./arc.js";
import { fibreOf, liesInside, plainlyAvoids } from "./fibre.js";
import { parameterBetween } from "./skeleton.js";

/**
 * Needs overlapping tracks that are cut wherever either has a knot. Their arcs then coincide or have no inner point in
 * common, so one inner point decides.
 */
function coincide(first: Arc, second: Arc): boolean {
  if (!first.track.overlapping.has(second.track)) return false;
  const [a, b] = [first.whole, second.whole];
  if (a.left.end?.knot.node !== b.left.end?.knot.node || a.right.end?.knot.node !== b.right.end?.knot.node)
    return false;
  const t = parameterBetween(first.ends[0].half.start, first.ends[1].half.start);
  const inner = new Knot(first.track, new HalfBranch(first.track.p, t, 1, first.sheet, false));
  return !plainlyAvoids(inner, second) && fibreOf(inner, second.track).some((place) => liesInside(place, second));
}

/** The arcs, without those that repeat an earlier one. */
export function withoutRepeats(arcs: readonly Arc[]): Arc[] {
  const kept: Arc[] = [];
  for (const arc of arcs) {
    if (arc.track.overlapping.size === 0 || !kept.some((earlier) => coincide(earlier, arc))) kept.push(arc);
  }
  return kept;
}
