/** The stations along a drawn edge. Its chords are straight guides, and the cubics of its trails curved ones. */
import type { Waypoint } from "../geometry/waypoints.js";
import { length } from "../motion.js";
import type { Trail } from "../polyline.js";
import type { Stations } from "./stations.js";

const NODE = 6;

/** Like `addNode`, it leaves the three numbers of the guide to the caller. */
function addWaypoint(stations: number[], { corner, tangent }: Waypoint): void {
  stations.push(corner[0], corner[1], corner[2] ?? 0, tangent[0], tangent[1], tangent[2] ?? 0);
}

function speedAt({ nodes }: Trail, at: number): number {
  return length(nodes[at + 3], nodes[at + 4], nodes[at + 5]);
}

/** How far a cubic moves if a waypoint takes the place of its end node: its basis functions stay below 1 and 4/27. */
function shiftOf({ corner, tangent }: Waypoint, trail: Trail, at: number, direction: number): number {
  const { nodes } = trail;
  const speed = direction * speedAt(trail, at);
  const move = length(corner[0] - nodes[at], corner[1] - nodes[at + 1], (corner[2] ?? 0) - nodes[at + 2]);
  const turn = length(
    speed * tangent[0] - nodes[at + 3],
    speed * tangent[1] - nodes[at + 4],
    speed * (tangent[2] ?? 0) - nodes[at + 5],
  );
  return move + 0.15 * turn;
}

function addNode(stations: number[], trail: Trail, at: number, direction: number): void {
  const { nodes } = trail;
  const scale = direction / speedAt(trail, at);
  stations.push(nodes[at], nodes[at + 1], nodes[at + 2]);
  stations.push(scale * nodes[at + 3], scale * nodes[at + 4], scale * nodes[at + 5]);
}

/** A waypoint stands in for the end of a trail, which has several cubics, if that costs little. Else a tiny chord joins them. */
function addTrail(stations: number[], from: Waypoint, to: Waypoint, tolerance: number): void {
  const trail = to.trail as Trail;
  const { nodes } = trail;
  const { direction } = to.span;
  const stride = direction * NODE;
  const [first, last] = direction > 0 ? [0, nodes.length - NODE] : [nodes.length - NODE, 0];
  const error = trail.error * tolerance;
  const little = tolerance / 4;

  let shift = shiftOf(from, trail, first, direction);
  if (!(shift < little)) {
    addNode(stations, trail, first, direction);
    stations.push(0, 0, tolerance);
    shift = 0;
  }
  for (let at = first + stride; at !== last; at += stride) {
    addNode(stations, trail, at, direction);
    stations.push(speedAt(trail, at - stride), speedAt(trail, at), error + shift);
    shift = 0;
  }
  shift = shiftOf(to, trail, last, direction);
  const isMerged = shift < little;
  if (isMerged) addWaypoint(stations, to);
  else addNode(stations, trail, last, direction);
  stations.push(speedAt(trail, last - stride), speedAt(trail, last), isMerged ? error + shift : error);
  if (isMerged) return;
  addWaypoint(stations, to);
  stations.push(0, 0, tolerance);
}

/** `tolerance` is that of the drawing. */
export function stationsThrough(waypoints: readonly Waypoint[], tolerance: number): Stations {
  const stations: number[] = [];
  for (const [index, waypoint] of waypoints.entries()) {
    if (waypoint.trail === undefined) {
      addWaypoint(stations, waypoint);
      stations.push(0, 0, tolerance);
    } else {
      addTrail(stations, waypoints[index - 1], waypoint, tolerance);
    }
  }
  return stations;
}
