import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { gcdOf, quotientOf } from "../../../algebra/multivariate/gcd.js";

import type { Sign } from "../../../arithmetic/integer.js";
import { untilDecided } from "../../../arithmetic/interval.js";
import { type Place, PlanePolynomial } from "./plane-polynomial.js";

/** A polynomial g on the curve f = 0, where it may vanish on whole components. */
export class Restriction {
  private knownAbscissae: IntegerPolynomial | undefined = undefined;
  /** The components on which g vanishes, and the others. Undefined as long as none of the first is suspected. */
  private split: readonly PlanePolynomial[] | undefined = undefined;

  /** f is square-free, without a factor in t alone. A caller that knows a polynomial of abscissae may bring it. */
  constructor(
    private readonly f: PlanePolynomial,
    readonly g: PlanePolynomial,
    private readonly findAbscissae?: () => IntegerPolynomial | undefined,
  ) {}

  /** Not zero. It vanishes at the t of each zero of g on the components on which g is not zero throughout. */
  get abscissae(): IntegerPolynomial {
    this.knownAbscissae ??= this.findAbscissae?.() ?? this.eliminate();
    return this.knownAbscissae;
  }

  /** At a smooth point of the curve whose t is no root of `abscissae`. */
  signAt(place: Place): Sign {
    if (this.g.rows.length === 0) return 0;
    const quick = this.g.quickSignAt(place, 0);
    if (quick !== undefined) return quick;
    const mayVanish = this.abscissae.length > 0 && this.split !== undefined;
    return mayVanish && this.vanishesAround(place) ? 0 : this.g.signAt(place);
  }

  /** Whether g vanishes on the whole component through a smooth point of the curve. */
  vanishesAround(place: Place): boolean {
    const [zero, rest] = this.components();
    return untilDecided((precision) => {
      if (zero.at(place, precision).sign() !== undefined) return false;
      return rest.at(place, precision).sign() === undefined ? undefined : true;
    });
  }

  private components(): readonly PlanePolynomial[] {
    if (this.split === undefined) {
      const common = gcdOf(this.f.sparse, this.g.sparse);
      this.split = [new PlanePolynomial(common), new PlanePolynomial(quotientOf(this.f.sparse, common))];
    }
    return this.split;
  }

  private eliminate(): IntegerPolynomial {
    const { f, g } = this;
    if (g.rows.length <= 1) return g.rows[0] ?? [1n];
    const { resultant } = f.chainWith(g.sparse.equals(f.ds.sparse) ? f.ds : g);
    if (resultant.length > 0) return resultant;
    const [, rest] = this.components();
    return rest.degreeInS === 0 ? [1n] : rest.chainWith(g).resultant;
  }
}
