import type { Preimage } from "./result.js";

/** A point of the curve that is nearest to a given one. */
export interface NearestPoint {
  point: number[];
  distance: number;
  /** Its edge, and its parameter there. An isolated point has a `vertex` in their place. */
  edge?: number;
  u?: number;
  vertex?: number;
}

/** One edge of a result, as a function of a parameter u that runs from 0 at `from` to 1 at `to`. */
export interface EdgeGeometry {
  point(u: number): number[];
  /** Of length 1, toward `to`. At an end it is the limit from inside. */
  tangent(u: number): number[];
  /** In the plane it is positive where the edge bends to the left. At a cusp it may be infinite. */
  curvature(u: number): number;
  /** The job's own t and s. Undefined for a job that is typed in x, y and z alone. */
  parameters(u: number): Preimage | undefined;
  /** The arc length between two parameters, by default of the whole edge. */
  length(from?: number, to?: number): number;
  /** The parameter that lies at this arc length from the start. */
  atLength(length: number): number;
  nearest(point: readonly number[]): NearestPoint & { edge: number; u: number };
}
