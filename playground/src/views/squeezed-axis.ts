import { type GridLine, scaleOf } from "./axes.js";

/** The width of the strip at each end of an axis that holds all the rest of the line. */
export const MARGIN_PIXELS = 20;
/** Infinity lies this far inside the view, so that a mark there shows whole. */
const EDGE_PIXELS = 5;

/** An axis that is linear over centre ± radius and squeezes the rest, up to infinity, into its two margins. */
export class SqueezedAxis {
  private readonly half: number;

  /** `direction` is −1 for an axis that runs up the screen. */
  constructor(
    readonly centre: number,
    readonly radius: number,
    private readonly length: number,
    private readonly direction: 1 | -1,
  ) {
    this.half = Math.max(1, length / 2 - MARGIN_PIXELS - EDGE_PIXELS);
  }

  toPixel(value: number): number {
    const linear = (Math.abs(value - this.centre) / this.radius) * this.half;
    const beyond = Math.max(0, linear - this.half);
    const offset = Math.min(linear, this.half) + MARGIN_PIXELS * (1 - 1 / (1 + beyond / MARGIN_PIXELS));
    return this.length / 2 + this.direction * Math.sign(value - this.centre) * offset;
  }

  fromPixel(pixel: number): number {
    const offset = Math.abs(pixel - this.length / 2);
    const squeezed = Math.min(1, Math.max(0, offset - this.half) / MARGIN_PIXELS);
    const linear = Math.min(offset, this.half) + MARGIN_PIXELS * (1 / (1 - squeezed) - 1);
    return this.centre + (this.direction * Math.sign(pixel - this.length / 2) * linear * this.radius) / this.half;
  }

  /** The width of the two shaded strips, and of the edge outside them. */
  get margin(): number {
    return this.length / 2 - this.half;
  }

  /** The grid, and the axis's name less the value from which its labels count. */
  grid(name: string, spacing: number): { lines: GridLine[]; title: string } {
    const { ticks, title } = scaleOf(name, this.centre, this.radius, 1, (2 * this.half) / spacing);
    const lines = ticks.map(({ at, label }) => ({ pixel: this.length / 2 + this.direction * at * this.half, label }));
    return { lines, title };
  }
}
