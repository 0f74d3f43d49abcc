import { checkDeadline } from "../../support/deadline.js";
import { mapped } from "../../support/lists.js";

/**
 * Integers cᵢ, not all zero, with Σ cᵢ·vectors[i] = 0, that involve as few of the last vectors as can be. Undefined if
 * the vectors are independent. Bareiss's elimination keeps every entry a minor, so its divisions are exact.
 */
export function dependenceOf(vectors: readonly (readonly bigint[])[]): bigint[] | undefined {
  const width = Math.max(...mapped(vectors, (vector) => vector.length));
  const pivots: { row: bigint[]; column: number }[] = [];
  for (const [index, vector] of vectors.entries()) {
    checkDeadline();
    // The last entries keep account of the combination.
    let row = Array.from({ length: width + vectors.length }, (_, k) => (k === width + index ? 1n : (vector[k] ?? 0n)));
    let previous = 1n;
    for (const pivot of pivots) {
      const [leading, factor] = [pivot.row[pivot.column], row[pivot.column]];
      row = mapped(row, (entry, k) => (entry * leading - factor * pivot.row[k]) / previous);
      previous = leading;
    }
    const column = row.findIndex((entry) => entry !== 0n);
    if (column >= width) return row.slice(width);
    pivots.push({ row, column });
  }
  return undefined;
}
