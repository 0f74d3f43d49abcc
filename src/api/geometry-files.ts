/** The formats that hold the curve itself, for other programs. */

import { Interval } from "../arithmetic/interval.js";
import { loneVerticesOf } from "../drawing/geometry/lone.js";
import { positionOf, Span, valuesOf } from "../drawing/geometry/span.js";
import { sampleBeside, waypointsOf } from "../drawing/geometry/waypoints.js";
import { type Row, writeCsv } from "../output/formats/csv.js";
import { writeDxf } from "../output/formats/dxf.js";
import { writePath } from "../output/formats/path.js";
import { HypertopoError } from "../support/errors.js";
import type { DrawingOptions } from "../types/options.js";
import type { Result } from "../types/result.js";
import type { Analysis, Drawn } from "./analyse.js";
import { detailOf } from "./check-options.js";
import { parametersAt } from "./parameters.js";

export type GeometryFormat = "dxf" | "path" | "csv";

const PROBES = 9;

const doubles = (ranges: readonly Interval[]): number[] => ranges.map((range) => range.plainest());

/** Points of the curve that are spread along a span. */
function probesOf(span: Span): number[][] {
  const extent = span.extent(16);
  const exponent = extent.sizeExponent();
  return Array.from({ length: PROBES }, (_, index) => {
    const share = Math.sin((Math.PI * (index + 0.5)) / (2 * PROBES)) ** 2;
    const { left } = span.pieceAt(span.inside("left", extent.mul(Interval.point(share))), exponent - 10);
    return doubles(span.frame.boxToJob(valuesOf(left, span.frame, exponent - 60)));
  });
}

function rowsOf(analysis: Analysis, { result, polylines }: Drawn): Row[] {
  const { frame } = analysis.curve;
  const along = polylines.flatMap((own, edge) =>
    waypointsOf(own, frame, 42).map(({ span, place, tangent, corner }) => {
      const [side, sample] = typeof place === "string" ? [place, sampleBeside(span, place)] : [undefined, place];
      const size = Math.max(...corner.map(Math.abs), (result.fitTolerance as number) * 1e4);
      const exponent = Math.floor(Math.log2(size)) - 46;
      const point = side
        ? positionOf(span[side], span.levelAt(side), frame, exponent)
        : frame.boxToJob(valuesOf(sample, frame, exponent));
      return {
        edge,
        point: doubles(point),
        tangent: tangent.map((entry) => Number(entry.toFixed(11))),
        parameters: analysis.hasParameters ? parametersAt(analysis, result, span, sample, side) : undefined,
      };
    }),
  );
  const lone = loneVerticesOf(result).map((index) => (result as Result).vertices[index]);
  const own = (parameters: Row["parameters"][]): Row["parameters"] =>
    analysis.hasParameters ? parameters[0] : undefined;
  return [...along, ...lone.map(({ point, parameters }) => ({ point, parameters: own(parameters) }))];
}

export function writeGeometry(analysis: Analysis, format: GeometryFormat, { tolerance, view }: DrawingOptions): string {
  const { frame } = analysis.curve;
  if (format === "path" && frame.dimension !== 2) {
    throw new HypertopoError("unsupported", "path data is for a plane curve, and this one is in space; use dxf or obj");
  }
  const detail = detailOf({ tolerance, view, fit: "cubic" }, frame.dimension);
  const drawn = analysis.draw({ ...detail, polyline: format === "csv" ? "sampled" : "close" });
  const result = drawn.result as Result;
  if (format === "path") return writePath(result);
  if (format === "csv") return writeCsv(result, rowsOf(analysis, drawn));
  return writeDxf(
    result,
    drawn.polylines.map((own) => own.flatMap((polyline) => probesOf(new Span(polyline, frame)))),
  );
}
