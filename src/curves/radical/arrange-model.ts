import { Polynomial } from "../../algebra/field/polynomial.js";
import { vanishesAt } from "../../algebra/univariate/roots.js";
import { DOUBLE } from "../../arithmetic/interval.js";
import { arrange } from "../../arrangement/arrange.js";
import type { Doubt } from "../../arrangement/resolver.js";
import type { ArrangedCurve } from "../../drawing/curve.js";
import { isWholeButForBox, isWithin } from "../../drawing/geometry/walls.js";
import { type Frame, frames } from "../../space/frame.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import { type Skeleton, skeletonOf } from "./arcs/skeleton.js";
import type { ArcEnd } from "./arcs/stretch.js";
import type { PlaneMap } from "./elimination/fibre-system.js";
import { coveringDegree, isPlainlyBirational, partnersInSpace } from "./elimination/partners.js";
import type { CurveFunction } from "./functions/curve-function.js";
import type { Place } from "./functions/zeros.js";
import { candidatesAtComplexT } from "./isolated/at-complex-t.js";
import { candidateOf, candidatesAtRealT } from "./isolated/at-real-t.js";
import { type LoneCandidate, touchAt } from "./isolated/candidate.js";
import { Cover } from "./labels/cover.js";
import { RadicalLabels } from "./labels/labels.js";
import { Tagger } from "./labels/tags.js";
import { isPoint, type LonePoint, type Model, type Part, refuseCover, shortcutsOf } from "./model.js";
import { FramedPart, functionsIn, shadowsOf } from "./parts/framed-part.js";
import { PreparedPart } from "./parts/prepared-part.js";
import { quotientOf } from "./parts/quotient.js";
import { Knowledge } from "./resolver/knowledge.js";
import { isAwkward, RadicalResolver } from "./resolver/resolver.js";
import {
  determinesParameter,
  eliminateBetween,
  type Meetings,
  settle,
  settleByShortcut,
  UnsuitableFrame,
} from "./resolver/settle.js";

export interface Settings {
  readonly isolated: boolean;
  /** Whether a tolerance may be asked for. Its proof needs arcs that are convex, in space in height too. */
  readonly convexInSpace: boolean;
  /** Whether every vertex must know the polynomials of its coordinates. */
  readonly exactVertices?: boolean;
  /** Takes the exact path for every pair of parts. For tests of one path against the other. */
  readonly alwaysEliminate?: boolean;
}

/** In space, this many frames are on trial: each is dropped as soon as it needs algebra that another might not. */
const FRAMES_ON_TRIAL = 5;

/** Whether one of the functions is a non-real constant, as s is on s² = −1. */
function isNeverReal({ p }: Part, functions: readonly CurveFunction[]): boolean {
  return p?.degree === 0 && functions.some(({ a, b, d }) => b.degree === 0 && a.isConstant() && d.isConstant());
}

/** Whether the height has a real pole where the shadow has none. This spares building a frame only to drop it. */
function plainlyRunsAlongLineOfSight(curve: PreparedPart, [x, y, z]: readonly CurveFunction[]): boolean {
  const { p, range, constraints = [] } = curve.part;
  if (range !== undefined || constraints.length > 0 || z.d.equals(x.d) || z.d.equals(y.d)) return false;
  return curve.placesOver(z.d).some(({ t }) => {
    const [radicand, ...bottoms] = mapped([p ?? Polynomial.ONE, x.d, y.d], (f) =>
      f.enclosure.scaledAt(t.enclose(DOUBLE)).sign(),
    );
    return radicand === 1 && !bottoms.includes(undefined) && vanishesAt(z.d, t);
  });
}

function runsAlongLineOfSight({ point: { isFinite: isReached, values } }: ArcEnd): boolean {
  return !isReached && values[0].infinite === 0 && values[1].infinite === 0;
}

function giveUpIfAwkward(doubt: Doubt): void {
  if (isAwkward(doubt)) throw new UnsuitableFrame();
}

