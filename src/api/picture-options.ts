import { DEFAULT_STYLE, type Style } from "../output/picture/style.js";
import type { DrawingOptions } from "../types/options.js";
import { optionError } from "./check-options.js";
import type { OptionNames } from "./unknown-options.js";

export interface PictureOptions extends Pick<DrawingOptions, "tolerance" | "view"> {
  /** In the plane, an evenly spread drawing of the same isotopy class in place of the true geometry. */
  schematic?: boolean;
  /** Puts the Weierstrass curve beside its image, with matching edges. */
  withWeierstrass?: boolean;
  /** The longer side of the main frame, in pixels. By default 520. */
  size?: number;
  /** Such as `"#0072b2"`: one for each component in turn, or for each of several curves. */
  colors?: readonly string[];
  /** In pixels. By default 1.8. */
  lineWidth?: number;
  /** Whether singular points and endpoints are marked. This and the next four are on by default. */
  marks?: boolean;
  /** The heading and the notes. A note that an axis is stretched always stays. */
  labels?: boolean;
  legend?: boolean;
  axes?: boolean;
  /** The base of an offset or of a grown shape, and a bisector's two curves. */
  guides?: boolean;
  /** In the plane, where y points. By default down if a job is a `path`, as in SVG, and otherwise up. */
  yAxis?: "up" | "down";
  /** In space, in degrees: the eye's angle from the x axis toward the y axis, and above their plane. */
  viewpoint?: { azimuth: number; elevation: number };
}

const SWITCHES = ["marks", "labels", "legend", "axes", "guides"] as const;
export const STYLE_NAMES = ["size", "colors", "lineWidth", ...SWITCHES, "yAxis", "viewpoint"] as const;

export const PICTURE_NAMES: OptionNames<PictureOptions> = {
  tolerance: true,
  view: ["min", "max"],
  schematic: true,
  withWeierstrass: true,
  size: true,
  colors: true,
  lineWidth: true,
  marks: true,
  labels: true,
  legend: true,
  axes: true,
  guides: true,
  yAxis: true,
  viewpoint: ["azimuth", "elevation"],
};

function numberIn(value: unknown, least: number, most: number, field: string): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  throw optionError(field, `expected a number from ${least} to ${most}`);
}

function coloursOf(colors: unknown): string[] {
  const isColour = (one: unknown): boolean => typeof one === "string" && /^#([\da-f]{3}){1,2}$/i.test(one);
  if (!Array.isArray(colors) || colors.length === 0 || !colors.every(isColour))
    throw optionError("colors", 'expected a list of hexadecimal colours, such as "#0072b2"');
  return colors.map((one: string) => (one.length === 4 ? one.replace(/\w/g, "$&$&") : one).toLowerCase());
}

export function styleOf(options: PictureOptions): Style {
  const {
    size = DEFAULT_STYLE.size,
    lineWidth = DEFAULT_STYLE.lineWidth,
    colors = DEFAULT_STYLE.colours,
    yAxis = "up",
    viewpoint,
  } = options;
  if (yAxis !== "up" && yAxis !== "down") throw optionError("yAxis", 'expected "up" or "down"');
  const style: Style = {
    ...DEFAULT_STYLE,
    size: numberIn(size, 100, 10_000, "size"),
    isSized: options.size !== undefined,
    isYDown: yAxis === "down",
    lineWidth: numberIn(lineWidth, 0.1, 50, "lineWidth"),
    colours: coloursOf(colors),
  };
  for (const name of SWITCHES) {
    const { [name]: value = true } = options;
    if (typeof value !== "boolean") throw optionError(name, "expected true or false");
    style[name] = value;
  }
  if (viewpoint === undefined) return style;
  const azimuth = numberIn(viewpoint?.azimuth, -360, 360, "viewpoint.azimuth");
  return { ...style, viewpoint: [azimuth, numberIn(viewpoint.elevation, -90, 90, "viewpoint.elevation")] };
}
