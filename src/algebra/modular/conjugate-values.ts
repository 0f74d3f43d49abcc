/**
 * The polynomial of a function's values at a point and its conjugates, where the point's other variables are rational
 * functions of its t. A resultant would add the values at every other point over the same t, and be far longer.
 *
 * The *measure* of a list of algebraic numbers that is closed under conjugation is the sum of their logarithmic Weil
 * heights, in bits. It is the logarithm of the Mahler measure of their primitive polynomial, so that polynomial's
 * coefficients have at most measure + degree bits.
 */
import { bitBound } from "../../arithmetic/integer.js";
import { type PrimeField, primeField } from "../../arithmetic/modular.js";
import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";
import { type IntegerPolynomial, length } from "../integer/integer-polynomial.js";
import { RationalLift } from "./rational-lift.js";
import { ResidueRing } from "./residue-ring.js";

/** A polynomial in t, or a list of the coefficients of the powers of one more variable. */
export type Nested = IntegerPolynomial | readonly Nested[];

export interface NestedRatio {
  readonly numerator: Nested;
  readonly denominator: Nested;
}

/** A function of all variables, with a bound on the measure of its values. */
export interface Measured extends NestedRatio {
  readonly measure: number;
}

/** The roots of `g`, and at each the further variables. Each of these is a function of those before it. */
export interface ConjugatePoints {
  readonly g: IntegerPolynomial;
  readonly variables: readonly NestedRatio[];
}

/** Bounds the measure of a polynomial's roots (Landau). */
export function measureOf(f: IntegerPolynomial): number {
  return bitBound(length(f));
}

/** Long coefficients are reduced modulo the product of this many primes first. */
const PRIMES_AT_ONCE = 16;

function shortened<T extends Nested>(f: T, modulus: bigint): T {
  const terms = f as readonly (bigint | Nested)[];
  return mapped(terms, (term) => (typeof term === "bigint" ? term % modulus : shortened(term, modulus))) as Nested as T;
}

function shortenedRatio({ numerator, denominator }: NestedRatio, modulus: bigint): NestedRatio {
  return { numerator: shortened(numerator, modulus), denominator: shortened(denominator, modulus) };
}

function imageOf(ring: ResidueRing, f: Nested, variables: readonly Float64Array[]): Float64Array {
  if (variables.length === 0 || f.length === 0) return ring.of(ring.field.residues(f as IntegerPolynomial));
  const [earlier, last] = [variables.slice(0, -1), variables[variables.length - 1]];
  const rows = mapped(f as readonly Nested[], (row) => imageOf(ring, row, earlier));
  return rows.reduceRight((sum, row) => ring.multiplyAdd(sum, last, row));
}

function ratioIn(ring: ResidueRing, ratio: NestedRatio, variables: readonly Float64Array[]): Float64Array | undefined {
  const inverse = ring.inverse(imageOf(ring, ratio.denominator, variables));
  return inverse && ring.multiplyAdd(imageOf(ring, ratio.numerator, variables), inverse);
}

/** Where g keeps its degree and each denominator has an inverse, these are the images of the true polynomials. */
function polynomialsModulo(
  field: PrimeField,
  points: ConjugatePoints,
  functions: readonly NestedRatio[],
): Float64Array[] | undefined {
  const g = field.residues(points.g);
  if (g[g.length - 1] === 0) return undefined;
  const ring = new ResidueRing(field, g);
  const variables: Float64Array[] = [];
  for (const ratio of points.variables) {
    const value = ratioIn(ring, ratio, variables);
    if (value === undefined) return undefined;
    variables.push(value);
  }
  const values = mapped(functions, (f) => ratioIn(ring, f, variables));
  if (!values.every((value) => value !== undefined)) return undefined;
  return mapped(values, (value) => ring.characteristicPolynomial(value));
}

/**
 * For each function, the primitive polynomial whose roots are its values at all the points. An answer proves that no
 * denominator vanishes at any of them. Undefined proves nothing.
 */
export function polynomialsOfValues(
  points: ConjugatePoints,
  functions: readonly Measured[],
): IntegerPolynomial[] | undefined {
  if (points.g.length > ResidueRing.MAX_DEGREE) return undefined;
  const lifts = mapped(functions, (f) => ({ f, lift: new RationalLift(f.measure + points.g.length) }));
  for (let first = 0; ; first += PRIMES_AT_ONCE) {
    const open = lifts.filter(({ lift }) => lift.polynomial === undefined);
    if (open.length === 0) return mapped(lifts, ({ lift }) => lift.polynomial as IntegerPolynomial);
    const fields = Array.from({ length: PRIMES_AT_ONCE }, (_, k) => primeField(first + k));
    const modulus = fields.reduce((product, { big }) => product * big, 1n);
    const variables = mapped(points.variables, (ratio) => shortenedRatio(ratio, modulus));
    const shortPoints = { g: shortened(points.g, modulus), variables };
    const shortFunctions = mapped(open, ({ f }) => shortenedRatio(f, modulus));
    const images = mapped(fields, (field) => {
      checkDeadline();
      return polynomialsModulo(field, shortPoints, shortFunctions);
    });
    if (images.every((image) => image === undefined)) return undefined;
    for (const [index, { lift }] of open.entries()) {
      for (const [k, image] of images.entries()) if (image !== undefined) lift.add(fields[k], image[index]);
    }
  }
}
