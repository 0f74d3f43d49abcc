/** A curve that is analysed once and then asked. Published as "hypertopo/geometry"; see docs/geometry.md. */
import { Analysed, type AnalysedCurve } from "./api/analysed-curve.js";
import type { Options } from "./api/options.js";
import type { Only } from "./api/unknown-options.js";
import type { Job } from "./kinds/table.js";
import type { Coordinate } from "./types/result.js";

export type { AnalysedCurve, DrawOptions, MeasuredRegion, Strand } from "./api/analysed-curve.js";
export type { PictureOptions } from "./api/picture-options.js";
export type { RenderFormat } from "./api/render.js";
export type { DirectedEdge } from "./output/strands.js";
export type * from "./types/geometry.js";
export type { Box, Result } from "./types/result.js";
export type { Coordinate, Job, Options };

/** Analyses a job as `topology` does. The `timeout` then holds anew for each question. */
export function analyse<O extends Options & ({ exact: true } | { digits: number })>(
  job: Job,
  options: Only<O, Options>,
): AnalysedCurve<string>;
export function analyse<O extends Options & { exact?: false; digits?: undefined }>(
  job: Job,
  options?: Only<O, Options>,
): AnalysedCurve<number>;
export function analyse<O extends Options>(job: Job, options?: Only<O, Options>): AnalysedCurve<Coordinate>;
export function analyse(job: Job, options: Options = {}): AnalysedCurve<Coordinate> {
  return new Analysed(job, options) as AnalysedCurve<Coordinate>;
}
