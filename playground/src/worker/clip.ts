import type { Coordinate, Result } from "../../../src/index.js";
import { toUnits } from "../decimal.js";
import { rulersOf, type Viewport } from "../viewport.js";
import type { Polyline } from "./protocol.js";

/** The ends of a segment, in a viewport's units from its centre. */
type Segment = readonly [bigint[], bigint[]];

/** The part of `segment` where `side` · coordinate ≤ `limit` on `axis`. An end that stays is the same array. */
function cut(segment: Segment, axis: number, side: bigint, limit: bigint): Segment | undefined {
  const [from, to] = segment;
  const [fromExcess, toExcess] = [side * from[axis] - limit, side * to[axis] - limit];
  if (fromExcess <= 0n && toExcess <= 0n) return segment;
  if (fromExcess > 0n && toExcess > 0n) return undefined;
  const crossing = from.map((value, i) => value + ((to[i] - value) * fromExcess) / (fromExcess - toExcess));
  return fromExcess > 0n ? [crossing, to] : [from, crossing];
}

/**
 * The pieces of a polyline whose local coordinates lie within ±`reach`. The work is in integers: in a deep zoom
 * a segment's ends can be 10^100 screens away, and doubles would miss the screen altogether.
 */
export function clipPolyline(
  points: readonly Coordinate[][],
  viewport: Viewport,
  reach: readonly number[],
): Polyline[] {
  const rulers = rulersOf(viewport);
  const limits = rulers.map(({ radius }, axis) => BigInt(Math.round(radius * reach[axis])));
  const offsets = points.map((point) => rulers.map(({ unit, centre }, axis) => toUnits(point[axis], unit) - centre));
  const pieces: bigint[][][] = [];
  for (let i = 1; i < offsets.length; i++) {
    let segment: Segment | undefined = [offsets[i - 1], offsets[i]];
    for (const [axis, limit] of limits.entries()) {
      for (const side of [1n, -1n]) segment &&= cut(segment, axis, side, limit);
    }
    if (!segment) continue;
    const piece = pieces.at(-1);
    if (piece?.at(-1) === segment[0]) piece.push(segment[1]);
    else pieces.push([...segment]);
  }
  return pieces.map((piece) => piece.map((offset) => offset.map((value, axis) => Number(value) / rulers[axis].radius)));
}

/** For each edge of `result`, its pieces within ±`reach`. */
export function clipEdges(result: Result<Coordinate>, viewport: Viewport, reach: readonly number[]): Polyline[][] {
  return result.edges.map(({ from, via, to }) =>
    clipPolyline([result.vertices[from].point, ...via, result.vertices[to].point], viewport, reach),
  );
}
