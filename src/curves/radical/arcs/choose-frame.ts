import { Polynomial } from "../../../algebra/field/polynomial.js";
import { vanishesAt } from "../../../algebra/univariate/roots.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import { type Frame, frames } from "../../../space/frame.js";
import { HypertopoError } from "../../../support/errors.js";
import { mapped } from "../../../support/lists.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { coveringDegree, isPlainlyBirational, partnersInSpace } from "../elimination/partners.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { isPoint, type LonePoint, type Model, type Part } from "../model.js";
import { type Arrangement, arrange } from "./arrangement.js";
import { complexSites } from "./complex-sites.js";
import type { Site } from "./node.js";
import { PreparedPart } from "./prepared-part.js";
import { settle, settleIfGraph } from "./settle.js";
import { siteOf, sitesAtRealT } from "./sites.js";
import { Track } from "./track.js";

export interface Settings {
  readonly isolated: boolean;
  /** Whether arcs must be convex in height too, as the proof of a tolerance needs. */
  readonly convexInSpace: boolean;
  /** Takes the exact path for every pair of parts. For tests of one path against the other. */
  readonly alwaysEliminate?: boolean;
}

/** In space, this many frames are dropped as soon as they need algebra that another might not. */
const CHOOSY_FRAMES = 5;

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

function lonePoints(model: Model, parts: readonly PreparedPart[], isolated: boolean): LonePoint[] {
  const contracted = parts.filter((prepared) => isPoint(prepared.part) && prepared.hasRealBranches());
  return [
    ...(model.points ?? []).filter((point) => isolated || point.always),
    ...mapped(contracted, ({ part }) => ({ coordinates: mapped(part.coordinates, ({ a, d }) => a.div(d)) })),
  ];
}

function isolatedSites(track: Track, dimension: number): Site[] {
  const { range, constraints = [], isolatedOnlyAtRealT } = track.prepared.part;
  // A range or a constraint speaks of real parameters only. So does a part that covers its image many times.
  if (range !== undefined || constraints.length > 0 || track.overlapping.has(track)) return [];
  return [...sitesAtRealT(track), ...(isolatedOnlyAtRealT ? [] : complexSites(track, dimension))];
}

class FrameSearch {
  /** How many times each part covers its image, once that is known. */
  private readonly coverings = new Map<PreparedPart, number>();
  private readonly curves: PreparedPart[];
  private readonly points: LonePoint[];

  constructor(
    private readonly model: Model,
    parts: readonly PreparedPart[],
    private readonly settings: Settings,
  ) {
    this.curves = parts.filter(({ part }) => !isPoint(part));
    this.points = lonePoints(model, parts, settings.isolated);
  }

  tryFrame(frame: Frame, isChoosy: boolean): Arrangement | undefined {
    const { dimension } = frame;
    const views = mapped(this.curves, (curve) => ({
      curve,
      functions: frame.functionsOf(curve.part.coordinates),
    })).filter(({ curve, functions }) => !isNeverReal(curve.part, functions));
    if (views.some(({ functions: [x, y] }) => x.isConstant() || y.isConstant())) return undefined;
    if (isChoosy && views.some(({ curve, functions }) => plainlyRunsAlongLineOfSight(curve, functions)))
      return undefined;
    for (const { curve, functions } of views) {
      const map = { p: curve.part.p, coordinates: functions.slice(0, dimension) };
      if (!this.keepsCovering(curve, map, isChoosy)) return undefined;
    }
    const convex = this.settings.convexInSpace ? dimension : 2;
    const tracks = mapped(
      views.filter(({ curve }) => curve.hasRealBranches() || this.settings.isolated),
      ({ curve, functions }) => new Track(curve, functions, convex),
    );
    for (const track of tracks) {
      if (this.coverings.get(track.prepared) !== 1) settle(track, track, dimension);
      else if (!this.settings.alwaysEliminate) settleIfGraph(track, dimension);
    }
    if (this.settings.alwaysEliminate && !tracks.every((a) => tracks.every((b) => settle(a, b, dimension))))
      return undefined;
    const sites = mapped(this.points, (point) => siteOf(point, frame));
    if (this.settings.isolated) sites.push(...tracks.flatMap((track) => isolatedSites(track, dimension)));
    return arrange(frame, tracks, sites, isChoosy);
  }

  /** Whether the shadow of a part is covered no more often than the part. Refuses a part that must be birational. */
  private keepsCovering(curve: PreparedPart, map: PlaneMap, isChoosy: boolean): boolean {
    const shadow = { p: map.p, coordinates: map.coordinates.slice(0, 2) };
    const isInSpace = map.coordinates.length === 3;
    if (isInSpace && isChoosy) {
      if (!isPlainlyBirational(shadow)) return false;
      this.coverings.set(curve, 1);
      return true;
    }
    const inShadow = coveringDegree(shadow);
    const covering = this.coverings.get(curve) ?? (inShadow > 1 && isInSpace ? partnersInSpace(map, map) : inShadow);
    this.coverings.set(curve, covering);
    if (covering > 1 && this.model.covers === "refuse") {
      const cause = `the map is not birational: it covers its image ${covering} times`;
      throw new HypertopoError("not-birational", cause, { field: "map" });
    }
    return inShadow === covering;
  }
}

/** Arranges a model in the first frame that suits it. */
export function arrangeModel(model: Model, settings: Settings): { arrangement: Arrangement; parts: PreparedPart[] } {
  const parts = mapped(model.parts, (part, index) => new PreparedPart(part, index));
  const search = new FrameSearch(model, parts, settings);
  let tried = 0;
  for (const frame of frames(model.dimension)) {
    const arrangement = search.tryFrame(frame, model.dimension === 3 && tried++ < CHOOSY_FRAMES);
    if (arrangement !== undefined) return { arrangement, parts };
  }
  throw new HypertopoError(
    "limit",
    "the curve has lines or asymptotes in every one of about a hundred trial directions",
  );
}
