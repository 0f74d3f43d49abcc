import { HypertopoError, type Job, parseJob } from "../../../src/index.js";
import { IDENTITY, Layers, PATH_LIMITS, readSvg, sortOf } from "../../../src/internal.js";

/** For a stroke that is outlined before it is stretched, as a share of the file's larger side. */
const STRETCH_TOLERANCE = 1e-4;

/** All that an SVG file paints, as one shape. */
function jobOfSvg(text: string): Job {
  const drawing = readSvg(text, { nesting: PATH_LIMITS.nesting, elements: PATH_LIMITS.segments });
  if (drawing.unsupported.length > 0) throw new HypertopoError("unsupported", drawing.unsupported[0]);
  const tolerance = STRETCH_TOLERANCE * Math.max(...drawing.viewport);
  const layers = new Layers(drawing, { matrix: IDENTITY, tolerance, fillsAll: false, pen: undefined }).all();
  const shapes = layers.flat().map(({ shape }) => shape);
  if (shapes.length === 0) throw new HypertopoError("invalid-job", "this SVG file paints nothing");
  return { kind: "path", ...(shapes.length === 1 ? shapes[0] : { d: shapes }) };
}

/** The job that a text states: as equations, JSON, path data or an SVG file. */
export function jobOf(text: string): Job {
  const sort = sortOf(text);
  if (sort === "svg") return jobOfSvg(text);
  return sort === "data" ? { kind: "path", d: text.trim() } : parseJob(text);
}
