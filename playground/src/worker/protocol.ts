import type { Coordinate, ErrorPlace, Job, Result } from "../../../src/index.js";
import type { Turn } from "../link.js";
import type { Viewport } from "../viewport.js";

/** Points in the local coordinates of a viewport. */
export type Polyline = number[][];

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

/** What can be dragged in a job. */
export interface Adjustable {
  readonly job: Job;
  /** Decimal strings. */
  readonly controlPoints?: string[][];
  readonly distance?: number;
  /** The second equation of an intersection, printed in x, y and z. */
  readonly movingSurface?: string;
}

/** What is drawn faintly to explain a curve. None of it is part of the answer. */
export interface Guides {
  /** What the lines are, for the legend. */
  readonly label?: string;
  readonly lines: Polyline[];
  /** Symmetric 4×4 matrices, in local coordinates. */
  readonly quadrics: number[][];
  /** Rows of points on the surface of a section. */
  readonly mesh?: Polyline[];
}

export interface Drawing {
  readonly viewport: Viewport;
  /** A good direction from which to see a space curve. */
  readonly turn: Turn;
  /** The result without its `via` points, for which `strokes` stand. */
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

export type FileFormat = "svg" | "tikz" | "html" | "obj" | "pd" | "json" | "summary";

export interface ExportInput extends DrawInput {
  readonly format: FileFormat;
  readonly exact: boolean;
  readonly schematic: boolean;
  readonly withWeierstrass: boolean;
}

export interface Tasks {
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
