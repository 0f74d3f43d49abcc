/** The result format, version 1. It is plain data, and survives JSON unchanged. See docs/results.md. */

/** A double, or a decimal string when the `exact` option is set. */
export type Coordinate = number | string;

/** A real parameter. JSON has no infinities, so they are strings that `Number` reads. */
export type ExtendedReal = number | "Infinity" | "-Infinity";

/** Only isolated points have complex parameters. */
export type ParameterValue = ExtendedReal | { re: number; im: number };

export type Tag =
  | "crossing"
  | "local-singularity"
  | "cusp"
  | "isolated"
  | "end"
  | "endpoint"
  /** A regular point of a branch whose tangent is perpendicular to the x axis. */
  | "ramification"
  /** The image of a root of p. */
  | "weierstrass-critical"
  /** The limit of the map where a denominator vanishes. */
  | "base-point"
  /** The image of a point where t or s is infinite. */
  | "at-infinity";

/** One point of a part's parameter curve. */
export interface Preimage {
  /** An index into `parts`. Absent for a point that belongs to no part. */
  part?: number;
  /** The job's own t and s, where it has them; otherwise those of the Weierstrass form. */
  t: ParameterValue;
  s?: ParameterValue;
}

/** A point that is singular on the whole complex curve. */
export interface Singularity {
  multiplicity: number;
  milnor: number;
  /** `A1`, `A2`, …, `D4`, …, `E6`, `E7` or `E8`. Absent if the singularity is not simple. */
  type?: string;
  /** Such as `node`, `cusp`, `tacnode` or `isolated point`. */
  name: string;
  /** The number of real branches of the whole curve through it. */
  branches: number;
  /** A direction of length 1 for each of those. */
  tangents: number[][];
}

/** A real algebraic number: the one root of `polynomial` in the closed `interval`. */
export interface AlgebraicNumber {
  /** Whole coefficients from the constant term up. It need not be irreducible, but is linear for a short fraction. */
  polynomial: string[];
  /** Exact decimals. For a linear polynomial, both are its root as a fraction, such as `"1/3"`. */
  interval: [string, string];
}

export interface Vertex<C extends Coordinate = number> {
  point: C[];
  tags: Tag[];
  parameters: Preimage[];
  /** With the option `classify`. */
  singularity?: Singularity;
  /** With the option `algebraic`: each coordinate, exactly. An end has none. */
  algebraic?: AlgebraicNumber[];
}

/** The polyline from one vertex through `via` to another: the image of one interval of one sheet. */
export interface Edge<C extends Coordinate = number> {
  from: number;
  to: number;
  via: C[][];
  /** With the option `fit`: the 3n + 1 control points of n cubic Béziers from `from` to `to`. */
  cubics?: C[][];
  /** An index into `parts`. */
  part: number;
  /** The part's t at `from` and at `to`, in increasing order. At an end it is where the curve leaves the bounds. */
  t: [ExtendedReal, ExtendedReal];
  /** On this edge the part's s is sign · √p(t). It is 0 on a rational part, and on one with an `equation`. */
  sign: -1 | 0 | 1;
  /** The connected component, counted from 0. */
  component: number;
}

/** The curve s² = p(t) and its graph. */
export interface WeierstrassForm {
  p: string;
  /** The coefficients of p from the constant term up: exact integers, or 17 digits where they are irrational. */
  coefficients: string[];
  /** The vertices of the graph: the real roots of p. */
  roots: number[];
  /** The intervals where p ≥ 0. Each carries two edges of the graph, one for each sign of s. */
  intervals: [ExtendedReal, ExtendedReal][];
}

/** What holds a part of the intersection of two primitives. Directions have length 1. */
export type Shape =
  | { type: "line"; point: number[]; direction: number[] }
  /** Its points are center + radii[0]·cos θ·axes[0] + radii[1]·sin θ·axes[1]. The first radius is not the shorter. */
  | { type: "circle" | "ellipse"; center: number[]; normal: number[]; axes: number[][]; radii: number[] };

/** One parametrized piece of the curve. Its formulas are in the t and s of its Weierstrass form. */
export interface PartSummary {
  /** For a quadric pair: line, conic, cubic or quartic. */
  name?: string;
  shape?: Shape;
  /** −1 for a part with an `equation`, whose genus is not found. */
  genus: number;
  /** For a part without a square-root form: the polynomial in t and s that vanishes on it. */
  equation?: string;
  /** For a section of `patches`: an index into those. */
  patch?: number;
  /** Absent for a rational curve in t, and for a part with an `equation`. */
  weierstrass?: WeierstrassForm;
  map: string[];
  /** The job's own parameters. */
  parameters: { t?: string; s?: string };
  /** The real algebraic number that the formulas call `a`, if they have one. */
  constant?: { polynomial: string; value: number };
}

export interface Summary {
  /** Connected components, without isolated points. */
  components: number;
  /** Independent closed loops: edges − vertices + connected pieces. */
  loops: number;
  ends: number;
  crossings: number;
  localSingularities: number;
  isolated: number;
  /** The points where the curve only touches a `clip` box from outside, if there are any. */
  touches?: number;
  /** In the plane only. */
  regions?: number;
}

/** A place where the last digits of the job may decide the topology. Its numbers are estimates. */
export interface NearMiss {
  /** Two branches that pass within `distance` of each other, or a loop or several singular points of that size. */
  kind: "branches" | "detail";
  distance: number;
  point: number[];
}

export interface Box<C extends Coordinate = number> {
  min: C[];
  max: C[];
}

export interface Result<C extends Coordinate = number> {
  format: 1;
  name?: string;
  dimension: 2 | 3;
  faithful: boolean;
  bounds: Box<C>;
  vertices: Vertex<C>[];
  edges: Edge<C>[];
  parts: PartSummary[];
  summary: Summary;
  /** With the option `fit`: the cubics and the curve lie within this distance of each other. */
  fitTolerance?: number;
  /** The most times that the parameter traces an arc of the curve. Only for a job with `covers`, or with angles. */
  covers?: number;
  /** Constants, such as `pi`, that were replaced by fractions after a proof that this keeps the topology. */
  enclosed?: string[];
  /** With the option `nearMisses`. */
  nearMisses?: NearMiss[];
  /** What the caller should know, such as an option that was ignored. Absent if there is nothing. */
  warnings?: string[];
}
