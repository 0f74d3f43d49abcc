import {
  degreeOf,
  modularProduct,
  modularQuotient,
  modularRemainder,
  valueAt,
} from "../../../algebra/modular/modular-polynomial.js";
import { ModularSpan } from "../../../algebra/modular/modular-span.js";
import { substituted } from "../../../algebra/multivariate/bivariate.js";
import { tryQuotient } from "../../../algebra/multivariate/gcd.js";
import { MultiPolynomial, type Term } from "../../../algebra/multivariate/multivariate.js";
import { bitBound } from "../../../arithmetic/integer.js";
import { Interval } from "../../../arithmetic/interval.js";
import { chineseRemainders, type PrimeField, primeField } from "../../../arithmetic/modular.js";
import { simplestFraction } from "../../../arithmetic/simplest-fraction.js";
import { checkDeadline } from "../../../support/deadline.js";
import { HypertopoError } from "../../../support/errors.js";
import { mapped } from "../../../support/lists.js";
import { overCommonDenominator } from "../arcs/ratios.js";
import type { Ratio } from "../model.js";

/**
 * The equation of the image of f = 0 under two rational functions x and y. Modulo a prime it is the first linear
 * relation among the monomials in x and y, by rising degree, on many fibres of the curve. That is a guess, which is
 * lifted to the integers and then proved by substitution.
 */

/** The work grows as the sixth power of this. */
export const MAX_IMAGE_DEGREE = 40;

/** The exponents of x and y in monomial number `index`. */
export function monomial(index: number): [number, number] {
  const degree = Math.floor((Math.sqrt(8 * index + 1) - 1) / 2);
  const ofY = index - (degree * (degree + 1)) / 2;
  return [degree - ofY, ofY];
}

function trimmedResidues(f: Float64Array): Float64Array {
  return f.subarray(0, degreeOf(f) + 1);
}

/** The inverse of g modulo f, if there is one (Euclid). */
function inverseModulo(field: PrimeField, g: Float64Array, f: Float64Array): Float64Array | undefined {
  let [a, b] = [f, trimmedResidues(modularRemainder(field, g, f))];
  let [earlier, current]: Float64Array[] = [new Float64Array(1), Float64Array.of(1)];
  while (b.length > 0) {
    const unit = Float64Array.of(field.inverse(b[b.length - 1]));
    [b, current] = [modularProduct(field, b, unit), modularProduct(field, current, unit)];
    if (b.length === 1) return current;
    const product = modularProduct(field, modularQuotient(field, a, b), current);
    [earlier, current] = [current, product.map((c, i) => field.reduce((earlier[i] ?? 0) - c))];
    [a, b] = [b, trimmedResidues(modularRemainder(field, a, b))];
  }
  return undefined;
}

/** The polynomials in s modulo f(t, s) for one t, with x and y among them. */
interface ModularFibre {
  readonly modulus: Float64Array;
  readonly generators: readonly Float64Array[];
  readonly monomials: Float64Array[];
}

export class Implicitizer {
  private readonly numerators: MultiPolynomial[];
  private readonly denominator: MultiPolynomial;
  private readonly rows: bigint[][][];
  /** The number of fibres that are sampled. */
  private count = 8;

  /** f is square-free, has no factor in t alone, and shares none with a denominator. */
  constructor(
    private readonly f: MultiPolynomial,
    x: Ratio,
    y: Ratio,
  ) {
    ({ numerators: this.numerators, denominator: this.denominator } = overCommonDenominator([x, y]));
    this.rows = mapped([f, this.denominator, ...this.numerators], (g) => g.rows());
  }

  /** The monic relation modulo a prime, by the monomials' numbers. Empty if the prime is of no use. */
  relation(field: PrimeField): Float64Array {
    for (;;) {
      const fibres = this.fibres(field);
      if (fibres.length === 0) return new Float64Array(0);
      const relation = firstRelation(field, fibres);
      // With too few fibres the monomials run out of room, and a relation is forced.
      if (relation.length + 8 <= fibres.length * (this.rows[0].length - 1)) return relation;
      this.count = Math.ceil(1.4 * this.count);
    }
  }

