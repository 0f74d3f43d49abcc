import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { realRoots } from "../../algebra/univariate/roots.js";
import { Interval, untilDecided } from "../../arithmetic/interval.js";
import { Rational } from "../../arithmetic/rational.js";
import { encloseInSpace } from "../../curves/implicit/meeting/carrier.js";
import { pointBetween } from "../../curves/implicit/plane/approach.js";
import { exactReal } from "../../curves/implicit/plane/plane-polynomial.js";
import { CurveFunction } from "../../curves/radical/functions/curve-function.js";
import type { Part } from "../../curves/radical/model.js";
import type { Shape } from "../../types/result.js";
import type { Geometry } from "../shared/primitives.js";
import type { IntersectionProblem } from "./job.js";
import {
  axesAcross,
  circleShape,
  cross,
  dot,
  type Enclosed,
  forward,
  minus,
  plus,
  shown,
  times,
} from "./space-vector.js";

/** Three parameters of real points of a part, none of them a pole. Undefined if it has no real arc. */
function parametersOn({ p, coordinates }: Part): Interval[] | undefined {
  const obstacles = coordinates.reduce(
    (product, { d }) => (product.equals(d) ? product : product.mul(d)),
    p ?? coordinates[0].d,
  );
  const stops = [-1 as const, ...realRoots(obstacles), 1 as const];
  for (let i = 1; i < stops.length; i++) {
    const middle = pointBetween(stops[i - 1], stops[i]);
    const sign = p && untilDecided((precision) => p.enclosure.at(middle.withPrecision(precision)).sign());
    if (sign !== -1)
      return [pointBetween(stops[i - 1], exactReal(middle)), middle, pointBetween(exactReal(middle), stops[i])];
  }
  return undefined;
}

function pointOn({ p, coordinates }: Part, t: Interval): Enclosed {
  const s = p?.enclosure.at(t).sqrt() ?? Interval.ZERO;
  return coordinates.map(({ a, b, d }) => a.enclosure.at(t).add(b.enclosure.at(t).mul(s)).div(d.enclosure.at(t)));
}

/** Whether all are known to some 80 bits of the largest. */
function areSharp(values: Enclosed): boolean {
  const size = Math.max(0, ...values.map((value) => value.sizeExponent()));
  return values.every((value) => value.isBounded() && value.widthExponent() < size - 80);
}

/** Its point is the one nearest to the origin. */
function lineThrough([first, , last]: readonly Enclosed[]): Shape | undefined {
  const direction = forward(minus(last, first));
  const point = minus(first, times(direction, dot(first, direction)));
  return areSharp(point) && areSharp(direction)
    ? { type: "line", point: point.map(shown), direction: direction.map(shown) }
    : undefined;
}

/**
 * The section of a quadric by the plane through three of its points, if that is proved to be an ellipse. Along the
 * plane's axes from the first point the quadric is a·u² + 2b·uv + c·v² + 2d·u + 2e·v.
 */
function ellipseThrough(
  [first, second, third]: readonly Enclosed[],
  quadric: MultiPolynomial,
  isCircle: boolean,
): Shape | undefined {
  const normal = forward(cross(minus(second, first), minus(third, first)));
  if (!areSharp(normal)) return undefined;
  const axes = axesAcross(normal);
  const along = (u: Interval, v: Interval): Enclosed => plus(times(axes[0], u), times(axes[1], v));
  const at = (u: number, v: number): Interval =>
    encloseInSpace(quadric, plus(first, along(Interval.point(u), Interval.point(v))));
  const [a, c] = [at(1, 0).add(at(-1, 0)).shift(-1), at(0, 1).add(at(0, -1)).shift(-1)];
  const [d, e] = [at(1, 0).sub(at(-1, 0)).shift(-2), at(0, 1).sub(at(0, -1)).shift(-2)];
  const b = at(1, 1).sub(at(1, 0)).sub(at(0, 1)).shift(-1);
  const determinant = a.mul(c).sub(b.mul(b));
  if (determinant.sign() !== 1) return undefined;
  const [u, v] = [b.mul(e).sub(c.mul(d)).div(determinant), b.mul(d).sub(a.mul(e)).div(determinant)];
  const center = plus(first, along(u, v));
  const level = d.mul(u).add(e.mul(v)).neg();
  if (isCircle) return areSharp(center) ? circleShape(center, normal, level.div(a).sqrt()) : undefined;
  const [mean, half] = [a.add(c).shift(-1), a.sub(c).shift(-1)];
  const spread = half
    .mul(half)
    .add(b.mul(b))
    .sqrt()
    .signed(a.sign() ?? 1);
  const radii = [mean.sub(spread), mean.add(spread)].map((eigenvalue) => level.div(eigenvalue).sqrt());
  const isFirstLonger = shown(half) * shown(a) < 0;
  const major = forward(isFirstLonger ? along(spread.sub(half), b.neg()) : along(b.neg(), spread.add(half)));
  if (!areSharp(center) || !areSharp(radii) || !areSharp(major)) return undefined;
  const shownAxes = [major.map(shown), cross(normal, major).map(shown)];
  return {
    type: "ellipse",
    center: center.map(shown),
    normal: normal.map(shown),
    axes: shownAxes,
    radii: radii.map(shown),
  };
}

/** A conic on a sphere is a circle. On a cylinder or a cone it is one exactly if it stays at one height. */
function isCircleOn({ coordinates }: Part, { direction }: Geometry): boolean {
  return coordinates
    .reduce((sum, f, k) => sum.add(f.scale(Rational.of(direction[k]))), CurveFunction.ZERO)
    .isConstant();
}

/** A conic is bounded if its quadratic part is definite. This many bits prove that of all but absurdly long ellipses. */
const MOST_BITS = 4000;

/** The part, with its shape if it is a line, a circle or an ellipse. Both surfaces are primitives, and no tori. */
export function withShape(part: Part, { surfaces, primitives = [] }: IntersectionProblem): Part {
  const ts = part.name === "line" || part.name === "conic" ? parametersOn(part) : undefined;
  if (ts === undefined) return part;
  const curved = primitives.findIndex(({ name }) => name !== "plane");
  const isCircle = part.name === "conic" && isCircleOn(part, primitives[curved]);
  for (let precision = 224; precision < MOST_BITS; precision *= 2) {
    const points = ts.map((t) => pointOn(part, t.withPrecision(precision)));
    const shape = part.name === "line" ? lineThrough(points) : ellipseThrough(points, surfaces[curved], isCircle);
    if (shape !== undefined) return { ...part, shape };
  }
  return part;
}
