import type { Interval } from "../../arithmetic/interval.js";
import { mapped } from "../../support/lists.js";

import { Evaluator } from "../enclosure/evaluator.js";
import { squareFreeFactors } from "../integer/integer-gcd.js";
import type { IntegerPolynomial } from "../integer/integer-polynomial.js";
import { isolateByZooming } from "./isolate-by-zooming.js";
import { isolateInDoubles } from "./isolate-in-doubles.js";

/** `bracket` holds one root of f, a simple one, and its ends are no roots. */
export interface Isolated {
  readonly f: Evaluator;
  readonly bracket: Interval;
}

/**
 * The real roots of f, among them all in `windows`; a root may come twice. Needs f(0) ≠ 0.
 * Doubles do what they can, and only the intervals that they leave open cost more.
 */
export function isolate(polynomial: IntegerPolynomial, windows: readonly Interval[], isSquareFree = false): Isolated[] {
  if (polynomial.length <= 1) return [];
  const f = new Evaluator(polynomial);
  let factors = isSquareFree ? [polynomial] : undefined;
  function hasSimpleRoots(): boolean {
    factors ??= squareFreeFactors(polynomial);
    return factors[0] === polynomial;
  }
  const { brackets, open } = isolateInDoubles(f, windows, hasSimpleRoots);
  if (open.length > 0 && !hasSimpleRoots()) return (factors ?? []).flatMap((factor) => isolate(factor, windows, true));
  for (const interval of open) {
    const wanted = windows.filter((window) => window.overlaps(interval)).reduce((a, b) => a.hull(b));
    brackets.push(...isolateByZooming(f, interval.intersect(wanted)));
  }
  return mapped(brackets, (bracket) => ({ f, bracket }));
}
