import { DOUBLE, type Interval } from "../../arithmetic/interval.js";
import type { Arc, Point, Sample } from "../../arrangement/arc/arc.js";
import type { Piece } from "../../arrangement/arc/piece.js";
import type { Level } from "../../arrangement/vertex.js";
import { inResultOrder, type Labels, type Place, type Shown } from "../../drawing/curve.js";
import { onWall } from "../../drawing/geometry/walls.js";
import { mapped } from "../../support/lists.js";
import type { ExtendedReal, PartSummary, Preimage, Tag } from "../../types/result.js";
import type { ImplicitArc } from "./arcs/arc.js";
import type { Knot, Parameters } from "./arcs/knot.js";
import type { ImplicitSample } from "./arcs/sample.js";
import { sampleNear } from "./arcs/shown-sample.js";
import { SiteKnot } from "./arcs/site.js";
import type { Track } from "./arcs/track.js";
import { branchTags } from "./local/tags.js";
import { coverOfTrack } from "./meeting/cover.js";
import type { PartList } from "./parts.js";
import { type Infinite, infinity, type Real } from "./plane/plane-polynomial.js";

function shownValue(value: Real | Infinite): ExtendedReal {
  if (typeof value === "number") return value > 0 ? "Infinity" : "-Infinity";
  const quick = value.enclose(DOUBLE);
  const isClose = quick.widthExponent() < Math.max(quick.sizeExponent(), 0) - 34;
  const shown = (isClose ? quick : value.enclose(112).coarse()).plainest();
  return Number.isFinite(shown) ? shown : value.enclose(112).sign() === 1 ? "Infinity" : "-Infinity";
}

function preimageOf(track: Track, index: number | undefined, parameters: Parameters): Preimage {
  const [t, s] = [shownValue(parameters.t), shownValue(parameters.s)];
  return {
    ...(index !== undefined && { part: index }),
    ...(track.part.parameters === "exchanged" ? { t: s, s: t } : { t, s }),
  };
}

function placesOn({ part }: Track, t: Interval, s: Interval): Place[] | undefined {
  if (part.placeOver !== undefined) return [part.placeOver(t, s)];
  return part.parameters && [part.parameters === "exchanged" ? { t: s, s: t } : { t, s }];
}

/** Whether the second arc goes on, with rising t, from where the first one stops. */
export function follows(first: ImplicitArc, second: ImplicitArc): boolean {
  const [stop, start] = [first.ends[1], second.ends[0]];
  if (first.source.part !== second.source.part) return false;
  if (!(stop instanceof SiteKnot && start instanceof SiteKnot)) return stop === start;
  return stop.continuation === start || (stop.site === start.site && stop.site.ends.length === 2);
}

export class ImplicitLabels implements Labels {
  private readonly tags = new Map<Level, readonly Tag[] | undefined>();
  private readonly covers = new Map<Track, number>();

  /** `xKey` is the index of the job's x among the tracks' coordinates. */
  constructor(
    private readonly list: PartList,
    private readonly xKey: number,
  ) {}

  tagsAt(level: Level): readonly Tag[] | undefined {
    if (!this.tags.has(level)) {
      const tags = this.findTags(level);
      this.tags.set(level, (level.points as Knot[]).some(({ isOnWall }) => isOnWall) ? onWall(tags) : tags);
    }
    return this.tags.get(level);
  }

  parametersAt({ points, arcs }: Level): Preimage[] {
    const preimages = (points as Knot[]).flatMap((knot) => {
      if (knot.track === undefined || knot.parameters === undefined) return [];
      const arc = (arcs as ImplicitArc[]).find(({ ends }) => ends.includes(knot));
      return [preimageOf(knot.track, arc?.source.part ?? this.list.firstOf(knot.track), knot.parameters)];
    });
    return [...new Map(mapped(preimages, (one) => [`${one.part} ${one.t} ${one.s}`, one])).values()];
  }

  placesAt(point: Point, precision: number): Place[] | undefined {
    const { track, parameters } = point as Knot;
    const enclose = (value: Real | Infinite): Interval =>
      typeof value === "number" ? infinity(value) : value.enclose(precision);
    return track && parameters && placesOn(track, enclose(parameters.t), enclose(parameters.s));
  }

  /** Both t and s are monotone along an arc. */
  placesAlong(piece: Piece): Place[] | undefined {
    const [left, right] = [piece.left, piece.right] as ImplicitSample[];
    return placesOn((piece.arc as ImplicitArc).track, left.t.hull(right.t), left.s.hull(right.s));
  }

  parameterAtEnd(arc: Arc, side: "left" | "right"): ExtendedReal {
    return shownValue((arc.whole[side] as ImplicitSample).parameters.t);
  }

  show(piece: Piece, axis: number, value: Interval, near: Sample | undefined): Shown {
    const { track, source } = piece.arc as ImplicitArc;
    const spanOf = ({ left, right }: Piece): Interval => (left as ImplicitSample).t.hull((right as ImplicitSample).t);
    const { parameters } = (near ?? sampleNear(piece, axis, value, spanOf)) as ImplicitSample;
    return { t: shownValue(parameters.t), preimage: preimageOf(track, source.part, parameters) };
  }

  parts(): PartSummary[] {
    return this.list.summaries();
  }

  signOf(): 0 {
    return 0;
  }

  private findTags(level: Level): readonly Tag[] | undefined {
    const arcs = level.arcs as ImplicitArc[];
    if (arcs.length === 0) return ["isolated"];
    const knots = level.points.filter((knot) => knot instanceof SiteKnot);
    const tags = branchTags(knots, this.xKey, (track) => this.coverOf(track));
    if (arcs.length > 2) tags.add("crossing");
    if (arcs.length === 1) tags.add("endpoint");
    const endsHere = (arc: ImplicitArc): boolean => level.points.includes(arc.ends[1]);
    const [first, second] = endsHere(arcs[0]) ? arcs : arcs.toReversed();
    const isPassed = (knot: Knot): boolean => knot === first.ends[1] || knot === second.ends[0];
    const runsThrough = arcs.length === 2 && follows(first, second) && (level.points as Knot[]).every(isPassed);
    return tags.size === 0 && runsThrough ? undefined : inResultOrder(tags);
  }

  private coverOf(track: Track): number {
    if (!this.covers.has(track)) this.covers.set(track, coverOfTrack(track));
    return this.covers.get(track) as number;
  }
}
