import { parseJob, topology } from "../../../src/index.js";
import { Budget } from "../../../src/input/budget.js";
import { checkJob, mapFormulas } from "../../../src/input/check-job.js";
import { describeJob } from "../../../src/input/describe.js";
import { print } from "../../../src/input/expression/print.js";
import type { Job } from "../../../src/input/job.js";
import { withStandardLetters } from "../../../src/input/letters.js";
import { readJob } from "../../../src/input/read-job.js";
import type { Problem } from "../../../src/modelling/problem.js";
import type { Options } from "../../../src/options.js";
import type { Coordinate, Result } from "../../../src/result.js";
import { toDecimal } from "../decimal.js";
import { pixelsPerRadius, USUAL_TURN, visibleReach } from "../screen.js";
import { boxOf, toLocal, type Viewport } from "../viewport.js";
import { clipEdges } from "./clip.js";
import { usualView } from "./framing.js";
import { guidesOf } from "./guides.js";
import type { Adjustable, DrawInput, Drawing } from "./protocol.js";

/** The most by which the picture and the curve differ on screen. */
const TOLERANCE_PIXELS = 0.2;
/** In the plane, more is drawn than shows, so that a short pan finds the curve already there. */
const OVERSCAN = 1.4;
/** Below this ratio of a viewport's radius to its distance from the origin, coordinates are decimal strings. */
const DOUBLE_RESOLUTION = 1e-8;

function dimensionOf(problem: Problem): number {
  if (problem.kind === "curve") return problem.map.length;
  return ["implicit", "offset", "bisector"].includes(problem.kind) ? 2 : 3;
}

/** A result that keeps the promise of isotopy, in decimal strings if doubles cannot. */
export function faithfulTopology(job: Job, options: Options): Result<Coordinate> {
  const result: Result<Coordinate> = topology(job, options);
  return result.faithful ? result : topology(job, { ...options, exact: true });
}

/** The options with which a drawing is true to a fraction of a pixel within ±`reach` of `viewport`. */
export function optionsFor(viewport: Viewport, reach: readonly number[], input: DrawInput): Options {
  const share = TOLERANCE_PIXELS / pixelsPerRadius(input.size, reach.length);
  const distance = Math.max(1, ...viewport.centre.map((value) => Math.abs(Number(value))));
  return {
    isolated: input.isolated,
    view: boxOf(viewport, reach),
    tolerance: viewport.radius.map((radius) => String(share * radius)),
    exact: Math.min(...viewport.radius) < DOUBLE_RESOLUTION * distance,
  };
}

function adjustableOf(job: Job, problem: Problem): Adjustable {
  if (problem.kind === "offset") {
    const controlPoints = problem.bezier?.map((point) => point.map(toDecimal));
    return { job, controlPoints, distance: Number(toDecimal(problem.distance)) };
  }
  if (problem.kind !== "intersection") return { job };
  const printed = mapFormulas(withStandardLetters(checkJob(job, new Budget())), ({ node }) => print(node));
  return { job, movingSurface: printed.kind === "intersection" ? printed.surfaces[1] : undefined };
}

export function draw(input: DrawInput): Drawing {
  const job = parseJob(input.text);
  const { problem } = readJob(job);
  const dimension = dimensionOf(problem);
  const { viewport, turn } =
    input.viewport?.centre.length === dimension
      ? { viewport: input.viewport, turn: USUAL_TURN }
      : usualView(job, problem, input);
  const reach = visibleReach(input.size, dimension).map((length) => length * (dimension === 2 ? OVERSCAN : 1));
  const options = optionsFor(viewport, reach, input);

  const start = performance.now();
  const result = faithfulTopology(job, options);
  const milliseconds = performance.now() - start;

  const guideOptions = { ...options, isolated: false };
  return {
    viewport,
    turn,
    result: { ...result, edges: result.edges.map((edge) => ({ ...edge, via: [] })) },
    strokes: clipEdges(result, viewport, reach),
    points: result.vertices.map(({ point }) => toLocal(viewport, point)),
    guides: guidesOf(job, problem, viewport, (guide) =>
      clipEdges(topology(guide, guideOptions), viewport, reach).flat(),
    ),
    description: describeJob(job),
    adjustable: adjustableOf(job, problem),
    hasIsolated: input.isolated ?? (problem.kind === "implicit" || problem.kind === "intersection"),
    milliseconds,
  };
}
