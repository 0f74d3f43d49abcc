import { Interval } from "../arithmetic/interval.js";
import type { Arc, Sample } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import { type Edge, Vertex } from "../arrangement/vertex.js";
import type { Frame } from "../space/frame.js";
import { checkDeadline } from "../support/deadline.js";
import { mapped } from "../support/lists.js";
import { isInside, type Ranges } from "./dots.js";

/** A wall of the bounds toward which an arc runs. */
export interface Wall {
  /** Its axis in the job, and the same among the arc's axes. */
  readonly jobAxis: number;
  readonly axis: number;
  readonly side: number;
  readonly bound: Interval;
}

/** The point at which an unbounded edge reaches the plane of a wall. In the drawing it is that edge's end. */
export class Exit extends Vertex {
  piece: Piece;
  private readonly known: Interval[] = [];

  constructor(
    edge: Edge,
    readonly wall: Wall,
  ) {
    super();
    this.piece = edge.arc.whole;
    do this.refine();
    while (!this.piece.isFinite());
    this.levels = [{ arcs: [edge.arc], points: [], height: () => this.position(2) }];
    (edge.from === undefined ? this.outgoing : this.incoming).push(edge);
  }

  /** For any of the arc's axes. */
  position(axis: number): Interval {
    if (axis === this.wall.axis) return this.wall.bound;
    let range = this.piece.range(axis);
    while (!range.isBounded()) {
      this.sharpenEnds();
      range = this.piece.range(axis);
    }
    this.known[axis] = range.intersect(this.known[axis] ?? Interval.WHOLE);
    return this.known[axis];
  }

  refine(): void {
    this.piece = this.piece.toward(this.wall.axis, this.wall.bound);
  }

  slopeOf(): Interval {
    return this.piece.slopes();
  }

  private sharpenEnds(): void {
    this.piece.left.sharpen();
    this.piece.right.sharpen();
  }
}

/** Bits after which an exit is taken to be at an edge of the box, and another box is tried. */
const PATIENCE = 40;

/** 1 if a sample is surely beyond a wall, −1 if it is surely before it, and else 0. */
function sideOf(sample: Sample, { axis, bound, side }: Wall): number {
  if (bound.isBelow(sample.value(axis))) return side;
  return sample.value(axis).isBelow(bound) ? -side : 0;
}

/** A point of an arc that has passed one of the walls, and so the true one. */
function sampleBeyond({ whole }: Arc, walls: readonly Wall[]): Sample {
  const outward = whole.left.isFinite ? 1 : 0;
  for (let piece = whole.halves()[outward]; ; piece = piece.halves()[outward]) {
    checkDeadline();
    const sample = outward === 1 ? piece.left : piece.right;
    for (const { axis } of walls) piece.sharpen(axis);
    if (walls.some((wall) => sideOf(sample, wall) > 0)) return sample;
  }
}

function wallsAhead(arc: Arc, { jobAxes }: Frame, bounds: Ranges): Wall[] {
  const limit = arc.whole.left.isFinite ? arc.whole.right : arc.whole.left;
  const walls: Wall[] = [];
  jobAxes.forEach((axis, jobAxis) => {
    if (!limit.value(axis).isInfinite()) return;
    const side = Math.sign(limit.value(axis).lo);
    walls.push({ jobAxis, axis, side, bound: side < 0 ? bounds[jobAxis].lower() : bounds[jobAxis].upper() });
  });
  if (walls.length === 1) return walls;
  const beyond = sampleBeyond(arc, walls);
  return walls.filter((wall) => sideOf(beyond, wall) >= 0);
}

/**
 * Where an unbounded edge leaves the bounds. It is monotone in each of the job's coordinates, so it does so once, and
 * that is at the wall which it reaches while its other coordinates are still inside. Undefined if no wall is proved.
 */
export function exitOf(edge: Edge, frame: Frame, bounds: Ranges, attempt: number): Exit | undefined {
  const { jobAxes } = frame;
  let candidates = mapped(wallsAhead(edge.arc, frame, bounds), (wall) => new Exit(edge, wall));
  for (;;) {
    candidates = candidates.filter((exit) => jobAxes.every((axis, k) => exit.position(axis).overlaps(bounds[k])));
    const found = candidates.find((exit) =>
      jobAxes.every((axis, k) => axis === exit.wall.axis || isInside(exit.position(axis), bounds[k])),
    );
    if (found !== undefined) return found;
    if (candidates.every((exit) => exit.piece.depth > PATIENCE * (attempt + 1))) return undefined;
    for (const exit of candidates) exit.refine();
  }
}
