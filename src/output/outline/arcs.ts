/** Writes stretches of circles and ellipses as SVG arcs, whose centre follows from their ends and is easily moved. */
import { Real } from "../../algebra/real/real.js";
import { DOUBLE, Interval } from "../../arithmetic/interval.js";
import type { PathArc } from "../../curves/bezier/geometry/arc.js";
import { unitAt } from "../../curves/bezier/geometry/segments.js";
import type { Form } from "../../curves/bezier/geometry/spline.js";
import type { Box, Vector } from "../../curves/bezier/geometry/vector.js";
import { lastOf } from "../../curves/bezier/shape/runs.js";
import type { SegmentShape, XY } from "../../types/outline.js";
import type { Grid } from "./grid.js";

type Ellipse = Extract<Form, { kind: "ellipse" }>;

function ellipseOf({ curve }: PathArc): Ellipse {
  if (curve.kind !== "circle") return (curve as { form: Form }).form as Ellipse;
  return { kind: "ellipse", radii: [curve.radius, curve.radius], growth: Real.ONE, degrees: 0, centre: curve.centre };
}

/** The numbers that a double's shortest decimal may be. */
const written = (value: number): Interval => Interval.ball(value, Math.abs(value) * Number.EPSILON);
const lengthOf = (box: Box): Interval => box[0].mul(box[0]).add(box[1].mul(box[1])).sqrt();

/** Coordinates in which an ellipse is a circle with its first radius. */
function rounder({ radii, degrees }: Ellipse): (vector: Box) => Box {
  if (radii[0] === radii[1]) return (vector) => vector;
  const [cosine, sine] = unitAt(degrees).box(DOUBLE);
  const ratio = radii[0].div(radii[1]).enclose(DOUBLE);
  return ([x, y]) => [x.mul(cosine).add(y.mul(sine)), y.mul(cosine).sub(x.mul(sine)).mul(ratio)];
}

/** The height of an SVG arc over its chord. A radius below half the chord counts as that. */
function heightOver(radius: Interval, half: Interval, isLarge: boolean): Interval {
  const square = radius.sub(half).mul(radius.add(half));
  const depth = square.hi <= 0 ? Interval.ZERO : square.sqrt();
  const reach = new Interval(Math.max(radius.lo, half.lo), Math.max(radius.hi, half.hi), undefined).add(depth);
  return isLarge ? reach : half.mul(half).div(reach);
}

export interface ArcRequest {
  readonly arcs: readonly PathArc[];
  readonly from: XY;
  readonly to: XY;
  /** Bounds how far those are from the true ends. */
  readonly endError: number;
  readonly tolerance: number;
  /** How far its middle should be moved to the left. */
  readonly lean: number;
}

function isWrittenAs({ x, y }: Vector, point: XY): boolean {
  return x.isShortDecimal() && y.isShortDecimal() && x.approximate() === point[0] && y.approximate() === point[1];
}

/** An arc of a circle whose radius and ends are written as they are. */
function exactArc(arcs: readonly PathArc[], from: XY, to: XY): SegmentShape | undefined {
  const { curve, heading } = arcs[0];
  const start = arcs[0].from.spot;
  const end = lastOf(arcs).to.spot;
  if (curve.kind !== "circle" || !curve.radius.isShortDecimal() || !isWrittenAs(start, from) || !isWrittenAs(end, to))
    return undefined;
  const largeArc = arcs.length > 2 && end.minus(start).cross(curve.centre.minus(start)).sign() === -heading.turn;
  const radius = curve.radius.approximate();
  return { type: "arc", radii: [radius, radius], rotation: 0, largeArc, sweep: heading.turn > 0, to };
}

/**
 * One SVG arc, proved within the tolerance; undefined if there is none. Where the ellipse is a circle, the similarity
 * that takes the true ends to the written ones moves a point by at most e·(1 + 2·distance from the start/chord). Two
 * arcs over one chord then differ by at most the difference of their heights.
 */
