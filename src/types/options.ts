import type { Box, Coordinate } from "./result.js";

/** The options that concern the drawing alone. */
export interface DrawingOptions {
  /** Coordinates as decimal strings, with as many digits as the drawing needs. */
  exact?: boolean;
  /**
   * Inside the bounds, the drawing and the curve lie within this distance of each other.
   * With one for each axis, they lie within distance 1 when each axis is measured in its own tolerance.
   */
  tolerance?: Coordinate | readonly Coordinate[];
  /** A window that the bounds must contain. The tolerance then holds inside it, and the rest stays coarse. */
  view?: Box<Coordinate>;
}
