import { Interval } from "./interval.js";

/** A rectangle that is sure to contain some complex number. */
export class Complex {
  static readonly ZERO = Complex.real(Interval.ZERO);

  constructor(
    readonly re: Interval,
    readonly im: Interval,
  ) {}

  static real(value: Interval): Complex {
    return new Complex(value, Interval.ZERO);
  }

  add(other: Complex): Complex {
    return new Complex(this.re.add(other.re), this.im.add(other.im));
  }

  sub(other: Complex): Complex {
    return new Complex(this.re.sub(other.re), this.im.sub(other.im));
  }

  mul(other: Complex): Complex {
    const re = this.re.mul(other.re).sub(this.im.mul(other.im));
    return new Complex(re, this.re.mul(other.im).add(this.im.mul(other.re)));
  }

  /** The whole plane if the divisor may be zero. */
  div(other: Complex): Complex {
    const { re, im } = this.mul(other.conjugate());
    const size = other.squaredSize();
    return new Complex(re.div(size), im.div(size));
  }

  conjugate(): Complex {
    return new Complex(this.re, this.im.neg());
  }

  signed(sign: number): Complex {
    return new Complex(this.re.signed(sign), this.im.signed(sign));
  }

  /** Times 2^bits. */
  shift(bits: number): Complex {
    return new Complex(this.re.shift(bits), this.im.shift(bits));
  }

  squaredSize(): Interval {
    return this.re.mul(this.re).add(this.im.mul(this.im));
  }

  /** The square root with a positive real part, or else the one with a positive imaginary part. */
  sqrt(byRealPart: boolean): Complex {
    const size = this.squaredSize().sqrt();
    const main = (byRealPart ? size.add(this.re) : size.sub(this.re)).shift(-1).sqrt();
    const other = this.im.div(main.shift(1));
    return byRealPart ? new Complex(main, other) : new Complex(other, main);
  }

  isBounded(): boolean {
    return this.re.isBounded() && this.im.isBounded();
  }

  isNonZero(): boolean {
    return this.re.sign() !== undefined || this.im.sign() !== undefined;
  }

  overlaps(other: Complex): boolean {
    return this.re.overlaps(other.re) && this.im.overlaps(other.im);
  }

  withPrecision(precision: number): Complex {
    return new Complex(this.re.withPrecision(precision), this.im.withPrecision(precision));
  }

  /** A point at or next to the middle of a bounded rectangle, to compute with at `precision`. */
  middle(precision: number): Complex {
    return new Complex(this.re.middle(), this.im.middle()).withPrecision(precision);
  }

  /** With `radius` added on every side. */
  widened(radius: Interval): Complex {
    const margin = radius.hull(radius.neg());
    return new Complex(this.re.add(margin), this.im.add(margin));
  }

  /** An e with both parts at most 2^e in size. */
  sizeExponent(): number {
    return Math.max(this.re.sizeExponent(), this.im.sizeExponent());
  }
}
