import { between, exactCombination, toRational } from "../../arithmetic/exact.js";
import { bitBound, type Sign, signOf } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { Evaluator } from "../enclosure/evaluator.js";
import { integerGcd, squareFreePart } from "../integer/integer-gcd.js";
import { homogeneousValue, type IntegerPolynomial, quotient } from "../integer/integer-polynomial.js";
import { isolate } from "./isolate.js";

interface Split {
  /** Undefined if they are coprime. */
  readonly common: Evaluator | undefined;
  rest(): Evaluator;
}

/** The roots of one polynomial are asked the same questions, so they share the gcds for as long as it lives. */
const SPLITS = new WeakMap<Evaluator, Map<IntegerPolynomial, Split>>();

function splitOf(f: Evaluator, g: IntegerPolynomial): Split {
  const known = SPLITS.get(f) ?? new Map<IntegerPolynomial, Split>();
  let split = known.get(g);
  if (split === undefined) {
    const gcd = integerGcd(f.coefficients, g);
    let [common, rest]: (Evaluator | undefined)[] = [];
    if (gcd.length > 1) common = gcd.length === f.coefficients.length ? f : new Evaluator(gcd);
    split = { common, rest: () => (rest ??= new Evaluator(quotient(f.coefficients, gcd))) };
    SPLITS.set(f, known.set(g, split));
  }
  return split;
}

/** A real algebraic number. It narrows its own bracket and lowers its own degree as questions are asked of it. */
export class RealRoot {
  private readonly vanishing = new Map<IntegerPolynomial, boolean>();
  /** The next secant step tries to shrink the bracket by this many bits. */
  private boldness = 4;
  /** Bits for what cancels when f is evaluated near the root. Within a cluster of roots that is many. */
  private guardBits = 64;

  /** `bracket` holds one root of f, a simple one, and its ends are no roots; or it is the root itself. */
  private constructor(
    private f: Evaluator,
    private bracket: Interval,
  ) {}

  static ofRational({ numerator, denominator }: Rational): RealRoot {
    const f = new Evaluator([-numerator, denominator]);
    if ((denominator & (denominator - 1n)) !== 0n) return new RealRoot(f, Interval.WHOLE).pinnedToFraction(DOUBLE);
    return new RealRoot(f, Interval.dyadic(numerator, 1 - denominator.toString(2).length));
  }

  /** The real roots of f ≠ 0, unsorted and perhaps repeated, among them all in `windows`. f divides `multiple`. */
  static allOf(f: IntegerPolynomial, windows: readonly Interval[] = [Interval.WHOLE], multiple = f): RealRoot[] {
    const zeros = f.findIndex((coefficient) => coefficient !== 0n);
    const roots = mapped(isolate(zeros === 0 ? f : f.slice(zeros), windows), ({ f: factor, bracket }) => {
      const [constant, linear] = factor.coefficients;
      if (factor.coefficients.length === 2) return RealRoot.ofRational(Rational.of(-constant, linear));
      const root = new RealRoot(factor, bracket);
      root.enclose(DOUBLE);
      return root.snapped();
    });
    if (zeros > 0) roots.push(RealRoot.ofRational(Rational.ZERO));
    for (const root of roots) root.vanishing.set(multiple, true);
    return roots;
  }

  /** The root of f ≠ 0 that `enclose` encloses at every precision. The other roots are not sought. */
  static enclosedBy(f: IntegerPolynomial, enclose: (precision: number) => Interval): RealRoot {
    const simple = new Evaluator(squareFreePart(f));
    const [constant, linear] = simple.coefficients;
    if (simple.coefficients.length === 2) return RealRoot.ofRational(Rational.of(-constant, linear));
    return untilDecided((precision) => {
      const value = enclose(precision).withPrecision(2 * precision);
      if (!value.isBounded()) return undefined;
      const margin = Interval.dyadic(1n, Math.max(value.sizeExponent(), -precision) - precision);
      const bracket = value.add(margin.hull(margin.neg()));
      // Where it is monotone it has no second root.
      if (simple.derivative.enclose(bracket).sign() === undefined) return undefined;
      const isZero = constant === 0n && bracket.sign() === undefined;
      return isZero ? RealRoot.ofRational(Rational.ZERO) : new RealRoot(simple, bracket);
    });
  }

  /** A polynomial with this number as a simple root. */
  get polynomial(): IntegerPolynomial {
    return this.f.coefficients;
  }

