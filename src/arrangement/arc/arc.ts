/**
 * What a family of curves gives to the arrangement. Axes 0 and 1 are the x and y of the plane, or of a space curve's
 * shadow; axis 2 is then the height. "Left" and "right" follow x, and on a vertical arc the lower end is the left one.
 */
import type { Sign } from "../../arithmetic/integer.js";
import type { Interval } from "../../arithmetic/interval.js";
import type { TaylorModel } from "../../arithmetic/taylor-model.js";
import type { Piece } from "./piece.js";

/** An exact point, or the limit of an arc that runs to infinity. One object at several ends declares them equal. */
export interface Point {
  readonly isFinite: boolean;
  /** A bounded enclosure that closes in as `precision` grows, or [±∞, ±∞] for an infinite limit. */
  enclose(axis: number, precision: number): Interval;
  /** Integer coefficients, from the constant up, of a polynomial with a finite coordinate as a root. */
  polynomial?(axis: number): readonly bigint[];
}

/** A point of an arc, with enclosures that can be sharpened without end. They may be unbounded at first. */
export interface Sample {
  /** Set exactly at the two ends of the arc. */
  readonly point: Point | undefined;
  readonly isFinite: boolean;
  readonly precision: number;
  value(axis: number): Interval;
  /** The derivative of `axis` by x, which at an end may be [±∞, ±∞]. It is not asked of a vertical arc. */
  slope(axis: number): Interval;
  /** Raises the precision by `nextPrecision`. */
  sharpen(): void;
  /** The same point, sharpened once, while this one stays cheap to compute with. */
  sharper?(): Sample;
  /** Drops what it has computed, to save memory. */
  forget?(): void;
}

/** The part of the caller's curve that an arc belongs to, and whether that part runs along it from left to right. */
export interface Source {
  readonly part: number;
  readonly direction: 1 | -1;
}

/** A place strictly inside an arc. A family adds the fields that its `split` needs. */
export interface Cut {
  readonly arc: Arc;
}

/**
 * A smooth arc along which x and y are each strictly monotone or constant, but not both constant. At least one of its
 * ends is finite. In space x is not constant, and an infinite end is infinite in the shadow too.
 */
export interface Arc<S extends Sample = Sample> {
  readonly whole: Piece<S>;
  readonly source: Source;
  /** On a convex arc the slope is strictly monotone. Any other curved arc needs `slopesOver`. */
  readonly shape: "straight" | "convex" | "any";
  readonly guide: Guide<S> | undefined;
  /** Whether `axis` rises, falls or stays from left to right. Exact. */
  direction(axis: number): Sign;
  /** A new sample strictly inside a piece. Every endless chain of halves must close in on a point, or on an end. */
  middleOf(piece: Piece<S>): S;
  /** True proves that the first sample lies strictly left of the second. */
  precedes(first: S, second: S): boolean;
  /** The arcs between the cuts, in the order of the source. The cuts come in any order, and some may be one place. */
  split(cuts: readonly Cut[]): Arc<S>[];
  /**
   * For a family whose arcs meet at their ends only, and two that share the end on `side` with about one slope: −1 if
   * this one is the lower next to it, and 1 if the other is. Undefined leaves that to halving.
   */
  compareAtEnd?(other: Arc, side: "left" | "right"): number | undefined;
  /** Encloses the slopes along a piece, and closes in as the piece shrinks. By default those of its ends do. */
  slopesOver?(piece: Piece<S>, axis: number): Interval;
  /** The same for the values of an axis beyond y, on an arc that is not monotone in it. */
  rangeOver?(piece: Piece<S>, axis: number): Interval;
  /**
   * The job's coordinates along a piece that has neither end of the arc, in a parameter that is −1 at its left end and 1 at its
   * right. Undefined, or a large error, only makes a fine drawing slower.
   */
  modelsOver?(piece: Piece<S>): TaylorModel[] | undefined;
}

/** Samples that should lie just before and just after a target. */
export interface Leap<S extends Sample> {
  /** From left to right. There may be fewer than two. */
  readonly samples: readonly S[];
  /** The bits that they are meant to gain. Undefined if they are as close as doubles allow. */
  readonly bits: number | undefined;
}

/** A variable in which a piece is about linear, with its values at the left and at the right end. */
export interface Ruler<S extends Sample> {
  readonly first: number;
  readonly last: number;
  /** A sample in doubles, which may lie off the piece. */
  sampleAt(position: number): S | undefined;
}

/** Guesses that make narrowing quick. Nothing rests on them: each sample is judged by its own enclosures. */
export interface Guide<S extends Sample> {
  /** Aims at where `axis` lies in `target`. `piece.boldness` is the number of bits worth trying for. */
  leap(piece: Piece<S>, axis: number, target: Interval): Leap<S>;
  /** About how many times the parameters of a piece must be halved to be as short as those between two samples. */
  bitsGained(piece: Piece<S>, from: S, to: S): number;
  /** The halvings that the half between `end` and `middle` counts as, where `middleOf` takes long strides. */
  halvings?(piece: Piece<S>, end: S, middle: S): number;
  ruler?(piece: Piece<S>): Ruler<S>;
}
