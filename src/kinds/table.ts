import type { BisectorJob } from "./bisector/job.js";
import { bisector } from "./bisector/kind.js";
import type { ContourJob } from "./contour/job.js";
import { contour } from "./contour/kind.js";
import type { CurveJob } from "./curve/job.js";
import { curve } from "./curve/kind.js";
import type { ImplicitJob } from "./implicit/job.js";
import { implicit } from "./implicit/kind.js";
import type { IntersectionJob } from "./intersection/job.js";
import { intersection } from "./intersection/kind.js";
import type { Expression, Kind } from "./kind.js";
import type { OffsetJob } from "./offset/job.js";
import { offset } from "./offset/kind.js";
import type { PathJob } from "./path/job.js";
import { path } from "./path/kind.js";
import type { PolarJob } from "./polar/job.js";
import { polar } from "./polar/kind.js";
import type { SectionJob } from "./section/job.js";
import { section } from "./section/kind.js";

/** Every kind of job, by the value of `kind`. A job without one is a `curve`. */
export const KINDS = { curve, implicit, polar, offset, bisector, contour, section, intersection, path };

/** A curve to analyse, as plain data that can be saved as JSON. */
export type Job<E = Expression> =
  | CurveJob<E>
  | ImplicitJob<E>
  | PolarJob<E>
  | OffsetJob<E>
  | BisectorJob<E>
  | ContourJob<E>
  | SectionJob<E>
  | IntersectionJob<E>
  | PathJob;

export type KindName = keyof typeof KINDS;
export type Problem = ReturnType<(typeof KINDS)[KindName]["problem"]>;
/** The models of all kinds, whichever family of curves arranges them. */
export type AnyModel = ReturnType<(typeof KINDS)[KindName]["model"]>;
export type AnyKind = Kind<object, Problem, AnyModel>;

export function kindOf({ kind }: { readonly kind?: KindName }): AnyKind {
  return KINDS[kind ?? "curve"];
}

/** The curves of a problem. Unless `isolated` is set, isolated points may be missing. */
export function modelOf(problem: Problem, isolated = true): AnyModel {
  return kindOf(problem).model(problem, isolated);
}
