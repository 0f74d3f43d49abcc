/**
 * The vertices of the true curve, from those of the curve with fractions for its constants. Each is a regular zero of
 * a few equations in its parameters. A singular point keeps its kind while the constants move, so it stays a zero of
 * its equations, and `boxOfZero` follows it. Any other vertex only has to be a point of the true curve of its own kind.
 */

import { Interval } from "../../../arithmetic/interval.js";
import { simplestFraction } from "../../../arithmetic/simplest-fraction.js";
import type { Place } from "../../../drawing/curve.js";
import type { Whereabouts } from "../../../drawing/geometry/places.js";
import type { Wall } from "../../../drawing/geometry/walls.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Symbols } from "../../../input/symbolic/symbols.js";
import type { Tag } from "../../../types/result.js";
import { type Locus, S, T } from "../loci/locus.js";
import { homogeneousMap } from "./affine.js";
import { boxOfZero, type Jet, narrowed, type System } from "./newton.js";
import { derivative, type JetOn, Values, velocityOf } from "./values.js";

export interface TrueCurve {
  /** With their constants, in the variables in which the engine has them. */
  readonly loci: readonly Locus[];
  readonly symbols: Symbols;
  /** The precision of the enclosures for which the topology is proved. */
  readonly precision: number;
  readonly walls?: readonly Wall[] | undefined;
  /** If a place may be at an end of the range that was moved: a polynomial that is zero at the true end. */
  trueEndAt?(place: Place): Symbolic | undefined;
}

/** Encloses the job's coordinates. They close in as the precision grows. */
export type TruePoint = (precision: number) => Interval[];

/** A point of a locus, by its t and s. */
interface Site {
  readonly locus: Locus;
  readonly box: readonly Interval[];
}

type BoxTest = (box: readonly Interval[]) => boolean;

const SHARP_BITS = 80;

/** The axes that are t and s themselves, if the loci are graphs over those. */
function axesOfVariables(loci: readonly Locus[]): number[] | undefined {
  const isOn = (axis: number, variable: Symbolic): boolean =>
    loci.every(({ map }) => map[axis]?.numerator.equals(variable.mul(map[axis].denominator)));
  const axes = [T, S].map((variable) => [0, 1, 2].findIndex((axis) => isOn(axis, variable)));
  return axes.includes(-1) ? undefined : axes;
}

/** Whether f is zero, whatever the constants are, at the simplest rational point of a box. */
function isPinned(f: Symbolic, box: readonly Interval[]): boolean {
  return box.reduceRight((g, range, k) => g.substitute(k, Symbolic.constant(simplestFraction(range))), f).isZero();
}

/** For a regular point on no border: one of these is zero at each point of its kind. */
function equationsOfKind(tags: readonly Tag[], { locus: { equation, map }, box }: Site): Symbolic[] {
  if (tags.includes("ramification")) return [velocityOf(map[0], equation)];
  if (tags.includes("weierstrass-critical")) return [derivative(equation, 1), derivative(equation, 0)];
  return [T, S].map((f, k) => f.sub(Symbolic.constant(simplestFraction(box[k]))));
}

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, i) => items.slice(i + 1).map((second): [Item, Item] => [first, second]));
}

class Locator {
  private readonly values: Values;

  constructor(private readonly curve: TrueCurve) {
    this.values = new Values(curve.symbols, curve.precision);
  }

  locate(tags: readonly Tag[], whereabouts: Whereabouts): TruePoint | undefined {
    const { loci } = this.curve;
    const isSingular = tags.some((tag) => tag === "crossing" || tag === "local-singularity" || tag === "isolated");
    const axes = axesOfVariables(loci);
    if (axes !== undefined) {
      const point = whereabouts.point(-SHARP_BITS);
      const sites = this.sitesAt(axes.map((axis) => point[axis]));
      return isSingular ? this.singularPointOfEquation(sites) : this.plainPoint(tags, sites);
    }
    if (!loci.every(({ parameters }) => parameters.length > 0 && parameters.every((f, i) => f.equals([T, S][i]))))
      return undefined;
    const isSharp = ({ t, s = t }: Place): boolean => Math.max(t.widthExponent(), s.widthExponent()) < -SHARP_BITS;
    const places = whereabouts.places(isSharp) ?? [];
    if (!isSingular && places[0]?.t.isInfinite()) return tags.includes("endpoint") ? undefined : this.pointAtInfinity();
    const sites = places.map(({ t, s = Interval.ZERO }) =>
      t.isBounded() && s.isBounded() ? this.sitesAt([t, s]) : [],
    );
    if (!isSingular) return sites.length > 0 ? this.plainPoint(tags, sites[0]) : undefined;
    const known = sites.filter((some) => some.length === 1).flat();
    if (tags.includes("crossing")) return firstOf(pairsOf(known), (pair) => this.crossingOf(pair));
    if (sites.length !== 1 || known.length !== 1 || tags.includes("isolated")) return undefined;
    const [{ locus }] = known;
    return firstOf(locus.map, (f) => this.zeroOf([locus.equation, velocityOf(f, locus.equation)], known[0]));
  }

  /** The loci on which a point may lie. */
  private sitesAt(box: readonly Interval[]): Site[] {
    const mayHold = ({ equation, conditions }: Locus): boolean =>
      this.values.signOn(equation, box) === undefined && conditions.every((f) => this.values.signOn(f, box) !== -1);
    return this.curve.loci.filter(mayHold).map((locus) => ({ locus, box }));
  }