  /** An interval with this number and no other root of `polynomial`. */
  get interval(): Interval {
    return this.bracket;
  }

  /** An enclosure to compute with at `precision`, with about that many right bits. */
  enclose(precision: number): Interval {
    const bits = precision === DOUBLE ? 30 : precision;
    while (!this.bracket.isPoint() && this.bracket.widthExponent() > this.bracket.sizeExponent() - bits) {
      this.narrow(bits);
    }
    return this.bracket.withPrecision(precision);
  }

  /** The number, if it is already known to be rational. */
  knownFraction(): Rational | undefined {
    return this.polynomial.length === 2 ? Rational.of(-this.polynomial[0], this.polynomial[1]) : undefined;
  }

  /** The number, if it is rational. Its denominator then divides the leading coefficient. */
  fraction(): Rational | undefined {
    if (this.polynomial.length > 2) {
      const leading = this.polynomial[this.polynomial.length - 1];
      const precision = bitBound(leading) + Math.max(0, this.bracket.sizeExponent()) + 64;
      const multiple = toRational(this.enclose(precision).mul(Interval.dyadic(leading, 0)).simplest());
      if (multiple.denominator === 1n) this.adoptIfEqual(Rational.of(multiple.numerator, leading));
    }
    return this.knownFraction();
  }

  /** Exact. */
  isRootOf(g: IntegerPolynomial): boolean {
    if (g.length <= 1) return g.length === 0;
    if (this.polynomial.length === 2) return homogeneousValue(g, -this.polynomial[0], this.polynomial[1]) === 0n;
    let answer = this.vanishing.get(g);
    if (answer === undefined) {
      answer = this.splitBy(g);
      this.vanishing.set(g, answer);
    }
    return answer;
  }

  /** Whether `isRootOf(g)` is already known to hold. */
  isKnownRootOf(g: IntegerPolynomial): boolean {
    return this.vanishing.get(g) === true;
  }

  /** Exact. Equal numbers share what they know. */
  compare(other: RealRoot): Sign {
    if (other === this) return 0;
    if (this.bracket.overlaps(other.bracket) && this.equals(other)) return 0;
    return untilDecided((precision) => {
      if (precision > DOUBLE) for (const root of [this, other]) root.enclose(precision);
      if (this.bracket.isBelow(other.bracket)) return -1;
      return other.bracket.isBelow(this.bracket) ? 1 : undefined;
    });
  }

  private equals(other: RealRoot): boolean {
    if (other.polynomial.length < this.polynomial.length) return other.equals(this);
    // The other's bracket holds one root of its polynomial, so a root of that inside the bracket is the other.
    if (!this.isRootOf(other.polynomial) || !this.liesIn(other.bracket)) return false;
    for (const [g, answer] of other.vanishing) this.vanishing.set(g, answer);
    for (const [g, answer] of this.vanishing) other.vanishing.set(g, answer);
    [other.f, other.bracket] = [this.f, this.bracket];
    return true;
  }

  private liesIn(interval: Interval): boolean {
    return this.compareToPoint(interval.lower()) >= 0 && this.compareToPoint(interval.upper()) <= 0;
  }

  private compareToPoint(point: Interval): Sign {
    if (this.bracket.isBelow(point)) return -1;
    if (point.isBelow(this.bracket)) return 1;
    const sign = this.f.signAt(point);
    if (sign === 0) return 0;
    return sign === this.f.signAt(this.bracket.lower()) ? 1 : -1;
  }

  /** Whether this is a root of g. It keeps as its polynomial the gcd with g, or else the rest. */
  private splitBy(g: IntegerPolynomial): boolean {
    const { common, rest } = splitOf(this.f, g);
    if (common === undefined || common === this.f) return common !== undefined;
    const vanishes = common.signAt(this.bracket.lower()) !== common.signAt(this.bracket.upper());
    this.f = vanishes ? common : rest();
    const fraction = this.knownFraction();
    if (fraction !== undefined) this.adoptIfEqual(fraction);
    return vanishes;
  }

  private adoptIfEqual(fraction: Rational): void {
    if (signOf(homogeneousValue(this.polynomial, fraction.numerator, fraction.denominator)) !== 0) return;
    const exact = RealRoot.ofRational(fraction);
    if (exact.liesIn(this.bracket)) [this.f, this.bracket] = [exact.f, exact.bracket];
  }

