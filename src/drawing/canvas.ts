import type { Interval } from "../arithmetic/interval.js";
import type { Sample } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import type { Level } from "../arrangement/vertex.js";
import type { Frame } from "../space/frame.js";
import { mapped } from "../support/lists.js";
import type { Tag } from "../types/result.js";
import { areBounded, type Dot, isInside, PlainDot, pick, type Ranges } from "./dots.js";
import { MAX_POINTS, type Tolerance, tooManyPoints } from "./tolerance.js";

/** What every dot of one drawing has to respect. */
export class Canvas {
  private points = 0;
  private readonly isJobFrame: boolean;

  /** The levels that have `tags` are the vertices of the result. The corners of trails keep `trailTolerance` times the tolerance; with 0 there are none. */
  constructor(
    readonly frame: Frame,
    readonly bounds: Ranges,
    readonly tolerance: Tolerance | undefined,
    readonly tags: ReadonlyMap<Level, readonly Tag[]>,
    readonly trailTolerance: number,
  ) {
    this.isJobFrame = frame.jobAxes.every((axis, k) => axis === k);
  }

  /** The limit is mostly kept by an estimate. This catches what that has missed by far. */
  countPoint(count = 1): void {
    this.points += count;
    if (this.points > 1.5 * MAX_POINTS && this.tolerance !== undefined) throw tooManyPoints();
  }

  /** The ranges of a piece over `span`. Undefined unless they are bounded, and as small as a tolerance asks. */
  rangesOver(piece: Piece, span: Interval, dot?: Dot): Interval[] | undefined {
    const ranges = mapped(this.frame.rows, (_, axis) => {
      const range = piece.range(axis);
      if (axis === 0) return range.hull(span);
      return dot === undefined ? range : range.hull(dot.frame[axis]);
    });
    if (areBounded(ranges) && this.tolerance?.accepts(ranges) !== false) return ranges;
    if (ranges.length === 3) for (const end of [piece.left, piece.right]) this.sharpenHeight(end);
    return undefined;
  }

  /** Narrowing a piece sharpens its ends only as far as x and y need. */
  private sharpenHeight(end: Sample): void {
    const height = end.value(2);
    if (end.isFinite && !(height.isBounded() && this.tolerance?.isNarrow(height.shift(2), 2) !== false)) end.sharpen();
  }

  /** Undefined unless the point lies strictly inside the bounds. */
  dotAt(point: Ranges): Dot | undefined {
    const job = this.isJobFrame ? point : this.frame.toJob(point);
    for (let axis = 0; axis < job.length; axis++) if (!isInside(job[axis], this.bounds[axis])) return undefined;
    const isPlain = this.isJobFrame && this.tolerance !== undefined && point.every(({ fine }) => fine === undefined);
    return isPlain ? new PlainDot(point[0].lo, point[1].lo, point[2]?.lo) : { frame: point, job };
  }

  /** A dot over `x` within `ranges`, near the chord of a piece. */
  dotOver(x: Interval, { left, right }: Piece, ranges: Ranges): Dot | undefined {
    const along = (axis: number, fraction: number): number =>
      left.value(axis).approximate() * (1 - fraction) + right.value(axis).approximate() * fraction;
    const fraction = (x.approximate() - along(0, 0)) / (along(0, 1) - along(0, 0));
    return this.dotAt(mapped(ranges, (range, axis) => (axis === 0 ? x : pick(range, along(axis, fraction)))));
  }
}