  /** The primitive equation. It may have further factors where a component of the curve maps to a point. */
  equation(): MultiPolynomial {
    let fields: PrimeField[] = [];
    let images: Float64Array[] = [];
    for (let index = 0, nextTrial = 2; ; index++) {
      const image = this.relation(primeField(index));
      if (image.length < (images[0]?.length ?? 1)) continue;
      if (image.length > (images[0]?.length ?? 0)) [fields, images, nextTrial] = [[], [], 2];
      fields.push(primeField(index));
      images.push(image);
      if (fields.length < nextTrial) continue;
      nextTrial += Math.ceil(nextTrial / 3);
      const candidate = lifted(fields, images);
      if (candidate !== undefined && this.holds(candidate)) return candidate;
      // A component with few points on each fibre may have had too few in all.
      if (candidate !== undefined || (nextTrial > 100 && index % 2 === 0)) this.count += Math.ceil(this.count / 4);
    }
  }

  private holds(equation: MultiPolynomial): boolean {
    const onCurve = substituted(equation, this.numerators, this.denominator);
    return onCurve.isZero() || tryQuotient(onCurve, this.f.primitive()) !== undefined;
  }

  private fibres(field: PrimeField): ModularFibre[] {
    const residues = mapped(this.rows, (rows) => mapped(rows, (row) => field.residues(row)));
    const fibres: ModularFibre[] = [];
    for (let k = 1; fibres.length < this.count; k++) {
      if (k > 4 * this.count + 1000) return [];
      const t = field.reduce(k * 7919 + 104_729);
      const [modulus, bottom, ...tops] = mapped(residues, (rows) =>
        Float64Array.from(rows, (row) => valueAt(field, row, t)),
      );
      const inverse = modulus[modulus.length - 1] === 0 ? undefined : inverseModulo(field, bottom, modulus);
      if (inverse === undefined) continue;
      const generators = mapped(tops, (top) => modularRemainder(field, modularProduct(field, top, inverse), modulus));
      fibres.push({ modulus, generators, monomials: [] });
    }
    return fibres;
  }
}

/** Monomial number `index` on all fibres. The earlier ones must have been asked for. */
function valuesOfMonomial(field: PrimeField, fibres: readonly ModularFibre[], index: number, into: Float64Array): void {
  const [ofX, ofY] = monomial(index);
  const factor = ofX > 0 ? 0 : 1;
  fibres.forEach(({ modulus, generators, monomials }, k) => {
    const product =
      index === 0
        ? Float64Array.of(1)
        : modularProduct(field, monomials[index - ofX - ofY - factor], generators[factor]);
    monomials.push(modularRemainder(field, product, modulus));
    into.set(monomials[index], k * (modulus.length - 1));
  });
}

/** Gaussian elimination, a monomial at a time. Each vector has the values, and then the combination that gives them. */
function firstRelation(field: PrimeField, fibres: readonly ModularFibre[]): Float64Array {
  const size = fibres.length * (fibres[0].modulus.length - 1);
  const span = new ModularSpan(field);
  for (let index = 0; ; index++) {
    checkDeadline();
    if (monomial(index)[0] > MAX_IMAGE_DEGREE) {
      const cause = `an exact test needs the equation of the curve's image, whose degree is above the limit of ${MAX_IMAGE_DEGREE}`;
      throw new HypertopoError("limit", cause);
    }
    const next = new Float64Array(size + index + 1);
    valuesOfMonomial(field, fibres, index, next);
    next[size + index] = 1;
    if (!span.add(next, size)) return next.slice(size);
  }
}

/** A residue r stands for n/d if r/modulus is close to a fraction with the denominator d. Undefined if none is short. */
function lifted(fields: readonly PrimeField[], images: readonly Float64Array[]): MultiPolynomial | undefined {
  const residues = chineseRemainders(fields, images);
  const modulus = fields.reduce((product, field) => product * field.big, 1n);
  const bits = bitBound(modulus);
  const least = (n: bigint): bigint => (((n % modulus) + modulus + (modulus >> 1n)) % modulus) - (modulus >> 1n);
  const margin = Interval.dyadic(1n, -Math.ceil((2 * bits) / 3));
  let scale = 1n;
  for (const residue of residues) {
    const scaled = least(residue * scale);
    if (bitBound(scaled) < bits - 20) continue;
    scale *= simplestFraction(Interval.fraction(scaled, modulus, bits + 64).add(margin.hull(margin.neg()))).denominator;
    if (bitBound(scale) > bits / 2) return undefined;
  }
  const terms = mapped(
    residues,
    (residue, k): Term => ({ exponents: [...monomial(k), 0], coefficient: least(residue * scale) }),
  );
  return terms.every(({ coefficient }) => bitBound(coefficient) < bits - 20)
    ? MultiPolynomial.fromTerms(terms).primitive()
    : undefined;
}
