/** Estimates where two edges come closest, by halving the most promising pairs of their pieces. It proves nothing. */
import { DOUBLE } from "../arithmetic/interval.js";
import type { Sample } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import { gapBetweenChords, type Vector } from "./chords.js";

/** An edge, with a name for the place of each end. */
export interface Strand {
  readonly piece: Piece;
  readonly ends: readonly [number, number];
}

interface Candidate {
  readonly a: Piece;
  readonly b: Piece;
  /** Between their chords. */
  readonly distance: number;
  /** About how far each piece strays from its chord. */
  readonly bulges: readonly [number, number];
  readonly error: number;
}

const [BEAM, MAX_LEVELS] = [12, 160];
/** Edges with a common end are close there, so their pieces at that end are dropped from this level on. */
const JOINT_LEVEL = 6;
const MAX_PRECISION = 448;

function offsetOf(sample: Sample, origin: Sample, axes: readonly number[]): Vector {
  const steps = mapped(axes, (axis) => sample.value(axis).sub(origin.value(axis)).approximate());
  return [steps[0], steps[1], steps[2] ?? 0];
}

function noiseOf(sample: Sample, axes: readonly number[]): number {
  return 2 ** Math.max(...mapped(axes, (axis) => sample.value(axis).widthExponent()));
}

function bulgeOf(piece: Piece, axes: readonly number[]): number {
  const middle = offsetOf(piece.halves()[0].right, piece.left, axes);
  const chord = offsetOf(piece.right, piece.left, axes);
  // A long piece may bend both ways.
  const allowance = piece.depth < 2 ? Math.hypot(...chord) / 4 : 0;
  return 2 * Math.hypot(...gapBetweenChords(chord, middle, middle)) + allowance;
}

function candidateOf(a: Piece, b: Piece, axes: readonly number[]): Candidate {
  const ends = [a.left, a.right, b.left, b.right];
  for (;;) {
    const [chord, from, to] = mapped(ends.slice(1), (end) => offsetOf(end, a.left, axes));
    const distance = Math.hypot(...gapBetweenChords(chord, from, to));
    const bulges = [bulgeOf(a, axes), bulgeOf(b, axes)] as const;
    const all = [...ends, a.halves()[0].right, b.halves()[0].right];
    const scale = distance + bulges[0] + bulges[1];
    const blurred = all.filter((end) => 16 * noiseOf(end, axes) > scale && end.precision < MAX_PRECISION);
    const rounding = 4 * Number.EPSILON * (Math.hypot(...chord) + Math.hypot(...from) + Math.hypot(...to));
    if (blurred.length === 0) return { a, b, distance, bulges, error: bulges[0] + bulges[1] + rounding };
    for (const end of blurred) end.sharpen();
  }
}

function halved({ a, b, bulges }: Candidate, axes: readonly number[], level: number): Candidate[] {
  const isFirst =
    level < JOINT_LEVEL ? level % 2 === 0 : bulges[0] === bulges[1] ? a.depth < b.depth : bulges[0] > bulges[1];
  return isFirst
    ? mapped(a.halves(), (half) => candidateOf(half, b, axes))
    : mapped(b.halves(), (half) => candidateOf(a, half, axes));
}

/** The names of those ends of a strand that a piece of it still has. */
function endsAt({ left, right }: Piece, { piece, ends }: Strand): number[] {
  return ends.filter((_, side) => (side === 0 ? left === piece.left : right === piece.right));
}

export interface Search {
  /** The job's, among those of the arcs. */
  readonly axes: readonly number[];
  readonly reach: number;
  /** What is left to spend, in pairs of pieces in doubles. */
  effort: number;
}

/** Undefined unless the two are seen to come within reach, away from their common ends. */
export function closestApproach(
  first: Strand,
  second: Strand,
  search: Search,
): { distance: number; point: number[] } | undefined {
  const { axes, reach } = search;
  const common = first.ends.filter((name) => second.ends.includes(name));
  const isAtJoint = ({ a, b }: Candidate): boolean =>
    [...endsAt(a, first), ...endsAt(b, second)].some((name) => common.includes(name));
  let beam = [candidateOf(first.piece, second.piece, axes)];
  for (let level = 0; level < MAX_LEVELS && search.effort >= 0; level++) {
    checkDeadline();
    for (const { a } of beam) search.effort -= a.left.precision > DOUBLE ? 8 : 1;
    beam = beam.filter((each) => each.distance - each.error < reach && !(level === JOINT_LEVEL && isAtJoint(each)));
    if (beam.length === 0) return undefined;
    beam.sort((one, other) => one.distance - one.error - (other.distance - other.error));
    const [{ a, b, distance, error }] = beam;
    if (level >= JOINT_LEVEL && error < distance / 16) {
      const isShort = Math.min(a.extent(), b.extent()) < Math.log2(reach) + 10;
      const point = mapped(axes, (axis) => (a.extent() < b.extent() ? a : b).range(axis).approximate());
      if (isShort || level > 8 * JOINT_LEVEL) return distance < reach ? { distance, point } : undefined;
    }
    beam = (level < JOINT_LEVEL ? beam : beam.slice(0, BEAM)).flatMap((each) => halved(each, axes, level));
  }
  return undefined;
}
