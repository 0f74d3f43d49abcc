import type { Coordinate, Result } from "../../../src/index.js";
import {
  boxAround,
  clearestCamera,
  cornersOf,
  Decimal,
  type Draw,
  defaultFraming,
  drawerOf,
  type Frame,
  type Scenery,
  shotOf,
  sketchOf,
  unitsOf,
} from "../../../src/internal.js";
import type { Turn } from "../link.js";
import { type Size, USUAL_TURN, visibleReach } from "../screen.js";
import { GREATEST_RADIUS, LEAST_RADIUS, type Viewport } from "../viewport.js";
import { forGuides, landmarksOf } from "./guides.js";

/** Framing draws the curve several times. After this long it makes do with the last drawing. */
const FRAMING_MS = 1500;
/** Room around the frame, by dimension. In the plane the labels lie inside the view. */
const MARGINS: Readonly<Record<number, number>> = { 2: 1.14, 3: 1.02 };
/** From straight above, space looks flat and cannot be tilted further. */
const STEEPEST = 75;

/** The least viewport that shows `frame`, with each axis in the given unit. */
function viewportOf({ centre, size }: Pick<Frame, "centre" | "size">, units: Decimal[], reach: number[]): Viewport {
  const scale = Math.max(
    ...size.map((length, axis) => (MARGINS[size.length] * length.over(units[axis])) / 2 / reach[axis]),
  );
  // Units that differ only by their rounding must give equal radii.
  const stretches = units.map((unit) => Number(unit.over(units[0]).toPrecision(2)));
  const radius = stretches.map((stretch) => units[0].times(scale).significant(3).times(stretch).toNumber());
  return {
    centre: centre.map((value, axis) => String(value.roundedTo(size[axis].magnitude() - 2))),
    radius: radius.map((length) => Math.min(GREATEST_RADIUS, Math.max(LEAST_RADIUS, length))),
  };
}

/** The view in which the exported pictures show a curve, widened to what it is built from, and to `marks`. */
export function usualView(
  drawer: Draw,
  scenery: Scenery | undefined,
  size: Size,
  marks: number[][] = [],
): { viewport: Viewport; turn: Turn } {
  const start = performance.now();
  let last: Result<Coordinate> | undefined;
  const draw: Draw = (detail) => {
    if (!last || performance.now() - start < FRAMING_MS) last = drawer(detail);
    return last;
  };
  const { main } = defaultFraming(draw);
  const result = last as Result<Coordinate>;
  const reach = visibleReach(size, result.dimension);

  const { azimuth, elevation } = clearestCamera(shotOf(sketchOf(result), main));
  // Surfaces are about to slide, so what suits their present curve matters less than seeing them from the side.
  const turn: Turn = scenery?.quadrics?.length
    ? USUAL_TURN
    : [azimuth, Math.max(-STEEPEST, Math.min(STEEPEST, elevation))];
  if (scenery === undefined) {
    return { viewport: viewportOf(main, unitsOf(main), reach), turn };
  }
  // The other kinds are about distances and shapes, which a stretched axis would belie.
  const centre = main.centre.map((value) => value.toNumber());
  const landmarks = [...landmarksOf(scenery, centre), ...marks].map((point) => point.map(Decimal.of));
  const guides = forGuides(scenery, (job) => cornersOf(defaultFraming(drawerOf(job, { isolated: false })).main));
  const box = boxAround([...cornersOf(main), ...landmarks, ...guides]);
  const units = reach.map(() => unitsOf(main)[0]);
  return { viewport: viewportOf(box, units, reach), turn };
}
