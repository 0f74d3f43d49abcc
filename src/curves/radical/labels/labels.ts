import type { Sign } from "../../../arithmetic/integer.js";
import type { Interval } from "../../../arithmetic/interval.js";
import type { Point } from "../../../arrangement/arc/arc.js";
import type { Level } from "../../../arrangement/vertex.js";
import type { Labels, Place, Shown } from "../../../drawing/curve.js";
import { onWall } from "../../../drawing/geometry/walls.js";
import { toExtendedReal, toNumber } from "../../../drawing/numbers.js";
import { mapped } from "../../../support/lists.js";
import type { ExtendedReal, PartSummary, Preimage, Tag } from "../../../types/result.js";
import type { RadicalArc } from "../arcs/arc.js";
import type { RadicalSample } from "../arcs/sample.js";
import { type ArcEnd, Breakpoint } from "../arcs/stretch.js";
import type { RadicalPiece } from "../arcs/trial-parameters.js";
import { LoneCandidate } from "../isolated/candidate.js";
import type { PreparedPart } from "../parts/prepared-part.js";
import { describePart } from "./describe-part.js";
import { placeAlong, placeAt, placesAround, preimageAt, preimageInside, shownParameter } from "./preimage.js";
import { plainestNear, sampleShowing } from "./shown-sample.js";
import type { Tagger } from "./tags.js";

/** Part by part and sheet by sheet, in the order of t, however the arcs came to be cut. */
function inOrder(a: Breakpoint, b: Breakpoint): number {
  const sheetOf = ({ arcs }: Breakpoint): number => Math.max(...mapped(arcs, ({ sheet }) => sheet));
  const order = a.part.prepared.index - b.part.prepared.index || sheetOf(b) - sheetOf(a);
  if (order !== 0) return order;
  if (a.half.start !== undefined && b.half.start !== undefined) return a.half.start.compare(b.half.start);
  const infinity = ({ half }: Breakpoint): number => (half.start === undefined ? -half.side : 0);
  return infinity(a) - infinity(b);
}

function breakpointsOf({ points }: Level): Breakpoint[] {
  return points.filter((point) => point instanceof Breakpoint);
}

export class RadicalLabels implements Labels {
  constructor(
    private readonly prepared: readonly PreparedPart[],
    private readonly tagger: Tagger,
  ) {}

  tagsAt(level: Level): Tag[] | undefined {
    const tags = this.tagger.tagsOf(breakpointsOf(level), level.arcs);
    return level.points.some((point) => point instanceof LoneCandidate && point.isTouch) ? onWall(tags) : tags;
  }

  parametersAt(level: Level): Preimage[] {
    const breakpoints = breakpointsOf(level);
    if (breakpoints.length === 0) return level.points.flatMap((point) => (point as LoneCandidate).parameters);
    return mapped(breakpoints.sort(inOrder), preimageAt);
  }

  placesAt(point: Point, precision: number): Place[] | undefined {
    if (point instanceof Breakpoint) return [placeAt(point, precision)];
    const { parameters } = point as LoneCandidate;
    return parameters.length > 0 ? parameters.flatMap(placesAround) : undefined;
  }

  placesAlong(piece: RadicalPiece): Place[] {
    return [placeAlong(piece)];
  }

  parameterAtEnd({ whole, part }: RadicalArc, side: "left" | "right"): ExtendedReal {
    const { half } = whole[side].end as ArcEnd;
    if (half.start !== undefined) return shownParameter(part.prepared, half.start);
    return half.side > 0 ? "-Infinity" : "Infinity";
  }

  show(piece: RadicalPiece, axis: number, value: Interval, near: RadicalSample | undefined): Shown {
    const sample = near === undefined ? sampleShowing(piece, axis, value) : plainestNear(near, piece);
    const preimage = preimageInside(sample);
    const { prepared } = sample.arc.part;
    const t = prepared.origin === undefined ? toNumber(sample.t) : toExtendedReal(prepared.givenParameter(sample.t));
    return { t, preimage };
  }

  signOf({ sheet }: RadicalArc): Sign {
    return sheet;
  }

  parts(): PartSummary[] {
    return mapped(this.prepared, describePart);
  }
}
