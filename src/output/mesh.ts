import type { DrawingOptions } from "../types/options.js";
import type { Coordinate, Result } from "../types/result.js";
import { Decimal, greatest } from "./exact/decimal.js";
import { writeObj } from "./formats/obj.js";
import { frameOfBox } from "./picture/frame.js";
import { defaultFraming } from "./picture/framing.js";
import type { Draw } from "./picture/shot.js";

/** The tolerance is this share of the interesting part, but not less than the second share of all that is drawn. */
const SHARE = 1 / 2000;
const SHARE_OF_BOUNDS = 1 / 100_000;

/** A tolerance at which polylines look smooth in a modelling program. */
function toleranceFor(draw: Draw, view: DrawingOptions["view"]): Coordinate {
  const { bounds } = draw({ view });
  const fine = greatest((view ? frameOfBox(view) : defaultFraming(draw).main).size).times(SHARE);
  const affordable = greatest(frameOfBox(bounds).size).times(SHARE_OF_BOUNDS);
  return String((view ? fine : greatest([fine, affordable])).significant(1));
}

/** The whole drawing as an OBJ file, with all the digits that keep it isotopic to the curve. */
export function meshOf(draw: Draw, { view, tolerance = toleranceFor(draw, view) }: DrawingOptions): string {
  const result: Result<Coordinate> = draw({ view, tolerance });
  const distance = greatest([tolerance].flat().map(Decimal.of)).significant(6);
  return writeObj(result, `Within ${distance} of the curve${view ? " inside the view" : ""}.`);
}
