import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { evidentFactors, gcdOf, quotientOf } from "../../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";

import { RealRoot, sortedDistinct } from "../../../algebra/roots/real-root.js";
import { mapped } from "../../../support/lists.js";
import type { Track } from "../arcs/track.js";
import { commonZeros, type FibrePoint, fibreOver, indexAmong } from "../plane/fibre.js";
import { PlanePolynomial, type Real } from "../plane/plane-polynomial.js";
import { Implicitizer } from "./implicitize.js";

class PairTable<A, B, V> {
  private readonly rows = new Map<A, Map<B, V>>();

  get(a: A, b: B, make: () => V): V {
    const row = this.rows.get(a) ?? new Map<B, V>();
    if (!row.has(b)) this.rows.set(a, row.set(b, make()));
    return row.get(b) as V;
  }
}

/** A number that is known to be a root of `curve` on the vertical line in question. */
export interface Ordinate {
  readonly curve: PlanePolynomial;
  readonly value: Real;
}

/** Without repeated factors and vertical lines. */
export function reducedCurve(f: MultiPolynomial): PlanePolynomial {
  const factors = evidentFactors(f).filter((factor) => factor.degreeIn(1) > 0);
  return new PlanePolynomial(factors.reduce((product, factor) => product.mul(factor), MultiPolynomial.ONE));
}

/** The equations of the tracks' shadows, and the exact questions that they answer. All is found on demand. */
export class Shadows {
  private readonly curves = new PairTable<Track, number, PlanePolynomial>();

  private readonly fibres = new PairTable<PlanePolynomial, RealRoot, readonly FibrePoint[]>();
  private readonly abscissae = new PairTable<PlanePolynomial, PlanePolynomial, RealRoot[]>();

  /** The square-free equation between x and `axis` on a track. */
  of(track: Track, axis: number): PlanePolynomial {
    return this.curves.get(track, axis, () => {
      const [x, y] = [track.coordinates[0], track.coordinates[axis]];
      if (x.variable === "t") return y.variable === "s" ? track.f : reducedCurve(y.graph.sparse);
      return reducedCurve(new Implicitizer(track.f.sparse, x.ratio, y.ratio).equation());
    });
  }

  /** Rising. They include the x of every point at which two different branches of the curves meet. */
  meetingAbscissae(a: PlanePolynomial, b: PlanePolynomial): RealRoot[] {
    return this.abscissae.get(a, b, () =>
      sortedDistinct(this.eliminants(a, b).flatMap((f) => (f.length > 1 ? RealRoot.allOf(f) : []))),
    );
  }

  /** Whether two ordinates over x are equal: then one root of the curves' gcd on that line is both. Exact. */
  areEqual(x: RealRoot, a: Ordinate, b: Ordinate): boolean {
    const [first, second] = mapped([a, b], ({ curve }) => this.fibre(curve, x));
    const [p, q] = [first[indexAmong(first, a.value)], second[indexAmong(second, b.value)]];
    if (a.curve === b.curve) return p === q;
    const common = commonZeros(a.curve, b.curve, x);
    return common.some((root) => first[indexAmong(first, root)] === p && second[indexAmong(second, root)] === q);
  }

  private fibre(curve: PlanePolynomial, x: RealRoot): readonly FibrePoint[] {
    return this.fibres.get(curve, x, () => fibreOver(curve, x).points);
  }

  private eliminants(a: PlanePolynomial, b: PlanePolynomial): IntegerPolynomial[] {
    if (a === b) return [a.discriminant.resultant];
    const { resultant } = a.chainWith(b);
    if (resultant.length > 0) return [resultant];
    const common = new PlanePolynomial(gcdOf(a.sparse, b.sparse));
    const rests = mapped([a, b], ({ sparse }) => new PlanePolynomial(quotientOf(sparse, common.sparse)));
    const curves = [common, ...rests.filter(({ degreeInS }) => degreeInS > 0)];
    return curves.flatMap((curve, i) =>
      curves.slice(i === 0 ? 0 : i + 1).flatMap((other) => this.eliminants(curve, other)),
    );
  }
}
