/** The stations along a drawn edge. Its chords are straight guides, and the cubics of its trails curved ones. */
import type { Waypoint } from "../geometry/waypoints.js";
import { length } from "../motion.js";
import type { Trail } from "../polyline.js";
import { ERROR, STRIDE, type Stations } from "./stations.js";

const NODE = 6;

function addStation(
  stations: number[],
  { corner, tangent }: Waypoint,
  leaving: number,
  arriving: number,
  error: number,
): void {
  stations.push(
    corner[0],
    corner[1],
    corner[2] ?? 0,
    tangent[0],
    tangent[1],
    tangent[2] ?? 0,
    leaving,
    arriving,
    error,
  );
}

/** How far a cubic moves if a waypoint takes the place of its end node: its basis functions stay below 1 and 4/27. */
function shiftOf({ corner, tangent }: Waypoint, { nodes }: Trail, at: number, direction: number): number {
  const speed = direction * length(nodes[at + 3], nodes[at + 4], nodes[at + 5]);
  const move = length(corner[0] - nodes[at], corner[1] - nodes[at + 1], (corner[2] ?? 0) - nodes[at + 2]);
  const turn = length(
    speed * tangent[0] - nodes[at + 3],
    speed * tangent[1] - nodes[at + 4],
    speed * (tangent[2] ?? 0) - nodes[at + 5],
  );
  return move + 0.15 * turn;
}

/** A waypoint stands in for the end of a trail if that costs little. Else a tiny straight guide joins the two. */
function addTrail(stations: number[], from: Waypoint, to: Waypoint, tolerance: number): void {
  const trail = to.trail as Trail;
  const { nodes } = trail;
  const { direction } = to.span;
  const last = nodes.length / NODE - 1;
  const placeOf = (index: number): number => NODE * (direction > 0 ? index : last - index);
  const [firstShift, lastShift] = [
    shiftOf(from, trail, placeOf(0), direction),
    shiftOf(to, trail, placeOf(last), direction),
  ];
  const error = trail.error * tolerance;
  const little = tolerance / 4;
  let leaving = 0;
  for (let index = 0; index <= last; index++) {
    const at = placeOf(index);
    const speed = length(nodes[at + 3], nodes[at + 4], nodes[at + 5]);
    const scale = direction / speed;
    if (index === last && lastShift < little) {
      addStation(stations, to, leaving, speed, error + lastShift);
      return;
    }
    if (index > 0 || !(firstShift < little)) {
      stations.push(
        nodes[at],
        nodes[at + 1],
        nodes[at + 2],
        scale * nodes[at + 3],
        scale * nodes[at + 4],
        scale * nodes[at + 5],
      );
      stations.push(leaving, index === 0 ? 0 : speed, index === 0 ? tolerance : error);
    }
    if (index === 1 && firstShift < little) stations[stations.length - STRIDE + ERROR] += firstShift;
    leaving = speed;
  }
  addStation(stations, to, 0, 0, tolerance);
}

/** `tolerance` is that of the drawing. */
export function stationsThrough(waypoints: readonly Waypoint[], tolerance: number): Stations {
  const stations: number[] = [];
  for (const [index, waypoint] of waypoints.entries()) {
    if (waypoint.trail === undefined) addStation(stations, waypoint, 0, 0, tolerance);
    else addTrail(stations, waypoints[index - 1], waypoint, tolerance);
  }
  return stations;
}
