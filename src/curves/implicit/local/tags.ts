import type { Sign } from "../../../arithmetic/integer.js";
import { DOUBLE, type Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import type { Tag } from "../../../types/result.js";
import type { Run } from "../arcs/arc.js";
import type { Coordinate } from "../arcs/coordinate.js";
import type { RunEnd, Site, SiteKnot } from "../arcs/site.js";
import type { Track } from "../arcs/track.js";
import { gradientOver, isInjectiveOver } from "../meeting/injectivity.js";
import type { Column } from "../plane/decomposition.js";
import { type Place, PlanePolynomial } from "../plane/plane-polynomial.js";

/** What the half-branch of a run is like at its end. */
interface Shape {
  /** The least order of any coordinate in the branch's own parameter. */
  readonly multiplicity: number;
  /** Whether the job's x has a higher order than that, without being constant. */
  readonly isUpright: boolean;
}

const ORDINARY: Shape = { multiplicity: 1, isUpright: false };

function drawnEnds(site: Site): (RunEnd & { run: Run })[] {
  return site.ends.filter((end): end is RunEnd & { run: Run } => end.run !== undefined);
}

/** Whether a function takes its value at the site from one side on both of its two runs. */
function turnsBack(site: Site, key: number): boolean {
  const changes = mapped(drawnEnds(site), ({ run, side }) => run.directions[key] * side);
  return changes.length === 2 && changes[0] * changes[1] > 0;
}

/** `orderOf` gives the order of a coordinate that is not constant, from its velocity and its denominator. */
function shapeOf(
  { track }: Site,
  directions: readonly Sign[],
  xKey: number,
  orderOf: (velocity: PlanePolynomial, denominator: PlanePolynomial) => number,
): Shape {
  const orders = mapped(track.coordinates, ({ velocity, denominator }, key) =>
    directions[key] === 0 ? Infinity : orderOf(velocity.g, denominator),
  );
  const multiplicity = Math.min(...orders);
  return { multiplicity, isUpright: orders[xKey] > multiplicity && Number.isFinite(orders[xKey]) };
}

/** Encloses the second derivative of f in a direction. */
function bendOf(f: PlanePolynomial, place: Place, [u, v]: readonly Interval[]): Interval {
  const [tt, ts, ss] = mapped([f.dt.dt, f.dt.ds, f.ds.ds], (g) => g.at(place, 112));
  return tt.mul(u).mul(u).add(ts.mul(u).mul(v).shift(1)).add(ss.mul(v).mul(v));
}

/**
 * At a smooth point of f, where any function with a velocity is a parameter of the branch. Where a space curve's height
 * has a base point over its shadow, a branch is called upright only if x turns back there.
 */
function smoothShape(site: Site, place: Place, xKey: number): Shape {
  const { coordinates, isOwnShadow } = site.track;
  const moves = (key: number): boolean => coordinates[key].velocity.g.quickSignAt(place, 112) !== undefined;
  const movesPlainly = ({ velocity }: Coordinate): boolean => velocity.g.quickSignAt(place, DOUBLE) !== undefined;
  const isRegular =
    isOwnShadow || (site.isPlain && (coordinates.some(movesPlainly) || coordinates.some((_, key) => moves(key))));
  const { directions } = drawnEnds(site)[0].run;
  const byOrders = (): Shape =>
    shapeOf(
      site,
      directions,
      xKey,
      (velocity, denominator) => site.orderOf(velocity) - 2 * site.orderOf(denominator) + 1,
    );
  if (!isRegular) return byOrders();
  if (turnsBack(site, xKey)) return { multiplicity: 1, isUpright: true };
  return !site.isPlain || directions[xKey] === 0 || moves(xKey) ? ORDINARY : byOrders();
}

/**
 * At a double point of f. Four half-branches there are two smooth branches. Two make a cusp, if the point is singular;
 * and it is if it is the one multiple root on a line that is a multiple root of the discriminant.
 */
function doublePointShape(site: Site, place: Place, xKey: number): Shape | undefined {
  const { f, coordinates, isOwnShadow } = site.track;
  const [t, s] = [place.t.enclose(112), place.s.enclose(112)];
  if (!isOwnShadow && !isInjectiveOver(coordinates[0], coordinates[1], t, s)) return undefined;
  const { excess, order, isFull } = site.column as Column;
  if (site.ends.length === 2 && excess === 1 && order > 1 && isFull && site.isPlain) {
    return f.ds.ds.quickSignAt(place) === undefined ? undefined : { multiplicity: 2, isUpright: false };
  }
  if (site.ends.length !== 4) return undefined;
  if (!site.isPlain) return site.mayBeTriple ? undefined : ORDINARY;
  const gradient = gradientOver(coordinates[xKey], t, s);
  const isSlanted = gradient !== undefined && bendOf(f, place, [gradient[1], gradient[0].neg()]).sign() !== undefined;
  return isSlanted ? ORDINARY : undefined;
}

function quickShape(site: Site, xKey: number): Shape | undefined {
  const { place, track } = site;
  if (place === undefined) return undefined;
  const isSmooth =
    !(site.column as Column).critical.includes(place.s) || track.f.dt.quickSignAt(place, 112) !== undefined;
  return isSmooth ? smoothShape(site, place, xKey) : doublePointShape(site, place, xKey);
}

/** From the orders of velocity/(D²·∂f/∂s), which is a function's derivative by t, along the half-branch. */
function exactShape(site: Site, end: RunEnd, xKey: number): Shape {
  const { track, germ } = site;
  const half = site.halfBranchOf(end);
  if (track.isOwnShadow && track.coordinates.length === 2) {
    return { multiplicity: half.multiplicity, isUpright: !Number.isFinite(half.slope) };
  }
  const orderOf = (g: PlanePolynomial): number => germ.orderOf(g, end.side, half);
  const ofStep = (germ.t === undefined ? -1 : 1) * half.ramification;
  const ofSlope = orderOf(track.f.ds);
  return shapeOf(
    site,
    (end.run as Run).directions,
    xKey,
    (velocity, denominator) => orderOf(velocity) - 2 * orderOf(denominator) - ofSlope + ofStep,
  );
}

function isBasePoint(site: Site): boolean {
  const { denominators = [] } = site.track.part;
  return (
    site.place !== undefined && denominators.some((g) => !g.isConstant() && site.signOf(new PlanePolynomial(g)) === 0)
  );
}

/**
 * Adds the tags that the branches through a knot give, and says whether one turns back.
 * `coverOf` is the number of times that the part covers its image.
 * Up to that many sheets may gather at a smooth point of it, so only a higher order proves a singularity.
 */
function addTagsOf(knot: SiteKnot, xKey: number, coverOf: () => number, tags: Set<Tag>): boolean {
  const { site } = knot;
  const ends = knot.ends.filter(({ run }) => run !== undefined);
  if (ends.length === 0) return false;
  let isHalfCusp = false;
  const quick = quickShape(site, xKey);
  for (const { multiplicity, isUpright } of quick ? [quick] : mapped(ends, (end) => exactShape(site, end, xKey))) {
    const isSingular = multiplicity > 1 && multiplicity > coverOf();
    if (isSingular) tags.add("local-singularity");
    isHalfCusp ||= isSingular && multiplicity % 2 === 0;
    if (multiplicity === 1 && isUpright) tags.add("ramification");
  }
  if (isBasePoint(site)) tags.add("base-point");
  if (site.place === undefined && site.track.part.parameters !== undefined) tags.add("at-infinity");
  return isHalfCusp;
}

/** The tags that the branches through some knots with one image give. A branch at infinity may have its halves at two sites. */
export function branchTags(knots: readonly SiteKnot[], xKey: number, coverOf: (track: Track) => number): Set<Tag> {
  const tags = new Set<Tag>();
  const halfCusps = knots.filter((knot) => addTagsOf(knot, xKey, () => coverOf(knot.site.track), tags));
  const atInfinity = halfCusps.filter(({ site }) => site.place === undefined);
  if (atInfinity.length > 1 || halfCusps.some(({ site }) => site.place && drawnEnds(site).length > 1)) tags.add("cusp");
  return tags;
}
