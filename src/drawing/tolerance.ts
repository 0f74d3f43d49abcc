import { byLowerEnd, Interval } from "../arithmetic/interval.js";
import { Segment } from "../curves/radical/arcs/segment.js";
import type { Frame } from "../space/frame.js";
import { HypertopoError } from "../support/errors.js";
import { mapped } from "../support/lists.js";
import type { Box } from "./bounds.js";
import type { Stop } from "./line.js";

/** A curve of this many tolerances in two directions needs about as many points as a drawing may have. */
const MAX_EXTENT = Interval.point(1e11);
export const MAX_POINTS = 500_000;

export function tooManyPoints(): HypertopoError {
  const cause = `the drawing would need more than ${MAX_POINTS} points; raise the tolerance or give a view`;
  return new HypertopoError("limit", cause, { field: "tolerance" });
}

function inflated(box: Box, margins: readonly Interval[]): Box {
  return mapped(box, (range, key) => range.add(margins[key].hull(margins[key].neg())));
}

function meet(a: Box, b: Box): boolean {
  return a.every((range, key) => range.overlaps(b[key]));
}

/**
 * Keeps the drawing and the curve within ε of each other. Let δ be ε shrunk by the frame's stretch and by the number
 * of axes that can err at once. On each axis of the frame, a dot is within δ/16 of its point of the curve, and the
 * curve is within 3δ/4 of its chord. That leaves ε/16 for rounding to doubles.
 */
export class Tolerance {
  private readonly dotErrors: readonly Interval[];
  private readonly chordErrors: readonly Interval[];
  /** The view in the frame, with a margin of δ and of 2δ. */
  private readonly near: Box | undefined;
  private readonly around: Box | undefined;

  /** `epsilons` has one entry for each axis of the job. Distances are measured in these units. */
  constructor(
    readonly epsilons: readonly Interval[],
    private readonly frame: Frame,
    bounds: Box,
    view: Box | undefined,
  ) {
    const extents = (view ?? bounds).filter((range, axis) => MAX_EXTENT.mul(epsilons[axis]).isBelow(range.width()));
    if (extents.length > 1) throw tooManyPoints();
    // 1.74 > √3 and 1.42 > √2.
    const straight = frame.dimension === 2 ? 1 : 1.42;
    const leastMovedBy = (key: number): Interval =>
      epsilons.filter((_, axis) => frame.inverse[axis][key] !== 0).sort(byLowerEnd)[0];
    const deltas = frame.isSheared
      ? mapped(epsilons, (_, key) => leastMovedBy(key).div(Interval.point(1.74 * frame.stretch)))
      : mapped(frame.fromJob(epsilons), (epsilon) => epsilon.div(Interval.point(straight)));
    this.dotErrors = mapped(deltas, (delta) => delta.shift(-4));
    this.chordErrors = mapped(deltas, (delta) => delta.mul(Interval.point(0.75)));
    this.near = view && inflated(frame.boxFromJob(view), deltas);
    this.around = this.near && inflated(this.near, deltas);
  }

  /** Whether a dot may stand anywhere in `box` for a point of the curve in it. */
  accepts(box: Box): boolean {
    return this.isSmall(box) || (this.around !== undefined && !meet(box, this.around));
  }

  /** Whether the straight piece between two stops of an arc is close enough, or out of view. `slab` holds its x. */
  acceptsChord(from: Stop, to: Stop, slab: Interval): boolean {
    const box = mapped(from.box, (range, key) => (key === 0 ? slab : range.hull(to.box[key])));
    if (this.near !== undefined && !(meet(box, this.near) && this.isSmall(from.box) && this.isSmall(to.box))) {
      return !meet(box, this.near);
    }
    // A graph whose slopes vary by Δ over a width w stays within w·Δ/4 of its chord; and a monotone one within its box.
    const outer = new Segment(from.segment.arc, from.segment.left, to.segment.right, 0, 0);
    const isClose = (key: number, along: number, slopes: () => Interval): boolean =>
      box[key].width().isBelow(this.chordErrors[key]) ||
      box[along].width().mul(slopes().width()).shift(-2).isBelow(this.chordErrors[key]);
    const isCloseAbove = (key: number): boolean => isClose(key, 0, () => outer.slopes(key));
    if (this.frame.dimension === 3) return isCloseAbove(1) && isCloseAbove(2);
    const inverse = (slope: Interval): Interval => (slope.isInfinite() ? Interval.ZERO : Interval.ONE.div(slope));
    return isCloseAbove(1) || isClose(0, 1, () => inverse(outer.left.slope()).hull(inverse(outer.right.slope())));
  }

  private isSmall(box: Box): boolean {
    return box.every((range, key) => range.width().isBelow(this.dotErrors[key]));
  }
}
