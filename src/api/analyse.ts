import type { Interval } from "../arithmetic/interval.js";
import { arrangeModel, type Settings } from "../curves/radical/arcs/choose-frame.js";
import { describePart } from "../curves/radical/arcs/describe-part.js";
import type { Model } from "../curves/radical/model.js";
import type { Box } from "../drawing/bounds.js";
import { graphOf } from "../drawing/graph.js";
import { survivesRounding, toExactDecimal, toNumber, toShortDecimal } from "../drawing/rounding.js";
import { draw } from "../drawing/sweep.js";
import { mapped } from "../support/lists.js";
import type { Coordinate, Result } from "../types/result.js";

/** The options that concern the drawing alone, after checking. */
export interface Detail {
  readonly exact: boolean;
  /** One for each axis. */
  readonly tolerance?: readonly Interval[];
  readonly view?: Box;
}

export interface Analysis {
  draw(detail: Detail): Result<Coordinate>;
  /** Whether the sweep mixes the axes, so that the least of their tolerances holds for all. */
  readonly isIsotropic: boolean;
}

/** The certified engine. It finds the topology of a model, which can then be drawn in any detail. */
export function analysisOf(model: Model, settings: Settings, name?: string): Analysis {
  const { arrangement, parts } = arrangeModel(model, settings);
  function resultFor({ exact, tolerance, view }: Detail): Result<Coordinate> {
    const drawing = draw(arrangement, tolerance, view);
    const fitsDoubles = survivesRounding(drawing);
    let write: (coordinate: Interval) => Coordinate = toNumber;
    if (exact) write = fitsDoubles ? (coordinate) => toShortDecimal(toNumber(coordinate)) : toExactDecimal;
    const { vertices, edges, summary } = graphOf(drawing, arrangement, write);
    return {
      format: 1,
      ...(name !== undefined && { name }),
      dimension: model.dimension,
      faithful: exact || fitsDoubles,
      bounds: {
        min: mapped(drawing.bounds, (range) => write(range.lower())),
        max: mapped(drawing.bounds, (range) => write(range.upper())),
      },
      vertices,
      edges,
      parts: mapped(parts, describePart),
      summary,
    };
  }
  return { draw: resultFor, isIsotropic: arrangement.frame.isSheared };
}

export function analyse(
  model: Model,
  request: Detail & Omit<Settings, "convexInSpace">,
  name?: string,
): Result<Coordinate> {
  return analysisOf(model, { ...request, convexInSpace: request.tolerance !== undefined }, name).draw(request);
}
