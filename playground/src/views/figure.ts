import type { Coordinate, Result } from "../../../src/index.js";
import { distance } from "../../../src/internal.js";
import type { Pixel } from "./gestures.js";

/** A vertex or an edge of a result. */
export interface Feature {
  readonly type: "vertex" | "edge";
  readonly index: number;
}

export interface Spot {
  readonly vertex: number;
  readonly at: Pixel;
}

/** A result as it lies on screen, in the picture or on the Weierstrass curve. */
export interface Figure {
  readonly result: Result<Coordinate>;
  /** For each edge, the pieces that show. */
  readonly strokes: Pixel[][][];
  /** On the Weierstrass curve a vertex has one spot for each of its parameters. */
  readonly spots: Spot[];
}

const VERTEX_PIXELS = 9;
const EDGE_PIXELS = 12;

export function isSameFeature(a?: Feature, b?: Feature): boolean {
  return a?.type === b?.type && a?.index === b?.index;
}

export function isDrawn(pieces: Pixel[][]): boolean {
  return pieces.some((piece) => piece.length > 0);
}

export function isSingular(tags: readonly string[]): boolean {
  return tags.some((tag) => tag === "crossing" || tag === "local-singularity" || tag === "isolated");
}

/** A point of a stroke: `share` of the way along the segment that ends at `strokes[edge][piece][end]`. */
export interface StrokePoint {
  readonly edge: number;
  readonly piece: number;
  readonly end: number;
  readonly share: number;
  readonly distance: number;
}

export function nearestOnStrokes({ strokes }: Figure, at: Pixel): StrokePoint | undefined {
  let nearest: StrokePoint | undefined;
  for (const [edge, pieces] of strokes.entries()) {
    for (const [piece, pixels] of pieces.entries()) {
      for (let end = 1; end < pixels.length; end++) {
        const [x, y] = pixels[end - 1];
        const [dx, dy] = [pixels[end][0] - x, pixels[end][1] - y];
        const along = ((at[0] - x) * dx + (at[1] - y) * dy) / (dx * dx + dy * dy || 1);
        const share = Math.min(1, Math.max(0, along));
        const gap = distance(at, [x + share * dx, y + share * dy]);
        if (gap < (nearest?.distance ?? Number.POSITIVE_INFINITY)) nearest = { edge, piece, end, share, distance: gap };
      }
    }
  }
  return nearest;
}

/** What the pointer means at `at`: a singular point before another vertex, and a vertex before an edge. */
export function featureAt(figure: Figure, at: Pixel): Feature | undefined {
  const rank = (spot: Spot): number =>
    distance(spot.at, at) - (isSingular(figure.result.vertices[spot.vertex].tags) ? VERTEX_PIXELS / 2 : 0);
  const [spot] = figure.spots.filter((one) => distance(one.at, at) <= VERTEX_PIXELS).sort((a, b) => rank(a) - rank(b));
  if (spot) return { type: "vertex", index: spot.vertex };
  const nearest = nearestOnStrokes(figure, at);
  return nearest && nearest.distance <= EDGE_PIXELS ? { type: "edge", index: nearest.edge } : undefined;
}

/** The feature after or before `current` among those that show: singular points, other vertices, then edges. */
export function neighbourOf(figure: Figure, current: Feature | undefined, direction: 1 | -1): Feature | undefined {
  const order = (index: number): number => (isSingular(figure.result.vertices[index].tags) ? 0 : 1);
  const vertices = [...new Set(figure.spots.map(({ vertex }) => vertex))].sort((a, b) => order(a) - order(b));
  const features: Feature[] = [
    ...vertices.map((index): Feature => ({ type: "vertex", index })),
    ...figure.strokes.flatMap((pieces, index): Feature[] => (isDrawn(pieces) ? [{ type: "edge", index }] : [])),
  ];
  const position = features.findIndex((feature) => isSameFeature(feature, current));
  if (position < 0) return features.at(direction > 0 ? 0 : -1);
  return features.at((position + direction) % features.length);
}
