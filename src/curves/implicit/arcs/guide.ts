import { DOUBLE, Interval, nextPrecision } from "../../../arithmetic/interval.js";
import type { Guide, Leap, Ruler } from "../../../arrangement/arc/arc.js";
import type { ImplicitPiece, ImplicitSample, SampledArc } from "./sample.js";

/** Guesses at where a coordinate takes a value, by linear interpolation in t. No proof is here. */

/** Doubles serve for pieces that are longer than 2 to minus this, relative to t. */
const BITS_OF_DOUBLES = 44;
/** Where the coordinate is t itself the guess is exact, so a first leap can go further. */
const EXACT_LEAP = 10;

function spanOf(from: ImplicitSample, to: ImplicitSample): Interval {
  return from.t.hull(to.t);
}

function leap(piece: ImplicitPiece, axis: number, target: Interval): Leap<ImplicitSample> {
  const arc = piece.arc as SampledArc;
  const { left, right } = piece;
  const [span, range] = [spanOf(left, right), piece.range(axis)];
  if (!span.isBounded() || !range.isBounded() || !target.isBounded()) return { samples: [], bits: piece.boldness };
  const isExact = arc.track.coordinates[axis].variable === "t";
  const noise = Math.max(left.value(axis).widthExponent(), right.value(axis).widthExponent());
  let bits = Math.min(piece.boldness, range.widthExponent() - noise - 1);
  if (isExact) bits = Math.max(piece.boldness, target.isPoint() ? 3 * EXACT_LEAP : EXACT_LEAP);
  const used = span.sizeExponent() - span.widthExponent();
  if (used < BITS_OF_DOUBLES - 6) bits = Math.min(bits, BITS_OF_DOUBLES - used);
  let precision = DOUBLE;
  while (precision - 9 < used + bits) precision = nextPrecision(precision);
  if (span.fine !== undefined || range.fine !== undefined) precision = Math.max(precision, 112);

  const middle = (range: Interval): Interval => range.middle().withPrecision(precision);
  const rate = middle(right.t)
    .sub(middle(left.t))
    .div(middle(right.value(axis)).sub(middle(left.value(axis))));
  const guess = isExact ? target : middle(left.t).add(rate.mul(target.sub(middle(left.value(axis)))));
  if (!guess.isBounded()) return { samples: [], bits };
  // Steps that are powers of 4 let the arcs of one curve share their fibres.
  const step = Interval.dyadic(1n, 2 * Math.floor((span.widthExponent() - bits - 2) / 2)).withPrecision(precision);
  const margin = step.hull(step.shift(1));
  const trials = [guess.lower().sub(margin), guess.upper().add(margin)];
  const inner = (trial: Interval): Interval => trial.middle().add(step.hull(step.neg()).shift(-2)).simplest();
  const isInside = (t: Interval): boolean =>
    (left.t.isBelow(t) && t.isBelow(right.t)) || (right.t.isBelow(t) && t.isBelow(left.t));
  const ts = trials
    .filter((trial) => trial.isBounded())
    .map(inner)
    .filter(isInside);
  const samples = ts.map((t) => arc.sampleAt(t, isExact || used + bits <= BITS_OF_DOUBLES ? DOUBLE : precision));
  return { samples: arc.source.direction > 0 ? samples : samples.reverse(), bits };
}

function ruler({ arc, left, right }: ImplicitPiece): Ruler<ImplicitSample> {
  const [low, high] = [Math.min(left.t.hi, right.t.hi), Math.max(left.t.lo, right.t.lo)];
  return {
    first: left.t.approximate(),
    last: right.t.approximate(),
    sampleAt: (t) => (low < t && t < high ? (arc as SampledArc).sampleAt(Interval.point(t)) : undefined),
  };
}

/** Toward an infinite t each step about squares it, and counts as many halvings as it gains bits. */
function halvings({ left, right }: ImplicitPiece, end: ImplicitSample, middle: ImplicitSample): number {
  const other = end === left ? right : left;
  if (!end.t.isInfinite() || other.t.isInfinite()) return 1;
  return Math.max(1, middle.t.sizeExponent() - Math.max(0, other.t.sizeExponent()));
}

export const guide: Guide<ImplicitSample> = {
  halvings,
  leap,
  ruler,
  bitsGained: ({ left, right }, from, to) => spanOf(left, right).widthExponent() - spanOf(from, to).widthExponent(),
};
