import type { MultiPolynomial } from "../../algebra/multivariate/multivariate.js";
import type { Interval } from "../../arithmetic/interval.js";
import type { Frame } from "../../space/frame.js";
import type { PartSummary } from "../../types/result.js";

/** Two surfaces whose common points lie in a known box. Where their curve is smooth, it is traced without algebra. */
export interface BoundedPair {
  /** Polynomials in x, y and z. */
  readonly surfaces: readonly MultiPolynomial[];
  readonly box: readonly Interval[];
  /** Whether a loop needs exact work all the same. `points` encloses the job's coordinates of two of its points. */
  needsAlgebra(points: (precision: number) => Interval[][]): boolean;
  /** The curve as a part whose t and s are the first two coordinates of a frame. */
  describe(frame: Frame): PartSummary;
}

/** Thrown where enclosures in doubles do not prove what tracing needs. The exact method then takes over. */
export class Untraceable extends Error {}
