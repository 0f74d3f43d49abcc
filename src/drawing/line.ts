import { exactCombination } from "../arithmetic/exact.js";
import { byLowerEnd, Interval } from "../arithmetic/interval.js";
import type { Arc } from "../curves/radical/arcs/arc.js";
import type { Event, Layer } from "../curves/radical/arcs/event.js";
import type { Segment } from "../curves/radical/arcs/segment.js";
import type { Frame } from "../space/frame.js";
import { mapped } from "../support/lists.js";
import { type Box, boxOf } from "./bounds.js";
import { Exit, isInside } from "./exit.js";
import type { Tolerance } from "./tolerance.js";

/**
 * The drawing has all its points on a few vertical lines of the frame, in the order that the curve has there. Between
 * two lines no shadows meet, so straight pieces that keep that order are isotopic to the arcs.
 */

/** An exact point of the drawing. */
export interface Dot {
  readonly frame: readonly Interval[];
  readonly job: readonly Interval[];
  readonly layer: Layer | undefined;
}

/** Where an arc is drawn on a line. */
export interface Stop {
  readonly dot: Dot;
  /** Holds the arc's points over the line, and over the events that stand on it. */
  readonly segment: Segment;
  /** With a tolerance: holds those points and the dot. */
  readonly box: Box;
}

export interface Line {
  readonly x: Interval;
  /** Holds `x` and the true abscissae of the events on the line. */
  readonly span: Interval;
  /** The points of the shadow from bottom to top, each with its dots from low to high. */
  readonly columns: readonly (readonly Dot[])[];
  readonly stops: ReadonlyMap<Arc, Stop>;
}

export interface Canvas {
  readonly frame: Frame;
  readonly bounds: Box;
  readonly tolerance: Tolerance | undefined;
}

/** An event or a passing arc, with the heights that it takes up over the span of a line. */
interface Item {
  readonly event: Event | undefined;
  /** The arcs whose heights count. */
  readonly arcs: readonly Arc[];
  /** The heights of the event itself. */
  readonly own: Interval | undefined;
  dots: Dot[];
  range: Interval;
}

/** A point of a bounded interval: a double if one can be found, and `wish` if that will do. */
function pick(range: Interval, wish = range.plainest()): Interval {
  const point = Interval.point(wish);
  return Number.isFinite(wish) && point.overlaps(range) ? point : range.simplest();
}

/** The contract allows 1e-12 of the size or of 1. Half of that on each axis leaves room for rounding to doubles. */
const VERTEX_ERROR = 5e-13;

/** A point that is known to be near the origin, but not at it, also gets 8 right digits. */
export function isAccurate(box: Box, frame: Frame): boolean {
  const job = frame.boxToJob(box);
  const size = Math.max(...mapped(job, (range) => Math.max(range.lo, -range.hi)));
  const allowed = VERTEX_ERROR * (size > 1e-250 && size < 1e-4 ? 1e4 * size : Math.max(size, 1));
  if (size < 1e300 && job.every((range) => range.hi - range.lo <= allowed)) return true;
  if (size < 1e300 && !frame.isSheared) return false;
  // Doubles overflow, or a steep shear's own rounding may be what fails. 2^-44 of a size exponent is below the bound.
  const precision = Math.max(112, ...mapped(box, (range) => range.precision));
  const fine = frame.boxToJob(mapped(box, (range) => range.withPrecision(precision)));
  if (size < 1e300) return fine.every((range) => range.width().hi <= allowed);
  const exponent = Math.max(...mapped(fine, (range) => range.sizeExponent())) - 44;
  return fine.every((range) => range.widthExponent() <= exponent);
}

/** Builds one line for events whose abscissae all lie in `span`, or for none. */
export class LineBuilder {
  private readonly x: Interval;
  private readonly boxes = new Map<Arc, Box>();
  private isStuck = false;

  /** `probes` may hold a segment for an arc that keeps its points over `span`. It is updated. */
  constructor(
    private readonly canvas: Canvas,
    private readonly span: Interval,
    private readonly events: readonly Event[],
    private readonly probes: Map<Arc, Segment>,
  ) {
    const { frame } = canvas;
    const side = events.find((event) => event instanceof Exit && frame.jobKeys[event.axis] === 0);
    this.x = side === undefined ? pick(span) : side.position(0);
  }

  /** Undefined if the events are not known well enough. Without events there always is a line. */
  build(passing: readonly Arc[]): Line | undefined {
    const items: Item[] = [];
    for (const event of this.events) {
      const item = this.itemOf(event);
      if (item === undefined) return undefined;
      items.push(item);
    }
    for (const arc of passing)
      items.push({ event: undefined, arcs: [arc], own: undefined, dots: [], range: Interval.WHOLE });
    for (const item of items) {
      if (!item.arcs.every((arc) => this.prepare(arc, item))) return undefined;
      this.measure(item);
    }
    while (!this.isInOrder(items) || !this.placePassing(items)) if (this.isStuck) return undefined;
    const stops = new Map<Arc, Stop>();
    for (const { dots, arcs } of items) {
      for (const dot of dots) {
        for (const arc of dot.layer?.arcs ?? arcs) {
          stops.set(arc, { dot, segment: this.probe(arc), box: this.boxes.get(arc) ?? [] });
        }
      }
    }
    return { x: this.x, span: this.span, columns: mapped(items, ({ dots }) => dots), stops };
  }

  private probe(arc: Arc): Segment {
    let segment = this.probes.get(arc);
    if (segment === undefined) {
      segment = arc.whole.knownToward(this.span);
      this.probes.set(arc, segment);
    }
    return segment;
  }

