import { between, midway, toRational } from "../../../arithmetic/exact.js";
import { type Interval, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { exactZeros, type FibrePoint } from "./fibre.js";
import { type Infinite, infinity, type PlanePolynomial, type Real } from "./plane-polynomial.js";
import { Value } from "./value.js";

/** A short dyadic point between two different numbers, of which the first is the lesser. Either may be infinite. */
export function pointBetween(low: Real | Infinite, high: Real | Infinite): Interval {
  const enclose = (x: Real | Infinite, precision: number): Interval =>
    typeof x === "number" ? infinity(x) : x.enclose(precision);
  return untilDecided((precision) => {
    const [below, above] = [enclose(low, precision), enclose(high, precision)];
    if (!below.isBelow(above)) return undefined;
    if (below.isInfinite() || above.isInfinite()) return between(below, above);
    const gap = above.sub(below);
    if (!(gap.widthExponent() < gap.sizeExponent() - 2)) return undefined;
    // An enclosure of zero has no order of magnitude.
    return below.sign() === undefined || above.sign() === undefined ? midway(below, above) : between(below, above);
  });
}

/**
 * Where the real branches of f go as t tends to a limit. Horizontal lines part the zeros of f there. Close to the limit
 * the curve crosses none of those lines, so a branch ends at the zero that lies between the same two, or at infinity.
 */
export class Approach {
  private readonly levels: readonly Interval[];
  private readonly crossings: readonly Value[];

  /** `points` are all the real zeros of f at `limit`, rising. */
  constructor(
    f: PlanePolynomial,
    private readonly limit: Value | Infinite,
    private readonly points: readonly FibrePoint[],
  ) {
    const stops: (Real | Infinite)[] = [-1, ...points, 1];
    this.levels = mapped(stops.slice(1), (stop, i) => pointBetween(stops[i], stop));
    this.crossings = this.levels.flatMap((level) =>
      mapped(exactZeros(f.transposed.evaluator.atFraction(toRational(level))), Value.of),
    );
  }

  /** A dyadic t that is close enough, strictly between the limit and `bound`. That lies on `side` of the limit. */
  closeTo(bound: Value | Infinite, side: 1 | -1): Interval {
    const { limit } = this;
    const obstacles = this.crossings.filter((root) => typeof limit === "number" || root.compare(limit) === side);
    let nearest = bound;
    for (const root of obstacles) if (typeof nearest === "number" || root.compare(nearest) === -side) nearest = root;
    return side > 0 ? pointBetween(limit, nearest) : pointBetween(nearest, limit);
  }

  /** The limit of the branch that has this value at such a t. */
  limitOf(value: Real): FibrePoint | Infinite {
    const below = untilDecided((precision) => {
      const range = value.enclose(precision);
      if (this.levels.some((level) => level.overlaps(range))) return undefined;
      return this.levels.filter((level) => level.isBelow(range)).length;
    });
    if (below === 0) return -1;
    return below === this.levels.length ? 1 : this.points[below - 1];
  }
}
