import { substituted } from "../../algebra/multivariate/bivariate.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import { overCommonDenominator } from "../../curves/implicit/arcs/ratios.js";
import type { ArcProbe, ImplicitPart } from "../../curves/implicit/model.js";
import type { Shape } from "../../types/result.js";
import { type Geometry, type Terms, termsOf } from "../shared/primitives.js";
import {
  circleShape,
  cross,
  dot,
  type Enclosed,
  enclosed,
  lengthOf,
  minus,
  plus,
  SHAPE_BITS,
  times,
  unit,
} from "./space-vector.js";

/**
 * The only conics on a torus are its parallels, its meridians and its two families of Villarceau circles. One of each
 * passes through a point. If the same one may pass through two points of an arc, an exact test says whether the
 * function that numbers the family is constant along the arc.
 */

interface Circle {
  readonly center: Enclosed;
  readonly normal: Enclosed;
  readonly radius: Interval;
}

type Family = "parallel" | "meridian" | "villarceau";

/**
 * The circles through a point. Let q be its offset from the axis, h its height and w = (q² + h² + r² − R²)/2.
 * A Villarceau circle has its centre at (w·q ± √(R² − r²)·h·(q × axis))/q².
 */
function circlesThrough(point: Enclosed, { origin, direction, sizes }: Geometry): { family: Family; circle: Circle }[] {
  const { precision } = point[0];
  const middle = origin.map((entry) => enclosed(entry, precision));
  const axis = unit(direction.map((entry) => Interval.fraction(entry, 1n, precision)));
  const [major, minor] = sizes.map((size) => enclosed(size, precision));
  const offset = minus(point, middle);
  const height = dot(offset, axis);
  const radial = minus(offset, times(axis, height));
  const sideways = cross(radial, axis);
  const excess = major.mul(major).sub(minor.mul(minor));
  // On the inner sheet of a torus that passes through itself, the tube's centre is beyond the axis.
  const power = dot(offset, offset).add(excess);
  const meridian = {
    center: plus(middle, times(unit(radial), major.mul(power).div(power.mul(power).sqrt()))),
    normal: sideways,
    radius: minor,
  };
  const parallel = { center: plus(middle, times(axis, height)), normal: axis, radius: lengthOf(radial) };
  const slanted = (sizes[0].compare(sizes[1]) > 0 ? [1, -1] : []).map((sign): Circle => {
    const reach = plus(
      times(radial, dot(offset, offset).sub(excess).shift(-1)),
      times(sideways, excess.sqrt().mul(height).signed(sign)),
    );
    const shift = times(reach, Interval.ONE.div(dot(radial, radial)));
    return {
      center: plus(middle, shift),
      normal: minus(times(axis, excess.sqrt().signed(sign)), cross(axis, shift)),
      radius: major,
    };
  });
  return [
    { family: "parallel", circle: parallel },
    { family: "meridian", circle: meridian },
    ...slanted.map((circle) => ({ family: "villarceau" as const, circle })),
  ];
}

function mayBeSame(a: Circle, b: Circle): boolean {
  const differences = [...minus(a.center, b.center), ...cross(a.normal, b.normal), a.radius.sub(b.radius)];
  return differences.every((entry) => entry.sign() === undefined);
}

/** Σ factors[k]·terms[k]. */
function weighted(terms: readonly MultiPolynomial[], factors: readonly bigint[]): MultiPolynomial {
  return terms.reduce((sum, term, k) => sum.add(term.scale(factors[k])), MultiPolynomial.ZERO);
}

function wholeCross(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  return a.map((_, k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
}

/** A polynomial in t and s that vanishes on a component exactly if that is a circle of the family. */
function conditionOf(family: Family, part: ImplicitPart, axis: readonly bigint[], terms: Terms): MultiPolynomial {
  const { offset, square, along, norm, sizes } = terms;
  const { numerators, denominator } = overCommonDenominator(part.map);
  const { equation: f } = part;
  /** The numerator of the derivative of top/bottom along the curve. Both are taken to have the given degree. */
  function velocity(top: MultiPolynomial, bottom: MultiPolynomial, degree: number): MultiPolynomial {
    const [n, d] = [top, bottom].map((g) =>
      substituted(g, numerators, denominator).mul(denominator.pow(degree - g.totalDegree())),
    );
    const change = (g: MultiPolynomial): MultiPolynomial =>
      g
        .derivative(0)
        .mul(f.derivative(1))
        .sub(g.derivative(1).mul(f.derivative(0)));
    return change(n)
      .mul(d)
      .sub(n.mul(change(d)));
  }
  if (family === "parallel") return velocity(along, MultiPolynomial.ONE, 1);
  const first = wholeCross(axis, axis[0] === 0n && axis[1] === 0n ? [1n, 0n, 0n] : [0n, 0n, 1n]);
  const [u, v] = [weighted(offset, first), weighted(offset, wholeCross(axis, first))];
  if (family === "meridian") return velocity(u, v, 1);
  const excess = sizes[0] ** 2n - sizes[1] ** 2n;
  const across = square.scale(norm).sub(along.mul(along));
  const plain = velocity(square.sub(MultiPolynomial.constant(excess)).mul(u).scale(norm), across, 3);
  const rooted = velocity(along.mul(v).scale(2n), across, 3);
  return plain.mul(plain).sub(rooted.mul(rooted).scale(excess));
}

/** False proves that no circle of the torus passes through both of two points. */
export function mayShareCircle(points: (precision: number) => Interval[][], torus: Geometry): boolean {
  return [DOUBLE, SHAPE_BITS].every((precision) => {
    const [first, second] = points(precision).map((point) => circlesThrough(point, torus));
    return first.some(({ circle }, i) => mayBeSame(circle, second[i].circle));
  });
}

/** The part, with a way to name the circles on it. */
export function withTorusCircles(part: ImplicitPart, torus: Geometry): ImplicitPart {
  const named: { circle: Circle; shape: Shape }[] = [];
  const conditions = new Map<Family, MultiPolynomial>();
  function shapeOf({ points, vanishes }: ArcProbe): Shape | undefined {
    if (!mayShareCircle(points, torus)) return undefined;
    const [first, second] = points(SHAPE_BITS).map((point) => circlesThrough(point, torus));
    const found = first.find(({ family, circle }, i) => {
      if (!mayBeSame(circle, second[i].circle)) return false;
      if (!conditions.has(family)) conditions.set(family, conditionOf(family, part, torus.direction, termsOf(torus)));
      return vanishes(conditions.get(family) as MultiPolynomial);
    });
    if (found === undefined) return undefined;
    const { circle } = found;
    if (!named.some((known) => mayBeSame(known.circle, circle))) {
      named.push({ circle, shape: circleShape(circle.center, circle.normal, circle.radius) });
    }
    return named.find((known) => mayBeSame(known.circle, circle))?.shape;
  }
  return { ...part, shapeOf };
}
