import { checkDeadline } from "../../support/deadline.js";
import type { Slot, Wire } from "./columns.js";

/** The nearest rising heights, in least squares, that are at least `gap` apart (pooling adjacent violators). */
function spread(wanted: readonly number[], gap: number): number[] {
  const pools: { sum: number; count: number }[] = [];
  for (const [index, height] of wanted.entries()) {
    const pool = { sum: height - index * gap, count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  return pools
    .flatMap(({ sum, count }) => Array<number>(count).fill(sum / count))
    .map((base, index) => base + index * gap);
}

const ROUNDS = 60;
/** A slight pull to the middle keeps separate pieces from drifting apart. */
const CENTRING = 0.03;

/** Heights that keep each column's slots in order and `gap` apart, and make the wires between them nearly level. */
export function heightsOf(columns: readonly Slot[][], gap: number): number[][] {
  const heights = columns.map((column) => column.map((_, index) => (index - (column.length - 1) / 2) * gap));
  const places = (wiresOf: (slot: Slot) => Wire[]): Map<Wire, number>[] =>
    columns.map((column) => new Map(column.flatMap((slot, index) => wiresOf(slot).map((wire) => [wire, index]))));
  const [leaves, arrives] = [places((slot) => slot.leaving), places((slot) => slot.arriving)];
  for (let round = 0; round < ROUNDS; round++) {
    checkDeadline();
    for (const index of round % 2 ? [...columns.keys()].reverse() : columns.keys()) {
      const wanted = columns[index].map(({ arriving, leaving }) => {
        const neighbours = [
          ...arriving.map((wire) => heights[index - 1][leaves[index - 1].get(wire) as number]),
          ...leaving.map((wire) => heights[index + 1][arrives[index + 1].get(wire) as number]),
        ];
        return neighbours.reduce((sum, height) => sum + height, 0) / (neighbours.length + CENTRING);
      });
      heights[index] = spread(wanted, gap);
    }
  }
  return heights;
}
