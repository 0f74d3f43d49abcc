/** What the playground needs beyond the public interface. It is not published, and may change at any time. */

export type { MultiPolynomial } from "./algebra/multivariate/multivariate.js";
export { drawerOf } from "./api/drawer.js";
export { inspect } from "./api/inspect.js";
export { abs } from "./arithmetic/integer.js";
export type { Rational } from "./arithmetic/rational.js";
export { decodeText } from "./input/decode.js";
export type { Fraction } from "./input/exact.js";
export { fieldOffsets, looksLikeJson } from "./input/json.js";
export { DEFAULT_LIMITS } from "./input/limits.js";
export type { Scenery, ShownSurface } from "./kinds/scenery.js";
export { Decimal } from "./output/exact/decimal.js";
export { cameraAt, clearestCamera, PLANE_CAMERA } from "./output/picture/camera.js";
export { boxAround, cornersOf, type Frame, unitsOf } from "./output/picture/frame.js";
export { defaultFraming } from "./output/picture/framing.js";
export { colourOf, markShape, type Shape } from "./output/picture/scene.js";
export { type Draw, shotOf, sketchOf } from "./output/picture/shot.js";
export { ticksFor } from "./output/picture/ticks.js";
export { between, distance, dot, spanOf, type Vector } from "./output/picture/vector.js";
export { heightAt } from "./output/picture/weierstrass.js";
export { MARK_NAMES, type MarkKind, markOf } from "./output/strands.js";
export { summarize } from "./output/summary.js";
