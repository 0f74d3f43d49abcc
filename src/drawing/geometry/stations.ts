/** The corners of a drawn edge, with what the curve does there. Fits and tables of points are made from them. */
import { Interval } from "../../arithmetic/interval.js";
import type { Sample } from "../../arrangement/arc/arc.js";
import { Piece } from "../../arrangement/arc/piece.js";
import type { Frame } from "../../space/frame.js";
import { mapped } from "../../support/lists.js";
import type { Polyline, Stop } from "../polyline.js";
import { type Side, Span, tangentBySlopes, tangentInside } from "./span.js";

export interface Station {
  /** The polyline's corner, in doubles. */
  readonly corner: number[];
  /** Of length 1, in the direction of the edge. */
  readonly tangent: number[];
  readonly span: Span;
  /** The point of the curve that the corner stands for. At an end of the span, a sample next to it or the end itself. */
  readonly sample: Sample;
  /** Set at the ends of a span. */
  readonly side: Side | undefined;
}

const END_BITS = 40;
/** The tangent turns by about the square root of this share of a span, where that ends upright or in a cusp. */
const NEAR_END = -80;

/** A sample that is no end of its arc, but nearer to an end of the span than doubles can tell. */
export function sampleBeside(span: Span, side: Side): Sample {
  const offset = span.extent(8 - NEAR_END).sizeExponent() + NEAR_END;
  return span.pieceAt(span.inside(side, Interval.dyadic(1n, offset)), offset - 2).left;
}

function atEnd(span: Span, side: Side): Pick<Station, "sample" | "tangent"> {
  if (span.levelAt(side).points.length > 0 || span.arc.shape === "straight") {
    const sample = span.arc.whole[side];
    const tangentAt = (end: Sample): number[] | undefined => tangentBySlopes(span, (axis) => end.slope(axis), END_BITS);
    const tangent = tangentAt(sample) ?? tangentAt(sample.sharper?.() ?? sample);
    if (tangent !== undefined) return { sample, tangent };
  }
  const sample = sampleBeside(span, side);
  return { sample, tangent: tangentInside(span, sample, END_BITS) };
}

function sampleAt(span: Span, { left, right, x }: Stop): Sample {
  if (left === right) return left;
  return span.pieceAt(x, span.extent(8).sizeExponent() - 24, new Piece(span.arc, left, right)).left;
}

function addStations(stations: Station[], polyline: Polyline, frame: Frame, bits: number): void {
  const span = new Span(polyline, frame);
  const isForward = span.direction > 0;
  const start = isForward ? polyline.first : polyline.last;
  const after = (stop: Stop): Stop | undefined => (isForward ? stop.next : stop.previous);
  for (let stop = stations.length === 0 ? start : after(start as Stop); stop !== undefined; stop = after(stop)) {
    const corner = mapped(stop.dot.job, (coordinate) => coordinate.approximate());
    if (stop.vertex !== undefined) {
      const side = stop === polyline.first ? "left" : "right";
      stations.push({ corner, span, side, ...atEnd(span, side) });
    } else if (span.axis === 0) {
      const sample = sampleAt(span, stop);
      stations.push({ corner, span, side: undefined, sample, tangent: tangentInside(span, sample, bits) });
    }
  }
}

/** Along the polylines of one edge, with tangents that are right to `bits` bits. An upright arc has only its ends. */
export function stationsOf(polylines: readonly Polyline[], frame: Frame, bits: number): Station[] {
  const stations: Station[] = [];
  for (const polyline of polylines) addStations(stations, polyline, frame, bits);
  return stations;
}
