import { Real } from "../../algebra/real/real.js";
import { arrange } from "../../arrangement/arrange.js";
import type { Wall } from "../../drawing/geometry/walls.js";
import { mapped } from "../../support/lists.js";
import type { PathArc } from "./geometry/arc.js";
import { lineArcs } from "./geometry/segments.js";
import { Spot, type Stop } from "./geometry/vector.js";
import { PathResolver } from "./resolver.js";

export type Runs = { readonly arcs: readonly PathArc[]; readonly name: string }[];

/** The sides of the box, as arcs of the part −1. */
function sidesOf(walls: readonly Wall[]): PathArc[] {
  const [[left, right], [bottom, top]] = mapped([0, 1], (own) =>
    mapped(
      walls.filter(({ axis }) => axis === own),
      ({ bound }) => Real.of(bound),
    ),
  );
  const corners = [new Spot(left, bottom), new Spot(right, bottom), new Spot(right, top), new Spot(left, top)];
  const sides = corners.flatMap((corner, segment) =>
    lineArcs(corner, corners[(segment + 1) % 4], { path: 0, subpath: 0, segment }),
  );
  return mapped(sides, (arc) => arc.between(arc.from, arc.to, -1));
}

export interface Clipped {
  readonly runs: Runs;
  /** The points of the walls at which a run arrives from outside. */
  readonly contacts: Spot[];
}

/** The stretches of some runs that lie in a closed box. An arc is monotone, so it lies in the box if its ends do. */
export function clippedRuns(runs: Runs, walls: readonly Wall[]): Clipped {
  const isInside = ({ spot }: Stop): boolean =>
    walls.every(({ axis, bound, sign }) => (axis === 0 ? spot.x : spot.y).compare(Real.of(bound)) * Number(sign) >= 0);
  const own = runs.flatMap(({ arcs }, index) => mapped(arcs, (arc) => arc.between(arc.from, arc.to, index)));
  const { edges } = arrange([...own, ...sidesOf(walls)], new PathResolver());
  const kept: { arcs: PathArc[]; name: string }[] = [];
  const contacts: Spot[] = [];
  let previous: PathArc | undefined;
  for (const arc of mapped(edges, (edge) => edge.arc as PathArc)) {
    if (arc.part < 0) continue;
    const inside = [arc.from, arc.to].filter(isInside);
    if (inside.length === 1) contacts.push(inside[0].spot);
    if (inside.length < 2) continue;
    if (previous?.part === arc.part && previous.to.spot.equals(arc.from.spot)) kept[kept.length - 1].arcs.push(arc);
    else kept.push({ arcs: [arc], name: runs[arc.part].name });
    previous = arc;
  }
  return { runs: kept, contacts };
}
