/**
 * The sweep gives every vertex its dots, and a stop to each of the two edges that pass next to it. It records which
 * edges are neighbours, and between which lines. No other edge gets a point here, so the work follows the output.
 */
import type { Interval } from "../arithmetic/interval.js";
import type { Arc } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import { type Edge, isVertical, type Level, type Vertex } from "../arrangement/vertex.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import type { Canvas } from "./canvas.js";
import { clustersOf, improve } from "./clusters.js";
import type { Dot, Ranges } from "./dots.js";
import { type Column, Line } from "./line.js";
import { type Corridor, Polyline, type Stacked, Stop } from "./polyline.js";

/** Where a column falls among the active polylines: it ends those from `start` up to, but without, `end`. */
interface Slot {
  readonly column: Column;
  readonly start: number;
  readonly end: number;
}

type Passing = Map<Polyline, { dot: Dot; ranges: Ranges }>;

const isGraph = ({ arc }: Edge): boolean => !isVertical(arc);

export class Sweep {
  /** One for each edge. */
  readonly polylines: readonly Polyline[];
  readonly dots = new Map<Level, Dot>();
  readonly corridors: Corridor[] = [];
  readonly stacked: Stacked[] = [];
  /** The x of the lines, rising. */
  readonly abscissae: Interval[] = [];
  /** The polylines that pass just right of the last line, from the lowest up. */
  private readonly active: Polyline[] = [];

  /** The `precise` vertices are told apart beyond doubles. More may be added. */
  constructor(
    private readonly canvas: Canvas,
    edges: readonly Edge[],
    private readonly precise: Set<Vertex>,
  ) {
    this.polylines = mapped(edges, (edge) => new Polyline(edge));
  }

  /** `probes` keep their arcs' points over all of the vertices. */
  pass(vertices: readonly Vertex[], probes?: ReadonlyMap<Arc, Piece>): void {
    for (const cluster of clustersOf(vertices, this.precise)) {
      checkDeadline();
      const own = new Map(probes);
      if (this.tryLine(new Line(this.canvas, cluster.span, cluster.vertices, own))) continue;
      improve(cluster.vertices, this.precise, this.canvas.frame.dimension);
      this.pass(cluster.vertices, own);
    }
  }

  private tryLine(line: Line): boolean {
    const columns = line.columns();
    const slots = columns && this.slotsOf(line, columns);
    const passing = slots && this.neighboursOf(line, slots);
    if (slots === undefined || passing === undefined) return false;
    this.abscissae.push(line.x);
    for (const [polyline, { dot, ranges }] of passing) this.extend(polyline, line, dot, ranges, undefined);
    for (const { column } of slots) this.addColumn(line, column);
    this.recordOrder(slots);
    // From the top down, so that the places of the lower ones stay as they are.
    for (let i = slots.length - 1; i >= 0; i--) this.replace(slots[i]);
    return true;
  }

  /** A column with incoming edges takes their place. Any other is found by bisection among the passing ones. */
  private slotsOf(line: Line, columns: readonly Column[]): Slot[] | undefined {
    const { active } = this;
    const slots: (Slot | undefined)[] = [];
    let from = 0;
    for (const column of columns) {
      const incoming = column.vertex.incoming.filter(isGraph);
      const start = incoming.length === 0 ? -1 : active.indexOf(this.polylines[incoming[0].index], from);
      if (start >= 0) from = start + incoming.length;
      slots.push(start < 0 ? undefined : { column, start, end: from });
    }
    const floors = [0];
    for (const slot of slots) floors.push(slot?.end ?? floors[floors.length - 1]);
    for (let i = columns.length - 1; i >= 0; i--) {
      slots[i] ??= this.bisect(line, columns[i], floors[i], slots[i + 1]?.start ?? active.length);
      if (slots[i] === undefined) return undefined;
    }
    return slots.every((slot, i) => keepsVerticalFree(slot as Slot, slots[i + 1])) ? (slots as Slot[]) : undefined;
  }

