import { BoxIndex, type Rectangle, touch } from "../../support/box-index.js";
import { mapped } from "../../support/lists.js";
import { UnionFind } from "../../support/union-find.js";
import type { Source } from "../arc/arc.js";
import { type Arrangement, type Edge, type Locus, rectangleOf, type Vertex } from "../vertex.js";
import {
  backward,
  edgeOf,
  forward,
  type HalfEdge,
  isClockwise,
  isForward,
  successors,
  type Tail,
  tailsOf,
  twin,
} from "./half-edges.js";
import { Rays } from "./rays.js";

/** A connected piece of the plane without the curve. It lies to the left of each half-edge listed. */
export interface Face {
  /** Its place among the faces. */
  readonly index: number;
  readonly isBounded: boolean;
  /** The outer border, counter-clockwise. That of an unbounded face jumps from tail to tail, or is empty. */
  readonly boundary: readonly HalfEdge[];
  /** One clockwise walk around each bounded component that lies in it. */
  readonly holes: (readonly HalfEdge[])[];
  /** The vertices without edges that lie in it. */
  readonly isolated: Vertex[];
}

export function borderOfFace({ boundary, holes }: Face): readonly HalfEdge[] {
  if (holes.length === 0) return boundary;
  const border = boundary.slice();
  for (const hole of holes) for (const half of hole) border.push(half);
  return border;
}

const NO_EDGES: ReadonlySet<Edge> = new Set();

/** Each vertex's connected component, as the least index in it. All that reach infinity are joined to `vertices.length`. */
function componentsOf({ vertices, edges }: Arrangement): UnionFind {
  const components = new UnionFind(vertices.length + 1);
  for (const { from, to } of edges) components.join(from?.index ?? vertices.length, to?.index ?? vertices.length);
  return components;
}

/** A bounded component, with its box and those of two of its vertices. */
interface Island extends Rectangle {
  readonly edges: Edge[];
  readonly first: Rectangle;
  last: Rectangle;
}

function islandsOf(arrangement: Arrangement): Island[] {
  const components = componentsOf(arrangement);
  const unbounded = components.find(arrangement.vertices.length);
  const islands = new Map<number, Island>();
  const boxes = mapped(arrangement.vertices, (vertex) => rectangleOf(vertex.position(0), vertex.position(1)));
  for (const edge of arrangement.edges) {
    const component = edge.from === undefined ? unbounded : components.find(edge.from.index);
    if (component === unbounded) continue;
    const left = boxes[(edge.from as Vertex).index];
    const right = boxes[(edge.to as Vertex).index];
    let island = islands.get(component);
    if (island === undefined) {
      island = {
        minX: left.minX,
        minY: left.minY,
        maxX: left.maxX,
        maxY: left.maxY,
        edges: [],
        first: left,
        last: right,
      };
      islands.set(component, island);
    }
    island.edges.push(edge);
    if (right.maxX > island.maxX) island.last = right;
    island.minX = Math.min(island.minX, left.minX);
    island.maxX = Math.max(island.maxX, right.maxX);
    island.minY = Math.min(island.minY, left.minY, right.minY);
    island.maxY = Math.max(island.maxY, left.maxY, right.maxY);
  }
  return [...islands.values()];
}

/** The faces of an arrangement in the plane. */
export class Faces {
  /** In the order of their boundaries' first half-edges. A face without a boundary comes first. */
  readonly all: Face[] = [];
  private readonly successors: Int32Array;
  private readonly tails: readonly Tail[];
  private madeRays: Rays | undefined = undefined;
  /** The closed walks, after an empty one that stands for the border of the whole plane. */
  private readonly walks: HalfEdge[][] = [[]];
  private readonly walkOf: Int32Array;
  private readonly faceOfWalk: Face[] = [];

  constructor(readonly arrangement: Arrangement) {
    const tails = tailsOf(arrangement);
    this.successors = successors(arrangement, tails);
    this.tails = tails;
    this.walkOf = new Int32Array(this.successors.length);
    for (let half = 0; half < this.walkOf.length; half++) if (this.walkOf[half] === 0) this.trace(half);
    this.gather(new Set(tails.length === 0 ? [0] : tails.map(({ half }) => this.walkOf[half])));
    for (const vertex of arrangement.vertices) {
      if (vertex.incoming.length + vertex.outgoing.length === 0) this.at(vertex).isolated.push(vertex);
    }
  }

  /** The half-edge that follows one around its face. */
  next(half: HalfEdge): HalfEdge {
    return this.successors[half];
  }

  leftOf(half: HalfEdge): Face {
    return this.faceOfWalk[this.walkOf[half] ?? 0];
  }

