import { abs, distance, dot, type MultiPolynomial } from "../../../src/internal.js";
import { rulersOf, type Viewport } from "../viewport.js";

type Matrix = bigint[][];

const INDICES = [0, 1, 2, 3];
const AXES = [0, 1, 2];

function matrixOf(entry: (row: number, column: number) => bigint): Matrix {
  return INDICES.map((row) => INDICES.map((column) => entry(row, column)));
}

/** The symmetric M with 2·`equation` = vᵀMv for v = (x, y, z, 1). The degree must be at most 2. */
function symmetricMatrix(equation: MultiPolynomial): Matrix {
  const matrix = matrixOf(() => 0n);
  for (const { exponents, coefficient } of equation.terms()) {
    const [row = 3, column = 3] = AXES.flatMap((axis) => Array<number>(exponents[axis]).fill(axis));
    matrix[row][column] += coefficient;
    matrix[column][row] += coefficient;
  }
  return matrix;
}

/** A ray only touches a double plane, so rounding would decide whether it shows. This gives the plane itself. */
function withoutDoubling(matrix: Matrix): Matrix {
  const pivot = INDICES.find((i) => matrix[i][i] !== 0n);
  if (pivot === undefined) return matrix;
  const plane = matrix[pivot];
  const hasRankOne = matrix.every((row, i) => row.every((entry, j) => entry * plane[pivot] === plane[i] * plane[j]));
  return hasRankOne ? matrixOf((i, j) => (i === 3 ? plane[j] : 0n) + (j === 3 ? plane[i] : 0n)) : matrix;
}

/** The integer matrix that takes local coordinates to the job's, both homogeneous. */
function placement(viewport: Viewport): Matrix {
  const rulers = rulersOf(viewport);
  const finest = Math.min(0, ...rulers.map(({ unit }) => unit));
  return matrixOf((row, column) => {
    if (row === 3) return column === 3 ? 10n ** BigInt(-finest) : 0n;
    const { unit, centre, radius } = rulers[row];
    const entry = column === 3 ? centre : BigInt(column === row ? radius : 0);
    return entry * 10n ** BigInt(unit - finest);
  });
}

/** The entries as doubles, scaled so that the largest has size 1. */
function normalized(matrix: Matrix): number[] {
  const entries = matrix.flat();
  const largest = entries.map(abs).sort((a, b) => Number(b - a))[0];
  return entries.map((entry) => Number((entry << 200n) / largest) / 2 ** 200);
}

/** The matrix of a quadric in local coordinates. It is moved there exactly, so that a deep zoom cancels nothing. */
export function localQuadric(equation: MultiPolynomial, viewport: Viewport): number[] {
  const [matrix, place] = [withoutDoubling(symmetricMatrix(equation)), placement(viewport)];
  const sum = (term: (index: number) => bigint): bigint => INDICES.reduce((total, index) => total + term(index), 0n);
  return normalized(matrixOf((row, column) => sum((i) => sum((j) => place[i][row] * matrix[i][j] * place[j][column]))));
}

/** Two opposite corners of the box around an ellipsoid. Any other quadric is unbounded or empty, and gives none. */
export function ellipsoidCorners(equation: MultiPolynomial): number[][] {
  const entries = normalized(symmetricMatrix(equation));
  const at = (row: number, column: number): number => entries[4 * row + column];
  const cyclic = (row: number, column: number): number => at(row % 3, column % 3);
  const cofactor = (i: number, j: number): number =>
    cyclic(i + 1, j + 1) * cyclic(i + 2, j + 2) - cyclic(i + 1, j + 2) * cyclic(i + 2, j + 1);
  const sum = (term: (axis: number) => number): number => term(0) + term(1) + term(2);
  const determinant = sum((j) => at(0, j) * cofactor(0, j));
  if (cofactor(2, 2) <= 0 || at(0, 0) * determinant <= 0) return [];

  const centre = AXES.map((i) => -sum((j) => cofactor(i, j) * at(j, 3)) / determinant);
  const level = -at(3, 3) - sum((j) => at(3, j) * centre[j]);
  const radius = AXES.map((i) => Math.sqrt((level * cofactor(i, i)) / determinant));
  const corners = [-1, 1].map((side) => AXES.map((i) => centre[i] + side * radius[i]));
  return corners.flat().every(Number.isFinite) ? corners : [];
}

/** A point of a quadric that Newton's method finds from near `start`, or none. */
export function pointNear(equation: MultiPolynomial, start: readonly number[]): number[][] {
  const entries = normalized(withoutDoubling(symmetricMatrix(equation)));
  // The gradient vanishes at the centre of a quadric, where a curve on it often has its own.
  let point = start.map((value, axis) => value + (1 + Math.abs(value)) * 1e-9 * (axis + 1));
  for (let step = 0; step < 100; step++) {
    const whole = [...point, 1];
    const image = INDICES.map((row) => dot(entries.slice(4 * row, 4 * row + 4), whole));
    const gradient = image.slice(0, 3);
    const share = whole.reduce((sum, value, i) => sum + value * image[i], 0) / (2 * dot(gradient, gradient));
    const next = point.map((value, axis) => value - share * gradient[axis]);
    if (distance(point, next) <= 1e-9 * distance(start, next)) return [next];
    point = next;
  }
  return [];
}
