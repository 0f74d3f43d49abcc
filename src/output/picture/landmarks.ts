import { Decimal, greatest } from "../exact/decimal.js";
import { along, markOf } from "../strands.js";
import type { DecimalPoint } from "./frame.js";
import type { Sketch } from "./shot.js";

/** A place where something happens, which a picture should show. */
export interface Landmark {
  point: DecimalPoint;
  /** Whether it is only a bend in a branch on its way to infinity. */
  isMinor: boolean;
  component?: number;
  /** The kind of component that it lies on. */
  host: "unbounded" | "bounded" | "nothing";
}

const ZERO = Decimal.of(0);

function separation(p: DecimalPoint, q: DecimalPoint): Decimal {
  return greatest(p.map((value, axis) => value.minus(q[axis]).abs()));
}

/** The points of a path at which some coordinate turns back by more than its `noise`. */
function turningPoints(path: DecimalPoint[], noise: DecimalPoint): DecimalPoint[] {
  const turns = new Set<DecimalPoint>();
  for (const axis of noise.keys()) {
    let [trend, extreme] = [0, path[0]];
    for (const point of path) {
      const step = point[axis].minus(extreme[axis]);
      if (step.sign() !== trend && step.abs().compare(noise[axis]) <= 0) continue;
      if (step.sign() * trend < 0) turns.add(extreme);
      [trend, extreme] = [step.sign(), point];
    }
  }
  return [...turns];
}

function nearestOnSegment(p: DecimalPoint, q: DecimalPoint, target: DecimalPoint): DecimalPoint {
  const run = q.map((value, axis) => value.minus(p[axis]));
  const alongRun = (point: DecimalPoint): Decimal =>
    run.reduce((sum, value, axis) => sum.plus(value.times(point[axis].minus(p[axis]))), ZERO);
  const [part, whole] = [alongRun(target), alongRun(q)];
  if (part.sign() <= 0 || part.compare(whole) >= 0) return part.sign() <= 0 ? p : q;
  return p.map((value, axis) => value.plus(run[axis].times(part.dividedBy(whole, 20))));
}

function nearestOn(path: DecimalPoint[], target: DecimalPoint): DecimalPoint {
  const candidates = path.slice(1).map((point, index) => nearestOnSegment(path[index], point, target));
  const squared = (point: DecimalPoint): Decimal =>
    point.map((value, axis) => value.minus(target[axis])).reduce((sum, step) => sum.plus(step.times(step)), ZERO);
  return candidates.reduce((p, q) => (squared(q).compare(squared(p)) < 0 ? q : p));
}

function medianOf(landmarks: Landmark[]): DecimalPoint {
  const points = landmarks.map(({ point }) => point);
  const sorted = (axis: number): Decimal[] => points.map((point) => point[axis]).sort((a, b) => a.compare(b));
  return points[0].map((_, axis) => sorted(axis)[points.length >> 1]);
}

/**
 * Marked vertices, turning points, and the nearest point of each branch that runs from end to end. A straight branch
 * wavers by rounding, so one that runs to an end must turn back by more than `noise`.
 */
export function landmarksOf({ result, points, paths, strands }: Sketch, noise: DecimalPoint): Landmark[] {
  const endsOf = (vertices: number[]): number => vertices.filter((v) => result.vertices[v].tags.includes("end")).length;
  const unbounded = new Set(strands.flatMap(({ from, to, component }) => (endsOf([from, to]) ? [component] : [])));
  const origin = noise.map(() => ZERO);
  const homes = new Map<number, Pick<Landmark, "host" | "component">>();
  const landmarks: Landmark[] = [];
  const lone: { path: DecimalPoint[]; component: number }[] = [];
  for (const { edges, from, to, component } of strands) {
    const host = unbounded.has(component) ? "unbounded" : "bounded";
    homes.set(from, { host, component }).set(to, { host, component });
    const path = along(edges, paths).map((index) => points[index]);
    const ends = endsOf([from, to]);
    // A loop is walked twice, since it may start in the middle of a turn.
    const turns = turningPoints(from === to ? [...path, ...path] : path, ends > 0 ? noise : origin);
    for (const point of turns) landmarks.push({ point, isMinor: ends > 0, host, component });
    if (ends === 2) lone.push({ path, component });
  }
  for (const [index, vertex] of result.vertices.entries()) {
    if (markOf(vertex)) landmarks.push({ point: points[index], isMinor: false, host: "nothing", ...homes.get(index) });
  }
  const centre = landmarks.length > 0 ? medianOf(landmarks) : origin;
  for (const { path, component } of lone) {
    landmarks.push({ point: nearestOn(path, centre), isMinor: false, host: "unbounded", component });
  }
  return landmarks;
}

/** A landmark is an outlier if it is this many times as far from the middle as the nearer ones reach. */
const OUTLIER_RATIO = 5;
const MINOR_OUTLIER_RATIO = 3;
/** People write curves at about unit size, so nothing this near counts as far. */
const NEAR = Decimal.of(12);
const MINOR_NEAR = Decimal.of(3);

function withoutOutliers(landmarks: Landmark[]): Set<Landmark> {
  if (landmarks.length < 3) return new Set(landmarks);
  const centre = medianOf(landmarks);
  const ranked = landmarks.map((landmark) => ({ landmark, away: separation(landmark.point, centre) }));
  ranked.sort((a, b) => a.away.compare(b.away));
  const kept = new Set<Landmark>();
  let reach = ZERO;
  for (const { landmark, away } of ranked) {
    const isCentral = 2 * kept.size <= ranked.length;
    const [ratio, near] = landmark.isMinor ? [MINOR_OUTLIER_RATIO, MINOR_NEAR] : [OUTLIER_RATIO, NEAR];
    if (!isCentral && away.compare(greatest([reach.times(ratio), near])) > 0) continue;
    kept.add(landmark);
    if (isCentral || !landmark.isMinor) reach = greatest([reach, away]);
  }
  return kept;
}

/** The landmarks for the main frame. It is never given to ovals alone while other branches exist: insets show those. */
export function coreOf(landmarks: Landmark[]): Landmark[] {
  const kept = withoutOutliers(landmarks);
  if ([...kept].some(({ host }) => host === "unbounded")) return [...kept];
  return landmarks.filter((landmark) => kept.has(landmark) || !(landmark.isMinor || landmark.host === "nothing"));
}
