import type { Arc } from "../arrangement/arc/arc.js";
import type { Crossing } from "../arrangement/crossings/crossing.js";
import { isVertical, type Level, type Vertex } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import { UnionFind } from "../support/union-find.js";
import type * as result from "../types/result.js";
import type { ArrangedCurve, Labels, Shown } from "./curve.js";
import type { Dot } from "./dots.js";
import type { Drawing } from "./draw.js";
import { Exit } from "./exit.js";
import { loneVerticesOf } from "./geometry/lone.js";
import type { Writer } from "./numbers.js";
import type { Polyline, Stop, Trail } from "./polyline.js";

type Coordinate = result.Coordinate;

export interface Graph<C extends Coordinate> {
  readonly vertices: result.Vertex<C>[];
  readonly edges: result.Edge<C>[];
  /** For each edge, how many arcs of the parts run along it. */
  readonly sources: number[];
  /** What each vertex stands for, and the polylines of each edge from its start on. */
  readonly levels: [Vertex, Level][];
  readonly polylines: Polyline[][];
  readonly summary: result.Summary;
}

/** Numbers the edges' components, and counts. */
function summarise({ vertices, edges }: Omit<Graph<Coordinate>, "summary">, dimension: number): result.Summary {
  const pieces = new UnionFind(vertices.length);
  for (const { from, to } of edges) pieces.join(from, to);
  const numbers = new Map<number, number>();
  for (const edge of edges) {
    edge.component = numbers.get(pieces.find(edge.from)) ?? numbers.size;
    numbers.set(pieces.find(edge.from), edge.component);
  }
  const count = (tag: result.Tag): number => vertices.filter(({ tags }) => tags.includes(tag)).length;
  const [ends, isolated] = [count("end"), count("isolated")];
  const lone = loneVerticesOf({ vertices, edges }).length;
  const loops = edges.length - vertices.length + numbers.size + lone;
  const summary: result.Summary = {
    components: numbers.size,
    loops,
    ends,
    crossings: count("crossing"),
    localSingularities: count("local-singularity"),
    isolated,
    ...(lone > isolated && { touches: lone - isolated }),
  };
  if (dimension === 2) {
    // Euler's formula on the sphere, where all ends meet at infinity.
    const unbounded = new Set<number>();
    for (let i = 0; i < vertices.length; i++) if (vertices[i].tags.includes("end")) unbounded.add(pieces.find(i));
    summary.regions = 1 + loops + ends - unbounded.size;
  }
  return summary;
}

/** Joins polylines into the edges of a result, across the levels that are no vertex of it. */
class GraphBuilder<C extends Coordinate> {
  readonly vertices: result.Vertex<C>[] = [];
  readonly edges: result.Edge<C>[] = [];
  readonly sources: number[] = [];
  readonly levels: [Vertex, Level][] = [];
  readonly polylines: Polyline[][] = [];
  private readonly write: Writer<C>["coordinate"];
  private readonly writeDoubles: Writer<C>["doubles"];
  private readonly numbers = new Map<Level, number>();
  /** For a crossing or an exit, the points of its level's arcs. */
  private readonly shown = new Map<Level, Shown[]>();
  private open: { from: number; t: result.ExtendedReal; via: C[][] } | undefined = undefined;

  constructor(
    private readonly drawing: Drawing,
    private readonly labels: Labels,
    private readonly singularities: ArrangedCurve["singularities"],
    { coordinate, doubles }: Writer<C>,
  ) {
    this.write = coordinate;
    this.writeDoubles = doubles;
  }

