import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import type { Rational } from "../../arithmetic/rational.js";
import { checkDeadline } from "../../support/deadline.js";

/** The operations with which `Symbolic.evaluate` computes a value. */
export interface Ring<T> {
  /** The value of a polynomial in variable 0. */
  leaf(polynomial: Polynomial): T;
  variable(index: number): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
}

/**
 * An immutable polynomial in any number of variables, with real algebraic coefficients. It is a polynomial in its
 * highest variable over those below it, down to a leaf: a `Polynomial` in variable 0.
 */
export class Symbolic {
  static readonly ZERO = Symbolic.of(Polynomial.ZERO);
  static readonly ONE = Symbolic.of(Polynomial.ONE);

  /** For a leaf, `highest` is 0 and there are no `parts`. Otherwise there are at least two, and the last is not zero. */
  private constructor(
    private readonly highest: number,
    private readonly parts: readonly Symbolic[],
    private readonly leaf: Polynomial,
  ) {}

  static of(leaf: Polynomial): Symbolic {
    return new Symbolic(0, [], leaf);
  }

  static constant(value: Rational | bigint): Symbolic {
    return Symbolic.of(Polynomial.constant(value));
  }

  static variable(index: number): Symbolic {
    return index === 0 ? Symbolic.of(Polynomial.T) : Symbolic.ofParts(index, [Symbolic.ZERO, Symbolic.ONE]);
  }

  /** Σ coefficients[i]·valueⁱ. */
  static horner(coefficients: readonly Symbolic[], value: Symbolic): Symbolic {
    return coefficients.reduceRight((sum, coefficient) => sum.mul(value).add(coefficient), Symbolic.ZERO);
  }

  private static ofParts(highest: number, parts: Symbolic[]): Symbolic {
    while (parts.at(-1)?.isZero()) parts.pop();
    return parts.length > 1 ? new Symbolic(highest, parts, Polynomial.ZERO) : (parts[0] ?? Symbolic.ZERO);
  }

  isZero(): boolean {
    return this.highest === 0 && this.leaf.isZero();
  }

  equals(other: Symbolic): boolean {
    if (this.highest !== other.highest || this.parts.length !== other.parts.length) return false;
    return this.leaf.equals(other.leaf) && this.parts.every((part, i) => part.equals(other.parts[i]));
  }

  /** The polynomial in variable 0, if there is no other variable. */
  toPolynomial(): Polynomial | undefined {
    return this.highest === 0 ? this.leaf : undefined;
  }

  toScalar(): Scalar | undefined {
    return this.highest === 0 && this.leaf.isConstant() ? this.leaf : undefined;
  }

  /** Its polynomials in variable 0, added to `found`. */
  leaves(found: Polynomial[] = []): Polynomial[] {
    if (this.highest === 0) found.push(this.leaf);
    for (const part of this.parts) part.leaves(found);
    return found;
  }

  /** The coefficient of the leading term. */
  leading(): Scalar {
    return this.highest === 0 ? this.leaf.leading() : this.parts[this.parts.length - 1].leading();
  }

  /** The variables that occur, added to `found`. */
  variables(found = new Set<number>()): Set<number> {
    if (this.highest > 0 || this.leaf.degree > 0) found.add(this.highest);
    for (const part of this.parts) part.variables(found);
    return found;
  }

  /** The total degree in the given variables, by default in all. It is −1 for zero. */
  degreeIn(...variables: number[]): number {
    return this.degreeAmong(variables);
  }

  /** From the constant term up. Zero has none. */
  coefficientsIn(variable: number): Symbolic[] {
    if (variable > this.highest) return this.isZero() ? [] : [this];
    if (variable === this.highest) return variable === 0 ? this.leaf.coefficients().map(Symbolic.of) : [...this.parts];
    const table = this.parts.map((part) => part.coefficientsIn(variable));
    const length = Math.max(...table.map((row) => row.length));
    return Array.from({ length }, (_, i) =>
      Symbolic.ofParts(
        this.highest,
        table.map((row) => row[i] ?? Symbolic.ZERO),
      ),
    );
  }

  /** `change` must be linear. */
  mapLeaves(change: (leaf: Polynomial) => Polynomial): Symbolic {
    if (this.highest === 0) return Symbolic.of(change(this.leaf));
    return Symbolic.ofParts(
      this.highest,
      this.parts.map((part) => part.mapLeaves(change)),
    );
  }

