/** The segments of a path, exactly, and their arcs. */

import { Real } from "../../../algebra/real/real.js";
import { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import { rootsBetween } from "../../../algebra/real/roots.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import type { InputSegment, Origin, PathArc } from "./arc.js";
import { Circle, type Curve, Line } from "./curve.js";
import { circleArcs, reversedChain, splineArcs, straightArc } from "./monotone.js";
import { Core, Spline } from "./spline.js";
import { type Spot, type Stop, Vector } from "./vector.js";

/** A line if it has no controls. `weights` has one entry for each point, the ends included. */
export interface BezierSegment {
  readonly kind: "bezier";
  readonly controls: readonly Vector[];
  readonly weights?: readonly Real[] | undefined;
  readonly to: Spot;
}

/** As in SVG, with radii that are positive. */
export interface EllipticalSegment {
  readonly kind: "ellipse";
  readonly radii: readonly [Real, Real];
  readonly degrees: number;
  readonly isLarge: boolean;
  readonly isCounterClockwise: boolean;
  readonly to: Spot;
}

export type PathSegment = BezierSegment | EllipticalSegment;

export interface Subpath {
  readonly start: Spot;
  readonly segments: readonly PathSegment[];
  readonly isClosed: boolean;
}

type Place = Omit<InputSegment, "parameterOf">;

function originOf({ path, subpath, segment }: Place, parameterOf: InputSegment["parameterOf"]): Origin {
  return { input: { path, subpath, segment, parameterOf }, role: "segment" };
}

/** How far along a chord the foot of a point lies. */
function fractionAlong(from: Vector, to: Vector, point: Vector): number {
  const startX = from.x.approximate();
  const startY = from.y.approximate();
  const dx = to.x.approximate() - startX;
  const dy = to.y.approximate() - startY;
  return ((point.x.approximate() - startX) * dx + (point.y.approximate() - startY) * dy) / (dx * dx + dy * dy);
}

export function lineArcs(from: Spot, to: Spot, place: Place): PathArc[] {
  if (from.equals(to)) return [];
  return [
    straightArc(
      from,
      to,
      originOf(
        place,
        holding([from, to], ({ spot }) => fractionAlong(from, to, spot)),
      ),
    ),
  ];
}

/** A Bézier that lies in a line: one arc between each two points at which it may turn back. */
function flatArcs(spline: Spline, from: Spot, to: Spot, place: Place): PathArc[] {
  const { core } = spline;
  const turns = mapped(rootsBetween(core.pace, Real.ZERO, Real.ONE), (t) => spline.stopAt(t));
  const stops = [{ spot: from, t: Real.ZERO }, ...turns, { spot: to, t: Real.ONE }];
  const direction = core.directionAt(Real.ZERO);
  return mapped(stops.slice(1), (end, i) => {
    const start = stops[i];
    const parameterOf = ({ spot }: Stop): number => {
      const goal = fractionAlong(start.spot, end.spot, spot);
      let low = Math.round(start.t.approximate() * 2 ** 40);
      let high = Math.round(end.t.approximate() * 2 ** 40);
      if (goal <= 0 || goal >= 1) return (goal <= 0 ? start : end).t.approximate();
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (fractionAlong(start.spot, end.spot, core.pointAt(Real.ratio(middle, 2 ** 40))) <= goal) low = middle;
        else high = middle;
      }
      return low / 2 ** 40;
    };
    const line = new Line(from, direction.signed(end.spot.minus(start.spot).dot(direction).sign()));
    return straightArc(start.spot, end.spot, originOf(place, holding([start, end, core], parameterOf)), line);
  });
}

function bezierArcs(from: Spot, { controls, weights, to }: BezierSegment, place: Place): PathArc[] {
  if (controls.every((control) => control.x.compare(from.x) === 0 && control.y.compare(from.y) === 0)) {
    if (controls.length === 0 || from.equals(to)) return lineArcs(from, to, place);
  }
  const points = mapped([from, ...controls, to], (point, i) => (weights ? point.scaled(weights[i]) : point));
  const x = RealPolynomial.bezier(mapped(points, ({ x }) => x));
  const y = RealPolynomial.bezier(mapped(points, ({ y }) => y));
  const core = new Core(x, y, weights && RealPolynomial.bezier(weights));
  const spline = new Spline(core, weights || points.length > 4 ? undefined : { kind: "bezier", controls });
  if (core.directionDegree === 0) return flatArcs(spline, from, to, place);
  const ends = [spline.stopAt(Real.ZERO, from), spline.stopAt(Real.ONE, to)];
  return splineArcs(
    spline,
    ends,
    originOf(place, ({ t }) => t.approximate()),
  );
}

