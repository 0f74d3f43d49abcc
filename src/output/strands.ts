import type { Coordinate, Result, Vertex } from "../types/result.js";

/** An edge with a direction of travel. */
export interface DirectedEdge {
  /** An index into the result's `edges`. */
  edge: number;
  /** Whether it is run through from `from` to `to`. */
  forward: boolean;
}

/** A longest run of edges that passes only through regular points. */
export interface Strand {
  edges: DirectedEdge[];
  from: number;
  to: number;
  component: number;
}

export const MARK_NAMES = {
  crossing: "crossing",
  cusp: "cusp",
  "local-singularity": "local singularity",
  "singular-crossing": "crossing on a singular branch",
  isolated: "isolated point",
  endpoint: "endpoint",
} as const;

export type MarkKind = keyof typeof MARK_NAMES;

/** Why a vertex is special, if it is not just a place where one edge hands over to the next. */
export function markOf({ tags }: Vertex<Coordinate>): MarkKind | undefined {
  if (tags.includes("crossing")) return tags.includes("local-singularity") ? "singular-crossing" : "crossing";
  return (["cusp", "local-singularity", "isolated", "endpoint"] as const).find((tag) => tags.includes(tag));
}

/** For each vertex, the edges that leave it. */
export function departures({ vertices, edges }: Result<Coordinate>): DirectedEdge[][] {
  const leaving = vertices.map((): DirectedEdge[] => []);
  edges.forEach(({ from, to }, edge) => {
    leaving[from].push({ edge, forward: true });
    leaving[to].push({ edge, forward: false });
  });
  return leaving;
}

export function reversed({ edge, forward }: DirectedEdge): DirectedEdge {
  return { edge, forward: !forward };
}

/** The items along a run of edges, given those along each edge. Where two edges join, the item comes once. */
export function along<T>(edges: readonly DirectedEdge[], paths: readonly (readonly T[])[]): T[] {
  return edges.flatMap(({ edge, forward }, index) => {
    const path = forward ? paths[edge] : paths[edge].toReversed();
    return path.slice(index === 0 ? 0 : 1);
  });
}

/** Cuts the curve at the vertices where `stopsAt` holds, and where it forks. Each strand runs as its first edge does. */
export function strandsOf(result: Result<Coordinate>, stopsAt: (vertex: Vertex<Coordinate>) => boolean): Strand[] {
  const leaving = departures(result);
  const used = new Set<number>();
  const head = ({ edge, forward }: DirectedEdge): number => result.edges[edge][forward ? "to" : "from"];

  function continuation(start: DirectedEdge): DirectedEdge[] {
    const run: DirectedEdge[] = [];
    for (let last = start; leaving[head(last)].length === 2 && !stopsAt(result.vertices[head(last)]); ) {
      const next = leaving[head(last)].find(({ edge }) => !used.has(edge));
      if (!next) break;
      used.add(next.edge);
      run.push(next);
      last = next;
    }
    return run;
  }

  return result.edges.flatMap(({ component }, edge) => {
    if (used.has(edge)) return [];
    used.add(edge);
    const first = { edge, forward: true };
    const after = continuation(first);
    const edges = [...continuation(reversed(first)).map(reversed).reverse(), first, ...after];
    return [{ edges, from: head(reversed(edges[0])), to: head(edges[edges.length - 1]), component }];
  });
}
