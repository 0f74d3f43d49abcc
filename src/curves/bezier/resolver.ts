import type { Arc, Point } from "../../arrangement/arc/arc.js";
import type { Budget, Relation, Resolver } from "../../arrangement/resolver.js";
import { checkDeadline } from "../../support/deadline.js";
import type { PathArc, PathCut } from "./geometry/arc.js";
import type { Spot, Stop } from "./geometry/vector.js";
import { endAt, stopOn } from "./meeting/gap.js";
import { meetingsOf } from "./meeting/meet.js";

function addCut(cuts: PathCut[], arc: PathArc, stop: Stop | undefined): PathCut[] {
  if (stop !== undefined && !endAt(arc, stop.spot)) cuts.push({ arc, stop });
  return cuts;
}

/**
 * Cuts every two arcs where they meet, as soon as their boxes touch. So no pair is left open, and each vertex is an
 * exact point that a later step can join or offset.
 */
export class PathResolver implements Resolver {
  private pairs = 0;

  samePoint(first: Point, second: Point): boolean {
    return (first as Spot).equals(second as Spot);
  }

  relation(first: Arc, second: Arc): Relation {
    const a = first as PathArc;
    const b = second as PathArc;
    if (a.right.spot === b.left.spot || a.left.spot === b.right.spot) return "settled";
    if (a.carrier.leader === b.carrier.leader) return "overlapping";
    if (a.isPiece || b.isPiece) return "settled";
    if (++this.pairs % 64 === 0) checkDeadline();
    const meetings = meetingsOf(a, b);
    if (meetings === "overlapping") {
      a.carrier.join(b.carrier);
      return meetings;
    }
    const cuts: PathCut[] = [];
    for (const meeting of meetings) {
      addCut(cuts, a, meeting[0]);
      addCut(cuts, b, meeting[1]);
    }
    return cuts.length === 0 ? "settled" : cuts;
  }

  cutsThrough(point: Point, arc: Arc): PathCut[] {
    return addCut([], arc as PathArc, stopOn(arc as PathArc, point as Spot));
  }

  /** Arcs of one carrier with the same ends are one arc. */
  coincide(): boolean {
    return true;
  }

  budgetFor(): Budget {
    return { depth: 0, steps: 0, tangentSteps: 0 };
  }

  meet(): PathCut[] {
    return [];
  }
}
