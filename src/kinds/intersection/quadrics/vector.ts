import { clearingFactor, Polynomial } from "../../../algebra/field/polynomial.js";

/**
 * Homogeneous coordinates (x, y, z, w) of a point, or the coefficients of a plane. A point lies at infinity if w = 0.
 * With entries that depend on t it is a moving point.
 */
export type Vector = readonly Polynomial[];

/** Independent points, which span nothing, a point, a line, a plane or the whole space. */
export type Flat = readonly Vector[];

/** The index of the homogenizing coordinate. */
export const W = 3;

export function vectorOf(entries: readonly bigint[]): Vector {
  return entries.map((entry) => Polynomial.constant(entry));
}

/** The directions of the three axes, then the origin. */
export const SPACE: Flat = [0, 1, 2, 3].map((axis) => vectorOf([0, 1, 2, 3].map((i) => (i === axis ? 1n : 0n))));

/** The plane at infinity. */
export const INFINITY: Flat = SPACE.slice(0, W);

export function isZero(vector: Vector): boolean {
  return vector.every((entry) => entry.isZero());
}

export function isRational(vector: Vector): boolean {
  return vector.every((entry) => entry.field === undefined);
}

export function isAtInfinity(flat: Flat): boolean {
  return flat.every((point) => point[W].isZero());
}

export function dot(u: Vector, v: Vector): Polynomial {
  return u.reduce((sum, entry, i) => sum.add(entry.mul(v[i])), Polynomial.ZERO);
}

/** The cross product of the first three coordinates, as a point at infinity. */
export function cross(u: Vector, v: Vector): Vector {
  const minor = (i: number, j: number): Polynomial => u[i].mul(v[j]).sub(u[j].mul(v[i]));
  return [minor(1, 2), minor(2, 0), minor(0, 1), Polynomial.ZERO];
}

/** a·u + b·v. */
export function combine(a: Polynomial, u: Vector, b: Polynomial, v: Vector): Vector {
  return u.map((entry, i) => entry.mul(a).add(v[i].mul(b)));
}

/** The point u + t·v, which runs along the line from u to v. */
export function along(u: Vector, v: Vector): Vector {
  return combine(Polynomial.ONE, u, Polynomial.T, v);
}

/** The same point with coprime integer layers. */
export function primitive(vector: Vector): Vector {
  const factor = clearingFactor(vector);
  return factor.numerator === factor.denominator ? vector : vector.map((entry) => entry.scale(factor));
}

/** The part of `flat` that lies in `plane`. Points at infinity that came first still do. */
export function meet(flat: Flat, plane: Vector): Flat {
  const values = flat.map((point) => dot(plane, point));
  const pivot = values.findIndex((value) => !value.isZero());
  if (pivot < 0) return flat;
  return flat.flatMap((point, i) => {
    if (i === pivot) return [];
    return [values[i].isZero() ? point : primitive(combine(values[pivot], point, values[i].neg(), flat[pivot]))];
  });
}

/**
 * The points where a line meets two coordinate planes; the first is at infinity. They depend on the line alone, so
 * they are short.
 */
export function shortBasis(line: Flat): Flat {
  const [first] = meet(line, SPACE[SPACE.findLastIndex((_, axis) => line.some((point) => !point[axis].isZero()))]);
  const [second] = meet(line, SPACE[first.findIndex((entry) => !entry.isZero())]);
  return [first, second].map(primitive);
}
