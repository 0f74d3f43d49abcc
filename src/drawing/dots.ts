import { Interval } from "../arithmetic/interval.js";
import type { Level, Vertex } from "../arrangement/vertex.js";
import type { Frame } from "../space/frame.js";
import { mapped } from "../support/lists.js";

/** One interval for each axis. */
export type Ranges = readonly Interval[];

/** An exact point of the drawing, in both systems of coordinates. */
export interface Dot {
  readonly frame: Ranges;
  /** `spreadOut` may move it within the accuracy of a vertex. */
  job: Ranges;
}

/** A dot in doubles, in a frame that is the job's own. A fine drawing has many, so it keeps no intervals. */
export class PlainDot implements Dot {
  private moved: Ranges | undefined = undefined;

  constructor(
    private readonly x: number,
    private readonly y: number,
    private readonly z: number | undefined,
  ) {}

  get frame(): Ranges {
    const [x, y] = [Interval.point(this.x), Interval.point(this.y)];
    return this.z === undefined ? [x, y] : [x, y, Interval.point(this.z)];
  }

  get job(): Ranges {
    return this.moved ?? this.frame;
  }

  set job(point: Ranges) {
    this.moved = point;
  }
}

/** Encloses a level's point, in the frame. */
export function rangesOf(vertex: Vertex, level: Level, dimension: number): Interval[] {
  const ranges = [vertex.position(0), vertex.position(1)];
  if (dimension === 3) ranges.push(level.height());
  return ranges;
}

export function areBounded(ranges: Ranges): boolean {
  return ranges.every((range) => range.isBounded());
}

/** A point of a bounded interval: a double if one can be found, and `wish` if that will do. */
export function pick(range: Interval, wish = range.plainest()): Interval {
  const point = Interval.point(wish);
  return Number.isFinite(wish) && point.overlaps(range) ? point : range.simplest();
}

/** True proves that `range` lies strictly between the ends of `bounds`. */
export function isInside(range: Interval, bounds: Interval): boolean {
  if (bounds.fine === undefined && bounds.lo < range.lo && range.hi < bounds.hi) return true;
  return bounds.lower().isBelow(range) && range.isBelow(bounds.upper());
}

/** The contract allows 1e-12 of the size or of 1. Half of that on each axis leaves room for rounding to doubles. */
const VERTEX_ERROR = 5e-13;

/** A point that is known to be near the origin, but not at it, also gets 8 right digits. */
export function isAccurate(ranges: Ranges, frame: Frame): boolean {
  const job = frame.boxToJob(ranges);
  const size = Math.max(...mapped(job, (range) => Math.max(range.lo, -range.hi)));
  const allowed = VERTEX_ERROR * (size > 1e-250 && size < 1e-4 ? 1e4 * size : Math.max(size, 1));
  if (size < 1e300 && job.every((range) => range.hi - range.lo <= allowed)) return true;
  if (size < 1e300 && !frame.isSheared) return false;
  // Doubles overflow, or a steep shear's own rounding may be what fails. 2^-44 of a size exponent is below the bound.
  const precision = Math.max(112, ...mapped(ranges, (range) => range.precision));
  const fine = frame.boxToJob(mapped(ranges, (range) => range.withPrecision(precision)));
  if (size < 1e300) return fine.every((range) => range.width().hi <= allowed);
  const exponent = Math.max(...mapped(fine, (range) => range.sizeExponent())) - 44;
  return fine.every((range) => range.widthExponent() <= exponent);
}
