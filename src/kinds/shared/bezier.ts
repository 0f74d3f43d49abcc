import { Polynomial } from "../../algebra/field/polynomial.js";
import { Rational } from "../../arithmetic/rational.js";
import type { Range } from "../../input/exact.js";

export const UNIT_RANGE: Range = [Rational.ZERO, Rational.ONE];

/** The coefficients of Σ controls[i]·Bᵢ(u) in powers of u: forward differences times binomials. */
function powerCoefficients(controls: readonly Polynomial[]): Polynomial[] {
  const coefficients: Polynomial[] = [];
  let differences = controls;
  for (let [k, binomial] = [0, 1n]; k < controls.length; k++) {
    coefficients.push(differences[0].scale(binomial));
    differences = differences.slice(1).map((next, i) => next.sub(differences[i]));
    binomial = (binomial * BigInt(differences.length)) / BigInt(k + 1);
  }
  return coefficients;
}

/** One coordinate of the Bézier curve with these control points. */
export function bezierCoordinate(points: readonly (readonly Rational[])[], axis: number): Polynomial {
  return Polynomial.ofScalars(powerCoefficients(points.map((point) => Polynomial.constant(point[axis]))));
}
