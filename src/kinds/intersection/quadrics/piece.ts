import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { gcdOfAll } from "../../../algebra/univariate/gcd.js";
import { CurveFunction } from "../../../curves/radical/functions/curve-function.js";
import type { Form } from "../../../curves/radical/functions/form.js";
import type { LonePoint, Model, Part } from "../../../curves/radical/model.js";
import { HypertopoError } from "../../../support/errors.js";
import { along, type Flat, isAtInfinity, shortBasis, type Vector, W } from "./vector.js";

export type CurveName = "line" | "conic" | "cubic" | "quartic";

/**
 * A piece of the real intersection in projective space: a flat, or a curve that does not lie at infinity. A junction
 * is a point known to lie on real curves. The engine would find it too, but only in a field that holds all of theirs.
 */
export type Piece = { readonly flat: Flat } | { readonly part: Part } | { readonly junction: Vector };

const NAMES_BY_DEGREE: readonly CurveName[] = ["line", "conic", "cubic", "quartic"];

export function sharedSurface(): HypertopoError {
  const cause = "the two equations share a whole surface, so their intersection is not a curve";
  return new HypertopoError("shared-surface", cause, { field: "surfaces" });
}

function partOf(name: CurveName, p: Polynomial | undefined, coordinates: readonly CurveFunction[]): Part {
  return { name, p, coordinates, isolatedOnlyAtRealT: true };
}

/** The curve that `point` traces once as t varies. */
export function rationalCurve(point: Vector): { part: Part } {
  const common = gcdOfAll(point);
  const degree = Math.max(...point.map((entry) => entry.degree)) - common.degree;
  const coordinates = point.slice(0, W).map((entry) => CurveFunction.of(entry, point[W]));
  return { part: partOf(NAMES_BY_DEGREE[degree - 1], undefined, coordinates) };
}

/** The curve that homogeneous coordinates on s² = p trace once. */
export function curveOfForms(name: CurveName, p: Polynomial, point: readonly Form[]): Piece {
  const coordinates = point.slice(0, W).map((entry) => CurveFunction.quotient(entry, point[W]));
  return { part: partOf(name, p, coordinates) };
}

function scaledToOneAt(point: Vector, index: number): Vector {
  return point.map((entry) => entry.div(point[index]));
}

/** The line with one of x, y, z as its parameter. */
function linePart(line: Flat): Part {
  const [direction, start] = shortBasis(line);
  const axis = direction.findIndex((entry) => !entry.isZero());
  return rationalCurve(along(scaledToOneAt(start, W), scaledToOneAt(direction, axis))).part;
}

/** What affine space holds of `pieces`. Refuses a plane. */
export function modelOfPieces(pieces: readonly Piece[]): Model {
  const parts: Part[] = [];
  const points: LonePoint[] = [];
  const addPoint = (point: Vector, always: boolean): void => {
    if (!point[W].isZero()) points.push({ coordinates: scaledToOneAt(point, W).slice(0, W), always });
  };
  for (const piece of pieces) {
    if ("part" in piece) parts.push(piece.part);
    else if ("junction" in piece) addPoint(piece.junction, true);
    else if (isAtInfinity(piece.flat)) continue;
    else if (piece.flat.length === 1) addPoint(piece.flat[0], false);
    else if (piece.flat.length === 2) parts.push(linePart(piece.flat));
    else throw sharedSurface();
  }
  return { dimension: 3, parts, points, covers: "refuse" };
}
