import { Interval } from "../arithmetic/interval.js";
import type { Arc } from "../curves/radical/arcs/arc.js";
import type { Event, Layer } from "../curves/radical/arcs/event.js";
import { preimageInside } from "../curves/radical/arcs/preimage.js";
import type { Sample } from "../curves/radical/arcs/sample.js";
import type { Segment } from "../curves/radical/arcs/segment.js";
import { sampleShowing } from "../curves/radical/arcs/shown-sample.js";
import type { Frame } from "../space/frame.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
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
    const sample = (): Sample => (shown ??= sampleShowing(this.segment, key, bound));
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

/** A face of the bounds toward which an arc runs. `key` is its axis among the track's functions. */
interface Face {
  readonly axis: number;
  readonly key: number;
  readonly side: number;
  readonly bound: Interval;
}

/** Bits after which an exit is taken to be at an edge of the box, and another box is tried. */
const PATIENCE = 40;

export function isInside(range: Interval, bounds: Interval): boolean {
  if (bounds.fine === undefined && bounds.lo < range.lo && range.hi < bounds.hi) return true;
  return bounds.lower().isBelow(range) && range.isBelow(bounds.upper());
}

/** A point of an arc that has passed one of the faces, and so the true one. */
function sampleBeyond(arc: Arc, faces: readonly Face[]): Sample {
  const outward = arc.whole.left.isFinite() ? 1 : 0;
  for (let segment = arc.whole.halves()[outward]; ; segment = segment.halves()[outward]) {
    checkDeadline();
    const sample = outward === 1 ? segment.left : segment.right;
    for (const { key } of faces) segment.sharpen(key);
    if (faces.some((face) => sideOf(sample, face) > 0)) return sample;
  }
}

/** 1 if a sample is surely beyond a face, −1 if it is surely before it, and else 0. */
function sideOf(sample: Sample, { key, bound, side }: Face): number {
  if (bound.isBelow(sample.value(key))) return side;
  return sample.value(key).isBelow(bound) ? -side : 0;
}

/**
 * Where an arc leaves the bounds. It is monotone in each of the job's coordinates, so it does so once, and that is at
 * the face which it reaches while its other coordinates are still inside. Undefined if no face is proved.
 */
export function exitOf(arc: Arc, frame: Frame, bounds: Box, attempt: number): Exit | undefined {
  const { values } = arc.ends[arc.ends[0].knot.isPole ? 0 : 1].knot;
  const { jobKeys } = frame;
  let faces: Face[] = [];
  for (const [axis, key] of jobKeys.entries()) {
    const side = values[key].infinite;
    if (side !== 0) faces.push({ axis, key, side, bound: side < 0 ? bounds[axis].lower() : bounds[axis].upper() });
  }
  if (faces.length > 1) {
    const beyond = sampleBeyond(arc, faces);
    faces = faces.filter((face) => sideOf(beyond, face) >= 0);
  }
  let candidates = mapped(faces, ({ axis, bound, key }) => new Exit(arc, axis, bound, key));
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
