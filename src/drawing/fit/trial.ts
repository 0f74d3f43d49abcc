/** One cubic between two stations, sought in the manner of Schneider. Its proof does not rest on that search. */

import { CubicCurve, length, Motion } from "../motion.js";
import { Proof } from "./proof.js";
import { ARRIVING, ERROR, LEAVING, STRIDE, type Stations, TANGENT } from "./stations.js";

/** The search looks at so many steps, however many the cubic has. */
const MOST_PROBES = 7;
const ROUNDS = 4;
/**
 * The weight of an error along the tangent, which a change of parameter mostly removes. On a flat cubic it must be less
 * still, or it would hold the handles in place: it falls with the fourth power of the turn.
 */
const ALONG = 1e-4;
const HERE = new Motion();

/** Coordinates are taken from the cubic's start, so rounding is relative to its own size. */
export class Trial {
  /** The greatest distance of a probe from the cubic, as the last round of the search left it. */
  miss = 0.5;
  /** About how much of the tolerance the proof loses between two stations. */
  readonly loss: number;
  /** Where the probed stations and the two ends stand in the list, and the parameters of the cubic's points for them. */
  private readonly places: number[] = [];
  private readonly parameters: number[] = [];
  private readonly extent: number;
  /** The share of an error along the tangent that the search ignores. */
  private readonly ignored: number;
  private startHandle = 0.5;
  private endHandle = 0.5;
  private readonly cubic = new CubicCurve();

  constructor(
    private readonly stations: Stations,
    readonly first: number,
    readonly last: number,
  ) {
    const { places, parameters } = this;
    const count = Math.min(last - first, MOST_PROBES);
    let extent = 0;
    let loss = 0;
    let turn = 0;
    for (let i = 0; i <= count; i++) {
      const at = STRIDE * (first + Math.round(((last - first) * i) / count));
      if (i > 0) {
        extent += this.gap(places[i - 1], at);
        turn += this.gap(places[i - 1] + 3, at + 3);
        const sag =
          stations[at + LEAVING] > 0 ? 0 : (this.gap(at - STRIDE, at) * this.gap(at - STRIDE + 3, at + 3)) / 8;
        loss = Math.max(loss, sag + stations[at + ERROR]);
      }
      places.push(at);
      parameters.push(extent);
    }
    for (let i = 0; i <= count; i++) parameters[i] = extent > 0 ? parameters[i] / extent : i / count;
    this.extent = extent;
    this.loss = loss;
    this.ignored = 1 - Math.max(ALONG * Math.min(turn * turn * turn * turn, 1), 1e-13);
    this.setHandles(extent / 3, extent / 3);
  }

  /** Improves the cubic while that gains much, unless it misses by far less than `wanted` or by far more. */
  search(wanted: number): this {
    this.improve();
    for (let round = 0; round < ROUNDS; round++) {
      const before = this.miss;
      this.improve();
      if (this.miss < wanted / 8 || this.miss > 200 * wanted || this.miss > 0.8 * before) break;
    }
    return this;
  }

  /**
   * True proves that cubic and curve are within `tolerance` of each other. Each bound of the proof is some tens of
   * operations on numbers below 32·extent + tolerance, so 2^-40 of that covers all rounding.
   */
  isWithin(tolerance: number): boolean {
    const proof = new Proof(this.stations, this.cubic, STRIDE * this.first);
    return proof.holds(this.places, this.parameters, tolerance - (this.extent + tolerance) * 2 ** -40);
  }

  /** The two inner control points, each as x, y and z. */
  controls(): number[][] {
    const { stations } = this;
    const handle = (at: number, reach: number): number[] => [
      stations[at] + reach * stations[at + 3],
      stations[at + 1] + reach * stations[at + 4],
      stations[at + 2] + reach * stations[at + 5],
    ];
    return [handle(STRIDE * this.first, this.startHandle), handle(STRIDE * this.last, -this.endHandle)];
  }

