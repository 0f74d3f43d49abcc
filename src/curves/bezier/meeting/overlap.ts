/** Overlaps that need no elimination: those of a curve with itself or with a copy. */

import { Real } from "../../../algebra/real/real.js";
import { holding } from "../../../support/snapshot.js";
import type { PathArc } from "../geometry/arc.js";
import { Spot, type Vector } from "../geometry/vector.js";
import { isPlainlyOn, rangeOf } from "./gap.js";

export function areOnePoint(first: Vector, second: Vector): boolean {
  const spotOf = (point: Vector): Spot => (point instanceof Spot ? point : Spot.at(point));
  return first === second || spotOf(first).equals(spotOf(second));
}

/** True proves that two arcs are parts of one monotone arc. */
export function overlapPlainly(a: PathArc, b: PathArc): boolean {
  const first = a.curve;
  const second = b.curve;
  if (a.rise !== b.rise || a.bend !== b.bend) return false;
  if (first.kind === "line" && second.kind === "line") {
    return first.direction.cross(second.direction).sign() === 0 && first.level(second.through).sign() === 0;
  }
  if (first.kind === "circle" && second.kind === "circle") {
    return areOnePoint(first.centre, second.centre) && first.square.compare(second.square) === 0;
  }
  const likeness = first.kind === "spline" ? first.likenessTo(second) : 0;
  if (likeness === 0) return false;
  const [low, high] = rangeOf(a);
  const theirs =
    likeness > 0
      ? rangeOf(b)
      : rangeOf(b)
          .map((t) => Real.ONE.sub(t))
          .reverse();
  // Ends that are roots may be dear to prove equal, so a range that only touches the other is left to the caller.
  return theirs[1].sub(low).cheapSign() === 1 && high.sub(theirs[0]).cheapSign() === 1;
}

/**
 * Lets the only crossing of two arcs know itself again, as a point of both. To be thorough, it first looks whether the
 * other spot is the crossing of two copies of them.
 */
export function rememberMakers(spot: Spot, a: PathArc, b: PathArc, rivals: readonly Spot[] = []): void {
  spot.makers = [a, b];
  spot.recognises = holding(rivals, (other, isThorough) => {
    for (const theirs of isThorough ? (other.makers as PathArc[]) : []) {
      for (const own of [a, b]) if (overlapPlainly(own, theirs)) own.carrier.join(theirs.carrier);
    }
    if (a.curve.kind === "spline") return isPlainlyOn(a, other) && isPlainlyOn(b, other);
    return (
      other.isCarriedBy(a.carrier) &&
      other.isCarriedBy(b.carrier) &&
      rivals.every((rival) => rival === spot || rival.isPlainlyNot(other))
    );
  });
}
