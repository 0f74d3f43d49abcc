import type { Scalar } from "../algebra/field/polynomial.js";
import { arrangePaths, type PathModel } from "../curves/bezier/arranged.js";
import { arrangeImplicitModel } from "../curves/implicit/arrange.js";
import { classified } from "../curves/implicit/classify.js";
import { arrangeModel, type Settings as RadicalSettings } from "../curves/radical/arrange-model.js";
import { isPoint } from "../curves/radical/model.js";
import { arrangeByTracing } from "../curves/traced/arrange.js";
import type { ArrangedCurve } from "../drawing/curve.js";
import { requireRational } from "../kinds/finish.js";
import { CrossingPolynomials } from "../kinds/path/crossing-polynomials.js";
import { squareFreeEquationOf } from "../kinds/shared/implicit-equation.js";
import type { AnyModel } from "../kinds/table.js";
import { HypertopoError } from "../support/errors.js";

export interface Settings extends RadicalSettings {
  readonly classify?: boolean | undefined;
}

type AlgebraicModel = Exclude<AnyModel, PathModel>;

/** For what needs the curve's equation. */
export function algebraic(model: AnyModel): AlgebraicModel {
  if ("runs" in model)
    throw new HypertopoError("unsupported", "a path or a trimmed offset is not the curve of one equation");
  return model;
}

function arranged(model: AlgebraicModel, settings: Settings): ArrangedCurve {
  if (!("family" in model)) return arrangeModel(model, settings);
  const traced = model.bounded && !settings.exactVertices ? arrangeByTracing(model.bounded) : undefined;
  return traced ?? arrangeImplicitModel(model, settings);
}

/** Whether the model may show a point that is no singular point of its equation as an isolated one. */
function hasFreePoints(model: AlgebraicModel): boolean {
  if ("family" in model) return model.factors === undefined || model.isConstrained === true;
  const isLimited = model.parts.some(
    (part) => isPoint(part) || part.range !== undefined || part.constraints !== undefined,
  );
  return isLimited || (!("factors" in model) && (model.points?.length ?? 0) > 0);
}

/** A model, arranged by its own family of curves. */
export function curveOf(given: AnyModel, settings: Settings): ArrangedCurve {
  if (!settings.classify)
    return "runs" in given ? arrangePaths(given, new CrossingPolynomials()) : arranged(given, settings);
  const model = algebraic(given);
  if (model.dimension !== 2) {
    throw new HypertopoError(
      "unsupported",
      "only a plane curve's singularities are classified, and this curve is in space",
      { field: "classify" },
    );
  }
  function arrange(added: readonly (readonly Scalar[])[]): ArrangedCurve {
    const points = [...(model.points ?? []), ...added.map((coordinates) => ({ coordinates, always: true }))];
    return arranged({ ...model, points }, settings);
  }
  return classified({
    equation: squareFreeEquationOf(requireRational(model)),
    hasFreePoints: hasFreePoints(model),
    arrange,
  });
}
