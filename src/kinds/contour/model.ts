import { clearingFactor, Polynomial } from "../../algebra/field/polynomial.js";
import { gcdOfAll } from "../../algebra/univariate/gcd.js";
import { CurveFunction, curvesOfSquareRoot } from "../../curves/radical/functions/curve-function.js";
import { Form } from "../../curves/radical/functions/form.js";
import type { Model, Part } from "../../curves/radical/model.js";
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
import type { ContourProblem } from "./job.js";

/**
 * The surface is the envelope of the spheres with centre c(t) and radius r(t). Its points are c + r·n, for the unit
 * normals n with n·c′ = −r′. A family of spheres is the rational curve (c, r), and e is the direction of view.
 */

type Vector = readonly Polynomial[];

function cross(u: Vector, v: Vector): Polynomial[] {
  return [1, 2, 0].map((i) => u[i].mul(v[(i + 1) % 3]).sub(u[(i + 1) % 3].mul(v[i])));
}

function coprime(vector: Vector): Vector {
  const factor = clearingFactor(vector);
  return vector.map((entry) => entry.scale(factor));
}

/** The entries of e × c′ and then r′, up to a common factor. Where all vanish, every n ⟂ e is a normal. */
function motionAcross(spheres: RationalCurve, e: Vector): Vector {
  const { direction } = tangentOf(spheres);
  return [...cross(e, direction), direction[3]];
}

/** With b = e × c′, the normals perpendicular to e are (w·b − r′·b × e)/|b|², where w² = |b|² − |e|²·r′². */
function sweptParts(spheres: RationalCurve, e: Vector, motion: Vector): Part[] {
  const common = gcdOfAll(motion);
  const reduced = coprime(motion.map((entry) => entry.div(common)));
  const [b, growth] = [reduced.slice(0, 3), reduced[3]];
  const lengthSquared = dot(b, b);
  if (lengthSquared.isZero()) return [];
  const forward = cross(b, e);
  const radius = spheres[3];
  return curvesOfSquareRoot(lengthSquared.sub(dot(e, e).mul(growth.pow(2)))).map(({ p, root }) => ({
    p,
    coordinates: b.map((entry, axis) => {
      const normal = root.numerator.times(entry).sub(Form.of(growth.mul(forward[axis]).mul(root.d)));
      return spheres[axis].add(CurveFunction.of(normal.times(radius.a), lengthSquared.mul(root.d).mul(radius.d)));
    }),
  }));
}

/** The great circle of one sphere that is perpendicular to e. */
function greatCircle(place: Place, e: Vector): Part[] {
  const { point } = place;
  const first = coprime(e[2].isZero() ? [e[2], e[2], Polynomial.ONE] : [e[2], Polynomial.ZERO, e[0].neg()]);
  const second = coprime(cross(e, first));
  // t·first + w·second/|second|² is a unit vector when w² = |second|²·(1 − |first|²·t²).
  const weight = dot(second, second);
  const radicand = weight.mul(Polynomial.ONE.sub(dot(first, first).mul(Polynomial.T.pow(2))));
  return curvesOfSquareRoot(radicand).map(({ p, root }) => ({
    p,
    coordinates: first.map((entry, axis) => {
      const along = CurveFunction.of(point[axis].add(point[3].mul(entry).mul(Polynomial.T)));
      return along.add(root.mul(CurveFunction.of(point[3].mul(second[axis]), weight)));
    }),
    ...parametersAt(place),
    isolatedOnlyAtRealT: true,
  }));
}

export function contourModel({ spine, radius, direction }: ContourProblem): Model {
  const spheres = [...spine, radius].map(functionOfT);
  const centres = spheres.slice(0, 3);
  requireMotion(centres, "spine", "spine");
  if (spheres[3].isZero()) return { dimension: 3, parts: [{ p: undefined, coordinates: centres }], covers: "merge" };
  const e = coprime(direction.map(Polynomial.constant));
  const motion = motionAcross(spheres, e);
  if (motion.every((entry) => entry.isZero())) {
    const cause = "this looks along the axis of a cylinder, so the contour is the whole surface and no curve";
    throw new HypertopoError("shared-surface", cause, { field: "direction" });
  }
  const circles = placesWhere(spheres, (chart) => gcdOfAll(motionAcross(chart, e)))
    .filter(({ point }) => !point[3].isZero())
    .flatMap((place) => greatCircle(place, e));
  const swept = partsOverRetraced(spheres, (curve) => sweptParts(curve, e, motionAcross(curve, e)));
  return { dimension: 3, parts: [...swept, ...circles], covers: "merge" };
}
