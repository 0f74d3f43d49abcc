/** Pictures, files, knot codes, regions and knot invariants. Published as "hypertopo/render"; see docs/pictures.md. */
import { timeoutOf } from "./api/check-options.js";
import { OPTION_NAMES, type Options } from "./api/options.js";
import { PICTURE_NAMES, type PictureOptions } from "./api/picture-options.js";
import { analysesOf, type RenderFormat, renderCurves } from "./api/render.js";
import { logWarnings, type Only, unknownOptions } from "./api/unknown-options.js";
import type { Job } from "./kinds/table.js";
import { withDeadline } from "./support/deadline.js";

export { type Knot, type KnotInvariants, knotInvariants, type Linking } from "./output/knots/invariants.js";
export { type Region, regions } from "./output/regions.js";
export type { DirectedEdge } from "./output/strands.js";
export type { Box, Coordinate, Result } from "./types/result.js";
export type { Job, PictureOptions, RenderFormat };

export interface RenderOptions extends Options, PictureOptions {}

/**
 * The text of a file that shows a job's curve, or in a picture the curves of several jobs. A picture chooses its
 * own frame and tolerance unless given them.
 */
export function render<O extends RenderOptions>(
  job: Job | readonly Job[],
  format: RenderFormat,
  options?: Only<O, RenderOptions>,
): string;
export function render(job: Job | readonly Job[], format: RenderFormat, options: RenderOptions = {}): string {
  logWarnings(unknownOptions(options, { ...OPTION_NAMES, ...PICTURE_NAMES }));
  return withDeadline(timeoutOf(options), () => renderCurves(() => analysesOf(job, format, options), format, options));
}
