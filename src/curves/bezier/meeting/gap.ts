/**
 * Where a point lies beside an arc. With the arc's slant σ, the arc is a graph of v = y − σ·x over w = x + σ·y whose
 * slope is at most 1, even where it is vertical. Beyond its ends the graph is continued with v constant.
 */

import { Real } from "../../../algebra/real/real.js";
import { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import { rootsBetween } from "../../../algebra/real/roots.js";
import { SignChange } from "../../../algebra/real/sign-change.js";
import { type Exact, rootOf } from "../../../algebra/real/tower.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import type { PathArc } from "../geometry/arc.js";
import type { Spline } from "../geometry/spline.js";
import { type Box, plainStop, type Spot, type Stop, type Vector } from "../geometry/vector.js";

export function along(box: Box, slant: number): Interval {
  return slant > 0 ? box[0].add(box[1]) : box[0].sub(box[1]);
}

function across(box: Box, slant: number): Interval {
  return slant > 0 ? box[1].sub(box[0]) : box[1].add(box[0]);
}

export function exactlyAlong({ x, y }: Vector, slant: number): Real {
  return slant > 0 ? x.add(y) : x.sub(y);
}

/** The ends of a spline's arc as t rises. */
export function rangeOf({ from, to, heading }: PathArc): [Real, Real] {
  return heading.step > 0 ? [from.t, to.t] : [to.t, from.t];
}

/** About the t at which w is `goal`, by the secant method within a bracket. It proves nothing. */
export function guessParameter(arc: PathArc, spline: Spline, goal: number): number {
  const { slant } = arc;
  let left = arc.left.t.approximate();
  let right = arc.right.t.approximate();
  let older = left;
  let olderMiss = spline.approximateAlong(left, slant) - goal;
  let newer = right;
  let newerMiss = spline.approximateAlong(right, slant) - goal;
  for (let step = 0; step < 60 && newerMiss !== 0; step++) {
    let t = newer - (newerMiss * (newer - older)) / (newerMiss - olderMiss);
    if (Math.abs(t - newer) <= 2e-16) break;
    if (!((t - left) * (t - right) < 0) || step % 8 === 7) t = (left + right) / 2;
    older = newer;
    olderMiss = newerMiss;
    newer = t;
    newerMiss = spline.approximateAlong(t, slant) - goal;
    if (newerMiss < 0) left = t;
    else right = t;
  }
  return newer;
}

/** Brackets the t at which w has a value that lies strictly between those at the ends. */
function parameterSearch(arc: PathArc, spline: Spline, goal: (precision: number) => Interval): SignChange {
  const miss = (t: Interval): Interval => along(spline.enclose(t), arc.slant).sub(goal(t.precision));
  const guess = guessParameter(arc, spline, goal(DOUBLE).approximate());
  return new SignChange(miss, ...rangeOf(arc), (-arc.heading.step * arc.way) as Sign, guess);
}

/** Encloses v at w from any one point of the graph, since the slope is at most 1. */
function heightFrom(point: Box, w: Interval, slant: number): Interval {
  const run = w.sub(along(point, slant));
  return across(point, slant).add(run.hull(run.neg()));
}

/** One point at twice the length of doubles, with a slope in doubles, gives about as many bits as that length has. */
function fineHeightAt(arc: PathArc, spline: Spline, w: Interval, precision: number): Interval {
  const { slant } = arc;
  const search = parameterSearch(arc, spline, (own) => w.withPrecision(own));
  const rough = search.enclose(DOUBLE);
  const [low, high] = rangeOf(arc);
  if (precision > 112 || rough.hi - rough.lo > 2 ** -42 || rough.lo <= low.hi || high.lo <= rough.hi) {
    return across(spline.enclose(search.enclose(precision)), slant);
  }
  const point = spline.enclose(rough.middle().withPrecision(precision));
  const direction: Box = [spline.core.dx.enclose(rough), spline.core.dy.enclose(rough)];
  const slope = across(direction, slant).div(along(direction, slant));
  return across(point, slant).add(slope.mul(w.sub(along(point, slant))));
}

function heightAt(arc: PathArc, w: Interval, precision: number): Interval {
  const { curve, slant } = arc;
  const left = arc.left.spot.box(precision);
  const right = arc.right.spot.box(precision);
  const start = along(left, slant);
  const end = along(right, slant);
  if (!start.isBelow(w)) return w.isBelow(start) ? across(left, slant) : heightFrom(left, w, slant);
  if (!w.isBelow(end)) return end.isBelow(w) ? across(right, slant) : heightFrom(right, w, slant);
  if (curve.kind === "line") {
    const direction = curve.direction.box(precision);
    return across(left, slant).add(w.sub(start).mul(across(direction, slant)).div(along(direction, slant)));
  }
  if (curve.kind === "circle") {
    const centre = curve.centre.box(precision);
    const run = w.sub(along(centre, slant));
    return across(centre, slant).sub(
      curve.square.enclose(precision).shift(1).sub(run.mul(run)).sqrt().signed(arc.bend),
    );
  }
  if (precision > DOUBLE) return fineHeightAt(arc, curve, w, precision);
  const t = guessParameter(arc, curve, w.approximate());
  const [low, high] = rangeOf(arc);
  if (low.hi < t && t < high.lo) return heightFrom(curve.enclose(Interval.point(t)), w, slant);
  return heightFrom(left, w, slant).intersect(heightFrom(right, w, slant));
}

/** Encloses how far a point lies above an arc's graph. Above a vertical arc means to its left. */
export function gapOver(arc: PathArc, point: Box, precision: number): Interval {
  return across(point, arc.slant).sub(heightAt(arc, along(point, arc.slant), precision));
}

/** The root of w(t) = goal, from (x + σy − goal·w)²·norm = (distance·w·(σ·dx − dy))². */
function exactParameter(
  { core, distance }: Spline,
  slant: number,
  goal: Real,
  enclose: (precision: number) => Interval,
): Exact {
  const miss = core.x.add(core.y.scale(Real.ONE.times(slant))).sub(core.w.scale(goal));
  const reach = core.dx.scale(Real.ONE.times(slant)).sub(core.dy).mul(core.w).scale(distance);
  const squared = distance.isPlainZero()
    ? RealPolynomial.ZERO
    : miss.mul(miss).mul(core.norm).sub(reach.mul(reach)).trimmed();
  // It is zero only if the offset on the other side is one point, and then `miss` is half of this side's miss.
  return rootOf(
    mapped((squared.degree < 0 ? miss : squared).coefficients, (term) => term.exact()),
    enclose,
  );
}

/** The t of the point of a spline's arc that has the same w as `point`, which lies strictly between those at the ends. */
export function parameterBeside(
  arc: PathArc,
  point: Vector,
  exactly?: (enclose: (precision: number) => Interval) => Exact,
): Real {
  const spline = arc.curve as Spline;
  const goal = exactlyAlong(point, arc.slant);
  const search = parameterSearch(arc, spline, (precision) => goal.enclose(precision));
  const enclose = holding([search, arc, goal, exactly], (precision: number): Interval => search.enclose(precision));
  return Real.defined(
    { enclose, exact: () => exactly?.(enclose) ?? exactParameter(spline, arc.slant, goal, enclose) },
    goal.isDear,
  );
}

/** 1 if a number is surely strictly between two others, −1 if it is surely outside them, and else 0. */
function placeAmong(value: Real, start: Real, end: Real, sign: number, precision: number): number {
  const least = sign > 0 ? start : end;
  const most = sign > 0 ? end : start;
  if (value.hi < least.lo || most.hi < value.lo) return -1;
  if (sign === 0 || (least.hi < value.lo && value.hi < most.lo)) return 1;
  if (precision === DOUBLE) return 0;
  const low = least.enclose(precision);
  const middle = value.enclose(precision);
  const high = most.enclose(precision);
  if (middle.isBelow(low) || high.isBelow(middle)) return -1;
  return low.isBelow(middle) && middle.isBelow(high) ? 1 : 0;
}

/** For a point that is no end: whether it lies inside an arc's box. Undefined if the enclosures do not tell. */
export function isInBox({ from, to, heading }: PathArc, point: Vector, precision: number): boolean | undefined {
  const place = Math.min(
    placeAmong(point.x, from.spot.x, to.spot.x, heading.dx, precision),
    placeAmong(point.y, from.spot.y, to.spot.y, heading.dy, precision),
  );
  return place === 0 ? undefined : place > 0;
}

/** True proves, without algebra, that a point lies strictly inside an arc. */
export function isPlainlyOn(arc: PathArc, spot: Spot): boolean {
  return spot.isCarriedBy(arc.carrier) && (isInBox(arc, spot, DOUBLE) ?? isInBox(arc, spot, 112)) === true;
}

/** The end of an arc that a point is, if any. */
export function endAt({ from, to }: PathArc, spot: Spot): Stop | undefined {
  if (spot.equals(from.spot)) return from;
  return spot.equals(to.spot) ? to : undefined;
}

/** For a point of an arc's line or circle. One that shares a coordinate with an end lies outside in the other. */
export function stopWithin(arc: PathArc, spot: Spot): Stop | undefined {
  const end = endAt(arc, spot);
  if (end !== undefined || !untilDecided((precision) => isInBox(arc, spot, precision))) return end;
  return plainStop(spot);
}

/** The t at which an offset's arc passes through a point. A foot on the core has half the degree that w gives. */
function footOn(arc: PathArc, { core, distance }: Spline, spot: Spot): Real | undefined {
  return rootsBetween(core.footsOf(spot), ...rangeOf(arc)).find((t) => {
    const step = spot.minus(core.pointAt(t));
    return (
      step.dot(step).compare(distance.mul(distance)) === 0 && core.directionAt(t).cross(step).sign() === distance.sign()
    );
  });
}

/** Exact: the point as a point of the arc, if it is one. */
export function stopOn(arc: PathArc, spot: Spot): Stop | undefined {
  const { curve, slant } = arc;
  const end = endAt(arc, spot);
  if (end !== undefined || isInBox(arc, spot, DOUBLE) === false) return end;
  if (curve.kind !== "spline") {
    return spot.isKnownOn(curve) || spot.isCarriedBy(arc.carrier) || curve.level(spot).sign() === 0
      ? stopWithin(arc, spot)
      : undefined;
  }
  const [low, high] = rangeOf(arc);
  const known = spot.knownParametersOn(curve).find((t) => t.compare(low) > 0 && t.compare(high) < 0);
  if (known !== undefined) return { spot, t: known };
  if (isPlainlyOn(arc, spot)) return { spot, t: parameterBeside(arc, spot) };
  for (const precision of [DOUBLE, 112, 224]) {
    if (isInBox(arc, spot, precision) === false || gapOver(arc, spot.box(precision), precision).sign())
      return undefined;
  }
  const copied = spot.parametersOnCopiesOf(curve).find((t) => t.compare(low) > 0 && t.compare(high) < 0);
  if (copied !== undefined) return { spot, t: copied };
  const w = exactlyAlong(spot, slant);
  if (w.compare(exactlyAlong(arc.left.spot, slant)) <= 0 || w.compare(exactlyAlong(arc.right.spot, slant)) >= 0)
    return undefined;
  const t = curve.isOffset ? footOn(arc, curve, spot) : parameterBeside(arc, spot);
  if (t === undefined || (!curve.isOffset && curve.pointAt(t).x.compare(spot.x) !== 0)) return undefined;
  spot.noteOn(curve, t, arc.carrier);
  return { spot, t };
}
