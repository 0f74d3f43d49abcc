import { Interval } from "../../arithmetic/interval.js";
import type { Frame } from "../frame.js";
import { Segment } from "../segment.js";
import type { Box } from "./bounds.js";
import type { Stop } from "./line.js";

function inflated(box: Box, margin: Interval): Box {
  return box.map((range) => range.add(margin.hull(margin.neg())));
}

function isSmall(box: Box, allowed: Interval): boolean {
  return box.every((range) => range.width().isBelow(allowed));
}

function meet(a: Box, b: Box): boolean {
  return a.every((range, key) => range.overlaps(b[key]));
}

/**
 * Keeps the drawing and the curve within ε of each other. Let δ be ε shrunk by the frame's stretch and by the number
 * of axes that can err at once. On each axis of the frame, a dot is within δ/16 of its point of the curve, and the
 * curve is within 3δ/4 of its chord. That leaves ε/8 for rounding to doubles.
 */
export class Tolerance {
  private readonly dotError: Interval;
  private readonly chordError: Interval;
  /** The view in the frame, with a margin of δ and of 2δ. */
  private readonly near: Box | undefined;
  private readonly around: Box | undefined;

  constructor(
    readonly epsilon: Interval,
    private readonly frame: Frame,
    view: Box | undefined,
  ) {
    // 1.74 > √3 and 1.42 > √2.
    const straight = frame.dimension === 2 ? 1 : 1.42;
    const delta = epsilon.div(Interval.point(frame.isSheared ? 1.74 * frame.stretch : straight));
    this.dotError = delta.shift(-4);
    this.chordError = delta.mul(Interval.point(0.75));
    this.near = view && inflated(frame.boxFromJob(view), delta);
    this.around = this.near && inflated(this.near, delta);
  }

  /** Whether a dot may stand anywhere in `box`. It errs on the safe side, since an event's box and its arc's add up. */
  accepts(box: Box): boolean {
    return isSmall(box, this.dotError.shift(-2)) || (this.around !== undefined && !meet(box, this.around));
  }

  /** Whether the straight piece between two neighbouring stops of an arc is close enough, or out of view. */
  acceptsChord(from: Stop, to: Stop): boolean {
    const { arc } = from.segment;
    const outer = new Segment(arc, from.segment.left, to.segment.right, 0, 0);
    const box = this.frame.rows.map((_, key) => outer.range(key).hull(from.dot.frame[key]).hull(to.dot.frame[key]));
    if (this.near !== undefined && !meet(box, this.near)) return true;
    const isPrecise = ({ segment, dot }: Stop): boolean =>
      isSmall(
        dot.frame.map((coordinate, key) => coordinate.hull(segment.range(key))),
        this.dotError,
      );
    if (!isPrecise(from) || !isPrecise(to)) return false;
    // A graph whose slopes vary by Δ over a width w stays within w·Δ/4 of its chord; and a monotone one within its box.
    const [width, height] = [box[0].width(), box[1].width()];
    const isFlat = (extent: Interval, slopes: Interval): boolean =>
      extent.mul(slopes.width()).shift(-2).isBelow(this.chordError);
    const isClose = (key: number): boolean =>
      box[key].width().isBelow(this.chordError) || isFlat(width, outer.slopes(key));
    if (this.frame.dimension === 3) return isClose(1) && isClose(2);
    if (isClose(1) || width.isBelow(this.chordError)) return true;
    const [left, right] = [outer.left, outer.right].map((end) =>
      end.slope().isInfinite() ? Interval.ZERO : Interval.ONE.div(end.slope()),
    );
    return isFlat(height, left.hull(right));
  }
}
