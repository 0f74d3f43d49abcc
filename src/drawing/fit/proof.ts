/**
 * Proves a cubic B near to the curve between two stations, and the curve near to it. Each station gets a point of B, and
 * each guide is held against B between two of those. Coordinates are taken from B's start.
 */
import { CubicCurve, length, Motion } from "../motion.js";
import { ARRIVING, ERROR, LEAVING, STRIDE, type Stations, TANGENT } from "./stations.js";

/** How often a curved guide may be halved. That is needed where B's parameter is very unlike its own, as at a cusp. */
const HALVINGS = 3;

const GUIDE = new CubicCurve();
const [FROM, TO, OWN_FROM, OWN_TO] = Array.from({ length: 4 }, () => new Motion());

/** The factor on the velocity of B that brings it nearest to that of a guide. */
function paceOf(own: Motion, guide: Motion): number {
  return (
    (own.vx * guide.vx + own.vy * guide.vy + own.vz * guide.vz) / (own.vx * own.vx + own.vy * own.vy + own.vz * own.vz)
  );
}

/** How far apart the two velocities then are. */
function slipOf(own: Motion, guide: Motion, pace: number): number {
  return length(pace * own.vx - guide.vx, pace * own.vy - guide.vy, pace * own.vz - guide.vz);
}

export class Proof {
  /** Where the guide in hand starts. */
  private x = 0.5;
  private y = 0.5;
  private z = 0.5;

  /** `start` is the place in the list of the station at which B starts. */
  constructor(
    private readonly stations: Stations,
    private readonly cubic: CubicCurve,
    private readonly start: number,
  ) {}

  /**
   * True proves both within `room`, but for rounding. `places` lists some stations from the first to the last, and
   * `parameters` has their points of B.
   */
  holds(places: readonly number[], parameters: readonly number[], room: number): boolean {
    const { stations, start } = this;
    let from = 0;
    for (let at = start + STRIDE, probe = 1; probe < places.length; at += STRIDE) {
      this.x = stations[at - STRIDE] - stations[start];
      this.y = stations[at - STRIDE + 1] - stations[start + 1];
      this.z = stations[at - STRIDE + 2] - stations[start + 2];
      for (let axis = 0; axis < 3; axis++) {
        const leaving = stations[at + LEAVING] * stations[at - STRIDE + TANGENT + axis];
        const arriving = stations[at + ARRIVING] * stations[at + TANGENT + axis];
        GUIDE.setAxis(axis, stations[at + axis] - stations[at - STRIDE + axis], leaving, arriving);
      }
      const to = at === places[probe] ? parameters[probe++] : this.parameterNear(1, from);
      const own = room - stations[at + ERROR];
      const isNear =
        stations[at + LEAVING] > 0 ? this.followsCurve(0, 1, from, to, own) : this.followsChord(from, to, own);
      if (!isNear) return false;
      from = to;
    }
    return true;
  }

  /** About that of the point of B which is nearest to the guide's at u. */
  private parameterNear(u: number, guess: number): number {
    const { x, y, z } = GUIDE.move(TO, u);
    const better = this.cubic.stepToward(this.x + x, this.y + y, this.z + z, guess);
    return this.cubic.stepToward(this.x + x, this.y + y, this.z + z, better);
  }

  /** Sets the four motions, and gives the greater distance of the guide's two from those of B. */
  private missAtEnds(first: number, last: number, from: number, to: number): number {
    const { x, y, z, cubic } = this;
    GUIDE.move(FROM, first);
    GUIDE.move(TO, last);
    cubic.move(OWN_FROM, from);
    cubic.move(OWN_TO, to);
    return Math.max(
      length(x + FROM.x - OWN_FROM.x, y + FROM.y - OWN_FROM.y, z + FROM.z - OWN_FROM.z),
      length(x + TO.x - OWN_TO.x, y + TO.y - OWN_TO.y, z + TO.z - OWN_TO.z),
    );
  }

  /** A straight guide is within its misses of B's chord, from which B bulges. */
  private followsChord(from: number, to: number, room: number): boolean {
    return this.missAtEnds(0, 1, from, to) + OWN_FROM.bulgeTo(OWN_TO, to - from) <= room;
  }

  /** For a curved guide from `first` to `last`, and B from `from` to `to`. */
  private followsCurve(first: number, last: number, from: number, to: number, room: number): boolean {
    const miss = this.missAtEnds(first, last, from, to);
    if (miss + this.drift(last - first, from, to) <= room) return true;
    if (!(miss < room) || last - first <= 2 ** -HALVINGS) return false;
    const middle = (first + last) / 2;
    const between = this.parameterNear(middle, (from + to) / 2);
    return this.followsCurve(first, middle, from, between, room) && this.followsCurve(middle, last, between, to, room);
  }

  /**
   * What a share of a curved guide adds to its misses, once the motions are set. Let it be H(u) for u from 0 to 1, and
   * s(u) the cubic that rises from `from` to `to` with the rates at which B(s(u)) keeps pace with H at both ends. The
   * difference D of the two is then within |D′|/4 at an end, and |D⁗|/384, of the line between its end values. H is a
   * cubic, so D⁗ = 6B‴s′²s″ + B″(3s″² + 4s′s‴).
   */
  private drift(share: number, from: number, to: number): number {
    const { cubic } = this;
    const step = to - from;
    const leaving = paceOf(OWN_FROM, FROM);
    const arriving = paceOf(OWN_TO, TO);
    const slip = share * Math.max(slipOf(OWN_FROM, FROM, leaving), slipOf(OWN_TO, TO, arriving));
    const first = share * leaving;
    const last = share * arriving;
    // Within these limits s rises (Fritsch and Carlson), and so stays between 0 and 1.
    if (!(Math.min(first, last) >= 0 && Math.max(first, last) <= 2.9 * step)) return Number.POSITIVE_INFINITY;
    const rate = Math.max(first, last, 3 * step - first - last);
    const second = Math.max(Math.abs(6 * step - 4 * first - 2 * last), Math.abs(6 * step - 2 * first - 4 * last));
    const third = 6 * Math.abs(first + last - 2 * step);
    const bend = Math.max(cubic.bendSize(from), cubic.bendSize(to));
    return slip / 4 + (6 * cubic.jerk * rate * rate * second + bend * (3 * second * second + 4 * rate * third)) / 384;
  }
}
