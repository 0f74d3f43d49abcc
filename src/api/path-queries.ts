import { chainsOf } from "../curves/bezier/geometry/segments.js";
import { Spot } from "../curves/bezier/geometry/vector.js";
import { arcsOf, Loops } from "../curves/bezier/shape/fill.js";
import { expected } from "../input/fields.js";
import { intersectionsOf } from "../kinds/path/intersections.js";
import type { Decimal } from "../kinds/path/job.js";
import { readPathData } from "../kinds/path/path-data.js";
import { exactDecimal } from "../kinds/path/problem.js";
import { shapeOf } from "../kinds/path/shape.js";
import { withDeadline } from "../support/deadline.js";
import type { Intersections } from "../types/outline.js";
import { type OutlineJob, readOutlineJob, secondsOf } from "./outline.js";
import { logWarnings, unknownOptions } from "./unknown-options.js";

export interface QueryOptions {
  /** In seconds. */
  readonly timeout?: number | undefined;
}

function within<T>(options: QueryOptions, work: () => T): T {
  logWarnings(unknownOptions(options, { timeout: true }));
  return withDeadline(secondsOf(options), work);
}

/** Every point and stretch that two paths share or, without a second, that one shares with itself. Nothing is closed or filled. */
export function intersections(first: string, second?: string, options: QueryOptions = {}): Intersections {
  return within(options, () => {
    const chains = (second === undefined ? [first] : [first, second]).flatMap((d, index) => {
      const field = index === 0 ? "first" : "second";
      if (typeof d !== "string") throw expected("SVG path data", d, field);
      return chainsOf(readPathData(d, field), index, false);
    });
    return intersectionsOf(chains, second === undefined);
  });
}

/** Where a point lies, exactly, beside a filled path or the shape of a job. */
export function contains(
  shape: string | OutlineJob,
  point: readonly [Decimal, Decimal],
  options: QueryOptions = {},
): "inside" | "outside" | "border" {
  return within(options, () => {
    if (!Array.isArray(point) || point.length !== 2) throw expected("a point as [x, y]", point, "point");
    const spot = new Spot(exactDecimal(point[0], "point[0]"), exactDecimal(point[1], "point[1]"));
    const border = new Loops(arcsOf(shapeOf(readOutlineJob(typeof shape === "string" ? { d: shape } : shape).problem)));
    if (border.passThrough(spot)) return "border";
    return border.windingAround(spot) === 0 ? "outside" : "inside";
  });
}
