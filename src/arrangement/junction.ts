import { byLowerEnd, DOUBLE, type Interval, nextPrecision } from "../arithmetic/interval.js";
import { BoxIndex, type Rectangle } from "../support/box-index.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import { holding } from "../support/snapshot.js";
import type { Arc, Point } from "./arc/arc.js";
import type { Resolver } from "./resolver.js";
import { type Level, Vertex } from "./vertex.js";

/** A vertex at which arcs end, or a lone point lies. */
export class Junction extends Vertex {
  private precision = DOUBLE;

  /** The points all have the same x and y. */
  constructor(readonly points: Point[]) {
    super();
  }

  position(axis: number): Interval {
    return this.points[0].enclose(axis, this.precision);
  }

  refine(): void {
    checkDeadline();
    this.precision = nextPrecision(this.precision);
  }

  slopeOf(arc: Arc, side: "left" | "right"): Interval {
    return arc.whole[side].slope(1);
  }

  /** Sorts its points into levels. `arcsAt` gives the arcs that end at a point. */
  stack(dimension: number, resolver: Resolver, arcsAt: (point: Point) => readonly Arc[]): void {
    const groups: Point[][] = [];
    for (const point of this.points) {
      const same = groups.find(([other]) => dimension === 2 || resolver.sameHeight?.(point, other));
      if (same === undefined) groups.push([point]);
      else same.push(point);
    }
    const levels = mapped(groups, (points): Level => {
      const arcs: Arc[] = [];
      for (const point of points) arcs.push(...arcsAt(point));
      return { arcs, points, height: holding([this], () => points[0].enclose(2, this.precision)) };
    });
    while (!sortsByHeight(levels)) this.refine();
    this.levels = levels;
  }
}

/** Sorts the levels, and says whether their enclosures prove that order. */
function sortsByHeight(levels: Level[]): boolean {
  if (levels.length === 1) return true;
  levels.sort((a, b) => byLowerEnd(a.height(), b.height()));
  return levels.every((level, i) => i === 0 || levels[i - 1].height().isBelow(level.height()));
}

interface Entry extends Rectangle {
  readonly point: Point;
  /** Set on the first point of each junction. */
  junction: Junction | undefined;
}

function entryOf(point: Point): Entry {
  const x = point.enclose(0, DOUBLE);
  const y = point.enclose(1, DOUBLE);
  return { minX: x.lo, minY: y.lo, maxX: x.hi, maxY: y.hi, point, junction: undefined };
}

/** Groups finite points by their x and y, exactly. */
export class Junctions {
  readonly all: Junction[] = [];
  private readonly byPoint = new Map<Point, Junction>();
  private readonly founders: Entry[] = [];

  constructor(private readonly resolver: Resolver) {}

  /** Undefined for an infinite point. */
  of(point: Point): Junction | undefined {
    return this.byPoint.get(point);
  }

  add(points: ReadonlySet<Point>): void {
    const entries: Entry[] = [];
    for (const point of points) if (point.isFinite && !this.byPoint.has(point)) entries.push(entryOf(point));
    if (entries.length === 0) return;
    checkDeadline();
    const index = new BoxIndex(this.founders.concat(entries));
    for (const entry of entries) {
      const junction = this.find(entry, index) ?? this.found(entry);
      junction.points.push(entry.point);
      this.byPoint.set(entry.point, junction);
    }
  }

  private find(entry: Entry, index: BoxIndex<Entry>): Junction | undefined {
    let same: Junction | undefined;
    index.search(entry, ({ point, junction }) => {
      if (same === undefined && junction !== undefined && this.resolver.samePoint(point, entry.point)) same = junction;
    });
    return same;
  }

  private found(entry: Entry): Junction {
    entry.junction = new Junction([]);
    this.founders.push(entry);
    this.all.push(entry.junction);
    return entry.junction;
  }
}
