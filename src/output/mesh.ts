import type { Options } from "../options.js";
import type { Coordinate, Result } from "../result.js";
import { greatest } from "./exact/decimal.js";
import { frameOfBox } from "./picture/frame.js";
import { defaultFraming } from "./picture/framing.js";
import type { Draw } from "./picture/shot.js";

/** The tolerance is this share of the interesting part, but not less than the second share of all that is drawn. */
const SHARE = 1 / 2000;
const SHARE_OF_BOUNDS = 1 / 100_000;

/** A tolerance at which polylines for a modelling program look smooth. */
export function meshTolerance(draw: Draw, view: Options["view"]): Coordinate {
  const { bounds }: Result<Coordinate> = draw({ view });
  const fine = greatest((view ? frameOfBox(view) : defaultFraming(draw).main).size).times(SHARE);
  const affordable = greatest(frameOfBox(bounds).size).times(SHARE_OF_BOUNDS);
  return String((view ? fine : greatest([fine, affordable])).significant(1));
}
