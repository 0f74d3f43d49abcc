import { type Piece, sharedSurface } from "./piece.js";
import { realPoints } from "./points.js";
import { type Diagonal, isIndefinite, type Quadric } from "./quadric.js";
import { lineThrough, sweep } from "./sweep.js";
import { along, type Flat, isAtInfinity, isZero, meet, SPACE, shortBasis, W } from "./vector.js";

/** Intersections that lie in planes. */

/** The two flats that make up an indefinite form of rank 2: two points, lines or planes. */
function factorsOf(diagonal: Diagonal): Flat[] {
  return realPoints(diagonal).map((point) => [...diagonal.kernel, point]);
}

/** The real points of `quadric` in `flat`. */
export function section(flat: Flat, quadric: Quadric): Piece[] {
  if (isAtInfinity(flat)) return [];
  const diagonal = quadric.diagonalize(flat);
  if (!isIndefinite(diagonal)) return [{ flat: diagonal.kernel }];
  if (diagonal.axes.length === 2) {
    const factors = factorsOf(diagonal).map((factor) => ({ flat: factor }));
    return flat.length === 3 ? [...factors, { junction: diagonal.kernel[0] }] : factors;
  }
  if (flat.length > 3) throw sharedSurface();
  return conicIn(flat, quadric);
}

/**
 * Sweeps a plane with parallel lines, so that the coordinates of its smooth conic have no denominator. If it can, it
 * starts with the line through the plane's first two points. In a pair of planes that is their common line, so two
 * conics meet at t = 0, which is far cheaper to prove than a meeting at irrational t.
 */
function conicIn(plane: Flat, quadric: Quadric): Piece[] {
  const horizon = meet(plane, SPACE[W]);
  const edge = shortBasis(plane.slice(0, 2));
  const startsAtEdge = !isAtInfinity(edge) && !quadric.at(edge[0]).isZero();
  const [direction] = startsAtEdge ? edge : quadric.diagonalize(shortBasis(horizon)).axes;
  const across = SPACE[direction.findIndex((entry) => !entry.isZero())];
  const [step] = meet(horizon, across);
  const [, start] = startsAtEdge ? edge : shortBasis(meet(plane, across));
  return sweep("conic", lineThrough(along(start, step), direction), quadric);
}

/** The real points of `quadric` on a pair of real planes, each once. */
export function sectionByPlanePair(pair: Quadric, diagonal: Diagonal, quadric: Quadric): Piece[] {
  const pieces = factorsOf(diagonal).flatMap((plane) => section(plane, quadric));
  const isInBothPlanes = (piece: Piece): piece is { flat: Flat } =>
    "flat" in piece && piece.flat.length > 0 && piece.flat.every((point) => isZero(pair.polar(point)));
  const shared = pieces.filter(isInBothPlanes).sort((one, other) => other.flat.length - one.flat.length);
  const rest = pieces.filter((piece) => !isInBothPlanes(piece));
  // What lies in both planes is the line where they meet, or one point of it, which both sections then contain.
  if (shared[0]?.flat.length === 2) return [...rest, shared[0]];
  const curves = rest.filter((piece) => "part" in piece || ("flat" in piece && piece.flat.length > 1));
  if (curves.length === 0) return [...rest, ...shared.slice(0, 1)];
  return curves.length === 1 ? rest : [...rest, ...junctionsOn(diagonal.kernel, quadric)];
}

/** The real points of `quadric` on a line that it does not contain, where they are known to lie on real curves. */
export function junctionsOn(line: Flat, quadric: Quadric): Piece[] {
  const points = section(line, quadric).flatMap((piece) => ("flat" in piece ? piece.flat : []));
  return points.map((junction) => ({ junction }));
}
