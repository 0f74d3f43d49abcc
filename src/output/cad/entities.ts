/** Sorts a fitted curve into what a CAD program knows: stretches of lines, circles and ellipses, and splines. */

import { loneVerticesOf } from "../../drawing/geometry/lone.js";
import { checkDeadline } from "../../support/deadline.js";
import type { Result } from "../../types/result.js";
import { between, distance, distanceToSegment, type Vector } from "../picture/vector.js";
import { along, type DirectedEdge, markOf, strandsOf } from "../strands.js";
import { type Carrier, carrierThrough, missOf, placeOn, pointOn } from "./carriers.js";

/** The share of the tolerance that a polyline within a third of it leaves, less a margin for rounding. */
const ROOM = 0.6;

/** A stretch of a carrier, between two rising places. */
export interface Stretch {
  carrier: Carrier;
  from: number;
  to: number;
  /** The vertices at those places. They are one for a whole circle or ellipse. */
  ends: [number, number];
}

export interface Entities {
  stretches: Stretch[];
  /** The control points of each run of cubics. */
  splines: Vector[][];
  points: Vector[];
}

export const inSpace = ([x, y, z = 0]: Vector): Vector => [x, y, z];

/**
 * The stretch that an edge's polyline runs along, if they are proved near enough. Between two places an ellipse lies
 * in the triangle of its chord and its tangents, below half of its height, and that chord is as near to the polyline's
 * as their ends are.
 */
function stretchOf(result: Result, edge: number, carrier: Carrier): Stretch | undefined {
  const { from, via, to } = result.edges[edge];
  const corners = [result.vertices[from].point, ...via, result.vertices[to].point].map(inSpace);
  const start = placeOn(carrier, corners[0]);
  let [place, miss, bulge] = [start, missOf(carrier, corners[0]), 0];
  for (const corner of corners.slice(1)) {
    let step = placeOn(carrier, corner) - place;
    if (carrier.type !== "line") {
      step -= 2 * Math.PI * Math.round(step / (2 * Math.PI));
      const apex = between(carrier.centre, pointOn(carrier, place + step / 2), 1 / Math.cos(step / 2));
      bulge = Math.max(bulge, distanceToSegment(apex, pointOn(carrier, place), pointOn(carrier, place + step)) / 2);
    }
    if (step * (place - start) < 0) return undefined;
    place += step;
    miss = Math.max(miss, missOf(carrier, corner));
  }
  if (!(miss + bulge < ROOM * (result.fitTolerance as number)) || place === start) return undefined;
  return place > start
    ? { carrier, from: start, to: place, ends: [from, to] }
    : { carrier, from: place, to: start, ends: [to, from] };
}

/** Joins the stretches of one carrier wherever one starts at the vertex where another stops. */
function joined(stretches: readonly Stretch[]): Stretch[] {
  const stops = new Set(stretches.map(({ ends }) => ends[1]));
  const left = new Set([...stretches.filter(({ ends }) => !stops.has(ends[0])), ...stretches]);
  const runs: Stretch[] = [];
  for (const first of left) {
    const run: Stretch = { ...first, ends: [...first.ends] };
    for (let next: Stretch | undefined = first; next; next = [...left].find(({ ends }) => ends[0] === run.ends[1])) {
      left.delete(next);
      if (next !== first) run.to += next.to - next.from;
      run.ends[1] = next.ends[1];
    }
    runs.push(run);
  }
  return runs;
}

/** The runs of a strand's edges that are wanted. */
function runsIn(edges: readonly DirectedEdge[], wanted: ReadonlySet<number>): DirectedEdge[][] {
  const runs: DirectedEdge[][] = [[]];
  for (const directed of edges) {
    if (wanted.has(directed.edge)) runs[runs.length - 1].push(directed);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Any curve looks straight to rounding over this share of its size. */
const SPECK = 1e-5;

/** The edges of a strand that are too short to tell what they lie on. */
function specksAmong(edges: readonly DirectedEdge[], sizes: readonly number[]): number[] {
  const largest = edges.reduce((size, { edge }) => Math.max(size, sizes[edge]), 0);
  return edges.map(({ edge }) => edge).filter((edge) => sizes[edge] < SPECK * largest);
}

/** The edges that share the carrier `own` of one edge, and the carrier that fits them all. */
function commonCarrier(
  edge: number,
  own: Carrier,
  candidates: readonly number[],
  points: readonly Vector[][],
): { carrier: Carrier; fellows: number[] } {
  const size = Math.max(...points[edge].map((point) => distance(point, points[edge][0])));
  // A short edge gives its carrier only roughly, but a loose search may catch a second curve beside it.
  for (const share of [1e-7, 1e-10, 1e-12]) {
    const fellows = candidates.filter((other) => points[other].every((point) => missOf(own, point) < share * size));
    const carrier = fellows.length > 1 && carrierThrough(fellows.flatMap((other) => points[other]));
    if (carrier && fellows.includes(edge)) return { carrier, fellows };
  }
  return { carrier: own, fellows: [edge] };
}

/** `probes` has for each edge some points of the curve itself, which are right to rounding. */
export function entitiesOf(result: Result, probes: readonly (readonly Vector[])[]): Entities {
  const points = probes.map((own) => own.map(inSpace));
  const sizes = points.map((own) => Math.max(...own.map((point) => distance(point, own[0]))));
  const free = new Set([...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]));
  const stretches: Stretch[] = [];
  const strands = strandsOf(result, (vertex) => markOf(vertex) !== undefined);
  const specks = new Set(strands.flatMap(({ edges }) => specksAmong(edges, sizes)));
  for (const edge of free) {
    checkDeadline();
    const own = specks.has(edge) ? undefined : carrierThrough(points[edge]);
    if (own === undefined) continue;
    const { carrier, fellows } = commonCarrier(edge, own, [...free], points);
    const proved = fellows.flatMap((other) => {
      const stretch = stretchOf(result, other, carrier);
      if (stretch) free.delete(other);
      return stretch ?? [];
    });
    stretches.push(...joined(proved));
  }
  const cubics = result.edges.map(({ cubics = [] }) => cubics.map(inSpace));
  const runs = strands.flatMap(({ edges }) => runsIn(edges, free));
  const lone = loneVerticesOf(result).map((index) => result.vertices[index]);
  return { stretches, splines: runs.map((run) => along(run, cubics)), points: lone.map(({ point }) => inSpace(point)) };
}
