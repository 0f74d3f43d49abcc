import type { Interval } from "../arithmetic/interval.js";
import type { Arc } from "../curves/radical/arcs/arc.js";
import type { Arrangement } from "../curves/radical/arcs/arrangement.js";
import type { Event, Layer } from "../curves/radical/arcs/event.js";
import { extendedReal } from "../curves/radical/arcs/preimage.js";
import { mapped } from "../support/lists.js";
import type { Coordinate, Edge, Summary, Tag, Vertex } from "../types/result.js";
import type { Dot } from "./line.js";
import type { Drawing } from "./sweep.js";

export interface Graph<C extends Coordinate> {
  readonly vertices: Vertex<C>[];
  readonly edges: Edge<C>[];
  readonly summary: Summary;
}

/** Each vertex's connected piece, as the least vertex in it. */
function pieces(count: number, links: readonly { from: number; to: number }[]): number[] {
  const parents = Array.from({ length: count }, (_, i) => i);
  function rootOf(vertex: number): number {
    let root = vertex;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }
  for (const { from, to } of links) {
    const roots = [rootOf(from), rootOf(to)];
    parents[Math.max(...roots)] = Math.min(...roots);
  }
  return mapped(parents, (_, vertex) => rootOf(vertex));
}

/** Numbers the edges' components, and counts. */
function summarise(
  vertices: readonly Vertex<Coordinate>[],
  edges: readonly Edge<Coordinate>[],
  dimension: number,
): Summary {
  const roots = pieces(vertices.length, edges);
  const numbers = new Map<number, number>();
  for (const edge of edges) {
    edge.component = numbers.get(roots[edge.from]) ?? numbers.size;
    numbers.set(roots[edge.from], edge.component);
  }
  const count = (tag: Tag): number => vertices.filter(({ tags }) => tags.includes(tag)).length;
  const [ends, isolated] = [count("end"), count("isolated")];
  const loops = edges.length - vertices.length + numbers.size + isolated;
  const summary: Summary = {
    components: numbers.size,
    loops,
    ends,
    crossings: count("crossing"),
    localSingularities: count("local-singularity"),
    isolated,
  };
  if (dimension === 2) {
    // Euler's formula on the sphere, where all ends meet at infinity.
    const unbounded = new Set(roots.filter((_, i) => vertices[i].tags.includes("end"))).size;
    summary.regions = 1 + loops + ends - unbounded;
  }
  return summary;
}

/** Each arc's dots, in the order of t. */
function pathsOf({ lines }: Drawing, arcs: readonly Arc[]): Map<Arc, Dot[]> {
  const paths = new Map<Arc, Dot[]>(mapped(arcs, (arc) => [arc, []]));
  for (const { stops } of lines) for (const [arc, { dot }] of stops) paths.get(arc)?.push(dot);
  for (const [arc, path] of paths) if (arc.orientation < 0) path.reverse();
  return paths;
}

function isolatedDots({ lines }: Drawing, events: readonly Event[]): Dot[] {
  const layers = events.flatMap((event) => event.layers).filter((layer) => layer.arcs.length === 0);
  if (layers.length === 0) return [];
  const dots = new Map(
    mapped(
      lines.flatMap(({ columns }) => columns.flat()),
      (dot) => [dot.layer, dot],
    ),
  );
  return mapped(layers, (layer) => dots.get(layer) as Dot);
}

/**
 * The vertices and edges of a drawing. The arcs are in the order of t, so an edge takes up consecutive ones. Both are
 * numbered in that order, which does not depend on the bounds or the tolerance.
 */
export function graphOf<C extends Coordinate>(
  drawing: Drawing,
  { arcs, events }: Arrangement,
  write: (c: Interval) => C,
): Graph<C> {
  const vertices: Vertex<C>[] = [];
  const numbers = new Map<Dot, number>();
  const paths = pathsOf(drawing, arcs);
  for (const dots of [...paths.values(), isolatedDots(drawing, events)]) {
    for (const dot of dots) {
      if (dot.layer?.tags === undefined || numbers.has(dot)) continue;
      numbers.set(dot, vertices.length);
      vertices.push({ point: mapped(dot.job, write), tags: [...dot.layer.tags], parameters: dot.layer.parameters() });
    }
  }
  const edges: Edge<C>[] = [];
  let open: { from: number; t: number; via: C[][] } | undefined;
  for (const [arc, path] of paths) {
    path.forEach((dot, i) => {
      const vertex = numbers.get(dot);
      if (vertex === undefined) {
        if (i > 0) open?.via.push(mapped(dot.job, write));
        return;
      }
      const t = (dot.layer as Layer).parameterOn(arc);
      if (i > 0 && open !== undefined) {
        const { from, via } = open;
        const range: Edge["t"] = [extendedReal(open.t), extendedReal(Math.max(t, open.t))];
        edges.push({ from, to: vertex, via, part: arc.track.prepared.index, t: range, sign: arc.sheet, component: 0 });
      }
      open = { from: vertex, t, via: [] };
    });
  }
  return { vertices, edges, summary: summarise(vertices, edges, drawing.frame.dimension) };
}
