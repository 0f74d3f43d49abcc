import type { PrimeField } from "../../arithmetic/modular.js";

/** The span of some vectors modulo a prime, by Gaussian elimination. */
export class ModularSpan {
  private readonly basis: { pivot: number; vector: Float64Array }[] = [];

  constructor(private readonly field: PrimeField) {}

  get dimension(): number {
    return this.basis.length;
  }

  /**
   * Reduces a vector in place, and says whether its first `size` entries were independent. Any further entries only
   * go along, and no earlier vector may have more of them.
   */
  add(next: Float64Array, size: number): boolean {
    const { field } = this;
    for (const { pivot, vector } of this.basis) {
      const factor = field.reduce(next[pivot]);
      if (factor === 0) continue;
      for (let i = pivot; i < vector.length; i++) next[i] = field.nearlyReduce(next[i] - factor * vector[i]);
    }
    for (let i = 0; i < next.length; i++) next[i] = field.reduce(next[i]);
    const pivot = next.findIndex((value) => value !== 0);
    if (pivot < 0 || pivot >= size) return false;
    const unit = field.inverse(next[pivot]);
    for (let i = pivot; i < next.length; i++) next[i] = field.reduce(next[i] * unit);
    this.basis.push({ pivot, vector: next });
    return true;
  }
}
