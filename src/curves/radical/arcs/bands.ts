import { Interval } from "../../../arithmetic/interval.js";
import { anchorOf } from "./crossing.js";
import type { Sample } from "./sample.js";
import type { Segment } from "./segment.js";

/** Tests for segments that run side by side. Their errors shrink with the square of the segments' length. */

/** Encloses y − m·x along a segment with bounded ends and slopes. */
function band(segment: Segment, m: Interval): Interval {
  const { left, right } = segment;
  const from = left.value(1).sub(m.mul(left.value(0)));
  const to = right.value(1).sub(m.mul(right.value(0)));
  const [first, last] = [left.slope().sub(m), right.slope().sub(m)];
  const ends = from.hull(to);
  const [firstSign, lastSign] = [first.sign(), last.sign()];
  if (firstSign !== undefined && firstSign === lastSign) return ends;
  const width = right.value(0).sub(left.value(0));
  if (firstSign === undefined || lastSign === undefined)
    return from.add(first.hull(last).mul(width.hull(Interval.ZERO)));
  // It is convex or concave, so it lies between its chord and the point where its end tangents meet.
  const run = to.sub(from).sub(last.mul(width)).div(first.sub(last));
  return ends.hull(from.add(first.mul(run)));
}

function chordSlope({ left, right }: Segment): Interval {
  return right
    .value(1)
    .sub(left.value(1))
    .div(right.value(0).sub(left.value(0)));
}

function isBounded(segment: Segment): boolean {
  return segment.left.isFinite() && segment.right.isFinite() && segment.slopes().isBounded();
}

/** Whether `small` stays on one side of `large`, continued with any of its own slopes. */
function staysOnOneSide(large: Segment, small: Segment): boolean {
  const [p, q] = [anchorOf(large), anchorOf(small)];
  const slopes = large.slopes();
  const rise = q.value(1).sub(p.value(1));
  const gap = rise.sub(slopes.mul(q.value(0).sub(p.value(0))));
  if (gap.sign() === undefined) return false;
  const drift = small.slopes().sub(slopes);
  return gap.add(drift.mul(small.range(0).sub(q.value(0)))).sign() !== undefined;
}

/** Whether the bands in the direction of the first segment's chord are disjoint. */
function isSeparatedAlong(first: Segment, second: Segment): boolean {
  const chord = chordSlope(first);
  if (!chord.isBounded()) return false;
  const slope = chord.middle();
  const level = (sample: Sample): number => sample.value(1).lo - slope.lo * sample.value(0).lo;
  // Mostly the other's ends lie on both sides of the chord, which a glance in plain doubles shows.
  const own = level(first.left);
  if (chord.fine === undefined && (level(second.left) - own) * (level(second.right) - own) < 0) return false;
  return !band(first, slope).overlaps(band(second, slope));
}

/** True proves that two segments do not meet. */
export function runApart(large: Segment, small: Segment): boolean {
  if (!isBounded(large) || !isBounded(small)) return staysOnOneSide(large, small);
  return isSeparatedAlong(large, small) || isSeparatedAlong(small, large);
}
