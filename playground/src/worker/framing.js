import { topology } from "../../../src/index.js";
import { Decimal } from "../../../src/output/exact/decimal.js";
import { clearestCamera } from "../../../src/output/picture/camera.js";
import { boxAround, cornersOf, unitsOf } from "../../../src/output/picture/frame.js";
import { defaultFraming } from "../../../src/output/picture/framing.js";
import { shotOf, sketchOf } from "../../../src/output/picture/shot.js";
import { USUAL_TURN, visibleReach } from "../screen.js";
import { GREATEST_RADIUS, LEAST_RADIUS } from "../viewport.js";
import { landmarksOf } from "./guides.js";

/** Framing draws the curve several times. After this long it makes do with the last drawing. */
const FRAMING_MS = 1500;
/** Room around the frame: in the plane for the labels, and in space between a surface and the box. */
const MARGIN = 1.08;
/** The least viewport that shows `frame`, with each axis in the given unit. */
function viewportOf({ centre, size }, units, reach) {
  const scale = Math.max(...size.map((length, axis) => (MARGIN * length.over(units[axis])) / 2 / reach[axis]));
  const radius = units.map((unit) => unit.times(scale).significant(3).toNumber());
  return {
    centre: centre.map((value, axis) => String(value.roundedTo(size[axis].magnitude() - 2))),
    radius: radius.map((length) => Math.min(GREATEST_RADIUS, Math.max(LEAST_RADIUS, length))),
  };
}
/** The view in which the exported pictures show a curve, widened to its control points and its closed surfaces. */
export function usualView(job, problem, { isolated, size }) {
  const start = performance.now();
  let last;
  const draw = (detail) => {
    if (!last || performance.now() - start < FRAMING_MS) last = topology(job, { isolated, exact: true, ...detail });
    return last;
  };
  const { main } = defaultFraming(draw);
  const result = last;
  const reach = visibleReach(size, result.dimension);
  if (problem.kind === "curve" || problem.kind === "implicit") {
    const { azimuth, elevation } = clearestCamera(shotOf(sketchOf(result), main));
    return { viewport: viewportOf(main, unitsOf(main), reach), turn: [azimuth, elevation] };
  }
  // The other kinds are about distances and shapes, which a stretched axis would belie.
  const landmarks = landmarksOf(problem).map((point) => point.map(Decimal.of));
  const box = boxAround([...cornersOf(main), ...landmarks]);
  const units = reach.map(() => unitsOf(main)[0]);
  return { viewport: viewportOf(box, units, reach), turn: USUAL_TURN };
}
