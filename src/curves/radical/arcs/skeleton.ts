import { RealRoot } from "../../../algebra/roots/real-root.js";
import { between, toRational } from "../../../arithmetic/exact.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Anchored } from "../functions/anchor.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import type { FramedPart } from "../parts/framed-part.js";
import type { PreparedPart } from "../parts/prepared-part.js";
import { RadicalArc } from "./arc.js";
import { type ArcEnd, Breakpoint } from "./stretch.js";

/** A value of t at which one sheet or both are cut. */
interface Division {
  /** Undefined at infinity. */
  readonly t: RealRoot | undefined;
  sheet: Sign;
  isCritical: boolean;
  /** Whether the interval after it is within the range and has p > 0. */
  isLiveAfter: boolean;
  /** Set if it is next to a root of p. */
  near: Anchored | undefined;
  readonly points: Map<number, Breakpoint>;
}

function divisionAt(t: RealRoot | undefined, sheet: Sign, isCritical: boolean): Division {
  return { t, sheet, isCritical, isLiveAfter: false, near: undefined, points: new Map() };
}

/** Anchors the finite `divisions` that are next to a root of p, and follow it in their order. */
function anchorAfterCriticals(prepared: PreparedPart, divisions: readonly Division[]): void {
  let critical: RealRoot | undefined;
  for (const division of divisions) {
    if (division.isCritical) {
      critical = division.t;
    } else if (critical !== undefined && division.near === undefined) {
      const anchor = prepared.anchorAt(critical);
      const offset = anchor.offsetOf(division.t as RealRoot);
      if (offset === undefined) critical = undefined;
      else division.near = { anchor, offset };
    }
  }
}

/** From −∞ to +∞. */
function sortedDivisions(prepared: PreparedPart, places: readonly Place[]): Division[] {
  const { criticals, range, part } = prepared;
  const mayBeReal = ({ t }: Place): boolean => part.p?.enclosure.scaledAt(t.enclose(DOUBLE)).sign() !== -1;
  const unmerged = [
    ...mapped(criticals, (t) => divisionAt(t, 0, true)),
    ...mapped(range ?? [], (t) => divisionAt(t, 0, false)),
    ...mapped(places.filter(mayBeReal), ({ t, sheet }) => divisionAt(t, sheet, false)),
  ];
  const order = (a: Division, b: Division): Sign => (a.t as RealRoot).compare(b.t as RealRoot);
  const divisions: Division[] = [];
  for (const division of unmerged.sort(order)) {
    const last = divisions[divisions.length - 1];
    if (last === undefined || order(last, division) !== 0) {
      divisions.push(division);
      continue;
    }
    last.isCritical ||= division.isCritical;
    if (last.sheet !== division.sheet) last.sheet = 0;
  }
  for (const inOrder of [divisions, divisions.toReversed()]) anchorAfterCriticals(prepared, inOrder);
  const start = divisionAt(undefined, 0, false);
  let isPositive = prepared.signAtInfinity(-1) > 0;
  start.isLiveAfter = isPositive && range === undefined;
  for (const division of divisions) {
    const t = division.t as RealRoot;
    if (division.isCritical) isPositive = !isPositive;
    division.isLiveAfter = isPositive && (range === undefined || (t.compare(range[0]) >= 0 && t.compare(range[1]) < 0));
  }
  return [start, ...divisions, { ...start, isLiveAfter: false }];
}

function endAt(framed: FramedPart, division: Division, half: HalfBranch): ArcEnd {
  const { label } = half;
  let point = division.points.get(label);
  if (point === undefined || !point.isFinite) {
    point = new Breakpoint(framed, half);
    division.points.set(label, point);
  }
  return { point, half };
}

/** The index of the first constraint that fails along a half-branch, or −1. */
function firstFailure({ part }: PreparedPart, half: HalfBranch): number {
  return (part.constraints ?? []).findIndex((f) => !f.isZero() && half.signOf(half.germOf(f.factors)) < 0);
}

/** Whether a half-branch starts in the closed box: each margin is positive along it, or tends to zero. */
function startsInBox({ part: { constraints = [], clip } }: PreparedPart, half: HalfBranch): boolean {
  return constraints.slice(clip?.ownConstraints).every((f) => {
    const germ = half.germOf(f.factors);
    return germ.order > 0 || half.signOf(germ) > 0;
  });
}

/** A rational t strictly between two rising values of t. Undefined stands for −∞ and for +∞. */
export function parameterBetween(from: RealRoot | undefined, to: RealRoot | undefined): RealRoot {
  // Comparing them parts their brackets.
  if (from !== undefined && to !== undefined) from.compare(to);
  const below = from?.interval ?? Interval.point(Number.NEGATIVE_INFINITY);
  const above = to?.interval ?? Interval.point(Number.POSITIVE_INFINITY);
  return RealRoot.ofRational(toRational(between(below, above)));
}

function scaleExponentOf(divisions: readonly Division[]): number {
  const [first, last] = [divisions[1].t, divisions[divisions.length - 2].t];
  return first === undefined || last === undefined || first === last
    ? 1
    : first.interval.hull(last.interval).widthExponent();
}

export interface Skeleton {
  /** Sheet by sheet, in the order of t. Each has a finite end. */
  readonly arcs: RadicalArc[];
  /** The points of the part's box at which the curve arrives from outside and goes no further in. */
  readonly touches: Breakpoint[];
}

/** The arcs between the places of a part and `more`. */
export function skeletonOf(framed: FramedPart, more: readonly Place[]): Skeleton {
  const { p, prepared } = framed;
  const divisions = sortedDivisions(prepared, [...new Set(framed.places.concat(more))]);
  const scale = scaleExponentOf(divisions);
  const arcs: RadicalArc[] = [];
  const onWalls = new Set<Breakpoint>();
  for (const sheet of p === undefined ? ([0] as const) : ([1, -1] as const)) {
    const own = divisions.filter((division) => division.sheet === 0 || division.sheet === sheet || p === undefined);
    for (let i = 0; i + 1 < own.length; i++) {
      const [from, to] = [own[i], own[i + 1]];
      if (!from.isLiveAfter) continue;
      const leaving = new HalfBranch(p, from.t, 1, sheet, from.isCritical, from.near);
      const arriving = new HalfBranch(p, to.t, -1, sheet, to.isCritical, to.near);
      const failure = firstFailure(prepared, leaving);
      if (failure >= (prepared.part.clip?.ownConstraints ?? Number.POSITIVE_INFINITY)) {
        if (startsInBox(prepared, leaving)) onWalls.add(endAt(framed, from, leaving).point);
        if (startsInBox(prepared, arriving)) onWalls.add(endAt(framed, to, arriving).point);
      }
      if (failure >= 0) continue;
      const first = endAt(framed, from, leaving);
      const second = endAt(framed, to, arriving);
      if (!first.point.isFinite && !second.point.isFinite) {
        const middle = divisionAt(parameterBetween(from.t, to.t), sheet, false);
        const before = endAt(framed, middle, new HalfBranch(p, middle.t, -1, sheet, false));
        const after = endAt(framed, middle, new HalfBranch(p, middle.t, 1, sheet, false));
        arcs.push(
          new RadicalArc(framed, sheet, [first, before], scale),
          new RadicalArc(framed, sheet, [after, second], scale),
        );
      } else {
        arcs.push(new RadicalArc(framed, sheet, [first, second], scale));
      }
    }
  }
  return { arcs, touches: [...onWalls].filter((point) => point.arcs.length === 0) };
}
