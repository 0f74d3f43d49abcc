import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { complexValueOf } from "../../../algebra/univariate/complex-evaluator.js";
import { withoutCommonFactor } from "../../../algebra/univariate/gcd.js";
import { Complex } from "../../../arithmetic/complex.js";
import { untilDecided } from "../../../arithmetic/interval.js";
import type { CurveFunction } from "./curve-function.js";
import type { Form } from "./form.js";

/** Complex values of functions on one curve. */
export class ComplexValues {
  private readonly cancelled = new Map<CurveFunction, Polynomial[]>();

  constructor(readonly p: Polynomial | undefined) {}

  form({ a, b }: Form, t: Complex, s: Complex): Complex {
    return complexValueOf(a, t).add(complexValueOf(b, t).mul(s));
  }

  /** The norm of f's numerator, and d, without their common factor. Where the second vanishes, f has a pole on both sheets. */
  withoutBasePoints(f: CurveFunction): Polynomial[] {
    let pair = this.cancelled.get(f);
    if (pair === undefined) {
      pair = f.b.isZero() ? [f.a.mul(f.a), f.d] : withoutCommonFactor([f.numerator.norm(), f.d]);
      this.cancelled.set(f, pair);
    }
    return pair;
  }

  /** At a base point the plain formula is 0/0, but the one through the conjugate is not. */
  function(f: CurveFunction, t: Complex, s: Complex): Complex {
    const plain = this.form(f.numerator, t, s).div(complexValueOf(f.d, t));
    if (plain.isBounded()) return plain;
    const [top, bottom] = this.withoutBasePoints(f).map((g) => complexValueOf(g, t));
    return top.div(bottom.mul(this.form(f.numerator, t, s.signed(-1))));
  }
}

/** A point of the parameter curve whose t has a positive imaginary part. */
export class ComplexPlace {
  private readonly byRealPart: boolean = true;

  /** `sheet` is 0 at a root of p and on a rational curve. */
  constructor(
    readonly values: ComplexValues,
    /** Encloses t, to compute with at a precision. */
    public t: (precision: number) => Complex,
    private readonly sheet: number,
  ) {
    if (sheet === 0) return;
    // Settle on a branch of the square root that is continuous around p(t).
    this.byRealPart = untilDecided((precision) => {
      const square = complexValueOf(values.p as Polynomial, this.t(precision));
      return square.isBounded() && square.isNonZero() ? square.re.sign() !== -1 : undefined;
    });
  }

  /** The same place on the same branch of s, with better enclosures of its t. */
  narrowedBy(t: (precision: number) => Complex): ComplexPlace {
    const place = new ComplexPlace(this.values, this.t, this.sheet);
    place.t = t;
    return place;
  }

  /** s on a small box around this place. */
  s(t: Complex): Complex {
    if (this.sheet === 0) return Complex.ZERO;
    return complexValueOf(this.values.p as Polynomial, t)
      .sqrt(this.byRealPart)
      .signed(this.sheet);
  }

  valueOf(f: CurveFunction, precision: number): Complex {
    const t = this.t(precision);
    return this.values.function(f, t, this.s(t));
  }
}
