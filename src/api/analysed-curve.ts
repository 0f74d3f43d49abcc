import { Interval } from "../arithmetic/interval.js";
import { Rational } from "../arithmetic/rational.js";
import { borderOfFace, Faces } from "../arrangement/faces/faces.js";
import { edgeOf, isForward } from "../arrangement/faces/half-edges.js";
import type { Locus } from "../arrangement/vertex.js";
import { loneVerticesOf } from "../drawing/geometry/lone.js";
import type { Job } from "../kinds/table.js";
import { distance } from "../output/picture/vector.js";
import { type Region, regions } from "../output/regions.js";
import { type DirectedEdge, markOf, strandsOf } from "../output/strands.js";
import { copyOf } from "../support/copy.js";
import { withDeadline } from "../support/deadline.js";
import { Snapshot } from "../support/snapshot.js";
import type { EdgeGeometry, NearestPoint } from "../types/geometry.js";
import type { DrawingOptions } from "../types/options.js";
import type { Coordinate, Result } from "../types/result.js";
import type { Analysis, Detail, Drawn } from "./analyse.js";
import { detailOf, optionError, timeoutOf } from "./check-options.js";
import { analysisOfJob } from "./drawer.js";
import { checkPoint, MeasuredEdge } from "./measured-edge.js";
import { OPTION_NAMES, type Options } from "./options.js";
import { PICTURE_NAMES, type PictureOptions } from "./picture-options.js";
import { type RenderFormat, renderCurves } from "./render.js";
import { logWarnings, unknownOptions, withWarnings } from "./unknown-options.js";

/** A longest run of edges that passes through no singular point. */
export interface Strand {
  edges: DirectedEdge[];
  /** Its first and last vertex. */
  from: number;
  to: number;
  /** Whether those are one. */
  closed: boolean;
  component: number;
}

export interface MeasuredRegion extends Region {
  /** Without its holes. Infinity if it is unbounded. */
  area: number;
}

export type DrawOptions = DrawingOptions & Pick<Options, "fit">;

/** A curve that has been analysed once. See docs/geometry.md. */
export interface AnalysedCurve<C extends Coordinate = number> {
  readonly result: Result<C>;
  /** Another result, with the same vertices and edges under the same numbers. */
  draw(options: DrawOptions & { exact: true }): Result<string>;
  draw(options?: DrawOptions & { exact?: false }): Result<number>;
  draw(options?: DrawOptions): Result<Coordinate>;
  render(format: RenderFormat, options?: PictureOptions): string;
  /** The edge of `result` with this index. */
  edge(index: number): EdgeGeometry;
  /** Undefined if the curve is empty. */
  nearest(point: readonly number[]): NearestPoint | undefined;
  strands(): Strand[];
  regions(): MeasuredRegion[];
  /** An index into `regions()`. Undefined for a point that is within rounding of the curve. */
  regionAt(point: readonly number[]): number | undefined;
}

/** A point counts as on the curve within this share of its size and the bounds'. */
const ROUNDING = 1e-14;

export function firstStateOf(analysis: Analysis): Snapshot {
  return Snapshot.of(analysis, (target) => target instanceof Interval || target instanceof Rational);
}

/**
 * Drawings and pictures start from the analysis as it was before the first of them, and leave no trace in it.
 * Measurements do refine it, but are settled so that this does not show.
 */
export class Analysed {
  readonly result: Result<Coordinate>;
  private readonly analysis: Analysis;
  private readonly firstState: Snapshot;
  /** A copy that the caller cannot change. */
  private readonly drawn: Drawn;
  private readonly timeout: number | undefined;
  private readonly edges: MeasuredEdge[] = [];
  private plainRegions: Region[] | undefined = undefined;
  private faces: Faces | undefined = undefined;

  constructor(job: Job, options: Options) {
    this.timeout = timeoutOf(options);
    [this.analysis, this.firstState, this.drawn] = this.timed(() => {
      const analysis = analysisOfJob(job, options);
      const firstState = firstStateOf(analysis);
      return [analysis, firstState, analysis.draw(detailOf(options, analysis.curve.frame.dimension))] as const;
    });
    this.result = withWarnings(copyOf(this.drawn.result), unknownOptions(options, OPTION_NAMES));
  }

  draw(options: DrawOptions = {}): Result<Coordinate> {
    const { exact, tolerance, view, fit } = options;
    const detail = detailOf({ exact, tolerance, view, fit }, this.drawn.result.dimension);
    const names = { exact: true, tolerance: true, view: OPTION_NAMES.view, fit: true } as const;
    return withWarnings(this.drawAfresh(detail), unknownOptions(options, names));
  }

