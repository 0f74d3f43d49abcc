import { Decimal } from "../exact/decimal.js";
import { integerDrawing } from "../exact/drawing.js";
import { crossingsSeenNear, type Place } from "../exact/shadow.js";
import { isInside, unitsOf } from "./frame.js";
import { curvesOf } from "./overlay.js";
import { type Camera, project } from "./projection.js";
import { errorOf, lineOf, type Run, type Shot } from "./shot.js";
import { between, distance, dot, type Gap, heading, mileage, type Vector } from "./vector.js";

export interface Gaps {
  byRun: Map<Run, Gap[]>;
  /** Whether some crossings are so close that a gap had to be made too small to read. */
  isCramped: boolean;
  /** How many crossings are hard to read, being close to another, to an arrow or to a mark. */
  awkward: number;
  crossings: number;
}

/** In pixels, how far a gap reaches to each side of a crossing at right angles, and the least that can be read. */
const HALF_GAP = 5.5;
const LEGIBLE = 2;
const ELBOW_ROOM = 18;

const isRing = ({ strokes }: Run): boolean => strokes[0].from === strokes.at(-1)?.to;

/** The camera's line of sight in the job's own coordinates, pointing upward. */
function integerEye({ frame }: Shot, { eye }: Camera): bigint[] {
  const sign = eye[2] < 0 ? -1 : 1;
  const upward = [sign * eye[0], sign * eye[1], Math.max(sign * eye[2], 1e-7)];
  const direction = unitsOf(frame).map((unit, axis) => unit.times(Number(upward[axis].toFixed(7))).significant(7));
  const power = Math.min(...direction.map((value) => value.power));
  return direction.map((value) => value.inUnits(power));
}

/**
 * Where to break each run of a space curve. What passes under what is decided exactly, however close they are. The
 * gaps are `weight` times as wide as usual.
 */
export function gapsOf(shot: Shot, camera: Camera, toPage: (local: Vector) => Vector, weight = 1): Gaps {
  const strokes = shot.runs.flatMap((run) => {
    const lengths = mileage(lineOf(run).map(toPage));
    return run.strokes.map((stroke, index) => ({ ...stroke, run, start: lengths[index], total: lengths.at(-1) ?? 0 }));
  });
  function locate({ segment, part, whole }: Place) {
    const stroke = strokes[segment];
    const [from, to] = stroke.segment.map((point) => shot.locals[point]);
    const local = between(from, to, new Decimal(part, 0).over(new Decimal(whole, 0)));
    const at = stroke.start + distance(toPage(stroke.from), toPage(local));
    return {
      ...stroke,
      at,
      local,
      spot: toPage(local),
      isShown: isInside(shot.frame, local),
      direction: heading(toPage(from), toPage(to)),
    };
  }
  const segments = strokes.map(({ segment }) => segment);
  const curveOf = curvesOf(shot.result);
  const curves = curveOf && strokes.map(({ edge }) => curveOf[edge]);
  const crossings = crossingsSeenNear(integerEye(shot, camera), integerDrawing(shot.result).points, segments, curves)
    .map(({ over, under }) => (camera.eye[2] < 0 ? [under, over] : [over, under]).map(locate))
    .map(([over, under]) => ({ over, under }))
    .filter(({ over, under }) => over.isShown && under.isShown)
    // Different curves that come this near may well meet.
    .filter(
      ({ over, under }) =>
        curveOf?.[over.edge] === curveOf?.[under.edge] || distance(over.local, under.local) > 8 * errorOf(shot),
    );

  const gaps: Gaps = {
    byRun: new Map(shot.runs.map((run) => [run, []])),
    isCramped: false,
    awkward: 0,
    crossings: crossings.length,
  };
  for (const { over, under } of crossings) {
    const isNearOther = crossings.some(
      (other) => other.over !== over && distance(other.over.spot, over.spot) < ELBOW_ROOM,
    );
    const [overEnd, underEnd] = [over, under].map(({ run, at, total }) => {
      if (isRing(run) || Math.min(at, total - at) >= ELBOW_ROOM) return undefined;
      return at < total / 2 ? run.strokes[0].from : run.strokes.at(-1)?.to;
    });
    const isTwist = overEnd !== undefined && overEnd === underEnd;
    const isCurl = over.run === under.run && Math.abs(over.at - under.at) < 2 * ELBOW_ROOM;
    if (isNearOther || overEnd || underEnd || isCurl) gaps.awkward++;
    // A lone tiny curl, or a twist at a vertex, is no knotting, and a gap as large as it would look like a break.
    if ((isCurl || isTwist) && !isNearOther) continue;
    const { run, at, total } = under;
    const sine = Math.sqrt(Math.max(0, 1 - dot(over.direction, under.direction) ** 2));
    const wanted = (weight * HALF_GAP) / Math.max(0.45, sine);
    // A gap stops short of the places where its own run passes over another.
    const overpasses = crossings.filter((other) => other.over.run === run).map((other) => other.over.at - at);
    const [back, ahead] = [-1, 1].map((side) =>
      overpasses.reduce((room, offset) => (offset * side >= 0 ? Math.min(room, 0.55 * offset * side) : room), wanted),
    );
    gaps.isCramped ||= Math.min(back, ahead) < weight * LEGIBLE;
    for (const lap of isRing(run) ? [-total, 0, total] : [0]) {
      gaps.byRun.get(run)?.push([at + lap - back, at + lap + ahead]);
    }
  }
  return gaps;
}

/** The first camera with the fewest crossings, at about `scale` pixels to the local unit. An awkward one counts thrice. */
export function mostLegible(shot: Shot, cameras: readonly Camera[], scale: number): Camera {
  let best = { camera: cameras[0], cost: Number.POSITIVE_INFINITY };
  for (const camera of cameras.length > 1 ? cameras : []) {
    const { awkward, crossings } = gapsOf(shot, camera, (local) =>
      project(camera, local).map((value) => value * scale),
    );
    const cost = crossings + 2 * awkward;
    if (cost < best.cost) best = { camera, cost };
    if (cost === 0) break;
  }
  return best.camera;
}
