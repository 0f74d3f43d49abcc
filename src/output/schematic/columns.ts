import { signOf } from "../../arithmetic/integer.js";
import { checkDeadline } from "../../support/deadline.js";
import { type IntegerDrawing, sideOf } from "../exact/drawing.js";

/**
 * A vertical line sweeps the drawing from left to right, tilted by an infinitesimal so that it meets one point at a
 * time. What it meets, and in which order from the bottom up, fixes the isotopy class, and is all that is kept.
 */

/** A piece of an edge that runs from left to right, between two events. */
export interface Wire {
  /** Its points in the drawing, from left to right. */
  points: number[];
}

/** A place on a column: an event, where wires stop and start, or a wire that passes. Wires go from the bottom up. */
export interface Slot {
  arriving: Wire[];
  leaving: Wire[];
  /** The point of the drawing, for an event. */
  point?: number;
  /** For an end, the side of the bounds that it lies on. */
  side?: Side;
}

export type Side = "left" | "right" | "bottom" | "top";

/** An event, and how many wires pass below it. */
interface Event extends Slot {
  below: number;
}

function sideOfBounds({ points, min, max }: IntegerDrawing, point: number): Side | undefined {
  const [x, y] = points[point];
  if (x === min[0] || x === max[0]) return x === min[0] ? "left" : "right";
  if (y === min[1] || y === max[1]) return y === min[1] ? "bottom" : "top";
  return undefined;
}

/** Cuts each path where it turns back. */
function wiresOf(paths: number[][], rank: number[]): Wire[] {
  return paths.flatMap((path) => {
    const rises = (index: number): boolean => rank[path[index + 1]] > rank[path[index]];
    const wires: Wire[] = [];
    for (let start = 0, stop = 1; stop < path.length; stop++) {
      if (stop < path.length - 1 && rises(stop) === rises(start)) continue;
      const points = path.slice(start, stop + 1);
      wires.push({ points: rises(start) ? points : points.reverse() });
      start = stop;
    }
    return wires;
  });
}

function eventsOf(drawing: IntegerDrawing, vertexCount: number): Event[] {
  const { points, paths } = drawing;
  const order = [...points.keys()].sort((a, b) => signOf(points[a][0] - points[b][0] || points[a][1] - points[b][1]));
  const rank: number[] = [];
  for (const [position, point] of order.entries()) rank[point] = position;
  const starting = points.map((): Wire[] => []);
  const stops = new Set<number>();
  for (const wire of wiresOf(paths, rank)) {
    starting[wire.points[0]].push(wire);
    stops.add(wire.points[wire.points.length - 1]);
  }

  function passesBelow(wire: Wire, point: number): boolean {
    const next = wire.points.findIndex((other) => rank[other] >= rank[point]);
    return sideOf(points[wire.points[next - 1]], points[wire.points[next]], points[point]) > 0;
  }
  const active: Wire[] = [];
  const isEvent = (point: number): boolean => point < vertexCount || stops.has(point) || starting[point].length > 0;
  return order.filter(isEvent).map((point) => {
    checkDeadline();
    const below = active.filter((wire) => passesBelow(wire, point)).length;
    const count = active.filter((wire) => wire.points.at(-1) === point).length;
    const leaving = starting[point].sort((a, b) => sideOf(points[point], points[b.points[1]], points[a.points[1]]));
    const arriving = active.splice(below, count, ...leaving);
    return { point, side: sideOfBounds(drawing, point), below, arriving, leaving };
  });
}

export function passing(wires: Wire[]): Slot[] {
  return wires.map((wire) => ({ arriving: [wire], leaving: [wire] }));
}

/**
 * Puts the event on the column if it is independent of the events there: its wires only pass the column, and no
 * event lies between them, or at the place where it starts new ones. An end at the bottom or top stays outermost.
 */
function join(column: Slot[], event: Event): boolean {
  let [start, wiresBelow] = [0, 0];
  const isSpent = (slot?: Slot): boolean => slot?.leaving.length === 0;
  while (wiresBelow < event.below) wiresBelow += column[start++].leaving.length;
  if (wiresBelow > event.below) return false;
  if (event.arriving.length > 0) while (isSpent(column[start])) start++;
  else if (isSpent(column[start])) return false;

  const stop = start + event.arriving.length;
  if (column.slice(start, stop).some((slot) => slot.point !== undefined)) return false;
  if (column[start - 1]?.side === "top" || column[stop]?.side === "bottom") return false;
  if ((event.side === "bottom" && start > 0) || (event.side === "top" && stop < column.length)) return false;
  column.splice(start, stop - start, event);
  return true;
}

/** The events on as few columns as their order allows. The first and the last column hold the ends at the sides. */
export function columnsOf(drawing: IntegerDrawing, vertexCount: number): Slot[][] {
  const events = eventsOf(drawing, vertexCount);
  const at = (side: Side): Slot[] => events.filter((event) => event.side === side);
  const columns = [at("left")];
  for (const event of events.filter(({ side }) => side !== "left" && side !== "right")) {
    const last = columns[columns.length - 1];
    if (columns.length > 1 && join(last, event)) continue;
    const column = passing(last.flatMap(({ leaving }) => leaving));
    column.splice(event.below, event.arriving.length, event);
    columns.push(column);
  }
  return [...columns, at("right")];
}
