import { Rational } from "../../arithmetic/rational.js";
import { checkDeadline } from "../../support/deadline.js";
import { clearingFactor, Polynomial } from "../field/polynomial.js";
import { squareFreePart } from "../integer/integer-gcd.js";
import { exactQuotient, homogeneousValue } from "../integer/integer-polynomial.js";
import { polynomialGcd } from "../univariate/gcd.js";
import { columnsOf, fromRows, packed, type Rows, rowsOf, splitOffContent, transposed, unpacked } from "./bivariate.js";
import { MultiPolynomial } from "./multivariate.js";

/** Divisors of polynomials in two variables over the integers. */

/** f/g, if that is a polynomial over the integers. */
function tryQuotient(f: MultiPolynomial, g: MultiPolynomial): MultiPolynomial | undefined {
  if (g.equals(MultiPolynomial.ONE) || f.isZero()) return f;
  const stride = f.degreeIn(0) + 1;
  if (g.degreeIn(0) >= stride) return undefined;
  const flat = exactQuotient(packed(f, stride), packed(g, stride));
  const quotient = flat && unpacked(flat, stride);
  return quotient && quotient.degreeIn(0) + g.degreeIn(0) < stride ? quotient : undefined;
}

/** Needs a primitive divisor of f. */
export function quotientOf(f: MultiPolynomial, divisor: MultiPolynomial): MultiPolynomial {
  const quotient = tryQuotient(f, divisor);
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
function primitiveGcd(f: Rows, g: Rows): MultiPolynomial {
  const leading = polynomialGcd(f[f.length - 1], g[g.length - 1]);
  let interpolant: Polynomial[] = [];
  let nodes = Polynomial.ONE;
  for (let t = 1n; ; t++) {
    checkDeadline();
    const [left, right] = [f, g].map((rows) =>
      Polynomial.ofIntegers(rows.map((row) => valueAtInteger(row, t).numerator)),
    );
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
      if ([f, g].every((rows) => tryQuotient(fromRows(rows), candidate))) return candidate;
    }
    const basis = nodes.div(Polynomial.constant(valueAtInteger(nodes, t)));
    interpolant = interpolant.map((row, j) => row.add(basis.mul(errors[j])));
    nodes = nodes.mul(Polynomial.ofIntegers([-t, 1n]));
  }
}

/** The primitive gcd of two polynomials that are not both zero. */
export function gcdOf(f: MultiPolynomial, g: MultiPolynomial): MultiPolynomial {
  if (f.isZero() || g.isZero() || f.equals(g)) return f.add(g).primitive();
  if (f.isConstant() || g.isConstant()) return MultiPolynomial.ONE;
  const [left, right] = [f, g].map((one) => splitOffContent(rowsOf(one)));
  return primitiveGcd(left.primitive, right.primitive).mul(fromRows([polynomialGcd(left.content, right.content)]));
}

/** A least common multiple, up to a constant factor. */
export function lcmOf(f: MultiPolynomial, g: MultiPolynomial): MultiPolynomial {
  return f.mul(quotientOf(g, gcdOf(f, g)).primitive());
}

/** f ≠ 0 without every power of every factor that it shares with `other`. */
export function coprimePart(f: MultiPolynomial, other: MultiPolynomial): MultiPolynomial {
  const common = gcdOf(f, other);
  return common.isConstant() ? f : coprimePart(quotientOf(f, common), common);
}

/** For each multiplicity, the product of the factors that have it. Needs f without a factor in t alone. */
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
