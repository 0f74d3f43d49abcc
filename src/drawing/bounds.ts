import { pointBeyond } from "../arithmetic/exact.js";
import { DOUBLE, Interval, untilDecided } from "../arithmetic/interval.js";
import type { Arrangement } from "../curves/radical/arcs/arrangement.js";
import type { Event, Layer } from "../curves/radical/arcs/event.js";
import { mapped } from "../support/lists.js";

/** One interval for each axis. */
export type Box = readonly Interval[];

/** Encloses a layer's point, in the frame. */
export function boxOf(event: Event, layer: Layer, dimension: number): Interval[] {
  const box = [event.position(0), event.position(1)];
  if (dimension === 3) box.push(layer.height());
  return box;
}

/** Boxes, in the job's coordinates, that the bounds must contain. An infinite limit is left undefined. */
function contents({ frame, arcs, events }: Arrangement): (Interval | undefined)[][] {
  const boxes: (Interval | undefined)[][] = [];
  for (const event of events) {
    for (const layer of event.layers) boxes.push(frame.boxToJob(boxOf(event, layer, frame.dimension)));
  }
  for (const { ends } of arcs) {
    for (const { knot } of ends) {
      if (!knot.isPole) continue;
      const limits = mapped(frame.jobKeys, (key) => knot.values[key]);
      const bounded = (limit: (typeof limits)[number]): Interval =>
        untilDecided((precision) => (limit.enclose(precision).isBounded() ? limit.enclose(precision) : undefined));
      boxes.push(mapped(limits, (limit) => (limit.infinite === 0 ? bounded(limit) : undefined)));
    }
  }
  return boxes;
}

/**
 * A box with short dyadic corners that has every event, every asymptote parallel to an axis and `view` strictly inside.
 * Each `attempt` gives other proportions.
 */
export function chooseBounds(arrangement: Arrangement, view: Box | undefined, attempt: number): Box {
  const { frame, events } = arrangement;
  const boxes = contents(arrangement);
  if (view !== undefined) boxes.push([...view]);
  const hulls = mapped(frame.jobKeys, (_, axis) => {
    const ranges = mapped(boxes, (box) => box[axis]).filter((range) => range !== undefined);
    const hull = ranges.reduce((a, b) => a.hull(b), ranges[0] ?? Interval.ZERO);
    return hull.coarse().isBounded() ? hull.withPrecision(DOUBLE) : hull;
  });
  const size = Math.max(...mapped(hulls, (hull) => hull.sizeExponent()));
  const widths = mapped(hulls, (hull) => hull.widthExponent());
  const widest = Math.max(...widths);
  // A single point has no scale of its own, and margins must be wide enough for doubles.
  const hasScale = (events.length > 1 || view !== undefined) && widest > size - 40;
  const least = hasScale ? widest - 4 : Math.max(size - 1, 1);
  return mapped(hulls, (hull, axis) => {
    const margin = Interval.dyadic(BigInt(16 + axis * (3 + 2 * attempt)), Math.max(widths[axis] - 2, least) - 5);
    return pointBeyond(hull.lower(), margin.neg(), 1, 1.125).hull(pointBeyond(hull.upper(), margin, 1, 1.125));
  });
}
