/** Breaks each strand of a space curve where it passes under another. It works in doubles, for a view that moves. */
import { distance, dot, type Gap, mileage, type Vector, withoutGaps } from "../picture/vector.js";

type Polyline = readonly Vector[];

export interface Projection {
  /** The unit vector towards the eye. */
  readonly towards: Vector;
  toPixel(point: Vector): Vector;
}

interface Look {
  /** A smaller difference in depth decides nothing. */
  readonly leastDepth?: number;
  /** How many times as wide as usual the gaps are. */
  readonly weight?: number;
}

/** In pixels, how far a gap reaches to each side of a crossing at right angles. */
const HALF_GAP = 6;
/** A curl or a twist smaller than this is no knotting, and a gap in it would look like a break. */
const LEAST_CURL = 14;

interface Strand {
  readonly line: Polyline;
  readonly pixels: Vector[];
  /** How far along the screen each point is from the first. */
  readonly lengths: number[];
  readonly gaps: Gap[];
}

interface Segment {
  readonly strand: Strand;
  /** It runs from this point to the next. */
  readonly index: number;
  readonly left: number;
  readonly right: number;
}

/** Twice the area of the triangle that a segment makes with a point, signed by the side. */
function sideOf({ strand: { pixels }, index }: Segment, [x, y]: Vector): number {
  const [from, to] = [pixels[index], pixels[index + 1]];
  return (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
}

/** Where `own` passes the line of `other`, if it does: how far along its strand, how near the eye, and how steeply. */
function passage(
  own: Segment,
  other: Segment,
  eye: readonly number[],
): { at: number; depth: number; sine: number } | undefined {
  const { strand, index } = own;
  const [before, after] = [sideOf(other, strand.pixels[index]), sideOf(other, strand.pixels[index + 1])];
  if (before > 0 === after > 0) return undefined;
  const share = before / (before - after);
  const mix = (first: number, second: number): number => first + share * (second - first);
  const lengthOf = ({ strand: { lengths }, index: i }: Segment): number => lengths[i + 1] - lengths[i];
  return {
    at: mix(strand.lengths[index], strand.lengths[index + 1]),
    depth: mix(dot(eye, strand.line[index]), dot(eye, strand.line[index + 1])),
    sine: Math.abs(before - after) / (lengthOf(own) * lengthOf(other)),
  };
}

/** The ends of a strand, each with its distance from the place `at`. */
function endsOf({ line, lengths }: Strand, at: number): { point: Vector; away: number }[] {
  return [0, line.length - 1].map((index) => ({ point: line[index], away: Math.abs(lengths[index] - at) }));
}

function areJoinedNear(first: Strand, at: number, second: Strand, otherAt: number): boolean {
  if (first === second && Math.abs(at - otherAt) < LEAST_CURL) return true;
  return endsOf(first, at).some((end) =>
    endsOf(second, otherAt).some(({ point, away }) => end.away + away < LEAST_CURL && distance(end.point, point) === 0),
  );
}

/** A gap that reaches past an end of its strand goes on in those that join it there. */
function cutGap(strands: readonly Strand[], own: Strand, at: number, reach: number): void {
  own.gaps.push([at - reach, at + reach]);
  for (const { point, away } of endsOf(own, at).filter((end) => end.away < reach)) {
    for (const strand of strands) {
      for (const end of endsOf(strand, 0).filter((other) => distance(other.point, point) === 0))
        strand.gaps.push([end.away - reach + away, end.away + reach - away]);
    }
  }
}

/** For each line in local coordinates, what is left of it. */
export function withUnderpasses(
  lines: readonly Polyline[],
  projection: Projection,
  { leastDepth = 0, weight = 1 }: Look = {},
): Vector[][][] {
  const strands = lines.map((line): Strand => {
    const pixels = line.map((point) => projection.toPixel(point));
    return { line, pixels, lengths: mileage(pixels), gaps: [] };
  });
  const segments = strands.flatMap((strand) =>
    strand.pixels.slice(1).map(([x], index): Segment => {
      const [start] = strand.pixels[index];
      return { strand, index, left: Math.min(start, x), right: Math.max(start, x) };
    }),
  );
  segments.sort((a, b) => a.left - b.left);
  for (const [i, first] of segments.entries()) {
    for (let j = i + 1; j < segments.length && segments[j].left <= first.right; j++) {
      const second = segments[j];
      const one = passage(first, second, projection.towards);
      const other = one && passage(second, first, projection.towards);
      if (!one || !other || areJoinedNear(first.strand, one.at, second.strand, other.at)) continue;
      if (Math.abs(one.depth - other.depth) < leastDepth) continue;
      const [strand, { at, sine }] = one.depth < other.depth ? [first.strand, one] : [second.strand, other];
      cutGap(strands, strand, at, (weight * HALF_GAP) / Math.max(0.4, sine));
    }
  }
  return strands.map(({ line, lengths, gaps }) => withoutGaps(line, lengths, gaps));
}
