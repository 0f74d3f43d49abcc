import type { Interval } from "./arithmetic/interval.js";
import type { Model } from "./curve/model.js";
import type { Coordinate, Result } from "./result.js";
import { arrangeModel } from "./topology/choose-frame.js";
import { describePart } from "./topology/describe-part.js";
import type { Box } from "./topology/drawing/bounds.js";
import { survivesRounding, toExactDecimal, toNumber, toShortDecimal } from "./topology/drawing/rounding.js";
import { draw } from "./topology/drawing/sweep.js";
import { graphOf } from "./topology/graph.js";

/** Options after checking. */
export interface Request {
  readonly exact: boolean;
  readonly isolated: boolean;
  /** One for each axis. */
  readonly tolerance?: readonly Interval[];
  readonly view?: Box;
  /** Takes the exact path everywhere. For tests of one path against the other. */
  readonly alwaysEliminate?: boolean;
}

/** The certified engine, from a model to its result. */
export function analyse(model: Model, request: Request, name?: string): Result<Coordinate> {
  const { exact, isolated, tolerance, view, alwaysEliminate } = request;
  const { arrangement, parts } = arrangeModel(model, {
    isolated,
    convexInSpace: tolerance !== undefined,
    alwaysEliminate,
  });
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
      min: drawing.bounds.map((range) => write(range.lower())),
      max: drawing.bounds.map((range) => write(range.upper())),
    },
    vertices,
    edges,
    parts: parts.map(describePart),
    summary,
  };
}
