import { exactSqrt, lcm } from "../../arithmetic/integer.js";
import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { simplestFraction } from "../../arithmetic/simplest-fraction.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { integerGcd } from "../integer/integer-gcd.js";
import { trimmed } from "../integer/integer-polynomial.js";

/**
 * Exact real algebraic numbers, as polynomials in a tower of generators. No generator's polynomial need be irreducible:
 * when a test for zero finds a factor, the generator keeps the part that it is a root of.
 */
export type Exact = Rational | Extension;

/** Rising powers. */
type Coefficients = readonly Exact[];

/** A polynomial of degree 1 or more in `generator`, whose coefficients use earlier generators only. */
interface Extension {
  readonly generator: Generator;
  readonly coefficients: Coefficients;
}

interface Generator {
  /** Negative for the square root of the whole number −rank, so that equal roots are one generator. Else by age. */
  readonly rank: bigint;
  /** Monic, with the generator as a simple root. */
  modulus: Coefficients;
  /** Shrinks to the number as the precision grows. */
  enclose(precision: number): Interval;
}

let generatorCount = 0n;

/** The modulus of a generator of which no equation is used. */
const FREE: Coefficients = [];

function isPlainZero(a: Exact): boolean {
  return a instanceof Rational && a.numerator === 0n;
}

function laterGenerator(a: Exact, b: Exact): Generator {
  if (a instanceof Rational) return (b as Extension).generator;
  return b instanceof Rational || a.generator.rank >= b.generator.rank ? a.generator : b.generator;
}

function inPowersOf(generator: Generator, a: Exact): Coefficients {
  return !(a instanceof Rational) && a.generator.rank === generator.rank ? a.coefficients : [a];
}

/** The quotient and the remainder by a monic polynomial. */
function divided(f: Coefficients, monic: Coefficients): [Exact[], Exact[]] {
  const degree = monic.length - 1;
  const rest = [...f];
  for (let top = rest.length - 1; top >= degree; top--) {
    checkDeadline();
    const factor = negate(rest[top]);
    for (let i = 0; i < degree; i++) rest[top - degree + i] = add(rest[top - degree + i], multiply(factor, monic[i]));
  }
  return [rest.slice(degree), rest.slice(0, degree)];
}

function reduced(generator: Generator, f: Coefficients): Exact {
  const coefficients = generator.modulus === FREE ? [...f] : divided(f, generator.modulus)[1];
  while (coefficients.length > 1 && isPlainZero(coefficients[coefficients.length - 1])) coefficients.pop();
  return coefficients.length > 1 ? { generator, coefficients } : (coefficients[0] ?? Rational.ZERO);
}

function sumOf(f: Coefficients, g: Coefficients): Exact[] {
  return f.length < g.length ? sumOf(g, f) : mapped(f, (term, i) => (i < g.length ? add(term, g[i]) : term));
}

function productOf(f: Coefficients, g: Coefficients): Exact[] {
  const product: Exact[] = [];
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) product[i + j] = add(product[i + j] ?? Rational.ZERO, multiply(f[i], g[j]));
  }
  return product;
}

export function add(a: Exact, b: Exact): Exact {
  if (isPlainZero(a)) return b;
  if (isPlainZero(b)) return a;
  if (a instanceof Rational && b instanceof Rational) return a.add(b);
  const generator = laterGenerator(a, b);
  return reduced(generator, sumOf(inPowersOf(generator, a), inPowersOf(generator, b)));
}

export function negate(a: Exact): Exact {
  return a instanceof Rational ? a.neg() : { generator: a.generator, coefficients: mapped(a.coefficients, negate) };
}

export function multiply(a: Exact, b: Exact): Exact {
  if (isPlainZero(a) || isPlainZero(b)) return Rational.ZERO;
  if (a instanceof Rational && b instanceof Rational) return a.mul(b);
  const generator = laterGenerator(a, b);
  return reduced(generator, productOf(inPowersOf(generator, a), inPowersOf(generator, b)));
}

function valueAt(f: Coefficients, generator: Generator, precision: number): Interval {
  const at = generator.enclose(precision);
  return f.reduceRight((sum, term) => sum.mul(at).add(enclose(term, precision)), Interval.ZERO);
}

