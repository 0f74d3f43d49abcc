import { Complex } from "../../arithmetic/complex.js";
import { aligned, bitsOf, rounded, shifted } from "../../arithmetic/dyadic-range.js";

import { DOUBLE, Interval, TINY } from "../../arithmetic/interval.js";
import { fixedPointOf } from "../enclosure/evaluator.js";
import type { Polynomial } from "../field/polynomial.js";
import type { IntegerPolynomial } from "../integer/integer-polynomial.js";

/** Horner's rule at complex points. Errors are bounded by discs, since rectangles would grow at every rotation. */

/**
 * As `Ball.setToValue`, with R ≥ |t|. A complex product errs by less than 3u·R·|hᵢ₊₁| and a sum by u·|hᵢ|, where
 * u = 2^-53; a coefficient by 4u·|cᵢ|. So the error is at most 4u·Σ Rⁱ·(|hᵢ| + |cᵢ|).
 */
function inDoubles(coefficients: readonly number[], t: Complex): Complex {
  const [x, y] = [t.re.approximate(), t.im.approximate()];
  const reach = t.squaredSize().sqrt().hi;
  let [re, im, rounding, size, slope] = [0, 0, 0, 0, 0];
  for (let i = coefficients.length - 1; i >= 0; i--) {
    const weight = Math.abs(coefficients[i]) + TINY / Number.EPSILON;
    const next = re * x - im * y + coefficients[i];
    im = re * y + im * x;
    re = next;
    rounding = rounding * reach + (Math.abs(re) + Math.abs(im) + weight);
    slope = slope * reach + size;
    size = size * reach + weight;
  }
  const spread = t.re.hi - t.re.lo + (t.im.hi - t.im.lo);
  const error = (2 * Number.EPSILON * rounding + spread * slope) * (1 + 1e-8);
  return new Complex(Interval.ball(re, error), Interval.ball(im, error));
}

/** As `Evaluator.encloseFinely`, with |τ| ≤ 1. Each step truncates by less than 3 units. */
function finely(f: IntegerPolynomial, t: Complex, precision: number): Complex {
  if (f.length === 0) return Complex.ZERO;
  const [x, y] = aligned(t.re.range(), t.im.range());
  const places = Math.max(bitsOf(x), bitsOf(y)) + 1;
  const working = precision + 2 * f.length + 8;
  const { terms, unit, slope } = fixedPointOf(f, places + x.exponent, working);
  const fraction = BigInt(places);
  let [re, im] = [0n, 0n];
  for (let i = f.length - 1; i >= 0; i--) {
    const next = ((re * x.lo - im * y.lo) >> fraction) + terms[i];
    im = (re * y.lo + im * x.lo) >> fraction;
    re = next;
  }
  const spread = (x.hi - x.lo + (y.hi - y.lo)) * slope;
  const error = BigInt(3 * f.length + 1) + shifted(spread, -places);
  const [first, second] = [re, im].map((part) =>
    Interval.ofRange(rounded(part - error, part + error, unit, precision)),
  );
  return new Complex(first, second);
}

/** Encloses f(t)/2^scale, at the precision of `t`. */
export function complexValueOf(f: Polynomial, t: Complex, scale = 0): Complex {
  const { precision } = t.re;
  if (!t.isBounded()) return t;
  // On a box that doubles resolve, their bound on the derivative is by far the tighter.
  const isWide = Math.max(t.re.widthExponent(), t.im.widthExponent()) > t.sizeExponent() - 56;
  if (t.re.fine === undefined || isWide) {
    const rough = inDoubles(f.enclosure.doubles, t.withPrecision(DOUBLE)).shift(f.enclosure.magnitude - scale);
    if (t.re.fine === undefined) return rough;
    if (rough.isBounded() && rough.re.widthExponent() < rough.sizeExponent() - 12)
      return rough.withPrecision(precision);
  }
  const generator = Complex.real(f.field?.generator.enclose(precision) ?? Interval.ZERO);
  const layers = f.layers.map((layer) => finely(layer, t, precision));
  const sum = layers.reduceRight((total, layer) => total.mul(generator).add(layer)).shift(-scale);
  return f.denominator === 1n ? sum : sum.mul(Complex.real(Interval.fraction(1n, f.denominator, precision)));
}
