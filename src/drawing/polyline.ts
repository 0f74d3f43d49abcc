import type { Interval } from "../arithmetic/interval.js";
import type { Sample } from "../arrangement/arc/arc.js";
import type { Edge, Vertex } from "../arrangement/vertex.js";
import type { Dot, Ranges } from "./dots.js";

/** A corner of a polyline. Its dot stands for a point of the arc between `left` and `right`. */
export class Stop {
  next: Stop | undefined = undefined;
  /** Whether the chord to the next stop is known to meet the tolerance. */
  isClose = false;

  /**
   * `ranges` hold the dot and that point; without a tolerance they may be missing at a vertex. `span` holds their x,
   * and the spans along a polyline are disjoint unless its edge is vertical.
   */
  constructor(
    public dot: Dot,
    public left: Sample,
    public right: Sample,
    public ranges: Ranges,
    public span: Interval,
    public previous: Stop | undefined,
    readonly vertex: Vertex | undefined,
  ) {
    if (previous === undefined) return;
    this.next = previous.next;
    if (previous.next !== undefined) previous.next.previous = this;
    previous.next = this;
    previous.isClose = false;
  }

  get x(): Interval {
    return this.dot.frame[0];
  }
}

/** How an edge is drawn, from left to right. */
export class Polyline {
  first: Stop | undefined = undefined;
  last: Stop | undefined = undefined;
  /** The last round of untangling in which it changed. */
  changedIn = 0;
  /** While the sweep passes it: its own stop and that of the polyline above it, where they became neighbours. */
  opening: readonly [Stop, Stop] | undefined = undefined;

  constructor(readonly edge: Edge) {}
}

/** Two polylines that are neighbours between two lines of the sweep, on both of which both have a stop. */
export interface Corridor {
  readonly lower: Polyline;
  readonly upper: Polyline;
  readonly opening: readonly [Stop, Stop];
  /** The lower one's stop on the second line. */
  readonly closing: Stop;
}

/** Two things that stand on one vertical line, the lower first. Their dots may still move. */
export type Stacked = readonly [{ readonly dot: Dot }, { readonly dot: Dot }];