  render(format: RenderFormat, options: PictureOptions = {}): string {
    logWarnings(unknownOptions(options, PICTURE_NAMES));
    return this.afresh(() => renderCurves(() => [this.analysis], format, options));
  }

  edge(index: number): MeasuredEdge {
    const count = this.drawn.polylines.length;
    if (!Number.isInteger(index) || index < 0 || index >= count)
      throw optionError("edge", `expected the index of one of the ${count} edges`);
    const { analysis, drawn, timeout, firstState } = this;
    this.edges[index] ??= this.timed(() => new MeasuredEdge({ analysis, drawn, timeout, firstState }, index));
    return this.edges[index];
  }

  nearest(point: readonly number[]): NearestPoint | undefined {
    return this.nearestWithin(point, Number.POSITIVE_INFINITY);
  }

  strands(): Strand[] {
    const strands = strandsOf(this.drawn.result, (vertex) => markOf(vertex) !== undefined);
    return strands.map((strand) => ({ ...strand, closed: strand.from === strand.to }));
  }

  regions(): MeasuredRegion[] {
    return this.timed(() =>
      this.findRegions().map((region) => {
        const walks = [region.boundary, ...region.holes];
        const area = region.bounded ? walks.reduce((sum, walk) => sum + this.areaInside(walk), 0) : Infinity;
        return { ...copyOf(region), area };
      }),
    );
  }

  regionAt(point: readonly number[]): number | undefined {
    const { frame, arrangement } = this.analysis.curve;
    const all = this.timed(() => this.findRegions());
    checkPoint(point, 2);
    const { min, max } = this.drawn.result.bounds;
    const beyond = point.map((value, axis) => Math.max(Number(min[axis]) - value, value - Number(max[axis])));
    const size = Math.max(...[...point, ...min, ...max].map((value) => Math.abs(Number(value))));
    if (this.drawn.result.summary.ends > 0 && Math.max(...beyond) > 0)
      throw optionError("point", "it lies outside the bounds; analyse the curve with a view that holds it");
    if (this.nearestWithin(point, ROUNDING * size) !== undefined) return undefined;
    const position = frame.fromJob(point.map(Interval.point));
    const locus: Locus = { position: (axis) => position[axis], refine() {} };
    const [half] = this.timed(() => {
      this.faces ??= new Faces(arrangement);
      return borderOfFace(this.faces.at(locus));
    });
    if (half === undefined) return 0;
    const stretch = edgeOf(arrangement, half);
    const edge = this.drawn.polylines.findIndex((own) => own.some((polyline) => polyline.edge === stretch));
    const forward = isForward(half) === stretch.arc.source.direction > 0;
    const isSought = (step: DirectedEdge): boolean => step.edge === edge && step.forward === forward;
    return all.findIndex(({ boundary, holes }) => [boundary, ...holes].some((walk) => walk.some(isSought)));
  }

  private timed<T>(work: () => T): T {
    return withDeadline(this.timeout, work);
  }

  private afresh<T>(work: () => T): T {
    return this.timed(() => this.firstState.visit(work));
  }

  /** A result may share a list or two with the analysis, so the caller gets a copy. */
  private drawAfresh(detail: Detail): Result<Coordinate> {
    return this.afresh(() => copyOf(this.analysis.draw(detail).result));
  }

  private findRegions(): Region[] {
    const { result } = this.drawn;
    this.plainRegions ??= regions(result.faithful ? result : this.drawAfresh({ exact: true }));
    return this.plainRegions;
  }

  /** Positive for a walk that runs counter-clockwise. Steps are added up from its start, so a tiny one is right too. */
  private areaInside(walk: readonly DirectedEdge[]): number {
    let [x, total] = [0, 0];
    for (const { chord, area } of walk.flatMap(({ edge, forward }) => this.edge(edge).steps(forward))) {
      total += area + x * chord[1];
      x += chord[0];
    }
    return total;
  }

  private nearestWithin(point: readonly number[], reach: number): NearestPoint | undefined {
    const { vertices, edges, dimension } = this.drawn.result;
    checkPoint(point, dimension);
    let best: NearestPoint | undefined;
    function consider(found: NearestPoint): void {
      if (found.distance < (best?.distance ?? reach)) best = found;
    }
    for (const vertex of loneVerticesOf({ vertices, edges })) {
      const own = vertices[vertex].point.map(Number);
      consider({ vertex, point: own, distance: distance(own, point) });
    }
    const bounds = edges.map((_, edge) => ({ edge, least: this.edge(edge).leastDistance(point) }));
    for (const { edge, least } of bounds.sort((a, b) => a.least - b.least)) {
      if (least < (best?.distance ?? reach)) consider(this.edge(edge).nearest(point));
    }
    return best;
  }
}
