import { substituted } from "../../../algebra/multivariate/bivariate.js";
import { MultiPolynomial } from "../../../algebra/multivariate/multivariate.js";
import { DOUBLE, Interval } from "../../../arithmetic/interval.js";
import type { Point } from "../../../arrangement/arc/arc.js";
import type { Piece } from "../../../arrangement/arc/piece.js";
import type { Frame } from "../../../space/frame.js";
import { mapped } from "../../../support/lists.js";
import { combination, overCommonDenominator, polynomialRatio } from "../arcs/ratios.js";

/** A polynomial in the job's coordinates, written in those of a frame. */
export function inFrame(f: MultiPolynomial, frame: Frame): MultiPolynomial {
  if (frame.dimension === 2 && !frame.isSheared) return f;
  return inCoordinates(f, frame.inverse);
}

/** A polynomial in the job's coordinates, written in others. `inverse` gives the job's from those. Signs are kept. */
export function inCoordinates(f: MultiPolynomial, inverse: Frame["inverse"]): MultiPolynomial {
  const variables = mapped(inverse, (_, axis) => polynomialRatio(MultiPolynomial.variable(axis)));
  const { numerators, denominator } = overCommonDenominator(mapped(inverse, (row) => combination(row, variables)));
  const result = substituted(f, numerators, denominator);
  return result.isZero() ? result : result.divideExactly(result.content());
}

/** Encloses a polynomial in three variables over a box. */
export function encloseInSpace(f: MultiPolynomial, box: readonly Interval[]): Interval {
  const precision = Math.max(...mapped(box, (range) => range.precision));
  const enclose = (coefficient: bigint): Interval =>
    precision === DOUBLE ? Interval.dyadic(coefficient, 0) : Interval.fraction(coefficient, 1n, precision);
  const terms = mapped(f.terms(), ({ exponents, coefficient }) =>
    exponents.reduce(
      (product, power, axis) => (power === 0 ? product : product.mul(box[axis].pow(power))),
      enclose(coefficient),
    ),
  );
  return terms.reduce((sum, term) => sum.add(term), Interval.ZERO);
}

/** A surface that holds the whole curve. Where it has one sheet over the shadow, points with one shadow are one. */
export class Carrier {
  /** Whether it has one point over each point of the shadow, as a plane has unless it is seen edge on. */
  readonly isGraph: boolean;
  private readonly equation: MultiPolynomial;
  private readonly steepness: MultiPolynomial;

  constructor(surface: MultiPolynomial, frame: Frame) {
    this.equation = inFrame(surface, frame);
    this.steepness = this.equation.derivative(2);
    this.isGraph = this.steepness.isConstant() && !this.steepness.isZero();
  }

  /** Needs a graph. */
  heightOver(x: Interval, y: Interval): Interval {
    const below = [x, y, Interval.ZERO];
    return encloseInSpace(this.equation, below).div(encloseInSpace(this.steepness, below)).neg();
  }

  hasOneSheetAt(first: Point, second: Point): boolean {
    return this.hasOneSheetIn((axis) => first.enclose(axis, DOUBLE).hull(second.enclose(axis, DOUBLE)));
  }

  hasOneSheetOver(first: Piece, second: Piece): boolean {
    return this.hasOneSheetIn((axis) => first.range(axis).hull(second.range(axis)));
  }

  private hasOneSheetIn(range: (axis: number) => Interval): boolean {
    return this.isGraph || encloseInSpace(this.steepness, mapped([0, 1, 2], range)).sign() !== undefined;
  }
}
