import { bitBound, type Sign } from "../../arithmetic/integer.js";
import { DOUBLE, down, Interval, nextPrecision, untilDecided, up } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { holding } from "../../support/snapshot.js";
import { combined, type Quotient, rootOfQuotient, wholeQuotient } from "./identity.js";
import type { Exact } from "./tower.js";
import * as tower from "./tower.js";

/** A number that is not the result of arithmetic. */
export interface Definition {
  /** Shrinks to the number as the precision grows. */
  enclose(precision: number): Interval;
  exact(): Exact;
}

type Operation = "fraction" | "add" | "sub" | "mul" | "div" | "sqrt" | Definition;

/** The precision up to which enclosures are tried before exact arithmetic, by what that would have to handle. */
const FRACTIONS = DOUBLE;
const SQUARE_ROOTS = 112;
const ANY_ROOTS = 447;
const DEAR_ROOTS = 448;

const SAFE = Number.MAX_SAFE_INTEGER;

function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = second;
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/**
 * A real algebraic number that remembers how it was computed. It is known at once within two doubles; longer
 * enclosures and the exact value are worked out only for a question that needs them. Fractions whose two parts stay
 * below 2^53, as most of a drawing's do, are computed exactly in doubles.
 */
export class Real {
  static readonly ZERO: Real = new Real(0, 0, 0, 1, "fraction", undefined, undefined, FRACTIONS);
  static readonly ONE: Real = new Real(1, 1, 1, 1, "fraction", undefined, undefined, FRACTIONS);
  static readonly TWO = Real.ratio(2, 1);
  static readonly HALF = Real.ratio(1, 2);

  private fine: Interval | undefined = undefined;
  private finePrecision = 0;
  private coarse: Interval | undefined = undefined;
  private value: Exact | undefined = undefined;

  /** If `bottom` is not 0, the number is top/bottom, perhaps not in lowest terms. */
  private constructor(
    public lo: number,
    public hi: number,
    private top: number,
    private bottom: number,
    private operation: Operation,
    private readonly left: Real | undefined,
    private readonly right: Real | undefined,
    private patience: number,
  ) {}

  /** For safe integers, the second positive. */
  static ratio(top: number, bottom: number): Real {
    if (top === 0) return Real.ZERO;
    if (top === bottom) return Real.ONE;
    const value = top / bottom;
    const isExact = bottom < 2 ** 30 && (bottom & (bottom - 1)) === 0;
    const lo = isExact ? value : down(value);
    const hi = isExact ? value : up(value);
    return new Real(lo, hi, top, bottom, "fraction", undefined, undefined, FRACTIONS);
  }

  static of(fraction: Rational): Real {
    const top = Number(fraction.numerator);
    const bottom = Number(fraction.denominator);
    if (Math.abs(top) <= SAFE && bottom <= SAFE) return Real.ratio(top, bottom);
    const enclose = (precision: number): Interval =>
      Interval.fraction(fraction.numerator, fraction.denominator, precision);
    // Each of the three roundings is within half a unit in the last place, and `up` adds a whole one.
    const quotient = top / bottom;
    const isNormal = Number.isFinite(top) && Number.isFinite(bottom);
    const { lo, hi } = isNormal ? { lo: down(down(quotient)), hi: up(up(quotient)) } : enclose(DOUBLE);
    const real = new Real(lo, hi, 0, 0, { enclose, exact: () => fraction }, undefined, undefined, FRACTIONS);
    real.value = fraction;
    return real;
  }

  /** For a number of about the size of 1. It is sharpened at once if doubles do badly, since all that follows gains. */
  static defined(definition: Definition, isDear = false): Real {
    const { lo, hi } = definition.enclose(DOUBLE);
    const real = new Real(lo, hi, 0, 0, definition, undefined, undefined, isDear ? DEAR_ROOTS : ANY_ROOTS);
    if (hi - lo > 2 ** -26) real.enclose(112);
    return real;
  }

  /** Whether its exact value may take long to find. Identities are then tried with such numbers as unknowns. */
  get isDear(): boolean {
    return this.patience === DEAR_ROOTS;
  }

  /** Whether it is known to be made of fractions and square roots. */
  get hasOnlySquareRoots(): boolean {
    return this.patience <= SQUARE_ROOTS;
  }

  /** The same number, as an unknown of its own in identities. */
  asUnknown(): Real {
    return new Real(this.lo, this.hi, 0, 0, this, undefined, undefined, DEAR_ROOTS);
  }