  /** It is a singular point of the one locus through it, or else the two are smooth there and it lies on both. */
  private singularPointOfEquation(sites: readonly Site[]): TruePoint | undefined {
    const equations = sites.map(({ locus }) => locus.equation);
    if (sites.length === 2) return this.zeroOf(equations, sites[0]);
    return sites.length === 1
      ? this.zeroOf([derivative(equations[0], 0), derivative(equations[0], 1)], sites[0])
      : undefined;
  }

  /** The vertex stays on the border that it is on, and comes to no other. It can stay on several only by not moving. */
  private plainPoint(tags: readonly Tag[], sites: readonly Site[]): TruePoint | undefined {
    return firstOf(sites, (site) => {
      const { equation, conditions } = site.locus;
      const borders = this.bordersAt(site);
      const isOnBorder = tags.includes("endpoint") || borders.some((f) => conditions.includes(f));
      const candidates = isOnBorder ? borders : equationsOfKind(tags, site);
      const keepsBorders: BoxTest = (box) =>
        this.bordersAt({ ...site, box: box.map((range, k) => range.hull(site.box[k])) }).length === borders.length;
      return firstOf(candidates, (own) => {
        const isFree = borders.every((f) => f === own);
        const staysPut = (): boolean => [equation, own, ...borders].every((f) => isPinned(f, site.box));
        return isFree || staysPut() ? this.zeroOf([equation, own], site, keepsBorders) : undefined;
      });
    });
  }

  /** The conditions, the true ends and the walls that may be zero at a site. */
  private bordersAt({ locus: { conditions, map }, box }: Site): Symbolic[] {
    const { walls = [], trueEndAt } = this.curve;
    const mayVanish = (f: Symbolic): boolean => !f.isZero() && this.values.signOn(f, box) === undefined;
    const own = conditions.filter(mayVanish);
    const end = trueEndAt?.({ t: box[0], s: box[1] });
    const margins = walls.map(({ axis, bound }) => map[axis].numerator.sub(map[axis].denominator.scale(bound)));
    // The condition of the moved end itself gives way to the true end.
    return [...(end && own.length <= 1 ? [end] : own), ...margins.filter(mayVanish)];
  }

  private pointAtInfinity(): TruePoint | undefined {
    const [locus, ...others] = this.curve.loci;
    if (others.length > 0 || !locus.equation.equals(S) || locus.parameters.length > 1) return undefined;
    const [bottom, ...tops] = homogeneousMap(locus).map((f) => f.coefficientsIn(0));
    const origin = [Interval.ZERO, Interval.ZERO];
    const leading = bottom[bottom.length - 1];
    if (tops.some((top) => top.length > bottom.length) || this.values.signOn(leading, origin) === undefined)
      return undefined;
    return (precision) =>
      tops.map((top) =>
        this.values
          .valueOn(top[bottom.length - 1] ?? Symbolic.ZERO, origin, precision)
          .div(this.values.valueOn(leading, origin, precision)),
      );
  }

  private zeroOf(equations: readonly Symbolic[], site: Site, accepts?: BoxTest): TruePoint | undefined {
    const jets = equations.map((f) => this.values.jetOf(f));
    return this.solved((box, precision) => jets.map((jet) => jet(box, precision)), site.box, site.locus, accepts);
  }

  /** In space any two coordinates that show the crossing will do. */
  private crossingOf(sites: readonly [Site, Site]): TruePoint | undefined {
    const none = [Interval.ZERO, Interval.ZERO];
    const equations = sites.map(({ locus }) => this.values.jetOf(locus.equation));
    return firstOf(pairsOf([...sites[0].locus.map.keys()]), (axes) => {
      const coordinates = axes.map((axis) => sites.map(({ locus }) => this.values.jetOfQuotient(locus.map[axis])));
      const system: System = (box, precision) => {
        const both = (jets: readonly JetOn[]): Jet[] =>
          jets.map((jet, i) => jet(box.slice(2 * i, 2 * i + 2), precision));
        const [first, second] = both(equations);
        const gaps = coordinates.map(both).map(([a, b]) => ({
          value: a.value.sub(b.value),
          slopes: [...a.slopes, ...b.slopes.map((slope) => slope.neg())],
        }));
        return [
          { ...first, slopes: [...first.slopes, ...none] },
          { ...second, slopes: [...none, ...second.slopes] },
          ...gaps,
        ];
      };
      return this.solved(system, [...sites[0].box, ...sites[1].box], sites[0].locus);
    });
  }

  /** The first two unknowns are t and s on `locus`. */
  private solved(system: System, point: readonly Interval[], { map }: Locus, accepts?: BoxTest): TruePoint | undefined {
    const start = boxOfZero(system, point, this.curve.precision);
    if (start === undefined || map.some(({ denominator }) => this.values.signOn(denominator, start) === undefined))
      return undefined;
    if (accepts?.(narrowed(system, start, this.curve.precision)) === false) return undefined;
    return (precision) => {
      const box = narrowed(system, start, precision);
      return map.map((f) =>
        this.values.valueOn(f.numerator, box, precision).div(this.values.valueOn(f.denominator, box, precision)),
      );
    };
  }
}

function firstOf<Item>(items: readonly Item[], attempt: (item: Item) => TruePoint | undefined): TruePoint | undefined {
  for (const item of items) {
    const point = attempt(item);
    if (point !== undefined) return point;
  }
  return undefined;
}

/** Undefined if the vertex is no regular zero of the equations of its kind. */
export function trueVertex(curve: TrueCurve, tags: readonly Tag[], whereabouts: Whereabouts): TruePoint | undefined {
  return new Locator(curve).locate(tags, whereabouts);
}
