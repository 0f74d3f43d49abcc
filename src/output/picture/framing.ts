import { Decimal, greatest } from "../exact/decimal.js";
import { along, markOf } from "../strands.js";
import { boxAround, cornersOf, type DecimalPoint, type Frame, frameOf, THIN, toLocal } from "./frame.js";
import { type Draw, MAX_STRETCH, type Sketch, shoot, sketchOf, toleranceFor } from "./shot.js";

/** The frame that a picture opens with and, if that leaves something out, one that holds everything. */
export interface Framing {
  main: Frame;
  whole?: Frame;
}

const ZERO = Decimal.of(0);
const ONE = Decimal.of(1);

function separation(p: DecimalPoint, q: DecimalPoint): Decimal {
  return greatest(p.map((value, axis) => value.minus(q[axis]).abs()));
}

/** The points of a path at which some coordinate turns back. */
function turningPoints(path: DecimalPoint[]): DecimalPoint[] {
  const turns = new Set<DecimalPoint>();
  for (const axis of path[0].keys()) {
    let trend = 0;
    for (let index = 1; index < path.length; index++) {
      const step = path[index][axis].compare(path[index - 1][axis]);
      if (step * trend < 0) turns.add(path[index - 1]);
      trend = step || trend;
    }
  }
  return [...turns];
}

function medianOf(points: DecimalPoint[]): DecimalPoint {
  const sorted = (axis: number): Decimal[] => points.map((point) => point[axis]).sort((a, b) => a.compare(b));
  return points[0].map((_, axis) => sorted(axis)[points.length >> 1]);
}

/** Where something happens: marked vertices, turning points, and the nearest point of a branch that has neither. */
function landmarksOf({ result, points, paths, strands }: Sketch): DecimalPoint[] {
  const landmarks = result.vertices.flatMap((vertex, index) => (markOf(vertex) ? [points[index]] : []));
  const plain: DecimalPoint[][] = [];
  for (const { edges, from, to } of strands) {
    const path = along(edges, paths).map((index) => points[index]);
    const turns = turningPoints(from === to ? [...path, path[1]] : path);
    landmarks.push(...turns);
    if (turns.length === 0 && [from, to].every((end) => result.vertices[end].tags.includes("end"))) plain.push(path);
  }
  const centre = landmarks.length > 0 ? medianOf(landmarks) : Array<Decimal>(result.dimension).fill(ZERO);
  const nearer = (p: DecimalPoint, q: DecimalPoint): DecimalPoint =>
    separation(q, centre).compare(separation(p, centre)) < 0 ? q : p;
  return [...landmarks, ...plain.map((path) => path.reduce(nearer))];
}

/** Landmarks are outliers if they are this many times as far from the middle as most are, and as 1 is. */
const OUTLIER_RATIO = 5;

function withoutOutliers(landmarks: DecimalPoint[]): DecimalPoint[] {
  if (landmarks.length < 3) return landmarks;
  const centre = medianOf(landmarks);
  const ranked = landmarks.map((point) => ({ point, away: separation(point, centre) }));
  ranked.sort((a, b) => a.away.compare(b.away));
  const count = ranked.findIndex(
    ({ away }, rank) => 2 * rank > ranked.length && away.over(greatest([ranked[rank - 1].away, ONE])) > OUTLIER_RATIO,
  );
  return count < 0 ? landmarks : ranked.slice(0, count).map(({ point }) => point);
}

/** A frame around the landmarks, with room for the ends to leave in. */
function frameAround(landmarks: DecimalPoint[], { result }: Sketch): Frame {
  const points = landmarks.length > 0 ? landmarks : [Array<Decimal>(result.dimension).fill(ZERO)];
  const { centre, size } = boxAround(points);
  const hasEnds = result.summary.ends > 0;
  const longest = greatest(size);
  if (longest.sign() === 0) {
    const shape = result.dimension === 2 ? [1, 0.8] : [1, 1, 1];
    return frameOf(centre, Array(result.dimension).fill(Decimal.of(4)), shape);
  }
  const unit = longest.times(hasEnds ? (points.length > 2 ? 1.7 : 3) : 1.12);
  const narrowest = hasEnds ? 0.75 : 0.4;
  const shares = size.map((length) => length.over(longest));
  const stretches = shares.map((share) => {
    const isThin = share < THIN && share > THIN / MAX_STRETCH ** 2 && points.length > 2;
    return isThin ? Math.min(MAX_STRETCH, Number((0.5 / share).toPrecision(1))) : 1;
  });
  const shape = shares.map((share, axis) => Math.max(narrowest, Math.min(1, 0.9 * share * stretches[axis] + 0.11)));
  const units = stretches.map((stretch) => unit.times(1 / stretch));
  return frameOf(centre, units, shape);
}

function framingOf(sketch: Sketch): Framing {
  const landmarks = landmarksOf(sketch);
  // A bounded curve is always shown whole; insets bring out its small parts.
  const core = sketch.result.summary.ends > 0 ? withoutOutliers(landmarks) : landmarks;
  const main = frameAround(core, sketch);
  return core === landmarks ? { main } : { main, whole: frameAround(landmarks, sketch) };
}

function isNearlySame(frame: Frame, other: Frame): boolean {
  const corners = cornersOf(other).map((corner) => toLocal(frame, corner));
  return corners.every((corner) =>
    corner.every((value, axis) => Math.abs(Math.abs(value) - frame.shape[axis] / 2) < 0.05),
  );
}

const MAX_ROUNDS = 5;
const ROUGH = 1 / 200;

/** Frames a rough drawing, and looks again inside that frame until the frame settles. */
export function defaultFraming(draw: Draw): Framing {
  let framing = framingOf(sketchOf(draw({})));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { main } = framing;
    framing = framingOf(shoot(draw, main, toleranceFor(main, ROUGH)));
    if (isNearlySame(main, framing.main)) break;
  }
  return framing;
}
