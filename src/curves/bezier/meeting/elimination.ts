/** Polynomials in a spline's t, for the pairs that enclosures do not decide. */
import { eliminant } from "../../../algebra/real/eliminant.js";
import { Real } from "../../../algebra/real/real.js";
import { RealPolynomial } from "../../../algebra/real/real-polynomial.js";
import type { Curve } from "../geometry/curve.js";
import type { Core, Spline } from "../geometry/spline.js";
import { Vector } from "../geometry/vector.js";

/** A point as (x, y)/w. */
interface Weighted {
  readonly point: Vector;
  readonly w: Real;
}

/** The vector from the other core's point at u to a point, times both weights. */
function stepTo({ point, w }: Weighted, other: Core): [RealPolynomial, RealPolynomial] {
  return [other.w.scale(point.x).sub(other.x.scale(w)), other.w.scale(point.y).sub(other.y.scale(w))];
}

/**
 * It vanishes at each t whose normal is a normal of the other curve too, apart from stretches along which the two are
 * parallel. An offset has its core's normals, so the degree is at most 16 for any offsets of two cubics.
 */
export function commonNormals({ core }: Spline, curve: Curve): RealPolynomial {
  if (curve.kind === "line") return core.dx.scale(curve.direction.y).sub(core.dy.scale(curve.direction.x));
  if (curve.kind === "circle") return core.footsOf(curve.centre);
  const other = curve.core;
  return eliminant({
    degrees: [other.directionDegree, other.degree],
    degree: other.degree * core.directionDegree + other.directionDegree * (core.degree + core.directionDegree),
    hasSquareRoot: false,
    at(t) {
      const direction = core.directionAt(t);
      const [x, y] = stepTo({ point: new Vector(core.x.at(t), core.y.at(t)), w: core.w.at(t) }, other);
      return [
        other.dy.scale(direction.x).sub(other.dx.scale(direction.y)),
        x.scale(direction.x).add(y.scale(direction.y)),
      ];
    },
  });
}

function weightedAt({ core, distance, isOffset }: Spline, t: Real, sheet: number): Weighted {
  const point = new Vector(core.x.at(t), core.y.at(t));
  const w = core.w.at(t);
  if (!isOffset) return { point, w };
  const length = core.norm.at(t).sqrt().times(sheet);
  return { point: point.scaled(length).plus(core.directionAt(t).turned(1).scaled(distance.mul(w))), w: w.mul(length) };
}

/** Two polynomials in u with a common root if a point lies on a curve, and their resultant's degree in the point. */
interface Membership {
  readonly degrees: [number, number];
  readonly weight: number;
  at(point: Weighted): [RealPolynomial, RealPolynomial];
}

function membershipOf(curve: Curve): Membership {
  const alone = (value: Real): [RealPolynomial, RealPolynomial] => [
    RealPolynomial.of([value]),
    RealPolynomial.of([Real.ZERO, Real.ONE]),
  ];
  if (curve.kind === "line") {
    return {
      degrees: [0, 1],
      weight: 1,
      at: ({ point, w }) => alone(curve.direction.cross(point.minus(curve.through.scaled(w)))),
    };
  }
  if (curve.kind === "circle") {
    const at = ({ point, w }: Weighted) => {
      const radial = point.minus(curve.centre.scaled(w));
      return alone(radial.dot(radial).sub(curve.square.mul(w).mul(w)));
    };
    return { degrees: [0, 1], weight: 2, at };
  }
  const { core, distance } = curve;
  if (!curve.isOffset)
    return { degrees: [core.degree, core.degree], weight: 2 * core.degree, at: (point) => stepTo(point, core) };
  const degrees: [number, number] = [core.degree + core.directionDegree, 2 * core.degree];
  return {
    degrees,
    weight: degrees[1] + 2 * degrees[0],
    at(point) {
      const [x, y] = stepTo(point, core);
      const reach = core.w.scale(point.w.mul(distance));
      return [x.mul(core.dx).add(y.mul(core.dy)), x.mul(x).add(y.mul(y)).sub(reach.mul(reach))];
    },
  };
}

/** It vanishes wherever a spline crosses a curve. Only a crossing that is asked an exact question needs it. */
export function crossingPolynomial(spline: Spline, curve: Curve): RealPolynomial {
  const { core, isOffset } = spline;
  const { degrees, weight, at } = membershipOf(curve);
  const degree = weight * (core.degree + (isOffset ? core.directionDegree : 0));
  return eliminant({ degrees, degree, hasSquareRoot: isOffset, at: (t, sheet) => at(weightedAt(spline, t, sheet)) });
}
