import { Ball } from "../arithmetic/ball.js";
import { Interval } from "../arithmetic/interval.js";
import type { Form } from "./form.js";

function productAt(factors: readonly Form[], t: Interval, s: Interval): Interval {
  if (factors.length === 0) return Interval.ONE;
  let product = factors[0].scaledAt(t, s);
  for (let i = 1; i < factors.length; i++) product = product.mul(factors[i].scaledAt(t, s));
  return product;
}

const [TOP, BOTTOM, ROOT, FACTOR, TERM] = Array.from({ length: 5 }, () => new Ball());

/** Sets `product` to that of forms whose polynomials are not scaled. ROOT holds s. */
function setToProduct(product: Ball, factors: readonly Form[], t: Interval): Ball {
  if (factors.length === 0) return product.setTo(Interval.ONE);
  for (let i = 0; i < factors.length; i++) {
    const { a, b } = factors[i];
    const factor = (i === 0 ? product : FACTOR).setToValue(a.enclosure.doubles, t);
    if (!b.isZero()) factor.add(TERM.setToValue(b.enclosure.doubles, t).multiply(ROOT));
    if (i > 0) product.multiply(factor);
  }
  return product;
}

function isUnscaled({ a, b, p }: Form): boolean {
  return a.enclosure.magnitude === 0 && (b.isZero() || (b.enclosure.magnitude === 0 && p?.enclosure.magnitude === 0));
}

/** A product of forms over another, not in lowest terms: the shape in which functions are evaluated. */
export class Quotient {
  private readonly magnitude: number;
  private readonly isUnscaled: boolean;

  constructor(
    readonly top: readonly Form[],
    readonly bottom: readonly Form[],
  ) {
    const total = (factors: readonly Form[]): number => factors.reduce((sum, form) => sum + form.magnitude, 0);
    this.isUnscaled = top.every(isUnscaled) && bottom.every(isUnscaled);
    this.magnitude = this.isUnscaled ? 0 : total(top) - total(bottom);
  }

  isZero(): boolean {
    return this.top.some((form) => form.isZero());
  }

  /** The whole line if a denominator may vanish. `s` comes from `scaledRoot`. */
  at(t: Interval, s: Interval): Interval {
    if (t.fine === undefined && this.isUnscaled) {
      ROOT.setTo(s);
      return setToProduct(TOP, this.top, t)
        .divide(setToProduct(BOTTOM, this.bottom, t))
        .toInterval();
    }
    return productAt(this.top, t, s)
      .div(productAt(this.bottom, t, s))
      .shift(this.magnitude);
  }
}
