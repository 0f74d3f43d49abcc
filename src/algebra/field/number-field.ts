import { exactSqrt } from "../../arithmetic/integer.js";
import { mapped } from "../../support/lists.js";
import { Evaluator } from "../enclosure/evaluator.js";
import { type IntegerPolynomial, primitive, scale, subtract, trimmed } from "../integer/integer-polynomial.js";
import type { RealRoot } from "../roots/real-root.js";
import type { Polynomial } from "./polynomial.js";

/**
 * Q(α) for a real algebraic integer α. Its monic, square-free modulus need not be irreducible: whenever a test for
 * zero meets a factor, the modulus drops to the factor that has α as a root.
 */
export class NumberField {
  /** The generators of known subfields, written in this field. */
  readonly subfields = new Map<NumberField, Polynomial>();
  /** Fields made to hold this one and another. */
  readonly extensions: NumberField[] = [];
  readonly isKnownIrreducible: boolean;

  constructor(readonly generator: RealRoot) {
    const m = this.modulus;
    this.isKnownIrreducible = m.length === 3 && exactSqrt(m[1] * m[1] - 4n * m[0]) === undefined;
  }

  get modulus(): IntegerPolynomial {
    return primitive(this.generator.polynomial);
  }

  get degree(): number {
    return this.generator.polynomial.length - 1;
  }

  /** Σ layers[k]·α^k with fewer layers than the degree, and a leading coefficient in t that is not zero. */
  reduce(layers: readonly IntegerPolynomial[]): IntegerPolynomial[] {
    const { modulus, degree } = this;
    let reduced = layers.slice();
    for (let top = reduced.length - 1; top >= degree; top--) {
      const layer = reduced.pop() as IntegerPolynomial;
      for (let k = 0; k < degree; k++) {
        reduced[top - degree + k] = subtract(reduced[top - degree + k], scale(layer, modulus[k]));
      }
    }
    while (reduced.length > 0 && reduced[reduced.length - 1].length === 0) reduced.pop();
    if (this.isKnownIrreducible || reduced.length <= 1 || !this.isZero(leadingOf(reduced))) return reduced;
    const count = Math.max(...mapped(reduced, (layer) => layer.length));
    reduced = mapped(reduced, (layer) => trimmed(layer.slice(0, count - 1)));
    return this.reduce(reduced);
  }

  /** Lowers the modulus until the non-zero number Σ element[k]·α^k is a unit modulo it. */
  makeInvertible(element: IntegerPolynomial): void {
    if (!this.isKnownIrreducible) this.generator.isRootOf(element);
  }

  /** The traces of 1, α, α², … below the degree, by Newton's identities. */
  traces(): bigint[] {
    const { modulus, degree } = this;
    const traces = [BigInt(degree)];
    for (let k = 1; k < degree; k++) {
      let sum = BigInt(k) * modulus[degree - k];
      for (let i = 1; i < k; i++) sum += modulus[degree - i] * traces[k - i];
      traces.push(-sum);
    }
    return traces;
  }

  private isZero(element: IntegerPolynomial): boolean {
    if (new Evaluator(element).enclose(this.generator.enclose(128)).sign() !== undefined) return false;
    return this.generator.isRootOf(element);
  }
}

/** The leading coefficient in t of Σ layers[k]·α^k, as a polynomial in α. */
export function leadingOf(layers: readonly IntegerPolynomial[]): IntegerPolynomial {
  const count = Math.max(...mapped(layers, (layer) => layer.length));
  return trimmed(mapped(layers, (layer) => layer[count - 1] ?? 0n));
}
