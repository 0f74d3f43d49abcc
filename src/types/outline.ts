export type XY = [number, number];

/** A place in a job's path data. All three count from 0. The line that closes a subpath follows its other segments. */
export interface SegmentPlace {
  /** The path, in the order that the job lists them. */
  path: number;
  subpath: number;
  segment: number;
}

/** Where a segment of an outline comes from. */
export interface SegmentSource extends SegmentPlace {
  /**
   * A part of the input `segment` itself or of its `offset`, a `join` or a `cap` at one of its ends, or the `fold` of a
   * stroke that is wider than the segment's bend.
   */
  role: "segment" | "offset" | "join" | "cap" | "fold";
  /** About the parameters on the input segment, from 0 to 1, at the start and at the end. An arc's is its angle's share. */
  range: [number, number];
}

/** A segment without its start, which is where the one before ends. */
export type SegmentShape =
  | { type: "line"; to: XY }
  | { type: "quadratic" | "cubic"; controls: XY[]; to: XY }
  | { type: "arc"; radii: XY; rotation: number; largeArc: boolean; sweep: boolean; to: XY };

export type OutlineSegment = SegmentShape & { source: SegmentSource };

export interface OutlineContour {
  /** This contour alone, as path data. */
  d: string;
  hole: boolean;
  /** The index of the innermost contour around it, which comes before it. */
  parent: number | null;
  /** Positive for a piece, and negative for a hole. */
  area: number;
  start: XY;
  /** The last one ends at `start`. */
  segments: OutlineSegment[];
}

export interface Outline {
  name?: string;
  /** Path data with absolute commands. Empty for an empty shape. */
  d: string;
  contours: OutlineContour[];
  area: number;
  /** The contours lie within this distance of the true border, and it of them. */
  tolerance: number;
  /** The pieces and holes that are left out, none of which has a point further than the tolerance from its border. */
  omitted: { pieces: number; holes: number };
  /** Whether the contours, as written, are proved not to cross and to nest as the true ones do. */
  faithful: boolean;
  warnings?: string[];
}

/** A point of a path, with about its parameter on that segment. */
export interface PathPosition extends SegmentPlace {
  t: number;
}

export interface Intersections {
  points: {
    point: XY;
    /** `touch` also where a path ends on the other. */
    type: "cross" | "touch";
    first: PathPosition;
    second: PathPosition;
  }[];
  /** Stretches that both run along. Each lies within one segment of either, and its ends are not listed as points. */
  overlaps: {
    from: XY;
    to: XY;
    first: SegmentPlace & { range: [number, number] };
    second: SegmentPlace & { range: [number, number] };
  }[];
}
