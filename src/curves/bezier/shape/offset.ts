/** What the normals of one arc sweep out on its right. */
import type { Real } from "../../../algebra/real/real.js";
import { rootsBetween } from "../../../algebra/real/roots.js";
import { mapped } from "../../../support/lists.js";
import { type Origin, opposite, PathArc } from "../geometry/arc.js";
import { Circle, type Curve, Line } from "../geometry/curve.js";
import { numberBetween, splineArcs } from "../geometry/monotone.js";
import type { Spline } from "../geometry/spline.js";
import { plainStop, Spot, type Stop, type Vector } from "../geometry/vector.js";
import { rangeOf } from "../meeting/gap.js";

/** Every arc here has what is swept on its left. */
export interface Sweep {
  /** The offset, where it is nearer than the centres of curvature. */
  readonly forward: PathArc[];
  /** The rest of the offset, and the centres of curvature there. Only with `wantsFolds`. */
  readonly folds: PathArc[];
  /** For each end, the centre of curvature if the offset lies at or beyond it. Only with `wantsFolds`. */
  readonly centres: (Spot | undefined)[];
}

/** Offsets arcs to their right. Arcs with one origin get offsets with one origin and one curve. */
export class Offsetter {
  /** For each sense of travel. */
  private readonly known = mapped([1, -1], () => new Map<Origin, { curve: Curve; origin: Origin }>());

  constructor(private readonly radius: Real) {}

  /** For a circle that shrinks to its centre, the radius is zero. */
  private curveOf({ curve, heading }: PathArc): Curve {
    const outward = this.radius.times(heading.sense);
    if (curve.kind === "spline") return curve.offset(outward.neg());
    if (curve.kind === "line")
      return new Line(curve.through.plus(curve.unit.turned(-1).scaled(outward)), curve.direction, curve.feet);
    const radius = curve.radius.add(outward);
    return new Circle(curve.centre, radius.times(radius.sign()), undefined, curve.feet);
  }

  /** The curve and the origin of an arc's offset. */
  offsetOf(arc: PathArc): { curve: Curve; origin: Origin } {
    const known = this.known[arc.heading.sense > 0 ? 0 : 1];
    let made = known.get(arc.origin);
    if (made === undefined) {
      const { input, role, end } = arc.origin;
      made = { curve: this.curveOf(arc), origin: { input, role: role === "segment" ? "offset" : role, end } };
      known.set(arc.origin, made);
    }
    // The two halves of an ellipse have one origin.
    return arc.curve.kind === "spline" ? { curve: this.curveOf(arc), origin: made.origin } : made;
  }

  /**
   * The end of the normal at a point of an arc. It is taken from the offset where that gives back an earlier curve or
   * point, since the way through a crossing would hide that.
   */
  tipOf(arc: PathArc, stop: Stop, normal: Vector): Spot {
    const { curve, heading } = arc;
    if (curve.kind === "circle" && heading.turn < 0 && curve.radius.compare(this.radius) === 0)
      return Spot.at(curve.centre);
    if (curve.kind === "spline" && curve.isOffset) return Spot.at((this.curveOf(arc) as Spline).pointAt(stop.t));
    return Spot.at(stop.spot.plus(normal.scaled(this.radius)));
  }

  /** `tips` are the ends of the normals at the arc's two ends. */
  sweep(arc: PathArc, tips: readonly Spot[], wantsFolds: boolean): Sweep {
    const { curve, origin } = this.offsetOf(arc);
    if (curve.kind === "spline") return this.sweepOfSpline(arc, curve, origin, tips, wantsFolds);
    const [from, to] = mapped(tips, plainStop);
    const base = arc.curve;
    const room = base.kind === "circle" && arc.heading.turn < 0 ? base.radius.compare(this.radius) : 1;
    if (room > 0) return { forward: [new PathArc(curve, from, to, arc.heading, origin)], folds: [], centres: [] };
    if (!wantsFolds) return { forward: [], folds: [], centres: [] };
    const centre = room === 0 ? tips[0] : Spot.at((base as Circle).centre);
    const folds = room === 0 ? [] : [new PathArc(curve, to, from, { ...arc.heading, turn: 1, sense: 1 }, origin)];
    return { forward: [], folds, centres: [centre, centre] };
  }

