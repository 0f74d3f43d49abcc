import { Polynomial } from "../../../algebra/field/polynomial.js";
import { SINE } from "../../../input/symbolic/angle.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Locus } from "./locus.js";

/**
 * A locus in the cosine and sine of an angle u, rewritten in t = tan(v/2), where u = v + 2·arctan(turn/4). The point
 * v = π has no finite t, so the caller chooses the whole number `turn` to put that where nothing happens.
 */
export function inHalfAngle(locus: Locus, turn: number): Locus {
  const k = BigInt(turn);
  // tan(u/2) = (4t + k)/(4 − kt) = top/bottom.
  const [top, bottom] =
    turn === 0 ? [Polynomial.T, Polynomial.ONE] : [Polynomial.ofIntegers([k, 4n]), Polynomial.ofIntegers([4n, -k])];
  const [cos, sin, one] = [bottom.pow(2).sub(top.pow(2)), top.mul(bottom).scale(2n), bottom.pow(2).add(top.pow(2))];
  /** leaf(cos/one)·one^degree. */
  const homogeneous = (leaf: Polynomial, degree: number): Polynomial =>
    leaf
      .coefficients()
      .reduceRight((sum, coefficient, i) => sum.mul(cos).add(coefficient.mul(one.pow(degree - i))), Polynomial.ZERO);
  /** f times a positive factor, which depends on `degree` alone. */
  function cleared(f: Symbolic, degree = f.degreeIn(0, SINE)): Symbolic {
    const terms = f.coefficientsIn(SINE).map((part, j) => part.mapLeaves((leaf) => homogeneous(leaf, degree - j)));
    return Symbolic.horner(terms, Symbolic.of(sin));
  }
  return {
    equation: cleared(locus.equation),
    conditions: locus.conditions.map((f) => cleared(f)),
    poles: locus.poles.map((pole) => ({ ...pole, zeros: cleared(pole.zeros) })),
    map: locus.map.map(({ numerator, denominator }) => {
      const degree = Math.max(numerator.degreeIn(0, SINE), denominator.degreeIn(0, SINE));
      return { numerator: cleared(numerator, degree), denominator: cleared(denominator, degree) };
    }),
    parameters: locus.parameters,
  };
}
