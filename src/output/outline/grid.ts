import type { Real } from "../../algebra/real/real.js";
import { untilDecided } from "../../arithmetic/interval.js";
import type { Vector } from "../../curves/bezier/geometry/vector.js";
import type { XY } from "../../types/outline.js";

/** The decimals that an outline is written in. */
export class Grid {
  /** Bounds how far a written point is from the true one. */
  readonly error: number;
  /** The share of that which is due to doubles. */
  readonly rounding: number;
  /** Whether every number so far was written exactly. */
  isExact = true;
  private readonly scale: number;

  /** `magnitude` bounds the coordinates. Past 15 digits of it, numbers are just the nearest doubles. */
  constructor(places: number, magnitude: number) {
    const scale = Number(`1e${Math.max(places, 0)}`);
    this.scale = scale * magnitude < 1e15 && places <= 22 ? scale : 0;
    this.rounding = 4 * Number.EPSILON * magnitude;
    this.error = 1 / scale + this.rounding;
  }

  round(value: number): number {
    this.isExact = false;
    return this.scale === 0 ? value : Math.round(value * this.scale) / this.scale + 0;
  }

  /** The next number of the grid that is not greater. */
  floor(value: number): number {
    return this.scale === 0 ? value * (1 - 16 * Number.EPSILON) : Math.floor(value * this.scale) / this.scale;
  }

  /** A decimal, such as one of the input, stays as it is. */
  write(number: Real): number {
    const decimal = number.asDecimal();
    if (decimal !== undefined) {
      this.isExact &&= number.isShortDecimal();
      return decimal + 0;
    }
    if (this.scale > 0 && number.hi - number.lo <= this.error / 4) return this.round(number.approximate());
    return this.round(nearestTo(number, this.scale > 0 ? this.error / 4 : this.error * 2 ** -8));
  }

  point({ x, y }: Vector): XY {
    return [this.write(x), this.write(y)];
  }
}

/** A double within `error` of a number, but for its own last bit. */
export function nearestTo(number: Real, error: number): number {
  return untilDecided((precision) => {
    const enclosure = number.enclose(precision);
    return 2 ** enclosure.widthExponent() <= error ? enclosure.approximate() : undefined;
  });
}
