import type { Arc, Point, Source } from "./arc/arc.js";
import type { Crossing } from "./crossings/crossing.js";
import { compareAlong, compareAt } from "./order.js";
import type { Member, Pool } from "./pool.js";
import type { Resolver } from "./resolver.js";
import type { Arrangement, Edge, Vertex } from "./vertex.js";

function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [value]);
  else list.push(value);
}

/** Adds the edges between the crossings of one arc, in the direction of its source. */
function addEdges(edges: Edge[], { arc, left, right }: Member, crossings: Vertex[], sources: readonly Source[]): void {
  if (crossings.length > 1) crossings.sort((a, b) => compareAlong(a, b, [arc.direction(0), arc.direction(1)]));
  const stops = [left, ...crossings, right];
  for (let step = 0; step <= crossings.length; step++) {
    const i = arc.source.direction > 0 ? step : crossings.length - step;
    const edge = { index: edges.length, arc, from: stops[i], to: stops[i + 1], sources };
    edge.from?.outgoing.push(edge);
    edge.to?.incoming.push(edge);
    edges.push(edge);
  }
}

function sortAt(vertex: Vertex, side: "left" | "right", edges: Edge[]): void {
  if (edges.length > 2) edges.sort((a, b) => compareAt(vertex, side, a, b));
  else if (compareAt(vertex, side, edges[1], edges[0]) < 0) edges.reverse();
}

/** The vertices and edges of arcs that meet only at their ends and at `crossings`. Without a dimension there are no levels. */
export function linked(
  pool: Pool,
  crossings: readonly Crossing[],
  dimension: number | undefined,
  resolver: Resolver,
): Arrangement {
  const members = pool.members();
  const sources = new Map<Member, Source[]>();
  for (const member of members) append(sources, member.original, member.arc.source);
  const crossingsOn = new Map<Arc, Vertex[]>();
  for (const crossing of crossings) for (const { arc } of crossing.pieces) append(crossingsOn, arc, crossing);

  const edges: Edge[] = [];
  const arcsAt = new Map<Point, Arc[]>();
  for (const member of members) {
    if (!member.isDrawn) continue;
    const { arc } = member;
    addEdges(edges, member, crossingsOn.get(arc) ?? [], sources.get(member) as Source[]);
    if (dimension === undefined) continue;
    append(arcsAt, arc.whole.left.point as Point, arc);
    append(arcsAt, arc.whole.right.point as Point, arc);
  }

  if (dimension !== undefined) {
    for (const junction of pool.junctions.all) junction.stack(dimension, resolver, (point) => arcsAt.get(point) ?? []);
  }
  const vertices: Vertex[] = [...pool.junctions.all, ...crossings];
  vertices.forEach((vertex, index) => {
    vertex.index = index;
    if (vertex.incoming.length > 1) sortAt(vertex, "right", vertex.incoming);
    if (vertex.outgoing.length > 1) sortAt(vertex, "left", vertex.outgoing);
  });
  return { vertices, edges };
}
