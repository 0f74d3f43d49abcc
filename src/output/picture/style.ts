import { CURVE_WIDTH, PALETTE } from "./scene.js";

/** How a picture looks. Lengths are pixels. */
export interface Style {
  /** The longer side of the main panel. */
  size: number;
  colours: readonly string[];
  lineWidth: number;
  marks: boolean;
  labels: boolean;
  legend: boolean;
  axes: boolean;
  guides: boolean;
  viewpoint?: readonly [azimuth: number, elevation: number];
}

export const DEFAULT_STYLE: Style = {
  size: 520,
  colours: PALETTE,
  lineWidth: CURVE_WIDTH,
  marks: true,
  labels: true,
  legend: true,
  axes: true,
  guides: true,
};
