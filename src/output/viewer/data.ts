/** What an exported page tells its viewer. Points are in the local coordinates of a frame. */
import type { Sequel } from "../picture/shot.js";
import type { Vector } from "../picture/vector.js";

export interface Line {
  readonly colour: string;
  readonly points: readonly Vector[];
  /** What comes before its start, and after its end. */
  readonly sequels: readonly Sequel[];
}

/** Markup that stays the same size at any zoom. */
export interface Pin {
  readonly at: Vector;
  readonly svg: string;
}

/** Where a frame lies along an axis of the job, in decimals. */
export interface Axis {
  readonly centre: string;
  readonly size: string;
}

export interface View {
  readonly name: string;
  /** The lengths of the frame's sides. */
  readonly shape: Vector;
  /** None if the page shows no axes. */
  readonly axes: readonly Axis[];
  readonly lines: readonly Line[];
  readonly guides: readonly (readonly Vector[])[];
  readonly pins: readonly Pin[];
  /** The most by which the lines may miss the curve. */
  readonly error: number;
}

export interface Pen {
  /** In pixels. */
  readonly lineWidth: number;
  /** How many times as large as usual arrows and gaps are. */
  readonly weight: number;
}

export interface PageData {
  readonly views: readonly View[];
  readonly pen: Pen;
  /** In degrees. */
  readonly azimuth: number;
  readonly elevation: number;
}

/** The width and the height, in local units, of the least viewer for a frame. In space that has room to turn. */
export function extentOf(shape: Vector): Vector {
  const diameter = Math.hypot(...shape);
  return (shape.length === 3 ? [diameter, diameter] : shape).map((length) => length / 0.94);
}
