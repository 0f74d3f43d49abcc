import { Polynomial } from "../../../algebra/field/polynomial.js";
import { Ball } from "../../../arithmetic/ball.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { type Anchored, setToPolynomial } from "./anchor.js";

/**
 * Notation, as in the paper: a Weierstrass curve is s² = p(t) with p square-free. A rational curve has no p and no s.
 * A form is a + b·s with polynomials a and b in t.
 */
export class Form {
  static readonly ZERO = Form.of(Polynomial.ZERO);
  static readonly ONE = Form.of(Polynomial.ONE);

  private knownNorm: Polynomial | undefined = undefined;
  private knownFactors: readonly Polynomial[] | undefined = undefined;

  /** `p` may be left out if b is zero. `factorNorm` may give the norm as a product, more quickly than expanding it. */
  constructor(
    readonly a: Polynomial,
    readonly b: Polynomial,
    readonly p: Polynomial | undefined,
    private readonly factorNorm?: () => readonly Polynomial[],
  ) {}

  static of(a: Polynomial): Form {
    return new Form(a, Polynomial.ZERO, undefined);
  }

  /** Needs a p that is no square. */
  isZero(): boolean {
    return this.a.isZero() && this.b.isZero();
  }

  add(other: Form): Form {
    return new Form(this.a.add(other.a), this.b.add(other.b), this.p ?? other.p);
  }

  sub(other: Form): Form {
    return new Form(this.a.sub(other.a), this.b.sub(other.b), this.p ?? other.p);
  }

  scale(factor: Rational | bigint): Form {
    return new Form(this.a.scale(factor), this.b.scale(factor), this.p);
  }

  times(factor: Polynomial): Form {
    return new Form(this.a.mul(factor), this.b.mul(factor), this.p);
  }

  /** Needs a divisor of both a and b. */
  over(divisor: Polynomial): Form {
    return divisor === Polynomial.ONE ? this : new Form(this.a.div(divisor), this.b.div(divisor), this.p);
  }

  mul(other: Form): Form {
    if (other.b.isZero()) return this.times(other.a);
    if (this.b.isZero()) return other.times(this.a);
    const a = this.a.mul(other.a).add(this.b.mul(other.b).mul(this.p as Polynomial));
    return new Form(a, this.a.mul(other.b).add(this.b.mul(other.a)), this.p);
  }

  /** The same form at −s. */
  conjugate(): Form {
    return new Form(this.a, this.b.neg(), this.p);
  }

  /** a² − b²·p. */
  norm(): Polynomial {
    this.knownNorm ??= this.a.mul(this.a).sub(this.b.mul(this.b).mul(this.p ?? Polynomial.ZERO));
    return this.knownNorm;
  }

  /** Polynomials whose product is the norm. */
  normFactors(): readonly Polynomial[] {
    this.knownFactors ??= this.factorNorm?.() ?? [this.norm()];
    return this.knownFactors;
  }

  /** The power of two by which `scaledAt` divides. */
  get magnitude(): number {
    if (this.b.isZero()) return this.a.enclosure.magnitude;
    const second = this.b.enclosure.magnitude + (this.p as Polynomial).enclosure.magnitude / 2;
    return this.a.isZero() ? second : Math.max(this.a.enclosure.magnitude, second);
  }

  /** By how many bits the scale of a exceeds that of b·s. */
  get excess(): number {
    if (this.a.isZero() || this.b.isZero()) return 0;
    return this.a.enclosure.magnitude - this.b.enclosure.magnitude - (this.p as Polynomial).enclosure.magnitude / 2;
  }

  /** Encloses the value over 2^magnitude. `s` comes from `scaledRoot`. */
  scaledAt(t: Interval, s: Interval): Interval {
    const { a, b } = this;
    if (b.isZero()) return a.enclosure.scaledAt(t);
    const second = b.enclosure.scaledAt(t).mul(s);
    if (a.isZero()) return second;
    const first = a.enclosure.scaledAt(t);
    const { excess } = this;
    return excess > 0 ? first.add(second.shift(-excess)) : first.shift(excess).add(second);
  }

  /** The derivation D = 2s·d/dt, which keeps forms free of denominators. On a rational curve, D = d/dt. */
  derive(p: Polynomial | undefined): Form {
    if (p === undefined) return Form.of(this.a.derivative());
    const a = this.b.derivative().mul(p).scale(2n).add(this.b.mul(p.derivative()));
    return new Form(a, this.a.derivative().scale(2n), p);
  }
}

const SQUARE = new Ball();

/** s = sheet·√p(t), scaled as forms expect it. `near` is the same t. */
export function scaledRoot(p: Polynomial | undefined, t: Interval, sheet: number, near?: Anchored): Interval {
  if (p === undefined) return Interval.ZERO;
  const square = t.fine === undefined ? setToPolynomial(SQUARE, p, t, near).toInterval() : p.enclosure.scaledAt(t);
  return square.sqrt().signed(sheet);
}
