import type { Interval } from "../arithmetic/interval.js";
import type { Arc, Cut, Point } from "./arc/arc.js";
import type { Piece } from "./arc/piece.js";

/**
 * What is known of two arcs without looking at them.
 * - `open`: nothing.
 * - `settled`: they meet only at ends of both.
 * - `overlapping`: once each is cut where the other ends, they coincide or meet only at ends of both.
 * - A list of cuts: once they are made, the pieces are settled. A family with closed forms needs no search.
 */
export type Relation = "open" | "settled" | "overlapping" | readonly Cut[];

/** When to stop looking at a pair of arcs. A budget chooses which proof to try, and never the answer. */
export interface Budget {
  /** Halvings of one arc. */
  readonly depth: number;
  /** Pairs of pieces. */
  readonly steps: number;
  /** The same, for arcs that are tangent at an end. */
  readonly tangentSteps: number;
  /** A second try, for arcs that were still together at `depth` where no guess helped. */
  readonly deeper?: Budget | undefined;
}

/** Something that enclosures could not decide within their budget. */
export interface Doubt {
  /** Two pieces that stay together, two whose heights at a crossing do, or the four of two crossings that do. */
  readonly pieces: readonly Piece[];
  /** Holds the x and y of the trouble, if it has shrunk to about a point. */
  readonly spot: readonly Interval[] | undefined;
  /** An end of one of the arcs that lies in the spot. */
  readonly end: Point | undefined;
  /** Whether the two arcs leave a common end in one direction. */
  readonly isTangent: boolean;
}

/** Knowledge of two arcs that leave one vertex, or one point at infinity, with slopes that overlap. */
export interface TangentEnds {
  /** For pieces that start at those ends. `apart` proves that they meet nowhere else; undefined asks for shorter ones. */
  judge(first: Piece, second: Piece): "apart" | "hopeless" | undefined;
  /** Whether the slopes seem to be equal. */
  readonly isTangent: boolean;
}

/** The exact questions, which are asked only when enclosures cannot decide. A resolver changes no arc. */
export interface Resolver {
  /** Whether two finite points have the same x and y. */
  samePoint(first: Point, second: Point): boolean;
  /** It is asked of every two arcs whose boxes touch, so it should cost next to nothing. */
  relation(first: Arc, second: Arc): Relation;
  budgetFor(first: Arc, second: Arc): Budget;
  /**
   * Cuts that remove the doubts, on their arcs and on any others. Afterwards the arrangement looks at the arcs again,
   * and may come back with the same doubt. In finitely many calls `relation` must cease to be `open` for them.
   */
  meet(doubts: readonly Doubt[]): Cut[];
  /** The cut, if any, where an arc runs through the x and y of a lone point, or of an end of an overlapping arc. */
  cutsThrough(point: Point, arc: Arc): Cut[];
  /** Whether two overlapping arcs with the same ends are one arc. */
  coincide(first: Arc, second: Arc): boolean;

  /** True proves, without a look, that a lone point or an end lies on no inner point of an arc. */
  avoids?(point: Point, arc: Arc): boolean;
  /** A cheap try at a doubt with a spot, before `meet`. It may return cuts only finitely often. */
  guess?(doubt: Doubt): Cut[];
  /** Without it, arcs that are tangent at an end use up their budget and go to `meet`. */
  tangentEnds?(first: Arc, second: Arc, side: "left" | "right"): TangentEnds | undefined;
  /** For two ends, one of them infinite, whose limits on `axis` are finite: whether those are equal. */
  sameLimit?(first: Point, second: Point, axis: number): boolean;
  /** Needed in space: whether two points with the same x and y are one point. */
  sameHeight?(first: Point, second: Point): boolean;
  /**
   * In space: true proves that two pieces meet wherever their shadows do, as on a common plane. They shrink to a
   * crossing of the shadows as it is asked again.
   */
  lieOnOneSheet?(first: Piece, second: Piece): boolean;
}
