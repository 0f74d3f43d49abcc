import { Polynomial, type Scalar } from "../../../algebra/field/polynomial.js";
import { between, toRational } from "../../../arithmetic/exact.js";
import { bitBound, exactSqrt, floorSqrt } from "../../../arithmetic/integer.js";
import { Interval } from "../../../arithmetic/interval.js";
import { checkDeadline } from "../../../support/deadline.js";
import type { Member, Pencil } from "./pencil.js";
import { smallPoints } from "./points.js";
import { Quadric } from "./quadric.js";
import type { Ruled } from "./ruled.js";
import { combine, INFINITY, isZero, meet, SPACE, type Vector, vectorOf, W } from "./vector.js";

/**
 * Finding a rational ruled member with a rational point. The point comes first: one member passes through it, and a
 * quadric with a real point and a positive determinant is ruled. The pencil and all points here have integer entries.
 */

export interface RuledMember extends Ruled {
  readonly other: Quadric;
}

interface Candidate {
  readonly point: Vector;
  /** The member through the point is a·first + b·second. */
  readonly a: Scalar;
  readonly b: Scalar;
  readonly determinant: bigint;
}

function integerOf(value: Scalar): bigint {
  return value.layers[0][0] ?? 0n;
}

function candidateAt({ first, second, determinant }: Pencil, point: Vector): Candidate {
  const [a, b] = [second.at(point), first.at(point).neg()];
  const terms = determinant.layers[0].map((c, i) => c * integerOf(a) ** BigInt(4 - i) * integerOf(b) ** BigInt(i));
  return { point, a, b, determinant: terms.reduce((sum, term) => sum + term, 0n) };
}

/** Every member passes through a point of the curve. The one that holds its tangent has rational lines. */
function candidatesNear(pencil: Pencil, point: Vector): Candidate[] {
  const candidate = candidateAt(pencil, point);
  if (!isZero([candidate.a, candidate.b])) return [candidate];
  const tangent = meet(meet(SPACE, pencil.first.polar(point)), pencil.second.polar(point));
  return tangent.map((other) => candidateAt(pencil, other));
}

/** Prefers rational lines. Otherwise it needs a point at infinity, which gives short coefficients. */
function bestThrough(pencil: Pencil, points: readonly Vector[]): RuledMember | undefined {
  const ruled = points.flatMap((point) => candidatesNear(pencil, point)).filter(({ determinant }) => determinant > 0n);
  ruled.sort((one, other) => bitBound(one.determinant) - bitBound(other.determinant));
  const rational = ruled.find(({ determinant }) => exactSqrt(determinant) !== undefined);
  const best = rational ?? ruled.find(({ point }) => point[W].isZero());
  if (best === undefined) return undefined;
  const { point, a, b } = best;
  const quadric = Quadric.combine(a, pencil.first, b, pencil.second).primitive();
  return { quadric, point, other: a.isZero() ? pencil.first : pencil.second };
}

/** A member with a positive determinant: a ruled one, or one without real points. Needs one to exist. */
function positiveMember(pencil: Pencil): Member {
  const fences = [Interval.point(-Infinity), ...pencil.roots.map((root) => root.interval), Interval.point(Infinity)];
  const gaps = fences.slice(1).map((fence, i) => Polynomial.constant(toRational(between(fences[i], fence))));
  const lambda = gaps.find((value) => pencil.determinant.compose(value).sign() > 0) as Scalar;
  return pencil.member(Polynomial.ONE, lambda);
}

/** Points of about `bits` bits that tend to the quadric's two points on the line of two conjugate points. */
function roundedPoints(quadric: Quadric, positive: Vector, negative: Vector, bits: number): Vector[] {
  const scale = integerOf(quadric.at(positive)) << BigInt(bits);
  const root = floorSqrt((-scale * integerOf(quadric.at(negative))) << BigInt(bits));
  return [root, -root].map((signed) => {
    const entries = positive.map((entry, i) => signed * integerOf(entry) + scale * integerOf(negative[i]));
    const excess = BigInt(Math.max(0, Math.max(...entries.map(bitBound)) - bits));
    return vectorOf(entries.map((entry) => (entry + ((1n << excess) >> 1n)) >> excess));
  });
}

/**
 * A ruled member, or undefined if some member has no real point. Needs a determinant that is positive somewhere, and
 * no member of rank 2 or less with rational coefficients.
 */
export function ruledMember(pencil: Pencil): RuledMember | undefined {
  const { quadric, diagonal } = positiveMember(pencil);
  if (diagonal.positives !== 2) return undefined;
  const simple = bestThrough(pencil, smallPoints());
  if (simple !== undefined) return simple;
  const { axes, values, kernel } = quadric.diagonalize(INFINITY);
  const [positives, negatives] = [1, -1].map((sign) => {
    const [u, v] = [...axes.filter((_, i) => values[i].sign() === sign), ...kernel];
    return v === undefined ? [u] : [0n, 1n, -1n].map((k) => combine(Polynomial.ONE, u, Polynomial.constant(k), v));
  });
  // The limits are six points of the member's conic at infinity, or three on each of its two lines there. One is off
  // the curve, or else the pencil would hold a plane pair. The members through points near that one are ruled too.
  for (let bits = 2; ; bits += bits >> 1) {
    checkDeadline();
    const points = positives.flatMap((u) => negatives.flatMap((v) => roundedPoints(quadric, u, v, bits)));
    const found = bestThrough(pencil, points);
    if (found !== undefined) return found;
  }
}
