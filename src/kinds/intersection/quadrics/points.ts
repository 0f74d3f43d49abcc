import type { Scalar } from "../../../algebra/field/polynomial.js";
import { alongFarEdge } from "./balance.js";
import { type Diagonal, isIndefinite, type Quadric } from "./quadric.js";
import { rationalSquareRoot, squareRoot } from "./radicals.js";
import { combine, isZero, primitive, type Vector, vectorOf } from "./vector.js";

/** Finding real points on a quadric, if possible rational ones. */

const UNITS = [0n, 1n, -1n];

/** The 40 points whose homogeneous coordinates are 0, 1 and −1. */
export function smallPoints(): Vector[] {
  const triples = UNITS.flatMap((x) => UNITS.flatMap((y) => UNITS.map((z) => [x, y, z])));
  const directions = triples.filter((triple) => triple.find((entry) => entry !== 0n) === 1n);
  const finite = triples.map((triple) => [...triple, 1n]);
  return [...directions.map((triple) => [...triple, 0n]), ...finite].map(vectorOf);
}

/** The two points of the quadric on the line through axes i and j, given a square root of −values[i]·values[j]. */
export function pointsBetween({ axes, values }: Diagonal, i: number, j: number, root: Scalar): Vector[] {
  return [root, root.neg()].map((signed) => primitive(combine(signed, axes[i], values[i], axes[j])));
}

/** For each two axes whose line meets the quadric in real points, the number whose root gives those. */
function secants({ values }: Diagonal): { i: number; j: number; radicand: Scalar }[] {
  const pairs = values.flatMap((value, j) =>
    values.slice(0, j).map((earlier, i) => ({ i, j, radicand: earlier.mul(value).neg() })),
  );
  return pairs.filter(({ radicand }) => radicand.sign() > 0);
}

/** A regular rational point, if one is easily seen. One is on a cylinder or sphere of rational radius. */
export function rationalPoint(quadric: Quadric, diagonal: Diagonal): Vector | undefined {
  if (!isIndefinite(diagonal)) return undefined;
  for (const { i, j, radicand } of secants(diagonal)) {
    const root = rationalSquareRoot(radicand);
    if (root !== undefined) return pointsBetween(diagonal, i, j, root)[0];
  }
  return smallPoints().find((point) => quadric.at(point).isZero() && !isZero(quadric.polar(point)));
}

/** Two regular real points that need one square root, the shortest on offer. Needs an indefinite form. */
export function realPoints(diagonal: Diagonal): Vector[] {
  const [{ i, j, radicand }] = secants(diagonal).sort((one, other) => one.radicand.bits - other.radicand.bits);
  return pointsBetween(diagonal, i, j, squareRoot(radicand));
}

/**
 * A point of degree 2 in t that visits each line of a cone once, given a regular point of it. With the origin as
 * `apex` and `start` at infinity, it runs once round the conic at infinity of any quadric.
 */
export function conicThrough(start: Vector, apex: Vector, quadric: Quadric): Vector {
  return quadric.secondPoint(start, alongFarEdge(start, apex));
}
