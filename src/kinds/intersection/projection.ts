import { valueOver } from "../../algebra/enclosure/interval-polynomial.js";
import { Polynomial, type Scalar } from "../../algebra/field/polynomial.js";
import { trimmed } from "../../algebra/integer/integer-polynomial.js";
import { packed, unpacked, valueAt } from "../../algebra/multivariate/bivariate.js";
import { evidentFactors, gcdOf, quotientOf } from "../../algebra/multivariate/gcd.js";
import { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import { Subresultants } from "../../algebra/multivariate/subresultants.js";
import { enclosedRoots } from "../../algebra/roots/enclosed-roots.js";
import { polynomialGcd } from "../../algebra/univariate/gcd.js";
import { realRoots } from "../../algebra/univariate/roots.js";
import { gcd } from "../../arithmetic/integer.js";
import { combination, polynomialRatio, S, T } from "../../curves/implicit/arcs/ratios.js";
import { rootIn } from "../../curves/implicit/local/half-branch.js";
import { inCoordinates, inFrame } from "../../curves/implicit/meeting/carrier.js";
import { reducedCurve } from "../../curves/implicit/meeting/shadows.js";
import { type BasePlace, type ImplicitPart, type Ratio, UnsuitableFrame } from "../../curves/implicit/model.js";
import { exactZeros, indexAmong } from "../../curves/implicit/plane/fibre.js";
import { PlanePolynomial } from "../../curves/implicit/plane/plane-polynomial.js";
import type { Frame } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";

/**
 * Two surfaces meet over the zeros of their resultant in the height. Where their gcd in the height is linear, which
 * the first subresultant shows, the height is a rational function on that shadow. All coefficients stay rational.
 */

/** The coefficients of the powers of the third variable, each in the first two. */
type Layers = readonly MultiPolynomial[];

function layersOf(f: MultiPolynomial): Layers {
  const terms = f.terms();
  return Array.from({ length: f.degreeIn(2) + 1 }, (_, power) =>
    MultiPolynomial.fromTerms(
      terms.flatMap(({ exponents: [i, j, k], coefficient }) =>
        k === power ? { exponents: [i, j, 0] as const, coefficient } : [],
      ),
    ),
  );
}

/** Subresultant `index` in the third variable, with the first two packed into one (Kronecker). */
function subresultantOf(surfaces: readonly MultiPolynomial[], index: number): Layers {
  const stride = surfaces[0].totalDegree() * surfaces[1].totalDegree() + 1;
  const [f, g] = mapped(surfaces, (surface) => mapped(layersOf(surface), (layer) => trimmed(packed(layer, stride))));
  const chain = new Subresultants(f, g);
  return mapped(index === 0 ? [chain.resultant] : chain.whole(index), (row) => unpacked(row, stride));
}

/** The inverse of a change to coordinates that begin with the frame's first and the job's `axis`. */
function sideView({ rows: [first] }: Frame, axis: number): Frame["inverse"] {
  const [solved, third] = [0, 1, 2].filter((other) => other !== axis);
  const inverse = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];
  inverse[axis][1] = 1;
  inverse[third][2] = 1;
  inverse[solved] = mapped([1, -first[axis], -first[third]], (entry) => entry / first[solved]);
  return inverse;
}

/** True proves that each real height at which `own` is zero is reached by a branch, or is no zero of `other`. */
function reachesAll(own: Layers, other: Layers, place: BasePlace): boolean {
  const [first, second] = mapped([own, other], (layers) => {
    const planes = mapped(layers, (layer) => new PlanePolynomial(layer));
    return (precision: number) => mapped(planes, (layer) => layer.at(place, Math.max(precision, 112)));
  });
  const roots = enclosedRoots(first, 0, 3);
  if (roots === undefined) return false;
  const reached = mapped(place.heights, (height) => indexAmong(roots, height));
  const isMissed = (index: number, bits: number): boolean =>
    valueOver(second(bits), roots[index].enclose(bits)).sign() !== undefined;
  return roots.every((_, index) => reached.includes(index) || isMissed(index, 112) || isMissed(index, 448));
}

function exactPointsOver(all: readonly Layers[], place: BasePlace): Scalar[][] {
  const [t, s] = place.exact();
  const [first, second] = mapped(all, (layers) =>
    Polynomial.ofScalars(mapped(layers, (layer) => valueAt(layer, t, s))),
  );
  const common = polynomialGcd(first, second);
  return mapped(realRoots(common), (root) => [t, s, rootIn(common, root)]);
}