function lonePoints(model: Model, parts: readonly PreparedPart[], isolated: boolean): LonePoint[] {
  const contracted = parts.filter((prepared) => isPoint(prepared.part) && prepared.hasRealBranches());
  return [
    ...(model.points ?? []).filter((point) => isolated || point.always),
    ...mapped(contracted, ({ part }) => ({ coordinates: mapped(part.coordinates, ({ a, d }) => a.div(d)) })),
  ];
}

function isolatedCandidates(part: FramedPart, { alwaysEliminate }: Settings): LoneCandidate[] {
  const { clip, isolatedOnlyAtRealT } = part.prepared.part;
  // A range or a constraint speaks of real parameters only.
  if (!isWholeButForBox(part.prepared.part)) return [];
  const candidates = [
    ...candidatesAtRealT(part),
    ...(isolatedOnlyAtRealT ? [] : candidatesAtComplexT(part, !alwaysEliminate)),
  ];
  return candidates.filter((candidate) => isWithin(candidate, part.frame, clip?.walls));
}

/** Up to this many bits in p, inflections cost little. */
const SHORT_BITS = 256;

/** For a lone part. The search for crossings needs convex arcs, and the bounds of an open curve should show its bends. */
function needsInflections(part: FramedPart, knowledge: Knowledge): boolean {
  if (knowledge.relation(part, part) === "open") return true;
  const { prepared, functions, p } = part;
  const mayBeOpen =
    prepared.signAtInfinity(1) > 0 ||
    prepared.signAtInfinity(-1) > 0 ||
    functions.some(({ d }) => prepared.placesOver(d).length > 0);
  return mayBeOpen && (p?.bits ?? 0) <= SHORT_BITS;
}

function skeletonsOf(parts: readonly FramedPart[], meetings: readonly Meetings[]): Skeleton[] {
  const places = new Map<FramedPart, readonly Place[]>();
  for (const found of meetings) places.set(found.part, found.places.concat(places.get(found.part) ?? []));
  return mapped(parts, (part) => skeletonOf(part, places.get(part) ?? []));
}

class FrameSearch {
  /** How many times each part covers its image, once that is known. */
  private readonly coverings = new Map<PreparedPart, number>();
  private readonly parts: PreparedPart[];
  private readonly points: LonePoint[];

  constructor(
    private readonly model: Model,
    private readonly settings: Settings,
  ) {
    this.parts = mapped(model.parts, (part, index) => new PreparedPart(part, index));
    this.points = lonePoints(model, this.parts, settings.isolated);
  }

  /** Undefined, or an `UnsuitableFrame`, if the frame is of no use. That happens only in space. */
  tryFrame(frame: Frame, isOnTrial: boolean): ArrangedCurve | undefined {
    const { dimension } = frame;
    const parts = this.partsIn(frame, isOnTrial);
    if (parts === undefined) return undefined;
    const knowledge = new Knowledge();
    const meetings = this.settleEarly(parts, knowledge);
    if (this.settings.convexInSpace || parts.length > 1 || parts.some((part) => needsInflections(part, knowledge))) {
      const axes = this.settings.convexInSpace ? dimension : 2;
      for (const part of parts) meetings.push({ part, places: part.inflections(axes) });
    }
    const skeletons = skeletonsOf(parts, meetings);
    const arcs = new Map(mapped(parts, (part, index) => [part, skeletons[index].arcs]));
    const all = [...arcs.values()].flat();
    if (dimension === 3 && all.some(({ ends }) => ends.some(runsAlongLineOfSight))) return undefined;

    const covers = new Map<FramedPart, Cover>();
    const points = mapped(this.points, (point) => candidateOf(point, frame));
    points.push(...skeletons.flatMap(({ touches }) => mapped(touches, touchAt)));
    for (const part of parts) {
      // A part that covers its image many times speaks of real parameters only.
      if (this.coverings.get(part.prepared) !== 1)
        covers.set(part, new Cover(part.shadow, quotientOf(part.prepared.part, frame)?.u));
      else if (this.settings.isolated) points.push(...isolatedCandidates(part, this.settings));
    }
    const resolver = new RadicalResolver(arcs, knowledge, dimension, isOnTrial);
    const arrangement = arrange(all, resolver, {
      dimension,
      points,
      exactVertices: this.settings.exactVertices,
      onDoubt: isOnTrial ? giveUpIfAwkward : undefined,
    });
    return { frame, arrangement, labels: new RadicalLabels(this.parts, new Tagger(frame.jobAxes[0], covers)) };
  }

