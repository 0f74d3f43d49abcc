import type { Sign } from "../arithmetic/integer.js";
import type { Interval } from "../arithmetic/interval.js";
import type { Arc, Point, Sample } from "../arrangement/arc/arc.js";
import type { Piece } from "../arrangement/arc/piece.js";
import type { Arrangement, Level } from "../arrangement/vertex.js";
import type { Frame } from "../space/frame.js";
import type { ExtendedReal, PartSummary, Preimage, Singularity, Tag } from "../types/result.js";

const ORDER: readonly Tag[] = [
  "crossing",
  "local-singularity",
  "cusp",
  "endpoint",
  "ramification",
  "weierstrass-critical",
  "base-point",
  "at-infinity",
];

export function inResultOrder(tags: ReadonlySet<Tag>): Tag[] {
  return ORDER.filter((tag) => tags.has(tag));
}

/** A point of an arc as a result shows it. */
export interface Shown {
  /** The part's own parameter. */
  readonly t: ExtendedReal;
  readonly preimage: Preimage;
}

/** Encloses a real t and s of the job. */
export interface Place {
  readonly t: Interval;
  readonly s?: Interval | undefined;
}

/** What a family of curves has to say about its vertices and edges. */
export interface Labels {
  /**
   * For a level that has points. Undefined if it need not be a vertex of the result: that needs two arcs there, of
   * which one follows the other among the arrangement's edges, and some other vertex on each closed loop.
   */
  tagsAt(level: Level): readonly Tag[] | undefined;
  parametersAt(level: Level): Preimage[];
  /** Unlike `parametersAt`, these two are proved. Undefined where the job's parameters are not known. */
  placesAt?(point: Point, precision: number): Place[] | undefined;
  placesAlong?(piece: Piece): Place[] | undefined;
  /** A polynomial for a coordinate of a point, if there is a quicker way to one than the point's own. */
  polynomialAt?(point: Point, axis: number): readonly bigint[] | undefined;
  parameterAtEnd(arc: Arc, side: "left" | "right"): ExtendedReal;
  /** About the point of a piece where `axis` has `value`. `near`, if given, is a sample that is as good. */
  show(piece: Piece, axis: number, value: Interval, near: Sample | undefined): Shown;
  /** The `sign` of the edges along an arc. Their `part` is that of its source. */
  signOf(arc: Arc): Sign;
  parts(): PartSummary[];
}

/**
 * All that drawings and results are made from. The arcs have the axes of the frame, followed in a sheared frame by
 * those of the job; see `Frame.jobAxes`. An arc is monotone in all of them, unless it is bounded and has `rangeOver`.
 * For a tolerance in space, its slopes must be enclosed on axis 2 as well.
 */
export interface ArrangedCurve {
  readonly frame: Frame;
  readonly arrangement: Arrangement;
  readonly labels: Labels;
  /** Set if the singular points have been classified. Each of these levels has tags. */
  readonly singularities?: ReadonlyMap<Level, Singularity>;
}