/** The height on the components where the gcd is not linear, if there a quadric is singular and so has a double root. */
function doubleHeight(all: readonly Layers[], factor: MultiPolynomial): Ratio | undefined {
  const [c, b, a] = all.find((layers) => layers.length === 3 && layers[2].isConstant()) ?? [];
  if (a === undefined || !quotientOf(factor, gcdOf(factor, b.mul(b).sub(a.mul(c).scale(4n)))).isConstant())
    return undefined;
  return { numerator: b.neg(), denominator: a.scale(2n) };
}

/** The whole shadow, unfactored, with its height. It only describes a curve that has been found in another way. */
export function wholeProjection(given: readonly MultiPolynomial[], frame: Frame): ImplicitPart {
  const surfaces = mapped(given, (surface) => inFrame(surface, frame));
  const [constant, leading] = subresultantOf(surfaces, 1);
  const own = [polynomialRatio(T), polynomialRatio(S), { numerator: constant.neg(), denominator: leading }];
  return { equation: subresultantOf(surfaces, 0)[0], map: mapped(frame.inverse, (row) => combination(row, own)) };
}

/**
 * The parts of the intersection of two coprime square-free surfaces, or undefined if the frame does not suit them.
 * Unless `isThorough`, neither does a frame that needs exact work to tell whether a point is isolated.
 */
export function projectedParts(
  given: readonly MultiPolynomial[],
  frame: Frame,
  isThorough: boolean,
): ImplicitPart[] | undefined {
  const surfaces = mapped(given, (surface) => inFrame(surface, frame));
  const all = mapped(surfaces, layersOf);
  // No point may escape to an infinite height.
  const steady = all.filter((layers) => layers.length > 1 && layers[layers.length - 1].isConstant());
  const linear = steady.find((layers) => layers.length === 2);
  if (steady.length === 0 || (linear === undefined && all.some((layers) => layers.length === 1))) return undefined;
  const [shadow] = subresultantOf(surfaces, 0);
  const [constant, leading] = linear ?? subresultantOf(surfaces, 1);
  const common = gcd(constant.content(), leading.content());
  const graphs = new Map<number, MultiPolynomial>();

  function graphOf(key: number): MultiPolynomial | undefined {
    if (key < 2 || leading.isConstant()) return undefined;
    const swapped = mapped(frame.inverse, ([x, y, z]) => [x, z, y]);
    const view = mapped(given, (surface) => inCoordinates(surface, key === 2 ? swapped : sideView(frame, key - 3)));
    if (view.every((surface) => surface.degreeIn(2) <= 0)) return undefined;
    if (!graphs.has(key)) graphs.set(key, reducedCurve(subresultantOf(view, 0)[0]).sparse);
    return graphs.get(key);
  }
  function pointsOver(place: BasePlace): Scalar[][] {
    if (reachesAll(all[0], all[1], place) || reachesAll(all[1], all[0], place)) return [];
    if (!isThorough) throw new UnsuitableFrame();
    return exactPointsOver(all, place);
  }
  function partOf(equation: MultiPolynomial, height: Ratio): ImplicitPart {
    const own = [polynomialRatio(T), polynomialRatio(S), height];
    return {
      equation,
      inFrame: own,
      map: mapped(frame.inverse, (row) => combination(row, own)),
      surfaces,
      graphOf,
      pointsOver,
    };
  }

  const parts: ImplicitPart[] = [];
  for (const factor of shadow.isConstant() ? [] : evidentFactors(shadow)) {
    if (factor.degreeIn(1) === 0 && exactZeros(factor.rows()[0]).length > 0) return undefined;
    if (factor.degreeIn(1) === 0) continue;
    const doubled = gcdOf(factor, leading);
    const rest = quotientOf(factor, doubled);
    if (!rest.isConstant())
      parts.push(
        partOf(rest, { numerator: constant.divideExactly(-common), denominator: leading.divideExactly(common) }),
      );
    if (doubled.isConstant()) continue;
    const height = doubleHeight(all, doubled);
    if (height === undefined) return undefined;
    parts.push(partOf(doubled, height));
  }
  return parts;
}
