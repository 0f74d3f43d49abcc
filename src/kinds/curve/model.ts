import { Rational } from "../../arithmetic/rational.js";
import type { ImplicitModel } from "../../curves/implicit/model.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import { isPoint, type Model, type Part } from "../../curves/radical/model.js";
import { HypertopoError } from "../../support/errors.js";
import { mapped } from "../../support/lists.js";
import { isQuadratic } from "../shared/component.js";
import { type Chart, imageOf, joined, type Pieces, partOn } from "../shared/image.js";
import { type Bounds, UNBOUNDED } from "../shared/window.js";
import { anyDegreeImage } from "./any-degree.js";
import type { CurveProblem } from "./job.js";

function refusePole(axis: number): never {
  const cause = "the denominator is zero on the curve, or on a whole component of it";
  throw new HypertopoError("zero-denominator", cause, { field: `map[${axis}]` });
}

function refuseConstant(): never {
  const cause = "the map is constant on the curve, or on each of its components, so the image is no curve";
  throw new HypertopoError("constant-map", cause, { field: "map" });
}

function boundsOfSign(sign: CurveProblem["sign"]): Bounds {
  if (sign === undefined) return UNBOUNDED;
  return sign > 0 ? [Rational.ZERO, undefined] : [undefined, Rational.ZERO];
}

function rationalImage(chart: Chart): Pieces {
  const { parameters: _, ...part } = partOn({ p: undefined, free: "t", bound: CurveFunction.ZERO }, chart) as Part;
  return { parts: [part], points: [] };
}

/** The image of a curve in t and s, or of the line of t, under a rational map. */
export function plainCurveModel(
  { factors, map, range, sign }: CurveProblem,
  isolated: boolean,
  mayCover = false,
): Model | ImplicitModel {
  const chart: Chart = { map, window: { t: range ?? UNBOUNDED, s: boundsOfSign(sign) }, isolated, onPole: refusePole };
  if (factors && !factors.every(isQuadratic)) return anyDegreeImage(factors, chart, mayCover) ?? refuseConstant();
  const { parts, points } = factors
    ? joined(mapped(factors, (factor) => imageOf(factor, chart)))
    : rationalImage(chart);
  const isConstant = parts.length > 0 ? parts.every(isPoint) : points.some((point) => point.parameters === undefined);
  if (isConstant) refuseConstant();
  return { dimension: map.length === 2 ? 2 : 3, parts, points, covers: mayCover ? "merge" : "refuse" };
}
