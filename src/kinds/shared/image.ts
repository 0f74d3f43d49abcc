import { Polynomial } from "../../algebra/field/polynomial.js";
import { valueAt } from "../../algebra/multivariate/bivariate.js";
import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { splitOffSquare } from "../../algebra/univariate/gcd.js";
import { realRoots, signAt, toScalar } from "../../algebra/univariate/roots.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import { isPoint, type LonePoint, type Part } from "../../curves/radical/model.js";
import type { Fraction } from "../../input/exact.js";
import { mapped } from "../../support/lists.js";
import {
  asQuadratic,
  type Component,
  contentLines,
  fractionOn,
  parametersOn,
  polynomialOn,
  type Quadratic,
  radicandOf,
  slopingComponents,
} from "./component.js";
import { conjugateLines } from "./conjugate-lines.js";
import { hasRealArc } from "./real-arcs.js";
import { borderContacts, contains, isWhole, limitsOn, type ParameterPoint, type Window } from "./window.js";

/** A rational map on a window of the plane of t and s. */
export interface Chart {
  readonly map: readonly Fraction[];
  readonly window: Window;
  /** Whether isolated points are wanted. Without them, some work is spared. */
  readonly isolated: boolean;
  /** Called for a component on which a denominator is zero. If it returns, the component is left out. */
  readonly onPole?: (axis: number) => void;
}

export interface Pieces {
  readonly parts: Part[];
  readonly points: LonePoint[];
}

export function joined(all: readonly Pieces[]): Pieces {
  if (all.length === 1) return all[0];
  return { parts: all.flatMap(({ parts }) => parts), points: all.flatMap(({ points }) => points) };
}

/** Whether f is (a·t + b)/(c·t + d) and not constant, so that it is real only where t is. */
function isMoebius(f: CurveFunction): boolean {
  return f.b.isZero() && Math.max(f.a.degree, f.d.degree) === 1;
}

function denominatorsOn(map: readonly Fraction[], component: Component): CurveFunction[] {
  const all = mapped(map, ({ denominator }) => denominator);
  return mapped(
    all.filter((f, i) => !f.isConstant() && all.findIndex((other) => other.equals(f)) === i),
    (f) => polynomialOn(f, component),
  );
}

/** Whether the job's t and s are the curve's own. */
function isInNormalForm({ p, free, bound }: Component): boolean {
  return p !== undefined && free === "t" && bound.a.isZero() && bound.b.equals(bound.d) && bound.d.isConstant();
}

/** The image of one component. Undefined if it runs past the window or the map has no value on it. */
export function partOn(component: Component, { map, window, onPole }: Chart): Part | undefined {
  const limits = limitsOn(component, window);
  if (limits === undefined) return undefined;
  const coordinates: CurveFunction[] = [];
  for (const [axis, fraction] of map.entries()) {
    const coordinate = fractionOn(fraction, component);
    if (coordinate === undefined) {
      onPole?.(axis);
      return undefined;
    }
    coordinates.push(coordinate);
  }
  return {
    p: component.p,
    coordinates,
    ...limits,
    ...(!isInNormalForm(component) && { parameters: parametersOn(component) }),
    denominators: denominatorsOn(map, component),
    isolatedOnlyAtRealT: coordinates.some(isMoebius),
  };
}

/** The real zeros of a quadratic's rows where two conjugate branches meet. */
function solitaryZeros({ free, rows }: Quadratic): ParameterPoint[] {
  const radicand = rows.length === 3 ? radicandOf(rows) : Polynomial.ZERO;
  if (radicand.isZero()) return [];
  const { root, rest } = splitOffSquare(radicand);
  const zeros = realRoots(root).filter((zero) => signAt(rest, zero) < 0 && signAt(rows[2], zero) !== 0);
  return zeros.map(toScalar).map((own) => {
    const other = rows[1].compose(own).div(rows[2].compose(own).scale(-2n));
    return free === "t" ? { t: own, s: other } : { t: other, s: own };
  });
}

/** The image of a point, unless a denominator vanishes there. */
function pointImage(map: readonly Fraction[], parameters: ParameterPoint, always: boolean): LonePoint[] {
  const { t, s } = parameters;
  const bottoms = mapped(map, ({ denominator }) => valueAt(denominator, t, s));
  if (bottoms.some((bottom) => bottom.isZero())) return [];
  const coordinates = mapped(map, ({ numerator }, axis) => valueAt(numerator, t, s).div(bottoms[axis]));
  return [{ coordinates, always, parameters }];
}

/** The zeros of f in the window that may lie on no arc in it. Those on a real branch are always shown. */
function lonePointsInWindow(f: MultiPolynomial, quadratic: Quadratic, { map, window }: Chart): LonePoint[] {
  const solitary = solitaryZeros(quadratic).filter((point) => contains(window, point));
  const contacts = borderContacts(f, window).filter(({ t, s }) =>
    solitary.every((point) => !point.t.equals(t) || !point.s.equals(s)),
  );
  return [
    ...solitary.flatMap((point) => pointImage(map, point, false)),
    ...contacts.flatMap((point) => pointImage(map, point, true)),
  ];
}

/** The images of the real zeros of f at which two conjugate branches meet, without their parameters. */
export function solitaryImages(f: MultiPolynomial, map: readonly Fraction[]): LonePoint[] {
  const images = solitaryZeros(asQuadratic(f)).flatMap((point) => pointImage(map, point, false));
  return images.map(({ coordinates }) => ({ coordinates }));
}

/** Whether a coordinate is real only where the free parameter is. */
function needsRealFree(map: readonly Fraction[], { free }: Quadratic): boolean {
  const everywhere: Component = { p: undefined, free, bound: CurveFunction.ZERO };
  const other = free === "t" ? 1 : 0;
  return map
    .filter(({ numerator, denominator }) => numerator.degreeIn(other) <= 0 && denominator.degreeIn(other) <= 0)
    .some((fraction) => isMoebius(fractionOn(fraction, everywhere) as CurveFunction));
}

/** The image of the curve f = 0, which has degree at most 2 in s or in t. */
export function imageOf(f: MultiPolynomial, chart: Chart): Pieces {
  const quadratic = asQuadratic(f);
  const parts = mapped([...slopingComponents(quadratic), ...contentLines(quadratic)], (one) => partOn(one, chart));
  const isUnlimited = isWhole(chart.window);
  if (chart.isolated && isUnlimited && quadratic.content.degree >= 2 && !needsRealFree(chart.map, quadratic)) {
    // These lines have no real branch, so a denominator that is zero on them is no fault of the job.
    const { onPole: _, ...lenient } = chart;
    parts.push(...mapped(conjugateLines(quadratic), (pair) => partOn(pair, lenient)));
  }
  const pieces: Pieces = { parts: [], points: isUnlimited ? [] : lonePointsInWindow(f, quadratic, chart) };
  for (const part of parts.filter((one) => one !== undefined)) {
    if (!isPoint(part) || hasRealArc(part)) pieces.parts.push(part);
    else if (isUnlimited) pieces.points.push({ coordinates: mapped(part.coordinates, ({ a, d }) => a.div(d)) });
  }
  return pieces;
}
