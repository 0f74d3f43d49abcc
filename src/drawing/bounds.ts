import { pointBeyond } from "../arithmetic/exact.js";
import { DOUBLE, Interval } from "../arithmetic/interval.js";
import type { Point } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import { mapped } from "../support/lists.js";
import type { ArrangedCurve } from "./curve.js";
import { type Ranges, rangesOf } from "./dots.js";

/** A bounded enclosure of one axis along a bounded piece that need not be monotone in it. */
function sweptRange(piece: Piece, axis: number): Interval {
  const range = piece.range(axis);
  if (range.isBounded() && piece.depth > 1) return range;
  const [first, second] = piece.halves();
  return sweptRange(first, axis).hull(sweptRange(second, axis));
}

/** For each axis of the job, what the bounds must contain. Undefined if there is nothing. */
function contents({ frame, arrangement }: ArrangedCurve, view: Ranges | undefined): (Interval | undefined)[] {
  const hulls = mapped(frame.jobAxes, (_, axis) => view?.[axis]);
  function include(range: Interval, axis: number): void {
    if (!range.isInfinite()) hulls[axis] = hulls[axis]?.hull(range) ?? range;
  }
  for (const vertex of arrangement.vertices) {
    for (const level of vertex.levels) frame.boxToJob(rangesOf(vertex, level, frame.dimension)).forEach(include);
  }
  for (const { arc, from, to } of arrangement.edges) {
    if (from === undefined || to === undefined) {
      const limit = (from === undefined ? arc.whole.left : arc.whole.right).point as Point;
      mapped(frame.jobAxes, (axis) => limit.enclose(axis, DOUBLE)).forEach(include);
    } else if (arc.rangeOver !== undefined && arc.whole.isFinite()) {
      mapped(frame.jobAxes, (axis) => sweptRange(arc.whole, axis)).forEach(include);
    }
  }
  return hulls;
}

/**
 * A box with short dyadic corners that has every vertex, every asymptote parallel to an axis and `view` strictly inside.
 * Each `attempt` gives other proportions.
 */
export function chooseBounds(curve: ArrangedCurve, view: Ranges | undefined, attempt: number): Ranges {
  const hulls = mapped(contents(curve, view), (hull = Interval.ZERO) =>
    hull.coarse().isBounded() ? hull.withPrecision(DOUBLE) : hull,
  );
  const size = Math.max(...mapped(hulls, (hull) => hull.sizeExponent()));
  const widths = mapped(hulls, (hull) => hull.widthExponent());
  const widest = Math.max(...widths);
  // A single point has no scale of its own, and margins must be wide enough for doubles.
  const hasScale = (curve.arrangement.vertices.length > 1 || view !== undefined) && widest > size - 40;
  const least = hasScale ? widest - 4 : Math.max(size - 1, 1);
  return mapped(hulls, (hull, axis) => {
    const margin = Interval.dyadic(BigInt(16 + axis * (3 + 2 * attempt)), Math.max(widths[axis] - 2, least) - 5);
    return pointBeyond(hull.lower(), margin.neg(), 1, 1.125).hull(pointBeyond(hull.upper(), margin, 1, 1.125));
  });
}