  add(other: Symbolic): Symbolic {
    if (this.isZero() || other.isZero()) return this.isZero() ? other : this;
    if (this.highest < other.highest) return other.add(this);
    if (this.highest === 0) return Symbolic.of(this.leaf.add(other.leaf));
    const parts = [...this.parts];
    for (const [i, part] of (other.highest < this.highest ? [other] : other.parts).entries())
      parts[i] = parts[i]?.add(part) ?? part;
    return Symbolic.ofParts(this.highest, parts);
  }

  neg(): Symbolic {
    return this.scale(-1n);
  }

  sub(other: Symbolic): Symbolic {
    return this.add(other.neg());
  }

  scale(factor: Rational | bigint): Symbolic {
    return this.mapLeaves((leaf) => leaf.scale(factor));
  }

  mul(other: Symbolic): Symbolic {
    if (this.isZero() || other.isZero()) return Symbolic.ZERO;
    if (this === Symbolic.ONE || other === Symbolic.ONE) return this === Symbolic.ONE ? other : this;
    if (this.highest < other.highest) return other.mul(this);
    if (this.highest === 0) return Symbolic.of(this.leaf.mul(other.leaf));
    checkDeadline();
    const factors = other.highest < this.highest ? [other] : other.parts;
    const parts = new Array<Symbolic>(this.parts.length + factors.length - 1).fill(Symbolic.ZERO);
    for (const [i, part] of this.parts.entries()) {
      for (const [j, factor] of factors.entries()) parts[i + j] = parts[i + j].add(part.mul(factor));
    }
    return Symbolic.ofParts(this.highest, parts);
  }

  pow(exponent: number): Symbolic {
    return exponent === 0 ? Symbolic.ONE : this.pow(exponent - 1).mul(this);
  }

  /** Needs a divisor that divides this. */
  div(divisor: Symbolic): Symbolic {
    if (divisor.highest === 0) return this.mapLeaves((leaf) => leaf.div(divisor.leaf));
    if (this.isZero()) return this;
    if (divisor.highest < this.highest)
      return Symbolic.ofParts(
        this.highest,
        this.parts.map((part) => part.div(divisor)),
      );
    const degree = divisor.parts.length - 1;
    const parts = [...this.parts];
    // Long division in place: the quotient's coefficients replace those from `degree` up.
    for (let i = parts.length - 1; i >= degree; i--) {
      parts[i] = parts[i].div(divisor.parts[degree]);
      for (let j = 0; j < degree; j++)
        parts[i - degree + j] = parts[i - degree + j].sub(parts[i].mul(divisor.parts[j]));
    }
    return Symbolic.ofParts(this.highest, parts.slice(degree));
  }

  substitute(variable: number, value: Symbolic): Symbolic {
    return this.degreeIn(variable) > 0 ? Symbolic.horner(this.coefficientsIn(variable), value) : this;
  }

  /** The coefficients of 1, v, …, v^(order − 1), where `variable` is v and v^order is `power`. */
  reducedIn(variable: number, order: number, power: Symbolic): Symbolic[] {
    const coefficients = this.coefficientsIn(variable);
    for (let i = coefficients.length - 1; i >= order; i--)
      coefficients[i - order] = coefficients[i - order].add(coefficients[i].mul(power));
    return Array.from({ length: order }, (_, i) => coefficients[i] ?? Symbolic.ZERO);
  }

  private degreeAmong(variables: readonly number[]): number {
    const weight = variables.length === 0 || variables.includes(this.highest) ? 1 : 0;
    if (this.highest === 0) return weight === 1 ? this.leaf.degree : Math.min(0, this.leaf.degree);
    let most = 0;
    for (let i = 0; i < this.parts.length; i++) {
      if (!this.parts[i].isZero()) most = Math.max(most, weight * i + this.parts[i].degreeAmong(variables));
    }
    return most;
  }

  evaluate<T>(ring: Ring<T>): T {
    if (this.highest === 0) return ring.leaf(this.leaf);
    const value = ring.variable(this.highest);
    return this.parts
      .map((part) => part.evaluate(ring))
      .reduceRight((sum, part) => ring.add(ring.mul(sum, value), part));
  }
}