  /** The face that holds a point. The point must lie on no edge. */
  at(point: Locus): Face {
    return this.leftOf(this.rays.faceAt(point, NO_EDGES));
  }

  /**
   * A value for each face, spread from `outside` on the first unbounded one. `across` gives the value to the left of a
   * half-edge from that to its right, and must not depend on the way taken.
   */
  spread<T>(outside: T, across: (right: T, half: HalfEdge) => T): T[] {
    const values = new Array<T>(this.all.length);
    const reached = new Set([this.all.find(({ isBounded }) => !isBounded) as Face]);
    for (const face of reached) {
      if (reached.size === 1) values[face.index] = outside;
      for (const half of borderOfFace(face)) {
        const beyond = this.leftOf(twin(half));
        if (reached.has(beyond)) continue;
        values[beyond.index] = across(values[face.index], twin(half));
        reached.add(beyond);
      }
    }
    return values;
  }

  /** For each face, how often the sources that `counts` accepts wind around it. They must form closed loops. */
  windingNumbers(counts: (source: Source) => boolean = () => true): number[] {
    return this.spread(0, (right, half) => {
      let turns = 0;
      for (const source of edgeOf(this.arrangement, half).sources) if (counts(source)) turns += source.direction;
      return isForward(half) ? right + turns : right - turns;
    });
  }

  private get rays(): Rays {
    this.madeRays ??= new Rays(this.arrangement.edges, this.tails);
    return this.madeRays;
  }

  /** For an island that nothing surrounds: a half-edge of its one clockwise walk. */
  private outsideOf(edges: readonly Edge[]): HalfEdge {
    const seen = new Set<number>();
    for (let i = 0; ; i++) {
      const half = i % 2 === 0 ? forward(edges[i >> 1]) : backward(edges[i >> 1]);
      const walk = this.walkOf[half];
      if (!seen.has(walk) && isClockwise(this.arrangement, this.walks[walk])) return half;
      seen.add(walk);
    }
  }

  private trace(start: HalfEdge): void {
    const walk: HalfEdge[] = [];
    for (let half = start; this.walkOf[half] === 0; half = this.successors[half]) {
      this.walkOf[half] = this.walks.length;
      walk.push(half);
    }
    this.walks.push(walk);
  }

  /** Islands that hook into each other may each see only the other. Then they look out together. */
  private placeInterlocked(holes: ReadonlyMap<number, readonly Edge[]>, sameFace: UnionFind): void {
    for (;;) {
      const placed = new Set<number>();
      for (let walk = 0; walk < this.walks.length; walk++) if (!holes.has(walk)) placed.add(sameFace.find(walk));
      const lost = new Map<number, Edge[]>();
      for (const [walk, edges] of holes) {
        const group = sameFace.find(walk);
        if (!placed.has(group)) lost.set(group, (lost.get(group) ?? []).concat(edges));
      }
      if (lost.size === 0) return;
      for (const [group, edges] of lost) sameFace.join(group, this.walkOf[this.rays.aroundComponent(edges).face] ?? 0);
    }
  }

  /** The walk around the outside of a bounded component is a hole. Every other walk is the boundary of a face. */
  private gather(unbounded: ReadonlySet<number>): void {
    const sameFace = new UnionFind(this.walks.length);
    /** The edges inside each hole. */
    const holes = new Map<number, readonly Edge[]>();
    const islands = islandsOf(this.arrangement);
    const index = new BoxIndex(islands);
    for (const island of islands) {
      let isFree = this.tails.length === 0;
      index.search(island, (other) => {
        // What surrounds an island covers each of its vertices.
        isFree &&= other === island || !touch(other, island.first) || !touch(other, island.last);
      });
      const { outside, face } = isFree
        ? { outside: this.outsideOf(island.edges), face: -1 }
        : this.rays.aroundComponent(island.edges);
      holes.set(this.walkOf[outside], island.edges);
      sameFace.join(this.walkOf[outside], this.walkOf[face] ?? 0);
    }
    if (islands.length > 1) this.placeInterlocked(holes, sameFace);
    const faces = new Map<number, Face>();
    this.walks.forEach((boundary, walk) => {
      if (holes.has(walk) || (walk === 0 && !unbounded.has(0))) return;
      const face = { index: this.all.length, isBounded: !unbounded.has(walk), boundary, holes: [], isolated: [] };
      this.all.push(face);
      faces.set(sameFace.find(walk), face);
    });
    this.walks.forEach((halves, walk) => {
      this.faceOfWalk[walk] = faces.get(sameFace.find(walk)) as Face;
      if (holes.has(walk)) this.faceOfWalk[walk].holes.push(halves);
    });
  }
}