  /** False if the probe is hardly wider than the span, so that only better events can help. */
  private narrow(arc: Arc): boolean {
    const segment = this.probe(arc);
    if (segment.range(0).widthExponent() < this.span.widthExponent() + 4) return false;
    this.probes.set(arc, segment.toward(0, this.span).knownToward(this.span));
    return true;
  }

  /** Narrows a probe until it is bounded, and as small as a tolerance asks. */
  private prepare(arc: Arc, { dots }: Item): boolean {
    const { frame, tolerance } = this.canvas;
    const dot = dots.find(({ layer }) => layer?.arcs.includes(arc));
    for (;;) {
      const segment = this.probe(arc);
      let box = mapped(frame.rows, (_, key) => segment.range(key));
      if (box.every((range) => range.isBounded())) {
        if (tolerance === undefined) return true;
        box = mapped(box, (range, key) => range.hull(key === 0 ? this.span : (dot?.frame[key] ?? range)));
        this.boxes.set(arc, box);
        if (tolerance.accepts(box)) return true;
      }
      if (!this.narrow(arc)) return false;
    }
  }

  private measure(item: Item): void {
    let range = item.own;
    for (const arc of item.arcs) range = range?.hull(this.probe(arc).range(1)) ?? this.probe(arc).range(1);
    item.range = range as Interval;
  }

  /** Sorts the items, and narrows the taller of any two neighbours that overlap. */
  private isInOrder(items: Item[]): boolean {
    items.sort((a, b) => byLowerEnd(a.range, b.range));
    let isApart = true;
    for (let i = 1; i < items.length && !this.isStuck; i++) {
      const [below, above] = [items[i - 1], items[i]];
      if (below.range.isBelow(above.range)) continue;
      isApart = false;
      this.shrink(below.range.widthExponent() > above.range.widthExponent() ? below : above);
    }
    return isApart;
  }

  /** Narrows the tallest of an item's arcs, unless the event's own error is what makes it tall. */
  private shrink(item: Item): void {
    const height = (arc: Arc): number => this.probe(arc).range(1).widthExponent();
    const tallest = item.arcs.reduce((a, b) => (height(b) > height(a) ? b : a), item.arcs[0]);
    const mayHelp = tallest !== undefined && (item.own === undefined || height(tallest) > item.own.widthExponent());
    if (mayHelp && this.narrow(tallest)) this.measure(item);
    else this.isStuck = true;
  }

  /** Gives each passing arc its dot, near its chord. False if one had to be narrowed to lie inside the bounds. */
  private placePassing(items: readonly Item[]): boolean {
    const { frame, bounds } = this.canvas;
    for (const item of items) {
      if (item.event !== undefined) continue;
      const [arc] = item.arcs;
      const { left, right } = this.probe(arc);
      const along = (key: number, fraction: number): number =>
        left.value(key).approximate() * (1 - fraction) + right.value(key).approximate() * fraction;
      const fraction = (this.x.approximate() - along(0, 0)) / (along(0, 1) - along(0, 0));
      const range = (key: number): Interval =>
        this.probe(arc)
          .range(key)
          .intersect(this.boxes.get(arc)?.[key] ?? Interval.WHOLE);
      const point = mapped(frame.rows, (_, key) => (key === 0 ? this.x : pick(range(key), along(key, fraction))));

      const job = frame.toJob(point);
      item.dots = [{ frame: point, job, layer: undefined }];
      if (job.every((coordinate, axis) => isInside(coordinate, bounds[axis]))) continue;
      this.isStuck = !this.narrow(arc);
      this.measure(item);
      return false;
    }
    return true;
  }

  /**
   * An event is drawn on the line, though it may lie anywhere in the span. If it shares the line with others, its arcs
   * pass above or below those within the span, so their heights there count as its own.
   */
  private itemOf(event: Event): Item | undefined {
    const { frame, bounds, tolerance } = this.canvas;
    const dots: Dot[] = [];
    let own = event.position(1);
    for (const layer of event.layers) {
      const known = boxOf(event, layer, frame.dimension);
      if (!known.every((range) => range.isBounded())) return undefined;
      const dot = this.dotOf(event, layer, known);
      const box = mapped(known, (range, key) => range.hull(dot.frame[key]));
      const isEnd = (axis: number): boolean => event instanceof Exit && event.axis === axis;
      if (!dot.job.every((coordinate, axis) => isEnd(axis) || isInside(coordinate, bounds[axis]))) return undefined;
      if (layer.tags !== undefined && !isAccurate(box, frame)) return undefined;
      if (layer.arcs.length === 0 && tolerance?.accepts(box) === false) return undefined;
      if (dots.length > 0 && !dots[dots.length - 1].frame[2].isBelow(dot.frame[2])) return undefined;
      dots.push(dot);
      own = own.hull(box[1]);
    }
    const arcs = this.events.length > 1 || tolerance !== undefined ? event.layers.flatMap((layer) => layer.arcs) : [];
    return { event, arcs, own, dots, range: own };
  }

  private dotOf(event: Event, layer: Layer, box: Box): Dot {
    const { frame } = this.canvas;
    const point = mapped(box, (range, key) => (key === 0 ? this.x : pick(range)));
    const job = frame.toJob(point);
    if (!(event instanceof Exit) || !frame.isSheared) return { frame: point, job, layer };
    // Put the end on its face exactly, and move it within the face back onto the line.
    job[event.axis] = event.bound;
    const free = event.axis === 0 ? 1 : 0;
    const step = 1 / frame.rows[0][free];
    job[free] = exactCombination([1, step, -step], [job[free], this.x, frame.fromJob(job)[0]]);
    return { frame: frame.fromJob(job), job, layer };
  }
}
