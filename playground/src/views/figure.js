import { distance } from "./gestures.js";

const VERTEX_PIXELS = 9;
const EDGE_PIXELS = 12;
export function isSameFeature(a, b) {
  return a?.type === b?.type && a?.index === b?.index;
}
export function isDrawn(pieces) {
  return pieces.some((piece) => piece.length > 0);
}
export function isSingular(tags) {
  return tags.some((tag) => tag === "crossing" || tag === "local-singularity" || tag === "isolated");
}
export function nearestOnStrokes({ strokes }, at) {
  let nearest;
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
export function featureAt(figure, at) {
  const rank = (spot) =>
    distance(spot.at, at) - (isSingular(figure.result.vertices[spot.vertex].tags) ? VERTEX_PIXELS / 2 : 0);
  const [spot] = figure.spots.filter((one) => distance(one.at, at) <= VERTEX_PIXELS).sort((a, b) => rank(a) - rank(b));
  if (spot) return { type: "vertex", index: spot.vertex };
  const nearest = nearestOnStrokes(figure, at);
  return nearest && nearest.distance <= EDGE_PIXELS ? { type: "edge", index: nearest.edge } : undefined;
}
/** The feature after or before `current` among those that show: singular points, other vertices, then edges. */
export function neighbourOf(figure, current, direction) {
  const order = (index) => (isSingular(figure.result.vertices[index].tags) ? 0 : 1);
  const vertices = [...new Set(figure.spots.map(({ vertex }) => vertex))].sort((a, b) => order(a) - order(b));
  const features = [
    ...vertices.map((index) => ({ type: "vertex", index })),
    ...figure.strokes.flatMap((pieces, index) => (isDrawn(pieces) ? [{ type: "edge", index }] : [])),
  ];
  const position = features.findIndex((feature) => isSameFeature(feature, current));
  if (position < 0) return features.at(direction > 0 ? 0 : -1);
  return features.at((position + direction) % features.length);
}
