import { Complex } from "./complex.js";
import { Interval } from "./interval.js";

/** Covers the roundings in a radius's own sums, products and square roots of positive numbers. */
const SLACK = 1 + 1e-12;
/** Above the square root of any underflow. */
const FLOOR = 1e-140;

function sizeOf(re: number, im: number): number {
  return Math.sqrt(re * re + im * im) * SLACK + FLOOR;
}

/**
 * A disc in doubles that is sure to contain some complex number. Unlike a rectangle, it does not grow when it is turned.
 * The centre of a sum, product, reciprocal or square root is off by less than 8·2^-53 of its size. After an overflow
 * the radius is infinite or NaN, and every test fails.
 */
export class Disc {
  /** At least the size of the centre. */
  readonly size: number;
  readonly radius: number;

  /** `spread` need not allow for the rounding of the centre. */
  constructor(
    readonly re: number,
    readonly im: number,
    spread: number,
  ) {
    this.size = sizeOf(re, im);
    this.radius = (spread + 4 * Number.EPSILON * this.size + FLOOR) * SLACK;
  }

  /** At most the size of any of its numbers. It may be negative. */
  get least(): number {
    return this.size / (SLACK * SLACK * SLACK) - (this.radius + 2 * FLOOR) * SLACK;
  }

  add(other: Disc): Disc {
    return new Disc(this.re + other.re, this.im + other.im, this.radius + other.radius);
  }

  sub(other: Disc): Disc {
    return new Disc(this.re - other.re, this.im - other.im, this.radius + other.radius);
  }

  neg(): Disc {
    return new Disc(-this.re, -this.im, this.radius);
  }

  mul({ re, im, size, radius }: Disc): Disc {
    const spread = this.size * radius + (size + radius) * this.radius;
    return new Disc(this.re * re - this.im * im, this.re * im + this.im * re, spread);
  }

  /** |1/z − 1/c| = |z − c|/(|z|·|c|). */
  reciprocal(): Disc {
    const { re, im, least } = this;
    const square = re * re + im * im;
    const isSafe = least > 1e-100 && this.size < 1e100;
    return new Disc(re / square, -im / square, isSafe ? this.radius / least / least : Number.POSITIVE_INFINITY);
  }

  /**
   * One branch of the square root, for a disc without 0. On it |√z − √c| = |z − c|/|√z + √c|, and the two roots are
   * less than a right angle apart, so that divisor is at least √|c|.
   */
  sqrt(): Disc {
    const { re, im, least } = this;
    const main = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
    const other = im / (2 * main);
    const spread = least > 1e-100 ? this.radius / Math.sqrt(least) : Number.POSITIVE_INFINITY;
    return re >= 0 ? new Disc(main, other, spread) : new Disc(other, main, spread);
  }

  /** Holds both square roots of all its numbers. */
  bothRoots(): Disc {
    return new Disc(0, 0, Math.sqrt(this.size + this.radius));
  }

  widened(margin: number): Disc {
    return new Disc(this.re, this.im, this.radius + margin);
  }

  hasRealPart(): boolean {
    return Math.abs(this.re) > this.radius;
  }

  hasImaginaryPart(): boolean {
    return Math.abs(this.im) > this.radius;
  }

  toComplex(): Complex {
    return new Complex(Interval.ball(this.re, this.radius), Interval.ball(this.im, this.radius));
  }
}

/** A function on a disc: its value at the centre, and its values and derivatives all over it. */
export interface Jet {
  readonly centre: Disc;
  readonly range: Disc;
  readonly slope: Disc;
}

/**
 * The jet of Σ cᵢ·tⁱ within `reach` of x + iy, where each cᵢ is within 2^-51 of itself and FLOOR of its double. Taylor's
 * coefficients come from n products and n + 1 sums each, so each is off by less than (2n + 4)·2^-52 of that of the
 * polynomial M with the coefficients' sizes. Over the disc those errors sum to M, and for the derivative to M′.
 */
export function jetOf(coefficients: readonly number[], x: number, y: number, reach: number): Jet {
  const count = Math.max(coefficients.length, 2);
  const re = new Array<number>(count).fill(0);
  const im = new Array<number>(count).fill(0);
  const far = sizeOf(x, y) + reach;
  let majorant = 0;
  let majorantSlope = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    re[i] = coefficients[i];
    majorantSlope = majorantSlope * far + majorant;
    majorant = majorant * far + Math.abs(coefficients[i]) + FLOOR / Number.EPSILON;
  }
  for (let done = 0; done < count - 1; done++) {
    for (let i = count - 2; i >= done; i--) {
      re[i] += re[i + 1] * x - im[i + 1] * y;
      im[i] += re[i + 1] * y + im[i + 1] * x;
    }
  }
  let tail = 0;
  let tailSlope = 0;
  for (let k = count - 1; k >= 2; k--) {
    const size = sizeOf(re[k], im[k]);
    tail = (tail + size) * reach;
    tailSlope = (tailSlope + k * size) * reach;
  }
  const rounding = (2 * count + 4) * Number.EPSILON;
  const centre = new Disc(re[0], im[0], rounding * majorant);
  const range = centre.widened((sizeOf(re[1], im[1]) + tail) * reach);
  return { centre, range, slope: new Disc(re[1], im[1], tailSlope + rounding * majorantSlope) };
}
