/** Cuts lines, circles and splines into arcs. */
import { Real } from "../../../algebra/real/real.js";
import type { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import { rootsBetween } from "../../../algebra/real/roots.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { mapped } from "../../../support/lists.js";
import { type Heading, type Origin, PathArc } from "./arc.js";
import { type Circle, Line } from "./curve.js";
import type { Spline } from "./spline.js";
import { plainStop, Spot, type Stop, type Vector } from "./vector.js";

export function reversedChain(arcs: readonly PathArc[]): PathArc[] {
  return mapped(arcs, (arc) => arc.reversed()).reverse();
}

/** For two different points of `line`, the second of which lies further along its direction. */
export function straightArc(from: Spot, to: Spot, origin: Origin, line = new Line(from, to.minus(from))): PathArc {
  const heading: Heading = { dx: line.direction.x.sign(), dy: line.direction.y.sign(), turn: 0, sense: 1, step: 1 };
  return new PathArc(line, plainStop(from), plainStop(to), heading, origin);
}

/** Counter-clockwise through each quadrant. */
const QUADRANTS: readonly Heading[] = [
  { dx: -1, dy: 1, turn: 1, sense: 1, step: 1 },
  { dx: -1, dy: -1, turn: 1, sense: 1, step: 1 },
  { dx: 1, dy: -1, turn: 1, sense: 1, step: 1 },
  { dx: 1, dy: 1, turn: 1, sense: 1, step: 1 },
];

/** Where the quadrant with that heading ends. */
function extremeOf({ centre, radius }: Circle, { dx, dy }: Heading): Spot {
  return dx === dy
    ? new Spot(centre.x.add(radius.times(dx)), centre.y)
    : new Spot(centre.x, centre.y.add(radius.times(dy)));
}

/** The quadrant of a vector after the least turn to the left, for 1, or to the right, for −1. */
function quadrantOf({ x, y }: Vector, nudge: number): number {
  const across = x.sign() || -nudge * y.sign();
  const up = y.sign() || nudge * x.sign();
  if (up > 0) return across > 0 ? 0 : 1;
  return across > 0 ? 3 : 2;
}

/** Counter-clockwise, and all the way round if the ends are equal. `radials` may be any vectors toward the ends. */
export function circleArcs(
  circle: Circle,
  [from, to]: readonly Spot[],
  origin: Origin,
  radials = [from.minus(circle.centre), to.minus(circle.centre)],
): PathArc[] {
  const first = quadrantOf(radials[0], 1);
  let last = first + ((quadrantOf(radials[1], -1) - first + 4) % 4);
  if (last === first && radials[0].cross(radials[1]).sign() <= 0) last += 4;
  const arcs: PathArc[] = [];
  let start = plainStop(from);
  for (let quadrant = first; quadrant <= last; quadrant++) {
    const heading = QUADRANTS[quadrant % 4];
    const end = plainStop(quadrant === last ? to : extremeOf(circle, heading));
    arcs.push(new PathArc(circle, start, end, heading, origin));
    start = end;
  }
  return arcs;
}

/** A number strictly between two others, the first of which is less. A short one if doubles tell them apart. */
export function numberBetween(low: Real, high: Real): Real {
  const sixtyFourths = Math.round(32 * (low.hi + high.lo));
  if (low.hi < sixtyFourths / 64 && sixtyFourths / 64 < high.lo) return Real.ratio(sixtyFourths, 64);
  const fine = Math.round(2 ** 49 * (low.hi + high.lo));
  return low.hi < fine / 2 ** 50 && fine / 2 ** 50 < high.lo ? Real.ratio(fine, 2 ** 50) : low.add(high).mul(Real.HALF);
}

/** The roots of all the polynomials between two numbers, with any that are `known`, rising and each once. */
export function allRootsBetween(
  polynomials: readonly RealPolynomial[],
  low: Real,
  high: Real,
  known: readonly Real[] = [],
): Real[] {
  const roots = [...known];
  for (const f of polynomials) roots.push(...rootsBetween(f, low, high));
  if (roots.length < 2) return roots;
  roots.sort((a, b) => a.compare(b));
  return roots.filter((root, i) => i === 0 || root.compare(roots[i - 1]) !== 0);
}

/** For a spline that is not an offset, as t rises. `breaks` vanish wherever a sign of the heading changes. */
export function splineArcs(
  spline: Spline,
  [from, to]: readonly Stop[],
  origin: Origin,
  breaks = [spline.core.dx, spline.core.dy, spline.core.turning, spline.core.pace],
): PathArc[] {
  const { core } = spline;
  const stops = [from, ...mapped(allRootsBetween(breaks, from.t, to.t), (t) => spline.stopAt(t)), to];
  return mapped(stops.slice(1), (end, i) => {
    const t = numberBetween(stops[i].t, end.t);
    const sense = core.pace.signAt(t);
    const dx = (sense * core.dx.signAt(t)) as Sign;
    const dy = (sense * core.dy.signAt(t)) as Sign;
    return new PathArc(spline, stops[i], end, { dx, dy, turn: core.turning.signAt(t), sense, step: 1 }, origin);
  });
}

/** An arc of a circle or a spline, cut near its middle. */
export function halvesOf(arc: PathArc): PathArc[] {
  const { curve, from, to, heading } = arc;
  let middle: Stop;
  if (curve.kind === "spline")
    middle = curve.stopAt(heading.step > 0 ? numberBetween(from.t, to.t) : numberBetween(to.t, from.t));
  else {
    const { centre, radius } = curve as Circle;
    middle = plainStop(Spot.at(centre.plus(from.spot.minus(centre).plus(to.spot.minus(centre)).unit().scaled(radius))));
  }
  return [arc.between(from, middle), arc.between(middle, to)];
}
