import { RealRoot } from "../../../algebra/roots/real-root.js";
import { between, toRational } from "../../../arithmetic/exact.js";
import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Anchored } from "../functions/anchor.js";
import { HalfBranch } from "../functions/half-branch.js";
import type { Place } from "../functions/zeros.js";
import { Arc, type ArcEnd, Knot } from "./arc.js";
import type { PreparedPart } from "./prepared-part.js";
import type { Track } from "./track.js";

/** A value of t at which one sheet or both are cut. */
interface Cut {
  /** Undefined at infinity. */
  readonly t: RealRoot | undefined;
  sheet: Sign;
  isCritical: boolean;
  /** Whether the interval after it is within the range and has p > 0. */
  isLiveAfter: boolean;
  /** Set if it is next to a root of p. */
  near: Anchored | undefined;
  readonly knots: Map<number, Knot>;
}

function cutAt(t: RealRoot | undefined, sheet: Sign, isCritical: boolean): Cut {
  return { t, sheet, isCritical, isLiveAfter: false, near: undefined, knots: new Map() };
}

/** Anchors the finite `cuts` that are next to a root of p, and follow it in their order. */
function anchorAfterCriticals(prepared: PreparedPart, cuts: readonly Cut[]): void {
  let critical: RealRoot | undefined;
  for (const cut of cuts) {
    if (cut.isCritical) {
      critical = cut.t;
    } else if (critical !== undefined && cut.near === undefined) {
      const anchor = prepared.anchorAt(critical);
      const offset = anchor.offsetOf(cut.t as RealRoot);
      if (offset === undefined) critical = undefined;
      else cut.near = { anchor, offset };
    }
  }
}

/** From −∞ to +∞. */
function sortedCuts(prepared: PreparedPart, places: readonly Place[]): Cut[] {
  const { criticals, range, part } = prepared;
  const mayBeReal = ({ t }: Place): boolean => part.p?.enclosure.scaledAt(t.enclose(DOUBLE)).sign() !== -1;
  const unmerged = [
    ...mapped(criticals, (t) => cutAt(t, 0, true)),
    ...mapped(range ?? [], (t) => cutAt(t, 0, false)),
    ...mapped(places.filter(mayBeReal), ({ t, sheet }) => cutAt(t, sheet, false)),
  ];
  const order = (a: Cut, b: Cut): Sign => (a.t as RealRoot).compare(b.t as RealRoot);
  const cuts: Cut[] = [];
  for (const cut of unmerged.sort(order)) {
    const last = cuts[cuts.length - 1];
    if (last === undefined || order(last, cut) !== 0) {
      cuts.push(cut);
      continue;
    }
    last.isCritical ||= cut.isCritical;
    if (last.sheet !== cut.sheet) last.sheet = 0;
  }
  for (const inOrder of [cuts, cuts.toReversed()]) anchorAfterCriticals(prepared, inOrder);
  const start = cutAt(undefined, 0, false);
  let isPositive = prepared.signAtInfinity(-1) > 0;
  start.isLiveAfter = isPositive && range === undefined;
  for (const cut of cuts) {
    const t = cut.t as RealRoot;
    if (cut.isCritical) isPositive = !isPositive;
    cut.isLiveAfter = isPositive && (range === undefined || (t.compare(range[0]) >= 0 && t.compare(range[1]) < 0));
  }
  return [start, ...cuts, { ...start, isLiveAfter: false }];
}

function endAt(track: Track, cut: Cut, half: HalfBranch): ArcEnd {
  const { label } = half;
  let knot = cut.knots.get(label);
  if (knot === undefined || knot.isPole) {
    knot = new Knot(track, half);
    cut.knots.set(label, knot);
  }
  return { knot, half };
}

function satisfiesConstraints({ part }: PreparedPart, half: HalfBranch): boolean {
  return (part.constraints ?? []).every((f) => f.isZero() || half.signOf(half.germOf(f.factors)) > 0);
}

/** A rational t strictly between two rising values of t. Undefined stands for −∞ and for +∞. */
export function parameterBetween(from: RealRoot | undefined, to: RealRoot | undefined): RealRoot {
  // Comparing them parts their brackets.
  if (from !== undefined && to !== undefined) from.compare(to);
  const below = from?.interval ?? Interval.point(Number.NEGATIVE_INFINITY);
  const above = to?.interval ?? Interval.point(Number.POSITIVE_INFINITY);
  return RealRoot.ofRational(toRational(between(below, above)));
}

function scaleExponentOf(cuts: readonly Cut[]): number {
  const [first, last] = [cuts[1].t, cuts[cuts.length - 2].t];
  return first === undefined || last === undefined || first === last
    ? 1
    : first.interval.hull(last.interval).widthExponent();
}

/** The arcs between the places of a track: sheet by sheet, in the order of t. Each has a finite end. */
export function arcsOf(track: Track): Arc[] {
  const { p, prepared } = track;
  const cuts = sortedCuts(prepared, track.places);
  const scale = scaleExponentOf(cuts);
  const arcs: Arc[] = [];
  for (const sheet of p === undefined ? ([0] as const) : ([1, -1] as const)) {
    const own = cuts.filter((cut) => cut.sheet === 0 || cut.sheet === sheet || p === undefined);
    for (let i = 0; i + 1 < own.length; i++) {
      const [from, to] = [own[i], own[i + 1]];
      if (!from.isLiveAfter) continue;
      const leaving = new HalfBranch(p, from.t, 1, sheet, from.isCritical, from.near);
      if (!satisfiesConstraints(prepared, leaving)) continue;
      const first = endAt(track, from, leaving);
      const second = endAt(track, to, new HalfBranch(p, to.t, -1, sheet, to.isCritical, to.near));
      if (first.knot.isPole && second.knot.isPole) {
        const place = { t: parameterBetween(from.t, to.t), sheet };
        track.places.push(place);
        own.splice(i-- + 1, 0, { ...cutAt(place.t, sheet, false), isLiveAfter: true });
      } else {
        arcs.push(new Arc(track, sheet, [first, second], scale));
      }
    }
  }
  return arcs;
}
