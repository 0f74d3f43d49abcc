import type { Limits } from "../input/limits.js";
import type { Box, Coordinate } from "../types/result.js";

export interface Options {
  /** Coordinates as decimal strings, with as many digits as the drawing needs. */
  exact?: boolean;
  /** Whether to include isolated real points. On by default for `implicit` and `intersection` only. */
  isolated?: boolean;
  /**
   * Inside the bounds, the drawing and the curve lie within this distance of each other.
   * With one for each axis, they lie within distance 1 when each axis is measured in its own tolerance.
   */
  tolerance?: Coordinate | readonly Coordinate[];
  /** A window that the bounds must contain. The tolerance then holds inside it, and the rest stays coarse. */
  view?: Box<Coordinate>;
  /** Seconds after which the call throws an error with the code `timeout`. */
  timeout?: number;
  /** Raises or lowers the limits on input. */
  limits?: Partial<Limits>;
}
