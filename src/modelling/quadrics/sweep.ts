import { curvesOfSquareRoot } from "../../curve/curve-function.js";
import { Form } from "../../curve/form.js";
import type { Polynomial } from "../../polynomial/polynomial.js";
import { realRoots } from "../../polynomial/roots.js";
import { balancingChange, reparametrized } from "./balance.js";
import { type CurveName, curveOfForms, type Piece } from "./piece.js";
import type { Quadric } from "./quadric.js";
import { combine, dot, type Vector, W } from "./vector.js";

/** The line through two points that move with t. */
export type MovingLine = readonly [Vector, Vector];

/** The a, b and c for which the quadric's value at u + μ·v is a·μ² + 2b·μ + c. */
export function restrictTo([u, v]: MovingLine, quadric: Quadric): Polynomial[] {
  const polar = quadric.polar(v);
  return [dot(polar, v), dot(polar, u), quadric.at(u)];
}

function discriminantOf([a, b, c]: readonly Polynomial[]): Polynomial {
  return b.mul(b).sub(a.mul(c));
}

/**
 * The curve in which `quadric` meets the surface that `line` sweeps, or nothing if it has no real point.
 * Needs a curve that is smooth, irreducible and not at infinity, with each point on the line for one t only.
 */
export function sweep(name: CurveName, line: MovingLine, quadric: Quadric): Piece[] {
  const unbalanced = discriminantOf(restrictTo(line, quadric));
  if (unbalanced.sign() < 0 && realRoots(unbalanced).length === 0) return [];
  const change = balancingChange(unbalanced);
  const [u, v] = line.map((point) => reparametrized(point, change));
  const [a, b, c] = restrictTo([u, v], quadric);
  const [{ p, root }] = curvesOfSquareRoot(discriminantOf([a, b, c]));
  // The point is a·u + (root − b)·v. Times the conjugate of its w, and over a, it is middle + root·direction,
  // where `direction` is the line's point at infinity. So the denominator is free of s.
  const middle = combine(a.mul(u[W]).sub(b.mul(v[W])), u, c.mul(v[W]).sub(b.mul(u[W])), v);
  const direction = combine(u[W], v, v[W].neg(), u);
  const point = middle.map((entry, i) => new Form(entry.mul(root.d), direction[i].mul(root.b), p));
  return [curveOfForms(name, p as Polynomial, point)];
}
