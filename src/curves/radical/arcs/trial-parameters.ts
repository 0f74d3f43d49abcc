import { between, FAR, NEAR, pointBeyond } from "../../../arithmetic/exact.js";
import { Interval } from "../../../arithmetic/interval.js";
import { FIRST_LEAP, type Piece } from "../../../arrangement/arc/piece.js";
import { mapped } from "../../../support/lists.js";
import type { Anchor } from "../functions/anchor.js";
import type { RadicalSample } from "./sample.js";

/**
 * Where to cut a piece. These choices affect only speed: each new sample is judged by its own enclosures.
 * A position is a value of t, or an offset if the piece has an anchor.
 */

export type RadicalPiece = Piece<RadicalSample>;

/** Where the positions along a piece are measured from. */
export function anchorOf({ left, right }: RadicalPiece): Anchor | undefined {
  if (left.near !== undefined && right.near !== undefined) {
    return left.near.anchor === right.near.anchor ? left.near.anchor : undefined;
  }
  return left.t.isInfinite() || right.t.isInfinite() ? undefined : (left.near ?? right.near)?.anchor;
}

/** The positions of a piece's ends, rising. They are apart, and narrow beside the gap between them. */
function sharpEnds({ left, right }: RadicalPiece, anchor: Anchor | undefined): Interval[] {
  const ends = left.arc.orientation > 0 ? [left, right] : [right, left];
  for (;;) {
    const [below, above] = [ends[0].position(anchor), ends[1].position(anchor)];
    if (!below.isBelow(above)) {
      for (const end of ends) end.sharpen();
      continue;
    }
    // Halving must close in on an end itself, not on the edge of its bracket.
    const allowed = below.isPoint() && above.isPoint() ? 0 : above.lower().sub(below.upper()).sizeExponent() - 3;
    const blurred = [below, above].findIndex((position) => !position.isPoint() && position.widthExponent() > allowed);
    if (blurred < 0) return [below, above];
    ends[blurred].sharpen();
  }
}

/** Toward infinity the steps start at the spread of the breakpoints, and grow faster and faster. */
function stepTowardInfinity({ arc, left }: RadicalPiece, start: Interval, side: number): Interval {
  const { scaleExponent } = left.arc;
  const origin = [arc.whole.left.t, arc.whole.right.t].find((t) => !t.isInfinite()) ?? Interval.ZERO;
  const from = start.fine === undefined && origin.fine === undefined ? start : start.withPrecision(64);
  const excess = from.sub(origin).sizeExponent() - scaleExponent;
  const exponent = scaleExponent + (excess < -1 ? 0 : excess + 2 + (Math.max(excess, 0) >> 2));
  return pointBeyond(start, Interval.dyadic(1n, exponent).signed(side), NEAR, FAR);
}

/** A position of about the size 2^exponent, on the side of `sign`. It is not round; see `between`. */
function ofSize(exponent: number, sign: number): Interval {
  return Interval.dyadic(181n, exponent - 8).signed(sign);
}

/**
 * Next to an anchor the curve's pace is far from even in t. A search that goes on there takes longer and longer strides
 * toward it, but none beyond the middle of the exponents.
 */
function cutNearAnchor(
  { left, depth }: RadicalPiece,
  anchor: Anchor,
  below: Interval,
  above: Interval,
): Interval | undefined {
  const [first, last] = [below.sizeExponent(), above.sizeExponent()];
  const spread = Math.abs(first - last);
  // From a root of p the curve moves as √t, so a quarter of t is half of the way.
  const isAtPole = left.arc.ends.some(({ half }) => half.start === anchor.root && !half.isCritical);
  const halvings = Math.min((isAtPole ? 1 : 2) * Math.max(1, depth >> 1), Math.floor(spread / 2));
  return halvings > 1 ? ofSize(Math.max(first, last) - halvings, first > last ? -1 : 1) : undefined;
}

