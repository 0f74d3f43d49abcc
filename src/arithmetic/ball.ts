import { powerOfTwo } from "./dyadic-range.js";
import { Interval, TINY } from "./interval.js";

/** Covers the rounding of a radius's own few sums and products of positive numbers, for any degree below 2^20. */
const SLACK = 1 + 1e-8;

const BLUR = 2 ** -45;

/**
 * An enclosure in doubles, as a centre and a radius, that is changed in place: the inner loops allocate nothing.
 * Each operation adds 2^-52 of its centre for its rounding, and TINY for underflow. Overflow leaves it unbounded.
 */
export class Ball {
  private centre = 0.5;
  private radius = 0.5;

  /**
   * Becomes Σ cᵢ·tⁱ, where each cᵢ is within 2^-51·|cᵢ| + TINY of its double.
   *
   * Horner's rule at the centre m computes sums hᵢ. Each step rounds a product and a sum, and its coefficient is off
   * as above; all three are multiplied by mⁱ later on. With u = 2^-53 the error is at most
   * Σ |m|ⁱ·(u·|m·hᵢ₊₁| + u·|hᵢ| + 4u·|cᵢ| + TINY) ≤ 2u·Σ |m|ⁱ·(|hᵢ| + 2|cᵢ|) + TINY·Σ |m|ⁱ.
   * Moving t by the radius r adds at most r·Σ i·|cᵢ|·Rⁱ⁻¹, where R ≥ |t|.
   */
  setToValue(coefficients: readonly number[], t: Interval): this {
    const centre = t.lo === t.hi ? t.lo : t.lo / 2 + t.hi / 2;
    const reach = Math.max(-t.lo, t.hi);
    let value = 0;
    let rounding = 0;
    let size = 0;
    let slope = 0;
    for (let i = coefficients.length - 1; i >= 0; i--) {
      const weight = Math.abs(coefficients[i]) + TINY / Number.EPSILON;
      value = value * centre + coefficients[i];
      rounding = rounding * reach + (Math.abs(value) + 2 * weight);
      slope = slope * reach + size;
      size = size * reach + weight;
    }
    const spread = t.lo === t.hi ? 0 : Math.max(centre - t.lo, t.hi - centre) * slope;
    this.centre = value;
    this.radius = (rounding * Number.EPSILON + spread) * SLACK;
    return this;
  }

  setTo({ lo, hi }: Interval): this {
    this.centre = lo / 2 + hi / 2;
    this.radius = Math.max(this.centre - lo, hi - this.centre) * SLACK;
    return this;
  }

  /** Whether rounding has taken more than a few of its bits. */
  isBlurred(): boolean {
    return this.radius > Math.abs(this.centre) * BLUR;
  }

  setToCopy({ centre, radius }: Ball): this {
    this.centre = centre;
    this.radius = radius;
    return this;
  }

  /** Divides by 2^bits, for bits ≥ 0. */
  shrink(bits: number): this {
    if (bits > 1000) return this.shrink(1000).shrink(bits - 1000);
    const factor = powerOfTwo(-bits);
    return this.roundedTo(this.centre * factor, this.radius * factor);
  }

  add(other: Ball): this {
    return this.roundedTo(this.centre + other.centre, this.radius + other.radius);
  }

  multiply({ centre, radius }: Ball): this {
    const spread = Math.abs(this.centre) * radius + (Math.abs(centre) + radius) * this.radius;
    return this.roundedTo(this.centre * centre, spread);
  }

  /** For x = m + e and y = n + f, x/y − m/n = (e − f·m/n)/y. */
  divide({ centre, radius }: Ball): this {
    const least = Math.abs(centre) - radius;
    const quotient = this.centre / centre;
    const spread = (this.radius + (Math.abs(quotient) + TINY) * radius + TINY) / least;
    return this.roundedTo(quotient, least > 0 ? spread : Number.POSITIVE_INFINITY);
  }

  toInterval(): Interval {
    return Interval.ball(this.centre, this.radius);
  }

  private roundedTo(centre: number, spread: number): this {
    this.centre = centre;
    this.radius = (spread + Math.abs(centre) * Number.EPSILON + TINY) * SLACK;
    return this;
  }
}
