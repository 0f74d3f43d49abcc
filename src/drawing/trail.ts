/**
 * Many corners between two stops at once. Polynomials are proved to follow the arc, cubics to follow those, and chords to
 * follow the cubics. A corner costs a few dozen operations in doubles, where a stop costs enclosures and objects.
 *
 * Lengths count in tolerances here. The cubics are within e of the arc, and the stops' dots within DOT_ERROR of its ends,
 * so within e + DOT_ERROR of theirs. Then arc and polyline are within 2e + DOT_ERROR + b of each other, where b bounds the
 * bulge of the cubics over each chord.
 */
import { Interval } from "../arithmetic/interval.js";
import type { Arc } from "../arrangement/arc/arc.js";
import { Piece } from "../arrangement/arc/piece.js";
import { mapped } from "../support/lists.js";
import type { Canvas } from "./canvas.js";
import { isInside } from "./dots.js";
import { CubicCurve, length, Motion } from "./motion.js";
import type { Stop, Trail } from "./polyline.js";
import { ScaledModels } from "./scaled-models.js";
import type { Tolerance } from "./tolerance.js";

/** Above √2/16; see `Tolerance`. That also leaves 1/16 for rounding to doubles. */
const DOT_ERROR = 0.09;
/** For the polynomials from the arc, and for the cubics from those. */
const [MODEL_ERROR, CUBIC_ERROR] = [1 / 16, 1 / 32];
/** A fit needs some cubics to choose its own ends from, and its proof loses the fourth power of their length. */
const [LEAST_CUBICS, FIT_STEPS] = [6, 0.8];
const MOST_CORNERS = 4096;

const CUBIC = new CubicCurve();
const [START, END, BEFORE, AFTER] = Array.from({ length: 4 }, () => new Motion());

/** Lays the corners of one trail, in the job's coordinates. */
class Layer {
  readonly corners: number[][] = [];
  readonly nodes: number[] = [];
  /** Whether some node is too slow to have a direction. */
  private hasStalled = false;

  /** `middle` is where the scaled models are measured from. Each bulge stays below `allowed`. */
  constructor(
    private readonly middle: readonly number[],
    private readonly units: readonly number[],
    private readonly allowed: number,
  ) {}

  /** False if it stalls or takes too many corners. The last one is left out. */
  follow(scaled: ScaledModels, steps: number): boolean {
    let start = scaled.move(START, -1, 2 / steps);
    let end = END;
    this.addNode(start);
    for (let step = 1; step <= steps; step++) {
      this.addNode(scaled.move(end, (2 * step) / steps - 1, 2 / steps));
      CUBIC.setAxis(0, end.x - start.x, start.vx, end.vx);
      CUBIC.setAxis(1, end.y - start.y, start.vy, end.vy);
      CUBIC.setAxis(2, end.z - start.z, start.vz, end.vz);
      // A bulge grows with the square of its chord.
      for (
        let chords = Math.ceil(Math.sqrt(start.bulgeTo(end, 1) / this.allowed)) || 1;
        ;
        chords += 1 + (chords >> 3)
      ) {
        if (!(this.corners.length + chords < MOST_CORNERS)) return false;
        if (this.addCorners(start, chords)) break;
      }
      const spare = start;
      start = end;
      end = spare;
    }
    this.corners.pop();
    return !this.hasStalled;
  }

  private addNode({ x, y, z, vx, vy, vz }: Motion): void {
    const { middle, units } = this;
    this.hasStalled ||= !(length(vx, vy, vz) > 1e-9);
    this.nodes.push(
      middle[0] + x * units[0],
      middle[1] + y * units[1],
      units.length > 2 ? middle[2] + z * units[2] : 0,
    );
    this.nodes.push(vx * units[0], vy * units[1], units.length > 2 ? vz * units[2] : 0);
  }

