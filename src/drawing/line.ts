import { exactCombination } from "../arithmetic/exact.js";
import { byLowerEnd, DOUBLE, Interval } from "../arithmetic/interval.js";
import type { Arc } from "../arrangement/arc/arc.js";
import { FIRST_LEAP, Piece } from "../arrangement/arc/piece.js";
import { isVertical, type Level, type Vertex } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import type { Canvas } from "./canvas.js";
import { areBounded, type Dot, isAccurate, isInside, pick, type Ranges, rangesOf } from "./dots.js";
import { Exit } from "./exit.js";

/**
 * A vertex as it stands on a line. It may truly lie anywhere in the line's span. If it shares the line with others, its
 * arcs pass above or below those within the span, so their heights there count as its own.
 */
export interface Column {
  readonly vertex: Vertex;
  /** One for each level. */
  readonly dots: readonly Dot[];
  /** The y of the vertex and of its dots. */
  readonly own: Interval;
  /** The arcs whose heights count. */
  readonly arcs: readonly Arc[];
}

/**
 * A vertical line of the frame, for vertices whose abscissae all lie in `span` and are not told apart. That spares us
 * deciding whether they are equal. A method fails, by false or undefined, if only better known vertices can help.
 */
export class Line {
  readonly x: Interval;

  /** `probes` may hold a piece for an arc that keeps its points over `span`. It is updated. */
  constructor(
    private readonly canvas: Canvas,
    readonly span: Interval,
    private readonly vertices: readonly Vertex[],
    private readonly probes: Map<Arc, Piece>,
  ) {
    const atSide = vertices.find((vertex) => vertex instanceof Exit && vertex.wall.axis === 0);
    this.x = atSide === undefined ? pick(span) : atSide.position(0);
  }

  probe(arc: Arc): Piece {
    let piece = this.probes.get(arc);
    if (piece === undefined) {
      piece = arc.whole.knownToward(this.span);
      this.probes.set(arc, piece);
    }
    return piece;
  }

  /** The vertices from the lowest up, with disjoint heights. */
  columns(): Column[] | undefined {
    const columns: Column[] = [];
    for (const vertex of this.vertices) {
      const column = this.columnOf(vertex);
      if (column === undefined) return undefined;
      columns.push(column);
    }
    return columns.length === 1 ? columns : this.inOrder(columns);
  }

  /** −1 if an arc that passes over the whole span stays below a column there, and 1 if above. */
  sideOf(arc: Arc, column: Column): -1 | 1 | undefined {
    for (;;) {
      const passing = this.probe(arc).range(1);
      const heights = this.heightsOf(column);
      if (passing.isBelow(heights)) return -1;
      if (heights.isBelow(passing)) return 1;
      if (!(passing.widthExponent() > heights.widthExponent() ? this.narrow(arc) : this.shrink(column)))
        return undefined;
    }
  }

  /** A dot for an arc that passes over the whole span. Its y lies in the probe's range, and in an `earlier` one. */
  passing(arc: Arc, earlier: Interval | undefined): { dot: Dot; ranges: Ranges } | undefined {
    const heights = this.probe(arc)
      .range(1)
      .intersect(earlier ?? Interval.WHOLE);
    do {
      const ranges = this.canvas.rangesOver(this.probe(arc), this.span);
      if (ranges === undefined) continue;
      ranges[1] = ranges[1].intersect(heights);
      const dot = this.canvas.dotOver(this.x, this.probe(arc), ranges);
      if (dot !== undefined) return { dot, ranges };
    } while (this.narrow(arc));
    return undefined;
  }

  /** False if the probe is hardly wider than the span. */
  private narrow(arc: Arc): boolean {
    const piece = this.probe(arc);
    if (piece.range(0).widthExponent() < this.span.widthExponent() + 4) return false;
    this.probes.set(arc, piece.toward(0, this.span).knownToward(this.span));
    return true;
  }

  /** For a steep arc at the only vertex. Its probe then keeps that vertex's point, but no longer all over the span. */
  private narrowByHeight(arc: Arc): boolean {
    const [piece, height] = [this.probe(arc), this.vertices[0].position(1)];
    if (piece.range(1).widthExponent() < height.widthExponent() + 4) return false;
    this.probes.set(arc, piece.toward(1, height));
    return true;
  }

  /**
   * Whether the probes at the vertex need not cover the span. A chord over all of that then meets the tolerance by its
   * width alone, which is not so in space, nor if it may reach from out of view into it.
   */
  private get isAloneInPlane(): boolean {
    return this.vertices.length === 1 && this.canvas.frame.dimension === 2 && !this.canvas.tolerance?.hasView;
  }

  private heightsOf({ own, arcs }: Column): Interval {
    let heights = own;
    for (const arc of arcs) heights = heights.hull(this.probe(arc).range(1));
    return heights;
  }