export function enclose(a: Exact, precision: number): Interval {
  if (a instanceof Rational) return Interval.fraction(a.numerator, a.denominator, precision);
  return valueAt(a.coefficients, a.generator, precision);
}

/** Without leading zeros, and then divided by the leading coefficient, whose inverse comes second. */
function madeMonic(f: Coefficients): [Exact[], Exact] {
  const degree = f.findLastIndex((term) => !isZero(term));
  if (degree < 0) return [[], Rational.ONE];
  const factor = invert(f[degree]);
  return [[...mapped(f.slice(0, degree), (term) => multiply(term, factor)), Rational.ONE], factor];
}

/** The gcd of a polynomial and a monic one. Over the fractions, working modulo primes keeps the numbers short. */
function monicGcd(f: Coefficients, monic: Coefficients): Coefficients {
  if (monic.length < 5 || ![...f, ...monic].every((term) => term instanceof Rational)) return euclid(f, monic).gcd;
  const [first, second] = mapped([f, monic] as Rational[][], (terms) => {
    const unit = terms.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    return trimmed(mapped(terms, ({ numerator, denominator }) => numerator * (unit / denominator)));
  });
  const common = integerGcd(first, second);
  return mapped(common, (term) => Rational.of(term, common[common.length - 1]));
}

/** Euclid's algorithm. The gcd is monic, and if it is asked for, cofactor·f = gcd modulo `monic`. */
function euclid(f: Coefficients, monic: Coefficients, wantsCofactor = false): { gcd: Coefficients; cofactor: Exact[] } {
  let gcd = monic;
  let rest = f;
  let [cofactor, next]: Exact[][] = [[], wantsCofactor ? [Rational.ONE] : []];
  for (;;) {
    const [divisor, factor] = madeMonic(rest);
    if (divisor.length === 0) return { gcd, cofactor };
    const [quotient, remainder] = divided(gcd, divisor);
    const scaled = mapped(next, (term) => multiply(term, factor));
    [cofactor, next] = [scaled, sumOf(cofactor, mapped(productOf(quotient, scaled), negate))];
    [gcd, rest] = [divisor, remainder];
  }
}

/** Whether the generator is a root of f. If the two have a common factor, the modulus loses some of its degree. */
function splitBy(generator: Generator, f: Coefficients): boolean {
  const gcd = monicGcd(f, generator.modulus);
  if (gcd.length === 1) return false;
  const [rest] = divided(generator.modulus, gcd);
  // The root is simple, so exactly one of its two factors vanishes.
  const vanishes = untilDecided((precision) => {
    if (valueAt(rest, generator, precision).sign() !== undefined) return true;
    return valueAt(gcd, generator, precision).sign() === undefined ? undefined : false;
  });
  generator.modulus = vanishes ? gcd : rest;
  return vanishes;
}

/** For a + b·√c, the numbers a − b·√c and a² − b²·c. */
function conjugateAndNorm({ generator, coefficients }: Extension): [Exact, Exact] | undefined {
  const { modulus } = generator;
  if (coefficients.length !== 2 || modulus.length !== 3 || !isPlainZero(modulus[1])) return undefined;
  const [a, b] = coefficients;
  return [{ generator, coefficients: [a, negate(b)] }, add(multiply(a, a), multiply(multiply(b, b), modulus[0]))];
}

export function isZero(a: Exact): boolean {
  if (a instanceof Rational) return a.numerator === 0n;
  if (enclose(a, 112).sign() !== undefined) return false;
  const [, norm] = conjugateAndNorm(a) ?? [];
  if (norm !== undefined && !isZero(norm)) return false;
  return splitBy(a.generator, a.coefficients);
}

/** Needs a ≠ 0. */
export function invert(a: Exact): Exact {
  if (a instanceof Rational) return Rational.ONE.div(a);
  const pair = conjugateAndNorm(a);
  if (pair !== undefined && !isZero(pair[1])) return multiply(pair[0], invert(pair[1]));
  for (;;) {
    const { gcd, cofactor } = euclid(a.coefficients, a.generator.modulus, true);
    if (gcd.length === 1) return reduced(a.generator, cofactor);
    if (splitBy(a.generator, gcd)) throw new RangeError("a division by zero");
  }
}

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

