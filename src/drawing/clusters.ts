import { byLowerEnd, type Interval } from "../arithmetic/interval.js";
import type { Vertex } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import { rangesOf } from "./dots.js";

/** Vertices whose abscissae are not told apart, and an interval that holds them all. */
export interface Cluster {
  span: Interval;
  readonly vertices: Vertex[];
}

/**
 * From left to right, with disjoint spans. Apart from the `precise` ones, vertices are told apart only as far as
 * doubles can, which keeps their lines at doubles.
 */
export function clustersOf(vertices: readonly Vertex[], precise: ReadonlySet<Vertex>): Cluster[] {
  const spans = mapped(vertices, (vertex) => {
    const x = vertex.position(0);
    return { vertex, span: x.fine === undefined || precise.has(vertex) || !x.coarse().isBounded() ? x : x.coarse() };
  });
  const clusters: Cluster[] = [];
  for (const { vertex, span } of spans.sort((a, b) => byLowerEnd(a.span, b.span))) {
    const last = clusters[clusters.length - 1];
    if (last === undefined || last.span.isBelow(span)) {
      clusters.push({ span, vertices: [vertex] });
    } else {
      last.span = last.span.hull(span);
      last.vertices.push(vertex);
    }
  }
  return clusters;
}

/** Refining doubles a vertex's digits, so one that is far ahead of the others on every axis waits for them. */
function laggards(vertices: readonly Vertex[], dimension: number): Vertex[] {
  const errors = mapped(vertices, (vertex) => {
    const all = mapped(vertex.levels, (level) => rangesOf(vertex, level, dimension));
    return mapped(all[0], (_, axis) => Math.max(...mapped(all, (ranges) => ranges[axis].widthExponent())));
  });
  const worst = errors.reduce((a, b) => mapped(a, (error, axis) => Math.max(error, b[axis])));
  // The only inexact vertex on some axis is always the worst there, however precise it has become.
  const floor = Math.max(...worst) - 256;
  return vertices.filter((_, i) => errors[i].some((error, axis) => error >= Math.max(worst[axis] - 24, floor)));
}

function isBeyondDoubles(x: Interval): boolean {
  return x.isPoint() || x.widthExponent() < x.coarse().widthExponent() - 4;
}

/** For a cluster that could not be drawn: uses what is known beyond doubles, or else learns more. */
export function improve(vertices: readonly Vertex[], precise: Set<Vertex>, dimension: number): void {
  const isHeldBack = vertices.some((vertex) => !precise.has(vertex));
  if (isHeldBack && vertices.every((vertex) => isBeyondDoubles(vertex.position(0)))) {
    for (const vertex of vertices) precise.add(vertex);
  } else {
    for (const vertex of laggards(vertices, dimension)) vertex.refine();
  }
}