  /** Narrows the tallest of a column's arcs, unless the vertex's own error is what makes it tall. */
  private shrink({ own, arcs }: Column): boolean {
    if (arcs.length === 0) return false;
    const height = (arc: Arc): number => this.probe(arc).range(1).widthExponent();
    const tallest = arcs.reduce((a, b) => (height(b) > height(a) ? b : a));
    return height(tallest) > own.widthExponent() && this.narrow(tallest);
  }

  private inOrder(columns: readonly Column[]): Column[] | undefined {
    for (;;) {
      const sorted = mapped(columns, (column) => ({ column, heights: this.heightsOf(column) }));
      sorted.sort((a, b) => byLowerEnd(a.heights, b.heights));
      const tooTall = new Set<Column>();
      for (let i = 1; i < sorted.length; i++) {
        const below = sorted[i - 1];
        const above = sorted[i];
        if (below.heights.isBelow(above.heights)) continue;
        tooTall.add(below.heights.widthExponent() > above.heights.widthExponent() ? below.column : above.column);
      }
      if (tooTall.size === 0) return mapped(sorted, ({ column }) => column);
      for (const column of tooTall) if (!this.shrink(column)) return undefined;
    }
  }

  private columnOf(vertex: Vertex): Column | undefined {
    const dots: Dot[] = [];
    const arcs: Arc[] = [];
    const needsArcs = this.vertices.length > 1 || this.canvas.tolerance !== undefined;
    for (const level of vertex.levels) {
      const dot = this.dotOf(vertex, level);
      if (dot === undefined || dots.at(-1)?.frame[2].isBelow(dot.frame[2]) === false) return undefined;
      dots.push(dot);
      for (const arc of needsArcs ? level.arcs : []) {
        if (!this.prepare(arc, dot)) return undefined;
        if (!isVertical(arc) && !this.isAloneInPlane) arcs.push(arc);
      }
    }
    return { vertex, dots, own: vertex.position(1).hull(dots[0].frame[1]), arcs };
  }

  /** Makes the probe of an arc at a vertex fit for a stop. A vertical one may be in view though its ends are not. */
  private prepare(arc: Arc, dot: Dot): boolean {
    if (isVertical(arc)) return this.canvas.tolerance?.isNarrow(this.span, 0) !== false;
    // Toward a cusp a leap gains twice the bits that it aims at, so the first aims at half.
    for (let share = 0.5; this.canvas.rangesOver(this.probe(arc), this.span, dot) === undefined; share = 1) {
      const piece = this.probe(arc);
      const bits = share * (this.canvas.tolerance?.bitsToNarrow(piece) ?? 0);
      const isFirst = share < 1;
      if (bits > FIRST_LEAP && bits < DOUBLE && (isFirst || piece.boldness > 0)) {
        this.probes.set(arc, new Piece(arc, piece.left, piece.right, piece.depth, Math.ceil(bits) + 2));
      }
      const isSteep = this.isAloneInPlane && piece.range(1).widthExponent() > piece.range(0).widthExponent() + 4;
      if (!((isSteep && this.narrowByHeight(arc)) || this.narrow(arc))) return false;
    }
    return true;
  }

  private dotOf(vertex: Vertex, level: Level): Dot | undefined {
    const { frame, tolerance, tags } = this.canvas;
    const known = rangesOf(vertex, level, frame.dimension);
    if (!areBounded(known)) return undefined;
    const point = mapped(known, (range, axis) => (axis === 0 ? this.x : pick(range)));
    const dot = vertex instanceof Exit ? this.dotOnWall(point, vertex) : this.canvas.dotAt(point);
    if (dot === undefined) return undefined;
    const ranges = mapped(known, (range, axis) => range.hull(dot.frame[axis]));
    if (tags.has(level) && !isAccurate(ranges, frame)) return undefined;
    return tolerance?.accepts(ranges) === false ? undefined : dot;
  }

  private dotOnWall(point: Ranges, { wall }: Exit): Dot | undefined {
    const { frame, bounds } = this.canvas;
    const job = frame.toJob(point);
    if (frame.isSheared) {
      // Put the end on its wall exactly, and move it within the wall back onto the line.
      job[wall.jobAxis] = wall.bound;
      const free = wall.jobAxis === 0 ? 1 : 0;
      const step = 1 / frame.rows[0][free];
      job[free] = exactCombination([1, step, -step], [job[free], this.x, frame.fromJob(job)[0]]);
    }
    const isOnOneWall = job.every((coordinate, axis) =>
      axis === wall.jobAxis ? coordinate.overlaps(wall.bound) : isInside(coordinate, bounds[axis]),
    );
    return isOnOneWall ? { frame: frame.isSheared ? frame.fromJob(job) : point, job } : undefined;
  }
}
