/**
 * A stroke is the union of convex joins and caps and of what the normals sweep. The stroker lists those patches, and
 * arcs that hold the whole border of their union. Each arc has a patch on its left. They need not form loops: a seam
 * between two patches, or a side that is proved to be covered, is left out.
 */

import { Real } from "../../../algebra/real/real.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import { type Origin, PathArc } from "../geometry/arc.js";
import { Circle, type Foot, Line } from "../geometry/curve.js";
import { circleArcs, reversedChain, straightArc } from "../geometry/monotone.js";
import type { Chain } from "../geometry/segments.js";
import { NO_PARAMETER, plainStop, Spot, Vector } from "../geometry/vector.js";
import { type Boxed, boxAround } from "./fill.js";
import { isExposed, type Joint, jointOf, type Pen, type Spoke, spokeOf } from "./joints.js";
import { isSwept, Offsetter } from "./offset.js";

/** Exact: whether a closed patch holds a point. */
export type Patch = (point: Spot) => boolean;

/** The origin of what stands on the start of an arc, for 0, or on its end. */
function placeOf({ origin, curve, from, to }: PathArc, end: number, role: Origin["role"] = "cap"): Origin {
  const stop = end === 0 ? from : to;
  return {
    input: origin.input,
    role,
    end: origin.end ?? holding([stop, curve], () => origin.input.parameterOf(stop, curve)),
  };
}

function feetOf({ arc, t, tip }: Spoke): Foot[] {
  if (arc === undefined || arc.curve.kind === "line") return [];
  return [{ core: arc.curve.kind === "spline" ? arc.curve.core : arc.curve.centre, t, tip }];
}

export class Stroker {
  readonly arcs: PathArc[] = [];
  readonly patches: Boxed<Patch>[] = [];
  private readonly offsetter: Offsetter;

  constructor(private readonly pen: Pen) {
    this.offsetter = new Offsetter(pen.radius);
  }

  /** With `onlyRight`, a closed chain with round joins gets no arcs on its left. */
  add(chain: Chain, onlyRight = false): void {
    const { arcs, isClosed } = chain;
    const { radius, join, cap } = this.pen;
    if (arcs.length === 0) {
      this.addDot(chain);
      return;
    }
    for (const arc of arcs)
      this.patches.push(boxAround((point) => isSwept(arc, radius, point), arc.from.spot, arc.to.spot, radius.hi));
    // A sum with a disc is bounded by points whose nearest point of the path is at the full distance.
    const isRound = join === "round" && (isClosed || cap === "round");
    const right = this.addSide(arcs, isClosed, isRound);
    if (onlyRight && isRound) return;
    const left = this.addSide(reversedChain(arcs), isClosed, isRound);
    if (isClosed) return;
    this.addCap(right[1], left[0], placeOf(arcs[arcs.length - 1], 1));
    this.addCap(left[1], right[0], placeOf(arcs[0], 0));
  }

  /** Returns the spokes at the start and at the end. */
  private addSide(arcs: readonly PathArc[], isClosed: boolean, isRound: boolean): Spoke[] {
    const last = arcs.length - 1;
    /** Joint i follows arc i. */
    const joints = mapped(isClosed ? arcs : arcs.slice(1), (_, i) =>
      jointOf(this.offsetter, this.pen, arcs[i], arcs[i === last ? 0 : i + 1]),
    );
    const ends = isClosed
      ? [joints[last].after, joints[last].before]
      : [spokeOf(this.offsetter, arcs[0], "from"), spokeOf(this.offsetter, arcs[last], "to")];
    arcs.forEach((arc, i) => {
      checkDeadline();
      const spokes = [i === 0 ? ends[0] : joints[i - 1].after, i === last ? ends[1] : joints[i].before];
      const { forward, folds, centres } = this.offsetter.sweep(arc, [spokes[0].tip, spokes[1].tip], !isRound);
      this.arcs.push(...forward, ...folds);
      if (joints[i] !== undefined) this.addJoin(joints[i], arc);
      if (isRound) return;
      for (const end of [0, 1]) {
        const joint = joints[end === 1 ? i : (i + last) % arcs.length];
        if (joint?.turn === 0 && joint.before.arc?.curve === joint.after.arc?.curve) continue;
        const isBare = joint === undefined ? this.pen.cap === "butt" : isExposed(arcs, joints, i, end, spokes[end]);
        this.addSpoke(spokes[end], end, centres[end], isBare, arc);
      }
    });
    return ends;
  }

