/** Many space curves lie on a quadric. Where that is a graph over the shadow, strands with one shadow meet. */
import type { Polynomial } from "../../../algebra/field/polynomial.js";
import { clearingFactor } from "../../../algebra/field/polynomial.js";
import { dependenceOf } from "../../../algebra/integer/dependence.js";
import { Interval } from "../../../arithmetic/interval.js";
import { mapped } from "../../../support/lists.js";
import { Form } from "../functions/form.js";
import type { FramedPart } from "../parts/framed-part.js";
import { homogeneous } from "./coplanar.js";

/** The products of two of 1, x, y and z. Those with z come last. */
const MONOMIALS = [0, 1, 2, 3].flatMap((j) => mapped([0, 1, 2, 3].slice(0, j + 1), (i) => [i, j]));

/** The derivative by z of a quadric's equation, as its coefficients of 1, x, y and z. */
export type Steepness = readonly bigint[];

/** Each monomial on a part, as a list of integers. All lists have one length. */
function monomialsOn(part: FramedPart): bigint[][] {
  const point = mapped(homogeneous(part), ([a, b]) => new Form(a, b, part.p));
  const forms = mapped(MONOMIALS, ([i, j]) => point[i].mul(point[j]));
  const factor = clearingFactor(forms.flatMap(({ a, b }) => [a, b]));
  const length = 1 + Math.max(...forms.flatMap(({ a, b }) => [a.degree, b.degree]));
  const padded = (f: Polynomial): bigint[] => {
    const [integers] = f.scale(factor).layers;
    return Array.from({ length }, (_, i) => integers[i] ?? 0n);
  };
  return mapped(forms, ({ a, b }) => [...padded(a), ...padded(b)]);
}

/** For some quadric that holds two rational parts. Undefined if there is none. */
export function commonQuadric(first: FramedPart, second: FramedPart): Steepness | undefined {
  const parts = first === second ? [first] : [first, second];
  const isRational = ({ p, functions }: FramedPart): boolean =>
    !p?.field && functions.every(({ a, b, d }) => !(a.field ?? b.field ?? d.field));
  if (!parts.every(isRational)) return undefined;
  const values = mapped(parts, monomialsOn);
  const equation = dependenceOf(mapped(MONOMIALS, (_, k) => values.flatMap((monomials) => monomials[k])));
  return equation && [...equation.slice(6, 9), 2n * equation[9]];
}

/** True proves that the quadric has at most one point in a box over each x and y. */
export function isGraphIn([constant, ...slopes]: Steepness, box: readonly Interval[]): boolean {
  let sum = Interval.fraction(constant, 1n, box[0].precision);
  for (const [axis, slope] of slopes.entries())
    sum = sum.add(Interval.fraction(slope, 1n, sum.precision).mul(box[axis]));
  return sum.sign() !== undefined;
}
