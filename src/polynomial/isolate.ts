import type { Interval } from "../arithmetic/interval.js";
import { mapped } from "../lists.js";
import { bracketRoot } from "./bracket.js";
import { Evaluator } from "./evaluator.js";
import { squareFreeFactors } from "./integer-gcd.js";
import type { IntegerPolynomial } from "./integer-polynomial.js";
import { isolateExactly } from "./isolate-exactly.js";
import { isolateInDoubles } from "./isolate-in-doubles.js";
import { PairIsolator } from "./isolate-pair.js";

/** `bracket` holds one root of f, a simple one, and its ends are no roots. */
export interface Isolated {
  readonly f: Evaluator;
  readonly bracket: Interval;
}

function tightened(f: Evaluator, wide: Interval): Interval {
  const [lo, hi] = [wide.lower().hi, wide.upper().lo];
  return (lo < hi ? bracketRoot(f, lo, hi, f.signAt(wide.lower()) < 0) : undefined) ?? wide;
}

/**
 * The real roots of f, among them all in `windows`; a root may come twice. Needs f(0) ≠ 0.
 * Doubles do what they can, and only the intervals that they leave open cost more.
 */
export function isolate(polynomial: IntegerPolynomial, windows: readonly Interval[], isSquareFree = false): Isolated[] {
  if (polynomial.length <= 1) return [];
  const f = new Evaluator(polynomial);
  const { brackets, open } = isolateInDoubles(f, windows);
  if (open.length > 0) {
    const factors = isSquareFree ? [polynomial] : squareFreeFactors(polynomial);
    if (factors[0] !== polynomial) return factors.flatMap((factor) => isolate(factor, windows, true));
    const pairs = new PairIsolator(f);
    for (const interval of open) {
      const found = interval.isBounded() ? pairs.isolate(interval) : undefined;
      brackets.push(...mapped(found ?? isolateExactly(f, interval, windows), (wide) => tightened(f, wide)));
    }
  }
  return mapped(brackets, (bracket) => ({ f, bracket }));
}
