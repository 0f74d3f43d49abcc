import { Polynomial } from "../../algebra/field/polynomial.js";
import { splitOffSquare } from "../../algebra/univariate/gcd.js";
import { CurveFunction, curvesOfSquareRoot } from "../../curves/radical/functions/curve-function.js";
import { Form } from "../../curves/radical/functions/form.js";
import type { Model, Part } from "../../curves/radical/model.js";
import type { Range } from "../../input/exact.js";
import { bezierCoordinate, UNIT_RANGE } from "../shared/bezier.js";
import { dot, functionOfT, type RationalCurve, requireMotion, tangentOf } from "../shared/rational-curve.js";
import { pointsBetweenRoots } from "../shared/real-arcs.js";
import { partsOverRetraced } from "../shared/retraced.js";
import type { OffsetProblem } from "./job.js";
import { offsetSelfMeetings } from "./self-meetings.js";

function bezierOf({ bezier = [], weights }: OffsetProblem): RationalCurve {
  const points = bezier.map((point, i) =>
    weights ? [...point.map((value) => value.mul(weights[i])), weights[i]] : point,
  );
  const coordinate = (axis: number): CurveFunction => CurveFunction.of(bezierCoordinate(points, axis));
  return [0, 1].map((axis) => (weights ? coordinate(axis).div(coordinate(2)) : coordinate(axis)));
}

function baseOf(problem: OffsetProblem): RationalCurve {
  const { base } = problem;
  const curve = base?.map(functionOfT) ?? bezierOf(problem);
  requireMotion(curve, "base", base ? "base" : "bezier");
  return curve;
}

/** A polynomial with the sign of f on `range`: a constant, unless the sign changes there. */
function sameSignAs(f: Polynomial, range: Range | undefined): Polynomial {
  const { rest } = splitOffSquare(f);
  const samples = rest.isConstant() ? [Polynomial.ZERO] : pointsBetweenRoots([rest], range).map(Polynomial.constant);
  return samples.length > 1 ? rest : Polynomial.constant(BigInt(rest.compose(samples[0]).sign()));
}

/**
 * The offset is base + distance·(−v, u)/w, where (u, v) is the base's direction and w² = u² + v². As u and v have no
 * common root, w is never zero. The left side is where w has the sign of the speed, so it jumps where the base turns.
 */
function partsOver(base: RationalCurve, { distance, side }: OffsetProblem, range: Range | undefined): Part[] {
  const { direction, speed } = tangentOf(base);
  const normal = [direction[1].neg(), direction[0]];
  const wanted = side === "both" ? undefined : sameSignAs(side === "left" ? speed : speed.neg(), range);
  return curvesOfSquareRoot(dot(direction, direction)).flatMap(({ p, root }): Part[] => {
    const reach = CurveFunction.constant(distance).div(root);
    const coordinates = base.map((coordinate, axis) => coordinate.add(reach.mul(CurveFunction.of(normal[axis]))));
    const selfMeetings = (): Form | undefined => offsetSelfMeetings(base, normal, root, distance);
    const hasShortcut = p !== undefined && base.every(({ d }) => d.isConstant());
    const part = {
      p,
      coordinates,
      ...(range && { range }),
      ...(hasShortcut && { shortcuts: { coordinates, selfMeetings } }),
    };
    if (wanted === undefined) return [part];
    // The root is a polynomial without real zeros, perhaps times s.
    const sign = wanted.scale(BigInt((p ? root.b : root.a).sign() * root.d.sign()));
    if (p === undefined && sign.isConstant()) return sign.sign() > 0 ? [part] : [];
    return [{ ...part, constraints: [CurveFunction.of(p ? new Form(Polynomial.ZERO, sign, p) : sign)] }];
  });
}

export function offsetModel(problem: OffsetProblem): Model {
  const { distance } = problem;
  const base = baseOf(problem);
  const range = problem.range ?? (problem.bezier && UNIT_RANGE);
  const limits = range && { range };
  if (distance.sign() === 0) {
    return { dimension: 2, parts: [{ p: undefined, coordinates: base, ...limits }], covers: "merge" };
  }
  return { dimension: 2, parts: partsOverRetraced(base, (curve) => partsOver(curve, problem, range)), covers: "merge" };
}
