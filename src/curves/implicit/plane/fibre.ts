import { BivariateEvaluator } from "../../../algebra/enclosure/bivariate-evaluator.js";
import { Evaluator } from "../../../algebra/enclosure/evaluator.js";
import { knownQuotient } from "../../../algebra/enclosure/interval-polynomial.js";
import { integerGcd } from "../../../algebra/integer/integer-gcd.js";
import type { IntegerPolynomial } from "../../../algebra/integer/integer-polynomial.js";
import type { Subresultants } from "../../../algebra/multivariate/subresultants.js";
import { type Enclosed, type EnclosedRoot, enclosedRoots } from "../../../algebra/roots/enclosed-roots.js";
import { RealRoot, sortedDistinct } from "../../../algebra/roots/real-root.js";
import { toRational } from "../../../arithmetic/exact.js";
import { DOUBLE, type Interval, untilDecided } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { holding } from "../../../support/snapshot.js";
import { exactReal, PlanePolynomial, type Real } from "./plane-polynomial.js";

/** A real zero of f on a vertical line. Its interval holds no other. */
export type FibrePoint = RealRoot | EnclosedRoot;

/** The distinct real zeros of f on one vertical line, rising. */
export interface Fibre {
  readonly points: readonly FibrePoint[];
  /** The degree of the gcd of f and its derivative on the line, if it has been needed. */
  readonly excess: number | undefined;
  /** Whether f has its whole degree there, so that no zero escapes to infinity. */
  readonly isFull: boolean;
}

const EVALUATORS = new WeakMap<IntegerPolynomial, Evaluator>();

/** Exact. */
export function vanishesOn(g: IntegerPolynomial, t: RealRoot): boolean {
  if (g.length <= 1) return g.length === 0;
  const evaluator = EVALUATORS.get(g) ?? new Evaluator(g);
  EVALUATORS.set(g, evaluator);
  return evaluator.enclose(t.enclose(DOUBLE)).sign() === undefined && t.isRootOf(g);
}

/** f without the leading rows that vanish on the line.  */
function withTrueDegree(f: PlanePolynomial, t: RealRoot): PlanePolynomial {
  return f.truncated(f.rows.findLastIndex((row) => !vanishesOn(row, t)));
}

/** The degree of the gcd on a line where neither polynomial loses its leading row. */
function gcdDegreeOn(chain: Subresultants, t: RealRoot, atLeast: number): number {
  let degree = atLeast;
  while (!chain.isPrincipalCoprimeTo(degree, t.polynomial) && vanishesOn(chain.principal(degree), t)) degree++;
  return degree;
}

export function enclosedOn(evaluator: BivariateEvaluator, t: Real): Enclosed {
  const known = new Map<number, ReturnType<Enclosed>>();
  return holding([known, evaluator, t], (precision) => {
    const polynomial = known.get(precision) ?? evaluator.at(t.enclose(precision));
    known.set(precision, polynomial);
    return polynomial;
  });
}

export function exactZeros(f: IntegerPolynomial): RealRoot[] {
  return f.length <= 1 ? [] : sortedDistinct(RealRoot.allOf(f));
}

/** The zeros over a dyadic t at which f keeps its degree and has only simple roots. */
export function regularFibre(f: PlanePolynomial, t: Interval): readonly FibrePoint[] {
  const quick = t.fine === undefined ? enclosedRoots(enclosedOn(f.evaluator, exactReal(t)), 0, 1) : undefined;
  return quick ?? exactZeros(f.evaluator.atFraction(toRational(t)));
}

/** The fibre over a t at which f keeps its degree, and is known to have so many real multiple roots, each double. */
export function genericFibre(f: PlanePolynomial, t: Real, doubles: 0 | 1): Fibre {
  return {
    points: enclosedRoots(enclosedOn(f.evaluator, t), doubles) as EnclosedRoot[],
    excess: undefined,
    isFull: true,
  };
}

/**
 * The fibre over any algebraic t. `order` is its multiplicity as a root of the discriminant, if that is known.
 * The multiplicity is at least the degree of the gcd, so most lines need no subresultant.
 */
export function fibreOver(f: PlanePolynomial, t: RealRoot, order?: number): Fibre {
  const g = withTrueDegree(f, t);
  const isFull = g === f;
  const polynomial = enclosedOn(g.evaluator, t);
  const fraction = t.knownFraction();
  const rounds = fraction === undefined ? Infinity : 1;
  const settled = (excess: 0 | 1): Fibre | undefined => {
    const points = enclosedRoots(polynomial, excess, rounds);
    return points && { points, excess, isFull };
  };
  const quick =
    g.degreeInS <= 1 ? settled(0) : isFull && order !== undefined && order <= 1 ? settled(order as 0 | 1) : undefined;
  if (quick !== undefined) return quick;
  if (fraction !== undefined)
    return { points: exactZeros(g.evaluator.atFraction(fraction)), excess: undefined, isFull };
  const isCritical = isFull && order !== undefined;
  if (isCritical && g.discriminant.isPrincipalCoprimeTo(1, t.polynomial)) return settled(1) as Fibre;
  const simple = enclosedRoots(polynomial, 0, isCritical ? 1 : 3);
  if (simple !== undefined) return { points: simple, excess: undefined, isFull };
  const excess = gcdDegreeOn(g.discriminant, t, isCritical ? 1 : 0);
  if (excess <= 1) return settled(excess as 0 | 1) as Fibre;
  const gcd = enclosedOn(new BivariateEvaluator(g.discriminant.whole(excess)), t);
  const simplified = (precision: number): ReturnType<Enclosed> => knownQuotient(polynomial(precision), gcd(precision));
  const points = enclosedRoots(holding([polynomial, gcd], simplified), 0);
  return { points: points as EnclosedRoot[], excess, isFull };
}

/** A polynomial that is their gcd on a line. Both must keep a positive degree in s there, or the first a higher one. */
export function gcdOn(f: PlanePolynomial, g: PlanePolynomial, t: RealRoot): PlanePolynomial {
  const chain = withTrueDegree(f, t).chainWith(withTrueDegree(g, t));
  const degree = gcdDegreeOn(chain, t, 0);
  return PlanePolynomial.ofRows(degree === 0 ? [[1n]] : chain.whole(degree));
}

/** The real zeros that two polynomials share on a line. The first must not vanish on all of it. */
export function commonZeros(f: PlanePolynomial, g: PlanePolynomial, t: RealRoot): readonly FibrePoint[] {
  const [first, second] = [withTrueDegree(f, t), withTrueDegree(g, t)];
  if (second.degreeInS < 0) return fibreOver(first, t).points;
  if (first.degreeInS === 0 || second.degreeInS === 0) return [];
  const fraction = t.knownFraction();
  if (fraction !== undefined)
    return exactZeros(integerGcd(first.evaluator.atFraction(fraction), second.evaluator.atFraction(fraction)));
  return fibreOver(gcdOn(first, second, t), t).points;
}

/** Which of the points a number is, given that it is one of them. */
export function indexAmong(points: readonly Real[], value: Real): number {
  let candidates = mapped(points, (_, index) => index);
  return untilDecided((precision) => {
    const range = value.enclose(precision);
    candidates = candidates.filter((index) => points[index].enclose(precision).overlaps(range));
    if (candidates.length === 0) throw new RangeError("a value is not among the zeros that must hold it");
    return candidates.length === 1 ? candidates[0] : undefined;
  });
}