/**
 * A unit vector with fractions as coordinates, exactly at `degrees` for a multiple of 90, and else within 10^-14
 * radians: the tangent of half the angle from the nearest axis is rounded to 48 bits.
 */
export function unitAt(degrees: number): Vector {
  const quarters = Math.round((degrees % 360) / 90);
  const half = Math.tan((((degrees % 360) - 90 * quarters) * Math.PI) / 360);
  let unit = unitByHalfTangent(Real.ratio(Math.sign(half) * Math.round(Math.abs(half) * 2 ** 48), 2 ** 48));
  for (let turns = (quarters + 4) % 4; turns > 0; turns--) unit = unit.turned(1);
  return unit;
}

export function unitByHalfTangent(tangent: Real): Vector {
  const square = tangent.mul(tangent);
  return new Vector(Real.ONE.sub(square), tangent.times(2)).over(Real.ONE.add(square));
}

/** The share of the counter-clockwise turn from `start` to `end` at which `angle` lies. Just outside counts as an end. */
function shareOfTurn(start: number, end: number, angle: number, isLarge: boolean): number {
  const wrapped = (turn: number): number => turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI));
  const middle = isLarge ? 1.5 * Math.PI : 0.5 * Math.PI;
  const whole = middle + wrapped(end - start - middle);
  return 0.5 + wrapped(angle - start - whole / 2) / whole;
}

const angleOf = ({ x, y }: Vector): number => Math.atan2(y.approximate(), x.approximate());

/** For the unit circle through ±`half`: its centre, and by how much it has to grow to reach both. */
function fitCircle(half: Vector, radiusSquared: Real, isLarge: boolean): { centre: Vector; growth: Real | undefined } {
  const excess = half.dot(half).div(radiusSquared);
  const order = excess.compare(Real.ONE);
  if (order >= 0) return { centre: new Vector(Real.ZERO, Real.ZERO), growth: order > 0 ? excess : undefined };
  const slack = Real.ONE.sub(excess);
  // Near half a circle the root would lose half of the digits.
  if (slack.hi < 2 ** -12) slack.enclose(112);
  const reach = slack.div(excess).sqrt();
  return { centre: half.turned(isLarge ? -1 : 1).scaled(reach), growth: undefined };
}

type OriginMaker = (shareOf: (stop: Stop, curve: Curve) => number) => Origin;

function circularArcs(from: Spot, to: Spot, { radii, isLarge }: EllipticalSegment, originBy: OriginMaker): PathArc[] {
  const half = to.minus(from).scaled(Real.HALF);
  const { centre, growth } = fitCircle(half, radii[0].mul(radii[0]), isLarge);
  const middle = from.plus(half).plus(centre);
  const circle = growth ? new Circle(middle, half.dot(half).sqrt(), half.dot(half)) : new Circle(middle, radii[0]);
  const angleTo = ({ x, y }: Vector): number =>
    Math.atan2(y.approximate() - middle.y.approximate(), x.approximate() - middle.x.approximate());
  const origin = originBy(
    holding([from, to, middle], ({ spot }) => shareOfTurn(angleTo(from), angleTo(to), angleTo(spot), isLarge)),
  );
  return circleArcs(circle, [from, to], origin);
}

