/**
 * Let every corner of a drawing move in a straight line to where it is written. Two chords can first meet only if they
 * have no corner in common, or if the far corner of one reaches the other. If all such pairs stay apart, the motion is
 * an isotopy.
 */

import { BoxIndex, type Rectangle } from "../support/box-index.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import { across, along, cross, dot, gapBetweenChords, type Vector } from "./chords.js";

/** Three finite doubles; in the plane the third is 0. The same corner is the same object. */
export type Corner = readonly number[];

/** A corner is always within 2^-52 of its double, relative to its size or to this. */
const SMALLEST = 2 ** -900;

/**
 * Whether a plane with this normal lies between the chord from the origin to `b` and that from `c` to `d`. Each entry
 * of theirs is at most 2, and off by at most 3ε: one for the motion, one for its two divisions and one for their
 * difference. A product with the scaled normal n adds 3ε·‖n‖₁. So 12ε·‖n‖₁ covers two of them, and the rest of 16
 * covers underflow and the last steps. A normal that is zero or NaN fails.
 * Each corner may move by `slack`·ε more.
 */
function separates(normal: Vector, [b, c, d]: readonly Vector[], slack: number): boolean {
  const length = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
  const n = [normal[0] / length, normal[1] / length, normal[2] / length];
  const [first, second, third] = [dot(n, b), dot(n, c), dot(n, d)];
  const gap = Math.max(Math.min(second, third) - Math.max(0, first), Math.min(0, first) - Math.max(second, third));
  return gap > (16 + 2 * slack) * Number.EPSILON;
}

/** True proves that the chords pq and rs stay apart. Either may be a single corner. */
function stayApart(p: Corner, q: Corner, r: Corner, s: Corner, slack: number): boolean {
  // Each axis is scaled to the size of its coordinates, so nothing overflows and all errors are alike.
  const sizes = p.map((_, k) => Math.max(Math.abs(p[k]), Math.abs(q[k]), Math.abs(r[k]), Math.abs(s[k]), SMALLEST));
  const scaled = [q, r, s].map((corner) => sizes.map((size, k) => corner[k] / size - p[k] / size));
  const [b, c, d] = scaled;
  const step = along(d, -1, c);
  // These are only guesses at a good normal.
  const gap = gapBetweenChords(b, c, d);
  if (separates(gap, scaled, slack) || separates(cross(b, step), scaled, slack)) return true;
  return separates(across(gap, b), scaled, slack) || separates(across(gap, step), scaled, slack);
}

interface Box extends Rectangle {
  readonly minZ: number;
  readonly maxZ: number;
}

function meet(a: Box, b: Box): boolean {
  return (
    a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY && a.minZ <= b.maxZ && b.minZ <= a.maxZ
  );
}

interface Chord extends Box {
  readonly from: Corner;
  readonly to: Corner;
}

/** A `slack` up to this costs no more than none. */
export const MAX_SLACK = 256;

const reachOf = (x: number, slack: number): number =>
  2 * Math.max(MAX_SLACK, slack) * Number.EPSILON * Math.abs(x) + SMALLEST;
const lowered = (a: number, b: number, slack: number): number => Math.min(a - reachOf(a, slack), b - reachOf(b, slack));
const raised = (a: number, b: number, slack: number): number => Math.max(a + reachOf(a, slack), b + reachOf(b, slack));

function chordOf([from, to]: readonly Corner[], slack: number): Chord {
  return {
    minX: lowered(from[0], to[0], slack),
    minY: lowered(from[1], to[1], slack),
    minZ: lowered(from[2], to[2], slack),
    maxX: raised(from[0], to[0], slack),
    maxY: raised(from[1], to[1], slack),
    maxZ: raised(from[2], to[2], slack),
    from,
    to,
  };
}

function cornerIsClear(corner: Corner, chord: Chord, slack: number): boolean {
  const isBeside =
    raised(corner[0], corner[0], slack) < chord.minX || chord.maxX < lowered(corner[0], corner[0], slack);
  return isBeside || stayApart(chord.from, chord.to, corner, corner, slack);
}

function areClear(a: Chord, b: Chord, slack: number): boolean {
  const isShared = (corner: Corner, { from, to }: Chord): boolean => corner === from || corner === to;
  if (!isShared(a.from, b) && !isShared(a.to, b)) return stayApart(a.from, a.to, b.from, b.to, slack);
  const farOfA = isShared(a.from, b) ? a.to : a.from;
  const farOfB = isShared(b.from, a) ? b.to : b.from;
  return cornerIsClear(farOfA, b, slack) && cornerIsClear(farOfB, a, slack);
}

/** Chords that follow each other along one axis, each by more than its ends can move. So they cannot meet each other. */
interface Run extends Box {
  readonly chords: readonly Chord[];
  readonly order: number;
}

const LONGEST_RUN = 32;

/** A bit for each axis and each way along it in which a chord surely goes. */
function waysOf({ from, to }: Chord, slack: number): number {
  let ways = 0;
  for (let axis = 0; axis < 3; axis++) {
    const step = to[axis] - from[axis];
    if (Math.abs(step) > reachOf(from[axis], slack) + reachOf(to[axis], slack))
      ways |= (step > 0 ? 1 : 2) << (2 * axis);
  }
  return ways;
}

function runOf(chords: readonly Chord[], order: number): Run {
  let { minX, minY, minZ, maxX, maxY, maxZ } = chords[0];
  for (const chord of chords) {
    minX = Math.min(minX, chord.minX);
    minY = Math.min(minY, chord.minY);
    minZ = Math.min(minZ, chord.minZ);
    maxX = Math.max(maxX, chord.maxX);
    maxY = Math.max(maxY, chord.maxY);
    maxZ = Math.max(maxZ, chord.maxZ);
  }
  return { minX, minY, minZ, maxX, maxY, maxZ, chords, order };
}

/** Undefined if a chord might shrink to a point. */
function runsOf(ends: readonly (readonly Corner[])[], slack: number): Run[] | undefined {
  const groups: Chord[][] = [];
  let [common, last]: [number, Corner | undefined] = [0, undefined];
  for (const own of ends) {
    const chord = chordOf(own, slack);
    const { from, to } = chord;
    const ways = waysOf(chord, slack);
    if (ways === 0 && from !== to && !stayApart(from, from, to, to, slack)) return undefined;
    common &= ways;
    if (from === last && common !== 0 && groups[groups.length - 1].length < LONGEST_RUN) {
      groups[groups.length - 1].push(chord);
    } else {
      groups.push([chord]);
      common = ways;
    }
    last = to;
  }
  return mapped(groups, runOf);
}

function areRunsClear(first: Run, second: Run, slack: number): boolean {
  if (!meet(first, second)) return true;
  const near = second.chords.filter((chord) => meet(chord, first));
  return first.chords.every((a) => !meet(a, second) || near.every((b) => !meet(a, b) || areClear(a, b, slack)));
}

/**
 * True proves that no chords meet anew if each coordinate is rounded, and moved by `slack`·2^-52 of itself.
 * A lone point is a chord from a corner to itself.
 */
export function hasClearance(ends: readonly (readonly Corner[])[], slack = 0): boolean {
  const runs = runsOf(ends, slack);
  if (runs === undefined) return false;
  const index = new BoxIndex(runs);
  return runs.every((run) => {
    checkDeadline();
    let isClear = true;
    index.search(run, (other) => {
      isClear &&= other.order >= run.order || areRunsClear(run, other, slack);
    });
    return isClear;
  });
}
