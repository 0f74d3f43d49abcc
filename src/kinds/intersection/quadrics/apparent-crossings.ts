import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { Form } from "../../../curves/radical/functions/form.js";
import type { Part } from "../../../curves/radical/model.js";
import type { Quadric } from "./quadric.js";
import { combine, primitive, W } from "./vector.js";

/**
 * Where a curve on two quadrics seems to cross itself, seen along w. The line X + λ·w meets each quadric Q again at
 * λ = −2·Q(X, w)/Q(w). Both give one λ only if X lies on the plane Q₂(w)·Q₁(X, w) = Q₁(w)·Q₂(X, w).
 */
function apparentCrossings({ coordinates }: Part, first: Quadric, second: Quadric, sight: readonly Scalar[]): Form {
  const w = [...sight, Polynomial.ZERO];
  const plane = primitive(combine(second.at(w), first.polar(w), first.at(w).neg(), second.polar(w)));
  // The denominators mostly differ by constants alone.
  const isMultiple = (d: Polynomial, of: Polynomial): boolean => d.field === undefined && !!of.divIfExact(d);
  const common = coordinates.reduce(
    (product, { d }) => (isMultiple(d, product) ? product : product.mul(d)),
    Polynomial.ONE,
  );
  return coordinates.reduce(
    (sum, { numerator, d }, axis) => sum.add(numerator.times(common.div(d).mul(plane[axis]))),
    Form.of(common.mul(plane[W])),
  );
}

/** For the smooth quartic in which two quadrics meet. It has no crossings of its own, so those are all there are. */
export function withApparentCrossings(part: Part, first: Quadric, second: Quadric): Part {
  const selfMeetings = (sight: readonly Scalar[]): Form => apparentCrossings(part, first, second, sight);
  return { ...part, shortcuts: { coordinates: part.coordinates, selfMeetings, areMeetingsCheap: true } };
}