  private sweepOfSpline(
    arc: PathArc,
    curve: Spline,
    origin: Origin,
    tips: readonly Spot[],
    wantsFolds: boolean,
  ): Sweep {
    const { heading } = arc;
    const from = curve.stopAt(arc.from.t, tips[0]);
    const to = curve.stopAt(arc.to.t, tips[1]);
    const sweep: Sweep = { forward: [], folds: [], centres: [] };
    if (heading.turn > 0) return { ...sweep, forward: [new PathArc(curve, from, to, heading, origin)] };
    for (const [low, high, speed] of stretchesOf(curve, heading.step > 0 ? [from, to] : [to, from])) {
      const [start, end] = heading.step > 0 ? [low, high] : [high, low];
      if (speed === heading.sense * heading.step) sweep.forward.push(new PathArc(curve, start, end, heading, origin));
      else if (wantsFolds && speed !== 0) {
        sweep.folds.push(new PathArc(curve, end, start, { ...heading, turn: 1, step: opposite(heading.step) }, origin));
        // The offset's cusps lie on the evolute.
        const evolute = curve.evolute();
        const centreAt = (stop: Stop): Stop =>
          evolute.stopAt(stop.t, stop === from || stop === to ? undefined : stop.spot);
        const centres = splineArcs(evolute, [centreAt(low), centreAt(high)], { input: origin.input, role: "fold" }, [
          evolute.core.pace,
        ]);
        sweep.folds.push(...mapped(centres, (own) => (own.heading.turn < 0 ? own : own.reversed())));
        if (start === from) sweep.centres[0] = centreAt(from).spot;
        if (end === to) sweep.centres[1] = centreAt(to).spot;
      }
    }
    return sweep;
  }
}

/** The stretches of an offset between its cusps as t rises, each with the sign of its speed. */
function stretchesOf(curve: Spline, [low, high]: readonly Stop[]): [Stop, Stop, number][] {
  const places = [low.t, ...rootsBetween(curve.cusps(), low.t, high.t), high.t];
  const speeds = mapped(places.slice(1), (t, i) => curve.speedSignAt(numberBetween(places[i], t)));
  const stretches: [Stop, Stop, number][] = [];
  let start = low;
  speeds.forEach((speed, i) => {
    if (speed === speeds[i + 1]) return;
    const end = i + 1 === speeds.length ? high : curve.stopAt(places[i + 1]);
    stretches.push([start, end, speed]);
    start = end;
  });
  return stretches;
}

/** Exact: whether a normal of the arc, of length `radius` to either side, reaches a point. */
export function isSwept(arc: PathArc, radius: Real, point: Spot): boolean {
  const { curve, from, to } = arc;
  const afterStart = point.minus(from.spot).dot(arc.tangentAt(from)).sign();
  const afterEnd = point.minus(to.spot).dot(arc.tangentAt(to)).sign();
  const isWithin = (step: Vector): boolean => step.dot(step).compare(radius.mul(radius)) <= 0;
  if (curve.kind === "spline") {
    const feet = rootsBetween(curve.core.footsOf(point), ...rangeOf(arc));
    if (afterStart === 0) feet.push(from.t);
    if (afterEnd === 0) feet.push(to.t);
    return feet.some((t) => isWithin(point.minus(curve.pointAt(t))));
  }
  const isBeside = afterStart >= 0 && afterEnd <= 0;
  if (curve.kind === "line") {
    const level = curve.level(point);
    return isBeside && level.mul(level).compare(curve.direction.dot(curve.direction).mul(radius).mul(radius)) <= 0;
  }
  const isOpposite = afterStart <= 0 && afterEnd >= 0;
  if (!isBeside && !isOpposite) return false;
  const radial = point.minus(curve.centre);
  const height = radial
    .dot(radial)
    .sqrt()
    .times(isBeside ? 1 : -1)
    .sub(curve.radius);
  return height.mul(height).compare(radius.mul(radius)) <= 0;
}
