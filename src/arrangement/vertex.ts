import type { Interval } from "../arithmetic/interval.js";
import type { Rectangle } from "../support/box-index.js";
import type { Arc, Point, Source } from "./arc/arc.js";

/** A point of the plane that is known through enclosures. */
export interface Locus {
  /** Encloses x or y. */
  position(axis: number): Interval;
  /** Narrows the enclosures, which close in on the point. */
  refine(): void;
}

/** One point of the curve over a vertex. */
export interface Level {
  /** The arcs that end at it or pass through it, without those that repeat another. */
  readonly arcs: readonly Arc[];
  /** The ends and lone points that it consists of. A crossing has none. */
  readonly points: readonly Point[];
  /** In space only. */
  height(): Interval;
}

/** A point of the plane, or of the shadow, at which edges end. Different vertices are different points. */
export abstract class Vertex implements Locus {
  /** Its place among the arrangement's vertices. */
  index = -1;
  /** One in the plane. In space they rise, and are different points. */
  levels: readonly Level[] = [];
  /** The edges whose right end it is, from the lowest up. A vertical one is the first. */
  readonly incoming: Edge[] = [];
  /** The edges whose left end it is, from the lowest up. A vertical one is the last. */
  readonly outgoing: Edge[] = [];

  abstract position(axis: number): Interval;
  abstract refine(): void;
  /** Encloses the slope here of a non-vertical arc that ends at it or passes through it. */
  abstract slopeOf(arc: Arc, side: "left" | "right"): Interval;

  /** Tries to narrow the enclosures to what doubles allow in one step, which pays if that much is needed. */
  polish(): void {}
}

/** A stretch of an arc, from left to right, that meets nothing between its ends. */
export interface Edge {
  /** Its place among the arrangement's edges. */
  readonly index: number;
  readonly arc: Arc;
  /** Undefined at infinity. */
  readonly from: Vertex | undefined;
  readonly to: Vertex | undefined;
  /** Every part that runs along it, the arc's own first. A part that does so twice is listed twice. */
  readonly sources: readonly Source[];
}

export interface Arrangement {
  /** The ends of arcs and the lone points, and after them the crossings. */
  readonly vertices: readonly Vertex[];
  /** Arc by arc in the order given, and along each arc in the direction of its source. */
  readonly edges: readonly Edge[];
}

export function rectangleOf(x: Interval, y: Interval): Rectangle {
  return { minX: x.lo, minY: y.lo, maxX: x.hi, maxY: y.hi };
}

export function isVertical(arc: Arc): boolean {
  return arc.direction(0) === 0;
}
