import { integerGcd, squareFreeFactors, withoutRootsOf } from "../../../algebra/integer/integer-gcd.js";
import {
  derivative,
  type IntegerPolynomial,
  primitive,
  quotient,
} from "../../../algebra/integer/integer-polynomial.js";
import { RealRoot } from "../../../algebra/roots/real-root.js";
import { Interval } from "../../../arithmetic/interval.js";
import type { Rational } from "../../../arithmetic/rational.js";
import { mapped } from "../../../support/lists.js";
import type { PlanePolynomial } from "./plane-polynomial.js";
import { Value } from "./value.js";

/** A closed range of t. A missing end is infinite. */
export type Range = readonly [Rational | undefined, Rational | undefined];

/** Values of t, or a polynomial with them as its roots. */
export type Cuts = readonly Value[] | { readonly roots: IntegerPolynomial };

export interface Abscissa {
  readonly t: Value;
  /** Its multiplicity as a root of the discriminant. */
  readonly order: number;
  /** Set if subdivision has found it. f keeps its degree there, and `order` counts only its real multiple roots. */
  readonly isGeneric?: boolean;
}

/** By multiplicity. A discriminant is mostly a long square times a short rest, for which one long gcd is enough. */
function byMultiplicity(f: IntegerPolynomial): IntegerPolynomial[] {
  const repeated = integerGcd(f, derivative(f));
  if (repeated.length <= 1) return [f];
  const multiple = mapped(squareFreeFactors(repeated), primitive);
  return [[repeated, ...multiple].reduce((rest, factor) => quotient(rest, factor), f), ...multiple];
}

/** The square-free factors of a polynomial. A power of t is taken out first, since it is so common. */
function factorsOf(f: IntegerPolynomial): { factor: IntegerPolynomial; order: number }[] {
  const zeros = f.findIndex((coefficient) => coefficient !== 0n);
  const factors = mapped(byMultiplicity(f.slice(zeros)), (factor, i) => ({ factor, order: i + 1 }));
  if (zeros > 0) factors.push({ factor: [0n, 1n], order: zeros });
  return factors.filter(({ factor }) => factor.length > 1);
}

/**
 * The real roots of f's discriminant and the `others` within a range, and the ends of that range, rising.
 * Roots that the others share with the discriminant's multiple factors are divided out before they are isolated.
 */
export function abscissaeOf(f: PlanePolynomial, others: readonly Cuts[], range: Range): Abscissa[] {
  const [low, high] = mapped(range, (end) => end && RealRoot.ofRational(end));
  const window = new Interval(low?.interval.lo ?? -Infinity, high?.interval.hi ?? Infinity, undefined);
  const { resultant } = f.discriminant;
  const factors = factorsOf(resultant);
  const multiple = factors.filter(({ order }) => order > 1);
  for (const other of new Set(others.flatMap((cuts) => ("roots" in cuts ? [cuts.roots] : [])))) {
    if (other === resultant || other.length <= 1) continue;
    const rest = multiple.reduce((left, { factor }) => withoutRootsOf(left, factor), other);
    factors.push({ factor: rest === other ? rest : primitive(rest), order: 0 });
  }
  const all = factors.flatMap(({ factor, order }) =>
    factor.length > 1 ? mapped(RealRoot.allOf(factor, [window]), (t) => ({ t, order })) : [],
  );
  for (const t of [low, high]) if (t !== undefined) all.push({ t, order: 0 });
  const sorted = all
    .filter(({ t }) => (low === undefined || t.compare(low) >= 0) && (high === undefined || t.compare(high) <= 0))
    .sort((a, b) => a.t.compare(b.t) || b.order - a.order);
  const distinct = sorted.filter(({ t }, i) => i === 0 || sorted[i - 1].t.compare(t) !== 0);
  const abscissae: Abscissa[] = mapped(distinct, ({ t, order }) => ({ t: Value.of(t), order }));
  for (const t of others.flatMap((cuts) => ("roots" in cuts ? [] : cuts))) {
    const before = abscissae.findLastIndex((known) => known.t.compare(t) <= 0);
    if (before < 0 || abscissae[before].t.compare(t) !== 0)
      abscissae.splice(before + 1, 0, { t, order: 0, isGeneric: true });
  }
  return abscissae;
}
