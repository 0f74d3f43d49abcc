import { pointBeyond } from "../arithmetic/exact.js";
import { byLowerEnd, DOUBLE, Interval, TINY } from "../arithmetic/interval.js";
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
  const cause = `the drawing would need more than ${MAX_POINTS} points; raise the tolerance or give a view (for cubics, a clip box)`;
  return new HypertopoError("limit", cause, { field: "tolerance" });
}

const ROUNDING = 1 + 8 * Number.EPSILON;
const LEAST_ERROR = 1e-200;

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
  /** Doubles that are at most the epsilons. Undefined if those are too small or too large to be squared. */
  readonly units: readonly number[] | undefined;
  /** The longest side of what must be fine, in tolerances. */
  readonly extent: number;
  private readonly dotErrors: Ranges;
  private readonly chordErrors: Ranges;
  private readonly suitsDoubles: boolean;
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
    const extents = mapped(view ?? bounds, (range, axis) => range.width().div(epsilons[axis]));
    if (extents.filter((extent) => MAX_EXTENT.isBelow(extent)).length > 1) throw tooManyPoints();
    this.extent = Math.max(...mapped(extents, ({ hi }) => hi));
    // 1.74 > √3 and 1.42 > √2.
    const straight = frame.dimension === 2 ? 1 : 1.42;
    const leastMovedBy = (axis: number): Interval =>
      epsilons.filter((_, jobAxis) => frame.inverse[jobAxis][axis] !== 0).sort(byLowerEnd)[0];
    const deltas = frame.isSheared
      ? mapped(epsilons, (_, axis) => leastMovedBy(axis).div(Interval.point(1.74 * frame.stretch)))
      : mapped(frame.fromJob(epsilons), (epsilon) => epsilon.div(Interval.point(straight)));
    this.dotErrors = mapped(deltas, (delta) => delta.shift(-4));
    this.chordErrors = mapped(deltas, (delta) => delta.mul(Interval.point(0.75)));
    this.suitsDoubles = this.dotErrors.every(({ lo }) => lo > LEAST_ERROR);
    this.units = epsilons.every(({ lo, hi }) => lo > 1e-140 && hi < 1e140)
      ? mapped(epsilons, ({ lo }) => lo)
      : undefined;
    this.near = view && inflated(frame.boxFromJob(view), deltas);
    this.around = this.near && inflated(this.near, deltas);
  }

  get hasView(): boolean {
    return this.near !== undefined;
  }

  /** Whether a dot may stand anywhere in `ranges` for a point of the curve in them. */
  accepts(ranges: Ranges): boolean {
    return this.isSmall(ranges) || (this.around !== undefined && !meet(ranges, this.around));
  }

  /** A band just beside the view on one axis, which lies between two far wider ranges of it; if there is one. */
  bandBesideView(axis: number, first: Interval, second: Interval): Interval | undefined {
    const view = this.around?.[axis];
    if (view === undefined || first.hull(second).widthExponent() < view.widthExponent() + 4) return undefined;
    const step = view.width().upper().shift(-4).upper();
    const bands = mapped([-1, 1], (side) => {
      const edge = side < 0 ? view.lower() : view.upper();
      return pointBeyond(edge, step.signed(side), 1, 2).hull(pointBeyond(edge, step.signed(side), 3, 4));
    });
    return bands.find(
      (band) => (first.isBelow(band) && band.isBelow(second)) || (second.isBelow(band) && band.isBelow(first)),
    );
  }

  /** Whether a range is narrow enough for a dot in view. */
  isNarrow(range: Interval, axis: number): boolean {
    // The difference has one rounding.
    if (this.suitsDoubles && ROUNDING * (range.hi - range.lo) < this.dotErrors[axis].lo) return true;
    return range.width().isBelow(this.dotErrors[axis]);
  }

  /** About how many bits too long the shadow of a piece is for a dot. */
  bitsToNarrow(piece: Piece): number {
    return Math.max(
      ...mapped([0, 1], (axis) => piece.range(axis).widthExponent() - this.dotErrors[axis].sizeExponent()),
    );
  }

  /**
   * At least the error of the chord between two stops of a non-vertical arc, over the error allowed. It is 0 out of
   * view. So a value below 1 proves the chord close enough.
   */
  excessOf(arc: Arc, from: Stop, to: Stop): number {
    const outer = new Piece(arc, from.left, to.right);
    if (this.near === undefined && arc.rangeOver === undefined) {
      const rough = this.excessInDoubles(outer, from.ranges, to.ranges);
      if (rough < 1 || (from.left.precision === DOUBLE && to.right.precision === DOUBLE && rough > 0)) return rough;
    }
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

  /**
   * As the rest of `excessOf`, from the bounds in doubles. Each term has at most six roundings of positive numbers, which
   * ROUNDING covers. An underflow is below 2^-1021/LEAST_ERROR, and an overflow gives Infinity or NaN.
   */
  private excessInDoubles(outer: Piece, from: Ranges, to: Ranges): number {
    if (!this.suitsDoubles) return Number.NaN;
    const extent = (axis: number): number =>
      Math.max(from[axis].hi, to[axis].hi) - Math.min(from[axis].lo, to[axis].lo);
    const excess = (axis: number, along: number, turn: number): number =>
      (ROUNDING * Math.min(extent(axis), extent(along) * turn * 0.25)) / this.chordErrors[axis].lo;
    const { lo, hi } = outer.slopes();
    const above = excess(1, 0, hi - lo);
    if (this.frame.dimension === 3) return Math.max(above, excess(2, 0, outer.slopes(2).hi - outer.slopes(2).lo));
    if (above < 1 || !(lo > 0 || hi < 0)) return Math.min(above, excess(0, 1, Number.POSITIVE_INFINITY));
    // Each reciprocal is off by 2^-53 of itself.
    return Math.min(
      above,
      excess(0, 1, 1 / lo - 1 / hi + Number.EPSILON * (Math.abs(1 / lo) + Math.abs(1 / hi)) + TINY),
    );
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
