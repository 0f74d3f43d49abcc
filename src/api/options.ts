import type { Limits } from "../input/limits.js";
import type { DrawingOptions } from "../types/options.js";
import type { Box, Coordinate } from "../types/result.js";
import type { OptionNames } from "./unknown-options.js";

export interface Options extends DrawingOptions {
  /** Whether to include isolated real points. On by default for `implicit` and `intersection` only. */
  isolated?: boolean;
  /** Gives each singular point of a plane curve a vertex with its `singularity`. */
  classify?: boolean;
  /** Lists the places where the curve is within rounding of another topology. */
  nearMisses?: boolean;
  /** Adds to each edge cubic Béziers that are proved to lie within the tolerance of it. */
  fit?: "cubic";
  /** Vertices as decimal strings that are right to this many significant digits. All other coordinates are strings too. */
  digits?: number;
  /** Adds to each vertex its coordinates as roots of polynomials with whole coefficients. */
  algebraic?: boolean;
  /** Keeps only the part of the curve in this box. It stops at the walls in `endpoint` vertices. */
  clip?: Box<Coordinate>;
  /** Seconds after which the call throws an error with the code `timeout`. */
  timeout?: number;
  /** Raises or lowers the limits on input. */
  limits?: Partial<Limits>;
}

export const OPTION_NAMES: OptionNames<Options> = {
  exact: true,
  isolated: true,
  classify: true,
  nearMisses: true,
  clip: ["min", "max"],
  fit: true,
  digits: true,
  algebraic: true,
  tolerance: true,
  view: ["min", "max"],
  timeout: true,
  limits: true,
};
