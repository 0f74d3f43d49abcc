/**
 * Polynomials for the coordinates of a point where two curves of a path meet, from the equations of those curves. The
 * point's own exact value is a root in a tower of fields, whose polynomial can take hours.
 */
import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import type { IntegerPolynomial } from "../../algebra/integer/integer-polynomial.js";
import { transposed } from "../../algebra/multivariate/bivariate.js";
import { gcdOf, lcmOf } from "../../algebra/multivariate/gcd.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { Subresultants } from "../../algebra/multivariate/subresultants.js";
import type { Real } from "../../algebra/real/real.js";
import type { Exact } from "../../algebra/real/tower.js";
import { squareRootOf } from "../../algebra/univariate/roots.js";
import { Rational } from "../../arithmetic/rational.js";
import type { Curve } from "../../curves/bezier/geometry/curve.js";
import type { Spot } from "../../curves/bezier/geometry/vector.js";
import { CurveFunction, curvesOfSquareRoot } from "../../curves/radical/functions/curve-function.js";
import type { Part } from "../../curves/radical/model.js";
import { squareFreeEquationOf } from "../shared/implicit-equation.js";

/** A point of a curve. Only a spline has a use for `t`. */
interface Passage {
  readonly curve: Curve;
  readonly t: Real;
}

/** The numbers that make a curve, as the coefficients of polynomials. */
function dataOf(curve: Curve): (readonly Real[])[] {
  if (curve.kind === "line")
    return [
      [curve.through.x, curve.direction.x],
      [curve.through.y, curve.direction.y],
    ];
  if (curve.kind === "circle") return [[curve.centre.x], [curve.centre.y], [curve.square]];
  const { x, y, w, dx, dy } = curve.core;
  return [...[x, y, w, dx, dy].map(({ coefficients }) => coefficients), [curve.distance]];
}

/** `data` is as from `dataOf`. An offset comes with that on the other side. */
function partsOf(curve: Curve, data: readonly Polynomial[]): Part[] {
  const functions = data.map((f) => CurveFunction.of(f));
  if (curve.kind === "line") return [{ p: undefined, coordinates: functions }];
  if (curve.kind === "circle") {
    const p = data[2].sub(Polynomial.T.pow(2));
    return [{ p, coordinates: [functions[0].add(CurveFunction.T), functions[1].add(CurveFunction.s(p))] }];
  }
  const [x, y, w, dx, dy, distance] = functions;
  const base = [x.div(w), y.div(w)];
  if (distance.isZero()) return [{ p: undefined, coordinates: base }];
  return curvesOfSquareRoot(data[3].pow(2).add(data[4].pow(2))).map(({ p, root }) => {
    const reach = distance.div(root);
    return { p, coordinates: [base[0].sub(reach.mul(dy)), base[1].add(reach.mul(dx))] };
  });
}

/** About the degree of a curve's equation. */
function weightOf(curve: Curve): number {
  if (curve.kind !== "spline") return curve.kind === "line" ? 1 : 2;
  return curve.core.degree * (curve.isOffset ? 4 : 1);
}

/** True proves that two splines have different tangents there. */
function areTransversal({ curve, t }: Passage, other: Passage): boolean {
  if (curve.kind !== "spline" || other.curve.kind !== "spline") return false;
  const turn = curve.core.directionAt(t).cross(other.curve.core.directionAt(other.t));
  return turn.enclose(224).sign() !== undefined;
}

/** Vanishes at that coordinate of each common zero. Undefined if it is zero throughout. */
function eliminant(f: MultiPolynomial, g: MultiPolynomial | "singular", axis: number): IntegerPolynomial | undefined {
  const turned = (h: MultiPolynomial): MultiPolynomial => (axis === 0 ? h : transposed(h));
  const first = turned(f);
  const second = g === "singular" ? first.derivative(1) : turned(g);
  if (second.isZero()) return undefined;
  const upright = [first, second].find((h) => h.degreeIn(1) === 0);
  const values = upright?.rows()[0] ?? new Subresultants(first.rows(), second.rows(), g === "singular").resultant;
  return values.length > 1 ? values : undefined;
}

export class CrossingPolynomials {
  private readonly roots = new Map<bigint, Scalar>();
  private readonly equations = new Map<Curve, MultiPolynomial | undefined>();

  /** Undefined where the spot's own value is the better way, or the only one. */
  at(spot: Spot, axis: number): IntegerPolynomial | undefined {
    if ((axis === 0 ? spot.x : spot.y).hasOnlySquareRoots) return undefined;
    const passages = spot.passages as readonly Passage[];
    const pairs = passages
      .flatMap((first, i) => passages.slice(i + 1).map((second) => [first, second]))
      .filter(([first, second]) => first.curve !== second.curve || areTransversal(first, second));
    const costOf = ([first, second]: Passage[]): number => weightOf(first.curve) * weightOf(second.curve);
    for (const [first, second] of pairs.sort((a, b) => costOf(a) - costOf(b))) {
      const values = this.between(first, second, axis);
      if (values !== undefined) return values;
    }
    return undefined;
  }

  /** Where two branches of one equation cross, that is singular. */
  private between(first: Passage, second: Passage, axis: number): IntegerPolynomial | undefined {
    const [f, g] = [this.equationOf(first.curve), this.equationOf(second.curve)];
    if (f === undefined || g === undefined) return undefined;
    if (f !== g && gcdOf(f, g).isConstant()) return eliminant(f, g, axis);
    return areTransversal(first, second) ? eliminant(f === g ? f : lcmOf(f, g), "singular", axis) : undefined;
  }

  private equationOf(curve: Curve): MultiPolynomial | undefined {
    if (!this.equations.has(curve)) {
      const data = dataOf(curve).map((terms) => this.polynomialOf(terms));
      const parts = data.every((f) => f !== undefined) ? partsOf(curve, data) : [];
      const equation = squareFreeEquationOf({ dimension: 2, parts, covers: "merge" });
      this.equations.set(curve, equation.isConstant() ? undefined : equation);
    }
    return this.equations.get(curve);
  }

  private polynomialOf(terms: readonly Real[]): Polynomial | undefined {
    const scalars = terms.map((term) => (term.hasOnlySquareRoots ? this.scalarOf(term.exact()) : undefined));
    return scalars.every((scalar) => scalar !== undefined) ? Polynomial.ofScalars(scalars) : undefined;
  }

  /** Undefined unless its generators are square roots of whole numbers. */
  private scalarOf(value: Exact): Scalar | undefined {
    if (value instanceof Rational) return Polynomial.constant(value);
    const radicand = -value.generator.rank;
    const terms = value.coefficients.map((term) => this.scalarOf(term));
    if (radicand <= 0n || !terms.every((term) => term !== undefined)) return undefined;
    const root = this.roots.get(radicand) ?? squareRootOf(Polynomial.constant(radicand));
    this.roots.set(radicand, root);
    return terms.reduceRight((sum, term) => sum.mul(root).add(term));
  }
}
