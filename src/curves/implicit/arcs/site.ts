import { mapped } from "../../../support/lists.js";
import { Germ } from "../local/germ.js";
import type { HalfBranch } from "../local/half-branch.js";
import type { Column } from "../plane/decomposition.js";
import { commonZeros, type FibrePoint, indexAmong } from "../plane/fibre.js";
import type { Infinite, Place, PlanePolynomial } from "../plane/plane-polynomial.js";
import type { Value } from "../plane/value.js";
import type { Run, Stretch } from "./arc.js";
import { Knot } from "./knot.js";
import type { Track } from "./track.js";

/** The end of a run at a site. */
export interface RunEnd extends Stretch {
  /** The side of the site on which the run lies. */
  readonly side: 1 | -1;
  /** Undefined if the run is not drawn. */
  readonly run: Run | undefined;
}

/** A point of a track's curve, perhaps at infinity, at which runs end or which is alone. */
export class Site {
  readonly ends: RunEnd[] = [];
  /** Undefined if it is infinite. */
  readonly place: { readonly t: Value; readonly s: FibrePoint } | undefined;
  /** Whether it is finite and no denominator may vanish at it. */
  readonly isPlain: boolean;
  private sharedKnot: SiteKnot | undefined = undefined;
  private knownGerm: Germ | undefined = undefined;

  constructor(
    readonly track: Track,
    readonly column: Column | Infinite,
    readonly s: FibrePoint | Infinite,
  ) {
    const place = typeof column === "number" || typeof s === "number" ? undefined : { t: column.t, s };
    this.place = place;
    this.isPlain =
      place !== undefined &&
      track.coordinates.every(({ hasPoles, denominator }) => !hasPoles || denominator.quickSignAt(place) !== undefined);
  }

  get t(): Value | Infinite {
    return typeof this.column === "number" ? this.column : this.column.t;
  }

  /** False proves that the curve's multiplicity at a finite site is at most 2. */
  get mayBeTriple(): boolean {
    const { f } = this.track;
    return [f.ds, f.dt, f.ds.ds, f.dt.ds, f.dt.dt].every((g) => g.quickSignAt(this.place as Place, 112) === undefined);
  }

  get germ(): Germ {
    this.knownGerm ??= new Germ(this.track.f, this.column, this.s);
    return this.knownGerm;
  }

  /** Its image, which needs denominators that are not zero. */
  get knot(): SiteKnot {
    const { t, s } = this.place as NonNullable<Site["place"]>;
    this.sharedKnot ??= new SiteKnot(
      this,
      mapped(this.track.coordinates, (f) => f.valueAt(t, s)),
      this.ends,
    );
    return this.sharedKnot;
  }

  /** The limit of the map along one run. */
  knotOf(end: RunEnd): SiteKnot {
    if (this.isPlain) return this.knot;
    const values = mapped(this.track.coordinates, (f) => f.limitAlong(end.slab, end.branch, -end.side as Infinite));
    return new SiteKnot(this, values, [end]);
  }

  /** Exact. Needs a finite site. */
  signOf(g: PlanePolynomial): number {
    const { t, points } = this.column as Column;
    const place = this.place as Place;
    const isHere = (zero: FibrePoint): boolean => points[indexAmong(points, zero)] === this.s;
    return g.quickSignAt(place, 112) ?? (commonZeros(this.track.f, g, t.root).some(isHere) ? 0 : g.signAt(place));
  }

  /** The order of g along the branch through a smooth finite site. It must not vanish on all of that. */
  orderOf(g: PlanePolynomial): number {
    let order = 0;
    for (let derivative = g; this.signOf(derivative) === 0; derivative = derivative.along(this.track.f)) order++;
    return order;
  }

  halfBranchOf({ slab, branch, side }: RunEnd): HalfBranch {
    const limits = side > 0 ? slab.leftLimits : slab.rightLimits;
    return this.germ.halfBranches(side)[branch - limits.indexOf(this.s)];
  }
}

export class SiteKnot extends Knot {
  constructor(
    readonly site: Site,
    values: Knot["values"],
    readonly ends: readonly RunEnd[],
  ) {
    super(values, site.track, { t: site.t, s: site.s });
  }

  override polynomial(axis: number): readonly bigint[] {
    const { track, column, place, isPlain } = this.site;
    const coordinate = track.coordinates[axis];
    if (place === undefined || (coordinate.hasPoles && !isPlain)) return super.polynomial(axis);
    const short = track.conjugates.polynomialAt(column as Column, place.s, coordinate);
    return short ?? super.polynomial(axis);
  }
}
