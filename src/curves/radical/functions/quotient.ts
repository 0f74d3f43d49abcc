import { Ball } from "../../../arithmetic/ball.js";
import { Interval } from "../../../arithmetic/interval.js";
import { type Anchored, setToPolynomial } from "./anchor.js";
import type { Form } from "./form.js";

function productAt(factors: readonly Form[], t: Interval, s: Interval): Interval {
  if (factors.length === 0) return Interval.ONE;
  let product = factors[0].scaledAt(t, s);
  for (let i = 1; i < factors.length; i++) product = product.mul(factors[i].scaledAt(t, s));
  return product;
}

const [TOP, BOTTOM, ROOT, FACTOR, TERM] = Array.from({ length: 5 }, () => new Ball());

/** As `productAt`, in doubles and in place. ROOT holds s. */
function setToProduct(product: Ball, factors: readonly Form[], t: Interval, near: Anchored | undefined): Ball {
  if (factors.length === 0) return product.setTo(Interval.ONE);
  for (let i = 0; i < factors.length; i++) {
    const { a, b } = factors[i];
    const factor = setToPolynomial(i === 0 ? product : FACTOR, a, t, near);
    if (!b.isZero()) {
      const { excess } = factors[i];
      setToPolynomial(TERM, b, t, near).multiply(ROOT);
      if (excess !== 0) (excess > 0 ? TERM : factor).shrink(Math.abs(excess));
      factor.add(TERM);
    }
    if (i > 0) product.multiply(factor);
  }
  return product;
}

function magnitudeOf(factors: readonly Form[]): number {
  let sum = 0;
  for (const form of factors) sum += form.magnitude;
  return sum;
}

/** A product of forms over another, not in lowest terms: the shape in which functions are evaluated. */
export class Quotient {
  private readonly magnitude: number;

  constructor(
    readonly top: readonly Form[],
    readonly bottom: readonly Form[],
  ) {
    this.magnitude = magnitudeOf(top) - magnitudeOf(bottom);
  }

  isZero(): boolean {
    return this.top.some((form) => form.isZero());
  }

  /** The whole line if a denominator may vanish. `s` comes from `scaledRoot`, and `near` is the same t. */
  at(t: Interval, s: Interval, near?: Anchored): Interval {
    if (t.fine !== undefined) {
      return productAt(this.top, t, s)
        .div(productAt(this.bottom, t, s))
        .shift(this.magnitude);
    }
    ROOT.setTo(s);
    return setToProduct(TOP, this.top, t, near)
      .divide(setToProduct(BOTTOM, this.bottom, t, near))
      .toInterval()
      .shift(this.magnitude);
  }
}
