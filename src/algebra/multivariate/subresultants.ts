import { bitBound } from "../../arithmetic/integer.js";
import { chineseRemainders, type PrimeField, primeField } from "../../arithmetic/modular.js";
import { mapped } from "../../support/lists.js";
import { type IntegerPolynomial, length, multiply, trimmed } from "../integer/integer-polynomial.js";
import { degreeOf, gcdInPlace, modularDerivative } from "../modular/modular-polynomial.js";
import { SubresultantKernel } from "../modular/subresultant-kernel.js";

/** Σ rows[j](t)·sʲ over the integers. The last row is not zero. */
export type IntegerRows = readonly IntegerPolynomial[];

/** Weights of s for which a bound on degrees is tried. Any weight gives a true bound. */
const WEIGHTS = [0, 1, 2, 3, 0.5, 1.5, 0.25, 0.75, -0.5, -1];

function weightedDegree(f: IntegerRows, weight: number): number {
  return f.reduce((most, row, j) => (row.length > 0 ? Math.max(most, row.length - 1 + weight * j) : most), -Infinity);
}

/** Bits of the Euclidean length of a row of Sylvester's matrix, for any t on the unit circle. */
function rowBits(f: IntegerRows): number {
  return bitBound(f.reduce((sum, row) => sum + length(row) ** 2n, 0n)) / 2;
}

/** A lower bound. 2^25.99 is below 66,650,000. */
function bitsOfPrime({ prime }: PrimeField): number {
  return prime > 66_650_000 ? 25.99 : 25;
}

/**
 * The subresultants in s of two polynomials, each up to its sign. At a t where the leading rows do not vanish, the
 * first whose principal coefficient is not zero is the gcd.
 */
export class Subresultants {
  private readonly f: IntegerRows;
  private readonly g: IntegerRows;
  private readonly principals: IntegerPolynomial[] = [];
  private readonly wholes: IntegerRows[] = [];
  private readonly images: (Float64Array | undefined)[] = [];

  /** Neither may be zero, and one must have s. `isDerivative` promises that g is the derivative of f by s. */
  constructor(
    f: IntegerRows,
    g: IntegerRows,
    private readonly isDerivative = false,
  ) {
    [this.f, this.g] = f.length >= g.length ? [f, g] : [g, f];
  }

  get resultant(): IntegerPolynomial {
    const { f, g } = this;
    return g.length > 1 ? this.principal(0) : f.slice(2).reduce((power) => multiply(power, g[0]), g[0]);
  }

  /** The coefficient of s^index in subresultant `index`. The last subresultant is the shorter polynomial. */
  principal(index: number): IntegerPolynomial {
    this.principals[index] ??= this.coefficients(index, index)[0];
    return this.principals[index];
  }

  /** With `index` + 1 rows, of which any may be zero. */
  whole(index: number): IntegerRows {
    this.wholes[index] ??= this.coefficients(index, 0);
    return this.wholes[index];
  }

  /** True proves, with one prime, that `principal(index)` shares no root with h. */
  isPrincipalCoprimeTo(index: number, h: IntegerPolynomial): boolean {
    const field = primeField(0);
    if (field.residue(h[h.length - 1]) === 0) return false;
    const image = this.principalImage(index);
    return image !== undefined && gcdInPlace(field, field.residues(h), image.slice()).length === 1;
  }

  /** A guess, from one prime, at whether the resultant has no multiple root. */
  seemsSquareFree(): boolean {
    const [field, image] = [primeField(0), this.principalImage(0)];
    if (image === undefined || degreeOf(image) < 1) return false;
    return gcdInPlace(field, image.slice(), modularDerivative(field, image)).length === 1;
  }

  private principalImage(index: number): Float64Array | undefined {
    const [field, { g }] = [primeField(0), this];
    this.images[index] ??=
      index === g.length - 1 ? field.residues(g[index]) : this.image(this.kernel(index), field, index);
    return this.images[index];
  }

  /**
   * Give t weight 1 and s weight w. The entry in the row of sᵃ·f and the column of sᶜ then has a degree of at most
   * f's weighted degree plus w·(a − c), and a determinant's is at most the sum over its rows and columns.
   */
  private degreeBound(index: number): number {
    const [ofF, ofG] = [this.g.length - 1 - index, this.f.length - 1 - index];
    const upTo = (n: number): number => (n * (n + 1)) / 2;
    const shifts = upTo(ofF - 1) + upTo(ofG - 1) - upTo(ofF + ofG + index - 1) + upTo(index);
    const bounds = mapped(WEIGHTS, (w) => {
      const rows = ofF * weightedDegree(this.f, w) + ofG * weightedDegree(this.g, w);
      return rows + w * shifts - Math.min(w, 0) * index;
    });
    return Math.max(0, Math.floor(Math.min(...bounds)));
  }

  private kernel(index: number): SubresultantKernel {
    return new SubresultantKernel(this.f.length - 1, this.g.length - 1, index, this.degreeBound(index) + 1);
  }

  /** Undefined if the prime divides a leading row. */
  private image(kernel: SubresultantKernel, field: PrimeField, lowest: number): Float64Array | undefined {
    const residuesOf = (rows: IntegerRows): Float64Array[] => mapped(rows, (row) => field.residues(row));
    const [f, g] = [residuesOf(this.f), this.isDerivative ? undefined : residuesOf(this.g)];
    const keepsDegree = (rows: Float64Array[]): boolean => rows[rows.length - 1].some((residue) => residue !== 0);
    return keepsDegree(f) && keepsDegree(g ?? f) ? kernel.run(field, f, g, lowest) : undefined;
  }

  /** By Hadamard's bound on the unit circle, which also bounds coefficients (Goldstein and Graham). */
  private coefficients(index: number, lowest: number): IntegerRows {
    const { f, g } = this;
    if (index === g.length - 1) return g.slice(lowest);
    const kernel = this.kernel(index);
    const fields: PrimeField[] = [];
    const images: Float64Array[] = [];
    let missingBits = (g.length - 1 - index) * rowBits(f) + (f.length - 1 - index) * rowBits(g) + 2;
    for (let k = 0; missingBits > 0; k++) {
      const known = k === 0 && lowest === index ? this.images[index] : undefined;
      const image = known ?? this.image(kernel, primeField(k), lowest);
      if (image === undefined) continue;
      fields.push(primeField(k));
      images.push(image);
      missingBits -= bitsOfPrime(primeField(k));
    }
    const flat = chineseRemainders(fields, images);
    const count = flat.length / (index - lowest + 1);
    return Array.from({ length: index - lowest + 1 }, (_, j) => trimmed(flat.slice(j * count, (j + 1) * count)));
  }
}
