import type { Sample } from "../arrangement/arc/arc.js";
import type { Side, Span } from "../drawing/geometry/span.js";
import type { Coordinate, Preimage, Result } from "../types/result.js";
import type { Analysis } from "./analyse.js";

/** A distance for which infinity is near the large numbers. */
function gap(first: Preimage, second: Preimage): number {
  const between = (a: unknown = 0, b: unknown = 0): number => Math.abs(Math.atan(Number(a)) - Math.atan(Number(b)));
  return between(first.t, second.t) + between(first.s, second.s) + Number(first.part !== second.part);
}

/** A copy of the candidate that is nearest to `guide`. */
export function nearestOf(candidates: readonly Preimage[], guide: Preimage): Preimage {
  return {
    ...candidates.reduce((best, one) => (gap(one, guide) < gap(best, guide) ? one : best), candidates[0] ?? guide),
  };
}

/** The job's own parameters at a sample that is no end. If it stands for an end of its span, `side` says which. */
export function parametersAt(
  { curve: { labels }, model }: Analysis,
  result: Result<Coordinate>,
  span: Span,
  sample: Sample,
  side?: Side,
): Preimage {
  function inJob(preimage: Preimage): Preimage[] {
    const vertices = [{ point: [], tags: [], parameters: [preimage] }];
    return model.finish?.({ ...result, vertices, edges: [], parts: [] }, [], []).vertices[0].parameters ?? [preimage];
  }
  const [inside] = inJob(labels.show(span.arc.whole, span.axis, sample.value(span.axis), sample).preimage);
  if (side === undefined || span.levelAt(side).points.length === 0) return inside;
  return nearestOf(labels.parametersAt(span.levelAt(side)).flatMap(inJob), inside);
}
