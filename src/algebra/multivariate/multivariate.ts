import { abs, gcd } from "../../arithmetic/integer.js";
import { checkDeadline } from "../../support/deadline.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";

export type Exponents = readonly [number, number, number];

export interface Term {
  readonly exponents: Exponents;
  readonly coefficient: bigint;
}

/** A monomial is one double, its key, with the exponents as three digits in this base. Products add keys. */
const BASE = 2 ** 17;
const PLACES = [1, BASE, BASE * BASE];

function exponentIn(key: number, index: number): number {
  return Math.floor(key / PLACES[index]) % BASE;
}

function degreeOfKey(key: number): number {
  return exponentIn(key, 0) + exponentIn(key, 1) + exponentIn(key, 2);
}

function requireDegree(degree: number): void {
  if (degree >= BASE) throw new HypertopoError("limit", `degree ${degree} is above the fixed limit of ${BASE - 1}`);
}

function keyOf(exponents: Exponents): number {
  requireDegree(exponents[0] + exponents[1] + exponents[2]);
  return exponents[0] + BASE * (exponents[1] + BASE * exponents[2]);
}

/** An immutable sparse polynomial over the integers in the variables 0, 1 and 2. */
export class MultiPolynomial {
  static readonly ZERO = new MultiPolynomial([], []);
  static readonly ONE = new MultiPolynomial([0], [1n]);

  /** The keys increase strictly, and no coefficient is zero. */
  private constructor(
    private readonly keys: readonly number[],
    readonly coefficients: readonly bigint[],
  ) {}

  static constant(value: bigint): MultiPolynomial {
    return value === 0n ? MultiPolynomial.ZERO : new MultiPolynomial([0], [value]);
  }

  static variable(index: number): MultiPolynomial {
    return new MultiPolynomial([PLACES[index]], [1n]);
  }

  /** The sum of `terms`, which may repeat, be zero and come in any order. */
  static fromTerms(terms: Iterable<Term>): MultiPolynomial {
    const keys: number[] = [];
    const coefficients: bigint[] = [];
    let [rising, falling] = [true, true];
    for (const term of terms) {
      if (term.coefficient === 0n) continue;
      const key = keyOf(term.exponents);
      if (keys.length > 0) {
        rising &&= key > keys[keys.length - 1];
        falling &&= key < keys[keys.length - 1];
      }
      keys.push(key);
      coefficients.push(term.coefficient);
    }
    if (rising) return new MultiPolynomial(keys, coefficients);
    if (falling) return new MultiPolynomial(keys.reverse(), coefficients.reverse());
    const sums = new Map<number, bigint>();
    for (let i = 0; i < keys.length; i++) sums.set(keys[i], (sums.get(keys[i]) ?? 0n) + coefficients[i]);
    return MultiPolynomial.fromSums(sums);
  }

  private static fromSums(sums: Map<number, bigint>): MultiPolynomial {
    const keys: number[] = [];
    const coefficients: bigint[] = [];
    for (const key of [...sums.keys()].sort((a, b) => a - b)) {
      const sum = sums.get(key) as bigint;
      if (sum === 0n) continue;
      keys.push(key);
      coefficients.push(sum);
    }
    return new MultiPolynomial(keys, coefficients);
  }

  /** The non-zero terms, rising by the exponent of variable 2, then 1, then 0. The last is the leading term. */
  terms(): Term[] {
    return mapped(this.keys, (_, i) => this.termAt(i));
  }

  /** Needs a non-zero polynomial. */
  leadingTerm(): Term {
    return this.termAt(this.keys.length - 1);
  }

  /** For two variables: `rows[j][i]` is the coefficient of v0^i·v1^j. No row ends in zero; a zero row is empty. */
  rows(): bigint[][] {
    if (this.degreeIn(2) > 0) throw new RangeError("rows of a polynomial in three variables");
    const rows: bigint[][] = [];
    for (let k = 0; k < this.keys.length; k++) {
      const j = exponentIn(this.keys[k], 1);
      const i = this.keys[k] - j * BASE;
      while (rows.length <= j) rows.push([]);
      while (rows[j].length < i) rows[j].push(0n);
      rows[j].push(this.coefficients[k]);
    }
    return rows;
  }

  isZero(): boolean {
    return this.keys.length === 0;
  }

  /** True for zero too. */
  isConstant(): boolean {
    return this.keys.length === 0 || this.keys[this.keys.length - 1] === 0;
  }

  constantTerm(): bigint {
    return this.keys[0] === 0 ? this.coefficients[0] : 0n;
  }

  equals(other: MultiPolynomial): boolean {
    if (this.keys.length !== other.keys.length) return false;
    return this.keys.every((key, i) => key === other.keys[i] && this.coefficients[i] === other.coefficients[i]);
  }

  /** −1 for the zero polynomial. */
  degreeIn(index: number): number {
    let degree = -1;
    for (const key of this.keys) degree = Math.max(degree, exponentIn(key, index));
    return degree;
  }

  /** −1 for the zero polynomial. */
  totalDegree(): number {
    let degree = -1;
    for (const key of this.keys) degree = Math.max(degree, key < BASE ? key : degreeOfKey(key));
    return degree;
  }

  /** The largest absolute value of a coefficient. */
  height(): bigint {
    let height = 0n;
    for (const coefficient of this.coefficients) {
      if (coefficient > height || -coefficient > height) height = abs(coefficient);
    }
    return height;
  }