  private partsIn(frame: Frame, isOnTrial: boolean): FramedPart[] | undefined {
    const { dimension } = frame;
    const views = mapped(
      this.parts.filter(({ part }) => !isPoint(part)),
      (curve) => ({ curve, functions: functionsIn(frame, curve.part.coordinates) }),
    ).filter(({ curve, functions }) => !isNeverReal(curve.part, functions));
    if (dimension === 3 && views.some(({ functions: [x, y] }) => x.isConstant() || y.isConstant())) return undefined;
    if (isOnTrial && views.some(({ curve, functions }) => plainlyRunsAlongLineOfSight(curve, functions)))
      return undefined;
    for (const { curve, functions } of views) {
      const map = { p: curve.part.p, coordinates: functions.slice(0, dimension) };
      if (!this.keepsCovering(curve, frame, map, isOnTrial)) return undefined;
    }
    return mapped(
      views.filter(({ curve }) => curve.hasRealBranches() || this.settings.isolated),
      ({ curve, functions }) => new FramedPart(curve, frame, functions),
    );
  }

  /** Settles the parts that need no search, or for which no search could succeed. */
  private settleEarly(parts: readonly FramedPart[], knowledge: Knowledge): Meetings[] {
    if (this.settings.alwaysEliminate) {
      return parts.flatMap((first) => parts.flatMap((second) => eliminateBetween(first, second, knowledge)));
    }
    const meetings: Meetings[] = [];
    for (const part of parts) {
      if (this.coverings.get(part.prepared) !== 1) meetings.push(...settle(part, part, knowledge));
      else if (determinesParameter(part)) knowledge.about(part, part).relation = "settled";
      else if (shortcutsOf(part.prepared.part).areMeetingsCheap) meetings.push(...settleByShortcut(part, knowledge));
    }
    return meetings;
  }

  /** Whether the shadow of a part is covered no more often than the part. Refuses a part that must be birational. */
  private keepsCovering(curve: PreparedPart, frame: Frame, map: PlaneMap, isOnTrial: boolean): boolean {
    const [shadow] = shadowsOf([map]);
    if (isOnTrial) {
      if (!isPlainlyBirational(shadow)) return false;
      this.coverings.set(curve, 1);
      return true;
    }
    const quotient = quotientOf(curve.part, frame);
    if (quotient !== undefined) {
      this.coverings.set(curve, quotient.u.a.degree);
      return true;
    }
    const inShadow = coveringDegree(shadow);
    const isInSpace = map.coordinates.length === 3;
    const covering = this.coverings.get(curve) ?? (inShadow > 1 && isInSpace ? partnersInSpace(map, map) : inShadow);
    this.coverings.set(curve, covering);
    if (covering > 1 && this.model.covers === "refuse") refuseCover(covering);
    return inShadow === covering;
  }
}

/** Arranges a model in the first frame that suits it. */
export function arrangeModel(model: Model, settings: Settings): ArrangedCurve {
  const search = new FrameSearch(model, settings);
  let tried = 0;
  for (const frame of frames(model.dimension)) {
    try {
      const curve = search.tryFrame(frame, model.dimension === 3 && tried++ < FRAMES_ON_TRIAL);
      if (curve !== undefined) return curve;
    } catch (error) {
      if (!(error instanceof UnsuitableFrame)) throw error;
    }
  }
  throw new HypertopoError(
    "limit",
    "the curve has lines or asymptotes in every one of about a hundred trial directions",
  );
}
