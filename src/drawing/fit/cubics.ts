/**
 * Fits cubic Béziers to a polyline with tangents, in the plane or in space. It knows nothing of the curve behind the
 * polyline: a caller who has proved the polyline within e of a curve, and it of the polyline, has the cubics within
 * e + tolerance. The search is Schneider's, with errors measured across the tangent. The proof does not rest on it.
 */
import { checkDeadline } from "../../support/deadline.js";

/** A vertex of the polyline, with the unit tangent there. In the plane z and dz are 0. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly dx: number;
  readonly dy: number;
  readonly dz: number;
}

/** A cubic from one station to a later one. Its handles follow their tangents, so neighbours join smoothly. */
export interface Cubic {
  readonly first: number;
  readonly last: number;
  /** The two inner control points, each as x, y and z. */
  readonly controls: readonly (readonly number[])[];
}

const ROUNDS = 6;
/** The weight of an error along the tangent, which a change of parameter mostly removes. */
const ALONG = 0.002;

function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** One cubic under way. Coordinates are taken from its start, so rounding is relative to its own size. */
class Trial {
  private readonly start: Station;
  private readonly end: Station;
  /** For each station, the parameter of the cubic's point that stands for it. */
  private readonly parameters: number[] = [];
  private readonly extent: number;
  private startHandle: number;
  private endHandle: number;
  // What `evaluate` has found.
  private x = 0.5;
  private y = 0.5;
  private z = 0.5;
  private vx = 0.5;
  private vy = 0.5;
  private vz = 0.5;

  constructor(
    private readonly stations: readonly Station[],
    private readonly first: number,
    private readonly last: number,
  ) {
    this.start = stations[first];
    this.end = stations[last];
    let extent = 0;
    for (let i = first; i <= last; i++) {
      const previous = stations[Math.max(first, i - 1)];
      extent += length(stations[i].x - previous.x, stations[i].y - previous.y, stations[i].z - previous.z);
      this.parameters.push(extent);
    }
    for (let i = 0; i <= last - first; i++)
      this.parameters[i] = extent > 0 ? this.parameters[i] / extent : i / (last - first);
    this.extent = extent;
    this.startHandle = extent / 3;
    this.endHandle = extent / 3;
  }

  private evaluate(s: number): void {
    const { start, end } = this;
    const r = 1 - s;
    const chord = s * s * (3 - 2 * s);
    const out = 3 * s * r * r * this.startHandle;
    const back = 3 * s * s * r * this.endHandle;
    this.x = chord * (end.x - start.x) + out * start.dx - back * end.dx;
    this.y = chord * (end.y - start.y) + out * start.dy - back * end.dy;
    this.z = chord * (end.z - start.z) + out * start.dz - back * end.dz;
    const chordRate = 6 * s * r;
    const outRate = 3 * r * (1 - 3 * s) * this.startHandle;
    const backRate = 3 * s * (2 - 3 * s) * this.endHandle;
    this.vx = chordRate * (end.x - start.x) + outRate * start.dx - backRate * end.dx;
    this.vy = chordRate * (end.y - start.y) + outRate * start.dy - backRate * end.dy;
    this.vz = chordRate * (end.z - start.z) + outRate * start.dz - backRate * end.dz;
  }

  /** A least-squares step for the two handles, and then a Newton step for each parameter. */
  improve(): void {
    const { start, end, stations, parameters, first, last, extent } = this;
    const cosine = start.dx * end.dx + start.dy * end.dy + start.dz * end.dz;
    let aa = 0;
    let ab = 0;
    let bb = 0;
    let ae = 0;
    let be = 0;
    for (let i = first + 1; i < last; i++) {
      const { x, y, z, dx, dy, dz } = stations[i];
      const s = parameters[i - first];
      this.evaluate(s);
      const missX = x - start.x - this.x;
      const missY = y - start.y - this.y;
      const missZ = z - start.z - this.z;
      const missAlong = (1 - ALONG) * (missX * dx + missY * dy + missZ * dz);
      const startAlong = start.dx * dx + start.dy * dy + start.dz * dz;
      const endAlong = end.dx * dx + end.dy * dy + end.dz * dz;
      const a = 3 * s * (1 - s) * (1 - s);
      const b = -3 * s * s * (1 - s);
      aa += a * a * (1 - (1 - ALONG) * startAlong * startAlong);
      ab += a * b * (cosine - (1 - ALONG) * startAlong * endAlong);
      bb += b * b * (1 - (1 - ALONG) * endAlong * endAlong);
      ae += a * (missX * start.dx + missY * start.dy + missZ * start.dz - missAlong * startAlong);
      be += b * (missX * end.dx + missY * end.dy + missZ * end.dz - missAlong * endAlong);
    }
    const determinant = aa * bb - ab * ab;
    if (!(determinant > 1e-9 * aa * bb)) return;
    const clamped = (handle: number): number => Math.min(Math.max(handle, extent / 50), extent);
    this.startHandle = clamped(this.startHandle + (ae * bb - be * ab) / determinant);
    this.endHandle = clamped(this.endHandle + (be * aa - ae * ab) / determinant);
    for (let i = first + 1; i < last; i++) {
      const { x, y, z } = stations[i];
      this.evaluate(parameters[i - first]);
      const { vx, vy, vz } = this;
      const step =
        ((x - start.x - this.x) * vx + (y - start.y - this.y) * vy + (z - start.z - this.z) * vz) /
        (vx * vx + vy * vy + vz * vz);
      if (Math.abs(step) < 0.5) parameters[i - first] = Math.min(1, Math.max(0, parameters[i - first] + step));
    }
  }

