import type { Coordinate, ErrorPlace, Job, Result, Vertex } from "../../../src/index.js";
import type { Turn } from "../link.js";
import type { Viewport } from "../viewport.js";

/** Points in the local coordinates of a viewport. */
export type Polyline = number[][];

/** Rows of points on a surface. */
export type Mesh = Polyline[];

/** The way from a job to one of its values. */
export type FieldPath = readonly (string | number)[];

export interface JobInput {
  readonly text: string;
  readonly isolated?: boolean;
}

export interface DrawInput extends JobInput {
  /** Without one, or with one of another dimension, the curve is framed afresh. */
  readonly viewport?: Viewport;
  /** The width and height of the picture in pixels. */
  readonly size: readonly [number, number];
}

/** One path of a path job. */
export interface Operand {
  readonly field: FieldPath;
  /** In absolute commands. */
  readonly d: string;
  /** How far from it the outline runs. */
  readonly reach: number;
  readonly isStroked: boolean;
}

/** A definition such as `a = 1`. Its value stands at the offset `start` of the text. */
export interface TypedParameter {
  readonly name: string;
  readonly value: string;
  readonly start: number;
}

/** What can be dragged in a job. */
export interface Adjustable {
  readonly job: Job;
  /** Decimal strings. */
  readonly controlPoints?: string[][];
  readonly distance?: number;
  /** The second equation of an intersection, printed in x, y and z. */
  readonly movingSurface?: string;
  readonly operands: Operand[];
  readonly parameters: TypedParameter[];
}

/** What is drawn faintly to explain a curve. None of it is part of the answer. */
export interface Guides {
  /** What the lines are, for the legend. */
  readonly label?: string;
  readonly lines: Polyline[];
  /** The offsets of a path's segments, shown on request. */
  readonly untrimmed: Polyline[];
  /** Symmetric 4×4 matrices, in local coordinates. */
  readonly quadrics: number[][];
  readonly meshes: Mesh[];
}

export interface Drawing {
  readonly viewport: Viewport;
  /** A good direction from which to see a space curve. */
  readonly turn: Turn;
  /** Only its short edges keep their `via` points. `strokes` stand for them. */
  readonly result: Result<Coordinate>;
  /** For each edge, its pieces in and around the viewport. */
  readonly strokes: Polyline[][];
  /** For each vertex, its local coordinates. */
  readonly points: number[][];
  readonly guides: Guides;
  readonly description: string[];
  readonly adjustable: Adjustable;
  readonly hasIsolated: boolean;
  readonly milliseconds: number;
}

export type FileFormat = "shape" | "dxf" | "csv" | "svg" | "tikz" | "html" | "obj" | "pd" | "json" | "summary";

export interface ExportInput extends DrawInput {
  readonly format: FileFormat;
  readonly exact: boolean;
  readonly schematic: boolean;
  readonly withWeierstrass: boolean;
}

export interface PointInput extends JobInput {
  readonly point: readonly Coordinate[];
  readonly digits?: number;
}

export interface Tasks {
  /** The vertex at a singular point, with what kind of singularity it is. */
  classify(input: PointInput): Vertex<Coordinate> | undefined;
  draw(input: DrawInput): Drawing;
  export(input: ExportInput): string;
  /** The knot invariants of a space curve, as lines of text. */
  knots(input: JobInput): string[];
}

export type Request = { [K in keyof Tasks]: { task: K; input: Parameters<Tasks[K]>[0] } }[keyof Tasks];

export interface Failure {
  readonly message: string;
  readonly place: ErrorPlace;
  /** True for a bug, and false for a fault in the job. */
  readonly isOurs: boolean;
}

export type Outcome<T> = { readonly value: T } | { readonly failure: Failure };