  /** The polylines must come in the order of the arrangement's edges. */
  follow(polyline: Polyline): void {
    const { first, last } = polyline;
    const { arc, sources } = polyline.edge;
    this.polylines[this.edges.length] ??= [];
    this.polylines[this.edges.length].push(polyline);
    const isForward = arc.source.direction > 0;
    const start = (isForward ? first : last) as Stop;
    const opening = this.endAt(start, arc, isForward ? "left" : "right");
    if (opening !== undefined) this.open = { from: opening.vertex, t: opening.t, via: [] };
    const { from, t, via } = this.open as NonNullable<typeof this.open>;
    let stop = start;
    do {
      if (stop !== start) via.push(mapped(stop.dot.job, this.write));
      const following = (isForward ? stop.next : stop.previous) as Stop;
      const { trail } = isForward ? stop : following;
      if (trail !== undefined) this.addTrail(via, trail, isForward);
      stop = following;
    } while (stop.vertex === undefined);
    const closing = this.endAt(stop, arc, isForward ? "right" : "left");
    if (closing === undefined) {
      via.push(mapped(stop.dot.job, this.write));
      return;
    }
    const range: result.Edge["t"] = [t, Number(closing.t) < Number(t) ? t : closing.t];
    const sign = this.labels.signOf(arc);
    this.edges.push({ from, to: closing.vertex, via, part: arc.source.part, t: range, sign, component: 0 });
    this.sources.push(sources.length);
  }

  /** Undefined if the level is no vertex of the result. */
  numberOf(vertex: Vertex, level: Level): number | undefined {
    const tags = this.drawing.canvas.tags.get(level);
    if (tags === undefined || this.numbers.has(level)) return this.numbers.get(level);
    const shown = level.points.length > 0 ? undefined : mapped(level.arcs, (arc) => this.show(vertex, arc));
    if (shown !== undefined) this.shown.set(level, shown);
    const parameters = shown ? mapped(shown, ({ preimage }) => preimage) : this.labels.parametersAt(level);
    const point = mapped((this.drawing.dots.get(level) as Dot).job, this.write);
    this.numbers.set(level, this.vertices.length);
    this.levels.push([vertex, level]);
    const singularity = this.singularities?.get(level);
    return this.vertices.push({ point, tags: [...tags], parameters, ...(singularity && { singularity }) }) - 1;
  }

  private addTrail(via: C[][], { corners }: Trail, isForward: boolean): void {
    for (let i = 0; i < corners.length; i++)
      via.push(this.writeDoubles(corners[isForward ? i : corners.length - 1 - i]));
  }

  private endAt(stop: Stop, arc: Arc, side: "left" | "right"): { vertex: number; t: result.ExtendedReal } | undefined {
    const at = stop.vertex as Vertex;
    const level = at.levels.find(({ arcs }) => arcs.includes(arc)) as Level;
    const vertex = this.numberOf(at, level);
    if (vertex === undefined) return undefined;
    return { vertex, t: this.shown.get(level)?.[level.arcs.indexOf(arc)].t ?? this.labels.parameterAtEnd(arc, side) };
  }

  private show(vertex: Vertex, arc: Arc): Shown {
    if (vertex instanceof Exit) return this.labels.show(vertex.piece, vertex.wall.axis, vertex.wall.bound, undefined);
    const crossing = vertex as Crossing;
    const strand = crossing.indexOf(arc);
    const axis = isVertical(arc) ? 1 : 0;
    return this.labels.show(crossing.pieces[strand], axis, crossing.position(axis), crossing.polished?.[strand]);
  }
}

/** The vertices and edges of a result. They are numbered along the parts, whatever the bounds and the tolerance. */
export function graphOf<C extends Coordinate>(drawing: Drawing, curve: ArrangedCurve, writer: Writer<C>): Graph<C> {
  const builder = new GraphBuilder(drawing, curve.labels, curve.singularities, writer);
  for (const polyline of drawing.polylines) builder.follow(polyline);
  for (const vertex of drawing.vertices) {
    for (const level of vertex.levels) if (level.arcs.length === 0) builder.numberOf(vertex, level);
  }
  const { vertices, edges, sources, levels, polylines } = builder;
  return { vertices, edges, sources, levels, polylines, summary: summarise(builder, drawing.canvas.frame.dimension) };
}