  /** Along CUBIC, if so many even chords are enough. Adding 0 turns −0 into 0. */
  private addCorners(start: Motion, chords: number): boolean {
    const { corners, middle, units, allowed } = this;
    let before = CUBIC.move(BEFORE, 0);
    let after = AFTER;
    for (let chord = 1; chord <= chords; chord++) {
      if (!(before.bulgeTo(CUBIC.move(after, chord / chords), 1 / chords) < allowed)) {
        corners.length -= chord - 1;
        return false;
      }
      const x = middle[0] + (start.x + after.x) * units[0] + 0;
      const y = middle[1] + (start.y + after.y) * units[1] + 0;
      corners.push(units.length > 2 ? [x, y, middle[2] + (start.z + after.z) * units[2] + 0] : [x, y]);
      const spare = before;
      before = after;
      after = spare;
    }
    return true;
  }
}

/** Undefined unless the corners lie inside the bounds, and their x rises by more than any rounding could undo. */
function shadowOf(
  { frame, bounds }: Canvas,
  corners: readonly number[][],
  from: Stop,
  to: Stop,
): Pick<Trail, "shadow" | "blur" | "heights"> | undefined {
  const spreads = mapped(bounds, (_, axis) => spreadOf(corners, axis));
  if (!spreads.every((spread, axis) => bounds[axis].fine === undefined && isInside(spread, bounds[axis])))
    return undefined;
  const sizeAlong = (row: readonly number[]): number =>
    spreads.reduce((sum, { lo, hi }, axis) => sum + Math.abs(row[axis]) * Math.max(-lo, hi), 0);
  // A shadow's coordinate is a sum of three products.
  const [along, across] = frame.rows;
  const blur = frame.isSheared ? 3 * Number.EPSILON * Math.max(sizeAlong(along), sizeAlong(across)) : 0;
  const shadow = from.shadow;
  const end = to.shadow;
  const margin = 4 * blur + 8 * Number.EPSILON * Math.max(-shadow[0], end[0]) + 1e-200;
  let last = shadow[0];
  let lowest = Math.min(shadow[1], end[1]);
  let highest = Math.max(shadow[1], end[1]);
  for (const corner of corners) {
    const x = along[0] * corner[0] + along[1] * corner[1] + (corner.length > 2 ? along[2] * corner[2] : 0);
    const y = across[0] * corner[0] + across[1] * corner[1] + (corner.length > 2 ? across[2] * corner[2] : 0);
    if (!(x - last > margin)) return undefined;
    last = x;
    if (y < lowest) lowest = y;
    if (y > highest) highest = y;
    shadow.push(x, y);
  }
  shadow.push(end[0], end[1]);
  return end[0] - last > margin ? { shadow, blur, heights: new Interval(lowest, highest, undefined) } : undefined;
}

function spreadOf(corners: readonly number[][], axis: number): Interval {
  let lo = corners[0][axis];
  let hi = lo;
  for (const corner of corners) {
    if (corner[axis] < lo) lo = corner[axis];
    if (corner[axis] > hi) hi = corner[axis];
  }
  return new Interval(lo, hi, undefined);
}

/**
 * The corners from a stop to the next, both of which are in view. It is "noisy" if doubles are too coarse for that,
 * and undefined if a shorter piece may do.
 */
export function trailFrom(canvas: Canvas, arc: Arc, from: Stop): Trail | "noisy" | undefined {
  const to = from.next as Stop;
  const { units } = canvas.tolerance as Tolerance;
  if (units === undefined) return "noisy";
  if (!arc.precedes(from.right, to.left)) return undefined;
  const models = arc.modelsOver?.(new Piece(arc, from.right, to.left));
  if (models === undefined) return undefined;
  const scaled = new ScaledModels(models, units);
  if (!(scaled.error < MODEL_ERROR)) return scaled.isNoisy ? "noisy" : undefined;
  const error = scaled.error + CUBIC_ERROR;
  const whole = (15 / 16) * canvas.trailTolerance;
  const allowed = whole - DOT_ERROR - 2 * error;
  const layer = new Layer(
    mapped(models, ({ terms }) => terms[0]),
    units,
    allowed,
  );
  const stepsForFit = Math.max(Math.ceil(FIT_STEPS * Math.sqrt(Math.sqrt(scaled.reach))), LEAST_CUBICS);
  if (!layer.follow(scaled, Math.max(scaled.stepsFor(CUBIC_ERROR), stepsForFit))) return undefined;
  const { corners, nodes } = layer;
  const shadow = shadowOf(canvas, corners, from, to);
  return shadow && { corners, nodes, error: whole, ...shadow };
}
