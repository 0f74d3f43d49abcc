import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import type { RealRoot } from "../../../algebra/roots/real-root.js";
import { realRoots } from "../../../algebra/univariate/roots.js";
import { type Diagonal, Quadric } from "./quadric.js";

/** A quadric of a pencil. Together with `other` it has the same intersection as the pencil's first two. */
export interface Member {
  readonly quadric: Quadric;
  readonly diagonal: Diagonal;
  readonly other: Quadric;
}

export function memberOf(quadric: Quadric, other: Quadric): Member {
  return { quadric, diagonal: quadric.diagonalize(), other };
}

const PRINCIPAL_TRIPLES = [
  [0, 1, 2],
  [0, 1, 3],
  [0, 2, 3],
  [1, 2, 3],
];

/** The quadrics first + λ·second, and `second` for λ = ∞. They all contain the intersection. */
export class Pencil {
  /** first + λ·second, with t for λ. */
  readonly general: Quadric;
  readonly determinant: Polynomial;
  /**
   * The real λ where the determinant vanishes. If it always does, those where some minor of order 3 vanishes, which
   * include all where the rank is 2 or less.
   */
  readonly roots: readonly RealRoot[];

  /** Needs a `first` of rank at least 3. */
  constructor(
    readonly first: Quadric,
    readonly second: Quadric,
  ) {
    const general = Quadric.combine(Polynomial.ONE, first, Polynomial.T, second);
    this.general = general;
    this.determinant = general.minor();
    const minors = this.determinant.isZero()
      ? PRINCIPAL_TRIPLES.map((rows) => general.minor(rows))
      : [this.determinant];
    this.roots = realRoots(minors.find((minor) => !minor.isZero()) as Polynomial);
  }

  /** The member a·first + b·second, for a ≠ 0. */
  member(a: Scalar, b: Scalar): Member {
    return memberOf(Quadric.combine(a, this.first, b, this.second).primitive(), this.second);
  }

  /** The members at the rational `roots` other than 0. */
  rationalSingularMembers(): Member[] {
    return this.roots.flatMap((root) => {
      const fraction = root.fraction();
      if (fraction === undefined || fraction.sign() === 0) return [];
      return [this.member(Polynomial.ONE, Polynomial.constant(fraction))];
    });
  }
}