  /** For a single step. It becomes its curved guide, or comes a bit nearer to its straight one. */
  followGuide(): void {
    const end = STRIDE * this.last;
    const [leaving, arriving] = [this.stations[end + LEAVING], this.stations[end + ARRIVING]];
    if (leaving > 0) this.setHandles(leaving / 3, arriving / 3);
    else this.setHandles(this.startHandle / 2, this.endHandle / 2);
  }

  /** Between the three numbers from one place in the list on, and those from another. */
  private gap(from: number, to: number): number {
    const { stations } = this;
    return length(
      stations[to] - stations[from],
      stations[to + 1] - stations[from + 1],
      stations[to + 2] - stations[from + 2],
    );
  }

  private setHandles(startHandle: number, endHandle: number): void {
    const { stations } = this;
    const [start, end] = [STRIDE * this.first, STRIDE * this.last];
    for (let axis = 0; axis < 3; axis++) {
      const leaving = 3 * startHandle * stations[start + TANGENT + axis];
      const arriving = 3 * endHandle * stations[end + TANGENT + axis];
      this.cubic.setAxis(axis, stations[end + axis] - stations[start + axis], leaving, arriving);
    }
    this.startHandle = startHandle;
    this.endHandle = endHandle;
  }

  /** A least-squares step for the two handles, with errors measured across the tangent, and then a step for each parameter. */
  private improve(): void {
    const { stations, places, parameters, extent, ignored } = this;
    const [start, end] = [STRIDE * this.first, STRIDE * this.last];
    const cosine = this.along(start, stations[end + 3], stations[end + 4], stations[end + 5]);
    let aa = 0;
    let ab = 0;
    let bb = 0;
    let ae = 0;
    let be = 0;
    for (let i = 1; i < places.length - 1; i++) {
      const at = places[i];
      const s = parameters[i];
      const { x, y, z } = this.cubic.move(HERE, s);
      const missX = stations[at] - stations[start] - x;
      const missY = stations[at + 1] - stations[start + 1] - y;
      const missZ = stations[at + 2] - stations[start + 2] - z;
      const missAlong = ignored * this.along(at, missX, missY, missZ);
      const startAlong = this.along(at, stations[start + 3], stations[start + 4], stations[start + 5]);
      const endAlong = this.along(at, stations[end + 3], stations[end + 4], stations[end + 5]);
      const a = 3 * s * (1 - s) * (1 - s);
      const b = -3 * s * s * (1 - s);
      aa += a * a * (1 - ignored * startAlong * startAlong);
      ab += a * b * (cosine - ignored * startAlong * endAlong);
      bb += b * b * (1 - ignored * endAlong * endAlong);
      ae += a * (this.along(start, missX, missY, missZ) - missAlong * startAlong);
      be += b * (this.along(end, missX, missY, missZ) - missAlong * endAlong);
    }
    const determinant = aa * bb - ab * ab;
    if (determinant > 1e-9 * aa * bb) {
      this.setHandles(
        Math.min(Math.max(this.startHandle + (ae * bb - be * ab) / determinant, extent / 50), extent),
        Math.min(Math.max(this.endHandle + (be * aa - ae * ab) / determinant, extent / 50), extent),
      );
    }
    let miss = 0;
    for (let i = 1; i < places.length - 1; i++) {
      const x = stations[places[i]] - stations[start];
      const y = stations[places[i] + 1] - stations[start + 1];
      const z = stations[places[i] + 2] - stations[start + 2];
      parameters[i] = this.cubic.stepToward(x, y, z, parameters[i]);
      const here = this.cubic.move(HERE, parameters[i]);
      miss = Math.max(miss, length(x - here.x, y - here.y, z - here.z));
    }
    this.miss = miss;
  }

  /** The part of a vector along the tangent of a station. */
  private along(at: number, x: number, y: number, z: number): number {
    const { stations } = this;
    return x * stations[at + 3] + y * stations[at + 4] + z * stations[at + 5];
  }
}
