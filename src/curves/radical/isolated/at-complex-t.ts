import { Polynomial } from "../../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { complexValueOf } from "../../../algebra/univariate/complex-evaluator.js";
import { UpperRoots } from "../../../algebra/univariate/complex-roots.js";
import { gcdOfAll, polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { Complex } from "../../../arithmetic/complex.js";
import { DOUBLE, Interval, untilDecided } from "../../../arithmetic/interval.js";
import { holdsOneZero } from "../../../arithmetic/newton.js";
import type { ParameterValue } from "../../../types/result.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { partners } from "../elimination/partners.js";
import { ComplexPlace, ComplexValues } from "../functions/complex-place.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { splitContent } from "../functions/zeros.js";
import { parametersOf } from "../labels/preimage.js";
import type { FramedPart } from "../parts/framed-part.js";
import type { Velocity } from "../parts/prepared-part.js";
import { type Value, valuesOverRoots } from "../points/value.js";
import { LoneCandidate } from "./candidate.js";

/**
 * A place with non-real t whose image is real has its own conjugate as a partner, so t is a root of the eliminant.
 * This module goes through the eliminant's non-real roots and decides for each whether its image is real.
 */

/** A polynomial that vanishes at the t of every place that has a partner over another t; zero if all places have. */
function candidatesOf(map: PlaneMap, primary: number): Polynomial {
  const { generic, special } = partners(map, map, primary);
  if (generic > 1) return Polynomial.ZERO;
  const { content, rest } = splitContent(special[0]);
  return content.mul(rest.norm());
}

/** Square-free coprime factors of f, each with roots of one multiplicity. Special points so get small polynomials. */
function byMultiplicity(f: Polynomial): Polynomial[] {
  if (f.isConstant()) return [];
  const repeated = polynomialGcd(f, f.derivative());
  const distinct = f.div(repeated);
  return [distinct.div(polynomialGcd(distinct, repeated)), ...byMultiplicity(repeated)];
}

class ComplexValue implements Value {
  readonly guessingPrecision = 0;
  private best = Interval.WHOLE;

  constructor(
    private readonly place: ComplexPlace,
    private readonly f: CurveFunction,
    readonly polynomial: () => IntegerPolynomial,
  ) {}

  enclose(least: number): Interval {
    this.best = untilDecided((precision) => {
      if (this.best.isBounded() && this.best.precision >= least) return this.best;
      const { re } = this.place.valueOf(this.f, Math.max(precision, least));
      return re.isBounded() ? re.intersect(this.best) : undefined;
    });
    return this.best.withPrecision(least);
  }

  fraction(): undefined {
    return undefined;
  }
}

/** The search among the roots of one factor, which divides p or is coprime to it, and likewise for each denominator. */
class FactorSearch {
  private readonly valuePolynomials = new Map<CurveFunction, { integers: IntegerPolynomial; slope: Polynomial }>();

  /** `all` is the square-free polynomial of all the shadow's candidates. */
  constructor(
    private readonly framed: FramedPart,
    private readonly coordinates: readonly CurveFunction[],
    private readonly values: ComplexValues,
    private readonly factor: Polynomial,
    private readonly all: Polynomial,
  ) {}

  candidates(): LoneCandidate[] {
    const { p } = this.framed;
    const divides = (f: Polynomial): boolean => !polynomialGcd(this.factor, f).isConstant();
    const isCritical = p !== undefined && divides(p);
    const vanishing = this.coordinates.filter(({ d }) => divides(d));
    if (vanishing.some((f) => isCritical || divides(this.values.withoutBasePoints(f)[1]))) return [];
    const roots = new UpperRoots(this.factor);
    const candidates: LoneCandidate[] = [];
    for (let index = 0; index < roots.count; index++) {
      for (const sheet of p === undefined || isCritical ? [0] : [1, -1]) {
        const place = new ComplexPlace(this.values, roots, index, sheet);
        if (vanishing.every((f) => this.isBasePoint(place, f)) && this.hasRealImage(place))
          candidates.push(this.candidateAt(place));
      }
    }
    return candidates;
  }

  /** Where d vanishes, the numerator does on one sheet only: that is the base point, and the other is a pole. */
  private isBasePoint(place: ComplexPlace, f: CurveFunction): boolean {
    return untilDecided((precision) => {
      const t = place.t(precision);
      if (this.values.form(f.numerator, t, place.s(t)).isNonZero()) return false;
      return this.values.form(f.numerator, t, place.s(t).signed(-1)).isNonZero() || undefined;
    });
  }

  private hasRealImage(place: ComplexPlace): boolean {
    let unproved = this.coordinates;
    return untilDecided((precision) => {
      const images = unproved.map((f) => place.valueOf(f, precision));
      if (images.some(({ im }) => im.sign() !== undefined)) return false;
      if (precision === DOUBLE) return undefined;
      if (unproved === this.coordinates && this.hasRealShadow(place, precision)) {
        unproved = unproved.slice(2);
      } else if (precision > Math.max(224, 8 * this.all.degree) || this.factor.degree <= 8) {
        const open = unproved.filter((f, i) => !this.isOwnConjugate(f, images[i]));
        if (open.length < unproved.length) unproved = open;
      }
      return unproved.length === 0 || undefined;
    });
  }

  /** The interval Newton test for Im x = Im y = 0, in a box that holds no other candidate. */
  private hasRealShadow(place: ComplexPlace, precision: number): boolean {
    const { framed, values } = this;
    const centre = place.t(precision);
    const radius = Interval.dyadic(1n, centre.sizeExponent() - (centre.re.precision >> 1));
    const box = centre.widened(radius);
    if (box.im.sign() !== 1 || !complexValueOf(this.all.derivative(), box).isNonZero()) return false;
    const s = place.s(box);
    const unit = framed.p === undefined ? Complex.real(Interval.ONE) : s.add(s);
    const [u, v] = [0, 1].map((key) => {
      const { content, rest, bottom } = framed.velocities[key] as Velocity;
      const top = values.form(rest, box, s).mul(complexValueOf(content, box));
      return top.div(complexValueOf(bottom, box).mul(unit));
    });
    const [x, y] = [0, 1].map((key) => place.valueOf(this.coordinates[key], precision).im);
    // The unknowns are Re t and Im t.
    return holdsOneZero([x.neg(), y.neg()], [u.im, v.im], [u.re, v.re], [radius, radius]);
  }

  /** A value and its conjugate are roots of one polynomial, which is one-to-one on a box where its slope is not zero. */
  private isOwnConjugate(f: CurveFunction, { re, im }: Complex): boolean {
    if (f.isConstant()) return true;
    const box = new Complex(re, im.hull(im.neg()));
    return box.isBounded() && complexValueOf(this.valuesOf(f).slope, box).isNonZero();
  }

  private valuesOf(f: CurveFunction): { integers: IntegerPolynomial; slope: Polynomial } {
    let known = this.valuePolynomials.get(f);
    if (known === undefined) {
      const integers = valuesOverRoots(f, this.factor.integerMultiple());
      known = { integers, slope: Polynomial.ofIntegers(integers).derivative() };
      this.valuePolynomials.set(f, known);
    }
    return known;
  }

  private candidateAt(place: ComplexPlace): LoneCandidate {
    const { part, index } = this.framed.prepared;
    const own = parametersOf(part);
    function shown(f: CurveFunction, sign: number): ParameterValue {
      const value = place.valueOf(f, 112);
      if (!value.isBounded()) return "Infinity";
      return value.im.sign() === undefined
        ? value.re.plainest()
        : { re: value.re.plainest(), im: sign * value.im.plainest() };
    }
    return new LoneCandidate(
      this.coordinates.map((f) => new ComplexValue(place, f, () => this.valuesOf(f).integers)),
      [1, -1].map((sign) => ({ part: index, t: shown(own.t, sign), ...(own.s && { s: shown(own.s, sign) }) })),
    );
  }
}

/** The real points that a birational part reaches at a non-real t. */
export function candidatesAtComplexT(framed: FramedPart, dimension: number): LoneCandidate[] {
  // A birational map onto a line reaches each of its points once.
  if (framed.velocities[0] === undefined || framed.velocities[1] === undefined) return [];
  const coordinates = framed.functions.slice(0, dimension);
  const values = new ComplexValues(framed.p);
  const { p, shadow } = framed;
  // Each way to eliminate brings its own extraneous factors.
  const ways = shadow.coordinates.some(({ b }) => b.isZero()) ? [0] : [0, 1];
  let factors = byMultiplicity(gcdOfAll(ways.map((primary) => candidatesOf(shadow, primary))));
  const all = factors.reduce((product, factor) => product.mul(factor), Polynomial.ONE);
  if (dimension === 3 && !coordinates[2].isConstant()) {
    const sideView = candidatesOf({ p, coordinates: [coordinates[0], coordinates[2]] }, 0);
    factors = factors.map((factor) => polynomialGcd(factor, sideView));
  }
  const splitters = coordinates.flatMap((f) => [f.d, values.withoutBasePoints(f)[1]]);
  for (const splitter of p === undefined ? splitters : [p, ...splitters]) {
    factors = factors.flatMap((factor) => {
      const common = polynomialGcd(factor, splitter);
      return [common, factor.div(common)].filter((f) => f.degree >= 2);
    });
  }
  return factors.flatMap((factor) => new FactorSearch(framed, coordinates, values, factor, all).candidates());
}