  /**
   * Bounds the distance of cubic and polyline from each other. Between two stations, the polyline is within the larger
   * of their misses of the cubic's chord. The cubic strays from that chord by at most 3/4 of how far its two inner
   * control points do, and it passes every point of the chord. Each of these is some tens of operations on numbers
   * below 8·extent, so 2^-40·extent covers all rounding.
   */
  error(): number {
    const { start, stations, parameters, first, last } = this;
    this.evaluate(0);
    let worst = 0;
    let missBefore = 0;
    for (let i = first + 1; i <= last; i++) {
      const { x, y, z, vx, vy, vz } = this;
      this.evaluate(parameters[i - first]);
      const miss = length(
        stations[i].x - start.x - this.x,
        stations[i].y - start.y - this.y,
        stations[i].z - start.z - this.z,
      );
      const third = (parameters[i - first] - parameters[i - first - 1]) / 3;
      const chordX = this.x - x;
      const chordY = this.y - y;
      const chordZ = this.z - z;
      const stray = Math.max(
        distanceToChord(vx * third, vy * third, vz * third, chordX, chordY, chordZ),
        distanceToChord(this.vx * third, this.vy * third, this.vz * third, chordX, chordY, chordZ),
      );
      worst = Math.max(worst, Math.max(miss, missBefore) + 0.75 * stray);
      missBefore = miss;
    }
    return worst + this.extent * 2 ** -40;
  }

  cubic(): Cubic {
    const handle = ({ x, y, z, dx, dy, dz }: Station, reach: number): number[] => [
      x + reach * dx,
      y + reach * dy,
      z + reach * dz,
    ];
    return {
      first: this.first,
      last: this.last,
      controls: [handle(this.start, this.startHandle), handle(this.end, -this.endHandle)],
    };
  }

  /** Shortens the handles, which brings the cubic as near to its chord as is wanted. */
  tighten(): void {
    this.startHandle /= 2;
    this.endHandle /= 2;
  }
}

/** From a point to the segment between the origin and the chord's end. */
function distanceToChord(x: number, y: number, z: number, chordX: number, chordY: number, chordZ: number): number {
  const share = Math.min(
    1,
    Math.max(0, (x * chordX + y * chordY + z * chordZ) / (chordX * chordX + chordY * chordY + chordZ * chordZ) || 0),
  );
  return length(x - share * chordX, y - share * chordY, z - share * chordZ);
}

function fitRange(stations: readonly Station[], first: number, last: number, tolerance: number, cubics: Cubic[]): void {
  checkDeadline();
  const trial = new Trial(stations, first, last);
  let error = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS && error > tolerance; round++) {
    const before = error;
    trial.improve();
    if (round === 0) trial.improve();
    error = trial.error();
    if (error > 0.8 * before) break;
  }
  for (let tries = 0; last === first + 1 && !(error <= tolerance); tries++) {
    if (tries > 60) throw new RangeError("a tolerance below the rounding of a polyline");
    trial.tighten();
    error = trial.error();
  }
  if (error <= tolerance) {
    cubics.push(trial.cubic());
    return;
  }
  // The error falls with the sixth power of the length.
  const count = Math.min(last - first, Math.max(2, Math.ceil((error / tolerance) ** (1 / 6)) || 2));
  const place = (part: number): number => first + Math.round(((last - first) * part) / count);
  for (let part = 0; part < count; part++) fitRange(stations, place(part), place(part + 1), tolerance, cubics);
}

/**
 * Few cubics, proved to lie within `tolerance` of the polyline, and it of them, but for the last bit of each control
 * point. Needs two stations or more, and a tolerance above 2^-39 of the longest side.
 */
export function fitCubics(stations: readonly Station[], tolerance: number): Cubic[] {
  const cubics: Cubic[] = [];
  fitRange(stations, 0, stations.length - 1, tolerance, cubics);
  return cubics;
}
