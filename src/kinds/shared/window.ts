import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { atS, columnsOf, rowsOf, valueAt } from "../../algebra/multivariate/bivariate.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { polynomialGcd } from "../../algebra/univariate/gcd.js";
import { realRoots, toScalar } from "../../algebra/univariate/roots.js";
import type { Rational } from "../../arithmetic/rational.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import type { Part } from "../../curves/radical/model.js";
import type { Component } from "./component.js";

/** A closed interval. A missing end is infinite. */
export type Bounds = readonly [Rational | undefined, Rational | undefined];

export const UNBOUNDED: Bounds = [undefined, undefined];

/** The rectangle of a job's t and s that is wanted. */
export interface Window {
  readonly t: Bounds;
  readonly s: Bounds;
}

export interface ParameterPoint {
  readonly t: Scalar;
  readonly s: Scalar;
}

function finiteEnds(bounds: Bounds): Scalar[] {
  return bounds.filter((end) => end !== undefined).map(Polynomial.constant);
}

export function isWhole({ t, s }: Window): boolean {
  return [...t, ...s].every((end) => end === undefined);
}

/** The functions that are at least 0 where `value` is within `bounds`. */
function marginsOf(value: CurveFunction, [low, high]: Bounds): CurveFunction[] {
  const margins: CurveFunction[] = [];
  if (low !== undefined) margins.push(value.sub(CurveFunction.constant(low)));
  if (high !== undefined) margins.push(CurveFunction.constant(high).sub(value));
  return margins;
}

export function contains(window: Window, { t, s }: ParameterPoint): boolean {
  const margins = [...marginsOf(CurveFunction.of(t), window.t), ...marginsOf(CurveFunction.of(s), window.s)];
  return margins.every((margin) => margin.a.sign() >= 0);
}

/** What keeps a component inside the window. Undefined for a line that runs past it. */
export function limitsOn({ free, bound }: Component, window: Window): Pick<Part, "range" | "constraints"> | undefined {
  const [own, other] = free === "t" ? [window.t, window.s] : [window.s, window.t];
  const [low, high] = own;
  const range = low !== undefined && high !== undefined ? ([low, high] as const) : undefined;
  const margins = [...(range ? [] : marginsOf(CurveFunction.T, own)), ...marginsOf(bound, other)];
  if (margins.some((margin) => margin.isConstant() && margin.a.sign() < 0)) return undefined;
  const constraints = margins.filter((margin) => !margin.isConstant());
  return { ...(range && { range }), ...(constraints.length > 0 && { constraints }) };
}

function multipleRoots(f: Polynomial): Scalar[] {
  return f.isZero() ? [] : realRoots(polynomialGcd(f, f.derivative())).map(toScalar);
}

/**
 * The zeros of f on the window's border from which perhaps no arc leads inside: corners, and multiple roots on an
 * edge. At any other zero on the border, the curve crosses the edge or runs along it.
 */
export function borderContacts(f: MultiPolynomial, window: Window): ParameterPoint[] {
  const [ts, ss] = [finiteEnds(window.t), finiteEnds(window.s)];
  const corners = ts.flatMap((t) => ss.map((s) => ({ t, s })));
  return [
    ...corners.filter(({ t, s }) => valueAt(f, t, s).isZero()),
    ...ts.flatMap((t) => multipleRoots(atS(columnsOf(f), t)).map((s) => ({ t, s }))),
    ...ss.flatMap((s) => multipleRoots(atS(rowsOf(f), s)).map((t) => ({ t, s }))),
  ].filter((point) => contains(window, point));
}
