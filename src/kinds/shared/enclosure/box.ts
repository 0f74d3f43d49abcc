/** Proofs that a curve meets a box in one way for all constants in their enclosures. Its own topology is proved already. */
import type { Interval } from "../../../arithmetic/interval.js";
import type { Wall } from "../../../drawing/geometry/walls.js";
import type { Arithmetic } from "../../../input/symbolic/ratio.js";
import { Symbolic } from "../../../input/symbolic/symbolic.js";
import type { Locus } from "../loci/locus.js";
import { guardsOfRoots } from "./equisingular.js";
import { areZerosPlain, isGenericThroughout } from "./generic-map.js";

/**
 * For an equation: its roots on each wall keep their number and multiplicities, and a corner is on it always or never.
 * Each branch then keeps its order of contact with the wall, so no singular point enters or leaves.
 */
export function guardsOfBox(f: Symbolic, walls: readonly Wall[], arithmetic: Arithmetic): Symbolic[] | undefined {
  const onWall = (g: Symbolic, { axis, bound }: Wall): Symbolic => g.substitute(axis, Symbolic.constant(bound));
  const guards: Symbolic[] = [];
  for (const wall of walls) {
    const rest = onWall(f, wall);
    if (rest.isZero()) return undefined;
    const corners = walls.filter(({ axis }) => axis > wall.axis).map((other) => onWall(rest, other));
    guards.push(
      ...guardsOfRoots(rest.coefficientsIn(1 - wall.axis), arithmetic),
      ...corners.filter((g) => !g.isZero()),
    );
  }
  return guards;
}

/**
 * For a map of t: in the box it is generic, with no crossing on a wall. Wherever a constant moves the place at which it
 * meets a wall, it passes through that, and away from the other walls and the ends of the range.
 */
export function isGenericInBox(locus: Locus, walls: readonly Wall[], enclose: (f: Symbolic) => Interval): boolean {
  const slabs = locus.map.map(({ numerator, denominator }, axis) =>
    walls
      .filter((wall) => wall.axis === axis)
      .map(({ bound, sign }) => numerator.sub(denominator.scale(bound)).scale(sign))
      .reduce((f, g) => f.mul(g)),
  );
  const conditions = [...locus.conditions, ...slabs.filter((f) => !f.toScalar())];
  if (slabs.some((f) => f.toScalar()?.sign() === -1)) return true;
  const moves = (f: Symbolic): boolean => f.toPolynomial() === undefined;
  return (
    isGenericThroughout({ ...locus, conditions }, enclose) &&
    conditions.every(
      (f) =>
        !moves(f) ||
        areZerosPlain(
          f,
          conditions.filter((g) => g !== f),
          enclose,
        ),
    )
  );
}
