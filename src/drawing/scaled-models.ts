/** The polynomials that follow a piece of an arc, measured from their middle and in tolerances. */
import { DEGREE, type TaylorModel } from "../arithmetic/taylor-model.js";
import { mapped } from "../support/lists.js";
import type { Motion } from "./motion.js";

export class ScaledModels {
  /** Bounds their distance from the arc. */
  readonly error: number;
  /** About half of their length, in the coarsest of the tolerances. */
  readonly reach: number;
  /** Bounds their fourth derivative. */
  private readonly wobble: number;
  /** The terms of x, y and z in turn, falling to those of τ. */
  private readonly terms = new Array<number>(3 * DEGREE).fill(0.5).fill(0);

  /**
   * The scaled terms, Horner's rule for point and velocity, a cubic through two of those, its bulges and the way back to
   * the job's coordinates take fewer than 100 roundings of numbers below 16 times the sum of the terms. 2^-42 of that
   * sum covers them.
   */
  constructor(models: readonly TaylorModel[], units: readonly number[]) {
    let wobble = 0;
    let error = 0;
    for (let axis = 0; axis < models.length; axis++) {
      const { terms, error: own } = models[axis];
      error += (own + Math.abs(terms[0]) * Number.EPSILON) / units[axis];
      for (let k = 1; k < terms.length; k++) {
        const term = terms[k] / units[axis];
        this.terms[3 * (DEGREE - k) + axis] = term;
        wobble += Math.abs(term) * k * (k - 1) * (k - 2) * (k - 3);
        error += Math.abs(term) * 2 ** -42;
      }
    }
    this.reach = Math.hypot(...mapped(models, ({ terms }) => terms[1] ?? 0)) / Math.max(...units);
    this.wobble = wobble;
    this.error = error;
  }

  /** Whether it is rounding that makes the error, which a shorter piece would not mend. */
  get isNoisy(): boolean {
    const lastTerms = this.terms.slice(0, 6).reduce((sum, term) => sum + Math.abs(term), 0);
    return this.error < Number.POSITIVE_INFINITY && this.error > 1e4 * lastTerms;
  }

  /**
   * So many even steps keep the polynomials within `allowed` of the cubics that have their points and velocities at the
   * ends of each. Over a step h that distance is h⁴/384 times the fourth derivative.
   */
  stepsFor(allowed: number): number {
    return Math.ceil(2 * Math.sqrt(Math.sqrt(this.wobble / (383 * allowed))));
  }

  /** At τ, with the velocity for a parameter in which `step` of τ is 1. */
  move(motion: Motion, tau: number, step: number): Motion {
    const { terms } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    let vx = 0;
    let vy = 0;
    let vz = 0;
    for (let at = 0; at < 3 * DEGREE; at += 3) {
      x += terms[at];
      y += terms[at + 1];
      z += terms[at + 2];
      vx = vx * tau + x;
      vy = vy * tau + y;
      vz = vz * tau + z;
      x *= tau;
      y *= tau;
      z *= tau;
    }
    motion.x = x;
    motion.y = y;
    motion.z = z;
    motion.vx = vx * step;
    motion.vy = vy * step;
    motion.vz = vz * step;
    return motion;
  }
}