export function arcSegment(
  { arcs, from, to, endError, tolerance, lean }: ArcRequest,
  grid: Grid,
): SegmentShape | undefined {
  const exact = lean === 0 ? exactArc(arcs, from, to) : undefined;
  if (exact !== undefined) return exact;
  const ellipse = ellipseOf(arcs[0]);
  const { turn } = arcs[0].heading;
  const round = rounder(ellipse);
  const start: Vector = arcs[0].from.spot;
  const end: Vector = lastOf(arcs).to.spot;
  const radius = ellipse.radii[0].mul(ellipse.growth);
  const ratio = ellipse.radii[1].div(ellipse.radii[0]).approximate();
  const stretch = Math.max(1, 1 / ratio);
  const shrink = Math.max(1, ratio);

  const chord = round(end.minus(start).box(DOUBLE));
  const toCentre = round(ellipse.centre.minus(start).box(DOUBLE));
  const length = lengthOf(chord);
  const depth = chord[0].mul(toCentre[1]).sub(chord[1].mul(toCentre[0])).div(length).signed(turn);
  const half = lengthOf(round([written(to[0]).sub(written(from[0])), written(to[1]).sub(written(from[1]))])).shift(-1);
  // A short arc's height is found from its radius, since the direction of its chord is unsure.
  const isShort = arcs.length <= 3 && length.hi < radius.lo && !(depth.hi < 0);
  const trueHeight = isShort
    ? heightOver(radius.enclose(DOUBLE), length.shift(-1), false)
    : radius.enclose(DOUBLE).sub(depth);
  const height = isShort && length.hi < 4 * endError ? trueHeight : trueHeight.mul(half.shift(1)).div(length);
  const moved = endError * stretch * (isShort ? 3 : 1 + (4 * radius.hi) / Math.max(0, length.lo));

  const wanted = height.approximate() - turn * lean;
  const largeArc = wanted > half.approximate();
  const errorOf = (radii: XY): number => {
    // The written radii may be out of proportion by their rounding, which changes the chord as seen from them.
    const warp = ratio === 1 ? 0 : Math.abs(radii[1] / radii[0] / ratio - 1) + 8 * Number.EPSILON;
    const miss = heightOver(written(radii[0]), half.mul(Interval.ball(1, 2 * warp)), largeArc).sub(height);
    return (Math.max(-miss.lo, miss.hi) + moved + 8 * warp * (half.hi + height.hi)) * shrink;
  };
  const scaled = (first: number): XY => [first, first * ratio];
  const candidates: XY[] = [];
  if (lean !== 0 && wanted > 0) candidates.push(scaled((half.approximate() ** 2 + wanted ** 2) / (2 * wanted)));
  else {
    const given = ellipse.radii.map((own) => grid.write(own)) as XY;
    // Radii that are too small grow until they fit, which makes exactly half an ellipse.
    const tooSmall: XY = ratio === 1 ? scaled(grid.floor(half.lo)) : [given[0] / 2, given[1] / 2];
    const grown =
      ellipse.growth === Real.ONE ? [] : [ellipse.radii.map((own) => grid.write(own.mul(ellipse.growth))) as XY];
    candidates.push(given, ...grown, tooSmall);
  }
  const within = (limit: number): XY | undefined => candidates.find((own) => own[0] > 0 && errorOf(own) <= limit);
  let radii = within(Math.min(tolerance, tolerance / 32 + 2 * Math.abs(lean)));
  if (radii === undefined) candidates.push(scaled(radius.enclose(112).approximate()));
  radii ??= within(tolerance);
  if (radii === undefined) return undefined;
  if (radii !== candidates[0] || lean !== 0 || ellipse.growth !== Real.ONE) grid.isExact = false;
  return {
    type: "arc",
    radii,
    rotation: ellipse.degrees,
    largeArc: largeArc && radii[0] >= half.lo,
    sweep: turn > 0,
    to,
  };
}
