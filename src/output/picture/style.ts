import { CURVE_WIDTH, PALETTE } from "./scene.js";

/** How a picture looks. Lengths are pixels. */
export interface Style {
  /** The longer side of the main panel. */
  size: number;
  /** Whether the size was asked for. If not, the viewer of a page fills its window. */
  isSized: boolean;
  colours: readonly string[];
  lineWidth: number;
  marks: boolean;
  labels: boolean;
  legend: boolean;
  axes: boolean;
  guides: boolean;
  /** In the plane, as in SVG. */
  isYDown: boolean;
  viewpoint?: readonly [azimuth: number, elevation: number];
}

export const DEFAULT_STYLE: Style = {
  size: 520,
  isSized: false,
  colours: PALETTE,
  lineWidth: CURVE_WIDTH,
  marks: true,
  labels: true,
  legend: true,
  axes: true,
  guides: true,
  isYDown: false,
};

/** The colour of a component, an edge or a curve. */
export function colourIn({ colours }: Style, index: number): string {
  return colours[index % colours.length];
}

/** How many times as large as usual marks, arrows and gaps must be, to show beside a thick line. */
export function weightOf({ lineWidth }: Style): number {
  return Math.max(1, 1 + (lineWidth - CURVE_WIDTH) / 4);
}
