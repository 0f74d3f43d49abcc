// The jobs of the benchmark.

import { readFileSync } from "node:fs";
import { seededRandom } from "./source.mjs";

export function fixture(name) {
  const lines = readFileSync(new URL(`../test/fixtures/${name}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line).job);
}

export const paper = fixture("paper").slice(0, 18);

/** A seeded source of integers with exactly `digits` digits. */
function integers(seed, digits) {
  const below = seededRandom(seed);
  return () => (below(2) ? "-" : "") + (1 + below(9)) + Array.from({ length: digits - 1 }, () => below(10)).join("");
}

/** A dense curve of the given degree: s² = p and coordinates (a + b·s)/d, with p, a and d of half that degree. */
export function dense(degree, dimension, seed, digits = 2) {
  const next = integers(1000 * degree + seed, digits);
  const polynomial = (n) => `(${Array.from({ length: n + 1 }, (_, i) => `${next()}*t^${n - i}`).join(" + ")})`;
  const [p, d] = [polynomial(degree / 2), polynomial(degree / 2)];
  const coordinate = () => `(${polynomial(degree / 2)} + s*${polynomial(degree / 4)})/${d}`;
  return { curve: `s^2 - ${p}`, map: Array.from({ length: dimension }, coordinate) };
}

/**
 * A dense curve with random digits that make each coefficient ten times as long. After a decimal point they keep its shape.
 * Without one they make b·s far larger than a, so that its two sheets nearly mirror each other.
 */
export function lengthened({ curve, map }, point = "", digits = 2) {
  const next = integers(7, 9 * digits);
  const tails = new Map();
  const lengthen = (text) =>
    text.replace(/\(-?\d+\*[^()]*\)/g, (polynomial) => {
      if (!tails.has(polynomial))
        tails.set(
          polynomial,
          polynomial.replace(/\d+(?=\*)/g, (head) => head + point + next().replace("-", "")),
        );
      return tails.get(polynomial);
    });
  return { curve: lengthen(curve), map: map.map(lengthen) };
}

/** A paper curve with coefficients about ten times as long and all its degeneracies: an affine image of it. */
export function stretched({ curve, map }) {
  const next = integers(11, 20);
  return { curve, map: map.map((f) => `${next()}/${next().replace("-", "")}*(${f}) + ${next()}/10^20`) };
}
