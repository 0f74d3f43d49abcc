import { bitBound, gcd } from "../../arithmetic/integer.js";
import { Rational } from "../../arithmetic/rational.js";
import { checkDeadline } from "../../support/deadline.js";
import { clearingFactor, Polynomial } from "../field/polynomial.js";
import { squareFreePart } from "../integer/integer-gcd.js";
import { exactQuotient, homogeneousValue } from "../integer/integer-polynomial.js";
import { polynomialGcd } from "../univariate/gcd.js";
import { columnsOf, fromRows, packed, type Rows, rowsOf, splitOffContent, transposed, unpacked } from "./bivariate.js";
import { MultiPolynomial, type Term } from "./multivariate.js";

/** Divisors of polynomials over the integers in t, s and z, which are the variables 0, 1 and 2. */

/** Is told of work before it is done, in steps that each take about as long as a small product. It may throw. */
export type Meter = (steps: number) => void;

function wordsOf(f: MultiPolynomial): number {
  return bitBound(f.height()) / 64;
}

function hasZ(f: MultiPolynomial): boolean {
  return f.degreeIn(2) > 0;
}

/** Long division term by term, since polynomials in three variables are too sparse to pack. */
function trySparseQuotient(f: MultiPolynomial, g: MultiPolynomial, spend: Meter): MultiPolynomial | undefined {
  const leading = g.leadingTerm();
  const quotient: Term[] = [];
  for (let rest = f; !rest.isZero(); ) {
    const { exponents, coefficient } = rest.leadingTerm();
    const [a, b, c] = exponents.map((exponent, index) => exponent - leading.exponents[index]);
    if (a < 0 || b < 0 || c < 0 || coefficient % leading.coefficient !== 0n) return undefined;
    const term: Term = { exponents: [a, b, c], coefficient: coefficient / leading.coefficient };
    quotient.push(term);
    const words = bitBound(coefficient) / 64;
    spend(rest.coefficients.length + g.coefficients.length * (2 + words / 4 + (words * words) / 128));
    rest = rest.sub(g.mul(MultiPolynomial.fromTerms([term])));
  }
  return MultiPolynomial.fromTerms(quotient);
}

/** f/g, if that is a polynomial over the integers. */
export function tryQuotient(
  f: MultiPolynomial,
  g: MultiPolynomial,
  spend: Meter = checkDeadline,
): MultiPolynomial | undefined {
  if (g.equals(MultiPolynomial.ONE) || f.isZero()) return f;
  if (hasZ(f) || hasZ(g)) return trySparseQuotient(f, g, spend);
  spend((f.coefficients.length * g.coefficients.length * (1 + (wordsOf(f) * wordsOf(g)) / 128)) / 8);
  const stride = f.degreeIn(0) + 1;
  if (g.degreeIn(0) >= stride) return undefined;
  const flat = exactQuotient(packed(f, stride), packed(g, stride));
  const quotient = flat && unpacked(flat, stride);
  return quotient && quotient.degreeIn(0) + g.degreeIn(0) < stride ? quotient : undefined;
}

/** Needs a primitive divisor of f. */
export function quotientOf(
  f: MultiPolynomial,
  divisor: MultiPolynomial,
  spend: Meter = checkDeadline,
): MultiPolynomial {
  const quotient = tryQuotient(f, divisor, spend);
  if (quotient === undefined) throw new RangeError("a division of polynomials is not exact");
  return quotient;
}

function valueAtInteger(f: Polynomial, t: bigint): Rational {
  return f.isZero() ? Rational.ZERO : Rational.of(homogeneousValue(f.layers[0], t, 1n), f.denominator);
}

function integral(rows: Rows): MultiPolynomial {
  const factor = clearingFactor(rows);
  return fromRows(rows.map((row) => row.scale(factor))).primitive();
}

/**
 * The gcd of polynomials without a factor in t alone, by Brown's method: interpolate the gcds in s at t = 1, 2, 3, ….
 * None of those has a lower degree than the true gcd, so a common divisor of that degree is the gcd.
 */
function primitiveGcd(f: Rows, g: Rows, spend: Meter): MultiPolynomial {
  const leading = polynomialGcd(f[f.length - 1], g[g.length - 1]);
  let interpolant: Polynomial[] = [];
  let nodes = Polynomial.ONE;
  for (let t = 1n; ; t++) {
    const [left, right] = [f, g].map((rows) =>
      Polynomial.ofIntegers(rows.map((row) => valueAtInteger(row, t).numerator)),
    );
    spend((f.length * g.length * (1 + (left.bits + right.bits) / 512)) / 8);
    if (left.degree < f.length - 1 || right.degree < g.length - 1) continue;
    const image = polynomialGcd(left, right).monic().scale(valueAtInteger(leading, t));
    if (image.isConstant()) return MultiPolynomial.ONE;
    if (interpolant.length === 0 || image.degree < interpolant.length - 1) {
      interpolant = new Array<Polynomial>(image.degree + 1).fill(Polynomial.ZERO);
      nodes = Polynomial.ONE;
    }
    if (image.degree >= interpolant.length) continue;
    const errors = interpolant.map((row, j) => image.coefficient(j).sub(Polynomial.constant(valueAtInteger(row, t))));
    if (errors.every((error) => error.isZero())) {
      const candidate = integral(splitOffContent(interpolant).primitive);
      if ([f, g].every((rows) => tryQuotient(fromRows(rows), candidate, spend))) return candidate;
    }
    const basis = nodes.div(Polynomial.constant(valueAtInteger(nodes, t)));
    interpolant = interpolant.map((row, j) => row.add(basis.mul(errors[j])));
    nodes = nodes.mul(Polynomial.ofIntegers([-t, 1n]));
  }
}

