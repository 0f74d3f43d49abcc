/** Points with velocities, and cubics, in plain doubles and changed in place. Nothing here bounds its own rounding. */

export function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** Between 0 and 1, also for NaN. */
function clamped(share: number): number {
  return Math.min(Math.max(share, 0), 1) || 0;
}

/** In the plane z and vz are 0. */
export class Motion {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  vx = 0.5;
  vy = 0.5;
  vz = 0.5;

  /**
   * How far the cubic that leaves this and reaches `next` after a time `step` is from its chord, and the chord from it.
   * It strays by at most 3/4 of what its two inner control points do, and passes every point of the chord.
   */
  bulgeTo(next: Motion, step: number): number {
    const x = next.x - this.x;
    const y = next.y - this.y;
    const z = next.z - this.z;
    const third = step / 3;
    const inverse = third / (x * x + y * y + z * z);
    // Any share from 0 to 1 gives a point of the chord, and these give the nearest.
    const own = clamped((this.vx * x + this.vy * y + this.vz * z) * inverse);
    const other = clamped((next.vx * x + next.vy * y + next.vz * z) * inverse);
    const first = length(this.vx * third - own * x, this.vy * third - own * y, this.vz * third - own * z);
    const second = length(next.vx * third - other * x, next.vy * third - other * y, next.vz * third - other * z);
    return 0.75 * Math.max(first, second);
  }
}

const HERE = new Motion();

/** A cubic for s from 0 to 1, measured from its start. */
export class CubicCurve {
  /** The terms of s, s² and s³, each for x, y and z. */
  private readonly terms = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

  /** One coordinate changes by `chord`, with these velocities at the start and at the end. */
  setAxis(axis: number, chord: number, leaving: number, arriving: number): void {
    this.terms[axis] = leaving;
    this.terms[3 + axis] = 3 * chord - 2 * leaving - arriving;
    this.terms[6 + axis] = leaving + arriving - 2 * chord;
  }

  move(motion: Motion, s: number): Motion {
    const { terms } = this;
    motion.x = s * (terms[0] + s * (terms[3] + s * terms[6]));
    motion.y = s * (terms[1] + s * (terms[4] + s * terms[7]));
    motion.z = s * (terms[2] + s * (terms[5] + s * terms[8]));
    motion.vx = terms[0] + s * (2 * terms[3] + 3 * s * terms[6]);
    motion.vy = terms[1] + s * (2 * terms[4] + 3 * s * terms[7]);
    motion.vz = terms[2] + s * (2 * terms[5] + 3 * s * terms[8]);
    return motion;
  }

  /** From s toward the parameter of the point that is nearest to a given one, to the second order. */
  stepToward(x: number, y: number, z: number, s: number): number {
    const here = this.move(HERE, s);
    const { vx, vy, vz } = here;
    const inverse = 1 / (vx * vx + vy * vy + vz * vz);
    const step = ((x - here.x) * vx + (y - here.y) * vy + (z - here.z) * vz) * inverse;
    const correction = (step * (this.bend(0, s) * vx + this.bend(1, s) * vy + this.bend(2, s) * vz) * inverse) / 2;
    if (!(Math.abs(step) < 0.5)) return s;
    return clamped(s + (Math.abs(correction) < 0.5 ? step * (1 - correction) : step));
  }

  /** One coordinate of the second derivative. */
  private bend(axis: number, s: number): number {
    return 2 * this.terms[3 + axis] + 6 * s * this.terms[6 + axis];
  }

  bendSize(s: number): number {
    return length(this.bend(0, s), this.bend(1, s), this.bend(2, s));
  }

  /** The size of the third derivative. */
  get jerk(): number {
    return 6 * length(this.terms[6], this.terms[7], this.terms[8]);
  }
}
