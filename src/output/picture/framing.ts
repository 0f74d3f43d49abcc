import { Decimal, greatest } from "../exact/decimal.js";
import { boxAround, cornersOf, type DecimalPoint, type Frame, frameOf, isInside, toLocal, unitsOf } from "./frame.js";
import { coreOf, type Landmark, landmarksOf } from "./landmarks.js";
import { overlapsOf } from "./overlaps.js";
import { type Draw, lineOf, type Shot, type Sketch, shoot, shotOf, sketchOf } from "./shot.js";
import { distanceToSegment } from "./vector.js";

/** The frame that a picture opens with and, if that leaves something out, one that holds everything. */
export interface Framing {
  main: Frame;
  whole?: Frame;
}

/** A curve that is thinner than this share of its length, or about nine pixels, would hide its shape. */
const HIDDEN = 1 / 50;

const ZERO = Decimal.of(0);
const ONE = Decimal.of(1);

/** What is known, from an earlier look, of the scale of things. */
interface Scale {
  /** On each axis, a length that may be nothing but the drawing's error. */
  noise: DecimalPoint;
  /** The width of a frame around a single point, which has no scale of its own. */
  lonely: Decimal;
  /** Whether all axes must have one scale. */
  isTrue?: boolean;
}

/** A frame around the landmarks, with room for the ends to leave in. A thin axis is stretched. */
function frameAround(
  landmarks: Landmark[],
  { result: { dimension, summary } }: Sketch,
  { noise, lonely, isTrue }: Scale,
): Frame {
  const points = [...new Set(landmarks.map(({ point }) => point))];
  const { centre, size } = boxAround(points.length > 0 ? points : [Array<Decimal>(dimension).fill(ZERO)]);
  const longest = greatest(size);
  const mayBeOnePoint = landmarks.every(({ host }) => host === "unbounded") && summary.loops + summary.crossings === 0;
  if (size.every((length, axis) => length.compare(mayBeOnePoint ? noise[axis] : ZERO) <= 0)) {
    return frameOf(centre, Array(dimension).fill(lonely), dimension === 2 ? [1, 0.8] : [1, 1, 1]);
  }
  const hasEnds = summary.ends > 0;
  // A few slight bends say little about the scale at which the branches are best seen.
  const isPlain = points.length <= 2 || (summary.loops === 0 && summary.crossings === 0 && longest.compare(ONE) < 0);
  const room = hasEnds ? (isPlain ? 3.5 : 1.5) : 1.12;
  const thin = dimension === 3 && hasEnds ? 1.5 * HIDDEN : HIDDEN;
  // Stretching helps a long, thin component, but would squash small ones that merely stand in a row.
  const isLong = (component?: number): boolean => {
    const own = landmarks.filter((landmark) => landmark.component === component).map(({ point }) => point);
    return own.length > 2 && greatest(boxAround(own).size).over(longest) > 0.25;
  };
  const mayStretch = !isTrue && [...new Set(landmarks.map(({ component }) => component))].some(isLong);
  const spans = size.map((length, axis) => {
    const isThin = length.over(longest) < thin && length.compare(noise[axis]) > 0 && mayStretch;
    return isThin ? longest.dividedBy(longest.times(0.6).dividedBy(length, 1), 6) : longest;
  });
  const shape = size.map((length, axis) => Math.max(hasEnds ? 0.7 : 0.4, (length.over(spans[axis]) + room - 1) / room));
  const units = spans.map((span) => span.times(room));
  return frameOf(centre, units, shape);
}

/** An overview that is less than this many times as wide as the main frame takes its place. */
const LEAST_OVERVIEW = 4;

function framingOf(sketch: Sketch, scale: Scale): Framing {
  const landmarks = landmarksOf(sketch, scale.noise);
  const core = coreOf(landmarks);
  const main = frameAround(core, sketch, scale);
  const far = landmarks.filter(({ point, isMinor }) => !isMinor && !isInside(main, toLocal(main, point)));
  if (far.length === 0) return { main };
  const whole = frameAround([...core, ...far], sketch, { ...scale, noise: main.size });
  return greatest(whole.size).over(greatest(main.size)) < LEAST_OVERVIEW ? { main: whole } : { main, whole };
}

function isNearlySame(frame: Frame, other: Frame): boolean {
  const corners = cornersOf(other).map((corner) => toLocal(frame, corner));
  return corners.every((corner) =>
    corner.every((value, axis) => Math.abs(Math.abs(value) - frame.shape[axis] / 2) < 0.05),
  );
}

const MAX_ROUNDS = 6;
const ROUGH = 1 / 500;

/** In local units, how far a plain branch should bulge from its chord to show its shape. */
const GOOD_BULGE = 0.12;

/** How much wider the frame must be for a curve that has no marks and looks nearly straight in it, but is not. */
function wideningFor({ runs }: Shot): number {
  if (runs.some(({ before, after }) => before !== "infinity" || after !== "infinity")) return 1;
  const bulges = runs
    .map(lineOf)
    .flatMap((line) => line.map((point) => distanceToSegment(point, line[0], line[line.length - 1])));
  const bulge = bulges.reduce((a, b) => Math.max(a, b), 0);
  return bulge > ROUGH / 100 && bulge < GOOD_BULGE / 2 ? Math.min(20, Math.round(GOOD_BULGE / bulge)) : 1;
}

function firstScale({ points, result }: Sketch): Scale {
  // A coordinate that is constant may still waver in its last digits. A true extent as small shows at the next look.
  const noise = (points[0] ?? result.bounds.min.map(Decimal.of)).map((value) => value.abs().times(1e-9));
  return { noise, lonely: Decimal.of(4) };
}

/** About the main frame of a curve, from a coarse drawing alone. */
export function roughFrame(sketch: Sketch): Frame {
  return framingOf(sketch, firstScale(sketch)).main;
}

/** In pixels, about the size of a picture. */
const USUAL_SIZE = 400;

/** A curve that is nearly flat in space shows well enough from the side, unless its layers run into each other. */
function unstretched(framing: Framing, shot: Shot, scale: Scale): Framing {
  const units = unitsOf(framing.main);
  if (units.length < 3 || units.filter((unit) => unit.over(greatest(units)) < 0.9).length !== 1) return framing;
  const plain = framingOf(shot, { ...scale, isTrue: true });
  const { mislead, nearMisses } = overlapsOf(shotOf(shot, plain.main), USUAL_SIZE);
  return mislead || nearMisses.length > 0 ? framing : plain;
}

/** Frames a rough drawing, and looks again inside that frame until the frame settles. */
export function defaultFraming(draw: Draw): Framing {
  const first = sketchOf(draw({}));
  const scale = firstScale(first);
  let framing = framingOf(first, scale);
  for (let round = 1; ; round++) {
    const { main } = framing;
    const shot = shoot(draw, main, ROUGH);
    const units = unitsOf(main);
    // A frame that will not settle may be chasing rounding errors, so in the end it gives up its stretching.
    const isLast = round === MAX_ROUNDS;
    scale.noise = units.map((unit) => (isLast || draw.isIsotropic ? greatest(units) : unit).times(3 * ROUGH));
    if (round <= 2) scale.lonely = scale.lonely.times(wideningFor(shot));
    framing = framingOf(shot, scale);
    if (isLast || isNearlySame(main, framing.main)) return unstretched(framing, shot, scale);
  }
}
