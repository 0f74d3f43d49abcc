import { between } from "../arithmetic/exact.js";
import type { Interval } from "../arithmetic/interval.js";
import { checkDeadline } from "../support/deadline.js";
import type { Sample } from "./arc/arc.js";
import type { Piece } from "./arc/piece.js";
import { type Edge, isVertical, type Locus, type Vertex } from "./vertex.js";

/** Orders of things that are known to differ. Enclosures always find those, so no resolver is needed. */

function locusAt(limit: Sample): Locus {
  return { position: (axis) => limit.value(axis), refine: () => limit.sharpen() };
}

/** The two ends of an edge, the one with the lesser value on `axis` first. One may be a limit at infinity. */
export function endsOf({ arc, from, to }: Edge, axis: number): Locus[] {
  const ends = [from ?? locusAt(arc.whole.left), to ?? locusAt(arc.whole.right)];
  return arc.direction(axis) < 0 ? ends.reverse() : ends;
}

/** Of two enclosures that overlap, refines the wider. */
function refineWider(first: Locus, second: Locus, axis: number): void {
  checkDeadline();
  (first.position(axis).widthExponent() > second.position(axis).widthExponent() ? first : second).refine();
}

/** Two exact points with a gap between them on `axis`, over all of which every edge passes. There must be such. */
export function commonStretch(edges: readonly Edge[], axis: number): [Interval, Interval] {
  const ends = edges.map((edge) => endsOf(edge, axis));
  for (const [start] of ends) {
    for (const [, stop] of ends) {
      while (!start.position(axis).isBelow(stop.position(axis))) refineWider(start, stop, axis);
    }
  }
  const starts = ends.map(([start]) => start.position(axis).upper());
  const stops = ends.map(([, stop]) => stop.position(axis).lower());
  return [starts.reduce((a, b) => (a.isBelow(b) ? b : a)), stops.reduce((a, b) => (b.isBelow(a) ? b : a))];
}

/** The point of an arc at which `axis` has an exact value. */
export class Probe {
  constructor(
    private piece: Piece,
    private readonly axis: number,
    private readonly value: Interval,
  ) {}

  /** Encloses its other coordinate. */
  get range(): Interval {
    return this.piece.range(1 - this.axis);
  }

  narrow(): void {
    this.piece = this.piece.toward(this.axis, this.value);
  }

  /** −1 or 1, as its other coordinate is less or greater than that of a different point. */
  compare(other: Probe): number {
    while (this.range.overlaps(other.range)) {
      (this.range.widthExponent() > other.range.widthExponent() ? this : other).narrow();
    }
    return this.range.isBelow(other.range) ? -1 : 1;
  }
}

/** For two edges that pass over a common stretch of `axis`: their order there on the other axis. */
export function compareOver(a: Edge, b: Edge, axis: number): number {
  const value = between(...commonStretch([a, b], axis));
  return new Probe(a.arc.whole, axis, value).compare(new Probe(b.arc.whole, axis, value));
}

/** Which of two edges is the lower next to a vertex that is the same end of both. */
export function compareAt(vertex: Vertex, side: "left" | "right", a: Edge, b: Edge): number {
  const outward = side === "left" ? 1 : -1;
  const steepness = ({ arc }: Edge): number => (isVertical(arc) ? 2 : arc.direction(1));
  if (steepness(a) !== steepness(b)) return outward * (steepness(a) - steepness(b));
  const first = vertex.slopeOf(a.arc, side);
  const second = vertex.slopeOf(b.arc, side);
  if (first.overlaps(second)) return a.arc.compareAtEnd?.(b.arc, side) ?? compareOver(a, b, 0);
  return first.isBelow(second) ? -outward : outward;
}

/** Which of two different vertices on one arc lies further left. Along the arc either axis tells. */
export function compareAlong(a: Vertex, b: Vertex, directions: readonly number[]): number {
  for (;;) {
    for (const axis of [0, 1]) {
      if (a.position(axis).isBelow(b.position(axis))) return -directions[axis];
      if (b.position(axis).isBelow(a.position(axis))) return directions[axis];
    }
    refineWider(a, b, directions[0] === 0 ? 1 : 0);
  }
}