/** A dyadic position strictly inside a piece, about halfway along it. */
export function middlePosition(piece: RadicalPiece): Interval {
  const anchor = anchorOf(piece);
  const [below, above] = sharpEnds(piece, anchor);
  if (below.isInfinite() && !above.isInfinite()) return stepTowardInfinity(piece, above.lower(), -1);
  if (above.isInfinite() && !below.isInfinite()) return stepTowardInfinity(piece, below.upper(), 1);
  const cut = anchor && cutNearAnchor(piece, anchor, below, above);
  return cut !== undefined && below.isBelow(cut) && cut.isBelow(above) ? cut : between(below, above);
}

/** The position at each fraction of the way along a piece with finite t: even in t, or in √t close to a root of p. */
export function positionScale(piece: RadicalPiece): (fraction: Interval) => Interval {
  const { arc, left, right } = piece;
  const anchor = anchorOf(piece);
  const precision = Math.max(left.precision, right.precision);
  const [from, to] = [left.position(anchor).middle().withPrecision(precision), right.position(anchor).middle()];
  for (const outer of [arc.whole.left, arc.whole.right]) {
    const { end } = outer;
    if (!end?.half.isCritical) continue;
    const root = outer.position(anchor).middle().withPrecision(precision);
    const rootOfDistance = (sample: RadicalSample, position: Interval): Interval =>
      sample.end === end ? Interval.ZERO : position.sub(root).signed(end.half.side).sqrt();
    const [first, last] = [rootOfDistance(left, from), rootOfDistance(right, to)];
    if (!(Math.abs(first.sizeExponent() - last.sizeExponent()) > 1)) continue;
    return (fraction) => root.add(first.add(last.sub(first).mul(fraction)).pow(2).signed(end.half.side));
  }
  return (fraction) => from.add(to.sub(from).mul(fraction));
}

export interface Estimate {
  /** The fractions of the way at which a function seems to lie in its target. */
  readonly fraction: Interval;
  /** The bits of that which rounding leaves. */
  readonly bits: number;
}

/** By linear interpolation of function `axis`; or of its reciprocal, close to a pole. */
export function estimateFraction(
  { arc, left, right }: RadicalPiece,
  axis: number,
  target: Interval,
): Estimate | undefined {
  if (!left.t.isBounded() || !right.t.isBounded()) return undefined;
  let [from, to, goal] = [left.value(axis), right.value(axis), target];
  const growth = to.sizeExponent() - from.sizeExponent();
  const outer = growth > 0 ? arc.whole.right : arc.whole.left;
  const hasOneSign = from.sign() === to.sign() && to.sign() === target.sign();
  if (Math.abs(growth) > 2 && hasOneSign && outer.t.isBounded() && outer.value(axis).isInfinite()) {
    [from, to, goal] = mapped([from, to, goal], (value) =>
      value.isInfinite() ? Interval.ZERO : Interval.ONE.div(value),
    );
  }
  const span = to.sub(from);
  const fraction = goal.sub(from).div(span);
  if (!span.isBounded() || !fraction.isBounded()) return undefined;
  return { fraction, bits: span.sizeExponent() - span.widthExponent() - 1 };
}

/** Up to two positions, from left to right, that lie 2^-bits of the way to either side of the estimate. */
export function interpolatedTrials(
  piece: RadicalPiece,
  axis: number,
  target: Interval,
): { trials: Interval[]; bits: number } {
  const estimate = estimateFraction(piece, axis, target);
  const bits = Math.min(piece.boldness, estimate?.bits ?? 0);
  const trials: Interval[] = [];
  if (estimate === undefined || bits < FIRST_LEAP) return { trials, bits };
  const margin = Interval.dyadic(1n, -bits).withPrecision(Math.max(piece.left.precision, piece.right.precision));
  const positionAt = positionScale(piece);
  for (const side of [-1, 1]) {
    const edge = side < 0 ? estimate.fraction.lower().sub(margin) : estimate.fraction.upper().add(margin);
    if (edge.sign() !== 1 || !edge.isBelow(Interval.ONE)) continue;
    const window = positionAt(edge.hull(edge.add(margin.shift(-2).signed(side))));
    if (window.isBounded()) trials.push(window.simplest());
  }
  return { trials, bits };
}
