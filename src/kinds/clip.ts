import { Polynomial, type Scalar } from "../algebra/field/polynomial.js";
import type { MultiPolynomial } from "../algebra/multivariate/multivariate.js";
import type { ImplicitPart } from "../curves/implicit/model.js";
import { CurveFunction } from "../curves/radical/functions/curve-function.js";
import type { Part } from "../curves/radical/model.js";
import type { Clip, Wall } from "../drawing/geometry/walls.js";
import { type Finishing, unproved } from "./finish.js";
import type { AnyModel } from "./table.js";

function keeps(walls: readonly Wall[], { coordinates }: { coordinates: readonly Scalar[] }): boolean {
  return walls.every(
    ({ axis, bound, sign }) => coordinates[axis].sub(Polynomial.constant(bound)).scale(sign).sign() >= 0,
  );
}

function clipOf({ constraints = [] }: Part | ImplicitPart, walls: readonly Wall[]): Clip {
  return { walls, ownConstraints: constraints.length };
}

function clippedPart(part: Part, walls: readonly Wall[]): Part[] {
  const margins = walls.map(({ axis, bound, sign }) =>
    part.coordinates[axis].sub(CurveFunction.constant(bound)).scale(sign),
  );
  if (margins.some((margin) => margin.isConstant() && margin.a.sign() < 0)) return [];
  const constraints = [...(part.constraints ?? []), ...margins.filter((margin) => !margin.isConstant())];
  return [constraints.length > 0 ? { ...part, constraints, clip: clipOf(part, walls) } : part];
}

function clippedImplicitPart(part: ImplicitPart, walls: readonly Wall[]): ImplicitPart[] {
  const margins = walls.map(({ axis, bound, sign }): MultiPolynomial => {
    const { numerator, denominator } = part.map[axis];
    return numerator.scale(bound.denominator).sub(denominator.scale(bound.numerator)).mul(denominator).scale(sign);
  });
  if (margins.some((margin) => margin.isConstant() && margin.constantTerm() < 0n)) return [];
  return [
    {
      ...part,
      clip: clipOf(part, walls),
      constraints: [...(part.constraints ?? []), ...margins.filter((margin) => !margin.isConstant())],
    },
  ];
}

function truthInBox(model: Finishing, walls: readonly Wall[]): Finishing {
  if (model.truth === undefined) return {};
  const truth = model.truth.inBox(walls);
  if (truth !== undefined) return { truth };
  const reason = "it may touch a wall, pass an edge of the box, or be singular in the box, or the proof is too large";
  throw unproved(model, "where the curve meets a box", reason, "clip");
}

/** The part of a model's curve that lies in a box. The engine decides exactly where it meets the walls. */
export function clipped(given: AnyModel & Finishing, walls: readonly Wall[]): AnyModel & Finishing {
  const model = { ...given, ...truthInBox(given, walls) };
  if ("runs" in model) return { ...model, walls };
  if (!("family" in model)) {
    const points = model.points?.filter((point) => keeps(walls, point));
    return { ...model, points, parts: model.parts.flatMap((part) => clippedPart(part, walls)) };
  }
  return {
    ...model,
    bounded: undefined,
    isConstrained: true,
    points: model.points?.filter((point) => keeps(walls, point)),
    partsIn: (frame) => model.partsIn(frame)?.flatMap((part) => clippedImplicitPart(part, walls)),
  };
}
