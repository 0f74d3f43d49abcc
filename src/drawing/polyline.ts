import type { Interval } from "../arithmetic/interval.js";
import type { Sample } from "../arrangement/arc/arc.js";
import type { Edge, Vertex } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import type { Dot, Ranges } from "./dots.js";

/** Corners between two stops, from left to right; see trail.ts. */
export interface Trail {
  /** Their coordinates in the job are exactly these doubles. */
  readonly corners: readonly number[][];
  /** The cubics that they lie on: x, y and z at each end of one, and its velocity there. */
  readonly nodes: readonly number[];
  /** Those cubics are within so many tolerances of the arc between the stops and of the polyline, and both of them. */
  readonly error: number;
  /** The x and y in the frame of the first stop, of each corner and of the second stop. */
  readonly shadow: readonly number[];
  /** Bounds the error of those of the corners. */
  readonly blur: number;
  /** From the least of those y to the greatest. */
  readonly heights: Interval;
}

/** A corner of a polyline. Its dot stands for a point of the arc between `left` and `right`. */
export class Stop {
  next: Stop | undefined = undefined;
  /** Whether the chord to the next stop is known to meet the tolerance. */
  isClose = false;
  /** More corners that stand in for that chord, and meet it. */
  trail: Trail | undefined = undefined;

  /**
   * `ranges` hold the dot and that point; without a tolerance they may be missing at a vertex. `span` holds their x,
   * and the spans along a polyline are disjoint unless its edge is vertical.
   */
  constructor(
    public dot: Dot,
    public left: Sample,
    public right: Sample,
    private knownRanges: Ranges | undefined,
    private knownSpan: Interval | undefined,
    public previous: Stop | undefined,
    readonly vertex: Vertex | undefined,
  ) {
    if (previous === undefined) return;
    this.next = previous.next;
    if (previous.next !== undefined) previous.next.previous = this;
    previous.next = this;
    previous.reopen();
  }

  get x(): Interval {
    return this.dot.frame[0];
  }

  /** The x and y of its dot in the frame, in doubles. */
  get shadow(): number[] {
    const { frame } = this.dot;
    return [frame[0].approximate(), frame[1].approximate()];
  }

  get ranges(): Ranges {
    this.knownRanges ??= mapped(this.dot.frame, (coordinate, axis) => this.left.value(axis).hull(coordinate));
    return this.knownRanges;
  }

  get span(): Interval {
    return this.knownSpan ?? this.ranges[0];
  }

  /** Whether it stands for the point of its arc over its own x, and not for a sample near that. */
  get isPinned(): boolean {
    return this.left !== this.right;
  }

  /** Makes it stand for the point over its own x, which lies between `left` and `right`. */
  pin(dot: Dot, left: Sample, right: Sample, ranges: Ranges): void {
    this.dot = dot;
    this.left = left;
    this.right = right;
    this.knownRanges = ranges;
    this.knownSpan = this.x;
    this.reopen();
    (this.previous as Stop).reopen();
  }

  /** A stop at a sample can do without its enclosures until it is asked again. */
  lighten(): void {
    if (this.isPinned) return;
    this.knownRanges = undefined;
    this.left.forget?.();
  }

  private reopen(): void {
    this.isClose = false;
    this.trail = undefined;
  }
}

/** How an edge is drawn, from left to right. */
export class Polyline {
  first: Stop | undefined = undefined;
  last: Stop | undefined = undefined;
  /** The last round of untangling in which it changed. */
  changedIn = 0;
  /** How many corners its trails had when it was last subdivided. */
  trailCorners = 0;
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
