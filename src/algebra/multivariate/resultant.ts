import { abs, bitBound } from "../../arithmetic/integer.js";
import { chineseRemainders, PRIME_BITS, type PrimeField, primeField } from "../../arithmetic/modular.js";
import { checkDeadline } from "../../support/deadline.js";
import { degreeOf, firstSubresultant, interpolateInPlace, valueAt } from "../modular/modular-polynomial.js";
import { MultiPolynomial, type Term } from "./multivariate.js";

/** A polynomial in t, from the constant term up, whose coefficients are polynomials in three other variables. */
export type Family = readonly MultiPolynomial[];

/** A dense array of residues with an index for each of the three variables. The first varies fastest. */
type Sizes = readonly number[];

function volume(sizes: Sizes): number {
  return sizes.reduce((product, size) => product * size, 1);
}

/** Replaces each line of `grid` along `axis` by its values at 0, 1, 2, …, or the other way round. */
function transformLines(grid: Float64Array, sizes: Sizes, axis: number, change: (lines: Float64Array[]) => void): void {
  const [stride, size] = [volume(sizes.slice(0, axis)), sizes[axis]];
  if (size === 1) return;
  const starts: number[] = [];
  for (let block = 0; block < grid.length; block += stride * size) {
    for (let offset = 0; offset < stride; offset++) starts.push(block + offset);
  }
  const lines = starts.map(() => new Float64Array(size));
  starts.forEach((start, k) => {
    for (let i = 0; i < size; i++) lines[k][i] = grid[start + i * stride];
  });
  change(lines);
  starts.forEach((start, k) => {
    for (let i = 0; i < size; i++) grid[start + i * stride] = lines[k][i];
  });
}

/** The values of f at all the points of the grid. */
function valuesOnGrid(field: PrimeField, f: MultiPolynomial, sizes: Sizes): Float64Array {
  const grid = new Float64Array(volume(sizes));
  for (const { exponents, coefficient } of f.terms()) {
    grid[exponents[0] + sizes[0] * (exponents[1] + sizes[1] * exponents[2])] = field.residue(coefficient);
  }
  for (const axis of [0, 1, 2]) {
    transformLines(grid, sizes, axis, (lines) => {
      for (const line of lines) {
        const coefficients = line.slice(0, degreeOf(line) + 1);
        for (let i = 0; i < line.length; i++) line[i] = valueAt(field, coefficients, i);
      }
    });
  }
  return grid;
}

/** The determinant of the Sylvester matrix, also where a leading coefficient is zero. */
function sylvester(field: PrimeField, f: Float64Array, g: Float64Array): number {
  const [m, n] = [f.length - 1, g.length - 1];
  const [trueM, trueN] = [degreeOf(f), degreeOf(g)];
  if (trueM < 0 || trueN < 0 || (trueM < m && trueN < n)) return 0;
  const lostOfF = field.power(n % 2 === 0 ? g[n] : field.prime - g[n], m - trueM);
  const factor = field.reduce(lostOfF * field.power(f[m], n - trueN));
  const { index, value } = firstSubresultant(field, f.subarray(0, trueM + 1), g.subarray(0, trueN + 1));
  return index === 0 ? field.reduce(factor * value) : 0;
}

function modularResultant(field: PrimeField, families: readonly Family[], sizes: Sizes): Float64Array {
  const values = families.map((family) => family.map((coefficient) => valuesOnGrid(field, coefficient, sizes)));
  const [f, g] = families.map((family) => new Float64Array(family.length));
  const grid = new Float64Array(volume(sizes));
  for (let point = 0; point < grid.length; point++) {
    checkDeadline();
    for (let i = 0; i < f.length; i++) f[i] = values[0][i][point];
    for (let i = 0; i < g.length; i++) g[i] = values[1][i][point];
    grid[point] = sylvester(field, f, g);
  }
  sizes.forEach((size, axis) => {
    const nodes = Float64Array.from({ length: size }, (_, i) => i);
    transformLines(grid, sizes, axis, (lines) => interpolateInPlace(field, nodes, lines));
  });
  return grid;
}

function lengthBits(family: Family): number {
  return bitBound(family.flatMap((f) => f.coefficients).reduce((sum, coefficient) => sum + abs(coefficient), 0n));
}

/**
 * The resultant in t of two families of positive degree, by evaluation and interpolation modulo primes. The sum of
 * the absolute values of its coefficients is at most the product of those sums over the rows of the Sylvester matrix.
 */
export function resultant(f: Family, g: Family): MultiPolynomial {
  const overRows = (measure: (family: Family) => number): number =>
    (g.length - 1) * measure(f) + (f.length - 1) * measure(g);
  const sizes = [0, 1, 2].map((axis) => 1 + overRows((family) => Math.max(...family.map((c) => c.degreeIn(axis)))));
  const fields = Array.from({ length: Math.ceil((overRows(lengthBits) + 1) / PRIME_BITS) }, (_, k) => primeField(k));
  const images = fields.map((field) => modularResultant(field, [f, g], sizes));
  const terms = chineseRemainders(fields, images).map((coefficient, k): Term => {
    const rest = Math.floor(k / sizes[0]);
    return { exponents: [k % sizes[0], rest % sizes[1], Math.floor(rest / sizes[1])], coefficient };
  });
  return MultiPolynomial.fromTerms(terms);
}
