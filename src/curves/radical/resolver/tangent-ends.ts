import { DOUBLE, nextPrecision } from "../../../arithmetic/interval.js";
import type { TangentEnds } from "../../../arrangement/resolver.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { RadicalSample } from "../arcs/sample.js";
import type { ArcEnd } from "../arcs/stretch.js";
import type { RadicalPiece } from "../arcs/trial-parameters.js";
import { guessingPrecision } from "../points/value.js";
import { type Separator, separatorOf } from "./separator.js";

function tangencyPrecision(p: RadicalSample, q: RadicalSample): number {
  return guessingPrecision([...p.arc.part.shadow.coordinates, ...q.arc.part.shadow.coordinates]) / 2;
}

/** Whether two ends still have one place and one slope at a precision that follows the length of the coefficients. */
function seemTangent(p: RadicalSample, q: RadicalSample): boolean {
  const enough = Math.max(DOUBLE, tangencyPrecision(p, q));
  while (p.slope(1).overlaps(q.slope(1)) && p.value(0).overlaps(q.value(0)) && p.value(1).overlaps(q.value(1))) {
    const blurred = p.precision <= q.precision ? p : q;
    if (blurred.precision > enough) return true;
    blurred.sharpen();
  }
  return false;
}

/** The sign of the change of slope from one sample to another on its arc. Exact. */
function turnOf(from: RadicalSample, to: RadicalSample): number {
  if (from.arc.part.isStraight) return 0;
  while (from.slope(1).overlaps(to.slope(1))) {
    checkDeadline();
    (from.slope(1).widthExponent() > to.slope(1).widthExponent() ? from : to).sharpen();
  }
  return from.slope(1).isBelow(to.slope(1)) ? 1 : -1;
}

/** Tells two half-branches apart by the way they turn, or by a separator. */
export class HalfBranchPair implements TangentEnds {
  /** Whether a separator has been looked for. */
  isTangent = false;
  private separator: Separator | undefined = undefined;

  constructor(private readonly side: "left" | "right") {}

  judge(first: RadicalPiece, second: RadicalPiece): "apart" | "hopeless" | undefined {
    const [p, farP] = this.side === "left" ? [first.left, first.right] : [first.right, first.left];
    const [q, farQ] = this.side === "left" ? [second.left, second.right] : [second.right, second.left];
    // At a cusp both slopes start from one limit. If one then rises and the other falls, they never agree again.
    if (p.point === q.point && turnOf(p, farP) * turnOf(q, farQ) < 0) return "apart";
    if (farP.point !== undefined || farQ.point !== undefined) return undefined;
    const [one, other] = [p.end as ArcEnd, q.end as ArcEnd];
    if (!this.isTangent) {
      // Long coefficients bring different slopes closer than doubles can tell.
      if (tangencyPrecision(p, q) > 2 * nextPrecision(DOUBLE) && !seemTangent(p, q)) return undefined;
      this.isTangent = true;
      this.separator = separatorOf(one, other);
    }
    if (this.separator === undefined) return seemTangent(p, q) ? "hopeless" : undefined;
    const zone = one.half.zoneUpTo(farP.distinctParameter());
    const otherZone = other.half.zoneUpTo(farQ.distinctParameter());
    return zone && otherZone && this.separator(zone, otherZone) ? "apart" : undefined;
  }
}
