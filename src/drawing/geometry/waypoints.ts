/** The stops of a drawn edge, with what the curve does there. Fits and tables of points are made from them. */
import { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import type { Frame } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";
import type { Polyline, Stop, Trail } from "../polyline.js";
import { type Side, Span, tangentAtEnd, tangentBySlopes, tangentInside } from "./span.js";

export interface Waypoint {
  /** The polyline's corner, in doubles. */
  readonly corner: number[];
  /** Of length 1, in the direction of the edge. */
  readonly tangent: number[];
  readonly span: Span;
  /** Which end of the span it is, or else the point of the curve that it stands for. */
  readonly place: Side | Sample;
  /** The corners on the way here from the waypoint before. */
  readonly trail: Trail | undefined;
}

const END_BITS = 40;
/** The tangent turns by about the square root of this share of a span, where that ends upright or in a cusp. */
const NEAR_END = -80;

/** A sample that is no end of its arc, but nearer to an end of the span than doubles can tell. */
export function sampleBeside(span: Span, side: Side): Sample {
  const offset = span.extent(8 - NEAR_END).sizeExponent() + NEAR_END;
  return span.pieceAt(span.inside(side, Interval.dyadic(1n, offset)), offset - 2).left;
}

/** From the slopes of the arc's own end, or of a piece around a vertex inside it, if those are sharp enough. */
function quickTangentAtEnd(span: Span, side: Side, { left, right }: Stop): number[] | undefined {
  const { arc } = span;
  if (span.levelAt(side).points.length > 0 || arc.shape === "straight") return tangentAtEnd(span, side, END_BITS);
  const x = span[side].position(0);
  let piece = new Piece(arc, left, right, 0, END_BITS / 2);
  const goal = Math.max(x.widthExponent() + 4, x.sizeExponent() - 46, span.extent(4).sizeExponent() - 46);
  while (piece.range(0).widthExponent() > goal) piece = piece.toward(0, x);
  return tangentBySlopes(span, (axis) => piece.slopes(axis), END_BITS - 4);
}

/** For a stop with a trail on either side. It is only about right. */
function tangentByTrail({ direction, frame }: Span, { trail, previous }: Stop): number[] {
  const velocity = trail?.nodes.slice(3, 6) ?? ((previous as Stop).trail as Trail).nodes.slice(-3);
  const speed = direction * Math.hypot(...velocity);
  return mapped(frame.rows, (_, axis) => velocity[axis] / speed);
}

function sampleAt(span: Span, { left, right, x }: Stop): Sample {
  if (left === right) return left;
  return span.pieceAt(x, span.extent(8).sizeExponent() - 24, new Piece(span.arc, left, right)).left;
}

function addWaypoints(waypoints: Waypoint[], polyline: Polyline, frame: Frame, bits: number): void {
  const span = new Span(polyline, frame);
  const isForward = span.direction > 0;
  const start = isForward ? polyline.first : polyline.last;
  const after = (stop: Stop): Stop | undefined => (isForward ? stop.next : stop.previous);
  for (let stop = waypoints.length === 0 ? start : after(start as Stop); stop !== undefined; stop = after(stop)) {
    const corner = mapped(stop.dot.job, (coordinate) => coordinate.approximate());
    const trail = isForward ? stop.previous?.trail : stop.trail;
    if (stop.vertex !== undefined) {
      const side = stop === polyline.first ? "left" : "right";
      const tangent = quickTangentAtEnd(span, side, stop) ?? tangentInside(span, sampleBeside(span, side), END_BITS);
      waypoints.push({ corner, tangent, span, place: side, trail });
    } else if (stop.trail !== undefined || stop.previous?.trail !== undefined) {
      waypoints.push({ corner, tangent: tangentByTrail(span, stop), span, place: stop.left, trail });
    } else if (span.axis === 0) {
      const sample = sampleAt(span, stop);
      waypoints.push({ corner, tangent: tangentInside(span, sample, bits), span, place: sample, trail });
    }
  }
}

/** Along the polylines of one edge, with tangents that are right to `bits` bits but beside a trail. An upright arc has only its ends. */
export function waypointsOf(polylines: readonly Polyline[], frame: Frame, bits: number): Waypoint[] {
  const waypoints: Waypoint[] = [];
  for (const polyline of polylines) addWaypoints(waypoints, polyline, frame, bits);
  return waypoints;
}
