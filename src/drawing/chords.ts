/** Straight pieces in plain doubles. Nothing here bounds its own error. */

/** Three coordinates. */
export type Vector = readonly number[];

export const dot = (u: Vector, v: Vector): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
/** u + factor·v. */
export const along = (u: Vector, factor: number, v: Vector): Vector => [
  u[0] + factor * v[0],
  u[1] + factor * v[1],
  u[2] + factor * v[2],
];
export const cross = (u: Vector, v: Vector): Vector => [
  u[1] * v[2] - u[2] * v[1],
  u[2] * v[0] - u[0] * v[2],
  u[0] * v[1] - u[1] * v[0],
];

/** The fraction of `direction` that comes nearest to `target`, between 0 and 1. */
function nearestFraction(direction: Vector, target: Vector): number {
  return Math.min(Math.max(dot(direction, target) / dot(direction, direction) || 0, 0), 1);
}

/** The part of a vector that is perpendicular to a direction. */
export function across(vector: Vector, direction: Vector): Vector {
  return along(vector, -dot(vector, direction) / dot(direction, direction), direction);
}

/** The shortest way from the chord between the origin and `b` to that between `c` and `d`. */
export function gapBetweenChords(b: Vector, c: Vector, d: Vector): Vector {
  const step = along(d, -1, c);
  const normal = cross(b, step);
  const start = Math.min(Math.max(dot(cross(c, step), normal) / dot(normal, normal) || 0, 0), 1);
  const onSecond = along(c, nearestFraction(step, along(along([0, 0, 0], start, b), -1, c)), step);
  return along(onSecond, -nearestFraction(b, onSecond), b);
}
