import { Polynomial } from "../../algebra/field/polynomial.js";
import { ModularSpan } from "../../algebra/modular/modular-span.js";
import { type Rows, rowsOf } from "../../algebra/multivariate/bivariate.js";
import { MultiPolynomial, type Term } from "../../algebra/multivariate/multivariate.js";
import { gcdOfAll } from "../../algebra/univariate/gcd.js";
import { realRoots } from "../../algebra/univariate/roots.js";
import { lcm } from "../../arithmetic/integer.js";
import { primeField } from "../../arithmetic/modular.js";
import type { Rational } from "../../arithmetic/rational.js";

/** The point (x/w, y/w), or for w = 0 the point at infinity in the direction (x, y). */
export interface Centre {
  readonly x: bigint;
  readonly y: bigint;
  readonly w: bigint;
}

function binomial(n: number, k: number): bigint {
  return k === 0 ? 1n : (binomial(n - 1, k - 1) * BigInt(n)) / BigInt(k);
}

/** Every way to write `total` as the sum of three natural numbers. */
function* triples(total: number): Generator<[number, number, number]> {
  for (let i = 0; i <= total; i++) for (let j = 0; i + j <= total; j++) yield [i, j, total - i - j];
}

/** The non-zero partial derivatives of f's homogeneous form that have degree `degree`, at w = 1, up to factorials. */
function* partialsOfDegree(f: MultiPolynomial, degree: number): Generator<MultiPolynomial> {
  const rows = f.rows();

  for (const [i, j, k] of triples(f.totalDegree() - degree)) {
    const terms = [...triples(degree)].map(([a, b, c]): Term => {
      const coefficient = rows[j + b]?.[i + a] ?? 0n;
      const weight = coefficient && binomial(i + a, a) * binomial(j + b, b) * binomial(k + c, c);
      return { exponents: [a, b, 0], coefficient: coefficient * weight };
    });
    const partial = MultiPolynomial.fromTerms(terms).primitive();
    if (!partial.isZero()) yield partial;
  }
}

/**
 * True proves that some forms of one degree have no common zero, finite or infinite: modulo a prime, their multiples
 * of degree `goal` give every monomial.
 */
function plainlyShareNoZero(forms: Iterable<MultiPolynomial>, degree: number, goal: number): boolean {
  const field = primeField(0);
  const indexOf = (i: number, j: number): number => ((i + j) * (i + j + 1)) / 2 + j;
  const size = indexOf(goal + 1, 0);
  const span = new ModularSpan(field);
  for (const form of forms) {
    const terms = form
      .terms()
      .map(({ exponents, coefficient }) => ({ exponents, residue: field.residue(coefficient) }));
    for (const [a, b] of triples(goal - degree)) {
      const vector = new Float64Array(size);
      for (const { exponents, residue } of terms) vector[indexOf(exponents[0] + a, exponents[1] + b)] = residue;
      span.add(vector, size);
      if (span.dimension === size) return true;
    }
  }
  return false;
}

/** A combination of f and g with fewer rows than g. */
function pseudoRemainder(f: Rows, g: Rows): Rows {
  let rest = f;
  while (rest.length >= g.length) {
    const [leading, shift] = [rest[rest.length - 1], rest.length - g.length];
    const next = rest.map((row, j) =>
      row.mul(g[g.length - 1]).sub(j < shift ? Polynomial.ZERO : g[j - shift].mul(leading)),
    );
    rest = next.slice(0, next.findLastIndex((row) => !row.isZero()) + 1);
  }
  return rest;
}

/** A non-zero polynomial in x that vanishes at the common zeros of a system without a common factor. */
function eliminant(system: readonly Rows[]): Polynomial {
  let common: Rows = [];
  for (const member of system) {
    for (let other = member; other.length > 0; ) [common, other] = [other, pseudoRemainder(common, other)];
    if (common.length === 1) return common[0];
  }
  throw new RangeError("a square-free curve has infinitely many singular points");
}

function rationalRoots(f: Polynomial): Rational[] {
  return realRoots(f).flatMap((root) => root.fraction() ?? []);
}

function centreAtInfinity(partials: readonly MultiPolynomial[], degree: number): Centre | undefined {
  const leadingForms = partials.map((partial) => {
    const rows = partial.rows();
    return Polynomial.ofIntegers(Array.from({ length: degree + 1 }, (_, j) => rows[j]?.[degree - j] ?? 0n));
  });
  const [slope] = rationalRoots(gcdOfAll(leadingForms));
  return slope && { x: slope.denominator, y: slope.numerator, w: 0n };
}

function finiteCentre(partials: readonly MultiPolynomial[]): Centre | undefined {
  const system = partials.map(rowsOf);
  for (const x of rationalRoots(eliminant(system))) {
    const fibres = system.map((rows) => Polynomial.ofScalars(rows.map((row) => row.compose(Polynomial.constant(x)))));
    const [y] = rationalRoots(gcdOfAll(fibres));
    if (y === undefined) continue;
    const w = lcm(x.denominator, y.denominator);
    return { x: (x.numerator * w) / x.denominator, y: (y.numerator * w) / y.denominator, w };
  }
  return undefined;
}

/**
 * A rational singular point of multiplicity at least n − 2 on a square-free curve of degree n ≥ 3, other than the
 * end of the y axis. By Euler's identity, the multiplicity is at least m where all partials of order m − 1 vanish.
 * Those are cubics, or conics if n = 3, however large n is.
 */
export function pencilCentre(f: MultiPolynomial): Centre | undefined {
  const degree = Math.min(3, f.totalDegree() - 1);
  // Ten cubics or more mostly fill the quartics. Fewer need the degree at which three forms do (Macaulay).
  const goal = f.totalDegree() >= 6 ? degree + 1 : 3 * degree - 2;
  if (plainlyShareNoZero(partialsOfDegree(f, degree), degree, goal)) return undefined;
  const partials = [...partialsOfDegree(f, degree)];
  return centreAtInfinity(partials, degree) ?? finiteCentre(partials);
}
