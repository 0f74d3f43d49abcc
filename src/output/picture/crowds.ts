import { Decimal, greatest } from "../exact/decimal.js";
import { along, markOf } from "../strands.js";
import { boxAround, type Frame, frameOf, isInside, unitsOf } from "./frame.js";
import { type Draw, errorOf, type Shot, shoot } from "./shot.js";
import { distance, spanOf, type Vector } from "./vector.js";

/** Marked vertices and short strands that a picture cannot tell apart, by their indices. */
export interface Crowd {
  vertices: number[];
  strands: number[];
}

/** The indices of a crowd's points. */
export function pointsOf({ strands, paths }: Shot, crowd: Crowd): number[] {
  return [...crowd.vertices, ...crowd.strands.flatMap((strand) => along(strands[strand].edges, paths))];
}

/** The crowds of what is smaller than `room`, or closer together, in local units. Those with a loop come first. */
export function crowdsOf(shot: Shot, room: number): Crowd[] {
  const { result, strands, frame, locals } = shot;
  const isEnd = (vertex: number): boolean => result.vertices[vertex].tags.includes("end");
  const singles: Crowd[] = [
    ...result.vertices.flatMap((vertex, index) => (markOf(vertex) ? [{ vertices: [index], strands: [] }] : [])),
    ...strands.flatMap(({ from, to }, index) => (isEnd(from) || isEnd(to) ? [] : [{ vertices: [], strands: [index] }])),
  ];
  const specks = singles
    .map((crowd) => ({ crowd, span: spanOf(pointsOf(shot, crowd).map((point) => locals[point])) }))
    .filter(({ span }) => distance(...span) < room && span.some((corner) => isInside(frame, corner)));

  const left = new Set(specks);
  const crowds: Crowd[] = [];
  for (const seed of left) {
    const members = [seed];
    left.delete(seed);
    for (const { span } of members) {
      const near = [...left].filter((other) => gapBetween(span, other.span) < room);
      for (const other of near) left.delete(other);
      members.push(...near);
    }
    const [vertices, strands] = [members.flatMap((m) => m.crowd.vertices), members.flatMap((m) => m.crowd.strands)];
    if (vertices.length > 1 || strands.length > 0) crowds.push({ vertices, strands });
  }
  return crowds.sort((a, b) => Number(hasLoop(shot, b)) - Number(hasLoop(shot, a)));
}

/** Whether a crowd hides a loop or an isolated point, and not just marks along a branch. */
export function hidesPiece({ result, strands }: Shot, crowd: Crowd): boolean {
  const joints = new Set(crowd.strands.flatMap((strand) => [strands[strand].from, strands[strand].to]));
  const hasCycle = crowd.strands.length > 0 && crowd.strands.length >= joints.size;
  return hasCycle || crowd.vertices.some((vertex) => result.vertices[vertex].tags.includes("isolated"));
}

function gapBetween([min, max]: Vector[], [otherMin, otherMax]: Vector[]): number {
  return Math.hypot(...min.map((low, axis) => Math.max(0, low - otherMax[axis], otherMin[axis] - max[axis])));
}

const MARGIN = 1.6;

/** A loop is stretched if its box is thinner than this. */
const SLIVER = 0.08;

function hasLoop({ strands }: Shot, crowd: Crowd): boolean {
  return crowd.strands.some((strand) => strands[strand].from === strands[strand].to);
}

/**
 * A cube around the crowd, with `padding` local units added to each side. It is stretched as the shot's frame is, and
 * further if a plane loop would look like a line in it.
 */
function frameAroundCrowd(shot: Shot, crowd: Crowd, canStretch: boolean, padding: number): Frame {
  const { centre, size } = boxAround(pointsOf(shot, crowd).map((point) => shot.points[point]));
  const units = unitsOf(shot.frame);
  const extents = size.map((length, axis) => length.dividedBy(units[axis], 4));
  const longest = greatest(extents);
  const mayStretch = canStretch && units.length === 2 && hasLoop(shot, crowd);
  const smallerUnits = extents.map((extent, axis) => {
    const isSliver = mayStretch && extent.sign() > 0 && extent.over(longest) < SLIVER;
    return units[axis].times((isSliver ? extent.times(2) : longest).times(MARGIN).plus(Decimal.of(2 * padding)));
  });
  return frameOf(centre, smallerUnits, Array(units.length).fill(1));
}

/**
 * A shot that the crowd fills. A drawing places a crowd only to within its tolerance, which may be far more than the
 * crowd's size. So if the crowd is not where it was drawn, look at all that the tolerance allows, which is still a
 * much smaller frame, and go on from there.
 */
export function closeUp(draw: Draw, start: Shot, crowd: Crowd, share: number): Shot {
  const holdsCrowd = (shot: Shot): boolean => pointsOf(shot, crowd).every((p) => isInside(shot.frame, shot.locals[p]));
  const frameIn = (shot: Shot, padding = 0): Frame => frameAroundCrowd(shot, crowd, !draw.isIsotropic, padding);
  const isMuchSmaller = (frame: Frame, than: Frame): boolean =>
    frame.size.some((length, axis) => length.over(than.size[axis]) < 0.6);
  for (let shot = start; ; ) {
    const hopeful = shoot(draw, frameIn(shot), share);
    const next = holdsCrowd(hopeful) ? hopeful : shoot(draw, frameIn(shot, 2 * errorOf(shot)), share);
    if (!isMuchSmaller(frameIn(next), next.frame) || !isMuchSmaller(next.frame, shot.frame)) return next;
    shot = next;
  }
}
