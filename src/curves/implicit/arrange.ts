import { abs } from "../../arithmetic/integer.js";
import { arrange } from "../../arrangement/arrange.js";
import type { ArrangedCurve } from "../../drawing/curve.js";
import { isWholeButForBox, isWithin } from "../../drawing/geometry/walls.js";
import { type Frame, frames } from "../../space/frame.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import type { ImplicitArc } from "./arcs/arc.js";
import type { Knot } from "./arcs/knot.js";
import { knotOfScalars, transformed } from "./arcs/lone-point.js";
import { Runs } from "./arcs/runs.js";
import { SiteKnot } from "./arcs/site.js";
import { Track } from "./arcs/track.js";
import { follows, ImplicitLabels } from "./labels.js";
import { Carrier } from "./meeting/carrier.js";
import { conjugatePoints } from "./meeting/conjugate-points.js";
import { ImplicitResolver } from "./meeting/resolver.js";
import { Shadows } from "./meeting/shadows.js";
import { type ImplicitModel, UnsuitableFrame } from "./model.js";
import { PartList } from "./parts.js";

/**
 * In space, trouble may be the fault of the line of sight. So this many frames are left at the first doubt. Symmetry
 * that spoils the view along one axis mostly spoils the others, so the second of them is sheared.
 */
const HASTY_FRAMES = 2;
/** Only a curve that is degenerate on purpose has more unsuitable frames than a few. */
const MOST_FRAMES = 40;

/** A plane is best seen along the axis that is nearest to its normal, and cannot be seen edge on. */
function framesFor({ dimension, surface }: ImplicitModel): Frame[] {
  const all: Frame[] = [];
  for (const frame of frames(dimension)) if (all.push(frame) === MOST_FRAMES) break;
  if (surface?.totalDegree() !== 1) return all;
  const facing = ({ rows }: Frame): bigint => abs(surface.derivative(rows[2].indexOf(1)).constantTerm());
  const upright = all.filter(({ isSheared }) => !isSheared).sort((a, b) => Number(facing(b) - facing(a)));
  return [...upright, ...all.filter(({ isSheared }) => isSheared)];
}

/** Whether two ends seem to be one point over a node of the shadow. The arrangement decides if they are. */
function seemJoined(stop: Knot, start: Knot): boolean {
  if (!(stop instanceof SiteKnot && start instanceof SiteKnot) || stop.site !== start.site) return false;
  const isOverNode = stop.site.ends.length === 4 && !stop.site.isPlain && stop.values.length > 2;
  return isOverNode && stop.isFinite && start.isFinite && stop.enclose(2, 112).overlaps(start.enclose(2, 112));
}

/** Lets each strand run on across a node of the shadow, where its height tells which way it goes. */
function joinOverNodes(arcs: readonly ImplicitArc[]): void {
  const [starts, stops] = mapped([0, 1], (side) =>
    mapped(arcs, ({ ends }) => ends[side]).filter((knot) => knot instanceof SiteKnot && !knot.site.isPlain),
  );
  for (const stop of stops) {
    const [start, ...rivals] = starts.filter((other) => seemJoined(stop, other));
    if (start === undefined || rivals.length > 0) continue;
    if (stops.every((other) => other === stop || !seemJoined(other, start))) stop.continuation = start;
  }
}

/** An arc that follows another comes right after it, so that the two can be one edge of the result. */
function inChains(arcs: readonly ImplicitArc[]): ImplicitArc[] {
  joinOverNodes(arcs);
  const placeOf = (knot: Knot): object => (knot instanceof SiteKnot ? knot.site : knot);
  const starting = new Map(
    arcs.flatMap((arc) => mapped([placeOf(arc.ends[0]), arc.ends[0]], (key) => [key, arc] as const)),
  );
  const ordered = new Set<ImplicitArc>();
  for (const first of arcs) {
    for (let arc: ImplicitArc | undefined = first; arc !== undefined && !ordered.has(arc); ) {
      ordered.add(arc);
      const next = starting.get(arc.ends[1].continuation ?? placeOf(arc.ends[1]));
      arc = next !== undefined && follows(arc, next) ? next : undefined;
    }
  }
  return [...ordered];
}

interface Wishes {
  readonly isolated: boolean;
  readonly exactVertices?: boolean;
}

function arrangeIn(
  frame: Frame,
  model: ImplicitModel,
  { isolated, exactVertices }: Wishes,
  mayGiveUp: () => boolean,
): ArrangedCurve {
  const { dimension, surface } = model;
  const carrier = surface && new Carrier(surface, frame);
  const parts = surface?.totalDegree() === 1 && !carrier?.isGraph ? undefined : model.partsIn(frame);
  if (parts === undefined) throw new UnsuitableFrame();
  const [list, shadows] = [new PartList(), new Shadows()];
  const arcs: ImplicitArc[] = [];
  const given = (model.points ?? []).filter(({ always }) => always || isolated);
  const points = mapped(given, ({ coordinates }) => knotOfScalars(transformed(frame.rows, coordinates), frame));
  for (const part of parts) {
    const track = new Track(part, frame);
    const runs = new Runs(track, isolated, list);
    arcs.push(...inChains(runs.arcs));
    points.push(...runs.points);
    if (isolated && isWholeButForBox(part) && !track.isOwnShadow)
      points.push(
        ...conjugatePoints(track, shadows, carrier, runs.points).filter((point) =>
          isWithin(point, frame, part.clip?.walls),
        ),
      );
  }
  function onDoubt(): void {
    if (dimension === 3 && !carrier?.isGraph && parts?.some(({ inFrame }) => inFrame === undefined) && mayGiveUp())
      throw new UnsuitableFrame();
  }
  const arrangement = arrange(arcs, new ImplicitResolver(dimension, shadows, carrier), {
    dimension,
    points,
    exactVertices,
    onDoubt,
  });
  return { frame, arrangement, labels: new ImplicitLabels(list, frame.jobAxes[0]) };
}

/** The arrangement of curves of any degree, in the first frame that suits them. */
export function arrangeImplicitModel(model: ImplicitModel, wishes: Wishes): ArrangedCurve {
  let hasty = HASTY_FRAMES;
  for (const frame of framesFor(model)) {
    if (hasty < HASTY_FRAMES && !frame.isSheared) continue;
    try {
      return arrangeIn(frame, model, wishes, () => hasty-- > 0);
    } catch (error) {
      if (!(error instanceof UnsuitableFrame)) throw error;
    }
  }
  throw new HypertopoError("unsupported", `none of ${MOST_FRAMES} lines of sight shows this curve clearly`);
}
