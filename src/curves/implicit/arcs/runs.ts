import type { Scalar } from "../../../algebra/field/polynomial.js";
import { DOUBLE } from "../../../arithmetic/interval.js";
import { isWithin } from "../../../drawing/geometry/walls.js";
import { checkDeadline } from "../../../support/deadline.js";
import { mapped } from "../../../support/lists.js";
import { UnsuitableFrame } from "../model.js";
import type { PartList } from "../parts.js";
import type { Column } from "../plane/decomposition.js";
import type { FibrePoint } from "../plane/fibre.js";
import type { Infinite, Real } from "../plane/plane-polynomial.js";
import { Value } from "../plane/value.js";
import { ImplicitArc, type Run, type Stretch } from "./arc.js";
import { Knot } from "./knot.js";
import { knotOfScalars } from "./lone-point.js";
import { type RunEnd, Site } from "./site.js";
import type { Track } from "./track.js";

/** Joins the branches of a track's slabs into arcs, and finds the points that lie on none. */
export class Runs {
  readonly arcs: ImplicitArc[] = [];
  readonly points: Knot[] = [];
  readonly sites: Site[] = [];
  private readonly byColumn = new Map<Column | Infinite, Map<FibrePoint | Infinite, Site>>();
  private readonly heights = new Map<Site, Real[]>();
  private readonly collapsed = new Set<Site>();

  constructor(
    private readonly track: Track,
    private readonly isolated: boolean,
    private readonly parts: PartList,
  ) {
    const { columns, slabs } = track.decomposition;
    for (const column of columns) {
      checkDeadline();
      const isBorder = column === slabs[0].left || column === slabs[slabs.length - 1].right;
      for (const s of isBorder ? column.points : this.specialPoints(column)) this.siteAt(column, s);
    }
    slabs.forEach((slab, index) => {
      slab.leftLimits.forEach((limit, branch) => {
        if (this.stopsAt(slab.left, limit)) this.addRun(this.stretchesFrom(index, branch));
      });
    });
    for (const site of this.sites) if (site.place !== undefined) this.addPointsAt(site);
  }

  /** It may give other points too, which only become needless ends of arcs. If there are many, it looks again. */
  private specialPoints({ t, points, critical }: Column): FibrePoint[] {
    const mayBeCut = (s: FibrePoint, limit: number): boolean =>
      this.track.cutters.some(({ g }) => g.rows.length > 0 && g.quickSignAt({ t, s }, limit) === undefined);
    const suspects = points.filter((s) => !critical.includes(s) && mayBeCut(s, DOUBLE));
    return [...critical, ...(suspects.length > 2 ? suspects.filter((s) => mayBeCut(s, 112)) : suspects)];
  }

  private siteAt(column: Column | Infinite, s: FibrePoint | Infinite): Site {
    const sites = this.byColumn.get(column) ?? new Map<FibrePoint | Infinite, Site>();
    if (!sites.has(s)) {
      this.sites.push(new Site(this.track, column, s));
      this.byColumn.set(column, sites.set(s, this.sites[this.sites.length - 1]));
    }
    return sites.get(s) as Site;
  }

  private stopsAt(column: Column | undefined, limit: FibrePoint | Infinite): boolean {
    return column === undefined || typeof limit === "number" || this.byColumn.get(column)?.has(limit) === true;
  }

  private stretchesFrom(first: number, firstBranch: number): Stretch[] {
    const { slabs } = this.track.decomposition;
    const stretches: Stretch[] = [];
    for (let index = first, branch = firstBranch; ; index++) {
      const slab = slabs[index];
      stretches.push({ slab, branch });
      if (this.stopsAt(slab.right, slab.rightLimits[branch])) return stretches;
      branch = slabs[index + 1].leftLimits.indexOf(slab.rightLimits[branch]);
    }
  }

  private addRun(stretches: readonly Stretch[]): void {
    checkDeadline();
    const { track } = this;
    const [first, last] = [stretches[0], stretches[stretches.length - 1]];
    const sites = [
      this.siteAt(first.slab.left ?? -1, first.slab.leftLimits[first.branch]),
      this.siteAt(last.slab.right ?? 1, last.slab.rightLimits[last.branch]),
    ];
    const place = first.slab.placeOn(first.branch);
    const failure = track.constraints.findIndex((g) => g.signAt(place) < 0);
    const isKept = failure < 0;
    const directions = isKept ? mapped(track.coordinates, (f) => f.direction(place)) : [];
    const isDrawn = directions.some((direction) => direction !== 0);
    if (isDrawn && directions[0] === 0) throw new UnsuitableFrame();
    const run: Run | undefined = isDrawn
      ? { stretches, directions, part: this.parts.indexOf(track, first) }
      : undefined;
    const ends: RunEnd[] = [
      { ...first, side: 1, run },
      { ...last, side: -1, run },
    ];
    for (const i of [0, 1]) sites[i].ends.push(ends[i]);
    if (run !== undefined)
      this.addArcs(
        run,
        mapped(sites, (site, i) => this.knotOf(site, ends[i])),
      );
    else if (isKept) this.addCollapsed(first, sites);
    else if (failure >= (track.part.clip?.ownConstraints ?? Number.POSITIVE_INFINITY))
      for (const i of [0, 1]) this.addEndOutsideBox(sites[i], ends[i]);
  }

