import type { Job, Options } from "../../../src/index.js";
import { drawerOf, inspect, looksLikeJson, type Scenery, spanOf } from "../../../src/internal.js";
import { toDecimal } from "../decimal.js";
import { pixelsPerRadius, type Size, USUAL_TURN, visibleReach } from "../screen.js";
import { boxOf, toLocal, type Viewport } from "../viewport.js";
import { clipEdges } from "./clip.js";
import { usualView } from "./framing.js";
import { guidesOf, pathGuidesOf } from "./guides.js";
import { jobOf } from "./job-of.js";
import { typedParameters } from "./parameters.js";
import { operandsOf, segmentsOf } from "./path-guides.js";
import type { Adjustable, DrawInput, Drawing, Polyline } from "./protocol.js";

/** The most by which the picture and the curve differ on screen. */
const TOLERANCE_PIXELS = 0.2;
/** In the plane, more is drawn than shows, so that a short pan finds the curve already there. */
const OVERSCAN = 1.4;
/** An edge with more points than this is too large on screen to be magnified by a click. */
const FEW_POINTS = 6;

/** The detail with which a drawing is true to a fraction of a pixel within ±`reach` of `viewport`. */
export function detailFor(
  viewport: Viewport,
  reach: readonly number[],
  size: Size,
): Pick<Options, "view" | "tolerance"> {
  const share = TOLERANCE_PIXELS / pixelsPerRadius(size, reach.length);
  return { view: boxOf(viewport, reach), tolerance: viewport.radius.map((radius) => String(share * radius)) };
}

function adjustableOf(text: string, job: Job, { controlPoints, distance, movingSurface }: Scenery = {}): Adjustable {
  return {
    job,
    controlPoints: controlPoints?.map((point) => point.map(toDecimal)),
    distance: distance && Number(toDecimal(distance)),
    movingSurface,
    operands: job.kind === "path" ? operandsOf(job) : [],
    parameters: job.kind === "path" || looksLikeJson(text) ? [] : typedParameters(text, job),
  };
}

export function draw(input: DrawInput): Drawing {
  const start = performance.now();
  const job = jobOf(input.text);
  const { dimension, description, showsIsolated, scenery } = inspect(job);
  const adjustable = adjustableOf(input.text, job, scenery);
  const inputSpan = (): number[][] => {
    const points = adjustable.operands.flatMap(segmentsOf).flat();
    return points.length > 0 ? spanOf(points).map((corner) => [...corner]) : [];
  };
  // Each drawing leaves the analysis with longer numbers, so it is not kept for the next zoom.
  const drawer = drawerOf(job, { isolated: input.isolated });
  const { viewport, turn } =
    input.viewport?.centre.length === dimension
      ? { viewport: input.viewport, turn: USUAL_TURN }
      : usualView(drawer, scenery, input.size, inputSpan());
  const reach = visibleReach(input.size, dimension).map((length) => length * (dimension === 2 ? OVERSCAN : 1));
  const detail = detailFor(viewport, reach, input.size);
  const result = drawer(detail);

  const trace = (guide: Job): Polyline[] =>
    clipEdges(drawerOf(guide, { isolated: false })(detail), viewport, reach).flat();
  const edges = result.edges.map((edge) => ({ ...edge, via: edge.via.length > FEW_POINTS ? [] : edge.via }));
  return {
    viewport,
    turn,
    result: { ...result, edges },
    strokes: clipEdges(result, viewport, reach),
    points: result.vertices.map(({ point }) => toLocal(viewport, point)),
    guides:
      job.kind === "path" ? pathGuidesOf(adjustable.operands, viewport) : guidesOf(scenery ?? {}, viewport, trace),
    description,
    adjustable,
    hasIsolated: input.isolated ?? showsIsolated,
    milliseconds: performance.now() - start,
  };
}