  private asQuotient(known: Map<Real, Quotient | undefined>): Quotient | undefined {
    if (!this.isDear) return wholeQuotient(this.exact());
    if (known.has(this)) return known.get(this);
    const { operation } = this;
    const left = this.left?.asQuotient(known);
    const right = left && this.right?.asQuotient(known);
    let quotient: Quotient | undefined;
    if (typeof operation !== "string")
      quotient = wholeQuotient(tower.unknownOf(holding([this], (precision) => this.enclose(precision))));
    else if (operation === "sqrt") quotient = left && rootOfQuotient(left);
    else if (operation !== "fraction") quotient = left && right && combined(operation, left, right);
    known.set(this, quotient);
    return quotient;
  }

  private isZero(): boolean {
    const quotient = this.isDear ? this.asQuotient(new Map()) : undefined;
    return (quotient !== undefined && tower.vanishesIdentically(quotient.top)) || tower.isZero(this.exact());
  }

  private result(operation: Operation, other: Real, lo: number, hi: number): Real {
    return new Real(down(lo), up(hi), 0, 0, operation, this, other, Math.max(this.patience, other.patience));
  }

  /** Whether it is known to be 0 without any work. */
  isPlainZero(): boolean {
    return this.bottom !== 0 && this.top === 0;
  }

  /** this + sign·other, if that is a small fraction. A rounded product or sum is unsafe whenever the true one is. */
  private smallSum(other: Real, sign: number): Real | undefined {
    const mine = this.bottom;
    const theirs = other.bottom;
    if (mine === 0 || theirs === 0) return undefined;
    const bottom = mine === theirs || theirs === 1 ? mine : (mine / smallGcd(mine, theirs)) * theirs;
    const first = this.top * (bottom / mine);
    const second = sign * other.top * (bottom / theirs);
    return bottom <= SAFE && Math.abs(first) + Math.abs(second) <= SAFE
      ? Real.ratio(first + second, bottom)
      : undefined;
  }

  add(other: Real): Real {
    if (other.isPlainZero()) return this;
    if (this.isPlainZero()) return other;
    return this.smallSum(other, 1) ?? this.result("add", other, this.lo + other.lo, this.hi + other.hi);
  }

  sub(other: Real): Real {
    if (other.isPlainZero()) return this;
    if (other === this) return Real.ZERO;
    return this.smallSum(other, -1) ?? this.result("sub", other, this.lo - other.hi, this.hi - other.lo);
  }

  neg(): Real {
    if (this.bottom !== 0) return this.top === 0 ? this : Real.ratio(-this.top, this.bottom);
    return new Real(-this.hi, -this.lo, 0, 0, "sub", Real.ZERO, this, this.patience);
  }

  /** Times a safe integer. */
  times(whole: number): Real {
    if (whole === 1) return this;
    if (whole === -1) return this.neg();
    return this.bottom !== 0 && Math.abs(this.top * whole) <= SAFE
      ? Real.ratio(this.top * whole, this.bottom)
      : this.mul(Real.ratio(whole, 1));
  }

  mul(other: Real): Real {
    if (this.isPlainZero() || other === Real.ONE) return this;
    if (other.isPlainZero() || this === Real.ONE) return other;
    const top = this.top * other.top;
    const bottom = this.bottom * other.bottom;
    if (bottom !== 0 && bottom <= SAFE && Math.abs(top) <= SAFE) return Real.ratio(top, bottom);
    const a = this.lo * other.lo;
    const b = this.lo * other.hi;
    const c = this.hi * other.lo;
    const d = this.hi * other.hi;
    return this.result("mul", other, Math.min(a, b, c, d), Math.max(a, b, c, d));
  }

  /** Needs other ≠ 0. */
  div(other: Real): Real {
    if (this.isPlainZero() || other === Real.ONE) return this;
    const top = this.top * other.bottom * Math.sign(other.top);
    const bottom = this.bottom * Math.abs(other.top);
    if (bottom !== 0 && bottom <= SAFE && Math.abs(top) <= SAFE) {
      const common = smallGcd(top, bottom);
      return Real.ratio(top / common, bottom / common);
    }
    if (other.sign() === 0) throw new RangeError("a division by zero");
    if (other.lo <= 0 && other.hi >= 0) return this.result("div", other, Number.NaN, Number.NaN);
    const a = this.lo / other.lo;
    const b = this.lo / other.hi;
    const c = this.hi / other.lo;
    const d = this.hi / other.hi;
    return this.result("div", other, Math.min(a, b, c, d), Math.max(a, b, c, d));
  }

  /** Needs this ≥ 0. */
  sqrt(): Real {
    if (this.bottom !== 0) {
      const common = smallGcd(this.top, this.bottom);
      const top = Math.round(Math.sqrt(this.top / common));
      const bottom = Math.round(Math.sqrt(this.bottom / common));
      if (top * top === this.top / common && bottom * bottom === this.bottom / common) return Real.ratio(top, bottom);
    }
    const { lo, hi } = new Interval(this.lo, this.hi, undefined).sqrt();
    return new Real(lo, hi, 0, 0, "sqrt", this, undefined, Math.max(this.patience, SQUARE_ROOTS));
  }

