import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { RealRoot, sortedDistinct } from "../../algebra/roots/real-root.js";
import { realRoots } from "../../algebra/univariate/roots.js";
import { between, toRational } from "../../arithmetic/exact.js";
import type { Sign } from "../../arithmetic/integer.js";
import { untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import type { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import type { Part } from "../../curves/radical/model.js";

function fractionBetween(below: RealRoot, above: RealRoot): Rational {
  return untilDecided((precision) => {
    const [low, high] = [below.enclose(precision), above.enclose(precision)];
    return low.isBelow(high) ? toRational(between(low.upper(), high.lower())) : undefined;
  });
}

/** One number from each interval into which the real roots of `cuts` divide `range`, or the whole line. */
export function pointsBetweenRoots(cuts: readonly Polynomial[], range: Part["range"]): Rational[] {
  const roots = sortedDistinct(cuts.flatMap(realRoots));
  let fences: RealRoot[];
  if (range === undefined) {
    const size = Math.max(0, ...roots.map((root) => root.interval.sizeExponent()));
    const [low, high] = [-4n, 4n].map((unit) => RealRoot.ofRational(Rational.of(unit << BigInt(size))));
    fences = [low, ...roots, high];
  } else {
    const [low, high] = range.map(RealRoot.ofRational);
    fences = [low, ...roots.filter((root) => low.compare(root) < 0 && root.compare(high) < 0), high];
  }
  return fences.slice(1).map((fence, i) => fractionBetween(fences[i], fence));
}

/** The sign of f at (t, sheet·√p(t)), which must be a real point and no pole of f. */
export function signOnSheet(f: CurveFunction, t: Scalar, sheet: number): Sign {
  const [a, b] = [f.a.compose(t).sign(), sheet * f.b.compose(t).sign()];
  const larger = f.numerator.norm().compose(t).sign();
  const top = larger === 0 ? Math.sign(a + b) : larger > 0 ? a : b;
  return (top * f.d.compose(t).sign()) as Sign;
}

/** Whether any real arc is left within the part's range and constraints. */
export function hasRealArc({ p, range, constraints = [] }: Part): boolean {
  const cuts = [p ?? Polynomial.ONE, ...constraints.flatMap((f) => [f.numerator.norm(), f.d])];
  return pointsBetweenRoots(cuts, range)
    .map(Polynomial.constant)
    .filter((t) => p === undefined || p.compose(t).sign() > 0)
    .some((t) => [1, -1].some((sheet) => constraints.every((f) => signOnSheet(f, t, sheet) > 0)));
}
