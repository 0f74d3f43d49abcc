import { mapped } from "../../../support/lists.js";
import type { Tag } from "../../../types/result.js";
import type { HalfBranch } from "../functions/half-branch.js";
import type { Arc, Knot } from "./arc.js";

const ORDER: readonly Tag[] = [
  "crossing",
  "local-singularity",
  "cusp",
  "endpoint",
  "ramification",
  "weierstrass-critical",
  "base-point",
  "at-infinity",
];

/** The order to which function `key` differs from its value at a knot, in a local parameter of the curve. */
function contactOrder({ track, half }: Knot, key: number): number {
  const velocity = track.velocities[key];
  if (velocity === undefined) return Number.POSITIVE_INFINITY;
  // The velocity is 2s·d/dt, and τ is t − start or 1/t. Where s has a half order, τ is the square of a local parameter.
  const order = half.orderOf(velocity.quotient) - half.rootOrder + (half.start === undefined ? -1 : 1);
  return Number.isInteger(half.rootOrder) ? order : 2 * order;
}

function isBasePoint(knot: Knot, half: HalfBranch): boolean {
  const { denominators = [] } = knot.track.prepared.part;
  return half.start !== undefined && denominators.some((f) => !f.isConstant() && half.orderOf(f.factors) > 0);
}

function tagsOfKnot(knot: Knot, xKey: number, tags: Set<Tag>): void {
  const { track, half, arcs } = knot;
  const alongX = contactOrder(knot, xKey);
  const order = alongX === 1 ? 1 : Math.min(...mapped(track.functions, (_, key) => contactOrder(knot, key)));
  // A part that covers its image several times can slow down, or turn back, at a smooth point of it.
  const gathering = order === 1 ? 1 : (track.gatheringAt?.(half) ?? 1);
  const multiplicity = order / gathering;
  if (multiplicity > 1) tags.add("local-singularity");
  if (multiplicity % 2 === 0 && gathering % 2 === 1 && arcs.length === 2) tags.add("cusp");
  if (multiplicity <= 1 && alongX > order && Number.isFinite(alongX)) tags.add("ramification");
  if (arcs.length === 1) tags.add("endpoint");
  if (half.isCritical) tags.add("weierstrass-critical");
  if (isBasePoint(knot, half)) tags.add("base-point");
  if (half.start === undefined) tags.add("at-infinity");
}

/** The tags of the point that `knots` map to, where `arcs` are drawn. Undefined if it need not be a vertex. */
export function tagsOf(knots: readonly Knot[], arcs: readonly Arc[], xKey: number): Tag[] | undefined {
  if (arcs.length === 0) return ["isolated"];
  const tags = new Set<Tag>();
  for (const knot of knots) tagsOfKnot(knot, xKey, tags);
  if (arcs.length > 2) tags.add("crossing");
  if (arcs.length === 1) tags.add("endpoint");
  const runsThrough = knots.some((knot) => arcs.every((arc) => knot.arcs.includes(arc)));
  return tags.size === 0 && runsThrough ? undefined : ORDER.filter((tag) => tags.has(tag));
}
