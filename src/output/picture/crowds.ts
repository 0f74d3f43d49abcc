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
  const hidesLoop = (crowd: Crowd): number => Number(crowd.strands.some((s) => strands[s].from === strands[s].to));
  return crowds.sort((a, b) => hidesLoop(b) - hidesLoop(a));
}

function gapBetween([min, max]: Vector[], [otherMin, otherMax]: Vector[]): number {
  return Math.hypot(...min.map((low, axis) => Math.max(0, low - otherMax[axis], otherMin[axis] - max[axis])));
}

const MARGIN = 1.6;

/** A cube around the crowd, stretched as the shot's frame is, with `padding` local units added to each side. */
function frameAroundCrowd(shot: Shot, crowd: Crowd, padding = 0): Frame {
  const { centre, size } = boxAround(pointsOf(shot, crowd).map((point) => shot.points[point]));
  const units = unitsOf(shot.frame);
  const extent = greatest(size.map((length, axis) => length.dividedBy(units[axis], 4)));
  const side = extent.times(MARGIN).plus(Decimal.of(2 * padding));
  const smallerUnits = units.map((unit) => unit.times(side));
  return frameOf(centre, smallerUnits, Array(units.length).fill(1));
}

/**
 * A shot that the crowd fills. A drawing places a crowd only to within its tolerance, which may be far more than the
 * crowd's size. So if the crowd is not where it was drawn, look at all that the tolerance allows, which is still a
 * much smaller frame, and go on from there.
 */
export function closeUp(draw: Draw, start: Shot, crowd: Crowd, share: number): Shot {
  const holdsCrowd = (shot: Shot): boolean => pointsOf(shot, crowd).every((p) => isInside(shot.frame, shot.locals[p]));
  for (let shot = start; ; ) {
    const hopeful = shoot(draw, frameAroundCrowd(shot, crowd), share);
    const next = holdsCrowd(hopeful) ? hopeful : shoot(draw, frameAroundCrowd(shot, crowd, 2 * errorOf(shot)), share);
    if (frameAroundCrowd(next, crowd).size[0].over(next.frame.size[0]) > 0.6) return next;
    shot = next;
  }
}
