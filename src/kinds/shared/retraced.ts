/** Lüroth's theorem: a rational curve that is traced several times is a proper one after a function u(t). */
import { Polynomial } from "../../algebra/field/polynomial.js";
import { gcdOfAll } from "../../algebra/univariate/gcd.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import type { Part } from "../../curves/radical/model.js";
import { mapped } from "../../support/lists.js";
import type { RationalCurve } from "./rational-curve.js";

/** Unremarkable values of t. If one is special, the guess at u fails its check, and only time is lost. */
const TRIAL_POINTS = [3n, 7n];

/** Its roots are the finite t at which the curve is where it is at `at`. */
function fibreAt(curve: RationalCurve, at: bigint): Polynomial {
  const point = Polynomial.constant(at);
  return gcdOfAll(mapped(curve, ({ a, d }) => a.mul(d.compose(point)).sub(d.mul(a.compose(point)))));
}

/** The g with g(u)·d^degree = f, for u = a/d with deg a > deg d. Each term then has a degree of its own. */
function inPowersOf(f: Polynomial, { a, d }: CurveFunction, degree: number): Polynomial | undefined {
  let [rest, g] = [f, Polynomial.ZERO];
  for (let k = degree; k >= 0; k--) {
    const term = a.pow(k).mul(d.pow(degree - k));
    const coefficient = rest.coefficient(term.degree).div(term.leading());
    rest = rest.sub(term.mul(coefficient));
    g = g.mul(Polynomial.T).add(coefficient);
  }
  return rest.isZero() ? g : undefined;
}

function properForm(curve: RationalCurve): { u: CurveFunction; proper: RationalCurve } | undefined {
  const first = fibreAt(curve, TRIAL_POINTS[0]);
  if (first.degree < 2) return undefined;
  const second = fibreAt(curve, TRIAL_POINTS[1]);
  const bottom = second.mul(first.leading()).sub(first.mul(second.leading()));
  if (second.degree !== first.degree || bottom.isZero()) return undefined;
  const u = CurveFunction.of(first, bottom);
  if (u.a.degree < 2) return undefined;
  const proper: CurveFunction[] = [];
  for (const { a, d } of curve) {
    const degree = Math.ceil(Math.max(a.degree, d.degree) / u.a.degree);
    const [top, below] = [inPowersOf(a, u, degree), inPowersOf(d, u, degree)];
    if (top === undefined || below === undefined) return undefined;
    proper.push(CurveFunction.of(top, below));
  }
  return { u, proper };
}

/**
 * `partsOver(curve)`, told of their quotient if the curve is traced several times. The two points of a part over t must
 * depend only on the curve's point and tangent there.
 */
export function partsOverRetraced(curve: RationalCurve, partsOver: (curve: RationalCurve) => Part[]): Part[] {
  const parts = partsOver(curve);
  const found = parts.length === 1 && parts[0].p !== undefined ? properForm(curve) : undefined;
  const [reduced] = found === undefined ? [] : partsOver(found.proper);
  if (found === undefined || reduced?.p === undefined) return parts;
  const { coordinates } = parts[0];
  return [{ ...parts[0], shortcuts: { coordinates, quotient: { u: found.u, part: reduced } } }];
}
