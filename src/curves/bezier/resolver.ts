import type { Arc, Point } from "../../arrangement/arc/arc.js";
import type { Budget, Relation, Resolver } from "../../arrangement/resolver.js";
import { checkDeadline } from "../../support/deadline.js";
import type { PathArc, PathCut } from "./geometry/arc.js";
import type { Spot, Stop } from "./geometry/vector.js";
import { endAt, stopOn } from "./meeting/gap.js";
import { meetingsOf } from "./meeting/meet.js";

function cutsAt(arc: PathArc, stop: Stop | undefined): PathCut[] {
  return stop === undefined || endAt(arc, stop.spot) ? [] : [{ arc, stop }];
}

/**
 * Cuts every two arcs where they meet, as soon as their boxes touch. So no pair is left open, and each vertex is an
 * exact point that a later step can join or offset.
 */
export class PathResolver implements Resolver {
  samePoint(first: Point, second: Point): boolean {
    return (first as Spot).equals(second as Spot);
  }

  relation(first: Arc, second: Arc): Relation {
    const [a, b] = [first as PathArc, second as PathArc];
    if (a.isPiece || b.isPiece) {
      const isApart =
        a.carrier.leader !== b.carrier.leader || a.left.spot === b.right.spot || a.right.spot === b.left.spot;
      return isApart ? "settled" : "overlapping";
    }
    checkDeadline();
    const meetings = meetingsOf(a, b);
    if (meetings === "overlapping") {
      a.carrier.join(b.carrier);
      return meetings;
    }
    const cuts: PathCut[] = [];
    for (const [onFirst, onSecond] of meetings) cuts.push(...cutsAt(a, onFirst), ...cutsAt(b, onSecond));
    return cuts.length === 0 ? "settled" : cuts;
  }

  cutsThrough(point: Point, arc: Arc): PathCut[] {
    return cutsAt(arc as PathArc, stopOn(arc as PathArc, point as Spot));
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