/** f with 2^bits in place of z. */
function atPowerOfTwo(f: MultiPolynomial, bits: number, spend: Meter): MultiPolynomial {
  const words = wordsOf(f) + (bits * f.degreeIn(2)) / 64;
  // The square pays for the content of the value.
  spend(f.coefficients.length * (2 + words / 4) + (words * words) / 4);
  const terms = f.terms().map(
    ({ exponents: [i, j, k], coefficient }): Term => ({
      exponents: [i, j, 0],
      coefficient: coefficient << BigInt(bits * k),
    }),
  );
  return MultiPolynomial.fromTerms(terms);
}

/** Undoes `atPowerOfTwo`, by writing each coefficient with signed digits of `bits` bits. */
function fromDigits(f: MultiPolynomial, bits: number): MultiPolynomial {
  const terms: Term[] = [];
  for (const { exponents, coefficient } of f.terms()) {
    for (let [rest, k] = [coefficient, 0]; rest !== 0n; k++) {
      const digit = BigInt.asIntN(bits, rest);
      terms.push({ exponents: [exponents[0], exponents[1], k], coefficient: digit });
      rest = (rest - digit) >> BigInt(bits);
    }
  }
  return MultiPolynomial.fromTerms(terms);
}

/**
 * Gets rid of z as Char, Geddes and Gonnet do. For primitive f and g and a point above 2·min(‖f‖∞, ‖g‖∞) + 2, the
 * primitive part of the restored gcd of their values is their gcd if it divides both. It does at every large point.
 */
function gcdWithZ(f: MultiPolynomial, g: MultiPolynomial, spend: Meter): MultiPolynomial {
  // The point is above both heights, so it is a root of no coefficient and neither value is zero.
  for (let bits = Math.max(bitBound(f.height()), bitBound(g.height())) + 3; ; bits += 1 + (bits >> 1)) {
    const [left, right] = [atPowerOfTwo(f, bits, spend), atPowerOfTwo(g, bits, spend)];
    const common = gcdOf(left, right, spend).scale(gcd(left.content(), right.content()));
    const candidate = fromDigits(common, bits).primitive();
    if (tryQuotient(f, candidate, spend) && tryQuotient(g, candidate, spend)) return candidate;
  }
}

/** The primitive gcd of two polynomials that are not both zero. */
export function gcdOf(f: MultiPolynomial, g: MultiPolynomial, spend: Meter = checkDeadline): MultiPolynomial {
  if (f.isZero() || g.isZero() || f.equals(g)) return f.add(g).primitive();
  if (f.isConstant() || g.isConstant()) return MultiPolynomial.ONE;
  if (hasZ(f) || hasZ(g)) return gcdWithZ(f.primitive(), g.primitive(), spend);
  const [left, right] = [f, g].map((one) => splitOffContent(rowsOf(one)));
  const inT = fromRows([polynomialGcd(left.content, right.content)]);
  return primitiveGcd(left.primitive, right.primitive, spend).mul(inT);
}

/** A least common multiple, up to a constant factor. */
export function lcmOf(f: MultiPolynomial, g: MultiPolynomial): MultiPolynomial {
  return f.mul(quotientOf(g, gcdOf(f, g)).primitive());
}

/** f ≠ 0 without every power of every factor that it shares with `other`. */
export function coprimePart(f: MultiPolynomial, other: MultiPolynomial, spend: Meter = checkDeadline): MultiPolynomial {
  const common = gcdOf(f, other, spend);
  return common.isConstant() ? f : coprimePart(quotientOf(f, common, spend), common, spend);
}

/** For each multiplicity, the product of the factors that have it. Needs f in t and s, with no factor in t alone. */
export function factorsByMultiplicity(f: MultiPolynomial): MultiPolynomial[] {
  if (f.isConstant()) return [];
  const factors: MultiPolynomial[] = [];
  let repeated = gcdOf(f, f.derivative(1));
  for (let remaining = quotientOf(f, repeated); !remaining.isConstant(); ) {
    const higher = gcdOf(remaining, repeated);
    factors.push(quotientOf(remaining, higher).primitive());
    [remaining, repeated] = [higher, quotientOf(repeated, higher)];
  }
  return factors.filter((factor) => !factor.isConstant());
}

/** Coprime square-free factors with the zeros of f ≠ 0: one in t alone, one in s alone, one for each multiplicity. */
export function evidentFactors(f: MultiPolynomial): MultiPolynomial[] {
  const byRows = splitOffContent(rowsOf(f));
  const byColumns = splitOffContent(columnsOf(fromRows(byRows.primitive)));
  const [inT, inS] = [byRows, byColumns].map(({ content }) =>
    content.isConstant() ? MultiPolynomial.ONE : fromRows([Polynomial.ofIntegers(squareFreePart(content.layers[0]))]),
  );
  const lines = [inT, transposed(inS)].filter((factor) => !factor.isConstant());
  return [...factorsByMultiplicity(transposed(fromRows(byColumns.primitive))), ...lines];
}
