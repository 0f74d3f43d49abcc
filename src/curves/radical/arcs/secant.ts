import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import type { Ruler } from "../../../arrangement/arc/arc.js";
import { mapped } from "../../../support/lists.js";
import type { Anchor } from "../functions/anchor.js";
import { RadicalSample } from "./sample.js";
import type { Stretch } from "./stretch.js";
import { anchorOf, type RadicalPiece } from "./trial-parameters.js";

const SECANT_STEPS = 10;

/** A variable in which function `axis` is about linear along a piece, and the way back to its positions. */
interface Straightening {
  to(position: number): number;
  from(straight: number): number;
}

const AS_IT_IS: Straightening = { to: (position) => position, from: (straight) => straight };

/** A function moves as the square root of the offset from a root of p, and as its reciprocal next to a pole. */
function straighteningOf(arc: Stretch, anchor: Anchor | undefined, axis: number): Straightening {
  const end = anchor && arc.ends.find(({ half }) => half.start === anchor.root || half.near?.anchor === anchor);
  if (end === undefined) return AS_IT_IS;
  const { start, near } = end.half;
  const isAtAnchor = start === anchor?.root;
  const side = isAtAnchor ? end.half.side : (near?.offset.sign() ?? 1);
  const isCritical = !isAtAnchor || end.half.isCritical;
  const isPole = isAtAnchor && end.point.values[axis].infinite !== 0;
  const inverted = (x: number): number => (isPole ? 1 / x : x);
  return {
    to: (offset) => inverted(isCritical ? Math.sqrt(side * offset) : side * offset),
    from: (straight) => side * inverted(isCritical ? straight * straight : straight),
  };
}

/**
 * Two positions, from left to right, that should enclose tightly where function `axis` lies in `target`. It runs the
 * secant method in plain doubles, which costs far less than narrowing step by step. Undefined if that does not settle.
 * This is a guess: the samples there are judged by their own enclosures.
 */
export function bracketInDoubles(piece: RadicalPiece, axis: number, target: Interval): Interval[] | undefined {
  const { left, right } = piece;
  const { arc } = left;
  const anchor = anchorOf(piece);
  const range = piece.range(axis);
  const isWide = range.coarse().isBounded() && range.widthExponent() > range.sizeExponent() - 12;
  if (!isWide && (left.precision > DOUBLE || right.precision > DOUBLE)) return undefined;

  const straightening = straighteningOf(arc, anchor, axis);
  const goal = target.approximate();
  const reach = (target.hi - target.lo) / 2;
  const first = left.position(anchor).approximate();
  const last = right.position(anchor).approximate();
  // At a pole, the line through the origin stands in for the one through that end.
  const [older, newer] = right.value(axis).isInfinite() ? [right, left] : [left, right];
  const isAtPole = older.value(axis).isInfinite();
  let earlierStraight = isAtPole ? 0 : straightening.to(first);
  let earlierMiss = (isAtPole ? 0 : older.value(axis).approximate()) - goal;
  let straight = straightening.to(newer === right ? last : first);
  let miss = newer.value(axis).approximate() - goal;
  for (let step = 0; step < SECANT_STEPS; step++) {
    const nextStraight = straight - (miss * (straight - earlierStraight)) / (miss - earlierMiss);
    const next = straightening.from(nextStraight);
    if (!((next - first) * (next - last) < 0)) return undefined;
    const value = RadicalSample.at(arc, anchor, Interval.point(next), DOUBLE).value(axis);
    const noise = value.hi - value.lo;
    const nextMiss = value.approximate() - goal;
    if (Math.abs(nextMiss) <= Math.max(reach / 4, noise / 2)) {
      const slope = Math.abs((nextMiss - miss) / (nextStraight - straight));
      const margin = (Math.abs(nextMiss) + 1.25 * reach + 0.75 * noise) / slope;
      const [one, other] = mapped([-1, 1], (side) =>
        straightening.from(nextStraight + side * (margin + 2 * Math.abs(nextStraight) * Number.EPSILON)),
      );
      if (!(Math.abs(4 * (one - other)) < Math.abs(last - first))) return undefined;
      const isInOrder = one < other === first < last;
      return mapped(isInOrder ? [one, other] : [other, one], Interval.point);
    }
    earlierStraight = straight;
    earlierMiss = miss;
    straight = nextStraight;
    miss = nextMiss;
  }
  return undefined;
}

export function rulerOf(piece: RadicalPiece): Ruler<RadicalSample> {
  const { arc } = piece.left;
  const anchor = anchorOf(piece);
  const straightening = straighteningOf(arc, anchor, 0);
  return {
    first: straightening.to(piece.left.position(anchor).approximate()),
    last: straightening.to(piece.right.position(anchor).approximate()),
    sampleAt(straight: number): RadicalSample | undefined {
      const position = straightening.from(straight);
      return Number.isFinite(position) ? RadicalSample.at(arc, anchor, Interval.point(position), DOUBLE) : undefined;
    },
  };
}