  /** A double at or next to it. It proves nothing. */
  approximate(): number {
    return this.bottom === 0 ? this.lo / 2 + this.hi / 2 : this.top / this.bottom;
  }

  /** Whether `approximate` is the double nearest to it. */
  isSmallFraction(): boolean {
    return this.bottom !== 0;
  }

  /** Whether it is known to be a decimal of at most 15 digits, which its nearest double prints as. */
  isShortDecimal(): boolean {
    return this.bottom !== 0 && 1e8 % this.bottom === 0 && Math.abs(this.top) < 1e7 * this.bottom;
  }

  /** The nearest double, if the number is known to be a decimal fraction, as a drawing's own numbers are. */
  asDecimal(): number | undefined {
    if (this.isShortDecimal()) return this.top / this.bottom;
    if (this.bottom !== 0) {
      let rest = this.bottom / smallGcd(this.top, this.bottom);
      while (rest % 2 === 0) rest /= 2;
      while (rest % 5 === 0) rest /= 5;
      return rest === 1 ? this.top / this.bottom : undefined;
    }
    if (!(this.value instanceof Rational)) return undefined;
    const { denominator } = this.value;
    return 10n ** BigInt(bitBound(denominator)) % denominator === 0n ? this.enclose(112).approximate() : undefined;
  }

  /** An enclosure to compute with at `precision`. Cancellation may have taken any number of its bits. */
  enclose(precision: number): Interval {
    if (precision === DOUBLE) {
      this.coarse ??= new Interval(this.lo, this.hi, undefined);
      return this.coarse;
    }
    if (this.fine === undefined || this.finePrecision < precision) {
      this.fine = this.computed(precision).withPrecision(precision);
      this.finePrecision = precision;
      this.coarse = undefined;
      this.lo = Math.max(this.lo, this.fine.lo);
      this.hi = Math.min(this.hi, this.fine.hi);
    }
    return this.fine.withPrecision(precision);
  }

  private computed(precision: number): Interval {
    const { operation } = this;
    if (operation === "fraction") return Interval.fraction(BigInt(this.top), BigInt(this.bottom), precision);
    if (typeof operation !== "string") return operation.enclose(precision);
    const left = (this.left as Real).enclose(precision);
    return operation === "sqrt" ? left.sqrt() : left[operation]((this.right as Real).enclose(precision));
  }

  exact(): Exact {
    if (this.value !== undefined) return this.value;
    const value = this.computedExactly();
    if (value instanceof Rational && this.bottom === 0) this.become(Real.of(value));
    this.value = value;
    return value;
  }

  private computedExactly(): Exact {
    const { operation } = this;
    if (operation === "fraction") return Rational.of(BigInt(this.top), BigInt(this.bottom));
    if (typeof operation !== "string") return operation.exact();
    const left = (this.left as Real).exact();
    if (operation === "sqrt") return tower.squareRoot(left);
    const right = (this.right as Real).exact();
    if (operation === "add" || operation === "sub")
      return tower.add(left, operation === "add" ? right : tower.negate(right));
    return tower.multiply(left, operation === "mul" ? right : tower.invert(right));
  }

  private become(fraction: Real): void {
    [this.lo, this.hi, this.top, this.bottom] = [fraction.lo, fraction.hi, fraction.top, fraction.bottom];
    [this.operation, this.patience] = [fraction.operation, FRACTIONS];
    [this.coarse, this.fine, this.value] = [undefined, undefined, fraction.value];
  }

  /** Exact: zero means zero. */
  sign(): Sign {
    if (this.lo > 0) return 1;
    if (this.hi < 0) return -1;
    if (this.bottom !== 0) return 0;
    for (let precision = DOUBLE; precision < this.patience; ) {
      precision = nextPrecision(precision);
      const sign = this.enclose(precision).sign();
      if (sign !== undefined) return sign;
    }
    if (!this.isZero()) return untilDecided((precision) => this.enclose(precision).sign());
    this.become(Real.ZERO);
    return 0;
  }

  /** The sign, unless that takes long enclosures or the algebra of a polynomial's root. */
  cheapSign(): Sign | undefined {
    if (this.lo > 0 || this.hi < 0 || this.patience < ANY_ROOTS) return this.sign();
    return this.enclose(112).sign() ?? this.enclose(224).sign();
  }

  /** Exact. */
  compare(other: Real): Sign {
    if (this.hi < other.lo) return -1;
    if (this.bottom !== 0 && this.bottom === other.bottom && this.top === other.top) return 0;
    return other.hi < this.lo ? 1 : this.sub(other).sign();
  }
}
