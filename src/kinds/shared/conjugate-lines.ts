import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { squareFreePart } from "../../algebra/integer/integer-gcd.js";
import { polynomialGcd } from "../../algebra/univariate/gcd.js";
import { realRoots, toScalar } from "../../algebra/univariate/roots.js";
import { Rational } from "../../arithmetic/rational.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import { Form } from "../../curves/radical/functions/form.js";
import type { Component, Quadratic } from "./component.js";

/** The sums of the 0th to `count`th powers of the roots of a monic f, by Newton's identities. */
function powerSums(f: Polynomial, count: number): Scalar[] {
  const sums = [Polynomial.constant(BigInt(f.degree))];
  for (let k = 1; k <= count; k++) {
    let sum = k <= f.degree ? f.coefficient(f.degree - k).scale(BigInt(k)) : Polynomial.ZERO;
    for (let i = 1; i < k && i <= f.degree; i++) sum = sum.add(f.coefficient(f.degree - i).mul(sums[k - i]));
    sums.push(sum.neg());
  }
  return sums;
}

/** The polynomial whose roots are the means of two different roots of a monic, square-free f. */
function meansOfRoots(f: Polynomial): Polynomial {
  const degree = (f.degree * (f.degree - 1)) / 2;
  const single = powerSums(f, degree);
  const sums = single.map((own, k) => {
    let [sum, binomial] = [Polynomial.ZERO, 1n];
    for (let i = 0; i <= k; i++) {
      sum = sum.add(single[i].mul(single[k - i]).scale(binomial));
      binomial = (binomial * BigInt(k - i)) / BigInt(i + 1);
    }
    // So far over all ordered pairs, a root paired with itself too.
    const overOrderedPairs = sum.scale(Rational.of(1n, 1n << BigInt(k)));
    return overOrderedPairs.sub(own).scale(Rational.of(1n, 2n));
  });
  const falling = [Polynomial.ONE];
  for (let k = 1; k <= degree; k++) {
    const sum = falling.reduce((total, coefficient, i) => total.add(coefficient.mul(sums[k - i])), Polynomial.ZERO);
    falling.push(sum.scale(Rational.of(-1n, BigInt(k))));
  }
  return Polynomial.ofScalars(falling.reverse());
}

/** The non-real roots of f, in pairs mean ± √p with p < 0. */
function conjugatePairs(f: Polynomial): { mean: Scalar; p: Scalar }[] {
  if (realRoots(f).length === f.degree) return [];
  return realRoots(meansOfRoots(f.monic())).flatMap((root) => {
    const mean = toScalar(root);
    const centred = f.compose(Polynomial.T.add(mean)).coefficients();
    const [even, odd] = [0, 1].map((parity) => Polynomial.ofScalars(centred.filter((_, i) => i % 2 === parity)));
    const common = polynomialGcd(even, odd).monic();
    const squares = common.degree === 1 ? [common.coefficient(0).neg()] : realRoots(common).map(toScalar);
    return squares.filter((p) => p.sign() < 0).map((p) => ({ mean, p }));
  });
}

/** The pairs of conjugate lines on which the free parameter is a non-real root of the content. */
export function conjugateLines({ free, content }: Quadratic): Component[] {
  if (content.degree < 2) return [];
  return conjugatePairs(Polynomial.ofIntegers(squareFreePart(content.layers[0]))).map(({ mean, p }) => ({
    p,
    free: free === "t" ? "s" : "t",
    bound: CurveFunction.of(new Form(mean, Polynomial.ONE, p)),
  }));
}
