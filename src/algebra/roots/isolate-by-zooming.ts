import { shifted } from "../../arithmetic/dyadic-range.js";
import { exactCombination } from "../../arithmetic/exact.js";
import { bitBound, trailingZeros } from "../../arithmetic/integer.js";
import { DOUBLE, Interval, nextPrecision } from "../../arithmetic/interval.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { Evaluator } from "../enclosure/evaluator.js";
import { taylorForm } from "../enclosure/taylor-form.js";
import { dilate, type IntegerPolynomial, translate } from "../integer/integer-polynomial.js";
import { isolateExactly } from "./isolate-exactly.js";
import { isolateInDoubles } from "./isolate-in-doubles.js";

/**
 * Doubles fail on roots of very different sizes, and on roots in a cluster. Scaling t by a power of two cures the
 * first. Moving the origin into the cluster, exactly, turns the second into the first.
 */

const INFINITY = Number.POSITIVE_INFINITY;

/** For each coefficient, an e with 2^(e−2) ≤ |c| < 2^e. */
function sizesOf(f: IntegerPolynomial): number[] {
  return mapped(f, (coefficient) => (coefficient === 0n ? -INFINITY : bitBound(coefficient)));
}

/**
 * Ranges of exponents, rising, such that 2^from ≤ |t| ≤ 2^to for one of them at every root. Needs f(0) ≠ 0.
 * Between them one term m is at least 4^|i−m| times each other term i, and so larger than their sum.
 */
export function rootScales(f: IntegerPolynomial): { from: number; to: number }[] {
  const sizes = sizesOf(f);
  const scales = [];
  let from = -INFINITY;
  for (let m = 0; m < f.length; m++) {
    if (f[m] === 0n) continue;
    let first = -INFINITY;
    let last = INFINITY;
    for (let i = 0; i < m; i++) first = Math.max(first, Math.ceil((sizes[i] - sizes[m] + 2) / (m - i)) + 2);
    for (let i = m + 1; i < f.length; i++) last = Math.min(last, Math.floor((sizes[m] - 2 - sizes[i]) / (i - m)) - 2);
    if (first > last) continue;
    if (m > 0) scales.push({ from, to: first });
    from = last;
  }
  return scales;
}

/** A polynomial in v for t = centre + 2^unit·v. */
interface Expansion {
  readonly centre: Interval;
  readonly unit: number;
  readonly coefficients: IntegerPolynomial;
}

function expandedAbout(f: Evaluator, centre: Interval, count?: number): Expansion {
  const { lo, exponent } = centre.withPrecision(INFINITY).simplest().range();
  const zeros = trailingZeros(lo);
  const unit = exponent + zeros;
  return { centre, unit, coefficients: translate(dilate(f.coefficients, unit), shifted(lo, -zeros), count) };
}

/** Most clusters have fewer roots than this, and so show in the first terms of an expansion. */
const FEW_TERMS = 12;

/** The middle of the roots that lie within 2^radius of `near`, if they form a cluster. */
function clusterCentre(f: Evaluator, near: Interval, radius: number, limit?: number): Interval | undefined {
  const { unit, coefficients } = expandedAbout(f, near, limit);
  const terms = mapped(sizesOf(coefficients), (size, i) => size + i * (radius - unit));
  const count = terms.indexOf(Math.max(...terms));
  if (count + 1 === limit) return clusterCentre(f, near, radius);
  if (count === 0 || coefficients[count - 1] === 0n) return undefined;
  // This Newton step for a derivative doubles the right bits of the centre.
  const bits = near.sizeExponent() - radius;
  const step = Interval.fraction(-coefficients[count - 1], BigInt(count) * coefficients[count], bits + 64).shift(unit);
  const slack = Interval.dyadic(1n, radius - (count + 1 === f.coefficients.length ? bits + 60 : bits + 8));
  return exactCombination([1, 1], [near, step.add(slack.hull(slack.neg())).simplest()]);
}

/** A short point near the middle of a bounded interval that is no root. */
function pointInside(f: Evaluator, interval: Interval): Interval {
  const [lo, hi] = [interval.lower(), interval.upper()];
  const inside = (from: Interval, fraction: number): Interval => exactCombination([1 - fraction, fraction], [from, hi]);
  let point = inside(lo, 0.375).hull(inside(lo, 0.625)).simplest();
  while (f.signAt(point) === 0) point = inside(point, 0.125);
  return point;
}

/** Exactly centre + 2^exponent·u, for a bounded u. */
function placed(centre: Interval, exponent: number, u: Interval): Interval {
  const [lo, hi] = mapped([u.lower(), u.upper()], (end) =>
    exactCombination([1, 1], [centre, end.withPrecision(INFINITY).shift(exponent)]),
  );
  return lo.hull(hi);
}

/** How far to either side of 1, in bits, the powers of u up to `degree` stay well within the range of doubles. */
function reachInDoubles(degree: number): number {
  return Math.max(1, Math.min(16, Math.floor(500 / degree)));
}

