import { byLowerEnd, Interval } from "../arithmetic/interval.js";
import type { Arc } from "../arrangement/arc/arc.js";
import { Piece } from "../arrangement/arc/piece.js";
import type { Frame } from "../space/frame.js";
import { HypertopoError } from "../support/errors.js";
import { mapped } from "../support/lists.js";
import type { Ranges } from "./dots.js";
import type { Stop } from "./polyline.js";

/** A curve of this many tolerances in two directions needs about as many points as a drawing may have. */
const MAX_EXTENT = Interval.point(1e11);
export const MAX_POINTS = 500_000;

export function tooManyPoints(): HypertopoError {
  const cause = `the drawing would need more than ${MAX_POINTS} points; raise the tolerance or give a view`;
  return new HypertopoError("limit", cause, { field: "tolerance" });
}

function inflated(ranges: Ranges, margins: Ranges): Ranges {
  return mapped(ranges, (range, axis) => range.add(margins[axis].hull(margins[axis].neg())));
}

function meet(a: Ranges, b: Ranges): boolean {
  return a.every((range, axis) => range.overlaps(b[axis]));
}

/**
 * Keeps the drawing and the curve within ε of each other. Let δ be ε shrunk by the frame's stretch and by the number
 * of axes that can err at once. On each axis of the frame, a dot is within δ/16 of its point of the curve, and the
 * curve is within 3δ/4 of its chord. That leaves ε/16 for rounding to doubles.
 */
export class Tolerance {
  private readonly dotErrors: Ranges;
  private readonly chordErrors: Ranges;
  /** The view in the frame, with a margin of δ and of 2δ. */
  private readonly near: Ranges | undefined;
  private readonly around: Ranges | undefined;

  /** `epsilons` has one entry for each axis of the job. Distances are measured in these units. */
  constructor(
    readonly epsilons: Ranges,
    private readonly frame: Frame,
    bounds: Ranges,
    view: Ranges | undefined,
  ) {
    const extents = (view ?? bounds).filter((range, axis) => MAX_EXTENT.mul(epsilons[axis]).isBelow(range.width()));
    if (extents.length > 1) throw tooManyPoints();
    // 1.74 > √3 and 1.42 > √2.
    const straight = frame.dimension === 2 ? 1 : 1.42;
    const leastMovedBy = (axis: number): Interval =>
      epsilons.filter((_, jobAxis) => frame.inverse[jobAxis][axis] !== 0).sort(byLowerEnd)[0];
    const deltas = frame.isSheared
      ? mapped(epsilons, (_, axis) => leastMovedBy(axis).div(Interval.point(1.74 * frame.stretch)))
      : mapped(frame.fromJob(epsilons), (epsilon) => epsilon.div(Interval.point(straight)));
    this.dotErrors = mapped(deltas, (delta) => delta.shift(-4));
    this.chordErrors = mapped(deltas, (delta) => delta.mul(Interval.point(0.75)));
    this.near = view && inflated(frame.boxFromJob(view), deltas);
    this.around = this.near && inflated(this.near, deltas);
  }

  /** Whether a dot may stand anywhere in `ranges` for a point of the curve in them. */
  accepts(ranges: Ranges): boolean {
    return this.isSmall(ranges) || (this.around !== undefined && !meet(ranges, this.around));
  }

  /** Whether a range is narrow enough for a dot in view. */
  isNarrow(range: Interval, axis: number): boolean {
    return range.width().isBelow(this.dotErrors[axis]);
  }

  /**
   * At least the error of the chord between two stops of a non-vertical arc, over the error allowed. It is 0 out of
   * view. So a value below 1 proves the chord close enough.
   */
  excessOf(arc: Arc, from: Stop, to: Stop): number {
    const outer = new Piece(arc, from.left, to.right);
    const ranges = mapped(from.ranges, (range, axis) => range.hull(to.ranges[axis]));
    if (ranges.length === 3 && arc.rangeOver !== undefined) ranges[2] = ranges[2].hull(outer.range(2));
    if (this.near !== undefined) {
      if (!meet(ranges, this.near)) return 0;
      if (!this.isSmall(from.ranges) || !this.isSmall(to.ranges)) return Number.POSITIVE_INFINITY;
    }
    const slopes = outer.slopes();
    const above = this.excessOn(1, ranges, 0, slopes);
    if (this.frame.dimension === 3) return Math.max(above, this.excessOn(2, ranges, 0, outer.slopes(2)));
    return above < 1 ? above : Math.min(above, this.excessOn(0, ranges, 1, Interval.ONE.div(slopes)));
  }

  /** A graph whose slopes vary by Δ over a width w stays within w·Δ/4 of its chord; and within its own range of it. */
  private excessOn(axis: number, ranges: Ranges, along: number, slopes: Interval): number {
    const allowed = this.chordErrors[axis];
    const height = ranges[axis].width().div(allowed).hi;
    return slopes.isBounded()
      ? Math.min(height, ranges[along].width().mul(slopes.width()).div(allowed).hi / 4)
      : height;
  }

  private isSmall(ranges: Ranges): boolean {
    return ranges.every((range, axis) => this.isNarrow(range, axis));
  }
}
