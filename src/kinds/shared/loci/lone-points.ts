import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { type RealRoot, sortedDistinct } from "../../../algebra/roots/real-root.js";
import { splitOffSquare } from "../../../algebra/univariate/gcd.js";
import { realRoots, signAt, toScalar, vanishesAt } from "../../../algebra/univariate/roots.js";
import type { CurveFunction } from "../../../curves/radical/functions/curve-function.js";
import { type Component, type Quadratic, radicandOf } from "../component.js";
import { pointsBetweenRoots, signOnSheet } from "../real-arcs.js";

/** A real zero (t, s) of an equation. */
export type Zero = readonly Scalar[];

/** The real zeros of a quadratic's rows at which its free parameter is `own`. */
function zerosOver(own: RealRoot, { free, rows }: Quadratic): Zero[] {
  const value = toScalar(own);
  const others = realRoots(Polynomial.ofScalars(rows.map((row) => row.compose(value)))).map(toScalar);
  return others.map((other) => (free === "t" ? [value, other] : [other, value]));
}

/** The real zeros at which two conjugate branches meet. */
export function solitaryZeros(quadratic: Quadratic): Zero[] {
  const radicand = quadratic.rows.length === 3 ? radicandOf(quadratic.rows) : Polynomial.ZERO;
  if (radicand.isZero()) return [];
  const { root, rest } = splitOffSquare(radicand);
  return realRoots(root).flatMap((own) => (signAt(rest, own) < 0 ? zerosOver(own, quadratic) : []));
}

/** Whether (a + b·s)/d has a zero or a pole over `own`, on one sheet. */
function mayChangeSign({ numerator, a, b, d }: CurveFunction, own: RealRoot, sheet: number): boolean {
  if (vanishesAt(d, own)) return true;
  if (b.isZero()) return vanishesAt(a, own);
  return vanishesAt(numerator.norm(), own) && signAt(a, own) * signAt(b, own) * sheet <= 0;
}

/**
 * Zeros on a component among which are all that meet the `constraints` but lie on no arc that does. Such a zero is one
 * of a constraint too. No constraint may be zero on the whole component.
 */
export function borderZeros(
  quadratic: Quadratic,
  { p, free, bound }: Component,
  constraints: readonly CurveFunction[],
): Zero[] {
  const norms = constraints.map(({ numerator, a, b }) => (b.isZero() ? a : numerator.norm()));
  const cuts = [p ?? Polynomial.ONE, ...norms, ...constraints.map(({ d }) => d)];
  const samples = pointsBetweenRoots(cuts, undefined).map(Polynomial.constant);
  const isReal = (t: Scalar): boolean => p === undefined || p.compose(t).sign() > 0;
  const suspects = sortedDistinct(cuts.flatMap(realRoots)).filter((own, i) => {
    const beside = [samples[i], samples[i + 1]].filter(isReal);
    const isSettledOn = (sheet: number): boolean =>
      beside.some((t) => {
        const negative = [...constraints.keys()].filter((k) => signOnSheet(constraints[k], t, sheet) < 0);
        // Either an arc leads here, or a constraint that is negative beside this point does not change there.
        return negative.length === 0 || negative.some((k) => !mayChangeSign(constraints[k], own, sheet));
      });
    return beside.length > 0 && !(isSettledOn(1) && isSettledOn(-1));
  });
  if (free === quadratic.free) return suspects.flatMap((own) => zerosOver(own, quadratic));
  const fixed = bound.a.div(bound.d);
  return suspects.map(toScalar).map((own) => (free === "t" ? [own, fixed] : [fixed, own]));
}
