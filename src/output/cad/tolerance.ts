import { Decimal, greatest } from "../exact/decimal.js";
import { frameOfBox } from "../picture/frame.js";
import { roughFrame } from "../picture/framing.js";
import { type Draw, sketchOf } from "../picture/shot.js";

/** A fit's own default serves while the bounds are at most this many times as wide as the interesting part. */
const ROOMY = 10;
/** A finer fit is still at least this share of the largest coordinate. */
const FINEST_FIT = 1e-8;

/** A tolerance that keeps the shape of a curve which is thin, or whose branches stop far out. Otherwise undefined. */
export function fitToleranceFor(draw: Draw): string | undefined {
  const result = draw({});
  // The second longest side, since a space curve that is nearly flat has no detail across its plane.
  const [, detail] = roughFrame(sketchOf(result)).size.toSorted((a, b) => b.compare(a));
  const whole = greatest(frameOfBox(result.bounds).size);
  const reach = greatest([...result.bounds.min, ...result.bounds.max].map((value) => Decimal.of(value).abs()));
  const power = Math.max(detail.magnitude() - 4, reach.times(FINEST_FIT).magnitude());
  return whole.over(detail) > ROOMY && power < whole.magnitude() - 4 ? `1e${power}` : undefined;
}