/** The ellipse is centre ± (major·(1 − t²) + minor·2t)/(1 + t²), with one sign for each half. */
function ellipticalArcs(from: Spot, to: Spot, segment: EllipticalSegment, originBy: OriginMaker): PathArc[] {
  const { degrees, isLarge } = segment;
  const axis = unitAt(degrees);
  const chord = to.minus(from).scaled(Real.HALF);
  const half = new Vector(axis.dot(chord).div(segment.radii[0]), axis.cross(chord).div(segment.radii[1]));
  const fit = fitCircle(half, Real.ONE, isLarge);
  const growth = fit.growth?.sqrt() ?? Real.ONE;
  const major = axis.scaled(segment.radii[0]);
  const minor = axis.turned(1).scaled(segment.radii[1]);
  const centre = from.plus(chord).plus(major.scaled(fit.centre.x)).plus(minor.scaled(fit.centre.y));
  const weight = RealPolynomial.of([Real.ONE, Real.ZERO, Real.ONE]);
  const [near, far] = mapped([1, -1], (side) => {
    const [x, y] = mapped(["x", "y"] as const, (key) => {
      const swing = RealPolynomial.of([major[key], minor[key].times(2), major[key].neg()]);
      return weight.scale(centre[key]).add(swing.scale(growth.times(side)));
    });
    const direction = mapped(["x", "y"] as const, (key) =>
      RealPolynomial.of([minor[key], major[key].times(-2), minor[key].neg()]).trimmed(),
    );
    return new Spline(new Core(x, y, weight, direction), {
      kind: "ellipse",
      radii: segment.radii,
      growth,
      degrees,
      centre,
    });
  });

  const [start, end] = mapped([-1, 1], (which) => {
    const unit = half.signed(which).minus(fit.centre).over(growth);
    const side = unit.x.sign() || which * unit.y.sign();
    const spline = side > 0 ? near : far;
    const t = unit.y.times(side).div(Real.ONE.add(unit.x.times(side)));
    return { spline, stop: spline.stopAt(t, which < 0 ? from : to), angle: angleOf(unit) };
  });
  const origin = originBy(({ t }, curve) => {
    const angle = 2 * Math.atan(t.approximate()) + (curve.kind === "spline" && curve.core === far.core ? Math.PI : 0);
    return shareOfTurn(start.angle, end.angle, angle, isLarge);
  });
  const arcs: PathArc[] = [];
  let { spline, stop } = start;
  while (spline !== end.spline || stop.t.compare(end.stop.t) >= 0) {
    const pole = spline.stopAt(Real.ONE);
    arcs.push(...splineArcs(spline, [stop, pole], origin));
    spline = spline === near ? far : near;
    stop = spline.stopAt(Real.ONE.neg(), pole.spot);
  }
  return [...arcs, ...splineArcs(spline, [stop, end.stop], origin)];
}

/** In the order of travel. A segment of no length has none. */
export function arcsOfSegment(from: Spot, segment: PathSegment, place: Place): PathArc[] {
  if (segment.kind === "bezier") return bezierArcs(from, segment, place);
  const { to, radii, isCounterClockwise } = segment;
  if (from.equals(to)) return [];
  const arcsOf = radii[0].compare(radii[1]) === 0 ? circularArcs : ellipticalArcs;
  if (isCounterClockwise) return arcsOf(from, to, segment, (shareOf) => originOf(place, shareOf));
  return reversedChain(
    arcsOf(to, from, segment, (shareOf) =>
      originOf(
        place,
        holding([shareOf], (stop, curve) => 1 - shareOf(stop, curve)),
      ),
    ),
  );
}

/** Arcs that follow each other. One without arcs is a dot at `start`, along `heading` if that is known. */
export interface Chain {
  readonly arcs: readonly PathArc[];
  readonly isClosed: boolean;
  readonly start: Spot;
  readonly heading?: Vector;
  /** What a dot comes from. */
  readonly origin: Origin;
}

/** The chains of a path, without those that are only a move. With `closes`, every one is closed. */
export function chainsOf(subpaths: readonly Subpath[], path: number, closes: boolean): Chain[] {
  const chains: Chain[] = [];
  subpaths.forEach(({ start, segments, isClosed }, subpath) => {
    if (segments.length === 0 && !isClosed) return;
    const arcs: PathArc[] = [];
    let here = start;
    segments.forEach((segment, index) => {
      arcs.push(...arcsOfSegment(here, segment, { path, subpath, segment: index }));
      here = segment.to;
    });
    if (isClosed || closes) arcs.push(...lineArcs(here, start, { path, subpath, segment: segments.length }));
    chains.push({
      arcs,
      isClosed: isClosed || closes,
      start,
      origin: originOf({ path, subpath, segment: 0 }, () => 0),
    });
  });
  return chains;
}