/** Isolates in doubles at each scale about the centre. What that leaves open lies in `interval`. */
function searchScales(expansion: Expansion, interval: Interval): { brackets: Interval[]; open: Interval[] } {
  const { centre, unit, coefficients } = expansion;
  const offsets = interval.isBounded() ? interval.withPrecision(INFINITY).sub(centre) : interval;
  const reach = reachInDoubles(coefficients.length);
  const band = new Interval(1 / (1 << reach), 1 << reach, undefined);
  const [brackets, open]: Interval[][] = [[], []];
  for (const { from, to } of rootScales(coefficients)) {
    for (let scale = from + reach; scale - reach < to; scale += 2 * reach) {
      checkDeadline();
      const wanted = offsets.shift(-unit - scale).coarse();
      const sides = [band.neg(), band].filter((side) => side.overlaps(wanted));
      if (sides.length === 0) continue;
      const windows = mapped(sides, (side) => side.intersect(wanted));
      const found = isolateInDoubles(new Evaluator(dilate(coefficients, scale)), windows);
      brackets.push(...mapped(found.brackets, (u) => placed(centre, unit + scale, u)));
      for (const window of windows) {
        for (const u of found.open.filter((each) => each.overlaps(window))) {
          const piece = placed(centre, unit + scale, u.intersect(window));
          if (piece.overlaps(interval)) open.push(interval.isBounded() ? piece.intersect(interval) : piece);
        }
      }
    }
  }
  return { brackets, open: merged(open) };
}

/** With those that overlap made one. */
function merged(intervals: readonly Interval[]): Interval[] {
  let apart: Interval[] = [];
  for (const interval of intervals) {
    const union = apart.filter((other) => other.overlaps(interval)).reduce((a, b) => a.hull(b), interval);
    apart = [...apart.filter((other) => !other.overlaps(interval)), union];
  }
  return apart;
}

/** After this many moves that do not halve an interval, or above this degree, integers take over. */
const [MAX_FAILURES, MAX_DEGREE] = [8, 500];

/** With only the first `terms` of each expansion it is far quicker, but a guess. */
function zoom(f: Evaluator, interval: Interval, failures: number, terms?: number): Interval[] {
  if (interval.isPoint() || failures > MAX_FAILURES || f.coefficients.length > MAX_DEGREE)
    return isolateExactly(f, interval);
  const middle = pointInside(f, interval);
  const cluster = failures > 0 ? undefined : clusterCentre(f, middle, interval.widthExponent() + 1, FEW_TERMS);
  const centre = cluster?.overlaps(interval) && f.signAt(cluster) !== 0 ? cluster : middle;
  const { brackets, open } = searchScales(expandedAbout(f, centre, terms), interval);
  for (const rest of open) {
    const isHalved = rest.widthExponent() < interval.widthExponent() - 1;
    brackets.push(...zoom(f, rest, isHalved ? 0 : failures + 1, terms));
  }
  return brackets;
}

/** True proves that `guesses` are brackets of all the roots in `interval`: by Rolle's theorem there are no more. */
function areAllRoots(f: Evaluator, guesses: readonly Interval[], interval: Interval): boolean {
  const derivative = (order: number): Evaluator => (order === 0 ? f : derivative(order - 1).derivative);
  function bound(order: number, t: Interval): Interval {
    const g = derivative(guesses.length + order);
    return g.enclose(t).shift(g.magnitude - f.magnitude);
  }
  const hull = guesses.reduce((a, b) => a.hull(b), interval);
  const isSigned = (precision: number): boolean =>
    taylorForm(bound, hull.withPrecision(precision)).sign() !== undefined;
  if (!isSigned(DOUBLE) && !isSigned(nextPrecision(DOUBLE))) return false;
  return guesses.every((guess) => f.signAt(guess.lower()) * f.signAt(guess.upper()) < 0);
}

function isolateCluster(f: Evaluator, interval: Interval): Interval[] {
  const isSmall = interval.widthExponent() < interval.sizeExponent() - 8;
  if (isSmall && f.coefficients.length > 2 * FEW_TERMS) {
    const guesses = merged(zoom(f, interval, 0, FEW_TERMS));
    if (areAllRoots(f, guesses, interval)) return guesses;
  }
  return zoom(f, interval, 0);
}

/**
 * Brackets for the real roots of a square-free f, among them all in `interval`. Each holds one root, and no end is a
 * root; a root may come twice. Needs f(0) ≠ 0, and an interval in doubles that has 0 at most as an end.
 */
export function isolateByZooming(f: Evaluator, interval: Interval): Interval[] {
  if (interval.widthExponent() < interval.sizeExponent() - 2) return isolateCluster(f, interval);
  const { brackets, open } = searchScales({ centre: Interval.ZERO, unit: 0, coefficients: f.coefficients }, interval);
  return [...brackets, ...open.flatMap((rest) => isolateCluster(f, rest))];
}
