import { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../arc/arc.js";
import type { Piece } from "../arc/piece.js";

/** Tests for pieces that run side by side. Their errors shrink with the square of the pieces' length. */

/** An end with a position. */
export function finiteEndOf(piece: Piece): Sample {
  return piece.left.isFinite ? piece.left : piece.right;
}

/** Encloses y − m·x along a piece with bounded ends and slopes. */
function band(piece: Piece, m: Interval): Interval {
  const { left, right } = piece;
  const from = left.value(1).sub(m.mul(left.value(0)));
  const to = right.value(1).sub(m.mul(right.value(0)));
  const ends = from.hull(to);
  const drift = piece.slopes().sub(m);
  if (drift.sign() !== undefined || piece.arc.shape === "straight") return ends;
  const width = right.value(0).sub(left.value(0));
  const first = left.slope(1).sub(m);
  const last = right.slope(1).sub(m);
  if (piece.arc.shape === "any" || first.sign() === undefined || first.sign() === last.sign() || !last.sign()) {
    return from.add(drift.mul(width.hull(Interval.ZERO)));
  }
  // It is convex or concave, so it lies between its chord and the point where its end tangents meet.
  const run = to.sub(from).sub(last.mul(width)).div(first.sub(last));
  return ends.hull(from.add(first.mul(run)));
}

function chordSlope({ left, right }: Piece): Interval {
  const rise = right.value(1).sub(left.value(1));
  return rise.div(right.value(0).sub(left.value(0)));
}

function isBounded(piece: Piece): boolean {
  return piece.isFinite() && piece.slopes().isBounded();
}

/** Whether `small` stays on one side of `large`, continued with any of its own slopes. */
function staysOnOneSide(large: Piece, small: Piece): boolean {
  const p = finiteEndOf(large);
  const q = finiteEndOf(small);
  const slopes = large.slopes();
  const rise = q.value(1).sub(p.value(1));
  const gap = rise.sub(slopes.mul(q.value(0).sub(p.value(0))));
  if (gap.sign() === undefined) return false;
  const drift = small.slopes().sub(slopes);
  return gap.add(drift.mul(small.range(0).sub(q.value(0)))).sign() !== undefined;
}

/** Whether the bands in the direction of the first piece's chord are disjoint. */
function isSeparatedAlong(first: Piece, second: Piece): boolean {
  const chord = chordSlope(first);
  if (!chord.isBounded()) return false;
  const slope = chord.middle();
  const level = (sample: Sample): number => sample.value(1).lo - slope.lo * sample.value(0).lo;
  // Mostly the other's ends lie on both sides of the chord, which a glance in plain doubles shows.
  const own = level(first.left);
  if (chord.fine === undefined && (level(second.left) - own) * (level(second.right) - own) < 0) return false;
  return !band(first, slope).overlaps(band(second, slope));
}

/** True proves that two pieces, neither of them vertical, do not meet. */
export function runApart(large: Piece, small: Piece): boolean {
  if (!isBounded(large) || !isBounded(small)) return staysOnOneSide(large, small);
  return isSeparatedAlong(large, small) || isSeparatedAlong(small, large);
}
