import type { Interval } from "../../arithmetic/interval.js";
import type { Point } from "../../arrangement/arc/arc.js";
import { Crossing } from "../../arrangement/crossings/crossing.js";
import type { Level, Vertex } from "../../arrangement/vertex.js";
import { mapped } from "../../support/lists.js";
import type { ArrangedCurve, Place } from "../curve.js";
import { Exit } from "../exit.js";
import { positionOf } from "./span.js";

/** What is proved of a vertex of a result. */
export interface Whereabouts {
  /** Encloses the job's coordinates, none wider than 2^exponent. */
  point(exponent: number): Interval[];
  /**
   * Encloses each of its real parameters; for an `end`, that at which its branch is infinite. They are narrowed, within
   * reason, until `isEnough` holds for all. Undefined if some part does not know the job's parameters.
   */
  places(isEnough: (place: Place) => boolean): Place[] | undefined;
}

/** The bits to which parameters are enclosed at the most. */
const PLACE_BITS = 224;

function allKnown(places: readonly (Place[] | undefined)[]): Place[] | undefined {
  return places.every((some) => some !== undefined) ? places.flat() : undefined;
}

export function whereaboutsOf({ frame, labels }: ArrangedCurve, vertex: Vertex, level: Level): Whereabouts {
  function placesOfCrossing(crossing: Crossing, isEnough: (place: Place) => boolean): Place[] | undefined {
    for (; ; crossing.refine()) {
      const pieces = mapped(level.arcs, (arc) => crossing.pieces[crossing.indexOf(arc)]);
      const places = allKnown(mapped(pieces, (piece) => labels.placesAlong?.(piece)));
      const x = crossing.position(0);
      const isSpent = x.widthExponent() < Math.min(x.sizeExponent(), 0) - PLACE_BITS || x.widthExponent() < -4000;
      if (places === undefined || places.every(isEnough) || isSpent) return places;
    }
  }
  function points(): readonly Point[] {
    if (!(vertex instanceof Exit)) return level.points;
    const { left, right } = level.arcs[0].whole;
    return [(left.isFinite ? right : left).point as Point];
  }
  return {
    point: (exponent) => positionOf(vertex, level, frame, exponent),
    places: (isEnough) =>
      vertex instanceof Crossing
        ? placesOfCrossing(vertex, isEnough)
        : allKnown(mapped(points(), (point) => labels.placesAt?.(point, PLACE_BITS))),
  };
}
