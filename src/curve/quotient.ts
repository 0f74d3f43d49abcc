import { Interval } from "../arithmetic/interval.js";
import type { Form } from "./form.js";

function productAt(factors: readonly Form[], t: Interval, s: Interval): Interval {
  if (factors.length === 0) return Interval.ONE;
  let product = factors[0].scaledAt(t, s);
  for (let i = 1; i < factors.length; i++) product = product.mul(factors[i].scaledAt(t, s));
  return product;
}

/** A product of forms over another, not in lowest terms: the shape in which functions are evaluated. */
export class Quotient {
  private readonly magnitude: number;

  constructor(
    readonly top: readonly Form[],
    readonly bottom: readonly Form[],
  ) {
    const total = (factors: readonly Form[]): number => factors.reduce((sum, form) => sum + form.magnitude, 0);
    this.magnitude = total(top) - total(bottom);
  }

  isZero(): boolean {
    return this.top.some((form) => form.isZero());
  }

  /** The whole line if a denominator may vanish. `s` comes from `scaledRoot`. */
  at(t: Interval, s: Interval): Interval {
    return productAt(this.top, t, s)
      .div(productAt(this.bottom, t, s))
      .shift(this.magnitude);
  }
}
