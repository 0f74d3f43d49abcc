import type { Arc } from "../../../arrangement/arc/arc.js";
import { inResultOrder } from "../../../drawing/curve.js";
import { mapped } from "../../../support/lists.js";
import type { Tag } from "../../../types/result.js";
import type { Breakpoint } from "../arcs/stretch.js";
import type { FramedPart } from "../parts/framed-part.js";
import type { Cover } from "./cover.js";

/** The order to which a function differs from its value at a breakpoint, in a local parameter of the curve. */
function contactOrder({ part, half }: Breakpoint, axis: number): number {
  const velocity = part.velocities[axis];
  if (velocity === undefined) return Number.POSITIVE_INFINITY;
  // The velocity is 2s·d/dt, and τ is t − start or 1/t. Where s has a half order, τ is the square of a local parameter.
  const order = half.orderOf(velocity.quotient) - half.rootOrder + (half.start === undefined ? -1 : 1);
  return Number.isInteger(half.rootOrder) ? order : 2 * order;
}

function isBasePoint({ part, half }: Breakpoint): boolean {
  const { denominators = [] } = part.prepared.part;
  return half.start !== undefined && denominators.some((f) => !f.isConstant() && half.orderOf(f.factors) > 0);
}

function owns({ arcs }: Breakpoint, arc: Arc): boolean {
  return (arcs as readonly unknown[]).includes(arc);
}

/** Finds the tags of points. `covers` has the parts that cover their image several times. */
export class Tagger {
  constructor(
    private readonly xAxis: number,
    private readonly covers: ReadonlyMap<FramedPart, Cover>,
  ) {}

  /** For the point that `points` map to, where `arcs` are drawn. Undefined if it need not be a vertex. */
  tagsOf(points: readonly Breakpoint[], arcs: readonly Arc[]): Tag[] | undefined {
    if (arcs.length === 0) return ["isolated"];
    const tags = new Set<Tag>();
    const halfCusps = points.filter((point) => this.addTags(point, tags) && arcs.some((arc) => owns(point, arc)));
    if (!tags.has("cusp") && this.completeOneCusp(halfCusps)) tags.add("cusp");
    if (arcs.length > 2) tags.add("crossing");
    if (arcs.length === 1) tags.add("endpoint");
    const runsThrough = points.some((point) => arcs.every((arc) => owns(point, arc)));
    return tags.size === 0 && runsThrough ? undefined : inResultOrder(tags);
  }

  /** Returns whether the branch there is a cusp, of which this point's arcs cover only one half. */
  private addTags(point: Breakpoint, tags: Set<Tag>): boolean {
    const { part, half, arcs } = point;
    const alongX = contactOrder(point, this.xAxis);
    const order = alongX === 1 ? 1 : Math.min(...mapped(part.functions, (_, axis) => contactOrder(point, axis)));
    // The map is a cover of the image's normalization followed by a birational map, and orders multiply. So a part can
    // slow down at a smooth point of its image, and where the cover's own order is even, it turns back.
    const ramification = order === 1 ? 1 : (this.covers.get(part)?.ramificationAt(half) ?? 1);
    const multiplicity = order / ramification;
    const hasBothHalves = ramification % 2 === 1 && arcs.length === 2;
    if (multiplicity > 1) tags.add("local-singularity");
    if (multiplicity % 2 === 0 && hasBothHalves) tags.add("cusp");
    if (multiplicity === 1 && alongX > order && Number.isFinite(alongX)) tags.add("ramification");
    if (arcs.length === 1) tags.add("endpoint");
    if (half.isCritical) tags.add("weierstrass-critical");
    if (isBasePoint(point)) tags.add("base-point");
    if (half.start === undefined) tags.add("at-infinity");
    return multiplicity % 2 === 0 && !hasBothHalves;
  }

  /** Each of the points has a drawn arc of its own, so two on one branch have its two halves. */
  private completeOneCusp(points: readonly Breakpoint[]): boolean {
    return points.some(({ part, half }, i) =>
      points.slice(0, i).some((other) => other.part === part && this.covers.get(part)?.identifies(half, other.half)),
    );
  }
}
