import { Interval } from "../arithmetic/interval.js";
import type { Rational } from "../arithmetic/rational.js";
import { CurveFunction } from "../curve/curve-function.js";
import { HalfBranch } from "../curve/half-branch.js";
import { FunctionValue, guessFraction } from "../curve/value.js";
import type { Arc, ExactPoint } from "./arc.js";
import { areCoplanar } from "./coplanar.js";
import type { Crossing } from "./crossing.js";
import { PairSearch } from "./pair-search.js";
import type { Segment } from "./segment.js";
import type { Track } from "./track.js";

/** Something that enclosures could not decide. */
export interface Stall {
  readonly tracks: readonly Track[];
  /** A rational point of the shadow at which the trouble seems to lie. */
  readonly suspect: ExactPoint | undefined;
  /** Whether the strands are apart in space, so that another shadow would do better. */
  readonly isOnlyInShadow: boolean;
  /** Whether the strands run close for a long way. */
  readonly isSpread?: boolean;
}

/** Whether another shadow may well avoid the stall. */
export function isAwkward({ isOnlyInShadow, isSpread }: Stall): boolean {
  return isOnlyInShadow || isSpread === true;
}

function rationalPoint(fractions: readonly (Rational | undefined)[]): ExactPoint | undefined {
  if (fractions.includes(undefined)) return undefined;
  const anywhere = new HalfBranch(undefined, undefined, 1, 0, false);
  return { values: fractions.map((value) => new FunctionValue(CurveFunction.constant(value as Rational), anywhere)) };
}

function suspectNear(segments: readonly Segment[]): ExactPoint | undefined {
  const knot = segments.flatMap(({ left, right }) => [left.end, right.end]).find((end) => end !== undefined)?.knot;
  if (knot !== undefined)
    return knot.isPole ? undefined : rationalPoint([0, 1].map((key) => knot.values[key].fraction()));
  return rationalPoint(
    [0, 1].map((key) => {
      const range = segments[0].range(key).hull(segments[1].range(key));
      return guessFraction(range.add(range.width().mul(new Interval(-8, 8, undefined))));
    }),
  );
}

function stallOf(segments: readonly Segment[], suspect: ExactPoint | undefined, dimension: number): Stall {
  const isOnlyInShadow = dimension === 3 && segments.some((a) => segments.some((b) => a.range(2).isBelow(b.range(2))));
  return { tracks: [...new Set(segments.map(({ arc }) => arc.track))], suspect, isOnlyInShadow };
}

function stallAtCrossings(crossings: readonly Crossing[], dimension: number): Stall {
  const suspect = rationalPoint([0, 1].map((key) => guessFraction(crossings[0].position(key))));
  return stallOf(
    crossings.flatMap(({ segments }) => segments),
    suspect,
    dimension,
  );
}

/** Whether a crossing is known to so many bits that what still seems to coincide with it probably does. */
function isExhausted(crossing: Crossing, effort: number): boolean {
  const x = crossing.position(0);
  return x.widthExponent() < Math.max(x.sizeExponent(), 0) - 100 - 4 * effort;
}

/** Refines crossings until they are apart from each other and, in space, their strands are too. */
function separate(crossings: readonly Crossing[], dimension: number, effort: number): Stall[] {
  const stalls: Stall[] = [];
  const meet = (a: Crossing, b: Crossing): boolean =>
    a.position(0).overlaps(b.position(0)) && a.position(1).overlaps(b.position(1));
  const stuck = new Set<Crossing>();
  crossings.forEach((crossing, i) => {
    for (let j = 0; j < i && !stuck.has(crossing); j++) {
      const other = crossings[j];
      while (meet(crossing, other) && !stuck.has(crossing)) {
        const wider = crossing.position(0).widthExponent() > other.position(0).widthExponent() ? crossing : other;
        if (isExhausted(wider, effort)) {
          stuck.add(crossing);
          stalls.push(stallAtCrossings([crossing, other], dimension));
        } else {
          wider.refine();
        }
      }
    }
    while (dimension === 3 && !stuck.has(crossing) && !crossing.separate()) {
      const [first, second] = crossing.segments;
      if (first.depth > 12 && areCoplanar(first.arc.track, second.arc.track)) break;
      if (isExhausted(crossing, effort)) {
        stuck.add(crossing);
        stalls.push(stallAtCrossings([crossing], dimension));
      } else {
        crossing.refine();
      }
    }
  });
  return stalls;
}

/** The crossings between arcs of tracks that are not settled. They are all there, and distinct, if nothing stalled. */
export function searchCrossings(
  arcs: readonly Arc[],
  dimension: number,
  isChoosy: boolean,
): { crossings: Crossing[]; stalls: Stall[] } {
  if (arcs.length === 0) return { crossings: [], stalls: [] };
  const effort = Math.max(...[...new Set(arcs.map(({ track }) => track))].map(({ degree }) => degree));
  const search = new PairSearch(
    dimension === 2 ? arcs[0].track.functions.length : 2,
    24 + effort,
    (isChoosy ? 40 : 100) * effort,
  );
  const stalls: Stall[] = [];
  const isHopeless = (a: Track, b: Track): boolean =>
    (isChoosy && stalls.some(isAwkward)) ||
    stalls.some(
      ({ tracks, suspect }) => !suspect && tracks.includes(a) && tracks.includes(b) && (a !== b || !tracks[1]),
    );
  arcs.forEach((first, i) => {
    for (let j = 0; j < i; j++) {
      const second = arcs[j];
      if (first.track.settled.has(second.track) || (stalls.length > 0 && isHopeless(first.track, second.track)))
        continue;
      if (search.run(first, second)) continue;
      const { stuck } = search;
      const stall = stallOf(stuck, search.isAtOnePoint ? suspectNear(stuck) : undefined, dimension);
      stalls.push({ ...stall, isSpread: !search.isAtOnePoint });
    }
  });
  const { crossings } = search;
  return { crossings, stalls: stalls.length > 0 ? stalls : separate(crossings, dimension, effort) };
}
