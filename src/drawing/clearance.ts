/**
 * Let every corner of a drawing move in a straight line to where it is written. Two chords can first meet only if they
 * have no corner in common, or if the far corner of one reaches the other. If all such pairs stay apart, the motion is
 * an isotopy.
 */
import { BoxIndex, type Rectangle } from "../support/box-index.js";
import { checkDeadline } from "../support/deadline.js";

/** Three finite doubles; in the plane the third is 0. The same corner is the same object. */
export type Corner = readonly number[];

type Vector = readonly number[];

/** A corner is always within 2^-52 of its double, relative to its size or to this. */
const SMALLEST = 2 ** -900;

const dot = (u: Vector, v: Vector): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
const along = (u: Vector, factor: number, v: Vector): Vector => [
  u[0] + factor * v[0],
  u[1] + factor * v[1],
  u[2] + factor * v[2],
];
const cross = (u: Vector, v: Vector): Vector => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
];

/** The fraction of `direction` that comes nearest to `target`, between 0 and 1. */
function nearestFraction(direction: Vector, target: Vector): number {
  return Math.min(Math.max(dot(direction, target) / dot(direction, direction) || 0, 0), 1);
}

function across(vector: Vector, direction: Vector): Vector {
  return along(vector, -dot(vector, direction) / dot(direction, direction), direction);
}

/**
 * Whether a plane with this normal lies between the chord from the origin to `b` and that from `c` to `d`. Each entry
 * of theirs is at most 2, and off by at most 3ε: one for the motion, one for its two divisions and one for their
 * difference. A product with the scaled normal n adds 3ε·‖n‖₁. So 12ε·‖n‖₁ covers two of them, and the rest of 16
 * covers underflow and the last steps. A normal that is zero or NaN fails.
 */
function separates(normal: Vector, b: Vector, c: Vector, d: Vector): boolean {
  const length = Math.abs(normal[0]) + Math.abs(normal[1]) + Math.abs(normal[2]);
  const n = [normal[0] / length, normal[1] / length, normal[2] / length];
  const [first, second, third] = [dot(n, b), dot(n, c), dot(n, d)];
  const gap = Math.max(Math.min(second, third) - Math.max(0, first), Math.min(0, first) - Math.max(second, third));
  return gap > 16 * Number.EPSILON;
}

/** True proves that the chords pq and rs stay apart. Either may be a single corner. */
function stayApart(p: Corner, q: Corner, r: Corner, s: Corner): boolean {
  // Each axis is scaled to the size of its coordinates, so nothing overflows and all errors are alike.
  const sizes = p.map((_, k) => Math.max(Math.abs(p[k]), Math.abs(q[k]), Math.abs(r[k]), Math.abs(s[k]), SMALLEST));
  const [b, c, d] = [q, r, s].map((corner) => sizes.map((size, k) => corner[k] / size - p[k] / size));
  const step = along(d, -1, c);
  const normal = cross(b, step);
  // The nearest points are only a guess at a good normal.
  const start = Math.min(Math.max(dot(cross(c, step), normal) / dot(normal, normal) || 0, 0), 1);
  const onSecond = along(c, nearestFraction(step, along(along([0, 0, 0], start, b), -1, c)), step);
  const gap = along(onSecond, -nearestFraction(b, onSecond), b);
  if (separates(gap, b, c, d) || separates(normal, b, c, d)) return true;
  return separates(across(gap, b), b, c, d) || separates(across(gap, step), b, c, d);
}

export interface Chord extends Rectangle {
  readonly from: Corner;
  readonly to: Corner;
  readonly order: number;
  readonly minZ: number;
  readonly maxZ: number;
}

const lowered = (a: number, b: number): number =>
  Math.min(a, b) - 4 * Number.EPSILON * Math.abs(Math.min(a, b)) - SMALLEST;
const raised = (a: number, b: number): number => -lowered(-a, -b);

function chordOf([from, to]: readonly Corner[], order: number): Chord {
  return {
    minX: lowered(from[0], to[0]),
    minY: lowered(from[1], to[1]),
    minZ: lowered(from[2], to[2]),
    maxX: raised(from[0], to[0]),
    maxY: raised(from[1], to[1]),
    maxZ: raised(from[2], to[2]),
    from,
    to,
    order,
  };
}

function areClear(a: Chord, b: Chord): boolean {
  if (a.maxZ < b.minZ || b.maxZ < a.minZ) return true;
  const isShared = (corner: Corner, { from, to }: Chord): boolean => corner === from || corner === to;
  if (!isShared(a.from, b) && !isShared(a.to, b)) return stayApart(a.from, a.to, b.from, b.to);
  const farOfA = isShared(a.from, b) ? a.to : a.from;
  const farOfB = isShared(b.from, a) ? b.to : b.from;
  return cornerIsClear(farOfA, b) && cornerIsClear(farOfB, a);
}

function cornerIsClear(corner: Corner, chord: Chord): boolean {
  const isBeside = raised(corner[0], corner[0]) < chord.minX || chord.maxX < lowered(corner[0], corner[0]);
  return isBeside || stayApart(chord.from, chord.to, corner, corner);
}

/** The pairs of chords that rounding might bring together, up to `most` of them. A lone point is a chord of no length. */
export function crowdedPairs(ends: readonly (readonly Corner[])[], most: number): (readonly [Chord, Chord])[] {
  const chords = ends.map(chordOf);
  const index = new BoxIndex(chords);
  const pairs: (readonly [Chord, Chord])[] = [];
  for (const chord of chords) {
    checkDeadline();
    const { from, to } = chord;
    if (from !== to && !stayApart(from, from, to, to)) pairs.push([chord, chord]);
    index.search(chord, (other) => {
      if (other.order < chord.order && pairs.length < most && !areClear(chord, other)) pairs.push([other, chord]);
    });
    if (pairs.length >= most) break;
  }
  return pairs;
}
