import { Polynomial } from "../../../algebra/field/polynomial.js";
import { squareFreePart } from "../../../algebra/integer/integer-gcd.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import { complexValueOf } from "../../../algebra/univariate/complex-evaluator.js";
import { UpperRoots } from "../../../algebra/univariate/complex-roots.js";
import { gcdOfAll, polynomialGcd } from "../../../algebra/univariate/gcd.js";
import { Complex } from "../../../arithmetic/complex.js";
import { DOUBLE, Interval, untilDecided } from "../../../arithmetic/interval.js";
import { holdsOneZero } from "../../../arithmetic/newton.js";
import { holding } from "../../../support/snapshot.js";
import type { PlaneMap } from "../elimination/fibre-system.js";
import { partners } from "../elimination/partners.js";
import { ComplexPlace, ComplexValues } from "../functions/complex-place.js";
import type { CurveFunction } from "../functions/curve-function.js";
import { splitContent } from "../functions/zeros.js";
import type { FramedPart } from "../parts/framed-part.js";
import { valuesOverRoots } from "../points/value.js";
import type { LoneCandidate } from "./candidate.js";
import { chartsOf } from "./charts.js";
import { candidateAt, placeOf, realShadowSystem } from "./complex-candidate.js";
import { realImagesOf } from "./subdivision.js";

/**
 * A place with non-real t whose image is real has its own conjugate as a partner, so t is a root of the eliminant.
 * Where subdivision in doubles does not succeed, this module goes through the eliminant's non-real roots and decides for each whether its image is real.
 */

/** Below this degree elimination is as quick as subdivision. */
const SUBDIVISION_DEGREE = 7;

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
        const t = holding([roots], (precision: number) => roots.enclose(index, precision));
        const place = new ComplexPlace(this.values, t, sheet);
        if (vanishing.every((f) => this.isBasePoint(place, f)) && this.hasRealImage(place))
          candidates.push(
            candidateAt(
              this.framed,
              place,
              holding([this], (f) => this.valuesOf(f).integers),
            ),
          );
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
    const centre = place.t(precision);
    const radius = Interval.dyadic(1n, centre.sizeExponent() - (centre.re.precision >> 1));
    const box = centre.widened(radius);
    if (box.im.sign() !== 1 || !complexValueOf(this.all.derivative(), box).isNonZero()) return false;
    return holdsOneZero(...realShadowSystem(this.framed, this.values, centre, box, (t) => place.s(t)), [
      radius,
      radius,
    ]);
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
}

/** The real points that a birational part reaches at a non-real t. */
export function candidatesAtComplexT(framed: FramedPart, maySubdivide: boolean): LoneCandidate[] {
  // A birational map onto a line reaches each of its points once.
  if (framed.velocities[0] === undefined || framed.velocities[1] === undefined) return [];
  const { dimension } = framed.frame;
  const coordinates = framed.functions.slice(0, dimension);
  const values = new ComplexValues(framed.p);
  const { p, shadow } = framed;
  const charts = maySubdivide && framed.degree >= SUBDIVISION_DEGREE ? chartsOf(p, coordinates) : undefined;
  const places = charts && realImagesOf(charts)?.map((solution) => placeOf(framed, values, solution));
  if (places?.every((place) => place !== undefined)) {
    // The polynomials are needed only if such a point seems to lie on the rest of the curve.
    let eliminant: IntegerPolynomial | undefined;
    function polynomialOf(f: CurveFunction): IntegerPolynomial {
      eliminant ??= squareFreePart(candidatesOf(shadow, 0).integerMultiple());
      return valuesOverRoots(f, eliminant);
    }
    return places.map((place) => candidateAt(framed, place, polynomialOf));
  }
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
