/**
 * The polylines are isotopic to the edges if, over every x, they have the order that the edges have. It is enough that
 * neighbours do, and two polylines keep an order if they have it at the corners of both. Where that is not proved, both
 * get a stop over the same x, and those are narrowed until they are in order. At worst every polyline ends up with a
 * stop on every line and no trail, so this ends.
 */

import type { Vertex } from "../arrangement/vertex.js";
import { checkDeadline } from "../support/deadline.js";
import type { Canvas } from "./canvas.js";
import { addStopOver, halve, tighten } from "./inner-stops.js";
import type { Corridor, Polyline, Stacked, Stop } from "./polyline.js";
import { areTrailsInOrder, isStopOnSide } from "./sides.js";
import { subdivide } from "./subdivide.js";

class Untangler {
  /** Vertices whose spans stood in the way of a stop. */
  readonly obstacles = new Set<Vertex>();
  private readonly changed = new Set<Polyline>();
  private round = 0;

  constructor(
    private readonly canvas: Canvas,
    private readonly stacked: Stacked[],
  ) {}

  run(corridors: readonly Corridor[]): void {
    do {
      this.changed.clear();
      const since = this.round++;
      for (const corridor of corridors) {
        if (corridor.lower.changedIn >= since || corridor.upper.changedIn >= since) this.walk(corridor);
      }
      if (this.canvas.tolerance !== undefined) for (const polyline of this.changed) subdivide(this.canvas, polyline);
    } while (this.changed.size > 0 && this.obstacles.size === 0);
  }

  /** Goes along the corners of both polylines, from left to right. */
  private walk({ lower, upper, opening, closing }: Corridor): void {
    let [below, above] = opening;
    if (below.vertex !== undefined && below.vertex === above.vertex) this.partTwins(lower, below, above);
    while (below !== closing && this.obstacles.size === 0) {
      const nextBelow = below.next as Stop;
      const nextAbove = above.next as Stop;
      if (!areTrailsInOrder(below, above)) {
        if (below.trail !== undefined) this.halve(lower, below);
        if (above.trail !== undefined) this.halve(upper, above);
        // A new stop that the walk has already passed is left to the next round.
        if (!above.x.isBelow((below.next as Stop).x)) below = below.next as Stop;
        else if (!below.x.isBelow((above.next as Stop).x)) above = above.next as Stop;
      } else if (nextBelow.x.isBelow(nextAbove.x)) {
        if (isStopOnSide(nextBelow, above, -1)) below = nextBelow;
        else this.match(upper, above, nextBelow);
      } else if (nextAbove.x.isBelow(nextBelow.x)) {
        if (isStopOnSide(nextAbove, below, 1)) above = nextAbove;
        else this.match(lower, below, nextAbove);
      } else {
        // The sweep has put the stops on its own lines in order.
        if (nextBelow !== closing) this.order(lower, nextBelow, upper, nextAbove);
        below = nextBelow;
        above = nextAbove;
      }
    }
  }

  /** Two edges between the same two vertices cannot both be straight. */
  private partTwins(lower: Polyline, below: Stop, above: Stop): void {
    const end = below.next?.vertex;
    if (end !== undefined && end === above.next?.vertex) this.halve(lower, below);
  }

  private halve(polyline: Polyline, from: Stop): void {
    halve(this.canvas, polyline.edge.arc, from);
    this.touch(polyline);
  }

  /** Gives a polyline a stop after `previous`, over the x of another's. */
  private match(polyline: Polyline, previous: Stop, { x }: Stop): void {
    checkDeadline();
    const { arc } = polyline.edge;
    for (const stop of [previous, previous.next as Stop]) {
      if (!stop.span.overlaps(x)) continue;
      if (stop.vertex === undefined) tighten(this.canvas, arc, stop);
      else this.obstacles.add(stop.vertex);
    }
    if (this.obstacles.size === 0) addStopOver(this.canvas, arc, previous, x);
    this.touch(polyline);
  }

  /** For two inner stops over one x. */
  private order(lower: Polyline, below: Stop, upper: Polyline, above: Stop): void {
    while (!below.dot.frame[1].isBelow(above.dot.frame[1])) {
      const isTaller = above.isPinned && below.ranges[1].widthExponent() > above.ranges[1].widthExponent();
      const [polyline, stop] = !below.isPinned || isTaller ? [lower, below] : [upper, above];
      tighten(this.canvas, polyline.edge.arc, stop);
      this.touch(polyline);
    }
    if (below.dot.frame[1].fine !== undefined || above.dot.frame[1].fine !== undefined)
      this.stacked.push([below, above]);
  }

  private touch(polyline: Polyline): void {
    polyline.changedIn = this.round;
    this.changed.add(polyline);
  }
}

/**
 * Puts the polylines of every corridor in order, and adds to `stacked` the pairs of stops whose order rounding might
 * lose. It fails if it returns any vertices: those have to be known better, and the sweep has to be done again.
 */
export function untangle(canvas: Canvas, corridors: readonly Corridor[], stacked: Stacked[]): ReadonlySet<Vertex> {
  const untangler = new Untangler(canvas, stacked);
  untangler.run(corridors);
  return untangler.obstacles;
}
