import { Decimal, greatest } from "../exact/decimal.js";
import { along, markOf } from "../strands.js";
import {
  boxAround,
  cornersOf,
  type DecimalPoint,
  type Frame,
  frameOf,
  isInside,
  THIN,
  toLocal,
  unitsOf,
} from "./frame.js";
import { type Draw, type Sketch, shoot, sketchOf } from "./shot.js";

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

function medianOf(landmarks: Landmark[]): DecimalPoint {
  const points = landmarks.map(({ point }) => point);
  const sorted = (axis: number): Decimal[] => points.map((point) => point[axis]).sort((a, b) => a.compare(b));
  return points[0].map((_, axis) => sorted(axis)[points.length >> 1]);
}

/** A place where something happens. It is minor if it is only a bend in a branch on its way to infinity. */
interface Landmark {
  point: DecimalPoint;
  isMinor: boolean;
}

/** Marked vertices, turning points, and the nearest point of each branch that runs from end to end. */
function landmarksOf({ result, points, paths, strands }: Sketch): Landmark[] {
  const marks = points.filter((_, index) => index < result.vertices.length && markOf(result.vertices[index]));
  const landmarks = marks.map((point) => ({ point, isMinor: false }));
  const lone: DecimalPoint[][] = [];
  for (const { edges, from, to } of strands) {
    const path = along(edges, paths).map((index) => points[index]);
    const turns = turningPoints(from === to ? [...path, path[1]] : path);
    const ends = [from, to].filter((vertex) => result.vertices[vertex].tags.includes("end")).length;
    landmarks.push(...turns.map((point) => ({ point, isMinor: ends > 0 })));
    if (ends === 2) lone.push(path);
  }
  const centre = landmarks.length > 0 ? medianOf(landmarks) : Array<Decimal>(result.dimension).fill(ZERO);
  const nearer = (p: DecimalPoint, q: DecimalPoint): DecimalPoint =>
    separation(q, centre).compare(separation(p, centre)) < 0 ? q : p;
  return [...landmarks, ...lone.map((path) => ({ point: path.reduce(nearer), isMinor: false }))];
}

/** A landmark is an outlier if it is this many times as far from the middle as the nearer ones reach, and as 1 is. */
const OUTLIER_RATIO = 5;
const MINOR_OUTLIER_RATIO = 3;

function withoutOutliers(landmarks: Landmark[]): Landmark[] {
  if (landmarks.length < 3) return landmarks;
  const centre = medianOf(landmarks);
  const ranked = landmarks.map((landmark) => ({ landmark, away: separation(landmark.point, centre) }));
  ranked.sort((a, b) => a.away.compare(b.away));
  const kept: Landmark[] = [];
  let reach = ONE;
  for (const { landmark, away } of ranked) {
    const isCentral = 2 * kept.length <= ranked.length;
    if (!isCentral && away.over(reach) > (landmark.isMinor ? MINOR_OUTLIER_RATIO : OUTLIER_RATIO)) continue;
    kept.push(landmark);
    if (isCentral || !landmark.isMinor) reach = greatest([reach, away]);
  }
  return kept;
}

/**
 * A frame around the landmarks, with room for the ends to leave in. A thin axis is stretched, unless its extent is
 * within `noise`, where it may be nothing but rounding.
 */
function frameAround(landmarks: Landmark[], { result: { dimension, summary } }: Sketch, noise: DecimalPoint): Frame {
  const points = [...new Set(landmarks.map(({ point }) => point))];
  const { centre, size } = boxAround(points.length > 0 ? points : [Array<Decimal>(dimension).fill(ZERO)]);
  const longest = greatest(size);
  if (longest.sign() === 0) {
    return frameOf(centre, Array(dimension).fill(Decimal.of(4)), dimension === 2 ? [1, 0.8] : [1, 1, 1]);
  }
  const hasEnds = summary.ends > 0;
  // A few slight bends say little about the scale at which the branches are best seen.
  const isPlain = points.length <= 2 || (summary.loops === 0 && summary.crossings === 0 && longest.compare(ONE) < 0);
  const room = hasEnds ? (isPlain ? 3.5 : 1.5) : 1.12;
  const thin = dimension === 3 && hasEnds ? 1.5 * THIN : THIN;
  const spans = size.map((length, axis) => {
    const isThin = length.over(longest) < thin && length.compare(noise[axis]) > 0 && points.length > 2;
    return isThin ? longest.dividedBy(longest.times(0.6).dividedBy(length, 1), 6) : longest;
  });
  const shape = size.map((length, axis) => Math.max(hasEnds ? 0.7 : 0.4, (length.over(spans[axis]) + room - 1) / room));
  const units = spans.map((span) => span.times(room));
  return frameOf(centre, units, shape);
}

function framingOf(sketch: Sketch, noise: DecimalPoint): Framing {
  const landmarks = landmarksOf(sketch);
  // A bounded curve is always shown whole; insets bring out its small parts.
  const core = new Set(sketch.result.summary.ends > 0 ? withoutOutliers(landmarks) : landmarks);
  const main = frameAround([...core], sketch, noise);
  const far = landmarks.filter(({ point, isMinor }) => !isMinor && !isInside(main, toLocal(main, point)));
  return far.length === 0 ? { main } : { main, whole: frameAround([...core, ...far], sketch, main.size) };
}

function isNearlySame(frame: Frame, other: Frame): boolean {
  const corners = cornersOf(other).map((corner) => toLocal(frame, corner));
  return corners.every((corner) =>
    corner.every((value, axis) => Math.abs(Math.abs(value) - frame.shape[axis] / 2) < 0.05),
  );
}

const MAX_ROUNDS = 6;
const ROUGH = 1 / 500;

/** Frames a rough drawing, and looks again inside that frame until the frame settles. */
export function defaultFraming(draw: Draw): Framing {
  const first = sketchOf(draw({}));
  const rounding = (first.points[0] ?? []).map((value) => value.abs().times(1e-9));
  let framing = framingOf(first, rounding);
  for (let round = 1; ; round++) {
    const { main } = framing;
    const shot = shoot(draw, main, ROUGH);
    const units = unitsOf(main);
    // A frame that will not settle may be chasing rounding errors, so in the end it gives up its stretching.
    if (round === MAX_ROUNDS) return framingOf(shot, Array(units.length).fill(greatest(units)));
    const noise = units.map((unit) => unit.times(3 * ROUGH));
    framing = framingOf(shot, noise);
    if (isNearlySame(main, framing.main)) return framing;
  }
}
