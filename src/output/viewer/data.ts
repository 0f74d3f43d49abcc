/** What an exported page tells its viewer. Points are in the local coordinates of a frame. */

export type Point = readonly number[];

export interface Line {
  readonly colour: string;
  readonly points: readonly Point[];
  /** Whether the line runs on to infinity at its start, and at its end. */
  readonly arrows: readonly boolean[];
}

/** Markup that stays the same size at any zoom. */
export interface Pin {
  readonly at: Point;
  readonly svg: string;
}

export interface GridAxis {
  readonly title: string;
  readonly marks: readonly { readonly at: number; readonly text: string; readonly isZero: boolean }[];
}

export interface View {
  readonly name: string;
  /** The lengths of the frame's sides. */
  readonly shape: Point;
  readonly grid: readonly GridAxis[];
  readonly lines: readonly Line[];
  readonly pins: readonly Pin[];
  /** The most by which the lines may miss the curve. */
  readonly error: number;
}

export interface PageData {
  readonly views: readonly View[];
  /** In degrees. */
  readonly azimuth: number;
  readonly elevation: number;
}
