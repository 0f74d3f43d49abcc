import type { Limits } from "../input/limits.js";
import type { DrawingOptions } from "../types/options.js";
import type { OptionNames } from "./unknown-options.js";

export interface Options extends DrawingOptions {
  /** Whether to include isolated real points. On by default for `implicit` and `intersection` only. */
  isolated?: boolean;
  /** Gives each singular point of a plane curve a vertex with its `singularity`. */
  classify?: boolean;
  /** Lists the places where the curve is within rounding of another topology. */
  nearMisses?: boolean;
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
  tolerance: true,
  view: ["min", "max"],
  timeout: true,
  limits: true,
};
