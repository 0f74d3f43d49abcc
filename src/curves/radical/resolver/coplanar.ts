import { Polynomial } from "../../../algebra/field/polynomial.js";
import { mapped } from "../../../support/lists.js";
import type { FramedPart } from "../parts/framed-part.js";

type Vector = readonly Polynomial[];

/** 1 and the three coordinates of the frame over a common denominator, each as its a and b. */
export function homogeneous({ functions }: FramedPart): Vector[] {
  const coordinates = functions.slice(0, 3);
  const distinct = mapped(coordinates, ({ d }) => d).filter(
    (d, i, all) => all.findIndex((other) => other.equals(d)) === i,
  );
  const common = distinct.reduce((product, d) => product.mul(d));
  return [
    [common, Polynomial.ZERO],
    ...mapped(coordinates, ({ a, b, d }) => mapped([a, b], (f) => f.mul(common.div(d)))),
  ];
}

/** Gaussian elimination: whether the last vector is a combination of the others. */
function isInSpan(vectors: readonly Vector[]): boolean {
  const [pivot, ...others] = vectors;
  const slot = pivot.findIndex((f) => !f.isZero());
  if (others.length === 0 || slot < 0) return others.length === 0 ? slot < 0 : isInSpan(others);
  const { degree } = pivot[slot];
  const leading = pivot[slot].leading();
  return isInSpan(
    mapped(others, (v) => mapped(v, (f, i) => f.mul(leading).sub(pivot[i].mul(v[slot].coefficient(degree))))),
  );
}

/** True proves that two parts in space lie in one plane that the line of sight crosses. Then they meet wherever their shadows do. */
export function areCoplanar(first: FramedPart, second: FramedPart): boolean {
  const fields = new Set(
    [first, second].flatMap(({ functions }) => functions.flatMap(({ a, b, d }) => [a.field, b.field, d.field])),
  );
  // The common field of two large ones would cost more than the answer saves.
  if ([...fields].filter((field) => field !== undefined && field.degree > 2).length > 1) return false;
  const others = first === second ? undefined : homogeneous(second);
  return isInSpan(mapped(homogeneous(first), (vector, k) => [...vector, ...(others?.[k] ?? [])]));
}
