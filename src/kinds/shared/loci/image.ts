import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { CurveFunction } from "../../../curves/radical/functions/curve-function.js";
import type { LonePoint, Part } from "../../../curves/radical/model.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import { HypertopoError } from "../../../support/errors.js";
import { type Component, contentLines, slopingComponents } from "../component.js";
import type { Pieces } from "../image.js";
import { hasRealArc } from "../real-arcs.js";
import { functionOn, quadraticOf, valueAt } from "./components.js";
import { hasIdentityMap, type Locus } from "./locus.js";
import { borderZeros, solitaryZeros, type Zero } from "./lone-points.js";

export interface Reading {
  /** Whether only real parameters count, even where no condition says so. */
  readonly isRealOnly: boolean;
  /** Whether a point that the conditions cut off from a branch is shown without being asked for. */
  readonly showsRemnants: boolean;
}

export function refuseDoubtfulPole(): never {
  const cause = "a denominator with a root in it may be zero on the curve; multiply the equation by it";
  throw new HypertopoError("unsupported", cause);
}

/** Whether the equation has no value at a place, given a test for being zero there. */
function isPole({ poles }: Locus, vanishes: (f: Symbolic) => boolean): boolean {
  const met = poles.filter(({ zeros }) => vanishes(zeros));
  return met.length > 0 && (met.some(({ isTooLarge }) => !isTooLarge) || refuseDoubtfulPole());
}

function pointImage(locus: Locus, zero: Zero, always: boolean): LonePoint[] {
  const { conditions, map, parameters } = locus;
  const at = (f: Symbolic): Polynomial => valueAt(f, zero);
  if (conditions.some((f) => at(f).sign() < 0) || map.some(({ denominator }) => at(denominator).isZero())) return [];
  if (isPole(locus, (f) => at(f).isZero())) return [];
  const coordinates = map.map(({ numerator, denominator }) => at(numerator).div(at(denominator)));
  const [t, s] = parameters.map(at);
  return [{ coordinates, always, ...(t && { parameters: { t, s } }) }];
}

/** Undefined where the map has no value. */
function partOn(component: Component, locus: Locus, constraints: readonly CurveFunction[]): Part | undefined {
  const on = (f: Symbolic): CurveFunction => functionOn(f, component);
  const denominators = locus.map.map(({ denominator }) => on(denominator));
  if (denominators.some((f) => f.isZero())) return undefined;
  const [t, s] = locus.parameters.map(on);
  return {
    p: component.p,
    coordinates: locus.map.map(({ numerator }, axis) =>
      locus.map[axis].denominator === Symbolic.ONE ? on(numerator) : on(numerator).div(denominators[axis]),
    ),
    ...(constraints.length > 0 && { constraints }),
    ...(t && { parameters: { t, s } }),
    isolatedOnlyAtRealT: hasIdentityMap(locus),
  };
}

/** The parts and points of a locus that has a square-root form and no enclosed constant. */
export function quadraticImage(locus: Locus, { isRealOnly, showsRemnants }: Reading): Pieces {
  const quadratic = quadraticOf(locus.equation);
  const isLimited = (isRealOnly && !hasIdentityMap(locus)) || locus.conditions.length > 0 || locus.poles.length > 0;
  const zeros = isLimited ? solitaryZeros(quadratic) : [];
  const pieces: Pieces = { parts: [], points: zeros.flatMap((zero) => pointImage(locus, zero, false)) };
  for (const component of [...slopingComponents(quadratic), ...contentLines(quadratic)]) {
    if (isPole(locus, (f) => functionOn(f, component).isZero())) continue;
    const margins = locus.conditions.map((f) => functionOn(f, component));
    if (margins.some((f) => f.isConstant() && f.a.sign() * f.d.sign() < 0)) continue;
    const constraints = margins.filter((f) => !f.isConstant());
    const remnants = constraints.length > 0 ? borderZeros(quadratic, component, constraints) : [];
    pieces.points.push(...remnants.flatMap((zero) => pointImage(locus, zero, showsRemnants)));
    // A constraint, even one that always holds, tells the engine that complex parameters do not count.
    const part = partOn(component, locus, isLimited && constraints.length === 0 ? [CurveFunction.ONE] : constraints);
    if (part && (!isLimited || hasRealArc(part))) pieces.parts.push(part);
  }
  return pieces;
}