  /** Notices a root that is a short dyadic number, as so many are, since questions about those are cheap. */
  private snapped(): RealRoot {
    const guess = this.bracket.simplest();
    if (Math.abs(guess.lo) < 1e6 && Number.isInteger(guess.lo * 256)) {
      this.adoptIfEqual(Rational.of(BigInt(guess.lo * 256), 256n));
    }
    return this;
  }

  private pinnedToFraction(precision: number): RealRoot {
    const { numerator, denominator } = this.knownFraction() as Rational;
    const quotient = Interval.fraction(numerator, denominator, precision);
    const isUsable = quotient.isBounded() && quotient.sign() !== undefined;
    this.bracket = isUsable ? quotient : Interval.fraction(numerator, denominator, 64);
    return this;
  }

  /** One step of quadratic interval refinement: a bold secant step, or else a bisection. */
  private narrow(goal: number): void {
    checkDeadline();
    if (this.polynomial.length === 2) {
      this.pinnedToFraction(goal + 8);
      return;
    }
    const known = this.bracket.sizeExponent() - this.bracket.widthExponent();
    if (this.narrowByNewton(known, goal)) return;
    const [lo, hi] = [this.bracket.lower(), this.bracket.upper()];
    const gain = Math.min(Math.max(this.boldness, this.boldness > 2 ? known - 10 : 0), goal - known + 4);
    const precision = Math.max(known, 0) + gain + this.guardBits + this.polynomial.length;
    const [atLo, atHi] = mapped([lo, hi], (end) => this.f.enclose(end.withPrecision(precision)));
    const rise = atHi.sub(atLo);
    if (rise.widthExponent() > rise.sizeExponent() - gain - 4) {
      this.guardBits *= 2;
      return;
    }
    const secant = lo.sub(atLo.mul(hi.withPrecision(precision).sub(lo)).div(rise));
    const signBelow = atLo.sign() ?? this.f.signAt(lo, 2 * precision);
    let trials: Interval[] = [];
    if (secant.isBounded()) {
      const radius = Interval.dyadic(1n, this.bracket.widthExponent() - gain - 1);
      const around = (factor: number): Interval => exactCombination([1, factor], [secant.middle(), radius]);
      trials = [around(-1).hull(around(-0.5)).simplest(), around(0.5).hull(around(1)).simplest()];
    }
    for (const trial of trials) this.cutAt(trial, signBelow, precision);
    if (this.bracket.sizeExponent() - this.bracket.widthExponent() >= known + gain - 1 && gain > 1) {
      this.boldness = 2 * gain;
    } else if (!this.bracket.isPoint()) {
      this.boldness = Math.max(2, this.boldness >> 1);
      this.cutAt(between(this.bracket.lower(), this.bracket.upper()), signBelow, precision);
    }
  }

  /**
   * The interval Newton step with a derivative in doubles. It gains only as many bits as that has, but takes one
   * evaluation. Doubles round strictly outward, so the new ends are no roots. False if it is of little use.
   */
  private narrowByNewton(known: number, goal: number): boolean {
    if (known < 30) return false;
    const { f, bracket } = this;
    const slope = f.derivative.enclose(bracket.coarse()).shift(f.derivative.magnitude - f.magnitude);
    const gain = slope.sizeExponent() - slope.widthExponent();
    if (!(gain > 16 && goal - known < 4 * gain)) return false;
    const middle = bracket.middle();
    const precision = known + gain + 8;
    const value =
      middle.fine === undefined ? f.encloseTightly(middle.lo) : f.enclose(middle.withPrecision(precision + 56 - gain));
    const step = value.coarse().div(slope);
    if (!(step.widthExponent() < bracket.widthExponent() - 8)) return false;
    this.bracket = bracket.intersect(middle.withPrecision(precision + 8).sub(step));
    return true;
  }

  private cutAt(point: Interval, signBelow: Sign, precision: number): void {
    const [lo, hi] = [this.bracket.lower(), this.bracket.upper()];
    if (!lo.isBelow(point) || !point.isBelow(hi)) return;
    const sign = this.f.signAt(point, precision);
    if (sign === 0) this.adoptIfEqual(toRational(point));
    else this.bracket = point.hull(sign === signBelow ? hi : lo);
  }
}

/** Sorted, with each number once. */
export function sortedDistinct(roots: readonly RealRoot[]): RealRoot[] {
  const sorted = roots.toSorted((a, b) => a.compare(b));
  return sorted.filter((root, i) => i === 0 || sorted[i - 1].compare(root) !== 0);
}