  add(other: MultiPolynomial): MultiPolynomial {
    const keys: number[] = [];
    const coefficients: bigint[] = [];
    let [i, j] = [0, 0];
    while (i < this.keys.length || j < other.keys.length) {
      const mine = i < this.keys.length ? this.keys[i] : Number.POSITIVE_INFINITY;
      const theirs = j < other.keys.length ? other.keys[j] : Number.POSITIVE_INFINITY;
      let sum: bigint;
      if (mine === theirs) sum = this.coefficients[i++] + other.coefficients[j++];
      else sum = mine < theirs ? this.coefficients[i++] : other.coefficients[j++];
      if (sum === 0n) continue;
      keys.push(Math.min(mine, theirs));
      coefficients.push(sum);
    }
    return new MultiPolynomial(keys, coefficients);
  }

  sub(other: MultiPolynomial): MultiPolynomial {
    return this.add(other.neg());
  }

  neg(): MultiPolynomial {
    return this.mapCoefficients((coefficient) => -coefficient);
  }

  scale(factor: bigint): MultiPolynomial {
    if (factor === 1n) return this;
    return factor === 0n ? MultiPolynomial.ZERO : this.mapCoefficients((coefficient) => coefficient * factor);
  }

  /** Needs a `divisor` that divides every coefficient. */
  divideExactly(divisor: bigint): MultiPolynomial {
    return divisor === 1n ? this : this.mapCoefficients((coefficient) => coefficient / divisor);
  }

  mul(other: MultiPolynomial): MultiPolynomial {
    if (this.isConstant()) return other.scale(this.constantTerm());
    if (other.isConstant()) return this.scale(other.constantTerm());
    requireDegree(this.totalDegree() + other.totalDegree());
    if (other.keys.length === 1) return this.timesTerm(other.keys[0], other.coefficients[0]);
    if (this.keys.length === 1) return other.timesTerm(this.keys[0], this.coefficients[0]);
    const sums = new Map<number, bigint>();
    for (let i = 0; i < this.keys.length; i++) {
      checkDeadline();
      for (let j = 0; j < other.keys.length; j++) {
        const key = this.keys[i] + other.keys[j];
        const product = this.coefficients[i] * other.coefficients[j];
        const sum = sums.get(key);
        sums.set(key, sum === undefined ? product : sum + product);
      }
    }
    return MultiPolynomial.fromSums(sums);
  }

  /** Needs an integer `exponent` ≥ 0. */
  pow(exponent: number): MultiPolynomial {
    if (exponent === 0) return MultiPolynomial.ONE;
    if (exponent === 1) return this;
    const half = this.pow(Math.floor(exponent / 2));
    const square = half.mul(half);
    return exponent % 2 === 0 ? square : square.mul(this);
  }

  /** The non-negative greatest common divisor of the coefficients. */
  content(): bigint {
    let common = 0n;
    for (let i = this.coefficients.length - 1; i >= 0 && common !== 1n; i--) common = gcd(common, this.coefficients[i]);
    return common;
  }

  /** Divided by its content, with a positive leading term. So multiples of each other become equal. */
  primitive(): MultiPolynomial {
    if (this.isZero()) return this;
    const content = this.content();
    return this.divideExactly(this.coefficients[this.coefficients.length - 1] < 0n ? -content : content);
  }

  derivative(index: number): MultiPolynomial {
    const keys: number[] = [];
    const coefficients: bigint[] = [];
    for (let i = 0; i < this.keys.length; i++) {
      const exponent = exponentIn(this.keys[i], index);
      if (exponent === 0) continue;
      keys.push(this.keys[i] - PLACES[index]);
      coefficients.push(this.coefficients[i] * BigInt(exponent));
    }
    return new MultiPolynomial(keys, coefficients);
  }

  /** Such as `3*x^2*y - y + 1`, from the highest total degree down. */
  toString(names: readonly string[] = ["x", "y", "z"]): string {
    const degree = (term: Term): number => term.exponents[0] + term.exponents[1] + term.exponents[2];
    const terms = this.terms().sort(
      (a, b) => degree(b) - degree(a) || b.exponents[0] - a.exponents[0] || b.exponents[1] - a.exponents[1],
    );
    let text = "";
    for (const term of terms) {
      if (term.coefficient < 0n) text += text === "" ? "-" : " - ";
      else if (text !== "") text += " + ";
      text += unsignedTermText(term, names);
    }
    return text || "0";
  }

  private termAt(i: number): Term {
    const key = this.keys[i];
    return {
      exponents: [exponentIn(key, 0), exponentIn(key, 1), exponentIn(key, 2)],
      coefficient: this.coefficients[i],
    };
  }

  private mapCoefficients(change: (coefficient: bigint) => bigint): MultiPolynomial {
    return new MultiPolynomial(this.keys, mapped(this.coefficients, change));
  }

  private timesTerm(key: number, coefficient: bigint): MultiPolynomial {
    const keys = mapped(this.keys, (own) => own + key);
    return new MultiPolynomial(keys, this.scale(coefficient).coefficients);
  }
}

function unsignedTermText({ exponents, coefficient }: Term, names: readonly string[]): string {
  const factors: string[] = [];
  exponents.forEach((exponent, index) => {
    if (exponent > 0) factors.push(exponent === 1 ? names[index] : `${names[index]}^${exponent}`);
  });
  if (abs(coefficient) !== 1n || factors.length === 0) factors.unshift(`${abs(coefficient)}`);
  return factors.join("*");
}