  /**
   * The normal at an end: the part beyond the centre of curvature, and if it `isBare` the part before it too. Where a
   * smooth joint is no seam, one of its two arcs is beyond its centre, so the first part is enough there.
   */
  private addSpoke(
    { pivot, tangent, tip, t }: Spoke,
    end: number,
    centre: Spot | undefined,
    isBare: boolean,
    owner: PathArc,
  ): void {
    if (!isBare && centre === undefined) return;
    const { curve } = owner;
    // A normal touches the evolute.
    const feet = curve.kind === "spline" && centre !== undefined ? [{ core: curve.evolute().core, t }] : [];
    const line = new Line(pivot, tangent.turned(-1), feet);
    const add = (inner: Spot, outer: Spot, isOutward: boolean): void => {
      if (inner.equals(outer)) return;
      const arc = straightArc(inner, outer, placeOf(owner, end), line);
      this.arcs.push(isOutward ? arc : arc.reversed());
    };
    if (isBare) add(pivot, centre ?? tip, end === 0);
    if (centre !== undefined) add(centre, tip, end === 1);
  }

  private addJoin({ before, after, turn, join }: Joint, owner: PathArc): void {
    if (turn === 0 || turn === -1 || (turn === "back" && join !== "round")) return;
    const origin = placeOf(owner, 1, "join");
    if (join === "round") this.addSector(before, after, origin);
    else if (join === "bevel") this.addPolygon(before, [], after, origin);
    else {
      const reach = this.pen.radius.div(Real.ONE.add(before.normal.dot(after.normal)));
      this.addPolygon(
        before,
        [Spot.at(before.pivot.plus(before.normal.plus(after.normal).scaled(reach)))],
        after,
        origin,
      );
    }
  }

  private addCap(before: Spoke, after: Spoke, origin: Origin): void {
    if (this.pen.cap === "round") this.addSector(before, after, origin);
    else if (this.pen.cap === "square") {
      const ahead = before.normal.turned(1).scaled(this.pen.radius);
      this.addPolygon(
        before,
        mapped([before, after], ({ tip }) => Spot.at(tip.plus(ahead))),
        after,
        origin,
      );
    }
  }

  private addDot({ start, heading = new Vector(Real.ONE, Real.ZERO), origin }: Chain): void {
    const [right, left] = mapped([heading, heading.signed(-1)], (tangent): Spoke => {
      const normal = tangent.unit().turned(-1);
      return {
        arc: undefined,
        pivot: start,
        t: NO_PARAMETER,
        tangent,
        normal,
        tip: Spot.at(start.plus(normal.scaled(this.pen.radius))),
      };
    });
    this.addCap(right, left, { ...origin, role: "cap" });
    this.addCap(left, right, { ...origin, role: "cap" });
  }

  private addSector(before: Spoke, after: Spoke, origin: Origin): void {
    const { pivot } = before;
    const circle = new Circle(pivot, this.pen.radius, undefined, [...feetOf(before), ...feetOf(after)]);
    this.arcs.push(
      ...circleArcs(circle, [before.tip, after.tip], origin, [before.tangent.turned(-1), after.tangent.turned(-1)]),
    );
    const holds = (point: Spot): boolean => {
      const step = point.minus(pivot);
      return (
        circle.level(point).sign() <= 0 && step.dot(before.tangent).sign() >= 0 && step.dot(after.tangent).sign() <= 0
      );
    };
    this.patches.push(boxAround(holds, pivot, pivot, this.pen.radius.hi));
  }

  /** The convex polygon from the pivot over both tips. Its sides at the tips, if it has corners, follow the tangents. */
  private addPolygon(before: Spoke, corners: readonly Spot[], after: Spoke, origin: Origin): void {
    const rim = [before.tip, ...corners, after.tip];
    for (let i = 0; i <= corners.length; i++) {
      const isAtTip = corners.length > 0 && (i === 0 || i === corners.length);
      this.arcs.push(this.sideOf(rim[i], rim[i + 1], isAtTip ? [before, after][Math.sign(i)] : undefined, origin));
    }
    const ring = [before.pivot, ...rim];
    const holds = (point: Spot): boolean =>
      ring.every((from, i) => ring[(i + 1) % ring.length].minus(from).cross(point.minus(from)).sign() >= 0);
    const { x, y } = before.pivot;
    let reach = 0;
    for (const corner of rim)
      reach = Math.max(reach, corner.x.hi - x.lo, x.hi - corner.x.lo, corner.y.hi - y.lo, y.hi - corner.y.lo);
    this.patches.push(boxAround(holds, before.pivot, before.pivot, reach));
  }

  /** A side that continues the offset of a line is a part of that offset. */
  private sideOf(from: Spot, to: Spot, spoke: Spoke | undefined, place: Origin): PathArc {
    if (spoke?.arc?.curve.kind !== "line") {
      return straightArc(from, to, { ...place }, spoke && new Line(spoke.tip, spoke.tangent, feetOf(spoke)));
    }
    const { curve, origin } = this.offsetter.offsetOf(spoke.arc);
    return new PathArc(curve, plainStop(from), plainStop(to), spoke.arc.heading, origin);
  }
}