function squareRootOfFraction({ numerator, denominator }: Rational): Exact {
  let radicand = numerator * denominator;
  const whole = exactSqrt(radicand);
  if (whole !== undefined) return Rational.of(whole, denominator);
  let outside = 1n;
  for (const prime of SMALL_PRIMES) {
    for (; radicand % (prime * prime) === 0n; radicand /= prime * prime) outside *= prime;
  }
  const generator: Generator = {
    rank: -radicand,
    modulus: [Rational.of(-radicand), Rational.ZERO, Rational.ONE],
    enclose: (precision) => Interval.fraction(radicand, 1n, precision).sqrt(),
  };
  return { generator, coefficients: [Rational.ZERO, Rational.of(outside, denominator)] };
}

/** Needs a ≥ 0. */
export function squareRoot(a: Exact): Exact {
  if (a instanceof Rational) return squareRootOfFraction(a);
  return isZero(a) ? Rational.ZERO : adjoinedRoot(a);
}

/** A new generator for the square root of a positive number. */
export function adjoinedRoot(a: Exact): Exact {
  const modulus = [negate(a), Rational.ZERO, Rational.ONE];
  const generator = { rank: ++generatorCount, modulus, enclose: (precision: number) => enclose(a, precision).sqrt() };
  return { generator, coefficients: [Rational.ZERO, Rational.ONE] };
}

/** The short fraction that a number seems to be, if there is one. It proves nothing. */
export function likelyFraction(enclosure: (precision: number) => Interval): Rational | undefined {
  const rough = enclosure(224);
  if (!rough.isBounded()) return undefined;
  const guess = simplestFraction(rough);
  return enclosure(448).overlaps(enclose(guess, 448)) ? guess : undefined;
}

function derivativeOf(f: Coefficients): Exact[] {
  return mapped(f.slice(1), (term, i) => multiply(term, Rational.of(BigInt(i + 1))));
}

/** Whether the root of f ≠ 0 that a generator stands for is `guess`. It is if it is no root of the rest of f. */
function isRootAt(f: Coefficients, root: Generator, guess: Rational): boolean {
  const [rest, [value]] = divided(f, [guess.neg(), Rational.ONE]);
  if (!isZero(value)) return false;
  return (
    [224, 896].some((precision) => valueAt(rest, root, precision).sign() !== undefined) ||
    (rest.length > 1 && isRootAt(rest, root, guess))
  );
}

/** The root of f ≠ 0 to which `enclosure` shrinks. */
export function rootOf(f: Coefficients, enclosure: (precision: number) => Interval): Exact {
  const generator: Generator = { rank: ++generatorCount, modulus: f, enclose: enclosure };
  const guess = likelyFraction(enclosure);
  if (guess !== undefined && isRootAt(f, generator, guess)) return guess;
  const [monic] = madeMonic(f);
  const derivative = derivativeOf(monic);
  const isSimple = valueAt(derivative, generator, 448).sign() !== undefined;
  generator.modulus = isSimple ? monic : divided(monic, monicGcd(derivative, monic))[0];
  return reduced(generator, [Rational.ZERO, Rational.ONE]);
}

/** A number as an unknown. What is computed from it cannot be inverted, and only `vanishesIdentically` may judge it. */
export function unknownOf(enclosure: (precision: number) => Interval): Exact {
  const generator = { rank: ++generatorCount, modulus: FREE, enclose: enclosure };
  return { generator, coefficients: [Rational.ZERO, Rational.ONE] };
}

/** True proves that a number is zero, without any equation of its unknowns. */
export function vanishesIdentically(a: Exact): boolean {
  if (a instanceof Rational) return a.numerator === 0n;
  if (a.coefficients.every(vanishesIdentically)) return true;
  const pair = conjugateAndNorm(a);
  return pair !== undefined && enclose(pair[0], 224).sign() !== undefined && vanishesIdentically(pair[1]);
}

/** The number of fractions that it is written with. */
export function sizeOf(a: Exact): number {
  return a instanceof Rational ? 1 : a.coefficients.reduce((sum, term) => sum + sizeOf(term), 0);
}
