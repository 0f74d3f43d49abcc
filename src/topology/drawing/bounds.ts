import { exactCombination } from "../../arithmetic/exact.js";
import { DOUBLE, Interval, untilDecided } from "../../arithmetic/interval.js";
import type { Arrangement } from "../arrangement.js";
import type { Event, Layer } from "../event.js";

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
      const limits = frame.jobKeys.map((key) => knot.values[key]);
      const bounded = (limit: (typeof limits)[number]): Interval =>
        untilDecided((precision) => (limit.enclose(precision).isBounded() ? limit.enclose(precision) : undefined));
      boxes.push(limits.map((limit) => (limit.infinite === 0 ? bounded(limit) : undefined)));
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
  const hulls = frame.jobKeys.map((_, axis) => {
    const ranges = boxes.map((box) => box[axis]).filter((range) => range !== undefined);
    const hull = ranges.reduce((a, b) => a.hull(b), ranges[0] ?? Interval.ZERO);
    return hull.coarse().isBounded() ? hull.withPrecision(DOUBLE) : hull;
  });
  const size = Math.max(...hulls.map((hull) => hull.sizeExponent()));
  const widths = hulls.map((hull) => hull.widthExponent());
  const widest = Math.max(...widths);
  // A single point has no scale of its own, and margins must be wide enough for doubles.
  const hasScale = (events.length > 1 || view !== undefined) && widest > size - 40;
  const least = hasScale ? widest - 4 : Math.max(size - 1, 1);
  return hulls.map((hull, axis) => {
    const margin = Interval.dyadic(BigInt(16 + axis * (3 + 2 * attempt)), Math.max(widths[axis] - 2, least) - 5);
    const outward = (end: Interval, side: number): Interval =>
      exactCombination([1, side], [end, margin])
        .hull(exactCombination([1, 1.125 * side], [end, margin]))
        .simplest();
    return outward(hull.lower(), -1).hull(outward(hull.upper(), 1));
  });
}
