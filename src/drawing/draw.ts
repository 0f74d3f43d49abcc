import type { Level, Vertex } from "../arrangement/vertex.js";
import { mapped } from "../support/lists.js";
import type { Tag } from "../types/result.js";
import { chooseBounds } from "./bounds.js";
import { Canvas } from "./canvas.js";
import { clustersOf } from "./clusters.js";
import type { ArrangedCurve } from "./curve.js";
import { areBounded, isAccurate, type Ranges, rangesOf } from "./dots.js";
import { type Exit, exitOf } from "./exit.js";
import { checkPointCount, subdivide } from "./subdivide.js";
import { Sweep } from "./sweep.js";
import { Tolerance } from "./tolerance.js";
import { untangle } from "./untangle.js";

/**
 * Polylines with exact corners that are isotopic to the curve. In space their shadows are isotopic to its shadow, and
 * the dots over each vertex keep the order of its levels, which fixes knots and links.
 */
export interface Drawing extends Pick<Sweep, "polylines" | "dots" | "stacked" | "abscissae"> {
  readonly canvas: Canvas;
  /** Those of the arrangement, and the exits. */
  readonly vertices: readonly Vertex[];
}

type Tags = Map<Level, readonly Tag[]>;

function tagsOf({ arrangement, labels, singularities }: ArrangedCurve): Tags {
  const tags: Tags = new Map();
  for (const { levels } of arrangement.vertices) {
    for (const level of levels) {
      const atCrossing: Tag[] | undefined = level.arcs.length > 1 ? ["crossing"] : undefined;
      const own = level.points.length > 0 ? labels.tagsAt(level) : atCrossing;
      if (own !== undefined || singularities?.has(level)) tags.set(level, own ?? []);
    }
  }
  return tags;
}

/** Refines a vertex until it is as accurate as a result needs. */
function sharpen(vertex: Vertex, { frame }: ArrangedCurve, tags: Tags): void {
  const isDone = (): boolean =>
    vertex.levels.every((level) => {
      const ranges = rangesOf(vertex, level, frame.dimension);
      return areBounded(ranges) && (!tags.has(level) || isAccurate(ranges, frame));
    });
  if (isDone()) return;
  vertex.polish();
  while (!isDone()) vertex.refine();
}

function boundsWithExits(curve: ArrangedCurve, view: Ranges | undefined): { bounds: Ranges; exits: Exit[] } {
  const tails = curve.arrangement.edges.filter(({ from, to }) => from === undefined || to === undefined);
  for (let attempt = 0; ; attempt++) {
    const bounds = chooseBounds(curve, view, attempt);
    const exits = mapped(tails, (edge) => exitOf(edge, curve.frame, bounds, attempt));
    if (exits.every((exit) => exit !== undefined)) return { bounds, exits };
  }
}

/** A curve in its bounds. */
export interface Layout {
  readonly curve: ArrangedCurve;
  readonly bounds: Ranges;
  readonly exits: readonly Exit[];
  readonly tags: Tags;
}

export function layOut(curve: ArrangedCurve, view: Ranges | undefined): Layout {
  const tags = tagsOf(curve);
  for (const vertex of curve.arrangement.vertices) sharpen(vertex, curve, tags);
  const { bounds, exits } = boundsWithExits(curve, view);
  for (const exit of exits) sharpen(exit, curve, tags.set(exit.levels[0], ["end"]));
  return { curve, bounds, exits, tags };
}

export interface Fineness {
  /** The tolerance on each axis of the job. */
  readonly epsilons: Ranges;
  /** Where it holds, if not everywhere. */
  readonly view?: Ranges | undefined;
  /** A factor on it for the corners of trails. With 0 each corner is a stop, which knows a sample but is far slower. */
  readonly trails?: number;
}

export function draw({ curve, bounds, exits, tags }: Layout, fineness: Fineness | undefined): Drawing {
  const { frame, arrangement } = curve;
  const vertices = arrangement.vertices.concat(exits);
  const tolerance = fineness && new Tolerance(fineness.epsilons, frame, bounds, fineness.view);
  const precise = new Set<Vertex>();
  for (;;) {
    const canvas = new Canvas(frame, bounds, tolerance, tags, fineness?.trails ?? 1);
    const sweep = new Sweep(canvas, arrangement.edges, precise);
    sweep.pass(vertices);
    const { polylines, dots, stacked, abscissae, corridors } = sweep;
    if (tolerance !== undefined) {
      checkPointCount(canvas, polylines);
      for (const polyline of polylines) subdivide(canvas, polyline);
    }
    const obstacles = untangle(canvas, corridors, stacked);
    if (obstacles.size === 0) return { canvas, vertices, polylines, dots, stacked, abscissae };
    const crowded = clustersOf(vertices, precise).filter((cluster) => cluster.vertices.some((v) => obstacles.has(v)));
    for (const vertex of crowded.flatMap((cluster) => cluster.vertices)) {
      vertex.refine();
      precise.add(vertex);
    }
  }
}
