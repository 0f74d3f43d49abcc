import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import { mapped } from "../../support/lists.js";
import type { Guide, Leap, Ruler, Sample } from "./arc.js";
import type { Piece } from "./piece.js";

/** Guesses at where a coordinate takes a value, by linear interpolation in a parameter. No proof is here. */

export interface Parametrization<S extends Sample> {
  /** Encloses the parameter that serves on a piece, at one of its samples. */
  parameterOf(piece: Piece<S>, sample: S): Interval;
  /** Whether an axis is that parameter itself. */
  isParameter(piece: Piece<S>, axis: number): boolean;
  /** For a dyadic value strictly between those of the piece's ends. */
  sampleAt(piece: Piece<S>, value: Interval, precision: number): S | undefined;
}

/** Doubles serve for pieces that are longer than 2 to minus this, relative to the parameter. */
const BITS_OF_DOUBLES = 44;
/** Where the coordinate is the parameter itself the guess is exact, so a first leap can go further. */
const EXACT_LEAP = 10;

/** The bits that a leap can hope to gain, where `used` bits of the parameter are the same all along the piece. */
function bitsToGain(piece: Piece, axis: number, target: Interval, used: number, isExact: boolean): number {
  const noise = Math.max(piece.left.value(axis).widthExponent(), piece.right.value(axis).widthExponent());
  const bits = isExact
    ? Math.max(piece.boldness, target.isPoint() ? 4 * EXACT_LEAP : EXACT_LEAP)
    : Math.min(piece.boldness, piece.range(axis).widthExponent() - noise - 1);
  return used < BITS_OF_DOUBLES - 6 ? Math.min(bits, BITS_OF_DOUBLES - used) : bits;
}

function leap<S extends Sample>(way: Parametrization<S>, piece: Piece<S>, axis: number, target: Interval): Leap<S> {
  const { left, right } = piece;
  const [first, last] = [way.parameterOf(piece, left), way.parameterOf(piece, right)];
  const [span, range] = [first.hull(last), piece.range(axis)];
  if (!span.isBounded() || !range.isBounded() || !target.isBounded()) return { samples: [], bits: piece.boldness };
  const isExact = way.isParameter(piece, axis);
  const used = span.sizeExponent() - span.widthExponent();
  const bits = bitsToGain(piece, axis, target, used, isExact);
  let precision = span.fine === undefined && range.fine === undefined ? DOUBLE : nextPrecision(DOUBLE);
  while (precision - 9 < used + bits) precision = nextPrecision(precision);

  const middle = (own: Interval): Interval => own.middle().withPrecision(precision);
  const start = middle(left.value(axis));
  const rate = (): Interval =>
    middle(last)
      .sub(middle(first))
      .div(middle(right.value(axis)).sub(start));
  const guess = isExact ? target : middle(first).add(rate().mul(target.sub(start)));
  if (!guess.isBounded()) return { samples: [], bits };
  // Steps that are powers of 4 let the arcs of one curve share their fibres.
  const step = Interval.dyadic(1n, 2 * Math.floor((span.widthExponent() - bits - 2) / 2)).withPrecision(precision);
  const margin = step.hull(step.shift(1));
  const windows = [guess.lower().sub(margin), guess.upper().add(margin)].filter((window) => window.isBounded());
  const isRising = first.isBelow(last);
  const [low, high] = isRising ? [first, last] : [last, first];
  const values = mapped(windows, (window) => window.simplest()).filter(
    (value) => low.isBelow(value) && value.isBelow(high),
  );
  const needed = isExact || used + bits <= BITS_OF_DOUBLES ? DOUBLE : precision;
  const samples = values.flatMap((value) => way.sampleAt(piece, value, needed) ?? []);
  return { samples: isRising ? samples : samples.reverse(), bits };
}

function ruler<S extends Sample>(way: Parametrization<S>, piece: Piece<S>): Ruler<S> {
  const [first, last] = [way.parameterOf(piece, piece.left), way.parameterOf(piece, piece.right)];
  const [low, high] = [Math.min(first.hi, last.hi), Math.max(first.lo, last.lo)];
  return {
    first: first.approximate(),
    last: last.approximate(),
    sampleAt: (value) => (low < value && value < high ? way.sampleAt(piece, Interval.point(value), DOUBLE) : undefined),
  };
}

export function linearGuide<S extends Sample>(way: Parametrization<S>): Guide<S> {
  const widthBetween = (piece: Piece<S>, from: S, to: S): number =>
    way.parameterOf(piece, from).hull(way.parameterOf(piece, to)).widthExponent();
  return {
    leap: (piece, axis, target) => leap(way, piece, axis, target),
    ruler: (piece) => ruler(way, piece),
    bitsGained: (piece, from, to) => widthBetween(piece, piece.left, piece.right) - widthBetween(piece, from, to),
    // Toward infinity each step about squares the parameter, and counts as many halvings as it gains bits.
    halvings(piece, end, middle) {
      const [far, near, reached] = mapped([end, end === piece.left ? piece.right : piece.left, middle], (sample) =>
        way.parameterOf(piece, sample),
      );
      return far.isInfinite() && !near.isInfinite()
        ? Math.max(1, reached.sizeExponent() - Math.max(0, near.sizeExponent()))
        : 1;
    },
  };
}
