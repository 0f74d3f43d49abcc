import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import type { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { combine, dot, type Flat, meet, primitive, SPACE, type Vector, vectorOf, W } from "./vector.js";

/** A quadric within a flat, written as a sum of squares. All these points are mutually conjugate and span the flat. */
export interface Diagonal {
  /** Points off the quadric. Their number is its rank. */
  readonly axes: readonly Vector[];
  /** The form's value at each axis. */
  readonly values: readonly Scalar[];
  /** How many values are positive. */
  readonly positives: number;
  /** The singular points. */
  readonly kernel: Flat;
}

/** Whether the form takes both signs. If not, its only real zeros are its kernel. */
export function isIndefinite({ axes, positives }: Diagonal): boolean {
  return positives > 0 && positives < axes.length;
}

/** A quadratic form in x, y, z, w, as its symmetric matrix. */
export class Quadric {
  constructor(readonly rows: readonly Vector[]) {}

  /** Needs degree at most 2. A lower degree adds the plane at infinity. */
  static of(equation: MultiPolynomial): Quadric {
    const matrix = SPACE.map(() => [0n, 0n, 0n, 0n]);
    for (const { exponents, coefficient } of equation.terms()) {
      const [i = W, j = W] = exponents.flatMap((exponent, axis) => new Array<number>(exponent).fill(axis));
      matrix[i][j] += coefficient;
      matrix[j][i] += coefficient;
    }
    return new Quadric(matrix.map(vectorOf)).primitive();
  }

  /** a·first + b·second. */
  static combine(a: Polynomial, first: Quadric, b: Polynomial, second: Quadric): Quadric {
    return new Quadric(first.rows.map((row, i) => combine(a, row, b, second.rows[i])));
  }

  /** The same quadric with coprime integer layers. */
  primitive(): Quadric {
    const entries = primitive(this.rows.flat());
    return new Quadric(this.rows.map((_, i) => entries.slice(4 * i, 4 * i + 4)));
  }

  /** The plane of the points conjugate to `point`: its tangent plane if it lies on the quadric, zero if singular. */
  polar(point: Vector): Vector {
    return this.rows.map((row) => dot(row, point));
  }

  product(u: Vector, v: Vector): Polynomial {
    return dot(this.polar(u), v);
  }

  at(point: Vector): Polynomial {
    return this.product(point, point);
  }

  /** The a, b and c for which the value at u + μ·v is a·μ² + 2b·μ + c. */
  restrictedTo(u: Vector, v: Vector): Polynomial[] {
    const polar = this.polar(v);
    return [dot(polar, v), dot(polar, u), this.at(u)];
  }

  /** Where the line from `point`, on the quadric, to `towards` meets the quadric again. */
  secondPoint(point: Vector, towards: Vector): Vector {
    const polar = this.polar(towards);
    return primitive(combine(dot(polar, towards), point, dot(polar, point).scale(-2n), towards));
  }

  /** The determinant of the given rows and columns. */
  minor(rows: readonly number[] = [0, 1, 2, 3], columns = rows): Polynomial {
    if (rows.length === 1) return this.rows[rows[0]][columns[0]];
    return columns.reduce((sum, column, k) => {
      const entry = this.rows[rows[0]][column];
      if (entry.isZero()) return sum;
      const term = entry.mul(this.minor(rows.slice(1), columns.toSpliced(k, 1)));
      return k % 2 === 0 ? sum.add(term) : sum.sub(term);
    }, Polynomial.ZERO);
  }

  /** Completes squares, taking the points of `flat` in order; so principal directions come before the centre. */
  diagonalize(flat: Flat = SPACE): Diagonal {
    const axes: Vector[] = [];
    const values: Scalar[] = [];
    let rest = flat;
    for (let axis = this.pointOff(rest); axis !== undefined; axis = this.pointOff(rest)) {
      const polar = this.polar(axis);
      axes.push(axis);
      values.push(dot(polar, axis));
      rest = meet(rest, polar);
    }
    return { axes, values, positives: values.filter((value) => value.sign() > 0).length, kernel: rest };
  }

  /** A point of `flat` that is not on the quadric, unless the quadric contains the flat. */
  private pointOff(flat: Flat): Vector | undefined {
    for (const [i, point] of flat.entries()) {
      const polar = this.polar(point);
      if (!dot(polar, point).isZero()) return point;
      const partner = flat.slice(0, i).find((earlier) => !dot(polar, earlier).isZero());
      if (partner !== undefined) return combine(Polynomial.ONE, point, Polynomial.ONE, partner);
    }
    return undefined;
  }
}
