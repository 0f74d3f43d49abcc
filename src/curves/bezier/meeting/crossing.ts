/** The crossing of a spline's arc with another arc, when they are known to have at most one point in common. */

import { Real } from "../../../algebra/real/real.js";
import { SignChange } from "../../../algebra/real/sign-change.js";
import { type Exact, likelyFraction, rootOf } from "../../../algebra/real/tower.js";
import type { Sign } from "../../../arithmetic/integer.js";
import type { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import type { PathArc } from "../geometry/arc.js";
import type { Curve } from "../geometry/curve.js";
import { unitByHalfTangent } from "../geometry/segments.js";
import type { Spline } from "../geometry/spline.js";
import { type Box, plainStop, Spot, type Stop, Vector } from "../geometry/vector.js";
import type { Meeting } from "./closed-forms.js";
import { crossingPolynomial } from "./elimination.js";
import { along, gapOver, guessParameter, parameterBeside, rangeOf, stopOn } from "./gap.js";
import { rememberMakers } from "./overlap.js";

/** How far `a` lies above `b` at the left and at the right end of the stretch in which they cross. */
type Gaps = readonly [Interval, Interval];

/** For arcs of one slant, the ends of the w that both pass over. */
function gapsOfGraphs(a: PathArc, b: PathArc, precision: number): Gaps | "apart" | undefined {
  const aLeft = a.left.spot.box(precision);
  const aRight = a.right.spot.box(precision);
  const bLeft = b.left.spot.box(precision);
  const bRight = b.right.spot.box(precision);
  const isBefore = (first: Box, second: Box): boolean => along(first, a.slant).isBelow(along(second, a.slant));
  if (isBefore(aRight, bLeft) || isBefore(bRight, aLeft)) return "apart";
  const gapAt = (ofA: Box, ofB: Box, aIsInner: boolean, bIsInner: boolean): Interval => {
    if (aIsInner) return gapOver(b, ofA, precision);
    const fromB = gapOver(a, ofB, precision).neg();
    return bIsInner ? fromB : fromB.hull(gapOver(b, ofA, precision));
  };
  const left = gapAt(aLeft, bLeft, isBefore(bLeft, aLeft), isBefore(aLeft, bLeft));
  const right = gapAt(aRight, bRight, isBefore(aRight, bRight), isBefore(bRight, aRight));
  if (left.sign() === undefined || right.sign() === undefined) return undefined;
  return left.sign() === right.sign() ? "apart" : [left, right];
}

/** A rising and a falling graph cross once when continued. The arcs do if each has its ends on both sides of the other. */
function gapsOfOpposites(a: PathArc, b: PathArc, precision: number): Gaps | "apart" | undefined {
  const sideOf = (arc: PathArc, { spot }: Stop): Sign | undefined =>
    gapOver(arc, spot.box(precision), precision).sign();
  const theirLeft = sideOf(a, b.left);
  const theirRight = sideOf(a, b.right);
  if (theirLeft !== undefined && theirLeft === theirRight) return "apart";
  const left = gapOver(b, a.left.spot.box(precision), precision);
  const right = gapOver(b, a.right.spot.box(precision), precision);
  if (left.sign() !== undefined && left.sign() === right.sign()) return "apart";
  return theirLeft && theirRight && left.sign() && right.sign() ? [left, right] : undefined;
}

/** The t at which `arc` meets `other`. A fraction is tried first, since symmetry often gives one, and spares elimination. */
function exactCrossing(arc: PathArc, other: PathArc, enclose: (precision: number) => Interval): Exact {
  const spline = arc.curve as Spline;
  const guess = likelyFraction(enclose);
  if (guess !== undefined) {
    const [t, [low, high]] = [Real.of(guess), rangeOf(arc)];
    if (t.compare(low) > 0 && t.compare(high) < 0 && stopOn(other, Spot.at(spline.pointAt(t)))) return guess;
  }
  return rootOf(
    mapped(crossingPolynomial(spline, other.curve).coefficients, (term) => term.exact()),
    enclose,
  );
}

/** The same point, with unknowns in which it lies on a line or a circle identically. */
function asPointOf(curve: Curve, point: Vector): Vector {
  if (curve.kind === "spline") return new Vector(point.x.asUnknown(), point.y.asUnknown());
  if (curve.kind === "line") {
    const { through, direction } = curve;
    return through.plus(
      direction.scaled(point.minus(through).dot(direction).div(direction.dot(direction)).asUnknown()),
    );
  }
  const radial = point.minus(curve.centre);
  const reach = curve.radius.times(radial.x.approximate() < 0 ? -1 : 1);
  return curve.centre.plus(unitByHalfTangent(radial.y.div(reach.add(radial.x)).asUnknown()).scaled(reach));
}

/** About where the gap would vanish if it were linear. It proves nothing. */
function guessOf(a: PathArc, b: PathArc, gaps: Gaps): number {
  const wOf = ({ spot }: Stop): number => spot.x.approximate() + a.slant * spot.y.approximate();
  const isAlike = a.slant === b.slant;
  const start = isAlike ? Math.max(wOf(a.left), wOf(b.left)) : wOf(a.left);
  const end = isAlike ? Math.min(wOf(a.right), wOf(b.right)) : wOf(a.right);
  const share = gaps[0].approximate() / (gaps[0].approximate() - gaps[1].approximate());
  return guessParameter(a, a.curve as Spline, start + (share || 0) * (end - start));
}

/** Any answer also proves that no end of either arc lies on the other. If none does, some precision gives one. */
export function gapsOf(a: PathArc, b: PathArc, precision: number): Gaps | "apart" | undefined {
  return (a.slant === b.slant ? gapsOfGraphs : gapsOfOpposites)(a, b, precision);
}

export function crossingOf(a: PathArc, b: PathArc, gaps: Gaps): Meeting {
  const spline = a.curve as Spline;
  const gapAt = (t: Interval): Interval => {
    const { precision } = t;
    const point = spline.enclose(t);
    if (a.slant !== b.slant) return gapOver(b, point, precision);
    // Beyond the ends of b the sign stays what it is there.
    const w = along(point, b.slant);
    const start = along(b.left.spot.box(precision), b.slant);
    const end = along(b.right.spot.box(precision), b.slant);
    if (w.isBelow(start) || end.isBelow(w)) return gaps[w.isBelow(start) ? 0 : 1];
    const gap = gapOver(b, point, precision);
    const withStart = start.isBelow(w) ? gap : gap.hull(gaps[0]);
    return w.isBelow(end) ? withStart : withStart.hull(gaps[1]);
  };
  const search = new SignChange(
    gapAt,
    ...rangeOf(a),
    gaps[a.heading.step === a.way ? 0 : 1].sign() as Sign,
    guessOf(a, b, gaps),
  );
  const enclose = holding([search, a, b], (precision: number): Interval => search.enclose(precision));
  const t = Real.defined({ enclose, exact: () => exactCrossing(a, b, enclose) }, true);
  const spot = Spot.at(asPointOf(b.curve, spline.pointAt(t)));
  const first = spline.stopAt(t, spot);
  const second: Stop =
    b.curve.kind === "spline"
      ? { spot, t: parameterBeside(b, spot, (encloseU) => exactCrossing(b, a, encloseU)) }
      : plainStop(spot);
  spot.noteOn(a.curve, first.t, a.carrier);
  spot.noteOn(b.curve, second.t, b.carrier);
  rememberMakers(spot, a, b);
  return [first, second];
}
