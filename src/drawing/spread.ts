/**
 * Points of one branch can be closer than doubles tell, though the branch is far from all others: two tagged points
 * may all but coincide. A run of such tiny chords is a tree with a plain shadow. If the drawing with each run shrunk to
 * a point has room for the runs, it is isotopic to the true one. The run's corners are then set out along its legs.
 */
import { type Corner, hasClearance, MAX_SLACK } from "./clearance.js";

/** Lengths are counted in units of 2^-52 of the coordinates' size. */
const [STEP, MAX_RUN] = [64, 8];
/** Chords up to one of these lengths count as tiny. A chord that is a little longer spoils one choice, but not the next. */
const TINY_LENGTHS = [32, 100, 250];
/** No corner moves further. That is 1.3e-13, which `isAccurate` leaves of the 1e-12 that a vertex may be off. */
export const MAX_MOVE = 576;

type Chords = readonly (readonly Corner[])[];

/** Corners that follow a root at tiny distances, and the first that does not. */
interface Arm {
  readonly root: Corner;
  readonly corners: readonly Corner[];
  readonly beyond: Corner;
}

/** On the axis where that is greatest. */
function distance(p: Corner, q: Corner): number {
  const gaps = p.map((x, k) => (x === q[k] ? 0 : Math.abs(x - q[k]) / Math.min(Math.abs(x), Math.abs(q[k]))));
  return Math.max(...gaps) / Number.EPSILON;
}

type IsTiny = (p: Corner, q: Corner) => boolean;

function neighboursOf(chords: Chords): Map<Corner, Corner[]> {
  const neighbours = new Map<Corner, Corner[]>();
  for (const [from, to] of chords) {
    if (from === to) continue;
    neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
    neighbours.set(to, [...(neighbours.get(to) ?? []), from]);
  }
  return neighbours;
}

/** Undefined if the run is long, or reaches a fork or an end. */
function armFrom(
  root: Corner,
  first: Corner,
  neighbours: ReadonlyMap<Corner, Corner[]>,
  isTiny: IsTiny,
): Arm | undefined {
  const corners: Corner[] = [];
  let [previous, current] = [root, first];
  while (isTiny(previous, current)) {
    const around = neighbours.get(current) as Corner[];
    if (around.length !== 2 || corners.push(current) > MAX_RUN) return undefined;
    [previous, current] = [current, around[around[0] === previous ? 1 : 0]];
  }
  return { root, corners, beyond: current };
}

/** A run's root is its fork or end, or else its first corner. Undefined unless every tiny chord lies in an arm. */
function armsOf(chords: Chords, isTiny: IsTiny): Arm[] | undefined {
  const neighbours = neighboursOf(chords);
  const taken = new Set<Corner>();
  const arms: Arm[] = [];
  const forksFirst = [...neighbours].sort(([, a], [, b]) => Number(a.length === 2) - Number(b.length === 2));
  for (const [root, around] of forksFirst) {
    if (taken.has(root) || (around.length === 2 && around.every((other) => isTiny(root, other)))) continue;
    for (const first of around.filter((other) => isTiny(root, other))) {
      const arm = armFrom(root, first, neighbours, isTiny);
      if (arm === undefined) return undefined;
      for (const corner of arm.corners) taken.add(corner);
      arms.push(arm);
    }
  }
  return taken.size === chords.filter(([from, to]) => from !== to && isTiny(from, to)).length ? arms : undefined;
}

/** Whether no two corners of a run and its legs lie over one point of the shadow, so that it cannot be knotted. */
function havePlainShadows(arms: readonly Arm[], chords: Chords, shadowOf: (corner: Corner) => unknown): boolean {
  const neighbours = neighboursOf(chords);
  const runs = new Map<Corner, Corner[]>();
  for (const { root, corners, beyond } of arms) {
    runs.set(root, [...(runs.get(root) ?? [root, ...(neighbours.get(root) as Corner[])]), ...corners, beyond]);
  }
  return [...runs.values()].every((run) => new Set(run.map(shadowOf)).size === new Set(run).size);
}

function spreadWith(
  chords: Chords,
  shadowOf: (corner: Corner) => unknown,
  isTiny: IsTiny,
): Map<Corner, Corner> | undefined {
  const arms = armsOf(chords, isTiny);
  if (arms === undefined || arms.length === 0 || !havePlainShadows(arms, chords, shadowOf)) return undefined;
  const roots = new Map(arms.flatMap(({ root, corners }) => corners.map((corner) => [corner, root])));
  const rootOf = (corner: Corner): Corner => roots.get(corner) ?? corner;
  const legs = chords.filter(([from, to]) => from === to || !isTiny(from, to));
  if (legs.some(([from, to]) => from !== to && rootOf(from) === rootOf(to))) return undefined;
  const slack = 2 + [...roots].reduce((most, [corner, root]) => Math.max(most, distance(corner, root)), 0);
  const shrunk = legs.map((ends) => ends.map(rootOf));
  if (!(slack <= MAX_SLACK) || !hasClearance(shrunk, slack)) return undefined;

  const moves = new Map<Corner, Corner>();
  for (const { root, corners, beyond } of arms) {
    const leg = rootOf(beyond).map((x, k) => x - root[k]);
    const fraction = (STEP * Number.EPSILON * Math.max(...root.map(Math.abs))) / Math.max(...leg.map(Math.abs));
    if (STEP * corners.length + slack > MAX_MOVE) return undefined;
    // The other end of the leg may need its half.
    if (!(fraction > 0 && 2 * fraction * corners.length < 1)) return undefined;
    for (const [i, corner] of corners.entries())
      moves.set(
        corner,
        root.map((x, k) => x + (i + 1) * fraction * leg[k]),
      );
  }
  // A computed place is within 4 units of the point on the leg that it stands for.
  const spread = chords.map((ends) => ends.map((corner) => moves.get(corner) ?? corner));
  return hasClearance(spread, 4) ? moves : undefined;
}

/** New places for the corners of tiny runs, with which the chords survive rounding. Undefined if none are found. */
export function spreadOut(chords: Chords, shadowOf: (corner: Corner) => unknown): Map<Corner, Corner> | undefined {
  for (const length of TINY_LENGTHS) {
    const moves = spreadWith(chords, shadowOf, (p, q) => distance(p, q) <= length);
    if (moves !== undefined) return moves;
  }
  return undefined;
}
