import { Interval } from "../../arithmetic/interval.js";
import type { Arc } from "../arc.js";
import type { Event, Layer } from "../event.js";
import type { Frame } from "../frame.js";
import { preimageInside } from "../preimage.js";
import type { Sample } from "../sample.js";
import type { Segment } from "../segment.js";
import type { Box } from "./bounds.js";

/** The point at which the job's coordinate `axis` reaches `bound` along an unbounded arc. */
export class Exit implements Event {
  readonly layers: readonly Layer[];
  private segment: Segment;
  private readonly known: Interval[] = [];

  constructor(
    readonly arc: Arc,
    readonly axis: number,
    readonly bound: Interval,
    private readonly key: number,
  ) {
    this.segment = arc.whole;
    do this.refine();
    while (!this.segment.left.isFinite() || !this.segment.right.isFinite());
    let shown: Sample | undefined;
    const sample = (): Sample => (shown ??= this.segment.estimate(key, bound));
    const layer: Layer = {
      arcs: [arc],
      tags: ["end"],
      height: () => this.position(2),
      parameters: () => [preimageInside(sample())],
      parameterOn: () => sample().t.approximate(),
    };
    this.layers = [layer];
  }

  /** For any of the track's functions. */
  position(key: number): Interval {
    if (key === this.key) return this.bound;
    let range = this.segment.range(key);
    while (!range.isBounded()) {
      for (const end of [this.segment.left, this.segment.right]) end.sharpen();
      range = this.segment.range(key);
    }
    this.known[key] = range.intersect(this.known[key] ?? Interval.WHOLE);
    return this.known[key];
  }

  get gainedBits(): number {
    return this.segment.depth;
  }

  refine(): void {
    this.segment = this.segment.toward(this.key, this.bound);
  }
}

/** Bits after which an exit is taken to be at an edge of the box, and another box is tried. */
const PATIENCE = 40;

export function isInside(range: Interval, bounds: Interval): boolean {
  if (bounds.fine === undefined && bounds.lo < range.lo && range.hi < bounds.hi) return true;
  return bounds.lower().isBelow(range) && range.isBelow(bounds.upper());
}

/**
 * Where an arc leaves the bounds. It is monotone in each of the job's coordinates, so it does so once, and that is at
 * the face which it reaches while its other coordinates are still inside. Undefined if no face is proved.
 */
export function exitOf(arc: Arc, frame: Frame, bounds: Box, attempt: number): Exit | undefined {
  const { values } = arc.ends[arc.ends[0].knot.isPole ? 0 : 1].knot;
  const { jobKeys } = frame;
  let candidates = jobKeys.flatMap((key, axis) => {
    const { infinite } = values[key];
    return infinite === 0 ? [] : [new Exit(arc, axis, infinite < 0 ? bounds[axis].lower() : bounds[axis].upper(), key)];
  });
  for (;;) {
    candidates = candidates.filter((exit) => jobKeys.every((key, axis) => exit.position(key).overlaps(bounds[axis])));
    const found = candidates.find((exit) =>
      jobKeys.every((key, axis) => axis === exit.axis || isInside(exit.position(key), bounds[axis])),
    );
    if (found !== undefined) return found;
    if (candidates.every((exit) => exit.gainedBits > PATIENCE * (attempt + 1))) return undefined;
    for (const exit of candidates) exit.refine();
  }
}
