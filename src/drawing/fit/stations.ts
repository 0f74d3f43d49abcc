/** What cubics are fitted to: points with unit tangents, and for each step between two of them a guide that the curve follows. */

/** In the plane z and dz are 0. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly dx: number;
  readonly dy: number;
  readonly dz: number;
}

/**
 * Nine numbers for each station: those six, and three for the step that leads to it. The step's guide is the cubic that
 * leaves and arrives along the tangents with the speeds LEAVING and ARRIVING, or the chord if those are 0. Curve and
 * guide are within ERROR of each other.
 */
export type Stations = readonly number[];
export const [TANGENT, LEAVING, ARRIVING, ERROR, STRIDE] = [3, 6, 7, 8, 9];

/** For a polyline itself. */
export function stationsOf(corners: readonly Station[]): Stations {
  const stations: number[] = [];
  for (const { x, y, z, dx, dy, dz } of corners) stations.push(x, y, z, dx, dy, dz, 0, 0, 0);
  return stations;
}
