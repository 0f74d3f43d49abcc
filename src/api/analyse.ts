import type { Interval } from "../arithmetic/interval.js";
import type { ArrangedCurve } from "../drawing/curve.js";
import type { Ranges } from "../drawing/dots.js";
import { draw } from "../drawing/draw.js";
import { graphOf } from "../drawing/graph.js";
import { nearMissesOf } from "../drawing/near-misses.js";
import { toExactDecimal, toNumber, toShortDecimal } from "../drawing/numbers.js";

import { fitIntoDoubles } from "../drawing/rounding.js";
import { type Finishing, finished } from "../kinds/finish.js";

import type { AnyModel } from "../kinds/table.js";
import { mapped } from "../support/lists.js";
import type { Coordinate, Result } from "../types/result.js";
import { curveOf, type Settings } from "./curve-of.js";

/** The options that concern the drawing alone, after checking. */
export interface Detail {
  readonly exact: boolean;
  /** One for each axis. */
  readonly tolerance?: readonly Interval[];
  readonly view?: Ranges;
  readonly nearMisses?: boolean | undefined;
}

export interface Analysis {
  draw(detail: Detail): Result<Coordinate>;
  /** Whether the sweep mixes the axes, so that the least of their tolerances holds for all. */
  readonly isIsotropic: boolean;
}

function resultOf(
  model: Finishing,
  curve: ArrangedCurve,
  { exact, tolerance, view, nearMisses }: Detail,
  name?: string,
): Result<Coordinate> {
  const drawing = draw(curve, tolerance, view);
  const { bounds } = drawing.canvas;
  const misses = nearMisses && nearMissesOf(drawing);
  const fitsDoubles = fitIntoDoubles(drawing);
  let write: (coordinate: Interval) => Coordinate = toNumber;
  if (exact) write = fitsDoubles ? (coordinate) => toShortDecimal(toNumber(coordinate)) : toExactDecimal;
  const { vertices, edges, sources, summary } = graphOf(drawing, curve, write);
  const result: Result<Coordinate> = {
    format: 1,
    ...(name !== undefined && { name }),
    dimension: curve.frame.dimension as 2 | 3,
    faithful: exact || fitsDoubles,
    bounds: {
      min: mapped(bounds, (range) => write(range.lower())),
      max: mapped(bounds, (range) => write(range.upper())),
    },
    vertices,
    edges,
    parts: curve.labels.parts(),
    summary,
    ...(misses && { nearMisses: misses }),
  };
  return finished(model, result, sources);
}

/** The certified engine. It finds the topology of a model, which can then be drawn in any detail. */
export function analysisOf(model: AnyModel & Finishing, settings: Settings, name?: string): Analysis {
  const curve = curveOf(model, settings);
  return { draw: (detail) => resultOf(model, curve, detail, name), isIsotropic: curve.frame.isSheared };
}

export function analyse(
  model: AnyModel & Finishing,
  request: Detail & Omit<Settings, "convexInSpace">,
  name?: string,
): Result<Coordinate> {
  return analysisOf(model, { ...request, convexInSpace: request.tolerance !== undefined }, name).draw(request);
}