  private bisect(line: Line, column: Column, floor: number, ceiling: number): Slot | undefined {
    let start = floor;
    for (let end = ceiling; start < end; ) {
      const middle = (start + end) >> 1;
      const side = line.sideOf(this.active[middle].edge.arc, column);
      if (side === undefined) return undefined;
      if (side < 0) start = middle + 1;
      else end = middle;
    }
    return { column, start, end: start };
  }

  /** The passing polylines next to the columns, with dots on the proper side of them. */
  private neighboursOf(line: Line, slots: readonly Slot[]): Passing | undefined {
    const passing: Passing = new Map();
    for (let i = 0; i <= slots.length; i++) {
      const below = slots[i - 1];
      const above = slots[i];
      const start = below?.end ?? 0;
      const end = above?.start ?? this.active.length;
      if (start === end) continue;
      const lowest = below && this.active[start];
      const highest = above && this.active[end - 1];
      if (lowest !== undefined && line.sideOf(lowest.edge.arc, below.column) !== 1) return undefined;
      const floor = lowest && line.probe(lowest.edge.arc).range(1);
      if (highest !== undefined && line.sideOf(highest.edge.arc, above.column) !== -1) return undefined;
      for (const polyline of lowest === highest ? [lowest] : [lowest, highest]) {
        if (polyline === undefined) continue;
        const found = line.passing(polyline.edge.arc, polyline === lowest ? floor : undefined);
        if (found === undefined) return undefined;
        passing.set(polyline, found);
      }
    }
    return passing;
  }

  private extend(polyline: Polyline, line: Line, dot: Dot, ranges: Ranges, vertex: Vertex | undefined): void {
    const { left, right } = line.probe(polyline.edge.arc);
    polyline.last = new Stop(dot, left, right, ranges, vertex ? line.span : line.x, polyline.last, vertex);
    polyline.first ??= polyline.last;
    this.canvas.countPoint();
  }

  private addColumn(line: Line, { vertex, dots }: Column): void {
    const { canvas } = this;
    vertex.levels.forEach((level, i) => void this.dots.set(level, dots[i]));
    for (const edges of [vertex.incoming, vertex.outgoing]) {
      for (const { arc, index } of edges) {
        const dot = dots.length === 1 ? dots[0] : dots[vertex.levels.findIndex(({ arcs }) => arcs.includes(arc))];
        const ranges = canvas.tolerance && canvas.rangesOver(line.probe(arc), line.span, dot);
        this.extend(this.polylines[index], line, dot, ranges ?? [], vertex);
      }
    }
  }

  private recordOrder(slots: readonly Slot[]): void {
    const { active, stacked } = this;
    slots.forEach(({ column, start, end }, i) => {
      const own = { dot: column.dots[0] };
      if (start > (slots[i - 1]?.end ?? 0)) stacked.push([active[start - 1].last as Stop, own]);
      else if (i > 0) stacked.push([{ dot: slots[i - 1].column.dots[0] }, own]);
      if (end < (slots[i + 1]?.start ?? active.length)) stacked.push([own, active[end].last as Stop]);
    });
  }

  /** Closes the corridors along a column's incoming edges, and opens those along its outgoing ones. */
  private replace({ column, start, end }: Slot): void {
    const { active } = this;
    const first = Math.max(start - 1, 0);
    for (let i = first; i < end && i + 1 < active.length; i++) {
      const lower = active[i];
      const opening = lower.opening as readonly [Stop, Stop];
      const closing = lower.last as Stop;
      if (opening[0] !== closing) this.corridors.push({ lower, upper: active[i + 1], opening, closing });
    }
    const outgoing = mapped(column.vertex.outgoing.filter(isGraph), ({ index }) => this.polylines[index]);
    active.splice(start, end - start, ...outgoing);
    for (let i = first; i < start + outgoing.length && i + 1 < active.length; i++) {
      active[i].opening = [active[i].last as Stop, active[i + 1].last as Stop];
    }
  }
}

/** A vertical edge is drawn along the line, so nothing may stand between its ends. */
function keepsVerticalFree({ column, end }: Slot, above: Slot | undefined): boolean {
  const edge = column.vertex.outgoing.at(-1);
  if (edge === undefined || isGraph(edge)) return true;
  return above?.column.vertex.incoming[0] === edge && above.start === end;
}