  /** Such an end may lie on a wall. That of a plain site is looked at with the site. */
  private addEndOutsideBox(site: Site, end: RunEnd): void {
    const knot = site.knotOf(end);
    knot.isOnWall = true;
    if (site.isPlain) return;
    this.addHeight(site, knot);
    if (knot.isFinite && this.isInBox(knot)) this.points.push(knot);
  }

  private isInBox(knot: Knot): boolean {
    return isWithin(knot, this.track.frame, this.track.part.clip?.walls);
  }

  private addHeight(site: Site, { values: [, , height] }: Knot): void {
    if (typeof height === "object") this.heights.set(site, [...(this.heights.get(site) ?? []), height]);
  }

  private knotOf(site: Site, end: RunEnd): Knot {
    const knot = site.knotOf(end);
    const [x, y] = knot.values;
    if (!knot.isFinite && typeof x !== "number" && typeof y !== "number") throw new UnsuitableFrame();
    this.addHeight(site, knot);
    return knot;
  }

  private knotInside({ slab, branch }: Stretch): Knot {
    const [t, s] = [Value.ofDyadic(slab.t), slab.fibreAt(slab.t)[branch]];
    return new Knot(
      mapped(this.track.coordinates, (f) => f.valueAt(t, s)),
      this.track,
      { t, s },
    );
  }

  /** An arc needs one finite end. */
  private addArcs(run: Run, [start, stop]: readonly Knot[]): void {
    const knots = start.isFinite || stop.isFinite ? [start, stop] : [start, this.knotInside(run.stretches[0]), stop];
    for (let i = 1; i < knots.length; i++) this.arcs.push(new ImplicitArc(this.track, run, [knots[i - 1], knots[i]]));
  }

  /** The map is constant along the run. */
  private addCollapsed(stretch: Stretch, sites: readonly Site[]): void {
    const isKnown = sites.some((site) => site.isPlain && this.collapsed.has(site));
    for (const site of sites) this.collapsed.add(site);
    if (!isKnown) this.points.push(Object.assign(this.knotInside(stretch), { isAlwaysShown: true }));
  }

  private addPointsAt(site: Site): void {
    const { track, isolated } = this;
    if (isolated && !site.isPlain && track.part.pointsOver !== undefined) {
      const exact = (): [Scalar, Scalar] => [site.germ.t as Scalar, site.germ.s as Scalar];
      const place = { ...(site.place as NonNullable<Site["place"]>), heights: this.heights.get(site) ?? [], exact };
      // If a double point has one real branch, it has no others.
      const isExplained = site.ends.length > 0 && !site.mayBeTriple;
      const knots = mapped(isExplained ? [] : track.part.pointsOver(place), (point) =>
        knotOfScalars(point, track.frame),
      );
      this.points.push(...knots.filter((knot) => this.isInBox(knot)));
      return;
    }
    if (this.collapsed.has(site) || site.ends.some(({ run }) => run !== undefined)) return;
    const isOutside = track.constraints.some(({ g }) => g.quickSignAt(site.place as NonNullable<Site["place"]>) === -1);
    if (isOutside) return;
    const isOnBranch = site.ends.length > 0 || this.leavesRange(site);
    if (!(isOnBranch || isolated) || track.constraints.some(({ g }) => site.signOf(g) < 0)) return;
    if (!site.isPlain && track.coordinates.some(({ denominator }) => site.signOf(denominator) === 0)) return;
    this.points.push(Object.assign(site.knot, { isAlwaysShown: isOnBranch }));
  }

  /** Whether a real branch comes to the site from beyond the range of t. */
  private leavesRange(site: Site): boolean {
    const { slabs } = this.track.decomposition;
    if (site.column === slabs[0].left) return site.germ.halfBranches(-1).length > 0;
    return site.column === slabs[slabs.length - 1].right && site.germ.halfBranches(1).length > 0;
  }
}
