import { wantsIsolated } from "../../../src/api/check-options.js";
import { drawerOf } from "../../../src/api/drawer.js";
import type { Options } from "../../../src/api/options.js";
import { parseJob } from "../../../src/index.js";
import { Budget } from "../../../src/input/budget.js";
import { checkJob } from "../../../src/kinds/check-job.js";
import { printJob } from "../../../src/kinds/parse-job.js";
import { describeJob, readJob } from "../../../src/kinds/read-job.js";
import type { Job, Problem } from "../../../src/kinds/table.js";
import { kindOf } from "../../../src/kinds/table.js";
import { toDecimal } from "../decimal.js";
import { pixelsPerRadius, type Size, USUAL_TURN, visibleReach } from "../screen.js";
import { boxOf, toLocal, type Viewport } from "../viewport.js";
import { clipEdges } from "./clip.js";
import { usualView } from "./framing.js";
import { guidesOf } from "./guides.js";
import type { Adjustable, DrawInput, Drawing, Polyline } from "./protocol.js";

/** The most by which the picture and the curve differ on screen. */
const TOLERANCE_PIXELS = 0.2;
/** In the plane, more is drawn than shows, so that a short pan finds the curve already there. */
const OVERSCAN = 1.4;

/** The detail with which a drawing is true to a fraction of a pixel within ±`reach` of `viewport`. */
export function detailFor(
  viewport: Viewport,
  reach: readonly number[],
  size: Size,
): Pick<Options, "view" | "tolerance"> {
  const share = TOLERANCE_PIXELS / pixelsPerRadius(size, reach.length);
  return { view: boxOf(viewport, reach), tolerance: viewport.radius.map((radius) => String(share * radius)) };
}

function adjustableOf(job: Job, problem: Problem): Adjustable {
  if (problem.kind === "offset") {
    const controlPoints = problem.bezier?.map((point) => point.map(toDecimal));
    return { job, controlPoints, distance: Number(toDecimal(problem.distance)) };
  }
  if (problem.kind !== "intersection") return { job };
  const printed = printJob(checkJob(job, new Budget()));
  return { job, movingSurface: printed.kind === "intersection" ? String(printed.surfaces[1]) : undefined };
}

export function draw(input: DrawInput): Drawing {
  const start = performance.now();
  const job = parseJob(input.text);
  const { problem } = readJob(job);
  // Each drawing leaves the analysis with longer numbers, so it is not kept for the next zoom.
  const drawer = drawerOf(job, { isolated: input.isolated });
  const dimension = kindOf(problem).dimension(problem);
  const { viewport, turn } =
    input.viewport?.centre.length === dimension
      ? { viewport: input.viewport, turn: USUAL_TURN }
      : usualView(drawer, problem, input.size);
  const reach = visibleReach(input.size, dimension).map((length) => length * (dimension === 2 ? OVERSCAN : 1));
  const detail = detailFor(viewport, reach, input.size);
  const result = drawer(detail);

  const trace = (guide: Job): Polyline[] =>
    clipEdges(drawerOf(guide, { isolated: false })(detail), viewport, reach).flat();
  return {
    viewport,
    turn,
    result: { ...result, edges: result.edges.map((edge) => ({ ...edge, via: [] })) },
    strokes: clipEdges(result, viewport, reach),
    points: result.vertices.map(({ point }) => toLocal(viewport, point)),
    guides: guidesOf(job, problem, viewport, trace),
    description: describeJob(job),
    adjustable: adjustableOf(job, problem),
    hasIsolated: wantsIsolated({ isolated: input.isolated }, problem),
    milliseconds: performance.now() - start,
  };
}
