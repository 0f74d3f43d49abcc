import { Polynomial } from "../../algebra/field/polynomial.js";
import { evidentFactors } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { polynomialGcd } from "../../algebra/univariate/gcd.js";
import { CurveFunction, curvesOfSquareRoot } from "../../curves/radical/functions/curve-function.js";
import { isPoint, type Model, type Part } from "../../curves/radical/model.js";
import { HypertopoError } from "../../support/errors.js";
import {
  dot,
  functionOfT,
  type Place,
  parametersAt,
  placesWhere,
  type RationalCurve,
  requireMotion,
  tangentOf,
} from "../shared/rational-curve.js";
import { partsOverRetraced } from "../shared/retraced.js";
import type { BisectorProblem } from "./job.js";

/** f = square·(x² + y²) + linear·(x, y) + constant. On the curve f = 0, |∇f|² is `slope`, which is positive. */
interface LineOrCircle {
  readonly square: bigint;
  readonly linear: readonly bigint[];
  readonly constant: bigint;
  readonly slope: bigint;
}

function refuseWith(cause: string): never {
  throw new HypertopoError("invalid-job", `this is neither a line nor a circle: ${cause}`, { field: "with" });
}

function asLineOrCircle(equation: MultiPolynomial): LineOrCircle {
  const f = evidentFactors(equation).reduce((product, factor) => product.mul(factor), MultiPolynomial.ONE);
  const degree = f.totalDegree();
  if (degree < 1 || degree > 2) refuseWith(degree < 1 ? "the equation is constant" : `it has degree ${degree}`);
  const rows = f.rows();
  const at = (i: number, j: number): bigint => rows[j]?.[i] ?? 0n;
  if (at(1, 1) !== 0n) refuseWith("a circle has no term in x*y");
  if (at(2, 0) !== at(0, 2)) refuseWith("a circle has equal coefficients of x^2 and y^2");
  const slope = at(1, 0) ** 2n + at(0, 1) ** 2n - 4n * at(2, 0) * at(0, 0);
  if (slope <= 0n) refuseWith(slope === 0n ? "its radius is 0" : "it has no real point");
  return { square: at(2, 0), linear: [at(1, 0), at(0, 1)], constant: at(0, 0), slope };
}

function valueOn({ square, linear, constant }: LineOrCircle, curve: RationalCurve): CurveFunction {
  const terms = curve.map((f, axis) => f.mul(f.scale(square).add(CurveFunction.constant(linear[axis]))));
  return terms[0].add(terms[1]).add(CurveFunction.constant(constant));
}

function slopeAlong({ square, linear }: LineOrCircle, curve: RationalCurve, vector: Polynomial[]): CurveFunction {
  const gradient = curve.map((f, axis) => f.scale(2n * square).add(CurveFunction.constant(linear[axis])));
  return gradient[0].mul(CurveFunction.of(vector[0])).add(gradient[1].mul(CurveFunction.of(vector[1])));
}

/** Where the base touches the line or circle, every point of their common normal is a centre. */
function commonNormals(other: LineOrCircle, base: RationalCurve): Part[] {
  const tangencies = (curve: RationalCurve): Polynomial =>
    polynomialGcd(valueOn(other, curve).a, slopeAlong(other, curve, tangentOf(curve).direction).a);
  const normalAt = ({ point }: Place): CurveFunction[] =>
    point.map((start, axis) => {
      const gradient = start.scale(2n * other.square).add(Polynomial.constant(other.linear[axis]));
      return CurveFunction.of(start.add(gradient.mul(Polynomial.T)));
    });
  return placesWhere(base, tangencies).map((place) => ({
    p: undefined,
    coordinates: normalAt(place),
    ...parametersAt(place),
    isolatedOnlyAtRealT: true,
  }));
}

/**
 * The circle about base + λ·n through the base point touches f = 0 when (f + λ·∇f·n)² = λ²·slope·|n|², with f and ∇f
 * taken at the base point. So λ = f/(w − ∇f·n), where w² = slope·|n|².
 */
function branchesOver(base: RationalCurve, other: LineOrCircle): Part[] {
  const value = valueOn(other, base);
  const { direction } = tangentOf(base);
  const normal = [direction[1].neg(), direction[0]];
  const rise = slopeAlong(other, base, normal);
  return curvesOfSquareRoot(dot(normal, normal).scale(other.slope)).flatMap(({ p, root }): Part[] => {
    const gap = root.sub(rise);
    // A straight base that is parallel or tangent to the other curve has centres at infinity on one side.
    if (gap.isZero()) return [];
    const lambda = value.div(gap);
    return [{ p, coordinates: base.map((f, axis) => f.add(lambda.mul(CurveFunction.of(normal[axis])))) }];
  });
}

export function bisectorModel(problem: BisectorProblem): Model {
  const base = problem.base.map(functionOfT);
  requireMotion(base, "base", "base");
  const other = asLineOrCircle(problem.with);
  if (valueOn(other, base).isZero()) {
    const cause = "the base lies on this line or circle, so every point of the plane is the centre of a tangent circle";
    throw new HypertopoError("invalid-job", cause, { field: "with" });
  }
  const branches = partsOverRetraced(base, (curve) => branchesOver(curve, other));
  // A branch that is one point is the centre of a circular base that touches, and so lies on a common normal.
  const parts = [...branches.filter((part) => !isPoint(part)), ...commonNormals(other, base)];
  return { dimension: 2, parts, covers: "merge" };
}
