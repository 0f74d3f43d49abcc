/** Chooses the written ends of a contour's runs. */
import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import type { Stop } from "../../curves/bezier/geometry/vector.js";
import { lastOf, needsFit, type Run } from "../../curves/bezier/shape/runs.js";
import { mapped } from "../../support/lists.js";
import type { OutlineSegment, XY } from "../../types/outline.js";
import type { Grid } from "./grid.js";
import { areaOf } from "./text.js";
import { extentOf, leanOfEnds, RunWriter } from "./write.js";

/** The share of the tolerance that a run may measure, and be swallowed by a fitted neighbour. */
const SWALLOWED_SHARE = 1 / 8;
/** A run of at most this many steps of the grid is written as a point. */
const POINT_STEPS = 8;

/** The segments of a contour, and for each the run that it stands for. */
export interface Written {
  readonly start: XY;
  readonly segments: OutlineSegment[];
  readonly owners: Run[];
  readonly area: number;
}

/** A run that is written, with its start. That is within `error` of the start and of all that was left out before. */
interface Leg {
  readonly run: Run;
  start: XY;
  error: number;
  /** Whether another contour passes through it. */
  readonly isFixed: boolean;
}

export function isBefore(first: XY, second: XY): boolean {
  return first[0] < second[0] || (first[0] === second[0] && first[1] < second[1]);
}

/** A segment of the input is kept however short it is, unless the contour has given trouble. */
function isGiven({ arcs }: Run): boolean {
  const ends = [arcs[0].from.spot, lastOf(arcs).to.spot];
  return (
    arcs[0].origin.role === "segment" &&
    ends.every(({ x, y }) => x.asDecimal() !== undefined && y.asDecimal() !== undefined)
  );
}

/**
 * Leaves out the runs that the grid cannot show, and very short ones next to a fitted run, such as the join at a corner
 * that was meant to be smooth. The fitted run then reaches over them.
 */
function legsOf(runs: readonly Run[], grid: Grid, tolerance: number): Leg[] {
  const extents = mapped(runs, ({ arcs }) => extentOf(arcs));
  const isTroubled = runs.some(({ care }) => care > 0);
  const swallows = (i: number): boolean =>
    needsFit(runs[i].arcs[0]) && runs[i].care === 0 && extents[i] > 4 * tolerance;
  const longest = extents.reduce((best, extent, i) => (extent > extents[best] ? i : best), 0);
  const legs: Leg[] = [];
  let kept = longest;
  let skipped = 0;
  let firstSkipped = -1;
  for (let step = 1; step <= runs.length; step++) {
    const i = (longest + step) % runs.length;
    const next = (i + 1) % runs.length;
    const isSpeck = skipped + extents[i] <= POINT_STEPS * grid.error && (isTroubled || !isGiven(runs[i]));
    const isSwallowed = skipped + extents[i] <= SWALLOWED_SHARE * tolerance && (swallows(kept) || swallows(next));
    const joinsTouches = runs[next].touches && (runs[i].touches || runs[firstSkipped]?.touches);
    if (i !== longest && (isSpeck || isSwallowed) && !joinsTouches && !(runs[i].touches && firstSkipped >= 0)) {
      skipped += extents[i];
      if (firstSkipped < 0) firstSkipped = i;
      continue;
    }
    const takesEarlier = firstSkipped >= 0 && !runs[i].touches && (runs[firstSkipped].touches || !swallows(kept));
    const anchor = runs[takesEarlier ? firstSkipped : i];
    if (firstSkipped >= 0) grid.isExact = false;
    legs.push({
      run: runs[i],
      start: grid.point(anchor.arcs[0].from.spot.representative),
      error: grid.error + skipped,
      isFixed: anchor.touches,
    });
    kept = i;
    skipped = 0;
    firstSkipped = -1;
  }
  return legs;
}

function leftOf(arc: PathArc, stop: Stop): XY {
  const { x, y } = arc.normalAt(stop);
  return [-x.enclose(112).approximate(), -y.enclose(112).approximate()];
}

/**
 * Moves the ends of leaning runs to their side, if bending them has not helped. An end stays where another contour holds
 * it, and at a cusp, whose two sides it would move together.
 */
function leanEnds(legs: readonly Leg[], grid: Grid, tolerance: number): void {
  const distanceOf = (run: Run): number => (run.care > 1 ? leanOfEnds(run, tolerance) : 0);
  legs.forEach((leg, i) => {
    const before = legs[(i || legs.length) - 1].run;
    const back = distanceOf(before);
    const ahead = distanceOf(leg.run);
    if (leg.isFixed || (back === 0 && ahead === 0)) return;
    const first = leftOf(lastOf(before.arcs), lastOf(before.arcs).to);
    const second = leftOf(leg.run.arcs[0], leg.run.arcs[0].from);
    if (first[0] * second[0] + first[1] * second[1] < -0.9) return;
    const moved = mapped([0, 1], (axis) =>
      grid.round(leg.start[axis] + back * first[axis] + ahead * second[axis]),
    ) as XY;
    leg.error += Math.abs(moved[0] - leg.start[0]) + Math.abs(moved[1] - leg.start[1]);
    leg.start = moved;
  });
}

/** Writes a contour, starting at its least point. */
export function writeContour(runs: readonly Run[], grid: Grid, tolerance: number): Written {
  const legs = legsOf(runs, grid, tolerance);
  leanEnds(legs, grid, tolerance);
  const segments: OutlineSegment[] = [];
  const owners: Run[] = [];
  legs.forEach(({ run, start, error }, i) => {
    const next = legs[(i + 1) % legs.length];
    if (start[0] === next.start[0] && start[1] === next.start[1] && extentOf(run.arcs) <= tolerance / 2) return;
    const writer = new RunWriter(run, grid, tolerance, Math.max(error, next.error));
    writer.write(start, next.start);
    for (const segment of writer.segments) {
      segments.push(segment);
      owners.push(run);
    }
  });
  const last = segments.reduce((least, { to }, i) => (isBefore(to, segments[least].to) ? i : least), 0);
  const turned = <T>(list: T[]): T[] => list.slice(last + 1).concat(list.slice(0, last + 1));
  const start: XY = [...(segments[last]?.to ?? legs[0].start)];
  const ordered = turned(segments);
  return { start, segments: ordered, owners: turned(owners), area: areaOf(start, ordered) };
}
